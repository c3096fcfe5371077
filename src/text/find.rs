//! Finding a phrase in a text, by the same rules that the text was read with.

use super::source::Source;
use super::{Format, Options, Reading, Text, symbols};

impl Text {
    /// The two cuts around each occurrence of a phrase, rising. Unless the format is exact, white
    /// space matches any run of white space, since a reader cannot see where a book's lines break.
    pub(crate) fn find(&self, phrase: &str) -> Vec<[u32; 2]> {
        let (phrase, format) = match self.reading.format {
            Format::Fasta => (phrase.split_whitespace().collect(), Format::Text),
            Format::Exact => (phrase.to_owned(), Format::Exact),
            format => (phrase.split_whitespace().collect::<Vec<_>>().join(" "), format),
        };
        let options = Options { format, unit: self.reading.unit, ..self.options.clone() };
        let Ok(phrase) = symbols::read(&Source::from(phrase), &options, &mut Reading::default())
        else {
            return Vec::new();
        };

        let is_blank = |key: &str| format != Format::Exact && key.trim().is_empty();
        let blank: Vec<bool> = self.keys.iter().map(|key| is_blank(key)).collect();
        let keys = phrase.numbers.iter().map(|&number| &phrase.keys[number as usize]);
        // A symbol that the text lacks gets a number that matches nothing.
        let wanted: Vec<Option<usize>> = keys
            .map(|key| (!is_blank(key)).then(|| self.keys.binary_search(key).unwrap_or(usize::MAX)))
            .collect();

        let after = |cut: usize, wanted: &Option<usize>| {
            let mut symbols = (cut..self.len()).map(|cut| self.word.symbol(cut));
            let matched = match wanted {
                Some(_) => usize::from(symbols.next() == *wanted),
                None => symbols.take_while(|&symbol| blank[symbol]).count(),
            };
            (matched > 0).then_some(cut + matched)
        };
        let ends = (0..self.len())
            .filter_map(|start| Some((start, wanted.iter().try_fold(start, after)?)));
        ends.filter(|(start, end)| start < end)
            .map(|(start, end)| [start as u32, end as u32])
            .collect()
    }
}
