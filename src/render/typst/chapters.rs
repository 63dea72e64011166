//! The document's tree into the variables of a template.

use rayon::prelude::*;

use super::chapter_end::hold_together;
use super::markup::Markup;
use super::regions::Regions;
use super::sheet::fitted_sheet;
use super::variables::{
    BlockFields, ChapterFields, SectionFields, TemplateBlock, Variables, WarningFields,
};
use super::{steps, tables};
use crate::document::{Block, Chapter, Document, NoteTitle};
use crate::model::Paper;

/// Takes the document, so that its far larger tree is freed before Typst needs the memory.
pub fn variables(document: Document) -> Variables {
    let mut warnings = Vec::new();
    for warning in &document.warnings {
        warnings.push(WarningFields {
            id: warning.kind,
            body: Markup::of(&warning.body),
        });
    }
    let walls = document.walls.into_par_iter();
    Variables {
        title: document.title,
        paper: match document.paper {
            Paper::A4 => "a4",
            Paper::Letter => "us-letter",
        },
        project: document.project,
        revision: document.revisions.last().cloned().unwrap_or_default(),
        revisions: document.revisions,
        workbook_logo: document.logo,
        notes: Markup::of(&document.notes),
        appendix_notes: document.notes.in_appendix().as_ref().map(Markup::of),
        status: document.status,
        tally: document.tally,
        coverage: document.coverage,
        wall_count: document.wall_count,
        warnings,
        own_methods: document.own_methods,
        summary: chapter(document.summary),
        basis: chapter(document.basis),
        walls: walls
            .map(|wall| wall_chapter(wall, document.paper, &mut Regions::none()))
            .collect(),
        chapters: document.chapters.into_par_iter().map(chapter).collect(),
        scorecard: document.scorecard.map(chapter),
        audit: document.audit.into_iter().map(chapter).collect(),
        assets: document.assets,
        fonts: document.fonts,
    }
}

pub fn wall_chapter(wall: Chapter, paper: Paper, regions: &mut Regions) -> ChapterFields {
    let mut sheet = fitted_sheet(&wall, paper);
    if let Some(sheet) = &mut sheet {
        let parts = wall.blocks[..wall.sheet.len()].iter();
        sheet.block_count = parts.map(tables::block_count).sum();
        regions.mark_sheet(sheet);
    }
    ChapterFields {
        sheet,
        ..marked_chapter(wall, regions)
    }
}

fn chapter(chapter: Chapter) -> ChapterFields {
    marked_chapter(chapter, &mut Regions::none())
}

fn marked_chapter(chapter: Chapter, regions: &mut Regions) -> ChapterFields {
    let opening = blocks(chapter.blocks, 0, regions);
    let mut sections = Vec::new();
    for mut section in chapter.sections {
        let after = section.blocks.split_off(section.comparison.end);
        let compared = section.blocks.split_off(section.comparison.start);
        let mut all = blocks(section.blocks, 0, regions);
        let from = all.len();
        all.extend(blocks(compared, 0, regions));
        let to = all.len();
        all.extend(blocks(after, 0, regions));
        sections.push(SectionFields {
            number: section.number,
            title: section.title,
            method: section.method,
            status: section.status,
            blocks: all,
            comparison: [from, to],
            held: 0,
        });
    }
    let mut fields = ChapterFields {
        number: chapter.number,
        title: chapter.title,
        id: chapter.id,
        status: chapter.status,
        blocks: opening,
        held: 0,
        sections,
        sheet: None,
    };
    hold_together(&mut fields);
    fields
}

/// `depth` counts the groups that the blocks are in.
fn blocks(blocks: Vec<Block>, depth: u8, regions: &mut Regions) -> Vec<TemplateBlock> {
    let fields = blocks
        .into_iter()
        .flat_map(|one| block(one, depth, regions));
    fields.map(TemplateBlock).collect()
}

/// A block becomes several if it is too tall or too wide for a page.
fn block(block: Block, depth: u8, regions: &mut Regions) -> Vec<BlockFields> {
    let fields = match block {
        Block::Step(step) => return steps::step(*step, depth, regions),
        Block::Verdict(verdict) => return steps::verdict(*verdict, regions),
        Block::Table(table) => return tables::table(table, regions),
        Block::Text {
            body,
            keeps_with_next,
        } => BlockFields::Text {
            body: Markup::of(&body),
            appendix_body: body.in_appendix().as_ref().map(Markup::of),
            keeps_with_next,
        },
        Block::Repeat(repeat) => BlockFields::Text {
            body: Markup::of(&repeat.sentence()),
            appendix_body: Some(Markup::of(&repeat.appendix_sentence())),
            keeps_with_next: false,
        },
        Block::Heading { body } => BlockFields::Heading {
            body: Markup::of(&body),
        },
        Block::Note { title, body } => BlockFields::Note {
            title: title.text(),
            body: Markup::of(&body),
            keeps_with_next_note: matches!(title, NoteTitle::Source | NoteTitle::Basis),
        },
        Block::Warning { title, body } => BlockFields::Warning {
            title: title.text(),
            body: Markup::of(&body),
        },
        Block::Comment {
            by,
            text,
            response,
            is_open,
        } => BlockFields::Comment {
            by,
            text: Markup::of(&text),
            response: Markup::of(&response),
            is_open,
        },
        Block::Code { lines } => BlockFields::Code { lines },
        Block::Group {
            head,
            reference,
            blocks: inner,
        } => BlockFields::Group {
            head: Markup::of(&head),
            reference,
            blocks: blocks(inner, depth + 1, regions),
        },
        Block::Figure(figure) => BlockFields::Figure {
            number: figure.number,
            serial: figure.serial,
            caption: Markup::of(&figure.caption),
            path: figure.path,
            width: figure.width_in_points,
        },
    };
    vec![fields]
}
