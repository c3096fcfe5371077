//! The greedy factorizer (Theorem 1): peel the shortest border until none is left.

use super::Palindrome;
use crate::index::Index;

/// The largest block palindrome of the slice `start..end`.
///
/// Finding a border of length k takes k LCE queries and removes 2k symbols, so the time is linear
/// in the slice.
pub fn largest(index: &Index, start: usize, end: usize) -> Palindrome {
    let mut cuts = vec![start];
    let (mut from, mut to) = (start, end);
    while let Some(border) = shortest_border(index, from, to) {
        (from, to) = (from + border, to - border);
        cuts.push(from);
    }
    let mirrored = cuts.iter().rev().skip(usize::from(from == to)).map(|cut| start + end - cut);
    Palindrome::from_cuts(cuts.iter().copied().chain(mirrored))
}

/// The length of the shortest border of `from..to`. It never overlaps itself, or it would have a
/// shorter one, so half the slice is as far as the search goes.
pub fn shortest_border(index: &Index, from: usize, to: usize) -> Option<usize> {
    (1..=(to - from) / 2).find(|&length| index.lce(from, to - length) >= length)
}
