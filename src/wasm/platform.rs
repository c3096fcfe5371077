//! What the core borrows from JavaScript: a clock, and decoders for legacy encodings.

use js_sys::Reflect;
use wasm_bindgen::JsCast;
use web_sys::{Performance, TextDecoder};

/// The standard name for an encoding's label, if the platform decodes it.
pub fn name(label: &str) -> Option<String> {
    Some(TextDecoder::new_with_label(label).ok()?.encoding())
}

pub fn decode(name: &str, bytes: &[u8]) -> Option<String> {
    TextDecoder::new_with_label(name).ok()?.decode_with_u8_array(bytes).ok()
}

/// Calls `step` until it returns false or about `milliseconds` have passed, and at least once.
pub fn for_a_while(milliseconds: f64, mut step: impl FnMut() -> bool) {
    /// Reading the clock costs as much as a cheap step, so steps are taken in strides of up to
    /// this many, for as long as a stride stays short.
    const LONGEST_STRIDE: usize = 128;

    let clock = Reflect::get(&js_sys::global(), &"performance".into());
    let clock: Performance = clock.expect("the global object can be read").unchecked_into();
    let start = clock.now();
    let (mut stride, mut last) = (1, start);
    while (0..stride).all(|_| step()) {
        let now = clock.now();
        if now - start >= milliseconds {
            break;
        }
        stride = if now - last < milliseconds / 16.0 { LONGEST_STRIDE.min(2 * stride) } else { 1 };
        last = now;
    }
}
