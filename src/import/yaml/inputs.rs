//! The numeric keys of a wall, a load or a bar, as the key table lists them.

use crate::model::{BareRatio, End, Group, Input, Inputs, Key, RemovedPart, Shorthand, read_typed};
use crate::source::yaml::{Fields, Node};
use crate::source::{Problem, Problems};

/// A number of the kind that a key takes.
pub fn read_input(key: &Key, node: &Node) -> Result<Input, Problem> {
    let input = read_own_input(key, node)?;
    // The key's measure alone takes no steel per length.
    let Input {
        written, origin, ..
    } = &input;
    key.measure
        .admit(key.name(), written, BareRatio::Doubtful, origin)?;
    Ok(input)
}

/// As `read_input`, for a wall's own description, which may also give steel per length.
pub fn read_own_input(key: &Key, node: &Node) -> Result<Input, Problem> {
    let input = read_typed(key, node.text()?, &node.origin)?;
    key.admit(
        key.name(),
        &input.written,
        BareRatio::Doubtful,
        &node.origin,
    )?;
    Ok(input)
}

/// Reads the keys under `prefix` from a map, and from the maps below it.
pub fn read_inputs(
    inputs: &mut Inputs,
    fields: &mut Fields,
    prefix: &str,
    is_wanted: fn(Group) -> bool,
) {
    read_inputs_where(inputs, fields, prefix, &|key| is_wanted(key.group));
}

/// As `read_inputs`, for keys that are no whole group.
pub fn read_inputs_where(
    inputs: &mut Inputs,
    fields: &mut Fields,
    prefix: &str,
    is_wanted: &dyn Fn(&Key) -> bool,
) {
    walk_inputs(fields, prefix, is_wanted, inputs);
}

/// What takes the values of a map's keys.
pub trait InputVisitor {
    fn visit(&mut self, key: &'static Key, node: &Node, problems: &mut Problems);

    /// It comes after the other keys of its part.
    fn visit_shorthand(&mut self, shorthand: &Shorthand, node: &Node, problems: &mut Problems);
}

impl InputVisitor for Inputs {
    fn visit(&mut self, key: &'static Key, node: &Node, problems: &mut Problems) {
        if let Some(input) = problems.keep(read_own_input(key, node)) {
            self.set(key, input);
        }
    }

    fn visit_shorthand(&mut self, shorthand: &Shorthand, node: &Node, problems: &mut Problems) {
        if let Some(text) = problems.keep(node.text()) {
            problems.keep(shorthand.add_to(self, text, &node.origin));
        }
    }
}

/// Visits the value of each wanted key under `prefix`, in a map and in the maps below it.
pub fn walk_inputs(
    fields: &mut Fields,
    prefix: &str,
    is_wanted: &dyn Fn(&Key) -> bool,
    visitor: &mut dyn InputVisitor,
) {
    let mut last_part = "";
    for key in Key::all().iter().filter(|key| is_wanted(key)) {
        let Some(rest) = key.path.strip_prefix(prefix) else {
            continue;
        };
        let Some((part, _)) = rest.split_once('.') else {
            if key.can_be_typed()
                && let Some(node) = fields.take(rest)
            {
                visitor.visit(key, node, fields.problems);
            }
            continue;
        };
        // The keys of a part lie together in the table, and are all read at the first of them.
        if part == last_part {
            continue;
        }
        last_part = part;
        if let Some(node) = fields.take(part)
            && !is_none(node)
        {
            let path = format!("{prefix}{part}");
            walk_part(node, &path, is_wanted, visitor, fields.problems);
        }
    }
    for shorthand in Shorthand::under(prefix) {
        if let Some(node) = fields.take(shorthand.name()) {
            visitor.visit_shorthand(shorthand, node, fields.problems);
        }
    }
}

/// A part is a map, or a single value that stands for its bars or its grade.
pub fn walk_part(
    node: &Node,
    path: &str,
    is_wanted: &dyn Fn(&Key) -> bool,
    visitor: &mut dyn InputVisitor,
    problems: &mut Problems,
) {
    let prefix = format!("{path}.");
    // A colon shows a key and its value with no space between them.
    if node.scalar().is_some_and(|text| !text.contains(':'))
        && let Some(shorthand) = Shorthand::under(&prefix).next()
    {
        visitor.visit_shorthand(shorthand, node, problems);
        return;
    }
    node.read(&format!("`{path}`"), problems, |inner| {
        walk_inputs(inner, &prefix, is_wanted, visitor);
        Some(())
    });
}

/// Whether a part is written as `none`, which takes away what `defaults` gave.
pub fn is_none(node: &Node) -> bool {
    node.scalar()
        .is_some_and(|text| text.eq_ignore_ascii_case("none"))
}

/// The parts that are written as `none`.
pub fn read_removed_parts(fields: &mut Fields) -> Vec<RemovedPart> {
    let mut removed = Vec::new();
    for (path, hoops, end) in [
        ("boundary", "boundary.hoops", None),
        ("boundary_start", "boundary_start.hoops", Some(End::Start)),
        ("boundary_end", "boundary_end.hoops", Some(End::End)),
        ("junction", "junction.hoops", None),
    ] {
        let Some(node) = fields.take(path) else {
            continue;
        };
        if is_none(node) {
            removed.push(RemovedPart { path, end });
        } else if node.peek("hoops").is_some_and(is_none) {
            removed.push(RemovedPart { path: hoops, end });
        }
    }
    for path in ["vertical", "horizontal"] {
        if fields.take(path).is_some_and(is_none) {
            removed.push(RemovedPart { path, end: None });
        }
    }
    removed
}
