//! Finding a phrase in a text, by the same rules that the text was read with.

use super::source::Source;
use super::{Format, Options, Reading, Text, symbols};
use crate::symbol::Symbol;
use crate::word::with_strands;

impl Text {
    /// The cuts at which a phrase starts, rising, and its length in symbols.
    pub(crate) fn find(&self, phrase: &str) -> (Vec<u32>, usize) {
        let (phrase, format) = match self.reading.format {
            Format::Fasta => (phrase.split_whitespace().collect(), Format::Text),
            format => (phrase.to_owned(), format),
        };
        let options = Options { format, unit: self.reading.unit, ..self.options.clone() };
        let Ok(phrase) = symbols::read(&Source::from(phrase), &options, &mut Reading::default())
        else {
            return (Vec::new(), 0);
        };
        let ours = |&number: &u32| self.keys.binary_search(&phrase.keys[number as usize]).ok();
        let starts = match phrase.numbers.iter().map(ours).collect::<Option<Vec<usize>>>() {
            Some(wanted) if !wanted.is_empty() => with_strands!(self.word, strands => {
                let windows = strands.forward[..self.len()].windows(wanted.len());
                let matching = (0..).zip(windows).filter(|(_, window)| {
                    window.iter().map(|symbol| symbol.number()).eq(wanted.iter().copied())
                });
                matching.map(|(start, _)| start).collect()
            }),
            _ => Vec::new(),
        };
        (starts, phrase.numbers.len())
    }
}
