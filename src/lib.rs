//! Block palindromes: texts that read the same both ways once they are cut into blocks.
//!
//! `To|kyo| |and| |Kyo|to` is one. The notion and the main algorithms are from Goto, I, Bannai and
//! Inenaga, *Block Palindromes: A New Generalization of Palindromes* (SPIRE 2018,
//! arXiv:1806.00198).
//!
//! # The largest block palindrome
//!
//! A [`Text`] is a sequence of symbols: by default, characters as a reader sees them, with case
//! ignored. Of all the ways to cut it into mirrored blocks, exactly one has the most blocks.
//!
//! ```
//! use block_palindromes::Text;
//!
//! let text = Text::new("Tokyo and Kyoto")?;
//! let largest = text.largest();
//! assert_eq!(text.blocks(&largest)?, ["To", "kyo", " ", "and", " ", "Kyo", "to"]);
//! assert_eq!((largest.size(), largest.center().position()), (7, 8.0));
//! # Ok::<(), block_palindromes::Error>(())
//! ```
//!
//! # Maximal block palindromes
//!
//! Every slice has a largest block palindrome too. One is *maximal* if no further pair of equal
//! blocks extends it outwards. A [`Center`] usually has many, one for each unbordered center block.
//! Ask for those [at](Text::at) one center, for [all](Text::maximal) of them, or for the
//! [best](Text::best); a [`Filter`] narrows each.
//!
//! ```
//! use block_palindromes::{Center, Filter, Text};
//!
//! let text = Text::new("Tokyo and Kyoto")?;
//! let found = text.at(Center::try_from(8.0)?, Filter::default())?;
//! assert_eq!(text.blocks(&found[1])?, ["y", "o and K", "y"]);
//! assert_eq!(text.maximal(Filter::default()).count(), 10);
//! # Ok::<(), block_palindromes::Error>(())
//! ```
//!
//! # Reading
//!
//! [`Options`] say what a symbol is, and [`Text::notices`] tells what was dropped or guessed.
//!
//! ```
//! use block_palindromes::{Options, Text};
//!
//! let text = Text::read("A man, a plan, a canal: Panama!", &Options::default().letters_only(true))?;
//! assert_eq!(text.largest().size(), 21);
//! # Ok::<(), block_palindromes::Error>(())
//! ```

mod error;
mod index;
mod observer;
mod operations;
mod palindrome;
mod position;
mod symbol;
mod teaching;
mod text;
#[cfg(feature = "wasm")]
mod wasm;
mod word;

pub use error::Error;
pub use num_bigint::BigUint;
pub use palindrome::{Filter, Palindrome};
pub use position::{Center, Cut};
pub use text::{Format, Options, Record, Text, Unit};

/// The machinery, for this project's own tests and benchmarks. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::index::{Index, suffix_array};
    pub use crate::observer::Step;
    pub use crate::palindrome::best::Podium;
    pub use crate::palindrome::count::Mergers;
    pub use crate::palindrome::finder::{Finder, Method};
    pub use crate::palindrome::stream::Maximal;
    pub use crate::palindrome::survey::Survey;
    pub use crate::palindrome::totals::Totals;
    pub use crate::teaching::judge::{Verdict, judge};
    pub use crate::teaching::map::sizes_of_slices;
    pub use crate::teaching::trace::{trace_enumerator, trace_largest, trace_lce};
    pub use crate::word::Word;
}
