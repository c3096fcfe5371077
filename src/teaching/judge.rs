//! Judging a student's cuts.

use crate::observer::Unobserved;
use crate::palindrome::largest::shortest_border;
use crate::word::Word;

/// What some cuts make of a text. Blocks are numbered from 0, and the outermost fault is named.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "wasm",
    derive(serde::Serialize),
    serde(tag = "kind", rename_all = "camelCase")
)]
#[expect(missing_docs, reason = "each variant describes its fields")]
pub enum Verdict {
    /// No block palindrome: this block differs from its mirror image.
    Differs { block: usize },
    /// A block palindrome, but this block has a border of this length, and so can be cut further.
    Bordered { block: usize, border: usize },
    /// The largest block palindrome.
    Largest,
}

/// Judges cuts that rise strictly from 0 to the length of the text.
pub fn judge(word: &Word, cuts: &[usize]) -> Verdict {
    let index = word.index();
    let blocks = || cuts.windows(2).map(|pair| (pair[0], pair[1]));
    let differs = blocks().zip(blocks().rev()).position(|((start, end), (other, other_end))| {
        end - start != other_end - other || index.lce(start, other) < end - start
    });
    if let Some(block) = differs {
        return Verdict::Differs { block };
    }
    let bordered = blocks().enumerate().find_map(|(block, (start, end))| {
        Some(Verdict::Bordered {
            block,
            border: shortest_border(index, start, end, &mut Unobserved)?,
        })
    });
    bordered.unwrap_or(Verdict::Largest)
}
