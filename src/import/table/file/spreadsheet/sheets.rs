//! A spreadsheet that is unpacked only for what the memo of its files does not hold.

use std::sync::Arc;

use super::book::{SheetTab, Spreadsheet};
use crate::import::table::file::grid::SheetGrid;
use crate::source::{Files, Memo, Problem};

/// The sheets of one XLSX or XLSM file.
pub struct Sheets<'f> {
    file: &'f str,
    bytes: &'f Arc<[u8]>,
    memo: Option<Arc<Memo>>,
    book: Option<Spreadsheet>,
}

impl<'f> Sheets<'f> {
    /// `None` if the bytes are not a spreadsheet's, whatever the file is called.
    pub fn of(file: &'f str, bytes: &'f Arc<[u8]>, files: &Files) -> Option<Self> {
        Spreadsheet::is_one(bytes).then(|| Self {
            file,
            bytes,
            memo: files.memo(),
            book: None,
        })
    }

    pub fn tabs(&mut self) -> Result<Vec<SheetTab>, Problem> {
        self.remembered("tabs".into(), |sheets| Ok(sheets.book()?.sheets()))
    }

    /// Enough of a sheet to find its headers.
    pub fn head(&mut self, name: &str, most_rows: usize) -> Result<Arc<SheetGrid>, Problem> {
        self.remembered(format!("{most_rows} rows of {name}"), |sheets| {
            sheets.book()?.head(name, most_rows).map(Arc::new)
        })
    }

    pub fn whole(&mut self, name: &str) -> Result<Arc<SheetGrid>, Problem> {
        self.remembered(format!("all of {name}"), |sheets| {
            sheets.book()?.whole(name).map(Arc::new)
        })
    }

    /// What `work` gives, which must follow from the file and `question` alone.
    pub fn remembered<T: Clone + Send + 'static>(
        &mut self,
        question: String,
        work: impl FnOnce(&mut Self) -> Result<T, Problem>,
    ) -> Result<T, Problem> {
        match self.memo.clone() {
            Some(memo) => memo.answer(self.file, self.bytes, question, || work(self)),
            None => work(self),
        }
    }

    fn book(&mut self) -> Result<&mut Spreadsheet, Problem> {
        let book = match self.book.take() {
            Some(book) => book,
            None => Spreadsheet::open(self.file, self.bytes)?,
        };
        Ok(self.book.insert(book))
    }
}
