//! From bytes to a string: by the byte-order mark, by the encoding named, or by a stated guess.

use super::source::Source;
use super::{Format, Options, Reading, counted, sniff};
use crate::Error;
#[cfg(feature = "wasm")]
use crate::wasm::platform;

/// How many bytes a guess looks at.
const SAMPLE: usize = 8192;

/// The encodings that are decoded here. The rest are the platform's job.
#[derive(Clone, Copy, PartialEq)]
enum Builtin {
    Utf8,
    Utf16 {
        big_endian: bool,
    },
    Utf32 {
        big_endian: bool,
    },
    /// Some versions of Node take this for Latin-1, and lose its quotes and dashes.
    Windows1252,
}

/// Each with its name and its byte-order mark. UTF-32 comes first: its mark begins like UTF-16's.
const BUILTINS: [(Builtin, &str, &[u8]); 6] = [
    (Builtin::Utf32 { big_endian: false }, "utf-32le", b"\xFF\xFE\0\0"),
    (Builtin::Utf32 { big_endian: true }, "utf-32be", b"\0\0\xFE\xFF"),
    (Builtin::Utf16 { big_endian: false }, "utf-16le", b"\xFF\xFE"),
    (Builtin::Utf16 { big_endian: true }, "utf-16be", b"\xFE\xFF"),
    (Builtin::Utf8, "utf-8", b"\xEF\xBB\xBF"),
    (Builtin::Windows1252, "windows-1252", b""),
];

/// What bytes 0x80 to 0x9F are in Windows-1252. The others are their own code points.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8D}', 'Ž', '\u{8F}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9D}', 'ž', 'Ÿ',
];

pub fn decode(bytes: &[u8], options: &Options, reading: &mut Reading) -> Result<Source, Error> {
    sniff::check(bytes)?;
    let notices = &mut reading.notices;
    let named = options.encoding.as_deref().map(canonical_name).transpose()?;
    let marked = BUILTINS.iter().find(|(.., mark)| !mark.is_empty() && bytes.starts_with(mark));
    let (name, bytes) = match (marked, named) {
        (Some(&(_, name, mark)), named) => {
            let overruled =
                named.filter(|named| named != name).map(|named| format!(", not {named}"));
            notices.push(format!(
                "Read as {}{}, by the byte-order mark at the start, which was dropped.",
                name.to_ascii_uppercase(),
                overruled.unwrap_or_default()
            ));
            (name.to_owned(), &bytes[mark.len()..])
        }
        (None, Some(name)) => (name, bytes),
        (None, None) => (guess(bytes, options.format, notices)?.to_owned(), bytes),
    };

    let builtin =
        BUILTINS.iter().find(|(_, known, _)| *known == name).map(|(builtin, ..)| *builtin);
    let source = match builtin {
        Some(builtin) => decode_builtin(builtin, bytes),
        None => platform::decode(&name, bytes)
            .ok_or_else(|| Error::UnknownEncoding(name.clone()))?
            .into(),
    };
    let lost = source.text.matches(char::REPLACEMENT_CHARACTER).count() - source.strays.len();
    if lost > 0 && (builtin != Some(Builtin::Utf8) || str::from_utf8(bytes).is_err()) {
        notices.push(format!(
            "{} could not be read as {name}, and became \u{FFFD}. The file may be damaged, or in \
             another encoding.",
            counted(lost, "character")
        ));
    }
    reading.encoding = Some(name);
    Ok(source)
}

fn canonical_name(label: &str) -> Result<String, Error> {
    let builtin = BUILTINS.iter().find(|(_, name, _)| name.eq_ignore_ascii_case(label));
    let name = builtin.map(|(_, name, _)| (*name).to_owned()).or_else(|| platform::name(label));
    name.ok_or_else(|| Error::UnknownEncoding(label.to_owned()))
}

fn decode_builtin(builtin: Builtin, bytes: &[u8]) -> Source {
    match builtin {
        Builtin::Utf8 => String::from_utf8_lossy(bytes).into_owned().into(),
        Builtin::Utf16 { big_endian } => {
            Source::from_utf16(units(bytes, 2, big_endian).map(|unit| unit as u16))
        }
        Builtin::Utf32 { big_endian } => {
            let decode = |unit| char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER);
            units(bytes, 4, big_endian).map(decode).collect::<String>().into()
        }
        Builtin::Windows1252 => {
            let decode = |&byte: &u8| match byte {
                0x80..=0x9F => WINDOWS_1252[usize::from(byte - 0x80)],
                _ => char::from(byte),
            };
            bytes.iter().map(decode).collect::<String>().into()
        }
    }
}

/// Code units of `width` bytes. One that is cut short at the end is U+FFFD.
fn units(bytes: &[u8], width: usize, big_endian: bool) -> impl Iterator<Item = u32> {
    let append = |unit: u32, &byte: &u8| unit << 8 | u32::from(byte);
    bytes.chunks(width).map(move |unit| match (unit.len() == width, big_endian) {
        (false, _) => u32::from(char::REPLACEMENT_CHARACTER),
        (true, true) => unit.iter().fold(0, append),
        (true, false) => unit.iter().rev().fold(0, append),
    })
}

/// The encoding of bytes that have no byte-order mark. Any answer but UTF-8 gets a notice.
fn guess(bytes: &[u8], format: Format, notices: &mut Vec<String>) -> Result<&'static str, Error> {
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let utf8 = str::from_utf8(bytes).is_ok();
    let controls = sample.iter().filter(|&&byte| is_control(byte)).count();

    let [little, big] = [false, true].map(|big_endian| Utf16Evidence::weigh(sample, big_endian));
    let (name, evidence) =
        if big.score() > little.score() { ("utf-16be", big) } else { ("utf-16le", little) };
    if evidence.convinces(utf8, controls) && (bytes.len().is_multiple_of(2) || controls > 8) {
        notices.push(format!(
            "The file has no byte-order mark, and was guessed to be {}. If it looks wrong, choose \
             another encoding.",
            name.to_ascii_uppercase()
        ));
        return Ok(name);
    }

    let binary = controls > 1 && controls * 20 > sample.len();
    if binary && !(utf8 && format == Format::Exact) {
        return Err(sniff::BINARY);
    }
    if !utf8 {
        notices.push(
            "The file is not UTF-8, so it was read as Windows-1252. If it looks wrong, choose \
             another encoding."
                .to_owned(),
        );
        return Ok("windows-1252");
    }
    if evidence.kana >= 3 && evidence.kana == evidence.units {
        notices
            .push(format!("Read as UTF-8. If it should be Japanese, choose the encoding {name}."));
    } else if sample.windows(3).any(|escape| escape == b"\x1B$B") {
        notices.push(
            "Read as UTF-8. If it should be Japanese, choose the encoding iso-2022-jp.".to_owned(),
        );
    }
    Ok("utf-8")
}

/// A byte that 8-bit text has no use for. White space, 0x1A and escape do occur there.
fn is_control(byte: u8) -> bool {
    matches!(byte, 0..=8 | 0x0E..=0x19 | 0x1C..=0x1F)
}

/// How much some bytes look like UTF-16 of one byte order.
#[derive(Clone, Copy, Default)]
struct Utf16Evidence {
    units: usize,
    /// ASCII, the alphabets and common punctuation, which 8-bit text seldom imitates.
    telling: usize,
    /// Of those, ASCII.
    ascii: usize,
    /// Of those, kana.
    kana: usize,
    /// Neither those nor Chinese, Korean or symbols.
    unlikely: usize,
}

impl Utf16Evidence {
    fn weigh(sample: &[u8], big_endian: bool) -> Self {
        let mut evidence = Self::default();
        let whole = &sample[..sample.len() & !1];
        for decoded in char::decode_utf16(units(whole, 2, big_endian).map(|unit| unit as u16)) {
            let point = decoded.map_or(0, u32::from);
            evidence.units += 1;
            evidence.ascii += usize::from((1..0x7F).contains(&point));
            evidence.kana += usize::from((0x3041..=0x30FF).contains(&point));
            match point {
                0x09..=0x0D
                | 0x1A
                | 0x20..=0x7E
                | 0xA0..=0x1FFF
                | 0x2010..=0x2026
                | 0x3000..=0x30FF
                | 0xFF01..=0xFF9F
                | 0x1_F000..=0x1_FAFF => evidence.telling += 1,
                0x2000..=0x2BFF
                | 0x4E00..=0x9FFF
                | 0xAC00..=0xD7A3
                | 0xFE00..=0xFE0F
                | 0x1_0000..=0x2_FFFF => {}
                _ => evidence.unlikely += 1,
            }
        }
        evidence
    }

    fn score(self) -> isize {
        (self.telling + self.ascii + self.kana) as isize - 4 * self.unlikely as isize
    }

    /// Pairs of ASCII letters look like Chinese, so the case has to rest on more than that.
    fn convinces(self, also_utf8: bool, controls: usize) -> bool {
        let plausible = self.unlikely * 20 <= self.units;
        let not_8_bit = controls > 0 && controls * 25 >= self.units;
        let mostly = |count: usize| count * 2 > self.units;
        plausible
            && match also_utf8 {
                true => not_8_bit && mostly(self.telling),
                false => not_8_bit || mostly(self.kana),
            }
    }
}

/// Outside JavaScript, `encoding_rs` stands in for the platform's decoder.
#[cfg(not(feature = "wasm"))]
mod platform {
    use encoding_rs::Encoding;

    pub fn name(label: &str) -> Option<String> {
        Some(Encoding::for_label_no_replacement(label.as_bytes())?.name().to_ascii_lowercase())
    }

    pub fn decode(name: &str, bytes: &[u8]) -> Option<String> {
        Some(
            Encoding::for_label(name.as_bytes())?.decode_without_bom_handling(bytes).0.into_owned(),
        )
    }
}
