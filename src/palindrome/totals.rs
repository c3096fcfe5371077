//! How many maximal block palindromes there are of each size.

use super::finder::Finder;
use super::{Chain, Filter};
use crate::Center;
use crate::word::Word;

/// A histogram that is filled one center at a time.
#[derive(Default)]
pub struct Totals {
    by_size: Vec<u64>,
}

impl Totals {
    /// Counts all those at a center, and shows `visit` those of two or more blocks.
    ///
    /// Those of one block are not listed. Every radius belongs to exactly one maximal block
    /// palindrome (Lemma 1), so they are the radii that are left over.
    pub fn add(
        &mut self,
        word: &Word,
        finder: &mut Finder,
        center: Center,
        mut visit: impl FnMut(Chain<'_>),
    ) {
        let mut unused = center.reach(word.len()) + center.width();
        finder.visit(word, center, Filter::default(), |chain| {
            unused -= chain.size().div_ceil(2);
            self.count(chain.size(), 1);
            visit(chain);
        });
        self.count(1, unused as u64);
    }

    #[inline]
    fn count(&mut self, size: usize, more: u64) {
        if self.by_size.len() <= size {
            self.by_size.resize(size + 1, 0);
        }
        self.by_size[size] += more;
    }

    /// How many have been counted, by size.
    pub fn by_size(&self) -> &[u64] {
        &self.by_size
    }
}
