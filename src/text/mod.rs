//! From bytes to symbols, each tied to its place in the source.
//!
//! The stages, a file each: refuse what is not text ([`sniff`]), decode ([`encoding`]), recognise
//! sequence files ([`sequence`]), cut into units ([`symbols`]), and number the units by what they
//! are compared as ([`alphabet`]).

mod alphabet;
mod encoding;
#[cfg(feature = "wasm")]
mod find;
mod options;
mod sequence;
mod sniff;
mod source;
mod symbols;

use std::fmt;
use std::ops::Range;

pub use options::{Format, Options, Record, Unit};
use source::Source;
use symbols::Symbols;

use crate::error::MAX_INPUT;
use crate::word::Word;
use crate::{Cut, Error};

/// A text that has been read into symbols, ready to be asked for its block palindromes.
///
/// Reading takes linear time. The index behind [`lce`](Self::lce) is built when first needed.
pub struct Text {
    source: String,
    /// The bytes of the source that each symbol came from.
    pub(crate) places: Vec<[u32; 2]>,
    pub(crate) word: Word,
    pub(crate) reading: Reading,
    /// What each symbol's number stands for. With the options, this lets a phrase be read alike.
    #[cfg_attr(not(feature = "wasm"), expect(dead_code))]
    keys: Vec<Box<str>>,
    #[cfg_attr(not(feature = "wasm"), expect(dead_code))]
    options: Options,
}

/// How a source was in fact read, with every guess made.
#[derive(Default)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize))]
pub(crate) struct Reading {
    pub format: Format,
    pub unit: Unit,
    /// The encoding, if the source came as bytes.
    pub encoding: Option<String>,
    /// The titles of a sequence file's records.
    pub records: Vec<String>,
    /// Which of them was read, from 1.
    pub record: usize,
    pub notices: Vec<String>,
}

impl Text {
    /// Reads a string with the default [`Options`].
    pub fn new(source: &str) -> Result<Self, Error> {
        Self::read(source, &Options::default())
    }

    /// Reads a string. One of more than 5,000,000 symbols is refused.
    pub fn read(source: impl Into<String>, options: &Options) -> Result<Self, Error> {
        Self::from_source(Source::from(source.into()), options, Reading::default())
    }

    /// Reads the bytes of a file, working out their encoding unless the options name it.
    ///
    /// ```
    /// use block_palindromes::{Options, Text};
    ///
    /// let text = Text::read_bytes(b"\xe9t\xe9", &Options::default())?;
    /// assert_eq!(text.source(), "été");
    /// assert!(text.notices()[0].contains("Windows-1252"));
    /// assert!(Text::read_bytes(b"%PDF-1.7", &Options::default()).is_err());
    /// # Ok::<(), block_palindromes::Error>(())
    /// ```
    pub fn read_bytes(bytes: &[u8], options: &Options) -> Result<Self, Error> {
        if bytes.len() > MAX_INPUT {
            return Err(Error::InputTooLarge);
        }
        let mut reading = Reading::default();
        let source = encoding::decode(bytes, options, &mut reading)?;
        Self::from_source(source, options, reading)
    }

    /// Reads a JavaScript string that may hold lone surrogates.
    #[cfg(feature = "wasm")]
    pub(crate) fn read_utf16(units: &[u16], options: &Options) -> Result<Self, Error> {
        Self::from_source(Source::from_utf16(units.iter().copied()), options, Reading::default())
    }

    fn from_source(source: Source, options: &Options, mut reading: Reading) -> Result<Self, Error> {
        if source.text.len() > MAX_INPUT && source.text.chars().count() > MAX_INPUT {
            return Err(Error::InputTooLarge);
        }
        let Symbols { numbers, places, keys } = symbols::read(&source, options, &mut reading)?;
        Ok(Self {
            source: source.text,
            places,
            word: Word::new(&numbers),
            reading,
            keys,
            options: options.clone(),
        })
    }

    /// The number of symbols.
    pub fn len(&self) -> usize {
        self.places.len()
    }

    /// Whether there are no symbols.
    pub fn is_empty(&self) -> bool {
        self.places.is_empty()
    }

    /// The whole text as it was given, decoded if it came as bytes.
    pub fn source(&self) -> &str {
        &self.source
    }

    /// The bytes of the [source](Self::source) from the first to the last symbol between two cuts.
    ///
    /// ```
    /// use block_palindromes::{Cut, Text};
    ///
    /// assert_eq!(Text::new("  été")?.place(Cut(0), Cut(2))?, 2..5);
    /// # Ok::<(), block_palindromes::Error>(())
    /// ```
    pub fn place(&self, start: Cut, end: Cut) -> Result<Range<usize>, Error> {
        let (start, end) = self.check_slice(start, end)?;
        let to = end.checked_sub(1).map_or(0, |last| self.places[last][1] as usize);
        Ok(if start < end { self.places[start][0] as usize..to } else { to..to })
    }

    /// A sentence for each thing that was dropped or guessed in reading.
    pub fn notices(&self) -> &[String] {
        &self.reading.notices
    }

    /// The titles of a sequence file's records, in order. Other texts have none.
    pub fn records(&self) -> &[String] {
        &self.reading.records
    }
}

impl fmt::Debug for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Text").field("len", &self.len()).finish_non_exhaustive()
    }
}

/// "1 mark" or "2,000 marks", for notices.
fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", crate::error::Grouped(count), if count == 1 { "" } else { "s" })
}
