//! Work that is shared among workers gives what one worker gives.

use std::pin::Pin;
use std::sync::{Barrier, Mutex};
use std::thread;

use lf_core::executor::{Executor, Serial, WorkerGroup, distributed_map, finish_now};

struct Worker<'a> {
    index: usize,
    shares: &'a [Mutex<Vec<u8>>],
    barrier: &'a Barrier,
}

impl Executor for Worker<'_> {
    fn each(&self, count: usize, work: &(dyn Fn(usize) + Sync)) {
        Serial.each(count, work);
    }

    fn worker_group(&self) -> Option<&dyn WorkerGroup> {
        Some(self)
    }
}

impl WorkerGroup for Worker<'_> {
    fn index(&self) -> usize {
        self.index
    }

    fn size(&self) -> usize {
        self.shares.len()
    }

    fn exchange(&self, share: Vec<u8>) -> Pin<Box<dyn Future<Output = Vec<Vec<u8>>> + '_>> {
        *self.shares[self.index].lock().unwrap() = share;
        self.barrier.wait();
        Box::pin(async { self.shares.iter().map(|share| share.lock().unwrap().clone()).collect() })
    }
}

#[test]
fn each_piece_is_done_once_and_every_worker_gets_them_all_in_order() {
    for (size, count) in [(1, 4), (2, 7), (3, 9), (5, 2), (4, 0)] {
        let shares: Vec<Mutex<Vec<u8>>> = (0..size).map(|_| Mutex::default()).collect();
        let (barrier, done) = (Barrier::new(size), Mutex::new(Vec::new()));
        let work = |piece| {
            done.lock().unwrap().push(piece);
            piece as f64 / 3.0
        };
        let expected: Vec<_> = (0..count).map(|piece| piece as f64 / 3.0).collect();
        thread::scope(|scope| {
            for index in 0..size {
                let (worker, expected) = (Worker { index, shares: &shares, barrier: &barrier }, &expected);
                scope.spawn(move || assert_eq!(&finish_now(distributed_map(&worker, count, work)), expected));
            }
        });
        let mut done = done.into_inner().unwrap();
        done.sort();
        assert_eq!(done, (0..count).collect::<Vec<_>>());
    }
}
