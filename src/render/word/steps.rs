//! Steps, as the rows of a table, and verdicts, as panels. Widths of equations are in ems.

use std::borrow::Cow;
use std::sync::Arc;

use super::inline_math::inline_math;
use super::look::Look;
use super::math::{OfficeLine, display};
use super::table::{Cell, Table};
use super::text::{plain_runs, runs};
use super::writer::{Tone, Writer, link};
use super::xml::{Format, Paragraph, TAB, paragraph, run, styled};
use crate::document::{PublishedValue, StepBlock, SymbolCitation, VerdictBlock};
use crate::engine::Status;
use crate::formula::typeset::Equation;
use crate::render::layout::working::{DisplayedMath, MAX_LINES, packed, working};

/// The number, the description, the equations and the clause; in an appendix, the step and its number.
const COLUMNS_MM: [f64; 4] = [13.0, 44.0, 0.0, 21.0];
const APPENDIX_COLUMNS_MM: [f64; 2] = [0.0, 15.0];
/// The room beside a description, with a clause after it and without, and below a description.
/// Cambria Math is wider than the PDF's face.
const ROOM_BESIDE: f64 = 24.0;
const ROOM_WITHOUT_CLAUSE: f64 = 29.5;
const ROOM_BELOW: f64 = 39.0;
const MM_PER_EM: f64 = 3.8;

/// Steps that follow each other.
pub struct StepTable {
    table: Table,
}

/// What a row of the table shows.
struct StepRow<'s> {
    number: &'s str,
    /// The equation's number in an appendix; zero if it has none.
    serial: usize,
    about: String,
    reference: &'s str,
    /// The paragraphs before the equations.
    opening: String,
    equations: Vec<DisplayedMath<OfficeLine>>,
    placing: Placing,
    /// The paragraphs after the equations.
    closing: String,
}

/// Where equations stand against their description, and the room that they have there.
#[derive(Clone, Copy)]
enum Placing {
    Beside(f64),
    Below,
}

impl Placing {
    fn of<'e>(look: Look, equations: impl IntoIterator<Item = &'e Equation>, room: f64) -> Self {
        if look != Look::Appendix && equations.into_iter().all(|one| one.width() <= room) {
            Self::Beside(room)
        } else {
            Self::Below
        }
    }

    fn room(self) -> f64 {
        match self {
            Self::Beside(room) => room,
            Self::Below => ROOM_BELOW,
        }
    }

    fn style(self) -> &'static str {
        match self {
            Self::Beside(_) => "Equation",
            Self::Below => "EquationBelow",
        }
    }
}

fn room_beside(reference: &str) -> f64 {
    if reference.is_empty() {
        ROOM_WITHOUT_CLAUSE
    } else {
        ROOM_BESIDE
    }
}

impl StepTable {
    pub fn new(writer: &Writer) -> Self {
        let widths = if writer.look == Look::Appendix {
            writer.columns(&APPENDIX_COLUMNS_MM)
        } else {
            writer.columns(&COLUMNS_MM)
        };
        Self {
            table: Table::new("Steps", widths),
        }
    }

    pub fn step(&mut self, writer: &mut Writer, step: &StepBlock) {
        let step = &*match writer.look {
            Look::Appendix | Look::Audit => Cow::Borrowed(step),
            _ => step.in_brief(),
        };
        let all = step.facts.iter().chain(&step.equations);
        let placing = Placing::of(writer.look, all, room_beside(&step.reference));
        let mut opening = String::new();
        if !step.arguments.is_empty() {
            let sentence = run("With ") + &plain_runs(&step.arguments) + &run(":");
            opening = paragraph("StepArguments", &sentence);
        }
        let mut closing = String::new();
        if !step.why_no_value.is_empty() {
            let sentence = run("No value, as ") + &plain_runs(&step.why_no_value) + &run(".");
            closing += &paragraph("StepWithoutValue", &sentence);
        }
        closing.extend(step.published.iter().map(published));
        closing += &for_reviewer(writer.look, &step.uses);
        let row = StepRow {
            number: &step.number,
            serial: step.serial,
            about: about(step),
            reference: &step.reference,
            opening,
            equations: working(step, placing.room()),
            placing,
            closing,
        };
        self.add(writer, &row);
    }

    /// A limit of a method's range that the wall is within.
    pub fn limit(&mut self, writer: &mut Writer, limit: &VerdictBlock) {
        let placing = Placing::of(writer.look, &limit.facts, room_beside(&limit.reference));
        let row = StepRow {
            number: &limit.number,
            serial: 0,
            about: plain_runs(&limit.title()) + &styled("Soft", ": in range"),
            reference: &limit.reference,
            opening: String::new(),
            equations: packed(&limit.facts, placing.room()),
            placing,
            closing: cause(limit) + &for_reviewer(writer.look, &limit.uses),
        };
        self.add(writer, &row);
    }

    pub fn finish(self) -> String {
        self.table.finish()
    }

    fn add(&mut self, writer: &mut Writer, row: &StepRow) {
        let mut pieces = equation_pieces(&row.equations, row.placing);
        pieces[0].insert_str(0, &row.opening);
        if let Some(last) = pieces.last_mut() {
            *last += &row.closing;
        }
        let first = pieces.remove(0);
        if writer.look == Look::Appendix {
            self.add_to_appendix(writer, row, first);
            for piece in pieces {
                self.table.row([piece.into(), Cell::default()]);
            }
            return;
        }
        let number = paragraph("StepNumber", &number_runs(writer, row.number)).into();
        let about = paragraph("Step", &row.about).into();
        match row.placing {
            Placing::Beside(_) if row.reference.is_empty() => {
                self.table.row([number, about, wide(1, first)]);
            }
            Placing::Beside(_) => {
                let clause = paragraph("StepClause", &run(row.reference));
                self.table.row([number, about, first.into(), clause.into()]);
            }
            Placing::Below => {
                let head = row.about.clone() + TAB + &styled("Clause", row.reference);
                self.table
                    .row([number, wide(2, paragraph("Step", &head) + &first)]);
            }
        }
        for piece in pieces {
            self.table.row([Cell::default(), wide(2, piece)]);
        }
    }

    fn add_to_appendix(&mut self, writer: &mut Writer, row: &StepRow, working: String) {
        let mut head = row.about.clone();
        if !row.reference.is_empty() {
            head += &styled("Clause", &format!(" [{}]", row.reference));
        }
        let mut number = String::new();
        if row.serial > 0 {
            let counted =
                writer.counted("Equation", &format!("A.{}", row.serial), Format::default());
            number = run("(") + &counted + &run(")");
        }
        self.table.row([
            (paragraph("Step", &head) + &working).into(),
            Cell::from(paragraph("EquationNumber", &number)).centred(),
        ]);
    }
}

/// In an audit, the steps that use this one link to its number.
fn number_runs(writer: &mut Writer, number: &str) -> String {
    if writer.look == Look::Audit {
        writer.bookmarked(number, &run(number))
    } else {
        run(number)
    }
}

fn wide(extra_columns: usize, paragraphs: String) -> Cell {
    Cell {
        extra_columns,
        ..paragraphs.into()
    }
}

/// The equations' paragraphs, in at least one piece, each of which fits a page.
fn equation_pieces(equations: &[DisplayedMath<OfficeLine>], placing: Placing) -> Vec<String> {
    let mut pieces = Vec::new();
    let mut piece = String::new();
    let mut line_count = 0;
    for lines in equations
        .iter()
        .flat_map(|math| math.lines.chunks(MAX_LINES))
    {
        if line_count + lines.len() > MAX_LINES {
            pieces.push(std::mem::take(&mut piece));
            line_count = 0;
        }
        piece += &paragraph(placing.style(), &display(lines));
        line_count += lines.len();
    }
    pieces.push(piece);
    pieces
}

fn about(step: &StepBlock) -> String {
    let mut xml = plain_runs(&step.about);
    if let Some(given) = &step.given {
        if !xml.is_empty() {
            xml += &run(", ");
        }
        xml += &styled("Strong", "given: ");
        xml += &run(given);
    }
    if !step.remarks.is_empty() {
        if !xml.is_empty() {
            xml += &styled("Soft", "; ");
        }
        xml += &runs(&step.remarks, Format::styled("Soft"));
    }
    xml
}

fn published(value: &PublishedValue) -> String {
    let parts = [
        styled("Soft", &format!("{}: ", value.source)),
        inline_math(&value.symbol, Format::default()),
        run(&format!(" = {}\u{2002}", value.value)),
        styled(
            Tone::of(value.outcome.status()).mark_style,
            value.outcome.words(),
        ),
        run("\u{2002}"),
        plain_runs(&value.note),
    ];
    paragraph("PublishedValue", &parts.concat())
}

/// Where each symbol comes from, and a box to tick.
fn for_reviewer(look: Look, uses: &[Arc<SymbolCitation>]) -> String {
    if look != Look::Audit {
        return String::new();
    }
    let mut xml = String::new();
    if !uses.is_empty() {
        let mut citations = Vec::new();
        for one in uses {
            let symbol = inline_math(&one.symbol, Format::default());
            citations.push(symbol + &link(&one.target, &run(&format!(" ({})", one.place()))));
        }
        xml += &paragraph(
            "Small",
            &(run("Uses ") + &citations.join(&run(", ")) + &run(".")),
        );
    }
    xml + &paragraph("ReviewerRemark", &run("□ "))
}

fn cause(verdict: &VerdictBlock) -> String {
    if verdict.cause.is_empty() {
        return String::new();
    }
    paragraph("PanelText", &plain_runs(&verdict.cause))
}

/// A check, or a limit that is not met, in the colour of its status.
pub fn verdict(writer: &mut Writer, verdict: &VerdictBlock, status: Status) -> String {
    let outcome_mm = 14.0 + 2.4 * verdict.word().len() as f64;
    let room = ROOM_WITHOUT_CLAUSE - outcome_mm / MM_PER_EM;
    let placing = match &verdict.facts[..] {
        [only] if verdict.cause.is_empty() && only.width() <= room => Placing::Beside(room),
        _ => Placing::Below,
    };
    let mut pieces = equation_pieces(&packed(&verdict.facts, placing.room()), placing);
    if let Some(last) = pieces.last_mut() {
        *last += &cause(verdict);
        *last += &for_reviewer(writer.look, &verdict.uses);
    }
    let beside = match placing {
        Placing::Beside(_) => Some(pieces.remove(0)),
        Placing::Below => None,
    };
    pieces.retain(|piece| !piece.is_empty());

    // Word keeps a row with the next if its first paragraph says so.
    let mut form = Paragraph::styled("StepNumber");
    form.keeps_with_next = !pieces.is_empty();
    let number = if writer.look == Look::Appendix {
        ""
    } else {
        &verdict.number
    };
    let mut cells = vec![Cell::from(form.holding(&number_runs(writer, number)))];
    let title = runs(&verdict.title(), Format::styled("Strong"))
        + &styled("Clause", &format!(" {}", verdict.reference));
    match beside {
        Some(equations) => cells.extend([paragraph("Step", &title).into(), equations.into()]),
        None => cells.push(wide(1, paragraph("Step", &title))),
    }
    let outcome =
        run(&format!("{}\u{2002}", verdict.utilisation_text())) + &styled("Strong", verdict.word());
    cells.push(paragraph("Outcome", &outcome).into());

    let number_mm = if number.is_empty() {
        3.0
    } else {
        COLUMNS_MM[0]
    };
    let widths = writer.columns(&[number_mm, COLUMNS_MM[1], 0.0, outcome_mm]);
    let mut table = Table::new(Tone::of(status).panel_style, widths);
    table.row(cells.into_iter().map(Cell::centred));
    for piece in pieces {
        table.row([Cell::default(), wide(2, piece)]);
    }
    table.finish()
}
