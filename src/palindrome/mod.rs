//! Block palindromes, and the algorithms that find them: one to a file.

pub mod best;
pub mod count;
mod counting_sort;
pub mod enumerator;
pub mod finder;
pub mod largest;
pub mod list;
pub mod rings;
pub mod scan;
pub mod short_centers;
pub mod stream;
pub mod survey;
pub mod totals;

use crate::{Center, Cut};

/// A slice of a text, cut into blocks that read the same in both directions.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Palindrome {
    cuts: Vec<Cut>,
}

impl Palindrome {
    pub(crate) fn from_cuts(cuts: impl IntoIterator<Item = usize>) -> Self {
        Self { cuts: cuts.into_iter().map(Cut).collect() }
    }

    /// From the rising cuts of its left half, each of which adds up to `sum` with its mirror image.
    pub(crate) fn mirrored(left: &[usize], sum: usize) -> Self {
        let right = left.iter().rev().filter(|&cut| 2 * cut < sum).map(|cut| sum - cut);
        Self::from_cuts(left.iter().copied().chain(right))
    }

    /// The block boundaries: `size() + 1` of them, strictly rising. An empty center block has none
    /// of its own.
    pub fn cuts(&self) -> &[Cut] {
        &self.cuts
    }

    /// The number of non-empty blocks.
    pub fn size(&self) -> usize {
        self.cuts.len() - 1
    }

    /// The center around which the blocks are mirrored.
    pub fn center(&self) -> Center {
        Center::of(self.cuts[0], self.cuts[self.size()])
    }
}

/// Which maximal block palindromes to report. By default, all of two or more blocks.
///
/// ```
/// use block_palindromes::{Filter, Text};
///
/// let text = Text::new("abracadabra")?;
/// assert_eq!(text.maximal(Filter::default()).count(), 15);
/// assert_eq!(text.maximal(Filter::default().min_size(1)).count(), 49);
/// # Ok::<(), block_palindromes::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Filter {
    pub(crate) min_size: usize,
    pub(crate) max_center: usize,
    pub(crate) limit: Option<usize>,
}

impl Default for Filter {
    fn default() -> Self {
        Self { min_size: 2, max_center: usize::MAX, limit: None }
    }
}

impl Filter {
    /// Keeps those with at least this many blocks.
    pub fn min_size(self, min_size: usize) -> Self {
        Self { min_size, ..self }
    }

    /// Keeps those whose center block has at most this many symbols.
    pub fn max_center(self, max_center: usize) -> Self {
        Self { max_center, ..self }
    }

    /// Keeps the first so many.
    pub fn limit(self, limit: usize) -> Self {
        Self { limit: Some(limit), ..self }
    }

    #[inline]
    pub(crate) fn admits(&self, chain: Chain<'_>) -> bool {
        chain.size() >= self.min_size && chain.center_len() <= self.max_center
    }

    /// How many radii, from 0 up, give a center block that is short enough.
    pub(crate) fn center_radii(&self, center: Center, len: usize) -> usize {
        let spare = self.max_center.checked_sub(center.width());
        spare.map_or(0, |spare| (spare / 2).min(center.reach(len)) + 1)
    }
}

/// A maximal block palindrome as the algorithms hand it over, borrowed from their scratch space.
#[derive(Clone, Copy)]
pub struct Chain<'a> {
    pub(crate) center: Center,
    /// The radius of the center block, then the outer radius of each pair of blocks.
    pub(crate) radii: &'a [u32],
}

impl Chain<'_> {
    /// The number of non-empty blocks.
    #[inline]
    pub fn size(self) -> usize {
        2 * (self.radii.len() - 1) + usize::from(self.center_len() > 0)
    }

    #[inline]
    pub(crate) fn center_len(self) -> usize {
        2 * self.radii[0] as usize + self.center.width()
    }

    #[inline]
    pub(crate) fn radius(self) -> usize {
        self.radii[self.radii.len() - 1] as usize
    }

    pub(crate) fn cuts(self) -> impl Iterator<Item = u32> {
        let (left, right) = (self.center.left(0) as u32, self.center.right(0) as u32);
        let distinct = &self.radii[usize::from(self.center_len() == 0)..];
        let inwards = self.radii.iter().rev().map(move |radius| left - radius);
        inwards.chain(distinct.iter().map(move |radius| right + radius))
    }
}
