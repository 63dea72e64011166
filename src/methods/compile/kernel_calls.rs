//! A step that calls a kernel.

use super::compiler::Compiler;
use super::frame::TakenCurve;
use super::keys::{TakenName, read_notation, read_taken};
use crate::formula::Expr;
use crate::formula::typeset::{Notation, Prose};
use crate::methods::kernels::{self, Kernel, Port};
use crate::methods::phrases::Phrases;
use crate::methods::step::{Action, KernelCall, TakenOutput};
use crate::methods::symbol::{Role, Symbol};
use crate::source::yaml::{Fields, Node};
use crate::source::{Located, Problems};

/// `step` is the id of the step, by which figures find its curves.
pub fn compile_kernel_call(
    compiler: &mut Compiler,
    step: usize,
    fields: &mut Fields,
) -> Option<Action> {
    let name = fields.need("kernel", Node::located);
    let wanted = read_taken(fields).unwrap_or_default();
    let with = fields.map("with");
    let shows_tables = fields.get("tables", Node::flag).unwrap_or(true);
    let forms = read_printed_forms(fields, &wanted);
    let name = name?;
    // The wanted names stay poisoned if the call turns out faulty.
    let poisoned_before = compiler.poisoned.len();
    for taken in &wanted {
        compiler.poisoned.push(taken.ours.text.clone());
    }
    let Some(kernel) = kernels::all().find(|kernel| kernel.name == name.text) else {
        let known = kernels::all().map(|kernel| kernel.name);
        fields.problems.push(name.unknown("kernel", known));
        return None;
    };
    let arguments = compile_arguments(compiler, kernel, &name, &with, fields.problems)?;
    compiler.poisoned.truncate(poisoned_before);
    let mut taken = Vec::new();
    for TakenName { ours, theirs } in wanted {
        if let Some(port) = kernel.curves.iter().find(|port| port.name == theirs.text) {
            compiler
                .frame()
                .curves
                .insert(ours.text, TakenCurve { step, port });
        } else if let Some(port) = kernel.outputs.iter().find(|port| port.name == theirs.text) {
            let mut symbol = output_symbol(&ours.text, port);
            if let Some((_, form)) = forms.iter().find(|(name, _)| *name == ours.text) {
                symbol.notation = form.clone();
            }
            if let Some(slot) = compiler.define(&ours, symbol, fields.problems) {
                taken.push(TakenOutput {
                    port: port.name,
                    slot,
                });
            }
        } else {
            let outputs = kernel.outputs.iter().map(|port| port.name);
            let curves = kernel.curves.iter().map(|port| port.name);
            fields
                .problems
                .push(theirs.unknown("output", outputs.chain(curves)));
        }
    }
    Some(Action::Kernel(KernelCall {
        kernel,
        arguments,
        taken,
        shows_tables,
    }))
}

/// The step's `show`: a printed form for some of the names that it takes.
fn read_printed_forms(fields: &mut Fields, wanted: &[TakenName]) -> Vec<(String, Notation)> {
    let mut forms = Vec::new();
    for (name, node) in fields.map("show") {
        let taken = wanted.iter().map(|taken| taken.ours.text.as_str());
        if !taken.clone().any(|ours| ours == name.text) {
            fields.problems.push(name.unknown("taken name", taken));
            continue;
        }
        match read_notation(node) {
            Ok(form) => forms.push((name.text, form)),
            Err(problem) => fields.problems.push(problem),
        }
    }
    forms
}

fn output_symbol(name: &str, port: &Port) -> Symbol {
    let mut symbol = Symbol::new(name, port.ty(), Role::Result);
    symbol.unit = port.unit();
    symbol.about = Prose::parse(port.about);
    symbol.phrases = Phrases::answering(port.about);
    // `phi_M_n` is a reduced strength, and prints as a product.
    if let Some(strength) = name.strip_prefix("phi_")
        && strength.starts_with(char::is_uppercase)
    {
        symbol.notation = Notation::of_name(&format!("phi {strength}"));
    }
    if name == "dc_ratio" {
        symbol.notation = Notation::of_name("D/C");
    }
    symbol
}

/// One for each of the kernel's inputs, unless any is faulty.
fn compile_arguments(
    compiler: &mut Compiler,
    kernel: &Kernel,
    name: &Located,
    with: &[(Located, &Node)],
    problems: &mut Problems,
) -> Option<Vec<Option<Expr>>> {
    for (given, _) in with {
        if kernel.inputs.iter().all(|port| port.name != given.text) {
            problems.push(given.unknown("input", kernel.inputs.iter().map(|port| port.name)));
        }
    }
    let mut arguments = Vec::new();
    let mut is_faulty = false;
    for port in kernel.inputs {
        let argument = match with.iter().find(|(given, _)| given.text == port.name) {
            Some((_, node)) => compiler.typed_formula(node, port.ty(), problems),
            None if port.is_optional => {
                arguments.push(inherited_argument(compiler, port));
                continue;
            }
            None => implied_argument(compiler, name, port, problems),
        };
        is_faulty |= argument.is_none();
        arguments.push(argument);
    }
    if is_faulty { None } else { Some(arguments) }
}

/// It is not among a part's `inputs`, since the part works with it or without.
fn inherited_argument(compiler: &mut Compiler, port: &Port) -> Option<Expr> {
    let slot = *compiler.frame().names.get(port.name)?;
    let is_inherited = port.is_inherited && compiler.symbol(slot).ty == port.ty();
    is_inherited.then(|| Expr::symbol(slot, port.ty()))
}

/// A required input that `with` leaves out is the symbol of the same name.
fn implied_argument(
    compiler: &mut Compiler,
    kernel: &Located,
    port: &Port,
    problems: &mut Problems,
) -> Option<Expr> {
    if let Some(&slot) = compiler.frame().names.get(port.name)
        && compiler.symbol(slot).ty == port.ty()
    {
        compiler.note_read(port.name, slot, &kernel.origin, problems);
        return Some(Expr::symbol(slot, port.ty()));
    }
    if !compiler.is_excused(port.name) {
        let message = format!(
            "the kernel `{}` needs `{}`, {}",
            kernel.text,
            port.name,
            port.ty()
        );
        let hint = format!("set it under `with`: {}", port.about);
        problems.add(&kernel.origin, message, hint);
    }
    None
}
