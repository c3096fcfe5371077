//! One way to ask for the maximal block palindromes of a center, whichever algorithm answers.

use super::best::Podium;
use super::enumerator::Enumerator;
use super::scan::Scan;
use super::short_centers::Growth;
use super::{Chain, Filter};
use crate::observer::Unobserved;
use crate::word::Word;
use crate::{Center, Error};

/// Growing pays while the longest center block is at most the text's length over this.
const SHORT_CENTER: usize = 24;
/// The paper's enumerator pays only where fewer than one pair of symbols in this many is equal.
const SPARSE: u64 = 128;
/// Every strip looks again at the text within a repeat's length of each symbol, so strips pay only
/// while repeats are on average shorter than this.
const SHORT_REPEAT: u64 = 32;
/// The most pairs that the paper's enumerator takes in one batch: 1.6 GB with the sort.
const BATCH_PAIRS: usize = 1 << 26;
/// The fewest pairs that a strip is allowed, so that short texts need few strips.
const STRIP_PAIRS: usize = 1 << 15;

/// The ways to find maximal block palindromes. All give the same ones in the same order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// The one-center scan.
    Scan,
    /// The same without vector instructions.
    ScalarScan,
    /// The paper's enumerator, a strip of centers at a time.
    Strips,
    /// Growing each short center block outwards.
    Growth,
}

impl Method {
    /// The method that should take the least time over all centers.
    pub fn cheapest(word: &Word, filter: Filter) -> Self {
        if filter.max_center <= word.len() / SHORT_CENTER {
            Self::Growth
        } else if filter.min_size > 1 && is_sparse(word) {
            Self::Strips
        } else {
            Self::Scan
        }
    }
}

/// Whether the text has so few pairs of blocks that listing them beats scanning every radius.
fn is_sparse(word: &Word) -> bool {
    let len = word.len() as u64;
    let mut seen = vec![0_u64; word.alphabet()];
    let mut equal_pairs = 0;
    for cut in 0..word.len() {
        let earlier = &mut seen[word.symbol(cut)];
        equal_pairs += *earlier;
        *earlier += 1;
    }
    let repeats = || word.index().lcp().iter().map(|&shared| u64::from(shared)).sum::<u64>();
    equal_pairs * SPARSE < len * len / 2 && repeats() < len * SHORT_REPEAT
}

enum State {
    Scan(Scan),
    ScalarScan(Scan),
    Strips { enumerator: Enumerator, width: usize },
    Growth(Growth),
}

/// A method with its scratch space. It must always be given the word that it was made for.
pub struct Finder {
    state: State,
}

impl Finder {
    /// A finder whose memory is linear in the text.
    pub fn new(word: &Word, method: Method) -> Self {
        let state = match method {
            Method::Scan => State::Scan(Scan::default()),
            Method::ScalarScan => State::ScalarScan(Scan::default()),
            Method::Strips => State::Strips { enumerator: Enumerator::new(word), width: 64 },
            Method::Growth => State::Growth(Growth::default()),
        };
        Self { state }
    }

    /// A finder for all centers, by the cheapest method.
    pub fn cheapest(word: &Word, filter: Filter) -> Self {
        Self::new(word, Method::cheapest(word, filter))
    }

    /// The enumerator as the paper gives it, with the pairs of all centers in one batch.
    pub fn one_batch(word: &Word) -> Result<Self, Error> {
        let mut enumerator = Enumerator::new(word);
        let width = 2 * word.len();
        enumerator.collect(word, 0..width, BATCH_PAIRS, &mut Unobserved)?;
        Ok(Self { state: State::Strips { enumerator, width } })
    }

    /// Visits those at one center that pass the filter, innermost center block first.
    /// The filter's limit is left to the caller. Centers are cheapest in rising order.
    #[inline]
    pub fn visit(
        &mut self,
        word: &Word,
        center: Center,
        filter: Filter,
        mut visit: impl FnMut(Chain<'_>),
    ) {
        let len = word.len();
        if 2 * center.reach(len) + center.width() < filter.min_size {
            return;
        }
        let scan = match &mut self.state {
            State::Scan(scan) => {
                scan.run::<true>(word, center);
                scan
            }
            State::ScalarScan(scan) => {
                scan.run::<false>(word, center);
                scan
            }
            State::Growth(growth) => return growth.chains(word, center, filter, &mut visit),
            State::Strips { enumerator, width } => {
                if !enumerator.covers(center) {
                    collect_strip(enumerator, word, center.sum, width);
                }
                return enumerator.chains(center, len, filter, &mut Unobserved, visit);
            }
        };
        scan.chains(center, len, filter, visit);
    }

    /// Offers a podium those at one center that pass the filter and have blocks enough to win.
    pub fn offer(&mut self, word: &Word, center: Center, filter: Filter, podium: &mut Podium) {
        let filter = filter.min_size(filter.min_size.max(podium.min_size()));
        self.visit(word, center, filter, |chain| podium.offer(chain));
    }
}

/// Collects a strip from `first` on, adapting its width so that it has a linear number of pairs.
/// One center has at most N / 2 (Lemma 1), so a narrow enough strip always fits.
fn collect_strip(enumerator: &mut Enumerator, word: &Word, first: usize, width: &mut usize) {
    let budget = STRIP_PAIRS.max(word.len());
    loop {
        let strip = first..(first + *width).min(2 * word.len());
        match enumerator.collect(word, strip, budget, &mut Unobserved) {
            Ok(pairs) if pairs < budget / 3 => return *width = (*width * 2).min(2 * word.len()),
            Ok(_) => return,
            Err(_) => *width /= 2,
        }
    }
}
