//! Writes to the terminal and to files. A set of files appears whole or not at all.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

use tempfile::TempPath;

use crate::source::Problem;

/// The exit code after Ctrl-C.
pub const INTERRUPTED: u8 = 130;

/// Files that are written but not yet in place. An interrupt removes them, and waits for this lock.
static TEMPORARY: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());

fn temporary() -> MutexGuard<'static, BTreeSet<PathBuf>> {
    TEMPORARY.lock().unwrap_or_else(PoisonError::into_inner)
}

static BEFORE_INTERRUPT: OnceLock<Box<dyn Fn() + Send + Sync>> = OnceLock::new();

pub fn clean_up_on_interrupt() {
    // Without a handler Ctrl-C still stops the program, so a failure here is harmless.
    let _ = ctrlc::set_handler(|| {
        if let Some(finish) = BEFORE_INTERRUPT.get() {
            finish();
        }
        abandon(INTERRUPTED)
    });
}

/// Sets what is done between Ctrl-C and the end of the process. Only the first call counts.
pub fn before_interrupt(finish: impl Fn() + Send + Sync + 'static) {
    let _ = BEFORE_INTERRUPT.set(Box::new(finish));
}

/// Ends the process from any thread, and leaves no file half written.
pub fn abandon(code: u8) -> ! {
    let paths = temporary();
    for path in paths.iter() {
        let _ = fs::remove_file(path);
    }
    std::process::exit(code.into())
}

/// Writes a line to standard error. There is nowhere to report that this failed.
pub fn say(message: &str) {
    let _ = writeln!(io::stderr(), "{message}");
}

/// Writes to standard output. A reader that has stopped listening is no error.
pub fn stream(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Problem> {
    let mut out = BufWriter::new(io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(Problem::new(
            format!("cannot write the output: {error}"),
            "check that there is room for it",
        )),
        _ => Ok(()),
    }
}

pub fn print(text: &str) -> Result<(), Problem> {
    stream(|out| out.write_all(text.as_bytes()))
}

/// Rows as left-aligned columns.
pub fn columns<const N: usize>(rows: &[[String; N]]) -> String {
    let mut widths = [0; N];
    for row in rows {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = cell.chars().count().max(*width);
        }
    }
    let mut text = String::new();
    for row in rows {
        let mut line = String::new();
        for (cell, width) in row.iter().zip(widths) {
            line += cell;
            line += &" ".repeat(width - cell.chars().count() + 2);
        }
        text += &format!("  {}\n", line.trim_end());
    }
    text
}

pub fn print_json(value: &impl serde::Serialize) -> Result<(), Problem> {
    stream(|out| {
        serde_json::to_writer_pretty(&mut *out, value)?;
        out.write_all(b"\n")
    })
}

/// Prints the path of each file that was written.
pub fn print_paths<B>(files: &[(PathBuf, B)]) -> Result<(), Problem> {
    let mut text = String::new();
    for (path, _) in files {
        text += &format!("{}\n", path.display());
    }
    print(&text)
}

pub fn write_files<B: AsRef<[u8]>>(files: &[(PathBuf, B)]) -> Result<(), Problem> {
    let mut staged = Staged::default();
    staged.add(files)?;
    staged.commit()
}

/// The folder that holds a file.
pub fn folder_of(path: &Path) -> &Path {
    path.parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."))
}

/// A file under a hidden name, and the path where it belongs.
struct HiddenFile {
    hidden: TempPath,
    path: PathBuf,
}

/// Files written in full under other names. None replaces an earlier file until `commit`.
#[derive(Default)]
pub struct Staged {
    files: Vec<HiddenFile>,
    obsolete: Vec<PathBuf>,
}

impl Staged {
    pub fn add<B: AsRef<[u8]>>(&mut self, files: &[(PathBuf, B)]) -> Result<(), Problem> {
        for (path, bytes) in files {
            let mut known = temporary();
            let staged = stage(path, bytes.as_ref()).map_err(|error| failure(path, &error))?;
            known.insert(staged.to_path_buf());
            self.files.push(HiddenFile {
                hidden: staged,
                path: path.clone(),
            });
        }
        Ok(())
    }

    /// Removes a file as part of `commit`.
    pub fn remove(&mut self, path: PathBuf) {
        self.obsolete.push(path);
    }

    /// The files that `commit` will write.
    pub fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        self.files.iter().map(|file| &file.path)
    }

    /// If one file cannot be replaced, as when a viewer has it locked, all are put back as they were.
    pub fn commit(mut self) -> Result<(), Problem> {
        let mut known = temporary();
        let files = self.take_files(&mut known);
        let mut undo = Undo::default();
        let outcome = replace(files, &self.obsolete, &mut undo);
        if outcome.is_err() {
            undo.restore();
        }
        outcome
    }

    fn take_files(&mut self, known: &mut BTreeSet<PathBuf>) -> Vec<HiddenFile> {
        for file in &self.files {
            known.remove(&*file.hidden);
        }
        std::mem::take(&mut self.files)
    }
}

impl Drop for Staged {
    fn drop(&mut self) {
        let mut known = temporary();
        drop(self.take_files(&mut known));
    }
}

/// The first file goes last and in one step, so that a viewer never finds the report missing.
fn replace(files: Vec<HiddenFile>, obsolete: &[PathBuf], undo: &mut Undo) -> Result<(), Problem> {
    for path in obsolete {
        undo.set_aside(path)
            .map_err(|error| failure(path, &error))?;
    }
    for (index, HiddenFile { mut hidden, path }) in files.into_iter().enumerate().rev() {
        if index > 0 && path.is_file() {
            undo.set_aside(&path)
                .map_err(|error| failure(&path, &error))?;
        }
        // On Windows `persist` and `keep` fail on a path of 260 characters, which `fs::rename` takes.
        fs::rename(&hidden, &path).map_err(|error| failure(&path, &error))?;
        hidden.disable_cleanup(true);
        undo.placed.push(path);
    }
    Ok(())
}

/// What a commit has done so far, so that it can be undone. Dropping it deletes the earlier files.
#[derive(Default)]
struct Undo {
    earlier: Vec<HiddenFile>,
    placed: Vec<PathBuf>,
}

impl Undo {
    fn set_aside(&mut self, path: &Path) -> io::Result<()> {
        let aside = hidden_file_beside(path)?.into_temp_path();
        fs::rename(path, &aside)?;
        self.earlier.push(HiddenFile {
            hidden: aside,
            path: path.into(),
        });
        Ok(())
    }

    fn restore(self) {
        for path in &self.placed {
            let _ = fs::remove_file(path);
        }
        for HiddenFile { mut hidden, path } in self.earlier {
            // If it cannot be put back, it is better left under its hidden name than lost.
            hidden.disable_cleanup(true);
            let _ = fs::rename(&hidden, path);
        }
    }
}

fn hidden_file_beside(path: &Path) -> io::Result<tempfile::NamedTempFile> {
    // Opened as any new file is, so that it gets the user's usual permissions.
    tempfile::Builder::new()
        .prefix(".wallbook-")
        .make_in(folder_of(path), |path| File::create_new(path))
}

fn stage(path: &Path, bytes: &[u8]) -> io::Result<TempPath> {
    match fs::metadata(path) {
        Ok(found) if found.is_dir() => return Err(ErrorKind::IsADirectory.into()),
        // Renaming would put a file in the place of a device such as /dev/null.
        Ok(found) if !found.is_file() => {
            return Err(io::Error::other("it is not an ordinary file"));
        }
        _ => fs::create_dir_all(folder_of(path))?,
    }
    let mut file = hidden_file_beside(path)?;
    file.as_file_mut().write_all(bytes)?;
    // A network drive may report that it is full only now.
    match file.as_file().sync_data() {
        Err(error) if is_full(&error) => Err(error),
        _ => Ok(file.into_temp_path()),
    }
}

fn is_full(error: &io::Error) -> bool {
    matches!(
        error.kind(),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge
    )
}

fn failure(path: &Path, error: &io::Error) -> Problem {
    let hint = if is_full(error) {
        "free some space; earlier output is untouched"
    } else if path.is_file() {
        "if a viewer has the file locked, close it; otherwise check that the folder can be written"
    } else {
        "check that the folder can be written, or choose another place"
    };
    Problem::new(format!("cannot write `{}`: {error}", path.display()), hint)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn files_are_written_and_replaced_on_a_path_of_over_260_characters() {
        let folder = tempfile::tempdir().unwrap();
        let deep = folder.path().join("a".repeat(150)).join("b".repeat(150));
        let [report, results] = ["a.pdf", "a.json"].map(|name| deep.join(name));
        for text in ["old", "new"] {
            write_files(&[(report.clone(), text), (results.clone(), text)]).unwrap();
        }
        assert_eq!(
            [report, results].map(|path| fs::read_to_string(path).unwrap()),
            ["new", "new"]
        );
        assert_eq!(fs::read_dir(deep).unwrap().count(), 2);
    }

    #[test]
    fn one_file_that_cannot_be_replaced_puts_the_others_back() {
        let folder = tempfile::tempdir().unwrap();
        let [report, results, added, obsolete] =
            ["a.pdf", "a.json", "b.pdf", "c.pdf"].map(|name| folder.path().join(name));
        write_files(&[(results.clone(), "old"), (obsolete.clone(), "old")]).unwrap();
        let mut staged = Staged::default();
        staged
            .add(&[
                (report.clone(), "new"),
                (results.clone(), "new"),
                (added, "new"),
            ])
            .unwrap();
        staged.remove(obsolete.clone());
        // No system lets a file replace a folder, so this stands in for a viewer's lock.
        fs::create_dir(&report).unwrap();

        assert!(staged.commit().unwrap_err().message.contains("a.pdf"));
        assert_eq!(
            [results, obsolete].map(|path| fs::read_to_string(path).unwrap()),
            ["old", "old"]
        );
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 3);
    }
}
