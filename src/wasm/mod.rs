//! The JavaScript bindings. They are private to the npm package, whose public functions check the
//! types of their arguments and leave the ranges to the core.

mod jobs;
mod packed;
pub(crate) mod platform;

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use js_sys::Uint32Array;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use crate::error::{Grouped, MAX_INPUT, MAX_SYMBOLS};
use crate::palindrome::best::Podium;
use crate::palindrome::finder::{Finder, Method};
use crate::palindrome::totals::Totals;
use crate::{Center, Cut, Error, Filter, Options, Record, Text};
use packed::Packed;

/// Any failure becomes a JavaScript `Error` with the same message.
type Result<T> = std::result::Result<T, JsError>;

/// Running out of memory is a trap, so open texts may claim only this much of the 4 GB.
const MEMORY_FOR_TEXTS: usize = 1500 << 20;
/// What a symbol can come to, with the index and scratch space.
const BYTES_PER_SYMBOL: usize = 64;
static CLAIMED: AtomicUsize = AtomicUsize::new(0);

fn from_js<T: DeserializeOwned>(value: JsValue) -> Result<T> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}

fn to_js(value: &impl Serialize) -> Result<JsValue> {
    Ok(serde_wasm_bindgen::to_value(value)?)
}

fn filter(value: JsValue) -> Result<Filter> {
    #[derive(Deserialize)]
    #[serde(rename_all = "camelCase")]
    struct Given {
        min_size: Option<u32>,
        max_center: Option<u32>,
        limit: Option<u32>,
    }
    let (given, default): (Given, _) = (from_js(value)?, Filter::default());
    Ok(Filter {
        min_size: given.min_size.map_or(default.min_size, |n| n as usize),
        max_center: given.max_center.map_or(default.max_center, |n| n as usize),
        limit: given.limit.map(|n| n as usize),
    })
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
        options: JsValue,
        record: JsValue,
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
        let number = record.as_f64().map(|number| Record::Number(number as usize));
        let record = number.or_else(|| record.as_string().map(Record::Name));
        let text = read(&Options { record, ..from_js(options)? })?;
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
    pub fn from_string(source: String, options: JsValue, record: JsValue) -> Result<Core> {
        Self::open(options, record, source.len(), |options| Text::read(source, options))
    }

    /// Reads a string that has lone surrogates, which would not survive the trip as a string.
    #[wasm_bindgen(js_name = fromUnits)]
    pub fn from_units(units: &[u16], options: JsValue, record: JsValue) -> Result<Core> {
        Self::open(options, record, units.len(), |options| Text::read_utf16(units, options))
    }

    /// Reads a file's bytes.
    #[wasm_bindgen(js_name = fromBytes)]
    pub fn from_bytes(bytes: &[u8], options: JsValue, record: JsValue) -> Result<Core> {
        Self::open(options, record, bytes.len(), |options| Text::read_bytes(bytes, options))
    }

    /// The number of symbols.
    #[wasm_bindgen(getter)]
    pub fn length(&self) -> usize {
        self.text.len()
    }

    /// How the text was read.
    pub fn reading(&self) -> Result<JsValue> {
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
    pub fn at(&self, center: f64, given: JsValue) -> Result<Packed> {
        Ok(Packed::new(&self.text.list_at(self.center(center)?, filter(given)?)?))
    }

    /// Those at one center, best first, with the number that have a single block.
    pub fn ranked(&mut self, center: f64, given: JsValue) -> Result<Packed> {
        let (center, filter, word) = (self.center(center)?, filter(given)?, &self.text.word);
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

    /// The best of the whole text.
    pub fn best(&self, given: JsValue) -> Result<Packed> {
        Ok(Packed::new(&self.text.list_best(filter(given)?)?))
    }

    /// The number of block palindromes, as bytes with the highest first.
    pub fn count(&self) -> Result<Vec<u8>> {
        Ok(self.text.count()?.to_bytes_be())
    }

    /// How far the text agrees from two cuts.
    pub fn lce(&self, a: usize, b: usize) -> Result<usize> {
        Ok(self.text.lce(Cut(a), Cut(b))?)
    }

    /// The length of a phrase in symbols, followed by the cuts at which it starts.
    pub fn find(&self, phrase: &str) -> Vec<u32> {
        let (mut starts, length) = self.text.find(phrase);
        starts.insert(0, length as u32);
        starts
    }
}
