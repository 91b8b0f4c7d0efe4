//! Whoever does the independent pieces of a fit or an experiment: one thread, or many.

use std::sync::OnceLock;

pub trait Crew {
    /// Calls `work` once with each number under `count`, in any order and on any threads.
    /// A crew that shows progress shows it for each call of this.
    fn each(&self, count: usize, work: &(dyn Fn(usize) + Sync));
}

/// Does the pieces in turn, on the calling thread.
pub struct Alone;

impl Crew for Alone {
    fn each(&self, count: usize, work: &(dyn Fn(usize) + Sync)) {
        (0..count).for_each(work);
    }
}

/// The result of each piece, in order.
pub fn gather<T: Send + Sync>(crew: &dyn Crew, count: usize, work: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let cells: Vec<OnceLock<T>> = (0..count).map(|_| OnceLock::new()).collect();
    crew.each(count, &|piece| drop(cells[piece].set(work(piece))));
    cells.into_iter().map(|cell| cell.into_inner().expect("a crew does every piece")).collect()
}
