//! The maximal block palindromes whose center block is short, in about linear time on real text.
//!
//! There are O(kN) center blocks of at most k symbols. Each is grown outwards by its shortest pair
//! of equal blocks until there is none. The hard part is to be sure that there is none without
//! trying every length to the end of the text; see [`Search::shortest_pair`].

use super::{Chain, Filter};
use crate::Center;
use crate::index::{Index, Repeats};
use crate::symbol::{LANES, Symbol};
use crate::word::{Word, with_strands};

/// How many symbols of a block a vector probe compares.
const PROBED: usize = 4;

/// Scratch space that serves one center after another without allocating.
#[derive(Default)]
pub struct Growth {
    /// For each short radius, whether a pair ends there.
    taken: Vec<bool>,
    radii: Vec<u32>,
}

impl Growth {
    /// Visits those at one center that pass the filter, innermost center block first.
    pub fn chains(
        &mut self,
        word: &Word,
        center: Center,
        filter: Filter,
        visit: &mut dyn FnMut(Chain<'_>),
    ) {
        let (len, index, repeats) = (word.len(), word.index(), word.repeats());
        with_strands!(word, strands => {
            self.grow(&Search { text: &strands.forward, len, index, repeats }, center, filter, visit);
        });
    }

    fn grow<S: Symbol>(
        &mut self,
        search: &Search<'_, S>,
        center: Center,
        filter: Filter,
        visit: &mut dyn FnMut(Chain<'_>),
    ) {
        let heads = filter.center_radii(center, search.len);
        self.taken.clear();
        self.taken.resize(heads, false);
        for head in 0..heads {
            if self.taken[head] {
                continue;
            }
            let mut radius = head;
            self.radii.clear();
            self.radii.push(radius as u32);
            while let Some(length) = search.shortest_pair(center.left(radius), center.right(radius))
            {
                radius += length;
                self.radii.push(radius as u32);
                if let Some(taken) = self.taken.get_mut(radius) {
                    *taken = true;
                }
            }
            let chain = Chain { center, radii: &self.radii };
            if chain.size() >= filter.min_size.max(1) {
                visit(chain);
            }
        }
    }
}

struct Search<'a, S> {
    /// The symbols, with their padding.
    text: &'a [S],
    len: usize,
    index: &'a Index,
    repeats: &'a Repeats,
}

impl<S: Symbol> Search<'_, S> {
    /// The length of the shortest block that both ends at cut `left` and starts at cut `right`.
    ///
    /// One vector probe tries the first 16 lengths. A longer block would repeat the 16 symbols at
    /// `right`, and in real text they have seldom occurred before, which ends the search.
    #[inline(always)]
    fn shortest_pair(&self, left: usize, right: usize) -> Option<usize> {
        let room = left.min(self.len - right);
        if room == 0 {
            return None;
        }
        self.probe(left, right, 0, room).or_else(|| {
            self.repeats.earlier(0, right)?;
            self.long_pair(left, right, room)
        })
    }

    /// Races two searches for a block of more than 16 symbols, and so costs about twice the cheaper.
    ///
    /// One walks back through the earlier occurrences of what starts at `right`, since the left
    /// block must begin at one of them. While it is still among those too near to count, the other
    /// tries 16 more lengths for each of its steps. As lengths are ruled out the walk moves on to
    /// longer, rarer repeats, so that a text pasted twice costs few steps more than any other.
    #[inline(never)]
    fn long_pair(&self, left: usize, right: usize, room: usize) -> Option<usize> {
        const { assert!(Repeats::SHORTEST <= LANES) };
        let (mut tried, mut level, mut start) = (LANES, 0, right);
        while tried < room {
            if Repeats::level(tried) > level {
                (level, start) = (Repeats::level(tried), right);
            }
            start = self.repeats.earlier(level, start)?;
            if start + tried < left {
                tried = left - start;
                if tried <= room && self.is_pair(left, right, tried) {
                    return Some(tried);
                }
            } else if let Some(length) = self.probe(left, right, tried, room) {
                return Some(length);
            } else {
                tried += LANES;
            }
        }
        None
    }

    /// The shortest pair among the 16 lengths after `tried`.
    #[inline(always)]
    fn probe(&self, left: usize, right: usize, tried: usize, room: usize) -> Option<usize> {
        let longest = tried + LANES;
        if longest > room {
            return (tried + 1..=room).find(|&length| self.is_pair(left, right, length));
        }
        // Lane i stands for the block of `longest - i` symbols.
        let starts = &self.text[left - longest..][..LANES + PROBED];
        let block = &self.text[right..][..PROBED];
        let mut candidates = u32::MAX;
        for k in 0..PROBED {
            let too_short =
                if tried == 0 { u32::from(u16::MAX) << (LANES - k) & 0xFFFF } else { 0 };
            candidates &= S::bits(S::equal(S::load(&starts[k..]), block[k].splat())) | too_short;
        }
        while let Some(lane) = candidates.checked_ilog2() {
            let length = longest - lane as usize;
            if length <= PROBED || self.is_pair(left, right, length) {
                return Some(length);
            }
            candidates ^= 1 << lane;
        }
        None
    }

    #[inline(always)]
    fn is_pair(&self, left: usize, right: usize, length: usize) -> bool {
        if length <= LANES {
            let same = S::equal(S::load(&self.text[left - length..]), S::load(&self.text[right..]));
            return S::bits(same).trailing_ones() as usize >= length;
        }
        self.text[left - 1] == self.text[right + length - 1]
            && self.index.lce(left - length, right) >= length
    }
}
