//! Counting all block palindromes of a text.
//!
//! Each one merges neighbouring blocks of the largest, so it is a choice among the largest one's
//! cuts. With m pairs of blocks that takes m² / 2 LCE queries and additions of m-bit numbers.

use num_bigint::BigUint;

use super::Palindrome;
use super::largest::largest;
use crate::Error;
use crate::error::MAX_COUNTED_BLOCKS;
use crate::word::Word;

/// The block palindromes of a whole text, as mergers of the largest one's blocks.
pub struct Mergers {
    /// The left cuts of the largest block palindrome, from the outside in.
    cuts: Vec<usize>,
    /// For each of those, how many block palindromes the slice inside it has.
    ways: Vec<BigUint>,
}

impl Mergers {
    /// Counts them, unless the largest has too many blocks.
    pub fn new(word: &Word) -> Result<Self, Error> {
        let largest = largest(word.index(), 0, word.len());
        let size = largest.size();
        if size > MAX_COUNTED_BLOCKS {
            return Err(Error::TooManyBlocks { size });
        }
        let cuts: Vec<usize> = largest.cuts()[..=size / 2].iter().map(|cut| cut.0).collect();
        let mut mergers = Self { ways: vec![BigUint::ZERO; cuts.len()], cuts };
        for outer in (0..mergers.cuts.len()).rev() {
            // The slice is the center block, or else it has an outermost pair.
            let mut ways = BigUint::from(1_u32);
            mergers.pairs_from(word, outer).for_each(|inner| ways += &mergers.ways[inner]);
            mergers.ways[outer] = ways;
        }
        Ok(mergers)
    }

    /// How many there are, the one-block one included.
    pub fn count(&self) -> &BigUint {
        &self.ways[0]
    }

    /// The one with this number, from the largest at 0 to the one-block one, which is also what any
    /// higher number gives. Those with a shorter outermost block come first.
    pub fn nth(&self, word: &Word, mut number: BigUint) -> Palindrome {
        let mut holds = |&inner: &usize| {
            let inside = number < self.ways[inner];
            if !inside {
                number -= &self.ways[inner];
            }
            inside
        };
        let chosen =
            std::iter::successors(Some(0), |&outer| self.pairs_from(word, outer).find(&mut holds));
        let left: Vec<usize> = chosen.map(|at| self.cuts[at]).collect();
        Palindrome::mirrored(&left, word.len())
    }

    /// The cuts at which a pair of equal blocks that begins at cut number `outer` can end.
    fn pairs_from(&self, word: &Word, outer: usize) -> impl Iterator<Item = usize> {
        let start = self.cuts[outer];
        (outer + 1..self.cuts.len()).filter(move |&inner| {
            let end = self.cuts[inner];
            word.index().lce(start, word.len() - end) >= end - start
        })
    }
}
