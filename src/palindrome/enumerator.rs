//! The paper's enumerator (Theorem 2), in time O(N + output).
//!
//! Step (i), [`Enumerator::collect`], lists every pair of occurrences of an unbordered string as a
//! triple, and sorts the triples by center. Step (ii), [`Enumerator::chains`], joins the pairs of
//! one center that touch. The paper does step (i) for all centers in one batch; here it takes any
//! strip of centers, which bounds its memory.

use std::ops::Range;

use super::counting_sort::counting_sort;
use super::{Chain, Filter};
use crate::index::Index;
use crate::observer::{Observer, Step};
use crate::word::Word;
use crate::{Center, Error};

/// A pair of equal unbordered blocks: its center, and the cuts around its right block.
#[derive(Clone, Copy, Default)]
struct Triple {
    center: u32,
    start: u32,
    end: u32,
}

impl Triple {
    fn values(&self) -> [u32; 3] {
        [self.center, self.start, self.end]
    }
}

/// The occurrence lists of a text, and the sorted triples of one strip of its centers.
pub struct Enumerator {
    /// All positions, by symbol and then rising: the occurrence lists, end to end.
    occurrences: Vec<u32>,
    /// Where each symbol's list begins in `occurrences`.
    lists: Vec<u32>,
    /// The centers, by their sums, that `triples` covers.
    strip: Range<usize>,
    triples: Vec<Triple>,
    spare: Vec<Triple>,
    /// Where the triples of each center of the strip begin.
    sublists: Vec<u32>,
    /// The paper's array A: at the end of each right block, its start. Zero between centers.
    start_of: Vec<u32>,
    /// The connections that A finds: at the start of each right block, its end.
    end_of: Vec<u32>,
    radii: Vec<u32>,
}

impl Enumerator {
    /// Sorts the positions of a text by their symbols, in linear time.
    pub fn new(word: &Word) -> Self {
        let positions: Vec<u32> = (0..word.len() as u32).collect();
        let mut occurrences = Vec::new();
        let lists = counting_sort(&positions, &mut occurrences, word.alphabet(), |at| {
            word.symbol(at as usize)
        });
        Self {
            occurrences,
            lists,
            strip: 0..0,
            triples: Vec::new(),
            spare: Vec::new(),
            sublists: Vec::new(),
            start_of: vec![0; word.len() + 1],
            end_of: vec![0; word.len() + 1],
            radii: Vec::new(),
        }
    }

    pub fn covers(&self, center: Center) -> bool {
        self.strip.contains(&center.sum)
    }

    /// Step (i) for a strip of centers. Returns the number of pairs, or gives up beyond `budget`.
    pub fn collect(
        &mut self,
        word: &Word,
        strip: Range<usize>,
        budget: usize,
        observer: &mut impl Observer,
    ) -> Result<usize, Error> {
        self.strip = 0..0;
        self.triples.clear();
        let mut bordered = Vec::new();
        for list in self.lists.windows(2) {
            let mut list = &self.occurrences[list[0] as usize..list[1] as usize];
            while let [left, later @ ..] = list {
                let (left, triples) = (*left as usize, &mut self.triples);
                observer.see(|| Step::Left { left, later: later.to_vec() });
                pairs_from(word.index(), left, later, &strip, &mut bordered, triples, observer);
                if self.triples.len() > budget {
                    return Err(Error::ResultTooLarge);
                }
                list = later;
            }
        }

        // Radix sort: by the start of the right block, then stably by center.
        counting_sort(&self.triples, &mut self.spare, word.len(), |triple| triple.start as usize);
        observer.see(|| Step::Sorted { triples: self.spare.iter().map(Triple::values).collect() });
        self.sublists = counting_sort(&self.spare, &mut self.triples, strip.len(), |triple| {
            triple.center as usize - strip.start
        });
        observer
            .see(|| Step::Sorted { triples: self.triples.iter().map(Triple::values).collect() });
        self.strip = strip;
        Ok(self.triples.len())
    }

    /// Step (ii) for a center of the strip, innermost center block first.
    pub fn chains(
        &mut self,
        center: Center,
        len: usize,
        filter: Filter,
        observer: &mut impl Observer,
        mut visit: impl FnMut(Chain<'_>),
    ) {
        let Self { start_of, end_of, radii, .. } = self;
        let at = center.sum - self.strip.start;
        let sublist = &self.triples[self.sublists[at] as usize..self.sublists[at + 1] as usize];
        for triple in sublist {
            start_of[triple.end as usize] = triple.start;
            end_of[triple.start as usize] = triple.end;
            observer.see(|| Step::Write {
                triple: triple.values(),
                joins: start_of[triple.start as usize] != 0,
            });
        }

        // Where no pair ends, the slice inside is unbordered: it is a center block.
        let middle = center.right(0);
        let mut report = |mut cut: usize| {
            if start_of[cut] != 0 {
                return;
            }
            radii.clear();
            while cut != 0 {
                radii.push((cut - middle) as u32);
                cut = end_of[cut] as usize;
            }
            let chain = Chain { center, radii };
            if chain.size() > 0 && filter.admits(chain) {
                observer.see(|| Step::Report { cuts: chain.cuts().collect() });
                visit(chain);
            }
        };
        if filter.min_size <= 1 {
            (middle..=center.right(center.reach(len))).for_each(report);
        } else {
            sublist.iter().for_each(|triple| report(triple.start as usize));
        }

        for triple in sublist {
            start_of[triple.end as usize] = 0;
            end_of[triple.start as usize] = 0;
        }
    }
}

/// Lists the pairs in the strip whose left block starts at `left`, given the later occurrences of
/// its first symbol. `bordered` is the paper's L: the lengths at which that block has a border.
fn pairs_from(
    index: &Index,
    left: usize,
    mut later: &[u32],
    strip: &Range<usize>,
    bordered: &mut Vec<Range<usize>>,
    triples: &mut Vec<Triple>,
    observer: &mut impl Observer,
) {
    bordered.clear();
    // No block is longer than this. So only nearer occurrences matter to L, and only those from
    // `first_in_strip` on can give a pair in the strip.
    let longest = index.longest_repeat(left);
    let first_in_strip = strip.start.saturating_sub(left + longest);

    while let [right, rest @ ..] = later {
        let right = *right as usize;
        let (distance, sum) = (right - left, left + right);
        if sum + 1 >= strip.end {
            break;
        }
        if distance >= longest && right < first_in_strip {
            later = &rest[rest.partition_point(|&at| (at as usize) < first_in_strip)..];
            continue;
        }
        later = rest;

        let common = index.lce(left, right);
        let end = (common.min(distance) + 1).min(strip.end - sum);
        observer.see(|| Step::Right { right, lce: common, longest: end - 1 });

        let mut length = strip.start.saturating_sub(sum).max(1);
        let in_l = bordered.iter().take_while(|skipped| skipped.start < end).cloned();
        for skipped in in_l.chain(std::iter::once(end..end)) {
            for length in length..skipped.start {
                let (center, start) = ((sum + length) as u32, right as u32);
                let triple = Triple { center, start, end: start + length as u32 };
                observer.see(|| Step::Triple { triple: triple.values() });
                triples.push(triple);
            }
            if !skipped.is_empty() {
                observer.see(|| Step::Skip { from: skipped.start, to: skipped.end.min(end) });
            }
            length = length.max(skipped.end);
        }

        let (from, to) = (distance + 1, distance + common + 1);
        match bordered.last_mut() {
            Some(last) if last.end >= from => last.end = last.end.max(to),
            _ => bordered.push(from..to),
        }
        observer.see(|| {
            let intervals = bordered.iter().map(|lengths| [lengths.start, lengths.end]).collect();
            Step::Bordered { from, to, intervals }
        });
    }
}
