//! Bad input, told with its place, cause and fix.

use std::collections::HashSet;
use std::fmt;

use indexmap::IndexSet;
use miette::{
    GraphicalReportHandler, GraphicalTheme, LabeledSpan, MietteDiagnostic, MietteError,
    MietteSpanContents, SourceCode, SourceSpan, SpanContents,
};

use super::origin::{Origin, ReadingOrder, TextFile};
use super::warning::{Warning, WarningKind};

/// More messages than this would bury the first ones.
const MAX_SHOWN: usize = 50;
/// How much of a long line is quoted on each side of the fault.
const QUOTED_BYTES: usize = 100;
/// A message repeats what was typed, and a stray quote can make that the rest of the file.
const MAX_MESSAGE_BYTES: usize = 1500;

/// One fault in the input: its cause, its place and its fix.
#[derive(Debug, Clone)]
pub struct Problem {
    pub message: String,
    pub origin: Option<Origin>,
    pub hint: String,
}

impl Problem {
    pub fn at(origin: &Origin, message: impl Into<String>, hint: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            origin: Some(origin.clone()),
            hint: hint.into(),
        }
    }

    /// For a fault with no place in a file; the message then names the file.
    pub fn new(message: impl Into<String>, hint: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            origin: None,
            hint: hint.into(),
        }
    }

    pub fn or_at(mut self, origin: &Origin) -> Self {
        self.origin.get_or_insert_with(|| origin.clone());
        self
    }

    fn position(&self) -> Option<ReadingOrder<'_>> {
        self.origin.as_ref().map(Origin::position)
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let message = match &self.origin {
            Some(origin) => format!("{origin}: {}", clipped(&self.message)),
            None => clipped(&self.message),
        };
        let mut diagnostic = MietteDiagnostic::new(message).with_help(clipped(&self.hint));
        let mut excerpt = None;
        if let Some(Origin::Text { file, range }) = &self.origin {
            let (quoted, underline) = Excerpt::around(file, range.clone());
            diagnostic = diagnostic.with_label(LabeledSpan::underline(underline));
            excerpt = Some(quoted);
        }
        let mut report = miette::Report::new(diagnostic);
        if let Some(excerpt) = excerpt {
            report = report.with_source_code(excerpt);
        }
        GraphicalReportHandler::new_themed(GraphicalTheme::unicode_nocolor())
            .with_wrap_lines(false)
            .render_report(f, report.as_ref())
    }
}

/// The text without its middle, if it is very long.
fn clipped(text: &str) -> String {
    if text.len() <= MAX_MESSAGE_BYTES {
        return text.into();
    }
    let head = text.floor_char_boundary(2 * QUOTED_BYTES);
    let tail = text.floor_char_boundary(text.len() - 2 * QUOTED_BYTES);
    format!("{} … {}", &text[..head], &text[tail..])
}

/// One line of a file, cut short if it is very long.
struct Excerpt {
    name: String,
    text: String,
    line: usize,
}

impl Excerpt {
    fn around(file: &TextFile, range: std::ops::Range<usize>) -> (Self, SourceSpan) {
        let text = &file.text;
        let line = file.line_of(range.start);
        let whole = file.line_range(line);
        let start = text.floor_char_boundary(range.start.min(whole.end));
        let end = text.floor_char_boundary(range.end.min(start + QUOTED_BYTES).min(whole.end));
        let from = text.floor_char_boundary(start.saturating_sub(QUOTED_BYTES).max(whole.start));
        let to = text.floor_char_boundary((end + QUOTED_BYTES).min(whole.end));
        let quoted = Self {
            name: file.name.clone(),
            text: format!("{} ", &text[from..to]),
            line,
        };
        (quoted, (start - from..end.max(start) - from).into())
    }
}

impl SourceCode for Excerpt {
    fn read_span<'a>(
        &'a self,
        span: &SourceSpan,
        _: usize,
        _: usize,
    ) -> Result<Box<dyn SpanContents<'a> + 'a>, MietteError> {
        let column = self
            .text
            .get(..span.offset())
            .map_or(0, |before| before.chars().count());
        Ok(Box::new(MietteSpanContents::new_named(
            self.name.clone(),
            self.text.as_bytes(),
            (0..self.text.len()).into(),
            self.line - 1,
            column,
            1,
        )))
    }
}

/// Collects independent problems, so that one run reports them all, and warnings beside them.
#[derive(Debug, Clone, Default)]
pub struct Problems {
    errors: Vec<Problem>,
    warnings: Vec<Warning>,
}

impl Problems {
    pub fn push(&mut self, problem: Problem) {
        self.errors.push(problem);
    }

    pub fn add(&mut self, origin: &Origin, message: impl Into<String>, hint: impl Into<String>) {
        self.push(Problem::at(origin, message, hint));
    }

    /// For a fault in a table's cell or header that need not be refused, since it may be only a tag.
    pub fn warn_of_tag(&mut self, problem: Problem) {
        self.warn_of_unread(problem, "only a tag", "tags");
    }

    /// As `warn_of_tag`, for a load table, which has no tags.
    pub fn warn_of_load_cell(&mut self, problem: Problem) {
        self.warn_of_unread(problem, "not read", "ignore");
    }

    fn warn_of_unread(&mut self, problem: Problem, outcome: &str, list: &str) {
        let Problem {
            message,
            origin,
            hint,
        } = problem;
        let place = origin
            .map(|origin| format!("{origin}: "))
            .unwrap_or_default();
        let text = format!(
            "{place}{message}, so it is {outcome}. If the column is a label, list it under `{list}`; otherwise: {hint}"
        );
        let stop = if text.ends_with(['.', '?']) { "" } else { "." };
        self.warn(WarningKind::TagNotRead, text + stop);
    }

    /// Refuses a fault in the workbook's own text. In a table, whose column may be a tag, it only warns.
    pub fn push_unless_tag(&mut self, problem: Problem) {
        if problem.origin.as_ref().is_some_and(Origin::is_cell) {
            self.warn_of_tag(problem);
        } else {
            self.push(problem);
        }
    }

    pub fn warn(&mut self, kind: WarningKind, text: impl Into<String>) {
        self.warnings.push(Warning {
            kind,
            text: text.into(),
        });
    }

    /// Keeps the problem, if there is one, and carries on without the value.
    pub fn keep<T>(&mut self, result: Result<T, Problem>) -> Option<T> {
        match result {
            Ok(value) => Some(value),
            Err(problem) => {
                self.push(problem);
                None
            }
        }
    }

    pub fn append(&mut self, other: Problems) {
        self.errors.extend(other.errors);
        self.warnings.extend(other.warnings);
    }

    /// How many errors there are; warnings do not count.
    pub fn count(&self) -> usize {
        self.errors.len()
    }

    pub fn first(&self) -> Option<&Problem> {
        self.errors.first()
    }

    pub fn errors(&self) -> &[Problem] {
        &self.errors
    }

    /// The warnings so far, each once.
    pub fn take_warnings(&mut self) -> Vec<Warning> {
        let distinct: IndexSet<Warning> = self.warnings.drain(..).collect();
        distinct.into_iter().collect()
    }

    pub fn into_result(self) -> Result<(), Error> {
        if self.errors.is_empty() {
            Ok(())
        } else {
            Err(self.into())
        }
    }
}

/// Why a wall cannot pass, when a cell of its row is only a tag.
pub fn unread_doubt(text: &str, origin: &Origin) -> String {
    format!("`{text}` ({origin}) is not read, and may be an input")
}

/// Everything found wrong with the input. Printing it gives each place, cause and fix.
pub struct Error(Vec<Problem>);

impl Error {
    /// The problems that are told: all of them, unless there are very many.
    pub(crate) fn shown(&self) -> &[Problem] {
        &self.0[..self.0.len().min(MAX_SHOWN)]
    }
}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Self {
        Self(vec![problem])
    }
}

impl From<Problems> for Error {
    fn from(problems: Problems) -> Self {
        // A fault in `defaults` or in a shared method is met once for each wall.
        let mut seen = HashSet::new();
        let mut distinct = Vec::new();
        for problem in &problems.errors {
            if seen.insert((problem.position(), &problem.message)) {
                distinct.push(problem.clone());
            }
        }
        distinct.sort_by(|a, b| a.position().cmp(&b.position()));
        Self(distinct)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for problem in self.shown() {
            writeln!(f, "{problem}")?;
        }
        match self.0.len() {
            1 => Ok(()),
            count if count <= MAX_SHOWN => writeln!(f, "{count} errors"),
            count => writeln!(f, "{count} errors; the first {MAX_SHOWN} are shown"),
        }
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
