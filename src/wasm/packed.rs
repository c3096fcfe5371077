//! Bulk results as typed arrays.

use js_sys::{Float64Array, Object, Reflect, Uint32Array};
use wasm_bindgen::prelude::*;

use crate::palindrome::best::Podium;
use crate::palindrome::list::List;
use crate::palindrome::totals::Totals;

#[wasm_bindgen(typescript_custom_section)]
const PACKED: &str = "
/** Palindromes end to end, each as the number of its cuts and then the cuts. */
export interface Packed {
  packed: Uint32Array;
  /** The true sizes, where the palindromes are abridged. */
  sizes?: Uint32Array;
  /** Pairs of a size and how many have it. */
  totals?: Float64Array;
}";

#[wasm_bindgen]
extern "C" {
    /// A list of palindromes, as a plain object.
    #[wasm_bindgen(typescript_type = "Packed")]
    pub type Packed;
}

impl Packed {
    pub fn new(list: &List) -> Self {
        Object::new().unchecked_into::<Self>().with("packed", &Uint32Array::from(&list.packed[..]))
    }

    pub fn abridged(podium: &mut Podium) -> Self {
        Self::new(podium.settle()).with("sizes", &Uint32Array::from(&podium.sizes()[..]))
    }

    pub fn with(self, name: &str, value: &JsValue) -> Self {
        Reflect::set(&self, &name.into(), value).expect("a plain object takes any property");
        self
    }
}

/// Pairs of a size and its count. A count is below 2N², and so exact as a double.
pub fn histogram(totals: &Totals) -> Float64Array {
    let sizes = totals.by_size().iter().enumerate().filter(|&(_, &count)| count > 0);
    let pairs: Vec<f64> = sizes.flat_map(|(size, &count)| [size as f64, count as f64]).collect();
    pairs[..].into()
}

/// A typed array of `item(0)`, `item(1)` and so on. It is filled in pieces, because wasm memory
/// never shrinks again after holding a whole copy.
pub fn fill(len: usize, mut item: impl FnMut(usize) -> u32) -> Uint32Array {
    const PIECE: usize = 1 << 14;
    let array = Uint32Array::new_with_length(len as u32);
    let mut piece = Vec::new();
    for start in (0..len).step_by(PIECE) {
        piece.clear();
        piece.extend((start..len.min(start + PIECE)).map(&mut item));
        array.subarray(start as u32, (start + piece.len()) as u32).copy_from(&piece);
    }
    array
}
