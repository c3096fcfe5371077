//! The core's inner parts, built to wasm with the product's settings, for the benchmarks to time.
//! Each function returns a checksum, so that the work is done and rivals can be compared.

use block_palindromes::internal::{Finder, Method, Podium, Word, suffix_array};
use block_palindromes::{Center, Cut, Filter};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Probe {
    word: Word,
    len: usize,
    vector: Finder,
    scalar: Finder,
}

#[wasm_bindgen]
impl Probe {
    #[wasm_bindgen(constructor)]
    pub fn new(symbols: &[u32]) -> Probe {
        let word = Word::new(symbols);
        let [vector, scalar] =
            [Method::Scan, Method::ScalarScan].map(|method| Finder::new(&word, method));
        Self { word, len: symbols.len(), vector, scalar }
    }

    /// The best 100 at the middle center.
    pub fn middle(&mut self, vector: bool) -> u32 {
        let finder = if vector { &mut self.vector } else { &mut self.scalar };
        let mut podium = Podium::new(100);
        finder.offer(&self.word, Center::of(Cut(0), Cut(self.len)), Filter::default(), &mut podium);
        podium.settle();
        podium.sizes().iter().sum()
    }

    /// The blocks of all maximal block palindromes of two or more, by the paper's one batch or not.
    pub fn enumerate(&self, one_batch: bool) -> f64 {
        let (word, filter) = (&self.word, Filter::default());
        let mut finder = if one_batch {
            Finder::one_batch(word).unwrap()
        } else {
            Finder::cheapest(word, filter)
        };
        let mut blocks = 0_u64;
        for sum in 1..2 * self.len {
            finder.visit(word, Center::of(Cut(0), Cut(sum)), filter, |chain| {
                blocks += chain.size() as u64
            });
        }
        blocks as f64
    }
}

fn checksum(order: impl Iterator<Item = u32>) -> u32 {
    order.step_by(97).fold(0, |sum, start| sum.rotate_left(1) ^ start)
}

#[wasm_bindgen]
pub fn our_sort(bytes: &[u8]) -> u32 {
    checksum(suffix_array(bytes, 256).into_iter())
}

#[wasm_bindgen]
pub fn their_sort(bytes: &[u8]) -> u32 {
    checksum(divsufsort::sort(bytes).into_parts().1.into_iter().map(|start| start as u32))
}
