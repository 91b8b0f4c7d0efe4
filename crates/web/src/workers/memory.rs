//! Growing WebAssembly memory is slow, so a worker takes what it is likely to need in one go.

use std::hint::black_box;

pub const FOR_COMMUNITIES: usize = 24_000_000;
pub const FOR_VILLAGES: usize = 110_000_000;

/// Untouched, it costs nothing. A browser that refuses so much may still give what is really used.
pub fn reserve(bytes: usize) {
    let mut stretch = Vec::<u8>::new();
    _ = stretch.try_reserve_exact(bytes);
    drop(black_box(stretch));
}
