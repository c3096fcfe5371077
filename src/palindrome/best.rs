//! Ranking: more blocks, then a shorter center block, then a longer text, then further left.

use std::cmp::Reverse;

use super::counting_sort::counting_sort;
use super::finder::Finder;
use super::list::List;
use super::{Chain, Filter};
use crate::word::Word;
use crate::{Center, Error};

/// Nearly all palindromes in a long list have fewer blocks than this.
const SMALL_SIZES: usize = 64;

/// Sorts best first. No two maximal block palindromes have the same rank.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    size: Reverse<u32>,
    center_len: u32,
    len: Reverse<u32>,
    center: u32,
}

impl Rank {
    #[inline]
    fn of(chain: Chain<'_>) -> Self {
        Self {
            size: Reverse(chain.size() as u32),
            center_len: chain.center_len() as u32,
            len: Reverse((2 * chain.radius() + chain.center.width()) as u32),
            center: chain.center.sum as u32,
        }
    }
}

/// Keeps the best of the palindromes that it is offered, in amortized time O(log limit) for each.
pub struct Podium {
    limit: usize,
    /// Each contender's rank, and its offset in `list`.
    entries: Vec<(Rank, u32)>,
    list: List,
    /// The rank to beat, once `limit` palindromes have been seen.
    bar: Option<Rank>,
    max_pairs: usize,
}

impl Podium {
    /// A podium with so many places.
    pub fn new(limit: usize) -> Self {
        Self { limit, entries: Vec::new(), list: List::default(), bar: None, max_pairs: usize::MAX }
    }

    /// Keeps only the cuts of so many inner pairs, and the outermost two.
    pub fn abridged(self, max_pairs: usize) -> Self {
        Self { max_pairs, ..self }
    }

    /// Copies a palindrome if it may be among the best.
    #[inline]
    pub fn offer(&mut self, chain: Chain<'_>) {
        let rank = Rank::of(chain);
        if self.bar.is_none_or(|bar| rank < bar) {
            self.admit(rank, chain);
        }
    }

    fn admit(&mut self, rank: Rank, chain: Chain<'_>) {
        self.entries.push((rank, self.list.packed.len() as u32));
        if chain.radii.len() - 1 > self.max_pairs {
            let radii = [&chain.radii[..=self.max_pairs], &[chain.radius() as u32]].concat();
            self.list.push(Chain { radii: &radii, ..chain });
        } else {
            self.list.push(chain);
        }
        if self.entries.len() / 2 >= self.limit {
            self.settle();
        }
    }

    /// Takes over another podium's winners.
    pub fn absorb(&mut self, mut other: Self) {
        other.settle();
        for (rank, offset) in other.entries {
            self.entries.push((rank, self.list.packed.len() as u32));
            self.list.push_cuts(other.list.cuts_at(offset as usize));
        }
    }

    /// The true size of each one in the list, abridged or not.
    pub fn sizes(&self) -> Vec<u32> {
        self.entries.iter().map(|(rank, _)| rank.size.0).collect()
    }

    /// The fewest blocks that can still win a place.
    pub fn min_size(&self) -> usize {
        self.bar.map_or(0, |bar| bar.size.0 as usize)
    }

    /// Drops the contenders that have lost, and returns the rest, best first.
    pub fn settle(&mut self) -> &List {
        if self.entries.len() > SMALL_SIZES * SMALL_SIZES {
            // A center's palindromes arrive by center block. Sorted stably by size they are in
            // order, which the full sort then only has to confirm.
            let arrived = std::mem::take(&mut self.entries);
            counting_sort(&arrived, &mut self.entries, SMALL_SIZES + 1, |(rank, _)| {
                SMALL_SIZES.saturating_sub(rank.size.0 as usize)
            });
        }
        self.entries.sort_unstable_by_key(|&(rank, _)| rank);
        self.entries.truncate(self.limit);
        if self.entries.len() == self.limit {
            self.bar = self.entries.last().map(|&(rank, _)| rank);
        }
        let contenders = std::mem::take(&mut self.list);
        self.list.packed.reserve(contenders.packed.len());
        for (_, offset) in &mut self.entries {
            let cuts = contenders.cuts_at(*offset as usize);
            *offset = self.list.packed.len() as u32;
            self.list.push_cuts(cuts);
        }
        &self.list
    }

    fn into_list(mut self) -> List {
        self.settle();
        self.list
    }
}

/// The best `limit` maximal block palindromes of the whole text.
pub fn best(word: &Word, filter: Filter, limit: usize) -> Result<List, Error> {
    if limit == 0 {
        return Ok(List::default());
    }
    let mut finder = Finder::cheapest(word, filter);
    let mut podium = Podium::new(limit);
    // The middle has the most room. What is found there rules out, on a periodic text, nearly every
    // other center for its lack of room alone.
    for sum in (word.len()..2 * word.len()).chain(1..word.len()) {
        finder.offer(word, Center { sum }, filter, &mut podium);
        if podium.list.check().is_err() {
            podium.settle().check()?;
        }
    }
    Ok(podium.into_list())
}
