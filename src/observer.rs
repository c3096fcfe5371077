//! Watching an algorithm at work. The steps that a student is shown come from the code that gives
//! the results.

/// One step of an algorithm. Places are cuts, ranks count from 0, and ranges exclude their end.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "wasm",
    derive(serde::Serialize),
    serde(tag = "kind", rename_all = "camelCase")
)]
#[expect(missing_docs, reason = "each variant describes its fields")]
pub enum Step {
    /// The factorizer looks for the shortest border of `from..to`.
    Slice { from: usize, to: usize },
    /// It tries a length, and the LCE query answers.
    Try { length: usize, lce: usize },
    /// It cuts a border of this length off both ends.
    Cut { length: usize },
    /// It ends with the cuts of the largest block palindrome.
    Largest { cuts: Vec<usize> },

    /// The suffix array.
    Suffixes { suffixes: Vec<u32> },
    /// The LCP array.
    Lcp { lcp: Vec<u32> },
    /// The ranks of the two suffixes of an LCE query.
    Ranks { ranks: [usize; 2] },
    /// The range of the LCP array that lies between them.
    Range { from: usize, to: usize },
    /// The answer to the query.
    Lce { lce: usize },

    /// The enumerator takes a left start, with the later occurrences of its symbol.
    Left { left: usize, later: Vec<u32> },
    /// It asks how far a right start agrees with that. Blocks up to `longest` fit between the two.
    Right { right: usize, lce: usize, longest: usize },
    /// It lists a triple: the sum of a pair's mirrored cuts, and its right block.
    Triple { triple: [u32; 3] },
    /// It skips lengths that are in L.
    Skip { from: usize, to: usize },
    /// It adds the lengths `from..to` to L, which then has these intervals.
    Bordered { from: usize, to: usize, intervals: Vec<[usize; 2]> },
    /// It has made a pass of the radix sort.
    Sorted { triples: Vec<[u32; 3]> },
    /// It writes a triple into A. The pair `joins` one further in, or else begins a chain.
    Write { triple: [u32; 3], joins: bool },
    /// It reports a maximal block palindrome.
    Report { cuts: Vec<u32> },
}

/// Sees the steps of an algorithm. A step is built only if the observer calls for it.
pub trait Observer {
    fn see(&mut self, step: impl FnOnce() -> Step);
}

/// Compiles to nothing.
pub struct Unobserved;

impl Observer for Unobserved {
    #[inline(always)]
    fn see(&mut self, _: impl FnOnce() -> Step) {}
}

impl Observer for Vec<Step> {
    fn see(&mut self, step: impl FnOnce() -> Step) {
        self.push(step());
    }
}
