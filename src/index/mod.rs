//! The index that answers longest common extension (LCE) queries in constant time.
//!
//! Sort the suffixes, and note how much each shares with the one before it. Any two suffixes then
//! share as much as the least of those notes between their ranks.

mod range_minimum;
mod repeats;
mod suffix_array;

use range_minimum::RangeMinimum;
pub use repeats::Repeats;
pub use suffix_array::suffix_array;

use crate::observer::{Observer, Step, Unobserved};
use crate::symbol::Symbol;

/// Suffix ranks and the LCP array, with range minimum over the latter. About 14 bytes a symbol.
pub struct Index {
    ranks: Vec<u32>,
    lcp: RangeMinimum,
}

impl Index {
    /// Builds the index of a text over the alphabet `0..alphabet`, in linear time.
    pub fn new<S: Symbol>(text: &[S], alphabet: usize) -> Self {
        let suffixes = suffix_array(text, alphabet);
        let ranks = inverse(&suffixes);
        let lcp = lcp_array(text, &suffixes, &ranks);
        drop(suffixes);
        Self { ranks, lcp: RangeMinimum::new(lcp) }
    }

    /// The suffix array. No query needs it, so it is not kept but rebuilt from the ranks.
    pub fn suffixes(&self) -> Vec<u32> {
        inverse(&self.ranks)
    }

    /// For each rank, the length of the prefix that its suffix shares with the one before.
    pub fn lcp(&self) -> &[u32] {
        self.lcp.values()
    }

    /// How far the text agrees from cuts `i` and `j`, in constant time.
    #[inline]
    pub fn lce(&self, i: usize, j: usize) -> usize {
        self.lce_observed(i, j, &mut Unobserved)
    }

    #[inline]
    pub(crate) fn lce_observed(&self, i: usize, j: usize, observer: &mut impl Observer) -> usize {
        let len = self.ranks.len();
        if i == j || i.max(j) == len {
            return len - i.max(j);
        }
        let (a, b) = (self.ranks[i] as usize, self.ranks[j] as usize);
        observer.see(|| Step::Ranks { ranks: [a, b] });
        let (first, last) = (a.min(b) + 1, a.max(b));
        observer.see(|| Step::Range { from: first, to: last + 1 });
        self.lcp.minimum(first, last) as usize
    }

    /// The length of the longest string that starts at `cut` and occurs elsewhere too.
    pub fn longest_repeat(&self, cut: usize) -> usize {
        let (lcp, rank) = (self.lcp(), self.ranks[cut] as usize);
        lcp[rank].max(lcp.get(rank + 1).copied().unwrap_or(0)) as usize
    }
}

fn inverse(permutation: &[u32]) -> Vec<u32> {
    let mut inverse = vec![0; permutation.len()];
    for (i, &value) in permutation.iter().enumerate() {
        inverse[value as usize] = i as u32;
    }
    inverse
}

/// Kasai's algorithm. Dropping a suffix's first symbol costs its LCP at most one, so in text order
/// each comparison resumes where the last one stopped.
fn lcp_array<S: Symbol>(text: &[S], suffixes: &[u32], ranks: &[u32]) -> Vec<u32> {
    let mut lcp = vec![0; text.len()];
    let mut shared = 0;
    for (start, &rank) in ranks.iter().enumerate() {
        let Some(before) = (rank as usize).checked_sub(1) else {
            shared = 0;
            continue;
        };
        let (own, other) = (&text[start + shared..], &text[suffixes[before] as usize + shared..]);
        shared += own.iter().zip(other).take_while(|(a, b)| a == b).count();
        lcp[rank as usize] = shared as u32;
        shared = shared.saturating_sub(1);
    }
    lcp
}
