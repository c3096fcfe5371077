//! Many palindromes in one allocation.

use super::{Chain, Palindrome};
use crate::Error;

/// The most cuts that one result may hold. In JavaScript they take about 50 bytes each.
const MAX_WEIGHT: usize = 16_000_000;
/// What a palindrome costs apart from its cuts, measured in cuts.
const OVERHEAD: usize = 4;

/// Palindromes end to end, each as the number of its cuts and then the cuts.
#[derive(Default)]
pub struct List {
    pub(crate) packed: Vec<u32>,
    len: usize,
}

impl List {
    pub fn clear(&mut self) {
        self.packed.clear();
        self.len = 0;
    }

    pub fn push(&mut self, chain: Chain<'_>) {
        self.packed.push(chain.size() as u32 + 1);
        self.packed.extend(chain.cuts());
        self.len += 1;
    }

    pub fn push_cuts(&mut self, cuts: &[u32]) {
        self.packed.push(cuts.len() as u32);
        self.packed.extend_from_slice(cuts);
        self.len += 1;
    }

    /// The cuts of the palindrome that was pushed when `packed` was `offset` long.
    pub fn cuts_at(&self, offset: usize) -> &[u32] {
        &self.packed[offset + 1..][..self.packed[offset] as usize]
    }

    /// The palindrome at `offset`, which moves on to the next.
    pub fn read(&self, offset: &mut usize) -> Option<Palindrome> {
        let cuts = (*offset < self.packed.len()).then(|| self.cuts_at(*offset))?;
        *offset += cuts.len() + 1;
        Some(Palindrome::from_cuts(cuts.iter().map(|&cut| cut as usize)))
    }

    pub fn to_vec(&self) -> Vec<Palindrome> {
        let mut offset = 0;
        std::iter::from_fn(|| self.read(&mut offset)).collect()
    }

    /// Refuses a list that is too large to hand over.
    pub fn check(&self) -> Result<(), Error> {
        let weight = self.packed.len() + (OVERHEAD - 1) * self.len;
        if weight > MAX_WEIGHT { Err(Error::ResultTooLarge) } else { Ok(()) }
    }
}
