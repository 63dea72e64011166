//! The scorecard: the totals, then every expected value of a workbook by how it came out.

use super::builder::ChapterBuilder;
use super::expectations::{
    ComparedValue, WallColumn, comparison_table, comparisons, comparisons_of,
};
use super::grid::{Grid, GridCell};
use crate::engine::Score;
use crate::formula::typeset::{Math, Prose};
use crate::model::NotReproducible;
use crate::results::{Evaluation, Scorecard, givens_used};

/// A given that agrees with itself shows nothing, so the givens have a table of their own.
pub fn scorecard(pages: &mut ChapterBuilder, evaluation: &Evaluation, totals: Scorecard) {
    pages.table(total_table(totals));
    let agreed = scored(evaluation, Score::Agreed);
    let fitted = scored(evaluation, Score::Fitted);
    let (assumed, discrepancies): (Vec<_>, Vec<_>) = scored(evaluation, Score::Discrepancy)
        .into_iter()
        .partition(ComparedValue::is_assumed);
    of_one_score(pages, "Values that agree", &agreed);
    of_one_score(
        pages,
        "Fitted values, whose agreement is no evidence",
        &fitted,
    );
    of_one_score(pages, "Known discrepancies", &discrepancies);
    of_one_score(
        pages,
        "Discrepancies that come from our assumptions, not from the source",
        &assumed,
    );
    let unexplained = scored(evaluation, Score::Unexplained);
    comparisons(pages, "Unexplained values", &unexplained, WallColumn::Shown);
    pages.table(givens(evaluation));
    pages.table(not_reproducible(evaluation));
}

fn scored(evaluation: &Evaluation, score: Score) -> Vec<ComparedValue<'_>> {
    let mut values = Vec::new();
    for (wall, results) in evaluation.each_method() {
        values.extend(comparisons_of(wall, results).filter(|one| one.score() == score));
    }
    values
}

/// A table whose caption says how all its values came out.
fn of_one_score(pages: &mut ChapterBuilder, caption: &str, values: &[ComparedValue]) {
    let score = values.first().map(ComparedValue::score);
    comparison_table(pages, caption, values, WallColumn::Shown, score);
}

fn givens(evaluation: &Evaluation) -> Grid {
    let mut grid = Grid::new(
        "Values that are given, not computed",
        &["Wall", "Leg", "Load", "Result", "Value", "Why"],
    );
    for (wall, results) in evaluation.each_method() {
        for given in givens_used(results, wall) {
            let notation = results.bound.method.symbol(given.slot).notation.clone();
            grid.rows.push(vec![
                wall.id.text.as_str().into(),
                wall.leg_id().unwrap_or("").into(),
                given.load.as_ref().map_or("", |load| &load.text).into(),
                Prose::math(Math::Symbol(notation)).into(),
                GridCell::input(given.stated.text(), &given.stated.origin),
                given
                    .reason
                    .as_deref()
                    .unwrap_or("No reason is stated")
                    .into(),
            ]);
        }
    }
    grid.without_empty_columns()
}

fn not_reproducible(evaluation: &Evaluation) -> Grid {
    let mut grid = Grid::new("What cannot be reproduced", &["Result", "Why"]);
    for NotReproducible { what, why } in &evaluation.workbook.front.not_reproducible {
        grid.rows
            .push(vec![Prose::parse(what).into(), Prose::parse(why).into()]);
    }
    grid.without_empty_columns()
}

fn total_table(totals: Scorecard) -> Grid {
    let mut grid = Grid::new(
        "How the published values came out",
        &["Outcome", "Count", "Meaning"],
    );
    let rows = &mut grid.rows;
    rows.push(total_row(
        "Agreed",
        totals.agreed,
        "Within half a unit of the last digit or 1 %, whichever is more, or a stated tolerance",
    ));
    if totals.agreed_own > 0 {
        rows.push(total_row(
            "of these, by own formulas",
            totals.agreed_own,
            "From this workbook’s formulas alone; they test no built-in model",
        ));
    }
    rows.push(total_row(
        "Fitted",
        totals.fitted,
        "As close, but resting on an input or constant found from that value",
    ));
    rows.push(total_row(
        "Known discrepancy",
        totals.discrepancy,
        "Further off than that, with a note",
    ));
    if totals.discrepancy_assumed > 0 {
        rows.push(total_row(
            "of these, from assumptions",
            totals.discrepancy_assumed,
            "From an input that had to be assumed, not from the source",
        ));
    }
    rows.push(total_row(
        "Given",
        totals.given,
        "Taken in place of a computed value, so not reproduced",
    ));
    rows.push(total_row(
        "Not reproducible",
        totals.not_reproducible,
        "Figures, tables or statements that cannot be compared",
    ));
    if totals.unexplained > 0 {
        rows.push(total_row(
            "Unexplained",
            totals.unexplained,
            "Further off with no note, or with a note that does not fit",
        ));
    }
    grid
}

fn total_row(outcome: &str, count: usize, meaning: &str) -> Vec<GridCell> {
    vec![outcome.into(), count.to_string().into(), meaning.into()]
}
