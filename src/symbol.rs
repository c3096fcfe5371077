//! Symbols of one, two or four bytes, and comparing sixteen of them at once.

use std::ops::BitAnd;

use wide::{i8x16, u8x16, u16x16, u32x16};

/// How many symbols one vector holds.
pub const LANES: usize = 16;

/// An unsigned integer that numbers the members of an alphabet.
pub trait Symbol: Copy + Ord {
    /// [`LANES`] symbols, or as many answers to a comparison.
    type Vector: Copy + BitAnd<Output = Self::Vector>;

    /// The symbol with this number, which must fit.
    fn narrow(number: u32) -> Self;
    /// The symbol's number.
    fn number(self) -> usize;
    /// The first [`LANES`] symbols of a slice.
    fn load(symbols: &[Self]) -> Self::Vector;
    /// This symbol in every lane.
    fn splat(self) -> Self::Vector;
    /// Compares lane by lane.
    fn equal(a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// One bit for each answer, the first lane lowest.
    fn bits(answers: Self::Vector) -> u32;
}

macro_rules! symbol {
    ($($scalar:ty => $vector:ty, $bits:expr);*) => {$(
        impl Symbol for $scalar {
            type Vector = $vector;

            #[inline(always)]
            fn narrow(number: u32) -> Self {
                number as Self
            }
            #[inline(always)]
            fn number(self) -> usize {
                self as usize
            }
            #[inline(always)]
            fn load(symbols: &[Self]) -> $vector {
                bytemuck::pod_read_unaligned(bytemuck::cast_slice(&symbols[..LANES]))
            }
            #[inline(always)]
            fn splat(self) -> $vector {
                <$vector>::splat(self)
            }
            #[inline(always)]
            fn equal(a: $vector, b: $vector) -> $vector {
                a.simd_eq(b)
            }
            #[inline(always)]
            fn bits(answers: $vector) -> u32 {
                $bits(answers)
            }
        }
    )*};
}

symbol! {
    u8 => u8x16, u8x16::to_bitmask;
    // Narrowing first takes half the instructions of gathering bits from each half.
    u16 => u16x16, |answers| i8x16::from_i16x16_saturate(bytemuck::cast(answers)).to_bitmask();
    u32 => u32x16, u32x16::to_bitmask
}
