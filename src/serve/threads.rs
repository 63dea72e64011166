//! Threads for long work, so that an edit and its pages never queue behind it.

use std::num::NonZero;

use rayon::{ThreadPool, ThreadPoolBuilder};

/// As much as the main thread has, on which the other commands read and typeset.
pub const STACK_BYTES: usize = 8 << 20;

/// A pool apart from the one that edits and Typst use. It leaves them a core.
pub struct Background(Option<ThreadPool>);

impl Default for Background {
    fn default() -> Self {
        let cores = std::thread::available_parallelism().map_or(1, NonZero::get);
        let builder = ThreadPoolBuilder::new()
            .num_threads((cores - 1).max(1))
            .stack_size(STACK_BYTES);
        Self(builder.build().ok())
    }
}

impl Background {
    /// Waits for the work. If no threads could be started, it is done on the caller's.
    pub fn run<T: Send>(&self, work: impl FnOnce() -> T + Send) -> T {
        match &self.0 {
            Some(pool) => pool.install(work),
            None => work(),
        }
    }
}

/// Does `main` on the caller's thread while the pool does `other`.
/// Unlike `rayon::join` it lets `main` hold a lock, since its thread takes on no other work as it waits.
pub fn alongside<A, B: Send>(main: impl FnOnce() -> A, other: impl FnOnce() -> B + Send) -> (A, B) {
    let mut of_other = None;
    let of_main = rayon::in_place_scope(|scope| {
        scope.spawn(|_| of_other = Some(other()));
        main()
    });
    (of_main, of_other.expect("a scope waits for its work"))
}
