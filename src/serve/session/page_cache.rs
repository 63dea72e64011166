//! The pages of the last few walls that were shown.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, Weak};

use super::latest::lock;
use crate::serve::pages::WallPages;
use crate::source::{Error, Files};

/// Enough to go back and forth between walls, and for a page that is a few edits behind.
const MAX_WALLS: usize = 6;

/// One wall's pages, and the files that they were set from.
struct CachedWall {
    files: Weak<Files>,
    id: String,
    pages: Arc<WallPages>,
}

/// A bounded cache of typeset walls.
#[derive(Default)]
pub struct PageCache {
    /// The most recently used is first.
    walls: Mutex<VecDeque<CachedWall>>,
    /// Held while a wall is set, so that two requests for it do the work once.
    typesetting: Mutex<()>,
}

impl PageCache {
    pub fn get_or_typeset(
        &self,
        files: &Arc<Files>,
        id: &str,
        typeset: impl FnOnce() -> Result<WallPages, Error>,
    ) -> Result<Arc<WallPages>, Error> {
        if let Some(pages) = self.get(files, id) {
            return Ok(pages);
        }
        let _typesetting = lock(&self.typesetting);
        if let Some(pages) = self.get(files, id) {
            return Ok(pages);
        }
        let pages = Arc::new(typeset()?);
        let mut walls = lock(&self.walls);
        walls.push_front(CachedWall {
            files: Arc::downgrade(files),
            id: id.into(),
            pages: pages.clone(),
        });
        walls.truncate(MAX_WALLS);
        Ok(pages)
    }

    fn get(&self, files: &Arc<Files>, id: &str) -> Option<Arc<WallPages>> {
        let mut walls = lock(&self.walls);
        let index = walls
            .iter()
            .position(|wall| wall.id == id && wall.files.as_ptr() == Arc::as_ptr(files))?;
        let wall = walls.remove(index)?;
        let pages = wall.pages.clone();
        walls.push_front(wall);
        Some(pages)
    }

    /// A key stands for how a page looks, so it does not matter which edit it was set after.
    pub fn holding(&self, key: &str) -> Option<Arc<WallPages>> {
        let walls = lock(&self.walls);
        let mut all = walls.iter().map(|wall| &wall.pages);
        all.find(|wall| wall.pages.iter().any(|page| page.key == key))
            .cloned()
    }
}
