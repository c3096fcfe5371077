//! A text as the algorithms see it: a sequence of numbers, with an index built on first use.

use std::sync::OnceLock;

use crate::index::{Index, Repeats};
use crate::symbol::Symbol;

/// Filler after the last symbol, so that a vector may be loaded anywhere in the text.
const PADDING: usize = 80;

/// The symbols in both directions, each followed by padding.
pub struct Strands<S> {
    pub forward: Vec<S>,
    pub backward: Vec<S>,
}

impl<S: Symbol> Strands<S> {
    fn new(numbers: &[u32]) -> Self {
        let symbols = || numbers.iter().copied().map(S::narrow);
        let padding = [S::narrow(0); PADDING];
        Self {
            forward: symbols().chain(padding).collect(),
            backward: symbols().rev().chain(padding).collect(),
        }
    }
}

/// The strands, in the narrowest type that holds the alphabet.
pub enum Narrow {
    One(Strands<u8>),
    Two(Strands<u16>),
    Four(Strands<u32>),
}

/// Evaluates `$body` with `$strands` bound to the word's [`Strands`], whatever their type.
macro_rules! with_strands {
    ($word:expr, $strands:ident => $body:expr) => {
        match &$word.strands {
            $crate::word::Narrow::One($strands) => $body,
            $crate::word::Narrow::Two($strands) => $body,
            $crate::word::Narrow::Four($strands) => $body,
        }
    };
}
pub(crate) use with_strands;

/// A sequence of symbols over the alphabet `0..alphabet`.
pub struct Word {
    pub(crate) strands: Narrow,
    len: usize,
    alphabet: usize,
    index: OnceLock<Index>,
    repeats: OnceLock<Repeats>,
}

impl Word {
    /// Takes symbols by their numbers, which should be dense: tables are sized by the highest.
    pub fn new(numbers: &[u32]) -> Self {
        let alphabet = numbers.iter().max().map_or(0, |&highest| highest as usize + 1);
        let strands = match alphabet {
            ..=0x100 => Narrow::One(Strands::new(numbers)),
            0x101..=0x1_0000 => Narrow::Two(Strands::new(numbers)),
            _ => Narrow::Four(Strands::new(numbers)),
        };
        Self {
            strands,
            len: numbers.len(),
            alphabet,
            index: OnceLock::new(),
            repeats: OnceLock::new(),
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.len
    }

    pub(crate) fn alphabet(&self) -> usize {
        self.alphabet
    }

    /// The number of the symbol just after a cut.
    pub(crate) fn symbol(&self, cut: usize) -> usize {
        with_strands!(self, strands => strands.forward[cut].number())
    }

    /// The links between repeats, built by the first call.
    pub(crate) fn repeats(&self) -> &Repeats {
        self.repeats.get_or_init(|| Repeats::new(self.index()))
    }

    /// The LCE index, built by the first call.
    pub fn index(&self) -> &Index {
        self.index.get_or_init(
            || with_strands!(self, strands => Index::new(&strands.forward[..self.len], self.alphabet)),
        )
    }
}
