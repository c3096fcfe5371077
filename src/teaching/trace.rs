//! The paper's algorithms, run with an observer.

use crate::observer::{Observer, Step};
use crate::palindrome::enumerator::Enumerator;
use crate::palindrome::largest::largest_observed;
use crate::word::Word;
use crate::{Center, Filter};

/// The steps of the greedy factorizer on the whole text.
pub fn trace_largest(word: &Word) -> Vec<Step> {
    let mut steps = Vec::new();
    largest_observed(word.index(), 0, word.len(), &mut steps);
    steps
}

/// The index, and the steps of one query on it.
pub fn trace_lce(word: &Word, i: usize, j: usize) -> Vec<Step> {
    let index = word.index();
    let mut steps = vec![
        Step::Suffixes { suffixes: index.suffixes() },
        Step::Lcp { lcp: index.lcp().to_vec() },
    ];
    let lce = index.lce_observed(i, j, &mut steps);
    steps.see(|| Step::Lce { lce });
    steps
}

/// The steps of the enumerator in one batch. There are up to 2N² of them, so keep the text short.
pub fn trace_enumerator(word: &Word) -> Vec<Step> {
    let (mut steps, mut enumerator) = (Vec::new(), Enumerator::new(word));
    enumerator
        .collect(word, 0..2 * word.len(), usize::MAX, &mut steps)
        .expect("there is no budget");
    for sum in 1..2 * word.len() {
        enumerator.chains(Center { sum }, word.len(), Filter::default(), &mut steps, |_| ());
    }
    steps
}
