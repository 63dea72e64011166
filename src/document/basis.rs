//! The basis of a report: how to read it, what was imported, and where each method comes from.

use indexmap::IndexMap;

use super::builder::ChapterBuilder;
use super::combinations::combinations;
use super::note_title::NoteTitle;
use super::rich_text::{Inline, RichText, TextStyle};
use super::tree::Block;
use crate::methods::{Method, OwnMethod, accuracy_statements};
use crate::results::Evaluation;

pub fn basis(pages: &mut ChapterBuilder, evaluation: &Evaluation, walls: &[usize]) {
    pages.text(
        "Only the checks shown are made, and each wall’s coverage says what they leave out. Inputs are echoed as \
         typed and results are shown to four significant figures, but every step and check uses unrounded values. Where a \
         value is capped, the one that governs is underlined. A \
         reference of “Ours” or “Ruling” marks a choice that the source does not make. Axial loads are shown as \
         positive in compression.",
    );
    for import in &evaluation.workbook.import_summaries {
        let text = format!("{import}. {}", import.notes.join(" "));
        pages.note(NoteTitle::Table, RichText::text(&text));
    }
    if let Some(stated) = &evaluation.workbook.combinations {
        combinations(pages, stated);
    }
    let shared = shared_basis(evaluation, walls);
    if let Some(basis) = &shared {
        pages.note(NoteTitle::SharedBasis, RichText::text(basis));
    }
    for method in evaluation.definitions(walls) {
        let mut title = RichText::text(&method.title);
        if method.title != method.id {
            title.append(RichText::message(&format!(" (`{}`)", method.id)));
        }
        pages.push(Block::Heading { body: title });
        if method.is_built_in {
            provenance_in_brief(pages, method, shared.as_deref());
        } else {
            provenance(pages, method, NoteTitle::NotCovered);
        }
    }
}

/// The kind and basis that most of the report's built-in methods share, if more than one does.
fn shared_basis(evaluation: &Evaluation, walls: &[usize]) -> Option<String> {
    let mut counts: IndexMap<String, usize> = IndexMap::new();
    for method in evaluation.definitions(walls) {
        if method.is_built_in {
            *counts.entry(stated_basis(method)).or_default() += 1;
        }
    }
    let (basis, count) = counts.into_iter().max_by_key(|(_, count)| *count)?;
    (count > 1).then_some(basis)
}

/// What a method is for, where it comes from, and, under the title `limits`, what it leaves out.
pub fn provenance(pages: &mut ChapterBuilder, method: &Method, limits: NoteTitle) {
    if !method.purpose.is_empty() {
        pages.lead(RichText::prose(&method.purpose));
    }
    let (source, basis) = match OwnMethod::of(method) {
        Some(own) => (claimed_source(method), claimed_basis(method, &own)),
        None => (method.source.clone(), stated_basis(method)),
    };
    pages.note(NoteTitle::Source, RichText::text(&source));
    pages.note(NoteTitle::Basis, RichText::text(&basis));
    pages.note(limits, RichText::prose(&method.not_covered));
    accuracy(pages, method);
}

/// The same in one paragraph, for a built-in method. Its basis is left out if it is the `shared` one.
fn provenance_in_brief(pages: &mut ChapterBuilder, method: &Method, shared: Option<&str>) {
    let mut parts = vec![RichText::prose(&method.purpose)];
    let source = RichText::text(&format!("{}.", method.source.trim_end_matches('.')));
    let limits = RichText::prose(&method.not_covered);
    let basis = Some(stated_basis(method)).filter(|basis| Some(basis.as_str()) != shared);
    let basis = RichText::text(&basis.unwrap_or_default());
    // Another of the wall's methods may well cover what this one leaves out.
    for (title, body) in [
        (NoteTitle::Source, source),
        (NoteTitle::Basis, basis),
        (NoteTitle::Limits, limits),
    ] {
        if !body.is_empty() {
            let mut name = RichText::default();
            name.push(Inline::Styled(
                TextStyle::Emphasis,
                RichText::text(&format!("{}:", title.text())),
            ));
            parts.extend([name, body]);
        }
    }
    pages.text(RichText::join(parts, " "));
    accuracy(pages, method);
}

/// How well a research model predicts tests.
pub fn accuracy(pages: &mut ChapterBuilder, method: &Method) {
    for statement in accuracy_statements(method) {
        pages.note(NoteTitle::Accuracy, RichText::text(&statement));
    }
}

/// The kind and basis of a method, such as "Design code. Code text."
fn stated_basis(method: &Method) -> String {
    match method.basis {
        Some(basis) => format!("{}. {}.", method.kind.describe(), basis.describe()),
        None => format!("{}.", method.kind.describe()),
    }
}

fn claimed_source(method: &Method) -> String {
    if method.source.is_empty() {
        String::new()
    } else {
        format!("As the author states it: {}", method.source)
    }
}

/// The kind and basis of an own method are the author's word alone.
fn claimed_basis(method: &Method, own: &OwnMethod) -> String {
    let noun = own.noun();
    let namesake = if own.has_built_in_id {
        format!(", and not the built-in {noun} of this id")
    } else {
        String::new()
    };
    format!(
        "The author’s own {noun}, defined in this workbook{namesake}. wallbook has not checked it against any \
         source. The author describes it as: “{}”",
        stated_basis(method)
    )
}
