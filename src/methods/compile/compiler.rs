//! The state of one compilation: which name means which symbol, at each point of a method.

use std::collections::HashMap;
use std::sync::Arc;

use super::frame::{Export, Frame};
use super::visible::{BareSymbol, VisibleSymbols};
use crate::formula::typeset::{CodeNotation, Notation, Prose};
use crate::formula::{self, Expr, Kind, Slot, Type};
use crate::methods::check::CheckLabel;
use crate::methods::definitions::{Author, Definitions};
use crate::methods::method::MethodOption;
use crate::methods::step::{Action, Step};
use crate::methods::symbol::{Role, Side, Symbol};
use crate::methods::wall_symbols::Base;
use crate::source::yaml::{Fields, Node};
use crate::source::{Located, Origin, Problems};

/// What is being compiled.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CompileTarget {
    Method,
    /// The wall's own definitions, where a `let` may fill in an input.
    Wall,
    /// The wall's own definitions for one of its ends.
    WallEnd(Side),
}

/// A limit on the size of a method.
#[derive(Clone, Copy)]
pub enum SizeLimit {
    Steps,
    Depth,
}

/// The `when` of a step or a case.
pub enum Guard {
    Absent,
    /// Its fault has been reported.
    Faulty,
    Condition(Expr),
}

/// Gathers the symbols, options and checks of a method and of all that it uses.
pub struct Compiler<'c> {
    pub definitions: &'c Definitions,
    pub wall: &'c Base,
    pub target: CompileTarget,
    pub symbols: Vec<Arc<Symbol>>,
    /// `None` for the wall's own definitions, which serve every code.
    pub notation: Option<Arc<CodeNotation>>,
    /// One for the method, and one for each `use` that is being laid in.
    pub frames: Vec<Frame>,
    pub options: Vec<MethodOption>,
    pub optional: Vec<Slot>,
    pub checks: Vec<CheckLabel>,
    /// Names whose steps were faulty; using them is no further fault.
    pub poisoned: Vec<String>,
    /// Set once a `use` has failed. Any unknown name may then be one that it would have defined.
    pub has_failed_use: bool,
    pub step_count: usize,
    /// How many lists of steps enclose the one in hand.
    pub depth: usize,
    /// Whether the step in hand, or one that encloses it, has `comparison: true`.
    pub is_in_comparison: bool,
    pub broken_limit: Option<SizeLimit>,
    /// Of the definitions that have been laid in.
    pub digest: sha2::Sha256,
    /// The ids of the built-in definitions that have been laid in.
    pub built_in_sources: Vec<String>,
    /// The results and options that the author has named.
    pub own_slots: Vec<Slot>,
    /// What built-in definitions have handed to the author's unasked. A later release may add to these.
    pub incidental_slots: Vec<Slot>,
    /// The names of incidental symbols that have given way to the author's.
    pub contested: Vec<String>,
    /// The results and options that built-in definitions have gained since 0.1.0, each with the id that the author uses.
    pub gained: HashMap<Slot, &'static str>,
}

impl<'c> Compiler<'c> {
    pub fn new(definitions: &'c Definitions, wall: &'c Base, frame: Frame) -> Self {
        Self {
            definitions,
            wall,
            target: CompileTarget::Method,
            symbols: wall.symbols.clone(),
            notation: None,
            frames: vec![frame],
            options: Vec::new(),
            optional: Vec::new(),
            checks: Vec::new(),
            poisoned: Vec::new(),
            has_failed_use: false,
            step_count: 0,
            depth: 0,
            is_in_comparison: false,
            broken_limit: None,
            digest: sha2::Sha256::default(),
            built_in_sources: Vec::new(),
            own_slots: Vec::new(),
            incidental_slots: Vec::new(),
            contested: Vec::new(),
            gained: HashMap::new(),
        }
    }

    /// Puts the wall's symbols, and all that is compiled from now on, in a code's notation.
    pub fn write_in(&mut self, notation: CodeNotation) {
        for symbol in &mut self.symbols {
            let symbol = Arc::make_mut(symbol);
            symbol.notation = notation.symbol(&symbol.notation);
            symbol.about = notation.prose(&symbol.about);
        }
        self.notation = Some(Arc::new(notation));
    }

    /// The frame of the definition in hand.
    pub fn frame(&mut self) -> &mut Frame {
        self.frames
            .last_mut()
            .expect("the method's own frame is never removed")
    }

    pub fn symbol(&self, slot: Slot) -> &Symbol {
        &self.symbols[slot.0]
    }

    pub fn new_step(&mut self, action: Action, origin: &Origin) -> Step {
        self.step_count += 1;
        Step {
            id: self.step_count,
            use_depth: self.frames.len() - 1,
            is_for_comparison: self.is_in_comparison,
            action,
            about: Prose::default(),
            reference: String::new(),
            origin: origin.clone(),
        }
    }

    fn visible(&self) -> VisibleSymbols<'_> {
        let names = &self.frames[self.frames.len() - 1].names;
        let mut visible = VisibleSymbols::new(names, &self.symbols);
        visible.at_tension_end = self.target == CompileTarget::WallEnd(Side::Tension);
        visible
    }

    /// The symbol that a key names.
    pub fn find(&mut self, name: &Located, problems: &mut Problems) -> Option<Slot> {
        let found = self.visible().slot(&name.text);
        if let Some(slot) = found {
            self.note_read(&name.text, slot, &name.origin, problems);
        } else if !self.is_excused(&name.text) {
            let known = self.frame().names.keys().map(String::as_str);
            problems.push(name.unknown("symbol", known));
        }
        found
    }

    /// Whether an earlier fault, already reported, may be why this name is unknown.
    pub fn is_excused(&self, name: &str) -> bool {
        self.has_failed_use || self.poisoned.iter().any(|poisoned| poisoned == name)
    }

    /// Marks a symbol as read, and refuses it if an enclosing part should have declared it.
    pub fn note_read(&mut self, name: &str, slot: Slot, origin: &Origin, problems: &mut Problems) {
        let replacement = self.frames.iter().rposition(|frame| frame.is_replacement);
        for (depth, frame) in self.frames.iter_mut().enumerate() {
            for argument in &mut frame.arguments {
                if argument.slot == slot && argument.name.text == name {
                    argument.is_read = true;
                }
            }
            if depth >= replacement.unwrap_or(0) && frame.undeclared.get(name) == Some(&slot) {
                // Once is enough to tell it.
                frame.undeclared.swap_remove(name);
                let message = format!(
                    "the part `{}` reads its caller's `{name}`, which is not among its `inputs`",
                    frame.id
                );
                problems.add(origin, message, "add it there, with its unit");
            }
        }
    }

    /// Makes a name the own of the definition in hand and of its callers, so that none of them
    /// need declare it as an input.
    pub fn adopt(&mut self, name: &str) {
        for frame in &mut self.frames {
            frame.undeclared.swap_remove(name);
            frame.adopted.push(name.into());
        }
    }

    pub fn formula(&mut self, node: &Node, problems: &mut Problems) -> Option<Expr> {
        self.empirical_formula(node, &[], problems)
    }

    pub fn empirical_formula(
        &mut self,
        node: &Node,
        bare: &[BareSymbol],
        problems: &mut Problems,
    ) -> Option<Expr> {
        let text = problems.keep(node.located())?;
        let mut visible = self.visible();
        visible.bare = bare;
        let compiled = visible.compile(&text);
        if let Some(name) = visible.unknown_name.take()
            && self.is_excused(&name)
        {
            return None;
        }
        let expr = problems.keep(compiled)?;
        expr.walk(&mut |inner| {
            if let Kind::Symbol { name, slot, .. } = &inner.kind {
                self.note_read(name, *slot, &node.origin, problems);
            }
        });
        Some(expr)
    }

    /// A formula that must be of one type. A bare zero is of any dimension.
    pub fn typed_formula(
        &mut self,
        node: &Node,
        wanted: Type,
        problems: &mut Problems,
    ) -> Option<Expr> {
        let mut expr = self.formula(node, problems)?;
        if expr.is_bare_zero() && wanted.dimension().is_some() {
            expr.ty = wanted;
        }
        if expr.ty != wanted {
            let hint = if wanted == Type::Flag {
                "compare two values, as in `V_u <= V_n`"
            } else {
                "check the units of each term"
            };
            let message = format!("expected {wanted}, but this is {}", expr.ty);
            problems.add(&node.origin, message, hint);
            return None;
        }
        Some(expr)
    }

    /// The condition under a key. `None` if it is absent or faulty.
    pub fn condition(&mut self, key: &'static str, fields: &mut Fields) -> Option<Expr> {
        let node = fields.take(key)?;
        self.typed_formula(node, Type::Flag, fields.problems)
    }

    pub fn guard(&mut self, fields: &mut Fields) -> Guard {
        let Some(node) = fields.take("when") else {
            return Guard::Absent;
        };
        match self.typed_formula(node, Type::Flag, fields.problems) {
            Some(condition) => Guard::Condition(condition),
            None => Guard::Faulty,
        }
    }

    /// A step's words or reference, with the clause numbers that its callers have set.
    pub fn renumbered(&self, mut text: String) -> String {
        for frame in self.frames.iter().rev() {
            if !frame.amendments.is_empty() {
                text = frame.amendments.renumbered(&text);
            }
        }
        text
    }

    /// For a line of plain text, in which a name between backticks is set as code.
    pub fn prose(&self, text: &str) -> Prose {
        Prose::with_code(text, |piece| self.verbatim_prose(piece))
    }

    /// Keeps backticks, which Markdown and error messages have a use for.
    pub fn verbatim_prose(&self, text: &str) -> Prose {
        let visible = self.visible();
        let prose = Prose::parse_with(text, &|name| {
            let slot = visible.slot(name)?;
            Some((slot, self.symbol(slot).notation.clone()))
        });
        match &self.notation {
            Some(notation) => notation.prose(&prose),
            None => prose,
        }
    }

    pub fn in_notation(&self, mut symbol: Symbol) -> Arc<Symbol> {
        if let Some(notation) = &self.notation {
            symbol.notation = notation.symbol(&symbol.notation);
        }
        Arc::new(symbol)
    }

    pub fn add_symbol(&mut self, symbol: Symbol) -> Slot {
        self.symbols.push(self.in_notation(symbol));
        Slot(self.symbols.len() - 1)
    }

    /// Gives a step's result its slot. It may hide a symbol of the wall, so that later releases
    /// can add symbols without breaking anyone's method.
    pub fn define(
        &mut self,
        name: &Located,
        mut symbol: Symbol,
        problems: &mut Problems,
    ) -> Option<Slot> {
        if !formula::is_name(&name.text) {
            let message = format!("`{}` cannot be a symbol's name", name.text);
            let hint = "start with a letter, then use letters, digits and `_`, 40 at most";
            problems.add(&name.origin, message, hint);
            return None;
        }
        match self.target {
            CompileTarget::Wall => return Some(self.define_for_wall(symbol, None)),
            CompileTarget::WallEnd(side) => return Some(self.define_for_wall(symbol, Some(side))),
            CompileTarget::Method => {}
        }
        let gainer = self.gainer_of_result(&name.text);
        let other_arm = self.slot_in_other_arm(&name.text).filter(|slot| {
            let is_by_chance = gainer.is_some() || self.is_gained(*slot);
            !is_by_chance || self.symbol(*slot).ty == symbol.ty
        });
        self.name_as_exported(&mut symbol);
        let slot = match other_arm {
            Some(slot) if self.symbol(slot).ty != symbol.ty => {
                let message = format!(
                    "`{}` is {} here and {} in the other branch",
                    name.text,
                    symbol.ty,
                    self.symbol(slot).ty
                );
                problems.add(&name.origin, message, "give both the same dimension");
                slot
            }
            Some(slot) => {
                let shared = Arc::make_mut(&mut self.symbols[slot.0]);
                shared.phrases.complete_from(&symbol.phrases);
                shared.choices.extend(symbol.choices);
                slot
            }
            None => self.add_symbol(symbol),
        };
        match gainer {
            Some(id) if other_arm.is_none() => self.gained.insert(slot, id),
            Some(_) => None,
            None => self.gained.remove(&slot),
        };
        self.note_author(slot);
        self.bind(name, slot, problems);
        Some(slot)
    }

    /// For a symbol that the definition in hand has named.
    pub fn note_author(&mut self, slot: Slot) {
        if self.frame().author == Author::User {
            self.own_slots.push(slot);
        }
    }

    /// The slot that the other arm of an enclosing `when` gave this name, here or in a caller.
    fn slot_in_other_arm(&self, name: &str) -> Option<Slot> {
        let mut name = name.to_string();
        for frame in self.frames.iter().rev() {
            if let Some(slot) = frame.other_arm.get(&name) {
                return Some(*slot);
            }
            name = frame.export.outer_name(&name)?;
        }
        None
    }

    /// Gives a symbol the name that the method knows it by, or marks it private if it has none.
    fn name_as_exported(&self, symbol: &mut Symbol) {
        let mut name = symbol.name.clone();
        for frame in self.frames.iter().rev() {
            let Some(outer) = frame.export.outer_name(&name) else {
                symbol.role = Role::Private;
                return;
            };
            if let Export::Suffixed(suffix) = &frame.export {
                symbol.notation = symbol.notation.clone().with_subscript(suffix);
                symbol.phrases.add_suffix(suffix);
            } else if outer != name {
                symbol.notation = Notation::of_name(&outer);
            }
            name = outer;
        }
        symbol.role = Role::Result;
        symbol.name = name;
    }

    /// A symbol of the wall. One that is also an input keeps the input's slot.
    fn define_for_wall(&mut self, mut symbol: Symbol, side: Option<Side>) -> Slot {
        if side == Some(Side::Tension) {
            symbol.name.push_str("_t");
        }
        if let Some(input) = self.frame().names.get(&symbol.name) {
            return *input;
        }
        symbol.role = Role::Derived;
        symbol.side = side;
        let name = symbol.name.clone();
        let slot = self.add_symbol(symbol);
        self.frame().names.insert(name, slot);
        slot
    }
}
