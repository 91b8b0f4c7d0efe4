//! Sorts that keep ties in order. Each direct use of the standard sort would add kilobytes to the page's download.

use core::cmp::Ordering;

/// For a short or nearly sorted list. It needs no copy of the standard sort, so it suits the first chart's code.
pub(crate) fn sort_short<T, Key: PartialOrd>(items: &mut [T], key: impl Fn(&T) -> Key) {
    for next in 1..items.len() {
        let place = items[..next].partition_point(|earlier| key(earlier) <= key(&items[next]));
        items[place..=next].rotate_right(1);
    }
}

/// For a list of any length, such as a user's records. All of its uses share one copy of the standard sort.
pub trait StableSort<T> {
    fn stable_sort_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn stable_sort_by_key<Key: Ord>(&mut self, key: impl Fn(&T) -> Key) {
        self.stable_sort_by(|first, second| key(first).cmp(&key(second)));
    }
}

impl<T> StableSort<T> for [T] {
    fn stable_sort_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        for (first, second) in
            sorting_swaps(self.len(), &|first, second| compare(&self[first], &self[second]))
        {
            self.swap(first, second);
        }
    }
}

/// The swaps that put `count` items in order, given how any two of them compare.
#[inline(never)]
fn sorting_swaps(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<(usize, usize)> {
    let mut sources: Vec<usize> = (0..count).collect();
    sources.sort_by(|&first, &second| compare(first, second));
    let mut swaps = Vec::new();
    for start in 0..count {
        let mut place = start;
        // Each place that has been filled is marked as its own source.
        loop {
            let source = core::mem::replace(&mut sources[place], place);
            if source == start {
                break;
            }
            swaps.push((place, source));
            place = source;
        }
    }
    swaps
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_the_standard_sort_even_on_ties() {
        for count in 0..200_u32 {
            let mut ours: Vec<(u32, u32)> =
                (0..count).map(|place| ((place + count).wrapping_mul(2_654_435_761) >> 28, place)).collect();
            let mut standard = ours.clone();
            ours.stable_sort_by_key(|&(key, _)| key);
            standard.sort_by_key(|&(key, _)| key);
            assert_eq!(ours, standard);
        }
    }
}
