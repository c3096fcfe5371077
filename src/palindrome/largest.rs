//! The greedy factorizer (Theorem 1): peel the shortest border until none is left.

use super::Palindrome;
use crate::index::Index;
use crate::observer::{Observer, Step, Unobserved};

/// The largest block palindrome of the slice `start..end`.
///
/// Finding a border of length k takes k LCE queries and removes 2k symbols, so the time is linear
/// in the slice.
pub fn largest(index: &Index, start: usize, end: usize) -> Palindrome {
    largest_observed(index, start, end, &mut Unobserved)
}

pub fn largest_observed(
    index: &Index,
    start: usize,
    end: usize,
    observer: &mut impl Observer,
) -> Palindrome {
    let mut cuts = vec![start];
    let (mut from, mut to) = (start, end);
    while let Some(length) = shortest_border(index, from, to, observer) {
        observer.see(|| Step::Cut { length });
        (from, to) = (from + length, to - length);
        cuts.push(from);
    }
    let largest = Palindrome::mirrored(&cuts, start + end);
    observer.see(|| Step::Largest { cuts: largest.cuts().iter().map(|cut| cut.0).collect() });
    largest
}

/// The length of the shortest border of `from..to`. It never overlaps itself, or it would have a
/// shorter one, so half the slice is as far as the search goes.
pub fn shortest_border(
    index: &Index,
    from: usize,
    to: usize,
    observer: &mut impl Observer,
) -> Option<usize> {
    observer.see(|| Step::Slice { from, to });
    (1..=(to - from) / 2).find(|&length| {
        let lce = index.lce(from, to - length);
        observer.see(|| Step::Try { length, lce });
        lce >= length
    })
}
