//! Why a suite runs some methods on a wall and not others.

use super::builder::ChapterBuilder;
use super::method::{new_options, stated_values};
use super::note_title::NoteTitle;
use super::repeats::PrintedSteps;
use super::rich_text::{Inline, RichText, TextStyle};
use super::step_trace::StepSubject;
use super::worksheet::{Line, Worksheet};
use crate::engine::{Run, SuiteDecisions, WallStates};
use crate::formula::Expr;
use crate::formula::typeset::Prose;
use crate::methods::Suite;
use crate::methods::binding::BoundMethod;
use crate::model::{Load, Wall};
use crate::quantity::System;
use crate::results::WallResults;
use crate::wording::{Printer, facts_prose, marked_title, missing_clause};

/// A suite on one wall, with its own steps worked under the wall's first factored load.
pub struct WorkedSuite<'w> {
    suite: &'w Suite,
    head: &'w BoundMethod,
    wall: &'w Wall,
    results: &'w WallResults,
    load: usize,
    pub sheet: Worksheet,
}

impl<'w> WorkedSuite<'w> {
    /// Those of a wall's suites that have a choice to explain, or steps to show.
    pub fn all(wall: &'w Wall, results: &'w WallResults, system: System) -> Vec<Self> {
        let load = wall.first_factored_load();
        let mut all = Vec::new();
        for (suite, head) in results.suites.iter().flat_map(|one| one.each_suite()) {
            let has_choice = suite.run.iter().any(|entry| entry.when.is_some());
            if !has_choice && suite.head.steps.is_empty() {
                continue;
            }
            let mut sheet = Worksheet::of_method_briefly(head, wall, &wall.loads[load], system);
            // A suite's parts come from its methods, whose sections hold their remarks.
            sheet.lines.retain(|line| matches!(line, Line::Step(_)));
            all.push(Self {
                suite,
                head,
                wall,
                results,
                load,
                sheet,
            });
        }
        all
    }

    pub fn load(&self) -> &'w Load {
        &self.wall.loads[self.load]
    }

    pub fn section(&self, pages: &mut ChapterBuilder, printed: &mut PrintedSteps) {
        pages.section(&format!("Choice of methods, {}", marked_title(self.head)));
        pages.write_as([&self.head.method]);
        let introduction = self.introduction(pages);
        pages.lead(introduction);
        pages.record_inputs(&self.sheet);
        let mut heads = self.results.suite_heads();
        let place = heads.position(|head| std::ptr::eq(head, self.head));
        let load = self.load;
        pages.subject = place.map(|place| StepSubject::Suite { place, load });
        printed.print_plainly(pages, &self.sheet);
        let choices = self.choices(pages.system);
        pages.note(NoteTitle::Run, run_in(&choices.run));
        pages.note(NoteTitle::NotRun, run_in(&choices.ruled_out));
    }

    fn introduction(&self, pages: &mut ChapterBuilder) -> RichText {
        let mut sentences = Vec::new();
        if let Some(name) = self.load().name()
            && !self.sheet.lines.is_empty()
        {
            let opening = format!(
                "The conditions are tried under every factored load. Load {name} is worked"
            );
            let mut sentence = RichText::join(
                [
                    RichText::text(&opening),
                    stated_values(self.load(), &self.head.method, pages.system),
                ],
                ": ",
            );
            sentence.push_text(".");
            sentences.push(sentence);
        }
        if !self.head.options.is_empty() {
            sentences.push(new_options(pages, self.head));
        }
        RichText::join(sentences, " ")
    }

    fn choices(&self, system: System) -> Choices {
        let states = WallStates::new(self.wall);
        let decisions = SuiteDecisions::new(self.suite, self.head, &states, &mut Vec::new());
        let loads = self.wall.loads.iter();
        let runs: Vec<Run> = loads
            .map(|load| Run::new(self.head, states.under(load), load))
            .collect();
        let mut choices = Choices::default();
        for (entry, picked_under) in self.suite.run.iter().zip(decisions.picked_under) {
            let Some(when) = &entry.when else {
                continue;
            };
            let run = &runs[picked_under.unwrap_or(self.load)];
            let name = run.load.name().unwrap_or_default();
            let under = match picked_under {
                _ if is_same_in_all(when, &runs) => String::new(),
                Some(_) => format!(" (under {name})"),
                None => format!(" (under every factored load; {name} shown)"),
            };
            let mut why = reason(when, run, system).then("", &Prose::text(under));
            let list = if picked_under.is_some() {
                &mut choices.run
            } else if self.is_run_on_wall(&entry.target.head().id) {
                let opening = "the wall or another suite asks for it, though here";
                why = Prose::text(opening).then(" ", &why);
                &mut choices.run
            } else {
                &mut choices.ruled_out
            };
            let title = entry.target.head().title.clone();
            match list.iter_mut().find(|choice| choice.why == why) {
                Some(choice) => choice.titles.push(title),
                None => list.push(Choice {
                    titles: vec![title],
                    why,
                }),
            }
        }
        choices
    }

    fn is_run_on_wall(&self, method: &str) -> bool {
        let mut all = self.results.methods();
        all.any(|one| one.bound.method.id == method)
    }
}

/// The methods that depend on the wall. One is run unless every factored load rules it out.
#[derive(Default)]
struct Choices {
    run: Vec<Choice>,
    ruled_out: Vec<Choice>,
}

/// Methods that are run, or are not, for one reason.
struct Choice {
    titles: Vec<String>,
    why: Prose,
}

/// The choices as one paragraph.
fn run_in(choices: &[Choice]) -> RichText {
    let mut sentences = Vec::new();
    for choice in choices {
        let mut sentence = RichText::text("•\u{a0}");
        let titles = RichText::text(&choice.titles.join("; "));
        sentence.push(Inline::Styled(TextStyle::Emphasis, titles));
        sentence.push_text(": ");
        sentence.append(RichText::prose(&choice.why));
        sentence.push_text(".");
        sentences.push(sentence);
    }
    RichText::join(sentences, " ")
}

/// Whether no load changes anything that a condition reads.
fn is_same_in_all(when: &Expr, runs: &[Run]) -> bool {
    let slots = when.slots();
    runs.iter().all(|run| {
        let mut slots = slots.iter();
        slots.all(|slot| run.cells[slot.0] == runs[0].cells[slot.0])
    })
}

fn reason(when: &Expr, run: &Run, system: System) -> Prose {
    if !run.bound.conflicts.is_empty() {
        return Prose::text("the wall’s entries differ on an option");
    }
    if let Err(missing) = when.holds(run) {
        let opening = Prose::text("it cannot be ruled out, as");
        return opening.then(" ", &missing_clause(run, missing));
    }
    facts_prose(Printer::new(run, system).typesetter().facts(when))
}
