//! A `use` step: what passes from a caller to the definition that it uses, and back.

use std::rc::Rc;
use std::sync::Arc;

use super::amendments::Amendments;
use super::compiler::Compiler;
use super::frame::{Export, Frame, Included};
use super::keys::{TakenName, read_taken};
use super::options::declared_name;
use super::released::{ReleasedNames, was_wall_symbol};
use crate::formula::typeset::Prose;
use crate::formula::{Kind, Slot};
use crate::methods::definitions::{Author, Definition};
use crate::methods::step::{Action, Case, Step};
use crate::methods::symbol::{Role, Symbol};
use crate::source::yaml::{Fields, Node};
use crate::source::{Located, Problem, Problems, suggest};

/// The keys of a `use` step.
pub struct UseStep<'n> {
    id: Located,
    /// The definition, if the step holds it in place of an id.
    in_place: Option<&'n Node>,
    taken: Option<Vec<TakenName>>,
    suffix: Option<String>,
    arguments: Vec<(Located, &'n Node)>,
    amendments: Amendments,
    /// The definition that a caller has put in place of the one named.
    replacement: Option<Definition>,
}

/// A `use` whose frame is in force, while the used definition is compiled.
pub struct OpenUse {
    pub definition: Definition,
    id: Located,
    /// The steps that work out its arguments.
    steps: Vec<Step>,
    is_shared: bool,
    problems_before: usize,
}

impl<'n> UseStep<'n> {
    pub fn read(compiler: &mut Compiler, fields: &mut Fields<'n, '_>) -> Option<Self> {
        let target = fields.require("use");
        let in_place = target.filter(|node| node.peek("id").is_some());
        let id = target.and_then(|node| {
            let id = node.peek("id").unwrap_or(node);
            fields.problems.keep(id.located())
        });
        let taken = read_taken(fields);
        let suffix = fields.text("suffix");
        let arguments = fields.map("with");
        let author = compiler.frame().author;
        let amendments = Amendments::read(fields, compiler.definitions, author);
        let mut step = Self {
            id: id?,
            in_place,
            taken,
            suffix,
            arguments,
            amendments,
            replacement: None,
        };
        step.follow_replacements(&mut compiler.frames);
        Some(step)
    }

    /// From the nearest caller outwards, so that a replacement can be replaced in turn.
    fn follow_replacements(&mut self, frames: &mut [Frame]) {
        let open: Vec<String> = frames.iter().map(|frame| frame.id.clone()).collect();
        for frame in frames.iter_mut().rev() {
            if let Some(replacement) = frame.amendments.take_replacement(&self.id.text, &open) {
                self.id = replacement.id.clone();
                self.in_place = None;
                self.replacement = Some(replacement.definition.clone());
            }
        }
    }

    /// Whether every plain `use` of this id means these same steps, so that once is enough. Only
    /// the library's ids are known to be unique among definitions that are written in place.
    fn is_shared(&self, caller: Author) -> bool {
        let is_plain = self.taken.is_none()
            && self.suffix.is_none()
            && self.arguments.is_empty()
            && self.amendments.is_empty();
        is_plain && (self.in_place.is_none() || caller == Author::Library)
    }

    /// Passes over a definition that is already laid in, and says whether it did.
    pub fn skip_if_included(&self, compiler: &mut Compiler) -> bool {
        let caller = compiler.frame();
        if !self.is_shared(caller.author) {
            return false;
        }
        let found = caller
            .included
            .iter()
            .find(|included| included.id == self.id.text);
        let Some(included) = found.cloned() else {
            return false;
        };
        for name in &included.names {
            compiler.adopt(name);
        }
        reclaim_names(compiler, &included);
        true
    }

    /// Finds the definition, and puts a frame for it in force.
    pub fn open(self, compiler: &mut Compiler, problems: &mut Problems) -> Option<OpenUse> {
        let is_shared = self.is_shared(compiler.frame().author);
        let Some(definition) = problems.keep(self.definition(compiler)) else {
            match self.taken {
                Some(taken) => compiler
                    .poisoned
                    .extend(taken.into_iter().map(|name| name.ours.text)),
                None => compiler.has_failed_use = true,
            }
            return None;
        };
        if definition.author == Author::Library {
            compiler.built_in_sources.push(self.id.text.clone());
        }
        let mut frame = frame_for(compiler, &self.id, &definition);
        frame.amendments = self.amendments;
        frame.is_replacement = self.replacement.is_some();
        if let Some(taken) = self.taken {
            frame.export = Export::Taken(taken);
        } else if let Some(suffix) = self.suffix {
            frame.export = Export::Suffixed(suffix);
        }
        let problems_before = problems.count();
        let mut steps = Vec::new();
        for (name, formula) in self.arguments {
            match compile_argument(compiler, &name, formula, &mut steps, problems) {
                Some(slot) => frame.set_argument(name, slot),
                None => compiler.poisoned.push(name.text),
            }
        }
        compiler.frames.push(frame);
        Some(OpenUse {
            definition,
            id: self.id,
            steps,
            is_shared,
            problems_before,
        })
    }

    fn definition(&self, compiler: &mut Compiler) -> Result<Definition, Problem> {
        let author = compiler.frame().author;
        let definition = match (&self.replacement, self.in_place) {
            (Some(replacement), _) => replacement.clone(),
            (None, Some(node)) => Definition {
                node: Arc::new(node.clone()),
                author,
            },
            (None, None) => compiler.definitions.find(&self.id, author)?,
        };
        if definition.is_suite() {
            let message = format!("`{}` is a suite, so it has no steps to use", self.id.text);
            let hint = "use one of its methods, or list it under the `run` of a wall or a suite";
            return Err(Problem::at(&self.id.origin, message, hint));
        }
        refuse_circle(&compiler.frames, &self.id, definition.author)?;
        Ok(definition)
    }
}

impl OpenUse {
    /// Ends the frame, and hands the used definition's names to its caller.
    pub fn close(
        mut self,
        compiler: &mut Compiler,
        used_steps: Vec<Step>,
        problems: &mut Problems,
    ) -> Option<Action> {
        let frame = compiler.frames.pop()?;
        // After a fault, the step that reads an argument may be one that was dropped.
        if problems.count() == self.problems_before {
            refuse_unread_arguments(compiler, &frame, problems);
            frame.amendments.refuse_unused(&frame.id, problems);
        }
        if self.is_shared {
            note_included(compiler.frame(), &frame);
        }
        self.steps.extend(used_steps);
        let slots = hand_over(compiler, &frame, &self.id, problems);
        let mut taken = None;
        if let Export::Taken(names) = &frame.export {
            refuse_unknown_results(compiler, &frame, names, problems);
            taken = Some(slots);
        }
        Some(Action::Use {
            steps: self.steps,
            taken,
        })
    }
}

/// The names of a definition that is already laid in may have given way to others since.
fn reclaim_names(compiler: &mut Compiler, included: &Included) {
    let is_built_in = compiler.frame().author == Author::Library;
    let released = ReleasedNames::of(&included.id);
    for (name, slot) in &included.slots {
        if is_built_in {
            if compiler.is_gained(*slot) || compiler.contested.contains(name) {
                compiler.restore(name, *slot);
            }
        } else if released.is_some_and(|names| names.results.contains(name.as_str()))
            && compiler.is_gained(*slot)
        {
            compiler.reclaim(name, *slot);
        }
    }
}

/// A part sees its caller's symbols; any other method sees only the wall's.
fn frame_for(compiler: &mut Compiler, id: &Located, definition: &Definition) -> Frame {
    let mut frame;
    if definition.is_part() {
        let caller = compiler.frame();
        frame = Frame::new(&id.text, definition.author, caller.names.clone());
        frame.included = caller.included.clone();
        frame.curves = caller.curves.clone();
        if caller.author == Author::User && definition.author == Author::Library {
            withhold_own_names(compiler, &mut frame);
        }
    } else {
        frame = Frame::new(&id.text, definition.author, compiler.wall.names.clone());
    }
    frame.used_at = Some(id.origin.clone());
    frame
}

/// Keeps from a built-in part the author's symbols that may share a name with the program's by chance.
fn withhold_own_names(compiler: &Compiler, part: &mut Frame) {
    for name in &compiler.contested {
        part.names.shift_remove(name);
    }
    for (name, slot) in &compiler.wall.names {
        if !was_wall_symbol(name) {
            part.names.insert(name.clone(), *slot);
        }
    }
}

fn refuse_circle(frames: &[Frame], id: &Located, author: Author) -> Result<(), Problem> {
    let start = frames
        .iter()
        .position(|frame| frame.id == id.text && frame.author == author);
    let Some(start) = start else {
        return Ok(());
    };
    let mut circle: Vec<&str> = frames[start..]
        .iter()
        .map(|frame| frame.id.as_str())
        .collect();
    circle.push(&id.text);
    Err(Problem::at(
        &id.origin,
        format!("methods use each other in a circle: {}", circle.join(" → ")),
        "move the steps that they share into a method of their own",
    ))
}

/// A symbol is passed as it is; anything else becomes a printed step, which is added to `steps`.
fn compile_argument(
    compiler: &mut Compiler,
    name: &Located,
    formula: &Node,
    steps: &mut Vec<Step>,
    problems: &mut Problems,
) -> Option<Slot> {
    let value = compiler.formula(formula, problems)?;
    if let Some(slot) = value.as_slot() {
        return Some(slot);
    }
    let mut symbol = Symbol::setting(&name.text, value.ty, Role::Private);
    if let Kind::Word(word) = value.kind {
        symbol.choices.push(word);
    }
    if let Some(replaced) = compiler.frame().names.get(&name.text).copied() {
        symbol.phrases = compiler.symbol(replaced).phrases.clone();
    }
    let slot = compiler.add_symbol(symbol);
    let action = Action::Let(slot, vec![Case::always(value)]);
    let mut step = compiler.new_step(action, &name.origin);
    step.about = Prose::text("Taken for the steps that follow");
    steps.push(step);
    Some(slot)
}

/// An argument that nothing reads would look as if it had changed the result.
fn refuse_unread_arguments(compiler: &Compiler, frame: &Frame, problems: &mut Problems) {
    for argument in &frame.arguments {
        if argument.is_read {
            continue;
        }
        let name = &argument.name.text;
        let hint = if compiler.wall.names.contains_key(name) {
            "derived symbols and a kernel's section do not follow a replaced one; set a symbol that its steps name".into()
        } else {
            let others = frame.names.keys().filter(|known| *known != name);
            suggest(name, others.map(String::as_str))
        };
        let message = format!(
            "`{}` has no option `{name}`, and none of its steps reads it",
            frame.id
        );
        problems.add(&argument.name.origin, message, hint);
    }
}

fn note_included(caller: &mut Frame, used: &Frame) {
    for included in &used.included {
        if caller.included.iter().all(|known| known.id != included.id) {
            caller.included.push(included.clone());
        }
    }
    let mut names: Vec<String> = used.defined.keys().chain(&used.adopted).cloned().collect();
    names.sort_unstable();
    names.dedup();
    let slot_of = |name: &String| Some((name.clone(), *used.names.get(name)?));
    caller.included.push(Rc::new(Included {
        id: used.id.clone(),
        slots: names.iter().filter_map(slot_of).collect(),
        names,
    }));
}

/// Gives the caller the results, curves and options of a used definition. Returns the results' slots.
fn hand_over(
    compiler: &mut Compiler,
    used: &Frame,
    id: &Located,
    problems: &mut Problems,
) -> Vec<Slot> {
    let is_taken = matches!(used.export, Export::Taken(_));
    let is_own = compiler.frame().author == Author::User;
    let is_unasked = used.author == Author::Library && is_own && !is_taken;
    let mut slots = Vec::new();
    for (inner, slot) in &used.defined {
        if let Some(text) = used.export.outer_name(inner) {
            if is_unasked && !used.outputs.contains(inner) {
                compiler.incidental_slots.push(*slot);
            }
            if is_own && is_taken {
                compiler.gained.remove(slot);
            }
            let origin = id.origin.clone();
            compiler.bind(&Located { text, origin }, *slot, problems);
            slots.push(*slot);
        }
    }
    let released = ReleasedNames::of(&used.id).filter(|_| is_unasked);
    for (inner, curve) in &used.curves {
        if let Some(outer) = used.export.outer_name(inner) {
            let is_gained = released.is_some_and(|names| !names.curves.contains(inner.as_str()));
            let curves = &mut compiler.frame().curves;
            if !is_gained || !curves.contains_key(&outer) {
                curves.insert(outer, *curve);
            }
        }
    }
    hand_over_options(compiler, used);
    slots
}

fn hand_over_options(compiler: &mut Compiler, used: &Frame) {
    let options: Vec<Slot> = compiler.options.iter().map(|option| option.slot).collect();
    for name in &used.adopted {
        if let Some(slot) = used.names.get(name).filter(|slot| options.contains(slot))
            && compiler.gainer_of_option(name).is_some()
        {
            compiler.restore(name, *slot);
        }
    }
    let gainer = compiler.released_use().map(|(_, released)| released.id);
    for slot in options {
        let name = compiler.symbol(slot).name.clone();
        compiler.offer(&name, slot);
        // It may have been declared in an arm of a `when`, whose names are no longer in force.
        if gainer.is_some() && compiler.gained.get(&slot).copied() == gainer {
            compiler.restore(declared_name(&name), slot);
        }
    }
}

fn refuse_unknown_results(
    compiler: &mut Compiler,
    used: &Frame,
    taken: &[TakenName],
    problems: &mut Problems,
) {
    for TakenName { ours, theirs } in taken {
        if used.results().any(|name| name == theirs.text) {
            continue;
        }
        if !compiler.is_excused(&theirs.text) {
            problems.push(theirs.unknown(&format!("result of `{}`,", used.id), used.results()));
        }
        compiler.poisoned.push(ours.text.clone());
    }
}
