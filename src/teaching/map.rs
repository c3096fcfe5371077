//! The size of the largest block palindrome of every slice, in quadratic time.

use crate::palindrome::finder::{Finder, Method};
use crate::word::Word;
use crate::{Center, Filter};

/// N rows of N sizes: the slice of length k from cut a is at `(k - 1) * N + a`.
///
/// Each slice is the middle of exactly one maximal block palindrome (Remark 1), so walking those
/// outwards meets every slice once.
pub fn sizes_of_slices(word: &Word) -> Vec<u16> {
    let len = word.len();
    let mut sizes = vec![0; len * len];
    let mut finder = Finder::new(word, Method::Scan);
    for center in (1..2 * len).map(|sum| Center { sum }) {
        finder.visit(word, center, Filter::default().min_size(1), |chain| {
            let middle = usize::from(chain.center_len() > 0);
            for (pairs, &radius) in chain.radii.iter().enumerate().skip(1 - middle) {
                let (start, end) = (center.left(radius as usize), center.right(radius as usize));
                sizes[(end - start - 1) * len + start] = (2 * pairs + middle) as u16;
            }
        });
    }
    sizes
}
