//! Says why a topic of a wall's coverage has its state.

use super::notes::note_prose;
use super::obstacle::uncarried_text;
use super::own::marked_short_title;
use crate::engine::MethodResults;
use crate::engine::coverage::{
    Finding, MadeChecks, NoNeed, NotePlace, Shortfall, TopicCoverage, TopicState,
};
use crate::formula::typeset::Prose;
use crate::model::{Demand, Demands, Wall};
use crate::quantity::{Compliance, utilisation_text};

/// Words the coverage of one wall.
pub struct CoverageWriter<'w> {
    pub wall: &'w Wall,
    /// All of the wall's results, in their order.
    pub results: Vec<&'w MethodResults>,
}

impl CoverageWriter<'_> {
    /// The grounds for a topic's state, and anything of it that another suite leaves outside its scope.
    pub fn why(&self, topic: &TopicCoverage) -> Prose {
        let mut sentences: Vec<Prose> = Vec::new();
        if topic.state() == TopicState::Checked {
            sentences.extend(topic.governing().map(|made| self.governing_check(made)));
        }
        for finding in &topic.findings {
            let sentence = match finding {
                Finding::Checked(_) => continue,
                Finding::OutsideScope(why) if topic.state() != TopicState::OutsideScope => {
                    Prose::text("Partly outside the scope:").then(" ", &suite_prose(why))
                }
                _ if finding.state() != topic.state() => continue,
                Finding::OutsideScope(why) => suite_prose(why),
                Finding::Waived(reason) => Prose::text(reason),
                Finding::NotNeeded(no_need) => no_need_prose(no_need),
                Finding::NotChecked(shortfall) => self.shortfall(*shortfall),
            };
            if sentences
                .iter()
                .all(|said| said.plain() != sentence.plain())
            {
                sentences.push(sentence);
            }
        }
        if let Some(Shortfall::Unread { .. } | Shortfall::NoCheckReached) = topic.shortfall()
            && let Some(advice) = &topic.advice
        {
            sentences.push(suite_prose(advice));
        }
        let mut why = Prose::default();
        for sentence in &sentences {
            why = why.then(" ", &with_full_stop(sentence));
        }
        why
    }

    fn governing_check(&self, made: &MadeChecks) -> Prose {
        let bound = &self.results[made.governing_in].bound;
        let label = &bound.method.checks[made.governing.label];
        let name = if label.about.is_empty() {
            &label.id
        } else {
            &label.about
        };
        let leg = match &bound.leg {
            Some(leg) => format!(" in leg {leg}"),
            None => String::new(),
        };
        let (verdict, compliance) = if made.fails() {
            ("fails", Compliance::NotMet)
        } else {
            ("holds", Compliance::Met)
        };
        let mut text = format!("{name}{leg}: {verdict}");
        if let Some(ratio) = made.governing.utilisation {
            text += &format!(", at {}", utilisation_text(ratio, compliance));
        }
        Prose::text(text)
    }

    fn shortfall(&self, shortfall: Shortfall) -> Prose {
        match shortfall {
            Shortfall::NoFactoredLoad => Prose::text("The wall has no factored load"),
            Shortfall::OutOfRange(at) | Shortfall::Stopped(at) | Shortfall::NotDone(at) => {
                self.note(at)
            }
            Shortfall::Uncarried(uncarried) => Prose::text(uncarried_text(uncarried)),
            Shortfall::Unread { demand, load } => Prose::text(format!(
                "Load {} has {}, which no check reads",
                self.wall.loads[load].name().unwrap_or_default(),
                force_phrase(demand)
            )),
            Shortfall::NoCheckReached => Prose::text("None of its checks was made on this wall"),
            Shortfall::NoSuite => {
                Prose::text("The wall runs no suite, so only the chosen checks were made")
            }
        }
    }

    fn note(&self, at: NotePlace) -> Prose {
        let results = self.results[at.results];
        let note = &results.outcomes[at.load].notes[at.note];
        let source = Prose::text(format!("Method: {}", marked_short_title(&results.bound)));
        with_full_stop(&note_prose(note, &results.bound)).then(" ", &source)
    }
}

fn suite_prose(text: &str) -> Prose {
    Prose::with_code(text, Prose::parse)
}

fn no_need_prose(no_need: &NoNeed) -> Prose {
    match no_need {
        NoNeed::ByRule(why) => why.clone(),
        NoNeed::NoForce(demands) => Prose::text(no_force_text(*demands)),
        NoNeed::SmallTorsion => Prose::text(
            "The torsion about the point where the legs meet is below the threshold of ACI 318-19 §22.7.1.1",
        ),
    }
}

fn no_force_text(demands: Demands) -> String {
    let forces: Vec<_> = demands.iter().map(force_phrase).collect();
    format!("No factored load has {}", forces.join(" or "))
}

fn force_phrase(demand: Demand) -> &'static str {
    match demand {
        Demand::Axial => "an axial force",
        Demand::Moment => "a moment",
        Demand::MinorMoment => "a minor moment",
        Demand::Shear => "a shear",
        Demand::MinorShear => "a minor shear",
        Demand::Torsion => "a torsion",
    }
}

fn with_full_stop(sentence: &Prose) -> Prose {
    if sentence.plain().ends_with(['.', '!', '?', '。']) {
        sentence.clone()
    } else {
        sentence.then("", &Prose::text("."))
    }
}
