//! Fills a chapter with numbered steps, figures and tables.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::sync::Arc;

use super::figures::{self, Drawing};
use super::grid::Grid;
use super::markdown::{parse_markdown, parse_notes};
use super::notations::Notations;
use super::note_title::NoteTitle;
use super::pictures::PictureFile;
use super::plan_figures::axis_figure;
use super::rich_text::{NotePicture, RichText};
use super::shown_formulas::ShownFormulas;
use super::step_trace::{StepSubject, TracedItem};
use super::steps::{
    PublishedValue, RepeatBlock, StepBlock, StepForm, StepNumber, SymbolCitation, VerdictBlock,
};
use super::tree::{Audience, Block, Chapter, ChapterSection, Document, FigureBlock, TableBlock};
use super::worksheet::{Line, Verdict, WorkedStep, Worksheet};
use crate::formula::Slot;
use crate::formula::typeset::Prose;
use crate::methods::{Method, NoteKind};
use crate::model::Comment;
use crate::quantity::System;
use crate::source::{Files, Located, Problems};

/// A chapter as it is being written, with the counts that number its steps, figures and tables.
pub struct ChapterBuilder {
    pub chapter: Chapter,
    pub system: System,
    /// The codes whose symbols replace the general ones in what is added.
    pub(super) notations: Notations,
    /// Where each symbol that has been printed can be found.
    pub(super) printed_symbols: HashMap<Slot, Arc<SymbolCitation>>,
    /// The number of the step that sums each combined load, by the load's name.
    pub(super) summed_loads: HashMap<String, String>,
    /// Whether the chapter has a table with every force of every load.
    pub(super) has_table_of_loads: bool,
    /// The value with which each option was last listed, by its name.
    pub(super) listed_options: HashMap<String, String>,
    /// The forces that a section has already opened with, as text.
    pub(super) stated_forces: HashSet<String>,
    /// The first step to show each long formula in symbols.
    formulas: ShownFormulas,
    /// What the steps that come next are worked for.
    pub(super) subject: Option<StepSubject>,
    /// The faults of the pictures that its texts name.
    pub(super) problems: Problems,
    assets: BTreeMap<String, Arc<[u8]>>,
    steps_in_section: usize,
    open_citation: Option<OpenCitation>,
    /// Whether what is added is only for comparison with tests.
    is_comparing: bool,
    figures: usize,
    tables: usize,
}

/// A citation that later repeats may join.
struct OpenCitation {
    /// Its place among the section's blocks.
    block: usize,
    /// How many of the section's steps come before it.
    steps_before: usize,
}

impl ChapterBuilder {
    pub fn new(number: usize, title: &str, system: System) -> Self {
        Self {
            chapter: Chapter {
                number: number.to_string(),
                title: title.into(),
                ..Chapter::default()
            },
            system,
            notations: Notations::default(),
            printed_symbols: HashMap::new(),
            summed_loads: HashMap::new(),
            has_table_of_loads: false,
            listed_options: HashMap::new(),
            stated_forces: HashSet::new(),
            formulas: ShownFormulas::default(),
            subject: None,
            problems: Problems::default(),
            assets: BTreeMap::new(),
            steps_in_section: 0,
            open_citation: None,
            is_comparing: false,
            figures: 0,
            tables: 0,
        }
    }

    /// Hands the chapter's figures to the document.
    pub fn finish(self, document: &mut Document) -> Chapter {
        document.assets.extend(self.assets);
        self.chapter
    }

    /// Has the tables, steps and figures that follow use the symbols of these methods' codes.
    pub fn write_as<'m>(&mut self, methods: impl IntoIterator<Item = &'m Arc<Method>>) {
        self.notations = Notations::of(methods);
    }

    /// Starts a section, which takes all that is added from now on.
    pub fn section(&mut self, title: &str) -> &mut ChapterSection {
        let count = self.chapter.sections.len() + 1;
        self.steps_in_section = 0;
        self.open_citation = None;
        self.chapter.sections.push_mut(ChapterSection {
            number: format!("{}.{count}", self.chapter.number),
            title: title.into(),
            ..ChapterSection::default()
        })
    }

    fn blocks(&mut self) -> &mut Vec<Block> {
        match self.chapter.sections.last_mut() {
            Some(section) => &mut section.blocks,
            None => &mut self.chapter.blocks,
        }
    }

    pub fn push(&mut self, block: Block) {
        self.blocks().push(block);
    }

    /// Adds text, unless it is empty.
    pub fn text(&mut self, body: impl Into<RichText>) {
        let body = body.into();
        if !body.is_empty() {
            self.push(Block::Text {
                body,
                keeps_with_next: false,
            });
        }
    }

    /// Adds text that stays with what follows it.
    pub fn lead(&mut self, body: impl Into<RichText>) {
        self.push(Block::Text {
            body: body.into(),
            keeps_with_next: true,
        });
    }

    /// Adds a note, unless it is empty.
    pub fn note(&mut self, title: NoteTitle, body: impl Into<RichText>) {
        let body = body.into();
        if !body.is_empty() {
            self.push(Block::Note { title, body });
        }
    }

    pub fn warning(&mut self, title: NoteTitle, body: impl Into<RichText>) {
        let body = body.into();
        self.push(Block::Warning { title, body });
    }

    /// Adds the notes that a table's rows cite by number.
    pub fn numbered_notes(&mut self, notes: &[Prose]) {
        for (index, note) in notes.iter().enumerate() {
            let numbered = Prose::text(format!("{}.", index + 1)).then(" ", note);
            self.note(NoteTitle::Footnote, RichText::prose(&numbered));
        }
    }

    pub(super) fn comment(&mut self, comment: &Comment) {
        let response = comment.response.as_deref().unwrap_or("");
        self.push(Block::Comment {
            by: comment.by.clone(),
            text: RichText::prose(&Prose::parse(&comment.text)),
            response: RichText::prose(&Prose::parse(response)),
            is_open: comment.is_open,
        });
    }

    /// Reads a workbook's Markdown, and takes its pictures into the chapter.
    pub fn markdown(&mut self, text: &Located, files: &Files) -> RichText {
        parse_notes(&text.text, &mut |typed| {
            let read = PictureFile::read(typed, files);
            let read = read.map_err(|problem| problem.or_at(&text.origin.of_part(typed)));
            let file = self.problems.keep(read)?;
            Some(self.add_picture(file))
        })
    }

    fn add_picture(&mut self, file: PictureFile) -> NotePicture {
        let number = self.next_figure_number();
        let path = format!("figures/{number}.{}", file.ending);
        self.assets.insert(path.clone(), file.bytes);
        NotePicture {
            path,
            height_in_mm: file.height_in_mm,
            number,
            serial: 0,
            caption: RichText::default(),
        }
    }

    fn next_figure_number(&mut self) -> String {
        self.figures += 1;
        format!("{}.{}", self.chapter.number, self.figures)
    }

    /// Adds a table, unless it has no columns.
    pub fn table(&mut self, grid: Grid) {
        self.table_for(Audience::All, grid);
    }

    /// A table for one audience only must have no caption, so that the numbering is the same for all.
    pub(super) fn table_for(&mut self, audience: Audience, mut grid: Grid) {
        if grid.columns.is_empty() {
            return;
        }
        self.notations.apply_to_grid(&mut grid);
        let mut number = String::new();
        if !grid.caption.is_empty() {
            self.tables += 1;
            number = format!("{}.{}", self.chapter.number, self.tables);
        }
        self.push(Block::Table(TableBlock {
            number,
            serial: 0,
            audience,
            grid,
        }));
    }

    pub(super) fn figure(&mut self, drawing: Drawing, caption: RichText) {
        let number = self.next_figure_number();
        let path = format!("figures/{number}.svg");
        self.assets
            .insert(path.clone(), drawing.svg.into_bytes().into());
        self.push(Block::Figure(FigureBlock {
            number,
            serial: 0,
            caption,
            path,
            width_in_points: drawing.width_in_points,
            height_in_points: drawing.height_in_points,
        }));
    }

    /// Adds one line of a worksheet or a study.
    pub fn line(&mut self, line: &Line) {
        match line {
            Line::Heading(title) => self.push(Block::Heading {
                body: RichText::prose(title),
            }),
            Line::Text(text) => self.text(parse_markdown(text, &mut |_| None)),
            Line::Note(kind, text) => self.push(Block::Note {
                title: match kind {
                    NoteKind::Departure => NoteTitle::Departure,
                    NoteKind::Note => NoteTitle::Note,
                },
                body: RichText::prose(text),
            }),
            Line::Footnote(text) => self.push(Block::Note {
                title: NoteTitle::Footnote,
                body: RichText::prose(text),
            }),
            Line::Step(step) => self.step(step, Vec::new()),
            Line::Verdict(verdict) => self.verdict(verdict),
            Line::Plot(plot) => {
                let mut plot = plot.clone();
                let series = plot.series.iter_mut().map(|series| &mut series.label);
                for label in series.chain([&mut plot.caption, &mut plot.x.label, &mut plot.y.label])
                {
                    *label = self.notations.prose(label);
                }
                let chart = figures::chart(&plot, self.system);
                self.figure(chart, RichText::prose(&plot.caption));
            }
            Line::NeutralAxis(core, axis) => {
                let figure = axis_figure(core, axis, self.system);
                self.figure(figure.drawing, figure.caption);
            }
            Line::Table(table) => self.table(Grid::of(table, self.system).without_empty_columns()),
        }
    }

    /// Makes what `fill` adds one group, under a condition.
    pub fn group(&mut self, head: RichText, reference: &str, fill: impl FnOnce(&mut Self)) {
        let start = self.blocks().len();
        fill(self);
        let blocks = self.blocks().split_off(start);
        if !blocks.is_empty() {
            self.push(Block::Group {
                head,
                reference: reference.into(),
                blocks,
            });
        }
    }

    /// Adds a numbered step in symbols, and returns its number.
    pub fn formula(&mut self, step: &WorkedStep) -> String {
        let number = self.next_step_number();
        let block = StepBlock::new(number.clone(), step, StepForm::InSymbols);
        self.push(Block::Step(Box::new(block)));
        number
    }

    pub(super) fn step(&mut self, step: &WorkedStep, published: Vec<PublishedValue>) {
        let step = &*self.notations.step(step);
        let mut block = StepBlock::new(self.next_step_number(), step, StepForm::Worked);
        block.formula_from = self.formulas.shown_in(step);
        if !self.is_comparing {
            self.formulas.record(step, self.last_step_number());
        }
        block.published = published;
        block.uses = self.uses(&step.uses);
        block.trace = self
            .subject
            .map(|subject| subject.with(TracedItem::of_step(step)));
        self.record_symbols(step, &block.number);
        self.push(Block::Step(Box::new(block)));
    }

    /// Records that what `step` defines is worked in the step with this number.
    pub(super) fn record_symbols(&mut self, step: &WorkedStep, number: &str) {
        for symbol in &step.defines {
            let found = SymbolCitation {
                symbol: symbol.math.clone(),
                target: number.into(),
                origin: None,
            };
            self.printed_symbols.insert(symbol.slot, Arc::new(found));
        }
    }

    /// The citation to which an earlier step is to be added. It is a new one if the last comes before that step.
    pub(super) fn citation_of(&mut self, cited: &StepNumber) -> &mut RepeatBlock {
        let here = self.last_step_number();
        let open = self.open_citation.as_ref();
        let open =
            open.filter(|open| cited.section != here.section || cited.place <= open.steps_before);
        let block = match open {
            Some(open) => open.block,
            None => {
                let follows_citation = matches!(self.blocks().last(), Some(Block::Repeat(_)));
                if !follows_citation || self.is_comparing {
                    self.push(Block::Repeat(RepeatBlock::default()));
                }
                self.open_last_citation()
            }
        };
        match &mut self.blocks()[block] {
            Block::Repeat(repeat) => repeat,
            _ => unreachable!("an open citation is a repeat"),
        }
    }

    /// Starts a citation that opens with a heading.
    pub(super) fn start_citation(&mut self, heading: RichText) {
        self.push(Block::Repeat(RepeatBlock {
            heading,
            ..RepeatBlock::default()
        }));
        self.open_last_citation();
    }

    /// Lets later repeats join the last block, and returns its place.
    fn open_last_citation(&mut self) -> usize {
        let block = self.blocks().len() - 1;
        self.open_citation = Some(OpenCitation {
            block,
            steps_before: self.steps_in_section,
        });
        block
    }

    /// Makes the next repeat start a citation of its own.
    pub(super) fn close_citation(&mut self) {
        self.open_citation = None;
    }

    /// What is added from here to `end_comparison` is only for comparison with tests.
    pub(super) fn start_comparison(&mut self) {
        self.is_comparing = true;
        self.close_citation();
        if let Some(section) = self.chapter.sections.last_mut() {
            section.comparison.start = section.blocks.len();
        }
    }

    pub(super) fn end_comparison(&mut self) {
        self.is_comparing = false;
        if let Some(section) = self.chapter.sections.last_mut() {
            section.comparison.end = section.blocks.len();
        }
    }

    pub(super) fn verdict(&mut self, verdict: &Verdict) {
        let mut block = VerdictBlock::new(self.next_step_number(), verdict);
        block.uses = self.uses(&verdict.uses);
        block.trace = self
            .subject
            .map(|subject| subject.with(TracedItem::of_verdict(verdict)));
        self.push(Block::Verdict(Box::new(block)));
    }

    /// Records where a sheet's typed inputs are, for the steps that cite them.
    pub(super) fn record_inputs(&mut self, sheet: &Worksheet) {
        for input in &sheet.inputs {
            let found = SymbolCitation {
                symbol: self.notations.math(&input.symbol.math),
                target: format!("{}.1", self.chapter.number),
                origin: Some(input.origin.clone()),
            };
            self.printed_symbols
                .insert(input.symbol.slot, Arc::new(found));
        }
    }

    fn next_step_number(&mut self) -> String {
        self.steps_in_section += 1;
        self.last_step_number().to_string()
    }

    pub(super) fn last_step_number(&self) -> StepNumber {
        let parent = match self.chapter.sections.last() {
            Some(section) => &section.number,
            None => &self.chapter.number,
        };
        StepNumber {
            section: parent.clone(),
            place: self.steps_in_section,
        }
    }

    /// Where each of these symbols was printed. Two that look alike are cited once.
    fn uses(&self, slots: &[Slot]) -> Vec<Arc<SymbolCitation>> {
        let mut uses: Vec<Arc<SymbolCitation>> = Vec::new();
        for slot in slots {
            if let Some(found) = self.printed_symbols.get(slot)
                && uses.iter().all(|other| other.symbol != found.symbol)
            {
                uses.push(found.clone());
            }
        }
        uses
    }
}
