//! Makes text from a stranger's file safe to quote.

use crate::source::Warning;

/// Text from a PDF or a workbook, with no character that could start another line or reorder this one.
pub fn one_line(text: &str) -> String {
    text.replace(
        |c: char| c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}'),
        " ",
    )
}

/// A line for each warning.
pub fn warning_lines(warnings: &[Warning]) -> impl Iterator<Item = String> {
    warnings
        .iter()
        .map(|warning| format!("Warning: {}", one_line(&warning.text)))
}
