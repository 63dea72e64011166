//! Statistics as a table of ratios, a table of counts, and scatter plots.

use crate::document::worksheet::{Extent, Line, Plot, Series};
use crate::formula::typeset::Prose;
use crate::methods::binding::BoundMethod;
use crate::methods::kernels::{Cell, Table};
use crate::methods::{AxisSpec, Stroke};
use crate::quantity::{Number, Unit};
use crate::studies::{
    LackingInput, RatioSummary, SampleGroup, StatisticsResults, TestedMethod, WallSample, WallValue,
};
use crate::wording::{conflict_text, marked_title, note_text};

pub fn statistics_lines(statistics: &StatisticsResults) -> Vec<Line> {
    let mut lines = vec![Line::Table(ratio_table(statistics))];
    let mut methods = statistics.methods.iter();
    if methods.any(|tested| tested.counts().in_range < tested.samples.len()) {
        lines.push(Line::Table(count_table(statistics)));
    }
    for tested in &statistics.methods {
        if let Some(note) = lacking_input_note(tested) {
            lines.push(note);
        }
    }
    for tested in &statistics.methods {
        for index in 0..tested.formulas.against.len() {
            if let Some(plot) = scatter_plot(tested, index) {
                lines.push(Line::Plot(plot));
            }
        }
    }
    lines
}

/// Why a wall has no ratio, or is out of range. `bound` is the method as that wall has it.
pub fn sample_cause(sample: &WallSample, bound: &BoundMethod) -> Option<String> {
    if let Some(lacking) = &sample.lacking {
        Some(lacking_text(lacking, bound))
    } else if let Some(limit) = &sample.broken_limit {
        Some(note_text(limit, bound))
    } else if sample.ratio.is_none() {
        Some("no prediction above zero".into())
    } else {
        None
    }
}

fn lacking_text(lacking: &LackingInput, bound: &BoundMethod) -> String {
    match lacking {
        LackingInput::Refused(text) | LackingInput::Measurement(text) => text.clone(),
        LackingInput::ConflictingOption(option) => conflict_text(*option, bound),
        LackingInput::Tag(name) => format!("it has no tag {name}"),
    }
}

fn lacking_input_note(tested: &TestedMethod) -> Option<Line> {
    for (sample, bound) in tested.samples.iter().zip(&tested.bound_by_wall) {
        if let Some(lacking) = &sample.lacking {
            return Some(Line::Footnote(Prose::message(&format!(
                "The first wall to lack an input for {} is {}: {}.",
                bound.short_title(),
                sample.wall,
                lacking_text(lacking, bound)
            ))));
        }
    }
    None
}

fn ratio_table(statistics: &StatisticsResults) -> Table {
    let request = &statistics.request;
    // The appendix template prints no heading for a study without figures, so the caption names it.
    let subject = match &request.title {
        Some(title) if request.against.is_empty() => format!("{title}. "),
        _ => String::new(),
    };
    let caption = format!(
        "{subject}Measured over predicted. CoV is the sample standard deviation over the mean."
    );
    let headers = [
        "Method", "Walls", "Count", "Mean", "Median", "CoV", "Least", "Greatest", "Below 1",
    ];
    let mut table = Table::new(&caption, &headers.map(|header| (header, "")));
    for tested in &statistics.methods {
        table.rows.extend(ratio_rows(tested));
    }
    table
}

/// The walls in range, then each group of them, then all the walls if those are more.
fn ratio_rows(tested: &TestedMethod) -> Vec<Vec<Cell>> {
    let in_range = RatioSummary::in_range(&tested.samples);
    let label = Prose::text("in range");
    let mut rows = vec![ratio_row(
        &tested.bound().short_title(),
        label.clone(),
        &in_range,
    )];
    for group in tested.groups() {
        if group.name.is_some() {
            let walls = label.then(", ", &group_label(tested, &group));
            rows.push(ratio_row("", walls, &RatioSummary::in_range(group.samples)));
        }
    }
    let all = RatioSummary::of_all(&tested.samples);
    if all.count > in_range.count {
        rows.push(ratio_row("", Prose::text("all with a prediction"), &all));
    }
    rows
}

fn ratio_row(method: &str, walls: Prose, summary: &RatioSummary) -> Vec<Cell> {
    vec![
        Cell::text(method),
        Cell::Text(walls),
        count_cell(summary.count),
        ratio_cell(summary.mean),
        ratio_cell(summary.median),
        ratio_cell(summary.cov),
        ratio_cell(summary.min),
        ratio_cell(summary.max),
        count_cell(summary.overpredicted),
    ]
}

fn ratio_cell(ratio: Option<f64>) -> Cell {
    match ratio {
        Some(ratio) => Cell::text(Number::rounded(ratio, 3).to_string()),
        None => Cell::Empty,
    }
}

fn count_cell(count: usize) -> Cell {
    Cell::text(count.to_string())
}

/// The tag or formula that makes the groups, and its value. Empty if the walls are not grouped.
fn group_label(tested: &TestedMethod, group: &SampleGroup) -> Prose {
    let (Some(group_by), Some(name)) = (&tested.formulas.group_by, group.name) else {
        return Prose::default();
    };
    let grouping = match group_by {
        WallValue::Formula(formula) => Prose::math(tested.bound().method.in_symbols(formula)),
        WallValue::Tag(tag) => Prose::text(tag),
    };
    grouping.then(": ", &Prose::text(name))
}

fn count_table(statistics: &StatisticsResults) -> Table {
    let headers = [
        "Method",
        "In range",
        "Out of range",
        "Lacks an input",
        "No prediction",
        "All",
    ];
    let columns = headers.map(|header| (header, ""));
    let mut table = Table::new(
        "The walls that are in range, and why the others are not.",
        &columns,
    );
    for tested in &statistics.methods {
        let counts = tested.counts();
        table.rows.push(vec![
            Cell::text(tested.bound().short_title()),
            count_cell(counts.in_range),
            count_cell(counts.out_of_range),
            count_cell(counts.lacking_input),
            count_cell(counts.no_prediction),
            count_cell(tested.samples.len()),
        ]);
    }
    table
}

/// The ratios against one entry of `against`. `None` if no wall has both.
fn scatter_plot(tested: &TestedMethod, index: usize) -> Option<Plot> {
    let mut series = Vec::new();
    for group in tested.groups() {
        let mut marks = Series::new(group_label(tested, &group), Stroke::Marks, Vec::new());
        for sample in group.samples {
            if let (Some(x), Some(ratio)) = (sample.against[index], sample.ratio) {
                marks.points.push([x, ratio]);
                marks.out_of_range.push(!sample.is_in_range());
            }
        }
        if !marks.points.is_empty() {
            series.push(marks);
        }
    }
    if series.is_empty() {
        return None;
    }
    let mut ending = format!(": {}.", marked_title(tested.bound()));
    if series
        .iter()
        .any(|series| series.out_of_range.contains(&true))
    {
        ending.push_str(" Hollow marks are out of range.");
    }
    series.push(Series {
        extent: Extent::Horizontal,
        ..Series::new(Prose::default(), Stroke::Thin, vec![[1.0; 2]])
    });
    let method = &tested.bound().method;
    let against = &tested.formulas.against[index];
    let x = AxisSpec {
        label: Prose::math(method.in_symbols(against)),
        unit: method.unit_of(against),
    };
    let y = AxisSpec {
        label: Prose::text("Measured over predicted"),
        unit: Unit::default(),
    };
    let caption = y
        .label
        .then(" against ", &x.label)
        .then("", &Prose::text(ending));
    Some(Plot::new(caption, x, y, series))
}
