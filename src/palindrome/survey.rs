//! The overview of a text: the most blocks at each center, and the best finds among them all.
//!
//! Centers may be taken in any order and at any pace, so the part in view can come first.

use super::Filter;
use super::best::Podium;
use super::finder::{Finder, Method};
use crate::Center;
use crate::word::Word;

/// How many of a palindrome's inner pairs an overview keeps. More could not be told apart there.
const SKETCHED_PAIRS: usize = 24;

/// An overview under way.
pub struct Survey {
    finder: Finder,
    /// Serves single centers, for which collecting a strip would be waste.
    spot_finder: Option<Finder>,
    filter: Filter,
    pub(crate) podium: Podium,
}

impl Survey {
    /// Begins an overview that keeps the best `limit` finds.
    pub fn new(word: &Word, filter: Filter, limit: usize) -> Self {
        let method = Method::cheapest(word, filter);
        Self {
            finder: Finder::new(word, method),
            spot_finder: (method == Method::Strips).then(|| Finder::new(word, Method::Scan)),
            filter,
            podium: Podium::new(limit).abridged(SKETCHED_PAIRS),
        }
    }

    /// Takes in a center, which must be new, and returns the most blocks found there.
    pub fn add(&mut self, word: &Word, center: Center) -> usize {
        let mut most = 0;
        self.finder.visit(word, center, self.filter, |chain| {
            most = most.max(chain.size());
            self.podium.offer(chain);
        });
        most
    }

    /// The best one at each of some centers, abridged, best first.
    pub fn sketch(&mut self, word: &Word, centers: impl Iterator<Item = Center>) -> Podium {
        let finder = self.spot_finder.as_mut().unwrap_or(&mut self.finder);
        let mut all = Podium::new(usize::MAX);
        for center in centers {
            let mut here = Podium::new(1).abridged(SKETCHED_PAIRS);
            finder.offer(word, center, self.filter, &mut here);
            all.absorb(here);
        }
        all
    }
}
