//! Where each value of a YAML file starts and ends, and how it is written.
//!
//! `serde_yaml` tells none of this. The text has been through it already, so this does not look for
//! faults; `patch` checks whatever is made from its findings.

use std::collections::BTreeMap;
use std::ops::Range;

/// One value as it is written.
#[derive(Debug)]
pub struct Layout<'t> {
    /// Without its anchor.
    pub span: Range<usize>,
    pub anchor: Option<&'t str>,
    pub shape: Shape<'t>,
}

/// The kind of a value.
#[derive(Debug)]
pub enum Shape<'t> {
    /// A scalar, or anything else that can only be replaced whole.
    Whole,
    Alias(&'t str),
    Map(Style, Vec<Pair<'t>>),
    List(Style, Vec<Layout<'t>>),
}

/// How a map or a list is written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Style {
    /// With its keys or dashes in this column.
    Block(usize),
    Flow,
}

/// One entry of a map.
#[derive(Debug)]
pub struct Pair<'t> {
    pub start: usize,
    pub value: Layout<'t>,
}

/// A whole file.
pub struct FileLayout<'t> {
    pub root: Layout<'t>,
    /// By where they start.
    pub comments: BTreeMap<usize, &'t str>,
}

/// The error is the place of something that this cannot follow.
pub fn scan(text: &str) -> Result<FileLayout<'_>, usize> {
    let mut scanner = Scanner {
        text,
        at: 0,
        comments: BTreeMap::new(),
    };
    scanner.skip_markers();
    let root = scanner.block_value(Parent::None)?;
    scanner.skip_markers();
    if scanner.at < text.len() {
        return Err(scanner.at);
    }
    Ok(FileLayout {
        root,
        comments: scanner.comments,
    })
}

pub fn line_start(text: &str, at: usize) -> usize {
    text[..at].rfind('\n').map_or(0, |before| before + 1)
}

pub fn line_end(text: &str, at: usize) -> usize {
    text[at..].find('\n').map_or(text.len(), |after| at + after)
}

/// What a value in block style lies in, with its column.
#[derive(Clone, Copy)]
enum Parent {
    None,
    Map(usize),
    List(usize),
}

impl Parent {
    /// The least column at which a value can go on.
    fn inner_column(self) -> usize {
        match self {
            Self::None => 0,
            Self::Map(column) | Self::List(column) => column + 1,
        }
    }
}

struct Scanner<'t> {
    text: &'t str,
    at: usize,
    comments: BTreeMap<usize, &'t str>,
}

impl<'t> Scanner<'t> {
    fn byte(&self, at: usize) -> Option<u8> {
        self.text.as_bytes().get(at).copied()
    }

    fn peek(&self) -> Option<u8> {
        self.byte(self.at)
    }

    fn is_blank(&self, at: usize) -> bool {
        matches!(self.byte(at), None | Some(b' ' | b'\t' | b'\n'))
    }

    /// Whether this sign comes next, with a space after it.
    fn is_at(&self, sign: u8) -> bool {
        self.peek() == Some(sign) && self.is_blank(self.at + 1)
    }

    fn column(&self) -> usize {
        self.at - line_start(self.text, self.at)
    }

    fn is_at_marker(&self) -> bool {
        let rest = &self.text[self.at..];
        (rest.starts_with("---") || rest.starts_with("..."))
            && self.is_blank(self.at + 3)
            && self.column() == 0
    }

    fn is_at_end(&self) -> bool {
        self.peek().is_none() || self.is_at_marker()
    }

    fn skip_spaces(&mut self) {
        while matches!(self.peek(), Some(b' ' | b'\t')) {
            self.at += 1;
        }
    }

    /// Passes over spaces, line breaks and comments.
    fn skip_gaps(&mut self) {
        loop {
            match self.peek() {
                Some(b' ' | b'\t' | b'\n') => self.at += 1,
                Some(b'#') => {
                    let end = line_end(self.text, self.at);
                    self.comments.insert(self.at, &self.text[self.at..end]);
                    self.at = end;
                }
                _ => return,
            }
        }
    }

    /// Passes over directives, `---` and `...` too.
    fn skip_markers(&mut self) {
        loop {
            self.skip_gaps();
            if self.peek() == Some(b'%') {
                self.at = line_end(self.text, self.at);
            } else if self.is_at_marker() {
                self.at += 3;
            } else {
                return;
            }
        }
    }

    /// Takes an anchor or an alias.
    fn name(&mut self) -> &'t str {
        self.at += 1;
        let start = self.at;
        while (self.peek()).is_some_and(|c| c.is_ascii_alphanumeric() || b"_-".contains(&c)) {
            self.at += 1;
        }
        &self.text[start..self.at]
    }

    /// Takes an anchor or a tag, if one comes next.
    fn property(&mut self, anchor: &mut Option<&'t str>) -> bool {
        match self.peek() {
            Some(b'&') => *anchor = Some(self.name()),
            Some(b'!') => {
                while !self.is_blank(self.at) {
                    self.at += 1;
                }
            }
            _ => return false,
        }
        true
    }

    fn block_value(&mut self, parent: Parent) -> Result<Layout<'t>, usize> {
        let mut anchor = None;
        let mut layout = loop {
            let before = self.at;
            self.skip_gaps();
            let column = self.column();
            let is_dash = self.is_at(b'-');
            // A map's list need not be indented.
            let is_level_list = is_dash && matches!(parent, Parent::Map(own) if own == column);
            if self.is_at_end() || column < parent.inner_column() && !is_level_list {
                self.at = before;
                break whole(before..before);
            } else if is_dash {
                break self.block_list(column)?;
            } else if self.is_at(b'?') {
                return Err(self.at);
            } else if self.end_of_key().is_some() {
                break self.block_map(column)?;
            } else if matches!(self.peek(), Some(b'|' | b'>')) {
                break self.block_scalar(parent);
            } else if !self.property(&mut anchor) {
                break self.inline_value(Some(parent))?;
            }
        };
        layout.anchor = anchor;
        self.at = layout.span.end;
        Ok(layout)
    }

    /// The place after the colon, if a key comes next.
    fn end_of_key(&mut self) -> Option<usize> {
        let start = self.at;
        while self.property(&mut None) {
            self.skip_spaces();
        }
        match self.peek() {
            Some(b'"' | b'\'') => self.quoted(),
            Some(b'[' | b'{' | b'#' | b'|' | b'>') => {}
            _ => self.plain_line(Style::Block(0)),
        }
        self.skip_spaces();
        let end = self.is_at(b':').then_some(self.at + 1);
        self.at = start;
        end
    }

    fn block_map(&mut self, column: usize) -> Result<Layout<'t>, usize> {
        let first = self.at;
        let mut pairs = Vec::new();
        loop {
            let start = self.at;
            self.at = self.end_of_key().ok_or(start)?;
            let value = self.block_value(Parent::Map(column))?;
            let span = first..value.span.end;
            pairs.push(Pair { start, value });
            self.skip_gaps();
            if self.is_at_end() || self.column() != column {
                return Ok(unanchored(span, Shape::Map(Style::Block(column), pairs)));
            }
        }
    }

    fn block_list(&mut self, column: usize) -> Result<Layout<'t>, usize> {
        let first = self.at;
        let mut items = Vec::new();
        loop {
            self.at += 1;
            let item = self.block_value(Parent::List(column))?;
            let span = first..item.span.end;
            items.push(item);
            self.skip_gaps();
            if !self.is_at(b'-') || self.column() != column {
                return Ok(unanchored(span, Shape::List(Style::Block(column), items)));
            }
        }
    }

    /// Text after `|` or `>`.
    fn block_scalar(&mut self, parent: Parent) -> Layout<'t> {
        let start = self.at;
        let mut end = line_end(self.text, start);
        let header = &self.text[start..end];
        let signs = header.split('#').next().unwrap_or(header);
        if signs.len() < header.len() {
            (self.comments).insert(start + signs.len(), &header[signs.len()..]);
        }
        let mut least = parent.inner_column();
        let mut takes_indent_from_text = !signs.contains(|c: char| c.is_ascii_digit());
        self.at = end;
        while self.peek().is_some() {
            self.at += 1;
            self.skip_spaces();
            if self.is_blank(self.at) {
                continue;
            }
            if self.column() < least {
                break;
            }
            if takes_indent_from_text {
                least = self.column();
                takes_indent_from_text = false;
            }
            self.at = line_end(self.text, self.at);
            end = self.at;
        }
        whole(start..end)
    }

    /// `parent` is `None` within brackets.
    fn inline_value(&mut self, parent: Option<Parent>) -> Result<Layout<'t>, usize> {
        let start = self.at;
        let shape = match self.peek() {
            Some(b'*') => Shape::Alias(self.name()),
            Some(b'{') => Shape::Map(Style::Flow, self.flow_pairs()?),
            Some(b'[') => Shape::List(Style::Flow, self.flow_items()?),
            Some(b'"' | b'\'') => {
                self.quoted();
                Shape::Whole
            }
            _ => {
                self.plain(parent);
                Shape::Whole
            }
        };
        Ok(unanchored(start..self.at, shape))
    }

    fn quoted(&mut self) {
        let quote = self.peek();
        self.at += 1;
        while let Some(byte) = self.peek() {
            self.at += 1;
            let is_escape = match quote {
                Some(b'"') => byte == b'\\',
                _ => byte == b'\'' && self.peek() == quote,
            };
            if is_escape && self.peek().is_some() {
                self.at += 1;
            } else if Some(byte) == quote {
                return;
            }
        }
    }

    /// Text without quotes, which may go on over several lines.
    fn plain(&mut self, parent: Option<Parent>) {
        let style = parent.map_or(Style::Flow, |_| Style::Block(0));
        let least = parent.map_or(0, Parent::inner_column);
        self.plain_line(style);
        loop {
            let end = self.at;
            let rest = &self.text[end..];
            self.at += rest.len() - rest.trim_start_matches([' ', '\t', '\n']).len();
            let next = self.at;
            if self.text[end..next].contains('\n')
                && !self.is_at_end()
                && self.column() >= least
                && self.peek() != Some(b'#')
            {
                self.plain_line(style);
            }
            if self.at == next {
                self.at = end;
                return;
            }
        }
    }

    /// Stops after the last letter that is part of the value.
    fn plain_line(&mut self, style: Style) {
        let mut end = self.at;
        while let Some(byte) = self.peek() {
            let starts_comment = byte == b'#' && self.at > end;
            let ends_item = style == Style::Flow && b",[]{}".contains(&byte);
            if byte == b'\n' || starts_comment || ends_item || self.is_at(b':') {
                break;
            }
            self.at += 1;
            if !matches!(byte, b' ' | b'\t') {
                end = self.at;
            }
        }
        self.at = end;
    }

    fn flow_value(&mut self) -> Result<Layout<'t>, usize> {
        let mut anchor = None;
        self.skip_gaps();
        while self.property(&mut anchor) {
            self.skip_gaps();
        }
        if self.is_at(b'?') {
            return Err(self.at);
        }
        let layout = self.inline_value(None)?;
        Ok(Layout { anchor, ..layout })
    }

    /// The value after a colon, if one comes next.
    fn flow_value_of_key(&mut self) -> Result<Option<Layout<'t>>, usize> {
        self.skip_gaps();
        if self.peek() != Some(b':') {
            return Ok(None);
        }
        self.at += 1;
        self.flow_value().map(Some)
    }

    /// Takes the opening bracket or a comma, or the closing one, and says whether an item follows.
    fn has_flow_item(&mut self, opening: Option<u8>) -> Result<bool, usize> {
        self.skip_gaps();
        let is_parted = self.peek() == Some(opening.unwrap_or(b','));
        if is_parted {
            self.at += 1;
            self.skip_gaps();
        }
        match self.peek() {
            Some(b'}' | b']') => {
                self.at += 1;
                Ok(false)
            }
            Some(_) if is_parted => Ok(true),
            _ => Err(self.at),
        }
    }

    fn flow_pairs(&mut self) -> Result<Vec<Pair<'t>>, usize> {
        let mut pairs = Vec::new();
        while self.has_flow_item(pairs.is_empty().then_some(b'{'))? {
            let start = self.at;
            let end = self.flow_value()?.span.end;
            let value = self.flow_value_of_key()?.unwrap_or(whole(end..end));
            pairs.push(Pair { start, value });
        }
        Ok(pairs)
    }

    fn flow_items(&mut self) -> Result<Vec<Layout<'t>>, usize> {
        let mut items = Vec::new();
        while self.has_flow_item(items.is_empty().then_some(b'['))? {
            let item = self.flow_value()?;
            // `[a: b]` holds a map that has no braces.
            items.push(match self.flow_value_of_key()? {
                Some(value) => whole(item.span.start..value.span.end),
                None => item,
            });
        }
        Ok(items)
    }
}

fn unanchored(span: Range<usize>, shape: Shape) -> Layout {
    Layout {
        span,
        anchor: None,
        shape,
    }
}

fn whole<'t>(span: Range<usize>) -> Layout<'t> {
    unanchored(span, Shape::Whole)
}
