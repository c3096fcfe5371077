//! The bindings of the teaching modes. Each mode has its own, lower limit on the text's length.

use num_bigint::BigUint;
use wasm_bindgen::prelude::*;

use super::{Core, Result, to_js};
use crate::palindrome::count::Mergers;
use crate::teaching::judge::judge;
use crate::teaching::map::sizes_of_slices;
use crate::teaching::trace::{trace_enumerator, trace_largest, trace_lce};
use crate::word::Word;
use crate::{Cut, Error};

/// Beyond these lengths the quadratic results would not fit in memory.
const LONGEST_TRACED: usize = 200;
const LONGEST_MAPPED: usize = 10_000;

impl Core {
    fn word_up_to(&self, longest: usize) -> Result<&Word> {
        if self.text.len() > longest {
            Err(Error::ResultTooLarge.into())
        } else {
            Ok(&self.text.word)
        }
    }
}

#[wasm_bindgen]
impl Core {
    /// The steps of the greedy factorizer.
    #[wasm_bindgen(js_name = traceLargest)]
    pub fn trace_largest(&self) -> Result<JsValue> {
        Ok(to_js(&trace_largest(self.word_up_to(LONGEST_TRACED)?)))
    }

    /// The steps of an LCE query.
    #[wasm_bindgen(js_name = traceLce)]
    pub fn trace_lce(&self, i: usize, j: usize) -> Result<JsValue> {
        self.text.check_slice(Cut(0), Cut(i.max(j)))?;
        Ok(to_js(&trace_lce(self.word_up_to(LONGEST_TRACED)?, i, j)))
    }

    /// The steps of the paper's enumerator.
    #[wasm_bindgen(js_name = traceEnumerator)]
    pub fn trace_enumerator(&self) -> Result<JsValue> {
        Ok(to_js(&trace_enumerator(self.word_up_to(LONGEST_TRACED)?)))
    }

    /// The size of the largest block palindrome of every slice.
    pub fn map(&self) -> Result<Vec<u16>> {
        Ok(sizes_of_slices(self.word_up_to(LONGEST_MAPPED)?))
    }

    /// The verdict on cutting the text at these places. Its ends are always cuts.
    pub fn judge(&self, cuts: &[usize]) -> JsValue {
        let len = self.text.len();
        let cuts: Vec<usize> =
            (0..=len).filter(|cut| [0, len].contains(cut) || cuts.contains(cut)).collect();
        to_js(&judge(&self.text.word, &cuts))
    }
}

/// All the block palindromes of a text, by number. Numbers are bytes with the highest first.
#[wasm_bindgen]
pub struct MergerList(Mergers);

#[wasm_bindgen]
impl MergerList {
    /// Counts them.
    #[wasm_bindgen(constructor)]
    pub fn new(core: &Core) -> Result<MergerList> {
        Ok(Self(Mergers::new(&core.text.word)?))
    }

    /// How many there are.
    pub fn count(&self) -> Vec<u8> {
        self.0.count().to_bytes_be()
    }

    /// The cuts of the one with this number, from 0.
    pub fn nth(&self, core: &Core, number: &[u8]) -> Vec<usize> {
        let merger = self.0.nth(&core.text.word, BigUint::from_bytes_be(number));
        merger.cuts().iter().map(|cut| cut.0).collect()
    }
}
