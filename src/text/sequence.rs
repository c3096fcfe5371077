//! Recognising biological sequences: FASTA, GenBank, EMBL, and bare rows of bases.

use std::ops::Range;

use super::{Format, Reading, Record, counted};
use crate::Error;

/// Sequence listings put spaces between groups of this many residues.
const GROUP: usize = 10;
/// How many bytes of a sequence decide whether it is one.
const SAMPLE: usize = 10_000;

/// One record: its title, and the bytes of the source that hold its residues.
struct Entry<'a> {
    title: &'a str,
    body: Range<usize>,
}

/// Whether a character of a sequence's body is only layout.
pub fn is_layout(c: char) -> bool {
    c.is_whitespace() || c.is_ascii_digit()
}

/// The lines that hold the chosen record's residues, or `None` if `content` is ordinary text.
pub fn find(
    source: &str,
    content: Range<usize>,
    forced: bool,
    record: Option<&Record>,
    reading: &mut Reading,
) -> Result<Option<Vec<Range<usize>>>, Error> {
    let text = &source[content.clone()];
    let fasta = || Some(fasta(source, content.clone())).filter(|entries| !entries.is_empty());
    let (kind, entries) = if let Some(found) = flat_file(source, content.clone()) {
        found
    } else if let Some(entries) = fasta().filter(|entries| forced || is_fasta(source, entries)) {
        ("FASTA", entries)
    } else if let Some(body) = bare(source, content.clone(), forced) {
        ("a sequence", vec![Entry { title: "", body }])
    } else {
        if text.starts_with('>') {
            reading.notices.push(
                "This starts with \">\" but does not look like FASTA, so it was read as text. If it \
                 is a sequence, choose the format FASTA."
                    .to_owned(),
            );
        }
        return Ok(None);
    };

    let chosen = choose(&entries, record)?;
    let Entry { title, body } = &entries[chosen];
    let titled = if title.is_empty() { String::new() } else { format!(", titled \"{title}\"") };
    let choice = if forced { "" } else { " To keep them, choose the format Text." };
    reading.notices.push(format!(
        "Read as {kind}{titled}. Headers, position numbers, spaces and line breaks are not symbols.{choice}"
    ));
    if entries.len() > 1 {
        reading.notices.push(format!(
            "There are {}, and this is record {} alone. Choose another record to see it.",
            counted(entries.len(), "record"),
            chosen + 1
        ));
    }
    reading.format = Format::Fasta;
    reading.record = chosen + 1;
    reading.records = entries.iter().map(|entry| entry.title.to_owned()).collect();
    Ok(Some(residue_lines(source, body.clone()).map(|(place, _)| place).collect()))
}

fn choose(entries: &[Entry<'_>], record: Option<&Record>) -> Result<usize, Error> {
    let Some(record) = record else { return Ok(0) };
    let found = match record {
        Record::Number(number) => number.checked_sub(1).filter(|&at| at < entries.len()),
        Record::Name(name) => entries.iter().position(|entry| {
            entry.title == name || entry.title.split_whitespace().next() == Some(name)
        }),
    };
    found.ok_or_else(|| Error::NoSuchRecord { record: record.clone(), records: entries.len() })
}

/// The lines of a part of the source that are not blank, trimmed, each with its place.
fn lines(source: &str, within: Range<usize>) -> impl Iterator<Item = (Range<usize>, &str)> {
    let mut next = within.start;
    source[within].split(['\r', '\n']).filter_map(move |line| {
        let start = next + line.len() - line.trim_start().len();
        next += line.len() + 1;
        let line = line.trim();
        (!line.is_empty()).then_some((start..start + line.len(), line))
    })
}

/// The lines of a body, less comments and the words that open and close a GenBank sequence.
fn residue_lines(source: &str, body: Range<usize>) -> impl Iterator<Item = (Range<usize>, &str)> {
    lines(source, body)
        .filter(|(_, line)| !line.starts_with(';') && !matches!(*line, "ORIGIN" | "//"))
}

/// The records of a text that starts with a `>` header, perhaps after `;` comments.
fn fasta(source: &str, content: Range<usize>) -> Vec<Entry<'_>> {
    let mut entries: Vec<Entry<'_>> = Vec::new();
    for (place, line) in lines(source, content) {
        match (line.strip_prefix('>'), entries.last_mut()) {
            (Some(title), _) => {
                entries.push(Entry { title: title.trim(), body: place.end..place.end })
            }
            (None, Some(entry)) => entry.body.end = place.end,
            (None, None) if line.starts_with(';') => {}
            (None, None) => break,
        }
    }
    entries
}

/// Tells FASTA from a quoted e-mail, where a short reply such as "Thanks" spells a protein too.
fn is_fasta(source: &str, entries: &[Entry<'_>]) -> bool {
    let quoted = source[..entries[0].body.start].trim_end().strip_suffix(entries[0].title);
    let quoted = quoted.is_some_and(|before| !before.ends_with('>'));
    let mut bodies = entries.iter().map(|entry| Residues::count(source, entry.body.clone()));
    let plausible = |body: &Residues| {
        let (one_case, capitals) = (body.lower == 0 || body.upper == 0, body.lower == 0);
        let long = body.letters() >= 2 * GROUP;
        match (body.are_bases(), quoted) {
            _ if body.foreign > 0 => false,
            (true, false) => true,
            (true, true) => capitals || body.letters() >= GROUP,
            (false, false) => body.grouped && (long || capitals && body.letters() > 3),
            (false, true) => body.grouped && long && one_case,
        }
    };
    // An empty record is rare in FASTA, and the rule in a quotation of several lines.
    let first = bodies.find(|body| quoted || body.letters() + body.foreign > 0);
    first.is_some_and(|body| body.letters() > 0 && plausible(&body))
}

/// The records of a GenBank or EMBL file.
fn flat_file(source: &str, content: Range<usize>) -> Option<(&'static str, Vec<Entry<'_>>)> {
    let formats = [("GenBank", "LOCUS ", "ORIGIN"), ("EMBL", "ID   ", "SQ   ")];
    let (kind, opening, sequence) =
        formats.into_iter().find(|(_, opening, _)| source[content.clone()].starts_with(opening))?;
    let (mut entries, mut title, mut inside) = (Vec::<Entry<'_>>::new(), "", false);
    for (place, line) in lines(source, content) {
        if let Some(rest) = line.strip_prefix(opening) {
            title = rest.split_whitespace().next().unwrap_or("").trim_end_matches(';');
            inside = false;
        } else if line == "//" {
            inside = false;
        } else if let Some(entry) = entries.last_mut().filter(|_| inside) {
            entry.body.end = place.end;
        } else if line.starts_with(sequence) {
            entries.push(Entry { title, body: place.end..place.end });
            inside = true;
        }
    }
    (!entries.is_empty()).then_some((kind, entries))
}

/// Bases with no header, but wrapped, grouped or numbered as in a listing.
fn bare(source: &str, content: Range<usize>, forced: bool) -> Option<Range<usize>> {
    let body = Residues::count(source, content.clone());
    let text = &source[content.clone()];
    let numbered = text.starts_with("ORIGIN") || text.starts_with(|c: char| c.is_ascii_digit());
    let listing = body.foreign == 0
        && body.are_bases()
        // Runs of one or two letters are what people try first, and are no genome.
        && body.kinds.count_ones() > 2
        && if body.letters() > GROUP { body.grouped || numbered } else { body.grouped && numbered }
        && text.contains(char::is_whitespace)
        // A header further down would be joined to the rest in silence.
        && !text.contains('>');
    (forced || listing).then_some(content)
}

/// What the start of a body is made of.
#[derive(Default)]
struct Residues {
    upper: usize,
    lower: usize,
    /// A, C, G, T, U and N.
    bases: usize,
    /// A bit for each letter that occurs.
    kinds: u32,
    /// Characters that no sequence has.
    foreign: usize,
    /// Whether every run of letters but the last is as long as a listing's groups.
    grouped: bool,
}

impl Residues {
    fn count(source: &str, body: Range<usize>) -> Self {
        let mut residues = Self { grouped: true, ..Self::default() };
        let mut previous = GROUP;
        let runs = residue_lines(source, body).flat_map(|(_, line)| line.split(is_layout));
        for run in runs.filter(|run| !run.is_empty()) {
            residues.grouped &= previous >= GROUP;
            previous = run.len();
            for byte in run.bytes().take(SAMPLE) {
                residues.upper += usize::from(byte.is_ascii_uppercase());
                residues.lower += usize::from(byte.is_ascii_lowercase());
                residues.bases += usize::from(b"ACGTUN".contains(&byte.to_ascii_uppercase()));
                residues.kinds |= u32::from(byte.is_ascii_alphabetic()) << (byte % 32);
                residues.foreign +=
                    usize::from(!byte.is_ascii_alphabetic() && !b"*-".contains(&byte));
            }
            if residues.letters() + residues.foreign >= SAMPLE {
                break;
            }
        }
        residues
    }

    fn letters(&self) -> usize {
        self.upper + self.lower
    }

    /// Leaves room for a few codes of uncertain bases.
    fn are_bases(&self) -> bool {
        self.bases * 10 >= self.letters() * 9
    }
}
