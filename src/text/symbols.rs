//! Cutting a source into symbols: code points, characters, words, lines or residues.

use std::borrow::Cow;
use std::ops::Range;

use rustc_hash::FxHashMap;
use unicode_segmentation::UnicodeSegmentation;

use super::alphabet::{Alphabet, is_invisible, is_line_end, key};
use super::source::Source;
use super::{Format, Options, Reading, Unit, counted, sequence};
use crate::Error;
use crate::error::MAX_SYMBOLS;

/// The end-of-file mark of DOS.
const END_OF_FILE: char = '\u{1A}';

pub struct Symbols {
    pub numbers: Vec<u32>,
    pub places: Vec<[u32; 2]>,
    /// What each number stands for, sorted.
    pub keys: Vec<Box<str>>,
}

/// Reads a whole source, and says in `reading` how.
pub fn read(source: &Source, options: &Options, reading: &mut Reading) -> Result<Symbols, Error> {
    let mut cutter = Cutter::new(source, options);
    if options.format == Format::Exact {
        reading.format = Format::Exact;
        if options.letters_only || options.ignore_accents || options.unit != Unit::Character {
            reading.notices.push("The format is exact, so every code point is a symbol, whatever the other options say.".to_owned());
        }
        cutter.code_points()?;
        return Ok(cutter.finish());
    }

    let content = trim(&source.text, &mut reading.notices);
    let forced = options.format == Format::Fasta;
    let residues = match options.format {
        Format::Text => None,
        _ => {
            sequence::find(&source.text, content.clone(), forced, options.record.as_ref(), reading)?
        }
    };
    if let Some(lines) = residues {
        if options.unit != Unit::Character {
            reading
                .notices
                .push("A sequence has no words or lines, so each residue is a symbol.".to_owned());
        }
        lines.into_iter().try_for_each(|line| cutter.characters(line, sequence::is_layout))?;
    } else {
        if options.record.is_some() {
            reading
                .notices
                .push("This is not a sequence file, so there is no record to choose.".to_owned());
        }
        (reading.format, reading.unit) = (Format::Text, options.unit);
        match options.unit {
            Unit::Character => cutter.characters(content.clone(), |_| false)?,
            Unit::Word => cutter.words(content.clone())?,
            Unit::Line => cutter.lines(content.clone())?,
        }
    }
    cutter.report(content, reading);
    Ok(cutter.finish())
}

/// The source without the white space at its ends and a final 0x1A.
fn trim(text: &str, notices: &mut Vec<String>) -> Range<usize> {
    let blank = |c: char| c.is_whitespace() || is_invisible(c);
    let unmarked = text.trim_end_matches(blank).trim_end_matches(END_OF_FILE);
    if unmarked.len() < text.trim_end_matches(blank).len() {
        notices.push("Dropped the end-of-file mark (0x1A).".to_owned());
    }
    let content = trimmed(text, 0..unmarked.len());
    if text[..content.start].chars().chain(text[content.end..].chars()).any(blank) {
        notices.push("Dropped white space or invisible marks at the start or end.".to_owned());
    }
    content
}

/// A part of a text without the blank characters at its ends. A space that carries a mark stays.
fn trimmed(text: &str, part: Range<usize>) -> Range<usize> {
    let blank = |c: char| c.is_whitespace() || is_invisible(c);
    let mut characters = text[part.clone()].grapheme_indices(true);
    let visible = |(_, character): &(usize, &str)| !character.chars().all(blank);
    let Some(first) = characters.find(visible) else { return part.start..part.start };
    let (at, last) = characters.rfind(visible).unwrap_or(first);
    part.start + first.0..part.start + at + last.len()
}

/// The symbols read so far.
struct Cutter<'a> {
    source: &'a Source,
    options: &'a Options,
    alphabet: Alphabet<'a>,
    /// The number of each piece met so far, or `None` if it is skipped. Folding is slow.
    known: FxHashMap<&'a str, Option<u32>>,
    /// The same for pieces of one byte.
    known_ascii: [Option<Option<u32>>; 128],
    numbers: Vec<u32>,
    places: Vec<[u32; 2]>,
    /// Whether anything was left out between words, or at the ends of lines.
    skipped: bool,
}

impl<'a> Cutter<'a> {
    fn new(source: &'a Source, options: &'a Options) -> Self {
        let by_character = options.unit == Unit::Character || options.format == Format::Exact;
        let expected = if by_character { source.text.chars().count().min(MAX_SYMBOLS) } else { 0 };
        Self {
            source,
            options,
            alphabet: Alphabet::default(),
            known: FxHashMap::default(),
            known_ascii: [None; 128],
            numbers: Vec::with_capacity(expected),
            places: Vec::with_capacity(expected),
            skipped: false,
        }
    }

    fn code_points(&mut self) -> Result<(), Error> {
        let mut points = self.source.text.char_indices();
        points
            .try_for_each(|(at, c)| self.add(at..at + c.len_utf8(), |piece, _| Some(piece.into())))
    }

    fn characters(&mut self, part: Range<usize>, layout: fn(char) -> bool) -> Result<(), Error> {
        let text = &self.source.text[..part.end];
        let mut at = part.start;
        while at < part.end {
            let len = match text.as_bytes()[at..] {
                // Only CR LF joins two ASCII characters.
                [first, second, ..] if first != b'\r' && (first | second).is_ascii() => 1,
                _ => text[at..].graphemes(true).next().map_or(1, str::len),
            };
            self.add(at..at + len, |piece, options| {
                let skipped = piece.starts_with(layout)
                    || piece.chars().all(is_invisible)
                    || options.letters_only && !is_letter(piece);
                (!skipped).then(|| key(piece, options).into())
            })?;
            at += len;
        }
        Ok(())
    }

    fn words(&mut self, part: Range<usize>) -> Result<(), Error> {
        let text = &self.source.text;
        let mut word: Option<Range<usize>> = None;
        let mut joinable = false;
        for (at, piece) in text[part.clone()].split_word_bound_indices() {
            let place = part.start + at..part.start + at + piece.len();
            if piece.chars().all(is_invisible) {
                continue;
            }
            if !is_letter(piece) {
                (self.skipped, joinable) = (true, false);
                continue;
            }
            // A zero-width space breaks a word only in the scripts that use it so.
            let spaced = !piece.contains(is_unspaced);
            match &mut word {
                Some(word) if joinable && spaced && word.end < place.start => word.end = place.end,
                _ => word.replace(place).map_or(Ok(()), |done| self.add(done, phrase_key))?,
            }
            joinable = spaced;
        }
        word.map_or(Ok(()), |last| self.add(last, phrase_key))
    }

    fn lines(&mut self, part: Range<usize>) -> Result<(), Error> {
        let text = &self.source.text[..part.end];
        let mut start = part.start;
        while start < part.end {
            let end = text[start..].find(is_line_end).map_or(part.end, |len| start + len);
            let line = trimmed(text, start..end);
            self.skipped |= line != (start..end);
            self.add(line, phrase_key)?;
            start = end + text[end..].graphemes(true).next().map_or(0, str::len);
        }
        Ok(())
    }

    /// Adds the piece at `place` as a symbol, unless `key` has no key for it.
    #[inline]
    fn add(
        &mut self,
        place: Range<usize>,
        key: impl Fn(&'a str, &Options) -> Option<Cow<'a, str>>,
    ) -> Result<(), Error> {
        let Self { source, options, alphabet, .. } = self;
        let piece = &source.text[place.clone()];
        let mut number =
            || key(piece, options).map(|key| alphabet.number(source.with_strays(key, &place)));
        let number = match piece.as_bytes() {
            &[byte] => *self.known_ascii[usize::from(byte)].get_or_insert_with(number),
            _ if !source.strays.is_empty() && piece.contains(char::REPLACEMENT_CHARACTER) => {
                number()
            }
            _ => *self.known.entry(piece).or_insert_with(number),
        };
        if let Some(number) = number {
            if self.numbers.len() == MAX_SYMBOLS {
                return Err(Error::TooManySymbols);
            }
            self.numbers.push(number);
            self.places.push([place.start as u32, place.end as u32]);
        }
        Ok(())
    }

    /// Says what was left out, and what a word was taken to be.
    fn report(&self, content: Range<usize>, reading: &mut Reading) {
        let text = &self.source.text[content];
        let mut notice = |notice: &str| reading.notices.push(notice.to_owned());
        let invisible = if text.is_ascii() { 0 } else { text.matches(is_invisible).count() };
        if invisible > 0 {
            let marks = counted(invisible, "invisible mark");
            notice(&format!("Ignored {marks} (soft hyphen, zero-width space or direction mark)."));
        }
        if !self.source.strays.is_empty() {
            let strays = counted(self.source.strays.len(), "lone surrogate");
            notice(&format!("The text has {strays}: half of a character, shown as \u{FFFD}."));
        }
        if self.options.letters_only && text.contains(|c: char| !c.is_alphanumeric()) {
            notice("Only letters and digits are compared; the rest is skipped.");
        }
        match reading.unit {
            Unit::Word if self.skipped => {
                notice("Spaces and punctuation between words are skipped.")
            }
            Unit::Line if self.skipped => notice("White space at the ends of lines is skipped."),
            _ => {}
        }
        if reading.unit == Unit::Word && text.contains(is_unspaced) {
            notice(
                "In a script without spaces no dictionary is used: each Chinese character, \
                 hiragana, or Thai, Lao, Khmer or Burmese letter is taken as a word, and so is each \
                 run of katakana.",
            );
        }
    }

    fn finish(mut self) -> Symbols {
        self.places.shrink_to_fit();
        let keys = self.alphabet.sort(&mut self.numbers);
        Symbols { numbers: self.numbers, places: self.places, keys }
    }
}

/// The key of a word or a line. A blank line is a symbol, unless only letters count.
fn phrase_key<'a>(piece: &'a str, options: &Options) -> Option<Cow<'a, str>> {
    if !options.letters_only {
        return Some(key(piece, options).into());
    }
    let letters: String = piece.graphemes(true).filter(|character| is_letter(character)).collect();
    (!letters.is_empty()).then(|| key(&letters, options).into())
}

fn is_letter(piece: &str) -> bool {
    piece.contains(char::is_alphanumeric)
}

/// Thai, Lao, Burmese, Khmer, kana and Chinese characters.
fn is_unspaced(c: char) -> bool {
    matches!(
        c,
        '\u{E00}'..='\u{EFF}' | '\u{1000}'..='\u{109F}' | '\u{1780}'..='\u{17FF}' | '\u{3040}'..='\u{30FF}'
            | '\u{3400}'..='\u{9FFF}' | '\u{F900}'..='\u{FAFF}' | '\u{20000}'..='\u{3FFFF}'
    )
}
