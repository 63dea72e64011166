//! Puts new bytes in the place of files that have not changed since they were read.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::{NamedTempFile, TempPath};

use super::fault::EditFault;
use crate::source::{Contents, FileName, Problem, listed};

/// Why the edits are not saved.
#[derive(Debug)]
pub enum SaveError {
    /// These differ from what the edits were made on. Nothing is written.
    ChangedOnDisk(Vec<FileName>),
    /// Nothing is written, unless a fault says so.
    Refused(Vec<EditFault>),
}

impl From<Problem> for SaveError {
    fn from(problem: Problem) -> Self {
        Self::Refused(vec![problem.into()])
    }
}

/// Writes `changed`, unless the folder no longer holds `expected`. A file that is not expected must not exist.
pub fn write(folder: &Path, expected: &Contents, changed: &Contents) -> Result<(), SaveError> {
    refuse_changed(expected, folder)?;
    let mut staged = Vec::new();
    for (name, bytes) in changed {
        if expected.contains_key(name) {
            staged.push(StagedFile::replacing(name, folder, bytes)?);
        } else {
            // It goes first, since the others may name it.
            staged.insert(0, StagedFile::new(name, folder, bytes)?);
        }
    }
    // Writing may take long enough for another program to save.
    refuse_changed(expected, folder)?;
    Ok(put_in_place(staged)?)
}

pub fn refuse_changed(read: &Contents, folder: &Path) -> Result<(), SaveError> {
    let mut changed = Vec::new();
    for (name, bytes) in read.iter().filter(|(name, _)| !name.is_mounted()) {
        let path = folder.join(name.as_str());
        // What has become a pipe, or has grown without limit, is not read.
        let may_be_same = fs::metadata(&path)
            .is_ok_and(|file| file.is_file() && file.len() == bytes.len() as u64);
        if !may_be_same || !fs::read(&path).is_ok_and(|now| *now == **bytes) {
            changed.push(name.clone());
        }
    }
    if changed.is_empty() {
        Ok(())
    } else {
        Err(SaveError::ChangedOnDisk(changed))
    }
}

/// A file's new bytes, written in full beside it under a hidden name.
struct StagedFile<'n> {
    name: &'n FileName,
    /// With links followed.
    path: PathBuf,
    hidden: TempPath,
    is_new: bool,
}

impl<'n> StagedFile<'n> {
    fn new(name: &'n FileName, folder: &Path, bytes: &[u8]) -> Result<Self, Problem> {
        let path = folder.join(name.as_str());
        let file = hidden_beside(&path, bytes).map_err(|error| cannot_write(name, &error, &[]))?;
        Ok(Self {
            name,
            path,
            hidden: file.into_temp_path(),
            is_new: true,
        })
    }

    fn replacing(name: &'n FileName, folder: &Path, bytes: &[u8]) -> Result<Self, Problem> {
        let refuse = |error: io::Error| cannot_write(name, &error, &[]);
        let path = fs::canonicalize(folder.join(name.as_str())).map_err(refuse)?;
        let metadata = fs::metadata(&path).map_err(refuse)?;
        if metadata.permissions().readonly() {
            return Err(Problem::new(
                format!("`{name}` is read-only, so nothing was saved"),
                "make it writable, and save again",
            ));
        }
        // Renaming would replace even a file that this user may not write.
        File::options().write(true).open(&path).map_err(refuse)?;
        let file = hidden_beside(&path, bytes).map_err(refuse)?;
        keep_owner(file.as_file(), &metadata);
        (file.as_file().set_permissions(metadata.permissions())).map_err(refuse)?;
        Ok(Self {
            name,
            path,
            hidden: file.into_temp_path(),
            is_new: false,
        })
    }
}

/// It has the permissions of any new file.
fn hidden_beside(path: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    let folder = path
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty());
    let mut file = tempfile::Builder::new()
        .prefix(".wallbook-")
        .make_in(folder.unwrap_or(Path::new(".")), |hidden| {
            File::create_new(hidden)
        })?;
    file.write_all(bytes)?;
    file.as_file().sync_all()?;
    Ok(file)
}

/// Only root may give a file away, and a user only to a group of theirs. Failing that, it is theirs.
#[cfg(unix)]
fn keep_owner(file: &File, old: &fs::Metadata) {
    use std::os::unix::fs::{MetadataExt, fchown};

    let _ = fchown(file, None, Some(old.gid()));
    let _ = fchown(file, Some(old.uid()), None);
}

#[cfg(not(unix))]
fn keep_owner(_: &File, _: &fs::Metadata) {}

fn put_in_place(staged: Vec<StagedFile>) -> Result<(), Problem> {
    let mut written = Vec::new();
    for file in staged {
        let outcome = if file.is_new {
            file.hidden.persist_noclobber(file.path)
        } else {
            file.hidden.persist(file.path)
        };
        outcome.map_err(|failure| cannot_write(file.name, &failure.error, &written))?;
        written.push(file.name);
    }
    Ok(())
}

fn cannot_write(name: &FileName, error: &io::Error, written: &[&FileName]) -> Problem {
    let outcome = if written.is_empty() {
        "Nothing was saved".into()
    } else {
        let names = listed(written.iter().map(|name| name.as_str()));
        format!("The changes to {names} were saved, and the others were not")
    };
    Problem::new(
        format!("cannot write `{name}`: {error}. {outcome}"),
        "close it in any other program, check that it and its folder can be written, and save again",
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_save_that_stops_half_way_says_which_files_were_written() {
        let folder = tempfile::tempdir().unwrap();
        let names = ["a.csv", "b.yaml"].map(FileName::recorded);
        let mut staged = Vec::new();
        for name in &names {
            fs::write(folder.path().join(name.as_str()), "old").unwrap();
            staged.push(StagedFile::replacing(name, folder.path(), b"new").unwrap());
        }
        fs::remove_file(folder.path().join("b.yaml")).unwrap();
        fs::create_dir(folder.path().join("b.yaml")).unwrap();
        let message = put_in_place(staged).unwrap_err().message;
        assert!(message.starts_with("cannot write `b.yaml`"), "{message}");
        assert!(
            message.contains("changes to `a.csv` were saved"),
            "{message}"
        );
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
    }
}
