//! New values as YAML text.

use super::layout::Style;
use super::tree::{Tree, Value};

const INDENT: usize = 2;

/// A value on one line, as it may stand in a map or a list of this style.
pub fn inline(tree: &Tree, within: Style) -> String {
    match &tree.value {
        Value::Empty => "null".into(),
        Value::Scalar(text) if can_be_plain(text, within) => text.clone(),
        Value::Scalar(text) => double_quoted(text),
        Value::List(items) => {
            let items: Vec<_> = items.iter().map(|item| inline(item, Style::Flow)).collect();
            format!("[{}]", items.join(", "))
        }
        Value::Map(map) => {
            let pairs = map.iter().map(|(key, value)| pair(key, value, Style::Flow));
            format!("{{{}}}", pairs.collect::<Vec<_>>().join(", "))
        }
    }
}

/// As `inline`, with the kind of quotes that the old value had.
pub fn in_place_of(old: &str, tree: &Tree, within: Style) -> String {
    match tree.text() {
        Some(text) if old.starts_with('"') => double_quoted(text),
        Some(text) if old.starts_with('\'') && !text.contains(needs_escape) => {
            format!("'{}'", text.replace('\'', "''"))
        }
        _ => inline(tree, within),
    }
}

/// A key with its value. In block style, a list of maps has a line or more for each.
pub fn pair(key: &str, value: &Tree, within: Style) -> String {
    let key = inline(&Tree::scalar(key), within);
    if let (Style::Block(column), Value::List(items)) = (within, &value.value)
        && items.iter().any(|item| item.entries().next().is_some())
    {
        let lines: String = (items.iter())
            .map(|item| block_item(item, column + INDENT))
            .collect();
        return format!("{key}:{lines}");
    }
    format!("{key}: {}", inline(value, within))
}

/// An item of a list whose dashes are in this column, after a line break.
pub fn block_item(item: &Tree, column: usize) -> String {
    let inner = column + INDENT;
    let text = if item.entries().all(|(_, value)| value.text().is_some()) {
        inline(item, Style::Block(column))
    } else {
        let pairs = (item.entries()).map(|(key, value)| pair(key, value, Style::Block(inner)));
        pairs.collect::<Vec<_>>().join(&new_line(inner))
    };
    format!("{}- {text}", new_line(column))
}

pub fn new_line(column: usize) -> String {
    format!("\n{}", " ".repeat(column))
}

fn can_be_plain(text: &str, within: Style) -> bool {
    let unsigned = text.strip_prefix(['-', '+', '−']).unwrap_or(text);
    unsigned.starts_with(|c: char| c.is_alphanumeric() || c == '.')
        && !text.eq_ignore_ascii_case("null")
        && !text.contains([':', '?'])
        && !text.contains(" #")
        && !text.contains(needs_escape)
        && (within != Style::Flow || !text.contains([',', '[', ']', '{', '}']))
}

fn needs_escape(letter: char) -> bool {
    letter.is_control()
        || letter.is_whitespace() && letter != ' '
        || matches!(letter, '\u{feff}' | '\u{fffe}' | '\u{ffff}')
}

fn double_quoted(text: &str) -> String {
    let mut quoted = String::from('"');
    for letter in text.chars() {
        match letter {
            '"' | '\\' => quoted.extend(['\\', letter]),
            '\n' => quoted += "\\n",
            _ if needs_escape(letter) => quoted += &format!("\\u{:04x}", u32::from(letter)),
            _ => quoted.push(letter),
        }
    }
    quoted + "\""
}
