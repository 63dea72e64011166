mod moved;
mod same_as_check;

use std::path::Path;
use std::sync::Arc;

use crate::source::{Contents, FileName, Files};

/// One of the example workbooks, with changes that are not saved.
struct Example {
    saved: Arc<Files>,
    name: FileName,
    changed: Contents,
}

impl Example {
    /// `path` starts from `workbooks/`.
    fn open(path: &str) -> Self {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("workbooks");
        let (saved, name) = Files::beside(&folder.join(path)).unwrap();
        Self {
            saved,
            name,
            changed: Contents::new(),
        }
    }

    fn files(&self) -> Arc<Files> {
        self.saved.with_changes(&self.changed)
    }

    fn text(&self, file: &str) -> String {
        let bytes = self.files().bytes(&FileName::new(file).unwrap()).unwrap();
        String::from_utf8(bytes.to_vec()).unwrap()
    }

    fn write(&mut self, file: &str, bytes: &[u8]) {
        self.changed
            .insert(FileName::new(file).unwrap(), bytes.into());
    }

    /// Replaces the first `old` in a file.
    fn edit_file(&mut self, file: &str, old: &str, new: &str) {
        let text = self.text(file);
        assert!(text.contains(old), "{file} has no `{old}`");
        self.write(file, text.replacen(old, new, 1).as_bytes());
    }

    /// Replaces the first `old` in the workbook.
    fn edit(&mut self, old: &str, new: &str) {
        self.edit_file(&self.name.to_string(), old, new);
    }
}
