//! A decoded text, with the lone surrogates that a Rust string cannot hold.

use std::borrow::Cow;
use std::fmt::Write;
use std::ops::Range;

pub struct Source {
    /// The text, with U+FFFD in the place of each lone surrogate.
    pub text: String,
    /// The byte offset and the value of each lone surrogate, rising.
    pub strays: Vec<(usize, u16)>,
}

impl From<String> for Source {
    fn from(text: String) -> Self {
        Self { text, strays: Vec::new() }
    }
}

impl Source {
    pub fn from_utf16(units: impl Iterator<Item = u16>) -> Self {
        let mut source = Self::from(String::new());
        for decoded in char::decode_utf16(units) {
            if let Err(stray) = &decoded {
                source.strays.push((source.text.len(), stray.unpaired_surrogate()));
            }
            source.text.push(decoded.unwrap_or(char::REPLACEMENT_CHARACTER));
        }
        source
    }

    /// Adds to a key the lone surrogates in its place, so that each equals only itself.
    pub fn with_strays<'a>(&self, mut key: Cow<'a, str>, place: &Range<usize>) -> Cow<'a, str> {
        let first = self.strays.partition_point(|&(at, _)| at < place.start);
        for (_, unit) in self.strays[first..].iter().take_while(|&&(at, _)| at < place.end) {
            // No key has a line feed inside it otherwise. Writing to a string cannot fail.
            let _ = write!(key.to_mut(), "\n{unit}");
        }
        key
    }
}
