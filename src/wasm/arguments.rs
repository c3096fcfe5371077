//! Options from JavaScript, whose types the caller has checked.
//!
//! They are read by getters. Deserializing them would bring in the formatting of floats for serde's
//! error messages, a tenth of the code.

use wasm_bindgen::prelude::*;

use crate::palindrome::finder::Method;
use crate::{Filter, Format, Options, Record, Unit};

#[wasm_bindgen]
extern "C" {
    /// A filter, with any of its fields.
    #[wasm_bindgen(typescript_type = "{ minSize?: number; maxCenter?: number; limit?: number }")]
    pub type JsFilter;
    #[wasm_bindgen(method, getter = minSize)]
    fn min_size(this: &JsFilter) -> Option<usize>;
    #[wasm_bindgen(method, getter = maxCenter)]
    fn max_center(this: &JsFilter) -> Option<usize>;
    #[wasm_bindgen(method, getter)]
    fn limit(this: &JsFilter) -> Option<usize>;

    /// The options of `analyze`.
    #[wasm_bindgen(typescript_type = "object")]
    pub type JsOptions;
    #[wasm_bindgen(method, indexing_getter)]
    fn get(this: &JsOptions, name: &str) -> JsValue;
}

impl From<JsFilter> for Filter {
    fn from(given: JsFilter) -> Self {
        let default = Self::default();
        Self {
            min_size: given.min_size().unwrap_or(default.min_size),
            max_center: given.max_center().unwrap_or(default.max_center),
            limit: given.limit(),
        }
    }
}

impl From<JsOptions> for Options {
    fn from(given: JsOptions) -> Self {
        let (flag, text) = (|name| given.get(name).is_truthy(), |name| given.get(name).as_string());
        let number = given.get("record").as_f64().map(|number| Record::Number(number as usize));
        Self {
            match_case: flag("matchCase"),
            letters_only: flag("lettersOnly"),
            ignore_accents: flag("ignoreAccents"),
            unit: match text("unit").as_deref() {
                Some("word") => Unit::Word,
                Some("line") => Unit::Line,
                _ => Unit::Character,
            },
            format: match text("format").as_deref() {
                Some("text") => Format::Text,
                Some("fasta") => Format::Fasta,
                Some("exact") => Format::Exact,
                _ => Format::Auto,
            },
            encoding: text("encoding"),
            record: number.or_else(|| text("record").map(Record::Name)),
        }
    }
}

/// The method that a test asks for by its number.
pub fn method(number: usize) -> Option<Method> {
    [Method::Scan, Method::ScalarScan, Method::Strips, Method::Growth].get(number).copied()
}
