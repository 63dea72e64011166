//! What a reviewer should know was not simply typed in and computed.

use std::collections::{BTreeSet, HashSet};

use super::line::Line;
use super::sheet::Worksheet;
use super::writer::StepWriter;
use crate::document::studies::{key_label, study_title};
use crate::engine::{
    Event, MethodResults, Note, Obstacle, Run, StepNotice, StepResult, WallStates, noticed_events,
};
use crate::formula::Slot;
use crate::formula::typeset::{Prose, Typesetter};
use crate::methods::binding::BoundMethod;
use crate::methods::{Action, Method, NoteKind, OptionDefault, Role, Stated, Symbol, base};
use crate::model::{Call, End, Waiver, Wall};
use crate::quantity::System;
use crate::results::{EntryResults, WallResults};
use crate::source::Located;
use crate::studies::Study;
use crate::wording::{note_prose, value_phrase};

/// The kinds of entry in a report's register, the most important first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum NoticeKind {
    Waiver,
    Override,
    OutOfRange,
    Assumption,
    Default,
    Departure,
}

impl NoticeKind {
    pub fn describe(self) -> &'static str {
        match self {
            Self::Waiver => "Waived",
            Self::Override => "Given",
            Self::OutOfRange => "Out of range",
            Self::Assumption => "Assumed",
            Self::Default => "Default",
            Self::Departure => "Departure",
        }
    }
}

/// One entry of the register, for one wall.
pub struct Notice {
    pub kind: NoticeKind,
    /// The short title of the method that it concerns. Empty if it concerns the wall itself.
    pub method: String,
    pub text: Prose,
}

/// A wall's entries in the register, under every load and not only those that are printed.
pub fn wall_notices(results: &WallResults, wall: &Wall, system: System) -> Vec<Notice> {
    let mut list = NoticeList {
        wall,
        system,
        notices: Vec::new(),
    };
    for Waiver { topic, reason } in &wall.waivers {
        let text = format!("{}: {} ({})", topic.text, reason.text, reason.origin);
        list.add(NoticeKind::Waiver, "", Prose::text(text));
    }
    for assumed in &wall.assumed {
        let text = key_label(assumed.key).then(": ", &Prose::text(&assumed.reason));
        list.add(NoticeKind::Assumption, "", text);
    }
    for head in results.suite_heads() {
        list.add_defaults_and_givens(head);
    }
    let mut used = BTreeSet::new();
    for method in results.methods() {
        let wall = method.ran_on(wall);
        let states = WallStates::new(wall);
        let governing = &wall.loads[method.governing];
        let sheet = Worksheet::of_method_briefly(&method.bound, wall, governing, system);
        list.add_defaults_and_givens(&method.bound);
        list.add_noticed_steps(method, &states, &sheet.wall_slots);
        list.add_backwards_backbone(method);
        list.add_refused_core(method);
        if method.leg.is_some() {
            list.add_default_inputs(wall, &sheet.wall_slots);
        } else {
            used.extend(sheet.wall_slots);
        }
    }
    for (entry, entry_results) in wall.run.iter().zip(&results.entries) {
        if let EntryResults::Study(study) = entry_results {
            for (call, bound) in entry.calls().iter().zip(study.bound_methods()) {
                list.add_studied_method(study, call, &bound.method);
            }
        }
    }
    list.add_default_inputs(wall, &used);
    list.notices
}

/// The notices gathered so far for one wall.
struct NoticeList<'w> {
    wall: &'w Wall,
    system: System,
    notices: Vec<Notice>,
}

impl<'w> NoticeList<'w> {
    fn add(&mut self, kind: NoticeKind, method: &str, text: Prose) {
        self.notices.push(Notice {
            kind,
            method: method.into(),
            text,
        });
    }

    /// Adds the options left at their defaults, and the given values.
    fn add_defaults_and_givens(&mut self, bound: &'w BoundMethod) {
        let method = &bound.method;
        for option in &bound.options {
            if option.is_default() {
                let text = default_option_text(method.symbol(option.slot), &option.stated);
                self.add(NoticeKind::Default, &bound.short_title(), text);
            }
        }
        for given in &bound.givens {
            let mut text = given_text(
                method.symbol(given.slot),
                &given.stated,
                given.load.as_ref(),
                given.reason.as_deref(),
            );
            if let Some(leg) = &given.leg {
                text = Prose::text(format!("On leg {},", leg.text)).then(" ", &text);
            }
            self.add(NoticeKind::Override, &bound.short_title(), text);
        }
    }

    /// Adds what a method's steps came upon. Only a load that meets a step anew is run again.
    fn add_noticed_steps(
        &mut self,
        results: &'w MethodResults,
        states: &WallStates,
        wall_slots: &BTreeSet<Slot>,
    ) {
        let bound = &results.bound;
        let mut seen = HashSet::new();
        for (load, outcome) in states.wall.loads.iter().zip(&results.outcomes) {
            if outcome.noticed.iter().all(|step| seen.contains(step)) {
                continue;
            }
            let run = Run::new(bound, states.under(load), load);
            let writer = StepWriter::new(&run, self.system);
            for noticed in noticed_events(&run) {
                if !seen.insert(noticed.step) {
                    continue;
                }
                // What is derived from every load matters only to a method that reads it.
                let defined = noticed.event.step.defines();
                let is_read = defined
                    .iter()
                    .any(|slot| wall_slots.contains(slot) || bound.method.reported.contains(slot));
                if noticed.step.is_derivation && !is_read {
                    continue;
                }
                let kind = match noticed.notice {
                    StepNotice::OutOfRange => NoticeKind::OutOfRange,
                    StepNotice::Departure => NoticeKind::Departure,
                    StepNotice::Default => NoticeKind::Default,
                };
                let mut text = step_text(&writer, noticed.event);
                if let (NoticeKind::OutOfRange, Some(leg)) = (kind, &bound.leg) {
                    text = text.then(" ", &Prose::text(format!("(leg {leg})")));
                }
                self.add(kind, &bound.short_title(), text);
            }
        }
    }

    /// A backbone that runs backwards is out of range, though it breaks no `applies`.
    fn add_backwards_backbone(&mut self, results: &'w MethodResults) {
        let bound = &results.bound;
        for outcome in &results.outcomes {
            if let Some(note @ Note::BackboneRunsBackwards { .. }) = outcome.broken_limit() {
                let text = note_prose(note, bound);
                self.add(NoticeKind::OutOfRange, &bound.short_title(), text);
                return;
            }
        }
    }

    fn add_refused_core(&mut self, results: &'w MethodResults) {
        if let Some(note @ Note::Obstacle(Obstacle::Core)) = results.worst().cause() {
            let text = note_prose(note, &results.bound);
            self.add(NoticeKind::OutOfRange, &results.bound.short_title(), text);
        }
    }

    /// A study runs a method many ways, so all of that method's departures count.
    fn add_studied_method(&mut self, study: &Study, call: &'w Call, method: &'w Method) {
        let name = call.label.as_deref().unwrap_or(&method.short_title);
        for option in &method.options {
            let symbol = method.symbol(option.slot);
            let mut stated = call.options.iter().chain(&self.wall.options);
            let is_stated = stated.any(|stated| stated.name.text == symbol.name);
            if !is_stated && let Some(OptionDefault::Fixed { stated, .. }) = &option.default {
                self.add(
                    NoticeKind::Default,
                    name,
                    default_option_text(symbol, stated),
                );
            }
        }
        for given in &call.given {
            if let Some(slot) = method.names.get(&given.symbol.text)
                && let Ok(stated) = method.symbol(*slot).read(&given.value)
            {
                let text = given_text(
                    method.symbol(*slot),
                    &stated,
                    given.load.as_ref(),
                    given.reason.as_deref(),
                );
                self.add(NoticeKind::Override, name, text);
            }
        }
        method.walk(&mut |step| {
            if let Action::Note(NoteKind::Departure) = step.action {
                self.add(NoticeKind::Departure, name, step.about.clone());
            }
        });
        if study.leaves_range(call) {
            let text = format!("In the study “{}”, which says where", study_title(study));
            self.add(NoticeKind::OutOfRange, name, Prose::text(text));
        }
    }

    /// Adds the wall's unstated inputs that the symbols in `used` rest on.
    fn add_default_inputs(&mut self, wall: &Wall, used: &BTreeSet<Slot>) {
        for line in Worksheet::of_wall(wall, End::Start, used, self.system).lines {
            let Line::Step(step) = line else { continue };
            let defines_input = step
                .defines
                .iter()
                .any(|symbol| matches!(base().symbols[symbol.slot.0].role, Role::Input(_)));
            if step.is_default && defines_input {
                let value = Prose::math(step.equations[0].ends().without_bold());
                self.add(NoticeKind::Default, "", step.about.then(": ", &value));
            }
        }
    }
}

/// A step's description, with its case's, and with its condition if it limits the method's range.
fn step_text(writer: &StepWriter, event: &Event) -> Prose {
    let step = event.step;
    let text = match event.result {
        StepResult::Computed(case) => writer.fill(&step.about.then("; ", &case.about)),
        _ => writer.fill(&step.about),
    };
    let Action::Applies(condition) = &step.action else {
        return text;
    };
    let typesetter = Typesetter::new(writer.run.method(), writer.printer.system);
    let condition = Prose::math(typesetter.inline(condition));
    text.then(": it needs ", &condition)
}

fn default_option_text(symbol: &Symbol, value: &Stated) -> Prose {
    Prose::text("Option:").then(" ", &value_phrase(symbol, value))
}

fn given_text(
    symbol: &Symbol,
    value: &Stated,
    load: Option<&Located>,
    reason: Option<&str>,
) -> Prose {
    let under = match load {
        Some(load) => format!(" under {}", load.text),
        None => String::new(),
    };
    let reason = reason.unwrap_or("no reason is stated");
    let rest = format!("{under}: {reason} ({})", value.origin);
    value_phrase(symbol, value).then("", &Prose::text(rest))
}
