//! What a symbol is compared as, and the numbering of those keys.

use std::borrow::Cow;

use caseless::Caseless;
use rustc_hash::FxHashMap;
use unicode_normalization::UnicodeNormalization;

use super::Options;

/// The key of a piece of text: two pieces are one symbol exactly if their keys are equal.
///
/// This is Unicode's canonical caseless match, after dropping what cannot be seen and making all
/// spaces one, and all line ends.
pub fn key(piece: &str, options: &Options) -> String {
    if piece == "\r\n" {
        return "\n".to_owned();
    }
    let kept =
        |&c: &char| !(is_invisible(c) || is_selector(c) || options.ignore_accents && is_accent(c));
    let plain: String = piece.nfd().filter(kept).map(unify_white_space).collect();
    if options.match_case {
        return plain;
    }
    plain.chars().default_case_fold().collect::<String>().as_str().nfd().filter(kept).collect()
}

fn unify_white_space(c: char) -> char {
    match c {
        '\u{A0}' | '\u{2000}'..='\u{200A}' | '\u{202F}' | '\u{205F}' => ' ',
        _ if is_line_end(c) => '\n',
        _ => c,
    }
}

pub fn is_line_end(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// Soft hyphens, zero-width spaces, direction marks and their kin.
pub fn is_invisible(c: char) -> bool {
    matches!(
        c,
        '\u{AD}' | '\u{61C}' | '\u{180E}' | '\u{200B}' | '\u{200E}' | '\u{200F}'
            | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{2064}' | '\u{2066}'..='\u{2069}' | '\u{FEFF}'
    )
}

/// Joiners and variation selectors, which choose a character's shape and not which it is.
fn is_selector(c: char) -> bool {
    matches!(c, '\u{34F}' | '\u{200C}' | '\u{200D}' | '\u{FE00}'..='\u{FE0F}' | '\u{E0100}'..='\u{E01EF}')
}

/// Marks that a text can do without. The vowel signs of Indic scripts and the voicing marks of
/// kana are not among them.
fn is_accent(c: char) -> bool {
    matches!(
        c,
        '\u{300}'..='\u{36F}' | '\u{483}'..='\u{487}' | '\u{1AB0}'..='\u{1AFF}' | '\u{1DC0}'..='\u{1DFF}'
            | '\u{591}'..='\u{5BD}' | '\u{5BF}' | '\u{5C1}' | '\u{5C2}' | '\u{5C4}' | '\u{5C5}' | '\u{5C7}'
            | '\u{610}'..='\u{61A}' | '\u{64B}'..='\u{65F}' | '\u{670}'
    )
}

/// Gives each distinct key a number.
#[derive(Default)]
pub struct Alphabet<'a> {
    numbers: FxHashMap<Cow<'a, str>, u32>,
}

impl<'a> Alphabet<'a> {
    pub fn number(&mut self, key: Cow<'a, str>) -> u32 {
        let next = self.numbers.len() as u32;
        *self.numbers.entry(key).or_insert(next)
    }

    /// Renumbers symbols in the order of their keys, so that sorted suffixes look sorted to a
    /// reader. Returns the keys in that order.
    pub fn sort(self, symbols: &mut [u32]) -> Vec<Box<str>> {
        let mut keys: Vec<_> = self.numbers.into_iter().collect();
        keys.sort_unstable();
        let mut renumbered = vec![0; keys.len()];
        for (rank, (_, number)) in keys.iter().enumerate() {
            renumbered[*number as usize] = rank as u32;
        }
        for symbol in symbols {
            *symbol = renumbered[*symbol as usize];
        }
        keys.into_iter().map(|(key, _)| key.into()).collect()
    }
}
