//! Notices that files have been saved.
//!
//! Folders are watched, not files, because many editors save by renaming a new file over the old.
//! Sizes and times are also compared at intervals, because a network drive may send no events.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::Metadata;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use notify::{Event, RecommendedWatcher, RecursiveMode, Watcher};

/// A save can take several writes. It is over once nothing has changed for this long.
const QUIET: Duration = Duration::from_millis(25);
const INTERVAL: Duration = Duration::from_millis(500);

/// A file's size and the time of its last change.
#[derive(Clone, Copy, PartialEq)]
struct Stamp {
    size: u64,
    modified: Option<SystemTime>,
    /// A copy or a sync can set `modified` back, and cannot set this.
    status_changed: Option<(i64, i64)>,
}

/// `None` for a file that is not there.
fn stamp(path: &Path) -> Option<Stamp> {
    let metadata = path.metadata().ok()?;
    Some(Stamp {
        size: metadata.len(),
        modified: metadata.modified().ok(),
        status_changed: status_changed(&metadata),
    })
}

/// In seconds and nanoseconds.
#[cfg(unix)]
fn status_changed(metadata: &Metadata) -> Option<(i64, i64)> {
    use std::os::unix::fs::MetadataExt;

    Some((metadata.ctime(), metadata.ctime_nsec()))
}

#[cfg(not(unix))]
fn status_changed(_: &Metadata) -> Option<(i64, i64)> {
    None
}

/// Files as they were when they were read.
#[derive(Default)]
pub struct Stamps(BTreeMap<PathBuf, Option<Stamp>>);

impl Stamps {
    pub fn are_stale(&self) -> bool {
        self.0.iter().any(|(path, known)| stamp(path) != *known)
    }

    /// Waits until the files have stopped changing, and stamps them afresh.
    pub fn wait_until_saved(&mut self) {
        while self.are_stale() {
            for (path, known) in &mut self.0 {
                *known = stamp(path);
            }
            std::thread::sleep(QUIET);
        }
    }

    /// Takes on the files that a build read. One that it met for the first time, and that has
    /// changed since it `started`, may have been read too soon, and so is left stale.
    pub fn follow(&mut self, paths: Vec<PathBuf>, started: SystemTime) {
        let during = started - QUIET..=SystemTime::now();
        let mut stamps = BTreeMap::new();
        for path in paths {
            let known = match self.0.get(&path) {
                Some(known) => *known,
                None => stamp(&path)
                    .filter(|found| !found.modified.is_some_and(|time| during.contains(&time))),
            };
            stamps.insert(path, known);
        }
        self.0 = stamps;
    }
}

/// The folders that hold the inputs. An event in one is only a reason to look at the stamps.
pub struct Folders {
    /// `None` if the system has no watcher to spare, which leaves the comparison at intervals.
    watcher: Option<RecommendedWatcher>,
    watched: BTreeSet<PathBuf>,
}

impl Folders {
    pub fn new() -> Self {
        let waiting = std::thread::current();
        let wake = move |event: notify::Result<Event>| {
            if !event.is_ok_and(|event| event.kind.is_access()) {
                waiting.unpark();
            }
        };
        Self {
            watcher: notify::recommended_watcher(wake).ok(),
            watched: BTreeSet::new(),
        }
    }

    pub fn watch<'s>(&mut self, inputs: impl Iterator<Item = &'s Stamps>) {
        let Some(watcher) = &mut self.watcher else {
            return;
        };
        let paths = inputs.flat_map(|stamps| stamps.0.keys());
        let wanted: BTreeSet<_> = paths
            .filter_map(|path| {
                std::path::absolute(path)
                    .ok()?
                    .parent()?
                    .canonicalize()
                    .ok()
            })
            .collect();
        for folder in self.watched.difference(&wanted) {
            let _ = watcher.unwatch(folder);
        }
        for folder in wanted.difference(&self.watched) {
            let _ = watcher.watch(folder, RecursiveMode::NonRecursive);
        }
        self.watched = wanted;
    }

    /// Returns at the next event, or after the interval.
    pub fn wait(&self) {
        std::thread::park_timeout(INTERVAL);
    }
}

#[cfg(all(test, unix))]
mod tests {
    use std::fs::{self, File};

    use super::*;

    #[test]
    fn a_save_that_keeps_the_size_and_the_time_is_noticed() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("walls.yaml");
        let save = |text| {
            fs::write(&path, text).unwrap();
            let file = File::options().write(true).open(&path).unwrap();
            file.set_modified(SystemTime::UNIX_EPOCH).unwrap();
        };
        save("shear: 100 kN");
        let mut stamps = Stamps::default();
        stamps.follow(vec![path.clone()], SystemTime::now());
        assert!(!stamps.are_stale());
        // The file system's clock may be coarse, so the save is repeated until it has ticked.
        let is_noticed = (0..200).any(|_| {
            std::thread::sleep(QUIET);
            save("shear: 900 kN");
            stamps.are_stale()
        });
        assert!(is_noticed);
    }
}
