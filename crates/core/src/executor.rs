//! Does independent pieces of work: in turn, on many threads, or on workers that share no memory.

use std::pin::{Pin, pin};
use std::sync::OnceLock;
use std::task::{Context, Poll, Waker};

use serde::Serialize;
use serde::de::DeserializeOwned;

pub trait Executor {
    /// Calls `work` once with each number under `count`, in any order and on any threads.
    /// An executor that shows progress shows it for each call of this.
    fn each(&self, count: usize, work: &(dyn Fn(usize) + Sync));

    /// The other workers that are making the same calculation, if there are any.
    fn worker_group(&self) -> Option<&dyn WorkerGroup> {
        None
    }
}

/// Workers that share no memory, as in a browser. Each makes the same calculation from the same inputs,
/// except that in [`distributed_map`] it does only its share of the pieces and is sent the rest.
pub trait WorkerGroup {
    /// This worker's place in the group, from 0.
    fn index(&self) -> usize;

    fn size(&self) -> usize;

    /// Sends this worker's share, and gives every worker's share in the order of their indexes.
    fn exchange(&self, share: Vec<u8>) -> Pin<Box<dyn Future<Output = Vec<Vec<u8>>> + '_>>;
}

/// Does the pieces in turn, on the calling thread.
pub struct Serial;

impl Executor for Serial {
    fn each(&self, count: usize, work: &(dyn Fn(usize) + Sync)) {
        (0..count).for_each(work);
    }
}

/// The result of each piece, in order.
pub fn parallel_map<T: Send + Sync>(
    executor: &dyn Executor,
    count: usize,
    work: impl Fn(usize) -> T + Sync,
) -> Vec<T> {
    let cells: Vec<OnceLock<T>> = (0..count).map(|_| OnceLock::new()).collect();
    executor.each(count, &|piece| drop(cells[piece].set(work(piece))));
    cells.into_iter().map(|cell| cell.into_inner().expect("an executor does every piece")).collect()
}

/// The same as [`parallel_map`], but the pieces are also shared with the executor's [`WorkerGroup`].
pub async fn distributed_map<T: Send + Sync + Serialize + DeserializeOwned>(
    executor: &dyn Executor,
    count: usize,
    work: impl Fn(usize) -> T + Sync,
) -> Vec<T> {
    let group = executor.worker_group();
    let (index, size) = group.map_or((0, 1), |group| (group.index(), group.size()));
    // Neighbouring pieces take similar times, so dealing them out in turn keeps the shares even.
    let own = parallel_map(executor, count.saturating_sub(index).div_ceil(size), |n| work(index + n * size));
    let Some(group) = group else { return own };
    let shares = group.exchange(postcard::to_allocvec(&own).expect("a result can be encoded")).await;
    let decode = |share: &Vec<u8>| postcard::from_bytes::<Vec<T>>(share).expect("workers encode alike");
    let mut shares: Vec<_> = shares.iter().map(|share| decode(share).into_iter()).collect();
    (0..count).map(|piece| shares[piece % size].next().expect("every worker does its share")).collect()
}

/// Finishes a calculation whose executor has no [`WorkerGroup`], and which therefore never has to wait.
pub fn finish_now<T>(calculation: impl Future<Output = T>) -> T {
    match pin!(calculation).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(result) => result,
        Poll::Pending => panic!("a calculation that is shared with other workers must be awaited"),
    }
}
