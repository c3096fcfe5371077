//! Long work in slices of time. A job is given its text on each call, and is cancelled by not
//! being called again.

use js_sys::Float64Array;
use wasm_bindgen::prelude::*;

use super::Core;
use super::arguments::{self, JsFilter};
use super::packed::{self, Packed};
use super::platform::for_a_while;
use crate::palindrome::finder::{Finder, Method};
use crate::palindrome::list::List;
use crate::palindrome::stream::Stream;
use crate::palindrome::survey::Survey;
use crate::palindrome::totals::Totals;
use crate::{Center, Filter};

/// A batch of an enumeration ends once it has this many cuts.
const BATCH_CUTS: usize = 1 << 14;

/// Enumerates the maximal block palindromes in batches.
#[wasm_bindgen]
pub struct StreamJob {
    stream: Stream,
    done: bool,
}

#[wasm_bindgen]
impl StreamJob {
    /// Uses the cheapest method, unless a test names one.
    #[wasm_bindgen(constructor)]
    pub fn new(core: &Core, given: JsFilter, method: Option<usize>) -> StreamJob {
        let (word, filter) = (&core.text.word, Filter::from(given));
        let method =
            method.and_then(arguments::method).unwrap_or_else(|| Method::cheapest(word, filter));
        Self { stream: Stream::new(Finder::new(word, method), filter), done: false }
    }

    /// The next batch, which may be empty, or nothing at the end.
    pub fn next(&mut self, core: &Core, milliseconds: f64) -> Option<Packed> {
        if self.done {
            return None;
        }
        let mut list = List::default();
        for_a_while(milliseconds, || {
            self.done = !self.stream.advance(&core.text.word, &mut list);
            !self.done && list.packed.len() < BATCH_CUTS
        });
        Some(Packed::new(&list))
    }
}

/// Surveys a text. Its centers go by their sums, from 1 to 2N − 1.
#[wasm_bindgen]
pub struct SurveyJob(Survey);

#[wasm_bindgen]
impl SurveyJob {
    /// Keeps as many best finds as the filter's limit says.
    #[wasm_bindgen(constructor)]
    pub fn new(core: &Core, given: JsFilter) -> SurveyJob {
        let filter = Filter::from(given);
        Self(Survey::new(&core.text.word, filter, filter.limit.unwrap_or(1)))
    }

    /// The most blocks at each center from `from` on, as far towards `to` as the time allows.
    pub fn run(&mut self, core: &Core, from: usize, to: usize, milliseconds: f64) -> Vec<u32> {
        let mut sums = from.max(1)..to.min(2 * core.text.len());
        let mut sizes = Vec::new();
        for_a_while(milliseconds, || {
            sums.next()
                .map(|sum| sizes.push(self.0.add(&core.text.word, Center { sum }) as u32))
                .is_some()
        });
        sizes
    }

    /// The best finds so far.
    pub fn best(&mut self) -> Packed {
        Packed::abridged(&mut self.0.podium)
    }

    /// The best one at each of these centers.
    pub fn sketch(&mut self, core: &Core, sums: &[u32]) -> Packed {
        let centers = sums
            .iter()
            .filter_map(|&sum| core.text.check_center(Center { sum: sum as usize }).ok());
        Packed::abridged(&mut self.0.sketch(&core.text.word, centers))
    }
}

/// Counts all maximal block palindromes by size.
#[wasm_bindgen]
pub struct TotalsJob {
    finder: Finder,
    totals: Totals,
    counted: usize,
}

#[wasm_bindgen]
impl TotalsJob {
    /// Begins at the first center.
    #[wasm_bindgen(constructor)]
    pub fn new(core: &Core) -> TotalsJob {
        Self {
            finder: Finder::cheapest(&core.text.word, Filter::default()),
            totals: Totals::default(),
            counted: 0,
        }
    }

    /// Counts on, and returns how many centers have been counted in all.
    pub fn run(&mut self, core: &Core, milliseconds: f64) -> usize {
        for_a_while(milliseconds, || {
            let Ok(center) = core.text.check_center(Center { sum: self.counted + 1 }) else {
                return false;
            };
            self.totals.add(&core.text.word, &mut self.finder, center, |_| ());
            self.counted += 1;
            true
        });
        self.counted
    }

    /// Pairs of a size and how many have it.
    pub fn histogram(&self) -> Float64Array {
        packed::histogram(&self.totals)
    }
}
