//! The one way in for input files. It keeps the bytes of all that it read.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use sha2::{Digest, Sha256};

use super::Located;
use super::{CodePage, Memo, Problem, TextFile, decode};

/// Stands for the folder of a template named on the command line, whose real path stays private.
const MOUNT: &str = "command-line-template/";
const MAX_BYTES: u64 = 100_000_000;

/// A file's path from the workbook's folder, with `/` between parts and any `..` in front.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FileName(String);

impl FileName {
    pub fn new(typed: &str) -> Result<Self, Problem> {
        let typed = typed.trim();
        if typed.starts_with(['/', '\\']) || typed.get(1..2) == Some(":") {
            return Err(Problem::new(
                format!("`{typed}` is an absolute path"),
                "give the path from the workbook's folder, so that it builds on any machine",
            ));
        }
        let mut parts: Vec<&str> = Vec::new();
        for part in typed.split(['/', '\\']) {
            match part {
                "" | "." => {}
                ".." if parts.last().is_some_and(|last| *last != "..") => drop(parts.pop()),
                _ => parts.push(part),
            }
        }
        if parts.last().is_none_or(|last| *last == "..") {
            return Err(Problem::new(
                format!("`{typed}` names no file"),
                "give a file's name",
            ));
        }
        Ok(Self(parts.join("/")))
    }

    /// A name as a manifest has it. It is unchecked, so it is for files in memory only.
    pub fn recorded(name: &str) -> Self {
        Self(name.into())
    }

    /// A path written in this file, taken from this file's folder.
    pub fn beside(&self, typed: &str) -> Result<Self, Problem> {
        Self::new(&format!("{}/../{}", self.0, Self::new(typed)?))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Whether it came in by `Files::mount`.
    pub fn is_mounted(&self) -> bool {
        self.0.starts_with(MOUNT)
    }

    pub fn without_extension(&self) -> &str {
        match self.0.rsplit_once('.') {
            Some((stem, _)) => stem,
            None => &self.0,
        }
    }

    /// Its ending, in lower case and without the dot.
    pub fn extension(&self) -> String {
        self.0
            .rsplit_once('.')
            .map(|(_, ending)| ending.to_lowercase())
            .unwrap_or_default()
    }
}

impl fmt::Display for FileName {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// The bytes of files, by name.
pub type Contents = BTreeMap<FileName, Arc<[u8]>>;

/// Where the files are.
enum FileStore {
    Folder(PathBuf),
    Memory(Contents),
}

/// What has been asked of a store.
#[derive(Default)]
struct ReadLog {
    loaded: Contents,
    asked: BTreeSet<PathBuf>,
    digests: BTreeMap<FileName, String>,
    /// The folder that `MOUNT` stands for.
    mounted: Option<PathBuf>,
    memo: Option<Arc<Memo>>,
}

impl ReadLog {
    fn path_of(&self, name: &FileName, folder: &Path) -> PathBuf {
        match (&self.mounted, name.as_str().strip_prefix(MOUNT)) {
            (Some(mounted), Some(rest)) => mounted.join(rest),
            _ => folder.join(name.as_str()),
        }
    }
}

/// The input files of one workbook, and a record of those that were read.
pub struct Files {
    store: Arc<FileStore>,
    /// Shared with its branches.
    log: Arc<Mutex<ReadLog>>,
    read: Mutex<Contents>,
}

impl Files {
    /// The files of the folder that holds `path`, and its name among them.
    pub fn beside(path: &Path) -> Result<(Arc<Self>, FileName), Problem> {
        let name = path
            .file_name()
            .and_then(|name| name.to_str())
            .ok_or_else(|| {
                Problem::new(
                    format!("`{}` is not a file's name in Unicode", path.display()),
                    "name a workbook",
                )
            })?;
        let store = FileStore::Folder(path.parent().unwrap_or(Path::new("")).into());
        Ok((Self::over(store), FileName(name.into())))
    }

    pub fn in_memory(contents: Contents) -> Arc<Self> {
        Self::over(FileStore::Memory(contents))
    }

    fn over(store: FileStore) -> Arc<Self> {
        Arc::new(Self {
            store: Arc::new(store),
            log: Arc::default(),
            read: Mutex::default(),
        })
    }

    /// The same files, where what is read from now on counts among the branch's contents alone.
    pub fn branch(&self) -> Arc<Self> {
        Arc::new(Self {
            store: self.store.clone(),
            log: self.log.clone(),
            read: Mutex::new(self.contents()),
        })
    }

    /// The files read so far, in memory, with one more or one replaced.
    pub fn with_file(&self, name: &FileName, bytes: &[u8]) -> Arc<Self> {
        let mut contents = self.contents();
        contents.insert(name.clone(), bytes.into());
        Self::in_memory(contents)
    }

    /// The same files with other bytes for some, and a record of its own.
    /// What was loaded here stays as it was; anything else is read afresh.
    pub fn with_changes(&self, changed: &Contents) -> Arc<Self> {
        let known = self.log();
        let mut loaded = known.loaded.clone();
        loaded.extend(changed.clone());
        let log = ReadLog {
            loaded,
            asked: known.asked.clone(),
            mounted: known.mounted.clone(),
            ..ReadLog::default()
        };
        Arc::new(Self {
            store: self.store.clone(),
            log: Arc::new(Mutex::new(log)),
            read: Mutex::default(),
        })
    }

    /// From now on, readers take from `memo` what unchanged files gave before, and add to it.
    pub fn remember_in(&self, memo: &Arc<Memo>) {
        self.log().memo = Some(memo.clone());
    }

    /// `None` where a workbook is read only once.
    pub fn memo(&self) -> Option<Arc<Memo>> {
        self.log().memo.clone()
    }

    pub fn bytes(&self, name: &FileName) -> Result<Arc<[u8]>, Problem> {
        self.load_and_record(name).map_err(|cause| {
            let hint = "check the name; a path in a workbook starts from the workbook's folder";
            Problem::new(format!("cannot read `{name}`: {cause}"), hint)
        })
    }

    /// The error is the cause, in words.
    fn load_and_record(&self, name: &FileName) -> Result<Arc<[u8]>, String> {
        let bytes = self.load(name)?;
        lock(&self.read).insert(name.clone(), bytes.clone());
        Ok(bytes)
    }

    /// A file is loaded once, so that what is hashed is what was used.
    fn load(&self, name: &FileName) -> Result<Arc<[u8]>, String> {
        let mut log = self.log();
        if let Some(bytes) = log.loaded.get(name) {
            return Ok(bytes.clone());
        }
        let bytes = match &*self.store {
            FileStore::Folder(folder) => {
                let path = log.path_of(name, folder);
                log.asked.insert(path.clone());
                read_limited(&path)?
            }
            FileStore::Memory(files) => files.get(name).ok_or("there is no such file")?.clone(),
        };
        log.loaded.insert(name.clone(), bytes.clone());
        Ok(bytes)
    }

    /// A file that a workbook names.
    pub fn named(&self, typed: &Located) -> Result<(FileName, Arc<[u8]>), Problem> {
        let at_name = |problem: Problem| problem.or_at(&typed.origin);
        let name = FileName::new(&typed.text).map_err(at_name)?;
        let bytes = self.bytes(&name).map_err(at_name)?;
        Ok((name, bytes))
    }

    pub fn text(&self, name: &FileName) -> Result<Arc<TextFile>, Problem> {
        let text = decode(&self.bytes(name)?, CodePage::default()).map_err(|cause| {
            Problem::new(
                format!("cannot read `{name}`: {cause}"),
                "save it as UTF-8 text",
            )
        })?;
        Ok(TextFile::new(name.as_str(), text))
    }

    /// Everything read so far.
    pub fn contents(&self) -> Contents {
        lock(&self.read).clone()
    }

    /// Every path asked for on disk, found or not.
    pub fn paths(&self) -> Vec<PathBuf> {
        self.log().asked.iter().cloned().collect()
    }

    /// The names of the files that would not now be read as they were: changed, gone, or there at last.
    pub fn changed_on_disk(&self) -> Vec<String> {
        let FileStore::Folder(folder) = &*self.store else {
            return Vec::new();
        };
        let log = self.log();
        let mut known: BTreeMap<_, _> = log.asked.iter().map(|path| (path.clone(), None)).collect();
        for (name, bytes) in &log.loaded {
            known.insert(log.path_of(name, folder), Some(bytes.clone()));
        }
        drop(log);
        let mut changed = Vec::new();
        for (path, bytes) in known {
            if read_limited(&path).ok() != bytes {
                let name = path.strip_prefix(folder).unwrap_or(&path);
                changed.push(name.display().to_string());
            }
        }
        changed
    }

    /// Takes in a file from outside the workbook's folder, and gives the name that it has here.
    pub fn mount(&self, path: &Path) -> Result<FileName, Problem> {
        let (_, name) = Self::beside(path)?;
        self.log().mounted = Some(path.parent().unwrap_or(Path::new("")).into());
        let name = FileName(format!("{MOUNT}{name}"));
        if let Err(cause) = self.load_and_record(&name) {
            let message = format!("cannot read `{}`: {cause}", path.display());
            return Err(Problem::new(message, "check the path"));
        }
        Ok(name)
    }

    /// SHA-256, worked out once for a file however many PDFs cite it.
    pub fn digest(&self, name: &FileName, bytes: &[u8]) -> String {
        self.log()
            .digests
            .entry(name.clone())
            .or_insert_with(|| super::hex(&Sha256::digest(bytes)))
            .clone()
    }

    fn log(&self) -> MutexGuard<'_, ReadLog> {
        lock(&self.log)
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn read_limited(path: &Path) -> Result<Arc<[u8]>, String> {
    let cause = |error: std::io::Error| match error.kind() {
        std::io::ErrorKind::NotFound => "there is no such file".to_string(),
        _ => error.to_string(),
    };
    let metadata = std::fs::metadata(path).map_err(cause)?;
    // A pipe or a device could block for ever.
    if !metadata.is_file() {
        return Err("it is not an ordinary file".into());
    }
    if metadata.len() > MAX_BYTES {
        return Err(format!(
            "it is larger than the limit of {} MB",
            MAX_BYTES / 1_000_000
        ));
    }
    let mut bytes = Vec::with_capacity(metadata.len() as usize);
    std::fs::File::open(path)
        .and_then(|mut file| file.read_to_end(&mut bytes))
        .map_err(cause)?;
    Ok(bytes.into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_file_has_one_name_however_it_is_typed() {
        for typed in ["a/b.csv", "./a//b.csv", "a\\b.csv", "x/../a/b.csv"] {
            assert_eq!(FileName::new(typed).unwrap().as_str(), "a/b.csv");
        }
        assert_eq!(FileName::new("a/../../b").unwrap().as_str(), "../b");
        for typed in ["/a", "C:\\a", "\\\\server\\a", "..", ""] {
            assert!(FileName::new(typed).is_err(), "{typed}");
        }
    }
}
