//! The rings of up to four symbols that start at 64 radii in a row, as bit masks.
//!
//! `x` reads leftwards from a center and `y` rightwards. A *ring* of length k at radius a is a pair
//! of equal blocks: `x[a + i] == y[a + k - 1 - i]` for every i below k.

use crate::symbol::{LANES, Symbol};

/// How many radii one mask covers.
pub const RADII: usize = 64;
/// The symbols that those radii and their rings touch, on one side.
pub type Window<S> = [S; RADII + 4];
/// Bit a of mask k − 1 says whether a ring of length k starts at radius a.
pub type Rings = [u64; 4];

/// Compares sixteen radii at a time, without a branch.
#[inline(always)]
pub fn vector<S: Symbol>(x: &Window<S>, y: &Window<S>) -> Rings {
    let mut rings = [0; 4];
    for at in (0..RADII).step_by(LANES) {
        let same = |i: usize, j: usize| S::equal(S::load(&x[at + i..]), S::load(&y[at + j..]));
        let bits = |answers| u64::from(S::bits(answers)) << at;
        rings[0] |= bits(same(0, 0));
        rings[1] |= bits(same(0, 1) & same(1, 0));
        rings[2] |= bits(same(0, 2) & same(1, 1) & same(2, 0));
        rings[3] |= bits(same(0, 3) & same(1, 2) & same(2, 1) & same(3, 0));
    }
    rings
}

/// Compares one radius at a time, and looks for a longer ring only around a shorter one.
/// This is the cross-check of [`vector`].
#[inline(always)]
pub fn scalar<S: Symbol>(x: &Window<S>, y: &Window<S>) -> Rings {
    let mut rings = [0; 4];
    let crosses = |i: usize, j: usize| x[i] == y[j] && x[j] == y[i];
    let bit = |a: usize| 1_u64.unbounded_shl(a as u32);
    for a in 0..=RADII {
        if x[a] == y[a] {
            rings[0] |= bit(a);
            if a > 0 && crosses(a - 1, a + 1) {
                rings[2] |= bit(a - 1);
            }
        }
        if crosses(a, a + 1) {
            rings[1] |= bit(a);
            if a > 0 && crosses(a - 1, a + 2) {
                rings[3] |= bit(a - 1);
            }
        }
    }
    rings
}
