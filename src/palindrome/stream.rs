//! Enumeration in linear memory: one center at a time, from left to right.

use std::iter::FusedIterator;

use super::finder::Finder;
use super::list::List;
use super::{Filter, Palindrome};
use crate::Center;
use crate::word::Word;

/// A place in the enumeration. It borrows nothing, so that it can be kept between calls.
pub struct Stream {
    finder: Finder,
    filter: Filter,
    next: Center,
    remaining: u64,
}

impl Stream {
    pub fn new(finder: Finder, filter: Filter) -> Self {
        let remaining = filter.limit.map_or(u64::MAX, |limit| limit as u64);
        Self { finder, filter, next: Center { sum: 1 }, remaining }
    }

    /// Skips the centers before this one.
    pub fn starting_at(self, next: Center) -> Self {
        Self { next, ..self }
    }

    /// Adds the palindromes of the next center to a list. Returns false if there was none left.
    pub fn advance(&mut self, word: &Word, list: &mut List) -> bool {
        if self.remaining == 0 || self.next.sum >= 2 * word.len() {
            return false;
        }
        self.finder.visit(word, self.next, self.filter, |chain| {
            if self.remaining > 0 {
                self.remaining -= 1;
                list.push(chain);
            }
        });
        self.next.sum += 1;
        true
    }
}

/// The enumeration as an iterator.
pub struct Maximal<'a> {
    word: &'a Word,
    stream: Stream,
    found: List,
    offset: usize,
}

impl<'a> Maximal<'a> {
    /// Enumerates with a finder that was made for this word.
    pub fn new(word: &'a Word, finder: Finder, filter: Filter) -> Self {
        Self { word, stream: Stream::new(finder, filter), found: List::default(), offset: 0 }
    }
}

impl Iterator for Maximal<'_> {
    type Item = Palindrome;

    fn next(&mut self) -> Option<Palindrome> {
        loop {
            if let Some(palindrome) = self.found.read(&mut self.offset) {
                return Some(palindrome);
            }
            self.found.clear();
            self.offset = 0;
            if !self.stream.advance(self.word, &mut self.found) {
                return None;
            }
        }
    }
}

impl FusedIterator for Maximal<'_> {}
