//! The JavaScript bindings. They are private to the npm package, whose public functions check the
//! types of their arguments and leave the ranges to the core.

mod arguments;
mod jobs;
mod packed;
pub(crate) mod platform;
mod teaching;

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use js_sys::Uint32Array;
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::error::{Grouped, MAX_INPUT, MAX_SYMBOLS};
use crate::palindrome::best::Podium;
use crate::palindrome::finder::{Finder, Method};
use crate::palindrome::totals::Totals;
use crate::{Center, Cut, Error, Filter, Options, Text};
use arguments::{JsFilter, JsOptions};
use packed::Packed;

/// Any failure becomes a JavaScript `Error` with the same message.
type Result<T> = std::result::Result<T, JsError>;

/// Running out of memory is a trap, so open texts may claim only this much of the 4 GB.
const MEMORY_FOR_TEXTS: usize = 1500 << 20;
/// What a symbol can come to, with the index and scratch space.
const BYTES_PER_SYMBOL: usize = 64;
static CLAIMED: AtomicUsize = AtomicUsize::new(0);

/// Only integers beyond 2⁵³ can fail to convert, and there are none.
fn to_js(value: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(value).unwrap_or_else(JsValue::from)
}

/// The most bytes or UTF-16 code units that are worth copying in.
#[wasm_bindgen(js_name = maxInput)]
pub fn max_input() -> usize {
    MAX_INPUT
}

/// Throws the error for an input beyond [`max_input`].
#[wasm_bindgen(js_name = refuseInput)]
pub fn refuse_input() -> Result<()> {
    Err(Error::InputTooLarge.into())
}

/// A text in wasm memory.
#[wasm_bindgen]
pub struct Core {
    text: Text,
    claim: usize,
    /// Keeps its scratch space from one center to the next.
    scan: Finder,
}

impl Drop for Core {
    fn drop(&mut self) {
        CLAIMED.fetch_sub(self.claim, Relaxed);
    }
}

impl Core {
    fn open(
        options: JsOptions,
        input_len: usize,
        read: impl FnOnce(&Options) -> std::result::Result<Text, Error>,
    ) -> Result<Self> {
        if CLAIMED.load(Relaxed) + input_len.min(MAX_SYMBOLS) * BYTES_PER_SYMBOL > MEMORY_FOR_TEXTS
        {
            return Err(JsError::new(&format!(
                "There is no memory for another text: those still open may need {} MB. Call free() \
                 on the ones that are done with.",
                Grouped(CLAIMED.load(Relaxed) >> 20)
            )));
        }
        let text = read(&options.into())?;
        let claim = text.len() * BYTES_PER_SYMBOL + 2 * text.source().len();
        CLAIMED.fetch_add(claim, Relaxed);
        Ok(Self { scan: Finder::new(&text.word, Method::Scan), text, claim })
    }

    fn center(&self, position: f64) -> Result<Center> {
        Ok(self.text.check_center(Center::try_from(position)?)?)
    }
}

#[wasm_bindgen]
impl Core {
    /// Reads a well-formed string.
    #[wasm_bindgen(js_name = fromString)]
    pub fn from_string(source: String, options: JsOptions) -> Result<Core> {
        Self::open(options, source.len(), |options| Text::read(source, options))
    }

    /// Reads a string that has lone surrogates, which would not survive the trip as a string.
    #[wasm_bindgen(js_name = fromUnits)]
    pub fn from_units(units: &[u16], options: JsOptions) -> Result<Core> {
        Self::open(options, units.len(), |options| Text::read_utf16(units, options))
    }

    /// Reads a file's bytes.
    #[wasm_bindgen(js_name = fromBytes)]
    pub fn from_bytes(bytes: &[u8], options: JsOptions) -> Result<Core> {
        Self::open(options, bytes.len(), |options| Text::read_bytes(bytes, options))
    }

    /// The number of symbols.
    #[wasm_bindgen(getter)]
    pub fn length(&self) -> usize {
        self.text.len()
    }

    /// How the text was read.
    pub fn reading(&self) -> JsValue {
        to_js(&self.text.reading)
    }

    /// The decoded source.
    pub fn source(&self) -> JsValue {
        JsValue::from_str(self.text.source())
    }

    /// The start and end of each symbol in the source, in UTF-16 code units.
    pub fn places(&self) -> Uint32Array {
        let (source, offsets) = (self.text.source(), self.text.places.as_flattened());
        if source.is_ascii() {
            return offsets.into();
        }
        let (mut bytes, mut units) = (0, 0);
        packed::fill(offsets.len(), |i| {
            let passed = &source.as_bytes()[bytes..offsets[i] as usize];
            // A character has one byte that is no continuation; a four-byte one is two units.
            units += passed
                .iter()
                .map(|&b| u32::from(b as i8 >= -0x40) + u32::from(b >= 0xF0))
                .sum::<u32>();
            bytes += passed.len();
            units
        })
    }

    /// The number of each symbol. Equal symbols have equal numbers.
    pub fn symbols(&self) -> Uint32Array {
        packed::fill(self.text.len(), |cut| self.text.word.symbol(cut) as u32)
    }

    /// The cuts of the largest block palindrome of a slice.
    pub fn largest(&self, start: usize, end: usize) -> Result<Uint32Array> {
        let largest = self.text.largest_in(Cut(start), Cut(end))?;
        Ok(packed::fill(largest.cuts().len(), |i| largest.cuts()[i].0 as u32))
    }

    /// Those at one center, innermost first.
    pub fn at(&self, center: f64, given: JsFilter) -> Result<Packed> {
        Ok(Packed::new(&self.text.list_at(self.center(center)?, Filter::from(given))?))
    }

    /// Those at one center, best first, with the number that have a single block.
    pub fn ranked(&mut self, center: f64, given: JsFilter) -> Result<Packed> {
        let (center, filter, word) = (self.center(center)?, Filter::from(given), &self.text.word);
        let (mut podium, mut totals) =
            (Podium::new(filter.limit.unwrap_or(usize::MAX)), Totals::default());
        totals.add(word, &mut self.scan, center, |chain| {
            if filter.admits(chain) {
                podium.offer(chain);
            }
        });
        if filter.min_size <= 1 {
            self.scan.visit(word, center, filter, |chain| {
                if chain.size() == 1 {
                    podium.offer(chain);
                }
            });
        }
        Ok(Packed::new(podium.settle()).with("totals", &packed::histogram(&totals)))
    }

    /// Whether no further pair of equal blocks lies around a slice.
    #[wasm_bindgen(js_name = isMaximal)]
    pub fn is_maximal(&mut self, start: usize, end: usize) -> Result<bool> {
        self.text.check_slice(Cut(start), Cut(end))?;
        let center = self.text.check_center(Center::of(Cut(start), Cut(end)))?;
        let mut maximal = false;
        self.scan.visit(&self.text.word, center, Filter::default().min_size(1), |chain| {
            maximal |= center.right(chain.radius()) == end;
        });
        Ok(maximal)
    }

    /// The best of the whole text.
    pub fn best(&self, given: JsFilter) -> Result<Packed> {
        Ok(Packed::new(&self.text.list_best(Filter::from(given))?))
    }

    /// The number of block palindromes, as bytes with the highest first.
    pub fn count(&self) -> Result<Vec<u8>> {
        Ok(self.text.count()?.to_bytes_be())
    }

    /// How far the text agrees from two cuts.
    pub fn lce(&self, a: usize, b: usize) -> Result<usize> {
        Ok(self.text.lce(Cut(a), Cut(b))?)
    }

    /// The start and the end of each occurrence of a phrase.
    pub fn find(&self, phrase: &str) -> Vec<u32> {
        self.text.find(phrase).into_flattened()
    }
}
