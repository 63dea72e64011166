//! The splices that make a file say what is wanted.
//!
//! The file is walked in order, with what each anchor will then stand for. An alias that would follow
//! a change to its anchor is given its old value back, so only the value that was changed differs.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;

use super::layout::{Layout, Pair, Shape, Style, line_end, line_start, scan};
use super::print;
use super::tree::{MERGE_KEY, Tree, Value};
use crate::edit::source_text::{SourceText, Splice};
use crate::source::yaml::{Content, Node, parse};
use crate::source::{CodePage, FileName, Problem, TextFile, decode};

const HINT: &str = "make this change in the file itself";

/// The bytes of a file that was read as `old`, changed so that it reads as `wanted`.
pub fn rewrite(
    name: &FileName,
    bytes: &[u8],
    old: &Node,
    wanted: &Tree,
) -> Result<Vec<u8>, Problem> {
    let refuse = |cause: String| Problem::new(format!("cannot change `{name}`: {cause}"), HINT);
    let source = SourceText::open(bytes, CodePage::default()).map_err(refuse)?;
    let source = source.with_plain_spaces();
    let refuse_at = |at: usize, cause: &str| {
        let file = TextFile::new(name.as_str(), source.text.clone());
        refuse(cause.into()).or_at(&file.origin(at..line_end(&source.text, at)))
    };
    let layout = scan(&source.text).map_err(|at| refuse_at(at, UNKNOWN_LAYOUT))?;
    let mut patcher = Patcher {
        text: &source.text,
        comments: &layout.comments,
        anchors: HashMap::new(),
        splices: Vec::new(),
    };
    patcher
        .value(&layout.root, old, wanted, Style::Block(0))
        .map_err(|obstacle| refuse_at(obstacle.at, obstacle.cause))?;
    let changed = source.spliced(patcher.splices).map_err(refuse)?;

    let text = decode(&changed, CodePage::default()).map_err(refuse)?;
    let read = parse(&TextFile::new(name.as_str(), text.clone()));
    if !read.is_ok_and(|root| Tree::of(&root) == *wanted) {
        return Err(refuse(
            "as it is laid out, other values would change too".into(),
        ));
    }
    let text = text.replace(['\u{a0}', '\u{202f}'], " ");
    if !scan(&text).is_ok_and(|new| new.comments.values().eq(layout.comments.values())) {
        return Err(refuse("a comment beside the value would be lost".into()));
    }
    Ok(changed)
}

const UNKNOWN_LAYOUT: &str = "its layout here cannot be kept";

/// Why the text at some place cannot be changed.
struct Obstacle {
    at: usize,
    cause: &'static str,
}

impl Obstacle {
    fn unknown_layout(layout: &Layout) -> Self {
        Self {
            at: layout.span.start,
            cause: UNKNOWN_LAYOUT,
        }
    }
}

struct Patcher<'a> {
    text: &'a str,
    comments: &'a BTreeMap<usize, &'a str>,
    /// What each anchor so far stands for, once the file is changed.
    anchors: HashMap<&'a str, Tree>,
    splices: Vec<Splice>,
}

impl<'a> Patcher<'a> {
    fn splice(&mut self, range: Range<usize>, text: String) {
        if !range.is_empty() || !text.is_empty() {
            self.splices.push(Splice { range, text });
        }
    }

    fn value(
        &mut self,
        layout: &Layout<'a>,
        old: &Node,
        wanted: &Tree,
        within: Style,
    ) -> Result<(), Obstacle> {
        match (&layout.shape, &old.content, &wanted.value) {
            (Shape::Alias(name), ..) => self.alias(layout, name, old, wanted, within),
            (Shape::Map(style, pairs), Content::Map(nodes), Value::Map(_))
                if pairs.len() == nodes.len() =>
            {
                self.map(layout, *style, pairs, nodes, wanted)?;
            }
            (Shape::List(style, items), Content::List(nodes), Value::List(all))
                if items.len() == nodes.len() && items.len() <= all.len() =>
            {
                for ((item, node), wanted) in items.iter().zip(nodes).zip(all) {
                    self.value(item, node, wanted, *style)?;
                }
                self.append(layout, *style, items, &all[items.len()..]);
            }
            (Shape::Map(Style::Block(_), _), Content::Map(_), Value::List(_)) => {
                return Err(Obstacle {
                    at: layout.span.start,
                    cause: "a second entry cannot be added, since this one has no `-` before it",
                });
            }
            (Shape::Map(Style::Flow, _), Content::Map(_), Value::List(all)) if !all.is_empty() => {
                self.make_list(layout, old, all)?;
            }
            (Shape::Whole, ..) => {
                if Tree::of(old) != *wanted {
                    let text = print::in_place_of(&self.text[layout.span.clone()], wanted, within);
                    self.splice(layout.span.clone(), text);
                }
            }
            _ => return Err(Obstacle::unknown_layout(layout)),
        }
        if let Some(anchor) = layout.anchor {
            self.anchors.insert(anchor, wanted.clone());
        }
        Ok(())
    }

    fn anchored(&self, name: &str, old: &Node) -> Tree {
        let changed = self.anchors.get(name).cloned();
        changed.unwrap_or_else(|| Tree::of(old))
    }

    /// A map that differs from its anchor's still takes from it all that it can.
    fn alias(&mut self, layout: &Layout, name: &str, old: &Node, wanted: &Tree, within: Style) {
        let anchored = self.anchored(name, old);
        if anchored == *wanted {
            return;
        }
        let can_merge = matches!(
            (&anchored.value, &wanted.value),
            (Value::Map(_), Value::Map(_))
        ) && anchored.entries().all(|(key, _)| wanted.get(key).is_some());
        let text = if can_merge {
            let mut pairs = vec![format!("{MERGE_KEY}: *{name}")];
            for (key, value) in wanted.entries() {
                if anchored.get(key) != Some(value) {
                    pairs.push(print::pair(key, value, Style::Flow));
                }
            }
            format!("{{{}}}", pairs.join(", "))
        } else {
            print::inline(wanted, within)
        };
        self.splice(layout.span.clone(), text);
    }

    fn map(
        &mut self,
        layout: &Layout<'a>,
        style: Style,
        pairs: &[Pair<'a>],
        nodes: &[(Node, Node)],
        wanted: &Tree,
    ) -> Result<(), Obstacle> {
        let mut merged = Tree::empty_map();
        let mut is_kept = Vec::new();
        for (pair, (key, node)) in pairs.iter().zip(nodes) {
            let key = key.scalar().unwrap_or_default();
            if key == MERGE_KEY {
                self.merge(&pair.value, node, style, &mut merged)?;
                if merged.entries().any(|(key, _)| wanted.get(key).is_none()) {
                    return Err(Obstacle {
                        at: pair.start,
                        cause: "this `<<` would bring in a value that must not be here",
                    });
                }
            } else if let Some(wanted) = wanted.get(key) {
                self.value(&pair.value, node, wanted, style)?;
            }
            is_kept.push(key == MERGE_KEY || wanted.get(key).is_some());
        }
        let mut added = Vec::new();
        for (key, value) in wanted.entries() {
            let is_own = nodes.iter().any(|(own, _)| own.scalar() == Some(key));
            if !is_own && merged.get(key) != Some(value) {
                added.push(print::pair(key, value, style));
            }
        }
        match style {
            Style::Block(column) => self.change_block_keys(layout, column, pairs, &is_kept, &added),
            Style::Flow => self.change_flow_keys(layout, pairs, &is_kept, &added),
        }
        Ok(())
    }

    /// Adds to `merged` what the value of a `<<` will bring in.
    fn merge(
        &mut self,
        layout: &Layout<'a>,
        old: &Node,
        within: Style,
        merged: &mut Tree,
    ) -> Result<(), Obstacle> {
        match &layout.shape {
            Shape::Alias(name) => {
                for item in self.anchored(name, old).items() {
                    merged.merge(item);
                }
            }
            Shape::List(style, items) => {
                for (item, node) in items.iter().zip(old.items()) {
                    self.merge(item, node, *style, merged)?;
                }
            }
            _ => {
                let same = Tree::of(old);
                self.value(layout, old, &same, within)?;
                merged.merge(&same);
            }
        }
        Ok(())
    }

    fn change_block_keys(
        &mut self,
        layout: &Layout,
        column: usize,
        pairs: &[Pair],
        is_kept: &[bool],
        added: &[String],
    ) {
        let new_line = print::new_line(column);
        for (pair, _) in pairs.iter().zip(is_kept).filter(|(_, is_kept)| !**is_kept) {
            let first = line_start(self.text, pair.start);
            let end = line_end(self.text, pair.value.span.end);
            // The first key of an item shares its line with the dash.
            let has_own_line = self.text[first..pair.start].trim().is_empty();
            let start = if has_own_line { first } else { pair.start };
            let mut comments = String::new();
            for comment in self.comments.range(start..end).map(|(_, text)| text) {
                comments += &new_line;
                comments += comment;
            }
            self.splice(start.saturating_sub(1)..end, comments);
        }
        if !added.is_empty() {
            let end = self.end_of_block(layout, column);
            self.splice(end..end, format!("{new_line}{}", added.join(&new_line)));
        }
    }

    fn change_flow_keys(
        &mut self,
        layout: &Layout,
        pairs: &[Pair],
        is_kept: &[bool],
        added: &[String],
    ) {
        let added = added.join(", ");
        let inside = layout.span.start + 1;
        let end = pairs.last().map_or(inside, |pair| pair.value.span.end);
        let Some(last_kept) = is_kept.iter().rposition(|is_kept| *is_kept) else {
            let start = pairs.first().map_or(inside, |pair| pair.start);
            self.splice(start..end, added);
            return;
        };
        for index in (0..last_kept).filter(|index| !is_kept[*index]) {
            self.splice(pairs[index].start..pairs[index + 1].start, String::new());
        }
        let comma = if added.is_empty() { "" } else { ", " };
        let start = pairs[last_kept].value.span.end;
        self.splice(start..end, format!("{comma}{added}"));
    }

    fn append(&mut self, layout: &Layout, style: Style, items: &[Layout], added: &[Tree]) {
        if added.is_empty() {
            return;
        }
        if let Style::Block(column) = style {
            let end = self.end_of_block(layout, column);
            let lines = added.iter().map(|item| print::block_item(item, column));
            self.splice(end..end, lines.collect());
            return;
        }
        let inside = layout.span.start + 1;
        let end = items.last().map_or(inside, |item| item.span.end);
        let first = items.first().map_or(inside, |item| item.span.start);
        let mut parts: Vec<_> = added
            .iter()
            .map(|item| print::inline(item, style))
            .collect();
        if !items.is_empty() {
            parts.insert(0, String::new());
        }
        let comma = if added.iter().all(|item| item.text().is_some()) {
            ", ".into()
        } else {
            format!(",{}", print::new_line(self.column_of(first)))
        };
        self.splice(end..end, parts.join(&comma));
    }

    /// Puts brackets round a lone map that stood for a list of one.
    fn make_list(&mut self, layout: &Layout<'a>, old: &Node, all: &[Tree]) -> Result<(), Obstacle> {
        if layout.anchor.is_some() {
            return Err(Obstacle::unknown_layout(layout));
        }
        let Range { start, end } = layout.span;
        self.splice(start..start, "[".into());
        self.value(layout, old, &all[0], Style::Flow)?;
        self.append(layout, Style::Flow, std::slice::from_ref(layout), &all[1..]);
        self.splice(end..end, "]".into());
        Ok(())
    }

    fn column_of(&self, at: usize) -> usize {
        self.text[line_start(self.text, at)..at].chars().count()
    }

    /// The end of its last line, or of the comments below that are indented as part of it.
    fn end_of_block(&self, layout: &Layout, column: usize) -> usize {
        let mut end = line_end(self.text, layout.span.end);
        for (start, comment) in self.comments.range(end..) {
            if line_start(self.text, *start) != end + 1 || self.column_of(*start) <= column {
                break;
            }
            end = start + comment.len();
        }
        end
    }
}
