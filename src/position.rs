//! The two kinds of place in a text.

use std::fmt;

use crate::Error;

/// A place between symbols: `Cut(k)` lies after the k-th symbol, so `Cut(0)` is the start.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cut(pub usize);

/// The middle of a slice: a symbol, or the gap between two.
///
/// Centers are numbered as in the paper: 8 is the eighth symbol and 8.5 the gap after it.
///
/// ```
/// use block_palindromes::{Center, Cut};
///
/// assert_eq!(Center::of(Cut(0), Cut(15)), Center::try_from(8.0)?);
/// assert_eq!(Center::of(Cut(7), Cut(9)).to_string(), "8.5");
/// # Ok::<(), block_palindromes::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Center {
    /// What any two mirrored cuts add up to. It runs from 1 to 2N − 1.
    pub(crate) sum: usize,
}

impl Center {
    /// The center of the slice between two cuts.
    pub fn of(start: Cut, end: Cut) -> Self {
        Self { sum: start.0.saturating_add(end.0) }
    }

    /// The center's number: whole on a symbol, a half in a gap.
    pub fn position(self) -> f64 {
        (self.sum as f64 + 1.0) / 2.0
    }

    /// 1 on a symbol and 0 in a gap: the length of the slice of radius 0.
    pub(crate) fn width(self) -> usize {
        self.sum % 2
    }

    /// The cut `radius` symbols to the left of the center.
    pub(crate) fn left(self, radius: usize) -> usize {
        self.sum / 2 - radius
    }

    /// The cut `radius` symbols to the right of the center.
    pub(crate) fn right(self, radius: usize) -> usize {
        self.sum.div_ceil(2) + radius
    }

    /// The largest radius that stays inside a text of `len` symbols.
    pub(crate) fn reach(self, len: usize) -> usize {
        self.left(0).min(len - self.right(0))
    }
}

impl TryFrom<f64> for Center {
    type Error = Error;

    fn try_from(position: f64) -> Result<Self, Error> {
        let sum = 2.0 * position - 1.0;
        if sum.fract() == 0.0 && (1.0..=f64::from(u32::MAX)).contains(&sum) {
            Ok(Self { sum: sum as usize })
        } else {
            Err(Error::NotACenter)
        }
    }
}

impl fmt::Display for Center {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let half = if self.width() == 0 { ".5" } else { "" };
        write!(f, "{}{half}", self.sum.div_ceil(2))
    }
}
