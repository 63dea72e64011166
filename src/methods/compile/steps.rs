//! Lists of steps, and the steps that hold others: groups, `solve` and `use`.

use super::checks::compile_check;
use super::compiler::{Compiler, Guard, SizeLimit};
use super::extremes::compile_extreme;
use super::figures::compile_figure;
use super::kernel_calls::compile_kernel_call;
use super::keys::Appearance;
use super::lets::compile_let;
use super::tables::{compile_backbone, compile_table};
use super::uses::UseStep;
use super::{head, interface};
use crate::formula::typeset::Prose;
use crate::formula::{Expr, Type};
use crate::methods::definitions::is_part;
use crate::methods::extreme::Sought;
use crate::methods::method::Method;
use crate::methods::step::{Action, NoteKind, Solve, Step};
use crate::methods::symbol::Role;
use crate::source::yaml::{Fields, Node};
use crate::source::{Problems, listed};

/// With every `use` laid in. Methods that use each other twice over could otherwise fill memory.
pub const MAX_STEPS: usize = 5000;
/// Of groups and uses together, so that no walk of the steps runs out of stack.
pub const MAX_DEPTH: usize = 60;

/// What a step is, which one of its keys tells.
#[derive(Clone, Copy, PartialEq, Eq)]
enum StepKind {
    Let,
    Check,
    Applies,
    Require,
    Text,
    Heading,
    Note,
    Departure,
    Use,
    Kernel,
    Solve,
    Figure,
    Table,
    Backbone,
    Group,
}

impl StepKind {
    /// The first of these keys that a step has decides its kind.
    const KEYS: [(&str, Self); 15] = [
        ("let", Self::Let),
        ("check", Self::Check),
        ("applies", Self::Applies),
        ("require", Self::Require),
        ("text", Self::Text),
        ("heading", Self::Heading),
        ("note", Self::Note),
        ("departure", Self::Departure),
        ("use", Self::Use),
        ("kernel", Self::Kernel),
        ("solve", Self::Solve),
        ("figure", Self::Figure),
        ("table", Self::Table),
        ("backbone", Self::Backbone),
        ("steps", Self::Group),
    ];

    /// Whether its own key holds its words, in place of `about`.
    fn is_prose(self) -> bool {
        matches!(
            self,
            Self::Text
                | Self::Heading
                | Self::Note
                | Self::Departure
                | Self::Figure
                | Self::Table
                | Self::Backbone
        )
    }
}

/// The keys that every kind of step takes.
struct CommonKeys {
    kind: StepKind,
    is_quiet: bool,
    /// Its words, as typed.
    about: String,
}

/// The two lists of steps of a group.
struct Arms {
    then: Vec<Step>,
    otherwise: Vec<Step>,
}

/// Compiles a whole method or part in the frame in hand.
pub fn compile_definition(
    compiler: &mut Compiler,
    node: &Node,
    problems: &mut Problems,
) -> Option<Method> {
    head::hash(&mut compiler.digest, node);
    node.read("this method", problems, |fields| {
        let id = fields.need("id", Node::text)?;
        let mut outputs = Vec::new();
        if is_part(node) {
            outputs = interface::declare(compiler, fields);
        }
        head::read_before_steps(compiler, fields);
        let steps = fields
            .require("steps")
            .map(|list| compile_steps(compiler, list, fields.problems));
        interface::check_outputs(compiler, &outputs, fields.problems);
        let mut method = head::read_after_steps(compiler, id, fields);
        method.steps = steps?;
        Some(method)
    })
}

/// Leaves out the steps that are faulty.
pub fn compile_steps(compiler: &mut Compiler, list: &Node, problems: &mut Problems) -> Vec<Step> {
    let mut steps = Vec::new();
    compiler.depth += 1;
    for node in list.items() {
        if compiler.step_count >= MAX_STEPS {
            compiler.broken_limit = Some(SizeLimit::Steps);
        } else if compiler.depth > MAX_DEPTH {
            compiler.broken_limit = Some(SizeLimit::Depth);
        }
        if compiler.broken_limit.is_some() {
            break;
        }
        if let Some(step) = node.read("this step", problems, |fields| {
            let was_in_comparison = compiler.is_in_comparison;
            compiler.is_in_comparison |= fields.get("comparison", Node::flag).unwrap_or(false);
            let step = compile_step(compiler, fields);
            compiler.is_in_comparison = was_in_comparison;
            step
        }) {
            steps.push(step);
        }
    }
    compiler.depth -= 1;
    steps
}

fn compile_step(compiler: &mut Compiler, fields: &mut Fields) -> Option<Step> {
    let Some((key, kind)) = StepKind::KEYS.into_iter().find(|(key, _)| fields.has(key)) else {
        let keys = StepKind::KEYS.map(|(key, _)| key);
        let hint = format!("a step starts with one of {}", listed(keys));
        fields
            .problems
            .add(fields.origin, "this step is of no known kind", hint);
        fields.rest();
        return None;
    };
    let guard = compiler.guard(fields);
    let about_key = if kind.is_prose() { key } else { "about" };
    let keys = CommonKeys {
        kind,
        is_quiet: fields.get("quiet", Node::flag).unwrap_or(false),
        about: compiler.renumbered(fields.text(about_key).unwrap_or_default()),
    };
    let mut step = compiler.new_step(Action::Text, fields.origin);
    step.reference = compiler.renumbered(fields.text("ref").unwrap_or_default());
    let included_before = compiler.frame().included.len();
    let action = compile_action(compiler, &keys, &step, fields);
    if !matches!(guard, Guard::Absent) {
        // What is laid in under a condition may not run, so a later `use` must lay it in again.
        compiler.frame().included.truncate(included_before);
    }
    step.about = match kind {
        StepKind::Text | StepKind::Require => compiler.verbatim_prose(&keys.about),
        _ => compiler.prose(&keys.about),
    };
    match (action?, guard) {
        (_, Guard::Faulty) => None,
        (StepBody::Single(action), Guard::Absent) => Some(Step {
            action: *action,
            ..step
        }),
        (StepBody::Single(action), Guard::Condition(when)) => Some(guarded_step(
            compiler,
            Step {
                action: *action,
                ..step
            },
            when,
            &keys,
        )),
        (StepBody::Group(arms), Guard::Absent) => {
            if !arms.otherwise.is_empty() {
                let message = "`otherwise` needs a `when`";
                fields
                    .problems
                    .add(fields.origin, message, "add the condition");
            }
            step.action = Action::Use {
                steps: arms.then,
                taken: None,
            };
            Some(step)
        }
        (StepBody::Group(arms), Guard::Condition(when)) => {
            let needs_no_line = keys.about.is_empty() && is_by_options(compiler, &when);
            step.action = Action::Branch {
                when,
                then: arms.then,
                otherwise: arms.otherwise,
                is_shown: !keys.is_quiet && !needs_no_line,
                is_question: is_question(&step.about),
            };
            Some(step)
        }
    }
}

/// A branch that holds one step.
fn guarded_step(compiler: &mut Compiler, step: Step, when: Expr, keys: &CommonKeys) -> Step {
    let is_hidden = keys.is_quiet
        || keys.kind.is_prose()
        || keys.kind == StepKind::Require
        || is_by_options(compiler, &when);
    let mut branch = compiler.new_step(Action::Text, &step.origin);
    branch.about = step.about.clone();
    branch.reference = step.reference.clone();
    branch.action = Action::Branch {
        when,
        then: vec![step],
        otherwise: Vec::new(),
        is_shown: !is_hidden,
        is_question: is_question(&branch.about),
    };
    branch
}

/// An author asks a question by opening a condition's `about` with this word.
fn is_question(about: &Prose) -> bool {
    about.plain().starts_with("Whether")
}

/// Options are listed at the head of the method, so a choice by them alone needs no line.
fn is_by_options(compiler: &Compiler, when: &Expr) -> bool {
    let slots = when.slots();
    slots
        .iter()
        .all(|slot| compiler.symbol(*slot).role == Role::Option)
}

/// What a step does, before its `when` is applied.
enum StepBody {
    Single(Box<Action>),
    Group(Arms),
}

fn compile_action(
    compiler: &mut Compiler,
    keys: &CommonKeys,
    step: &Step,
    fields: &mut Fields,
) -> Option<StepBody> {
    let about = &keys.about;
    let action = match keys.kind {
        StepKind::Group => return Some(StepBody::Group(compile_arms(compiler, fields))),
        StepKind::Text => Action::Text,
        StepKind::Heading => Action::Heading,
        StepKind::Note => Action::Note(NoteKind::Note),
        StepKind::Departure => Action::Note(NoteKind::Departure),
        StepKind::Applies => Action::Applies(compiler.condition("applies", fields)?),
        StepKind::Require => {
            let condition = compiler.condition("require", fields);
            // It is the hint of the error that the step raises.
            fields.require("about");
            Action::Require(condition?)
        }
        StepKind::Check => compile_check(compiler, about, &step.reference, fields)?,
        StepKind::Let if fields.has("greatest") => {
            compile_extreme(compiler, Sought::Greatest, about, fields)?
        }
        StepKind::Let if fields.has("least") => {
            compile_extreme(compiler, Sought::Least, about, fields)?
        }
        StepKind::Let => compile_let(compiler, about, fields)?,
        StepKind::Solve => compile_solve(compiler, about, fields)?,
        StepKind::Use => compile_use(compiler, fields)?,
        StepKind::Kernel => compile_kernel_call(compiler, step.id, fields)?,
        StepKind::Figure => Action::Figure(compile_figure(compiler, fields)?),
        StepKind::Table => Action::Table(compile_table(compiler, fields)?),
        StepKind::Backbone => Action::Backbone(compile_backbone(compiler, fields)),
    };
    Some(StepBody::Single(Box::new(action)))
}

/// Both arms start from the same names, and share the slots of what both define.
fn compile_arms(compiler: &mut Compiler, fields: &mut Fields) -> Arms {
    let frame = compiler.frame();
    let names_before = frame.names.clone();
    let defined_before = frame.defined.clone();
    let other_arm_before = frame.other_arm.clone();
    let included_before = frame.included.len();
    let mut arms = Arms {
        then: Vec::new(),
        otherwise: Vec::new(),
    };
    if let Some(list) = fields.take("steps") {
        arms.then = compile_steps(compiler, list, fields.problems);
    }
    if let Some(list) = fields.take("otherwise") {
        let frame = compiler.frame();
        let first_arm = std::mem::replace(&mut frame.defined, defined_before);
        frame.names = names_before;
        frame.other_arm.extend(first_arm.clone());
        frame.included.truncate(included_before);
        arms.otherwise = compile_steps(compiler, list, fields.problems);
        for (name, slot) in first_arm {
            if !compiler.is_gained(slot) || !compiler.frame().defined.contains_key(&name) {
                compiler.frame().define(&name, slot);
            }
        }
        compiler.frame().other_arm = other_arm_before;
    }
    arms
}

fn compile_use(compiler: &mut Compiler, fields: &mut Fields) -> Option<Action> {
    let step = UseStep::read(compiler, fields)?;
    if step.skip_if_included(compiler) {
        return Some(Action::Use {
            steps: Vec::new(),
            taken: None,
        });
    }
    let open = step.open(compiler, fields.problems)?;
    let used = compile_definition(compiler, &open.definition.node, fields.problems);
    let steps = used.map(|method| method.steps).unwrap_or_default();
    open.close(compiler, steps, fields.problems)
}

fn compile_solve(compiler: &mut Compiler, about: &str, fields: &mut Fields) -> Option<Action> {
    let name = fields.need("solve", Node::located);
    let appearance = Appearance::read(fields);
    let [from, to, steps, until] = ["from", "to", "steps", "until"].map(|key| fields.require(key));
    let name = name?;
    // The name stays poisoned if a bound turns out faulty.
    compiler.poisoned.push(name.text.clone());
    let dimension = compiler.formula(to?, fields.problems)?.ty.dimension();
    let type_of_bound = dimension.map_or(Type::NUMBER, Type::Quantity);
    let ty = appearance.ty().unwrap_or(type_of_bound);
    let from = compiler.typed_formula(from?, ty, fields.problems)?;
    let to = compiler.typed_formula(to?, ty, fields.problems)?;
    compiler.poisoned.pop();
    let symbol = appearance.result(&name, ty, compiler.prose(about));
    let slot = compiler.define(&name, symbol, fields.problems)?;
    let steps = compile_steps(compiler, steps?, fields.problems);
    if steps.iter().any(holds_solve) {
        let hint = "solve for one symbol, then for the next";
        fields
            .problems
            .add(&name.origin, "a `solve` cannot hold another", hint);
    }
    let until = compiler.typed_formula(until?, Type::Flag, fields.problems)?;
    Some(Action::Solve(Solve {
        slot,
        from,
        to,
        steps,
        until,
    }))
}

fn holds_solve(step: &Step) -> bool {
    matches!(step.action, Action::Solve(_)) || step.children().any(holds_solve)
}
