//! The newest snapshot, and waiting for a newer one.

use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use super::snapshot::Snapshot;

/// A snapshot, and the count of changes up to it.
#[derive(Clone)]
pub struct Published {
    pub version: u64,
    pub snapshot: Arc<Snapshot>,
}

/// Where snapshots are published. Its lock is never held during work.
pub struct Latest {
    published: Mutex<Published>,
    changed: Condvar,
}

impl Latest {
    pub fn new(snapshot: Snapshot) -> Self {
        Self {
            published: Mutex::new(Published {
                version: 1,
                snapshot: Arc::new(snapshot),
            }),
            changed: Condvar::new(),
        }
    }

    pub fn get(&self) -> Published {
        lock(&self.published).clone()
    }

    pub fn snapshot(&self) -> Arc<Snapshot> {
        self.get().snapshot
    }

    pub fn publish(&self, snapshot: Snapshot) -> Published {
        let mut published = lock(&self.published);
        let replaced = std::mem::replace(&mut published.snapshot, Arc::new(snapshot));
        published.version += 1;
        let now = published.clone();
        drop(published);
        self.changed.notify_all();
        // Freeing a large building takes a while, so it is done outside the lock.
        drop(replaced);
        now
    }

    /// Tells of a change within the snapshot, which only the design job makes.
    pub fn announce(&self) {
        lock(&self.published).version += 1;
        self.changed.notify_all();
    }

    /// The first that is wanted, or else the newest once the time is up.
    pub fn wait_for(&self, longest: Duration, is_wanted: impl Fn(&Published) -> bool) -> Published {
        let published = lock(&self.published);
        let waited = self
            .changed
            .wait_timeout_while(published, longest, |published| !is_wanted(published));
        waited.unwrap_or_else(PoisonError::into_inner).0.clone()
    }
}

/// What these locks guard is replaced whole, so a panic cannot leave it half changed.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
