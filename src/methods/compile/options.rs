//! A method's `options`.

use std::sync::Arc;

use super::compiler::Compiler;
use super::keys::{Appearance, StatedWords};
use super::released::was_option;
use crate::formula::{self, Slot, Type, Word};
use crate::methods::definitions::Author;
use crate::methods::method::{MethodOption, OptionDefault};
use crate::methods::symbol::{Role, Stated, Symbol};
use crate::source::yaml::{Fields, Node};
use crate::source::{Located, Origin, Problem, Problems, listed};

/// The default that follows the workbook's units.
const FROM_UNITS: &str = "from_units";

/// An option as a method declares it, before it has a slot.
struct OptionDefinition {
    symbol: Symbol,
    default: Option<OptionDefault>,
    is_required: bool,
    describes_wall: bool,
}

impl OptionDefinition {
    fn in_slot(&self, slot: Slot) -> MethodOption {
        MethodOption {
            slot,
            default: self.default.clone(),
            is_required: self.is_required,
            describes_wall: self.describes_wall,
        }
    }
}

/// An option of a used method is its caller's too, unless the caller sets it.
pub fn declare_option(
    compiler: &mut Compiler,
    name: &Located,
    node: &Node,
    problems: &mut Problems,
) {
    let Some(option) = read_option(compiler, name, node, problems) else {
        compiler.poisoned.push(name.text.clone());
        return;
    };
    let mut origin = name.origin.clone();
    let gainer = compiler.gainer_of_option(&name.text);
    // Further out, a `with` of this name was meant for the author's own method.
    let outermost = match compiler.released_use() {
        Some((place, _)) if gainer.is_some() && !was_option(&name.text) => place,
        _ => 0,
    };
    let mut arguments = compiler.frames[outermost..]
        .iter_mut()
        .rev()
        .flat_map(|frame| &mut frame.arguments);
    let slot = match arguments.find(|argument| argument.name.text == name.text) {
        Some(argument) => {
            argument.is_read = true;
            origin = argument.name.origin.clone();
            argument.slot
        }
        None => match gainer {
            Some(id) => gained_slot(compiler, &option, id),
            None => shared_slot(compiler, &option),
        },
    };
    // The author's option does not start to follow the wall because a used method has gained it.
    if !(gainer.is_some() && compiler.own_slots.contains(&slot))
        && let Some(shared) = compiler.options.iter_mut().find(|known| known.slot == slot)
    {
        shared.describes_wall |= option.describes_wall;
    }
    check_fit(&option.symbol, compiler.symbol(slot), &origin, problems);
    let symbol = Arc::make_mut(&mut compiler.symbols[slot.0]);
    symbol.phrases.complete_from(&option.symbol.phrases);
    if symbol.role == Role::Private {
        // The used method still compares it with its other choices.
        symbol.choices = option.symbol.choices;
    }
    compiler.frame().names.insert(name.text.clone(), slot);
    compiler.note_author(slot);
    compiler.adopt(&name.text);
}

/// The slot of the method's option of this name, which is added if it is the first.
fn shared_slot(compiler: &mut Compiler, option: &OptionDefinition) -> Slot {
    let Some(slot) = slot_named(compiler, &option.symbol.name) else {
        return add_option(compiler, option);
    };
    let Some(gainer) = compiler.gained.get(&slot).copied() else {
        return slot;
    };
    let author = compiler.frame().author;
    if !can_share(compiler.symbol(slot), &option.symbol, author) {
        set_apart(compiler, slot, gainer);
        return add_option(compiler, option);
    }
    // In 0.1.0 this declaration was the first, so its default holds.
    compiler.gained.remove(&slot);
    compiler.symbols[slot.0] = compiler.in_notation(option.symbol.clone());
    for known in &mut compiler.options {
        if known.slot == slot {
            *known = option.in_slot(slot);
        }
    }
    slot
}

/// The slot of an option that the built-in definition `gainer` has gained since 0.1.0.
fn gained_slot(compiler: &mut Compiler, option: &OptionDefinition, gainer: &'static str) -> Slot {
    let name = &option.symbol.name;
    if let Some(slot) = slot_named(compiler, &name_apart(gainer, name)) {
        return slot;
    }
    let rival = slot_named(compiler, name);
    if let Some(slot) = rival {
        let author = if compiler.own_slots.contains(&slot) {
            Author::User
        } else {
            Author::Library
        };
        if can_share(&option.symbol, compiler.symbol(slot), author) {
            return slot;
        }
    }
    let slot = add_option(compiler, option);
    compiler.gained.insert(slot, gainer);
    if rival.is_some() {
        set_apart(compiler, slot, gainer);
    }
    slot
}

/// The author's option may have the name of a gained one by chance, unless that name was already in use.
fn can_share(gained: &Symbol, other: &Symbol, author_of_other: Author) -> bool {
    fits(gained, other) && (author_of_other == Author::Library || was_option(&gained.name))
}

/// Gives a gained option a name of its own, by which a workbook can still set it.
fn set_apart(compiler: &mut Compiler, slot: Slot, gainer: &str) {
    let symbol = Arc::make_mut(&mut compiler.symbols[slot.0]);
    symbol.name = name_apart(gainer, &symbol.name);
}

fn name_apart(gainer: &str, name: &str) -> String {
    format!("{gainer}.{name}")
}

/// An option's name in formulas, whether or not it is set apart.
pub fn declared_name(name: &str) -> &str {
    name.rsplit('.').next().unwrap_or(name)
}

fn slot_named(compiler: &Compiler, name: &str) -> Option<Slot> {
    let mut slots = compiler.options.iter().map(|known| known.slot);
    slots.find(|slot| compiler.symbol(*slot).name == name)
}

fn add_option(compiler: &mut Compiler, option: &OptionDefinition) -> Slot {
    let slot = compiler.add_symbol(option.symbol.clone());
    compiler.options.push(option.in_slot(slot));
    slot
}

/// The symbol that supplies an option must be of its type, and hold only its choices.
fn fits(option: &Symbol, supplied: &Symbol) -> bool {
    let mut choices = supplied.choices.iter();
    supplied.ty == option.ty
        && (option.choices.is_empty() || choices.all(|choice| option.choices.contains(choice)))
}

fn check_fit(option: &Symbol, supplied: &Symbol, origin: &Origin, problems: &mut Problems) {
    if fits(option, supplied) {
        return;
    }
    let wanted = if option.choices.is_empty() {
        option.ty.to_string()
    } else {
        format!(
            "one of {}",
            listed(option.choices.iter().map(|word| word.as_str()))
        )
    };
    let message = format!(
        "the option `{}` of a used method must be {wanted}",
        option.name
    );
    problems.add(origin, message, "set it under the `with` of that `use`");
}

fn read_option(
    compiler: &Compiler,
    name: &Located,
    node: &Node,
    problems: &mut Problems,
) -> Option<OptionDefinition> {
    if !formula::is_name(&name.text) {
        let message = format!("`{}` cannot be an option's name", name.text);
        problems.add(&name.origin, message, "use letters, digits and `_`");
        return None;
    }
    if node.is_map() {
        return node.read("this option", problems, |fields| {
            read_keys(compiler, name, fields)
        });
    }
    let typed = problems.keep(node.located())?;
    let default = problems.keep(Stated::infer(&typed))?;
    Some(OptionDefinition {
        symbol: Symbol::setting(&name.text, default.ty(), Role::Option),
        default: Some(OptionDefault::Fixed {
            typed,
            stated: default,
        }),
        is_required: false,
        describes_wall: false,
    })
}

fn read_keys(compiler: &Compiler, name: &Located, fields: &mut Fields) -> Option<OptionDefinition> {
    let typed = fields.get("default", Node::located);
    let choices = fields.names("choices");
    let appearance = Appearance::read(fields);
    let words = StatedWords::read(fields);
    let about = fields.text("about").unwrap_or_default();
    let is_required = fields.get("required", Node::flag).unwrap_or(false);
    let describes_wall = fields.get("describes_wall", Node::flag).unwrap_or(false);
    let ty = if !choices.is_empty() {
        Type::Word
    } else if let Some(ty) = appearance.ty() {
        ty
    } else if let Some(typed) = &typed {
        fields.problems.keep(Stated::infer(typed))?.ty()
    } else if words.are_of_a_flag() {
        Type::Flag
    } else {
        Type::NUMBER
    };
    let mut symbol = Symbol::setting(&name.text, ty, Role::Option);
    symbol.choices = choices
        .iter()
        .map(|choice| Word::new(&choice.text))
        .collect();
    symbol.about = compiler.prose(&about);
    appearance.apply_to(&mut symbol);
    words.apply_to(&mut symbol, fields.problems);
    let default = match typed {
        Some(typed) => Some(fields.problems.keep(read_default(typed, &symbol))?),
        None => None,
    };
    Some(OptionDefinition {
        symbol,
        default,
        is_required,
        describes_wall,
    })
}

/// A method may have `from_units` as one of its own choices, and it is then only that.
fn read_default(typed: Located, symbol: &Symbol) -> Result<OptionDefault, Problem> {
    let has_choice = |word: &str| symbol.choices.contains(&Word::new(word));
    if typed.text != FROM_UNITS || symbol.choices.is_empty() || has_choice(FROM_UNITS) {
        let stated = symbol.read(&typed)?;
        return Ok(OptionDefault::Fixed { typed, stated });
    }
    if has_choice("SI") && has_choice("US") {
        return Ok(OptionDefault::FromUnits(typed.origin));
    }
    let message = format!("`{FROM_UNITS}` gives `SI` or `US`, which are not both choices here");
    Err(Problem::at(
        &typed.origin,
        message,
        "write `choices: [SI, US]`",
    ))
}
