//! The one error type, and the limits that it reports.

use std::fmt;

use crate::{Center, Cut, Record};

/// The most symbols that a text may have.
pub(crate) const MAX_SYMBOLS: usize = 5_000_000;
/// The most bytes, or UTF-16 code units, that an input may have.
pub(crate) const MAX_INPUT: usize = 50_000_000;
/// The most blocks that the largest block palindrome may have for counting, which is cubic.
pub(crate) const MAX_COUNTED_BLOCKS: usize = 10_000;

/// Why an operation was refused. Its `Display` names the cause and, where there is one, the remedy.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The input is over 50 MB.
    InputTooLarge,
    /// The text has more than 5,000,000 symbols.
    TooManySymbols,
    /// The bytes are not plain text.
    NotText {
        /// What they seem to be, such as "a PDF".
        seems: &'static str,
        /// What to do instead.
        advice: &'static str,
    },
    /// No encoding goes by this name.
    UnknownEncoding(String),
    /// The text has no such record.
    NoSuchRecord {
        /// The record asked for.
        record: Record,
        /// How many records there are.
        records: usize,
    },
    /// The number is not a center in any text.
    NotACenter,
    /// The center lies beyond the text.
    CenterOutside {
        /// The center asked for.
        center: Center,
        /// The length of the text.
        len: usize,
    },
    /// The cut lies beyond the text.
    CutOutside {
        /// The cut asked for.
        cut: Cut,
        /// The length of the text.
        len: usize,
    },
    /// A slice ends before it starts.
    CutsOutOfOrder,
    /// The result would not fit in memory.
    ResultTooLarge,
    /// The largest block palindrome has more than 10,000 blocks, too many to count over.
    TooManyBlocks {
        /// How many it has.
        size: usize,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::InputTooLarge => {
                write!(f, "The input is over the limit of 50 MB. Use a part of it.")
            }
            Self::TooManySymbols => write!(
                f,
                "The text is over the limit of {} symbols. Use a part of it.",
                Grouped(MAX_SYMBOLS)
            ),
            Self::NotText { seems, advice } => {
                write!(f, "This seems to be {seems}, not plain text. {advice}")
            }
            Self::UnknownEncoding(name) => write!(
                f,
                "The encoding \"{name}\" is not known here. Try one such as utf-8, utf-16le, \
                 windows-1252, shift_jis or gbk."
            ),
            Self::NoSuchRecord { record, records } => write!(
                f,
                "There is no record {record}: give a name, or a number from 1 to {records}."
            ),
            Self::NotACenter => {
                write!(f, "A center is a whole or half number from 1 up, such as 8 or 8.5.")
            }
            Self::CenterOutside { center, len: 0 } => {
                write!(f, "There is no center {center}: the text is empty.")
            }
            Self::CenterOutside { center, len } => {
                write!(f, "There is no center {center}: this text's centers run from 1 to {len}.")
            }
            Self::CutOutside { cut: Cut(cut), len } => {
                write!(f, "There is no cut {cut}: this text's cuts run from 0 to {len}.")
            }
            Self::CutsOutOfOrder => {
                write!(f, "The cuts are out of order: the start lies after the end.")
            }
            Self::ResultTooLarge => write!(
                f,
                "The result is too large to hold in memory. Set a lower limit or a higher minimum \
                 size, or take the palindromes one at a time from maximal()."
            ),
            Self::TooManyBlocks { size } => write!(
                f,
                "The largest block palindrome has {} blocks, over the limit of {} for counting.",
                Grouped(*size),
                Grouped(MAX_COUNTED_BLOCKS)
            ),
        }
    }
}

impl std::error::Error for Error {}

/// A number that displays with commas between its thousands.
pub(crate) struct Grouped(pub usize);

impl fmt::Display for Grouped {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            small @ ..1000 => write!(f, "{small}"),
            large => write!(f, "{},{:03}", Self(large / 1000), large % 1000),
        }
    }
}
