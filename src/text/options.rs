//! How a text is to be read.

use std::fmt;

/// What one symbol is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize), serde(rename_all = "lowercase"))]
#[non_exhaustive]
pub enum Unit {
    /// A character as a reader sees it: an extended grapheme cluster.
    #[default]
    Character,
    /// A word, by Unicode's word boundaries. What lies between words is skipped.
    Word,
    /// A line, without the white space at its ends.
    Line,
}

/// What kind of text it is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize), serde(rename_all = "lowercase"))]
#[non_exhaustive]
pub enum Format {
    /// A biological sequence if it looks like one, and otherwise text.
    #[default]
    Auto,
    /// Text, whatever it looks like.
    Text,
    /// A sequence: FASTA, GenBank, EMBL or bare. Headers, numbers and white space are left out.
    Fasta,
    /// Every code point as it is. Nothing is folded or dropped, whatever the other options say.
    Exact,
}

/// One of the records of a sequence file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Record {
    /// By its place in the file, from 1.
    Number(usize),
    /// By its title, or the first word of that.
    Name(String),
}

impl fmt::Display for Record {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => write!(f, "{number}"),
            Self::Name(name) => write!(f, "\"{name}\""),
        }
    }
}

/// How to turn a source into symbols.
///
/// ```
/// use block_palindromes::{Options, Text, Unit};
///
/// let text = Text::read("Fall leaves after leaves fall.", &Options::default().unit(Unit::Word))?;
/// assert_eq!(text.largest().size(), 5);
/// # Ok::<(), block_palindromes::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Options {
    pub(crate) match_case: bool,
    pub(crate) letters_only: bool,
    pub(crate) ignore_accents: bool,
    pub(crate) unit: Unit,
    pub(crate) format: Format,
    pub(crate) encoding: Option<String>,
    pub(crate) record: Option<Record>,
}

impl Options {
    /// Tells upper case from lower.
    pub fn match_case(self, match_case: bool) -> Self {
        Self { match_case, ..self }
    }

    /// Skips all but letters and digits.
    pub fn letters_only(self, letters_only: bool) -> Self {
        Self { letters_only, ..self }
    }

    /// Ignores accents, and the vowel and chant marks of Hebrew and Arabic.
    pub fn ignore_accents(self, ignore_accents: bool) -> Self {
        Self { ignore_accents, ..self }
    }

    /// Sets what one symbol is.
    pub fn unit(self, unit: Unit) -> Self {
        Self { unit, ..self }
    }

    /// Sets what kind of text it is.
    pub fn format(self, format: Format) -> Self {
        Self { format, ..self }
    }

    /// Names the encoding of bytes, by a label of the WHATWG Encoding Standard such as `shift_jis`.
    pub fn encoding(self, label: impl Into<String>) -> Self {
        Self { encoding: Some(label.into()), ..self }
    }

    /// Chooses a record of a sequence file, instead of the first.
    pub fn record(self, record: Record) -> Self {
        Self { record: Some(record), ..self }
    }
}
