//! From a string to symbols: characters, words, lines and sequences.

mod oracle;

use block_palindromes::{Cut, Error, Format, Options, Record, Text, Unit};
use proptest::prelude::*;
use unicode_segmentation::UnicodeSegmentation;

fn plain() -> Options {
    Options::default()
}

fn read(source: &str, options: &Options) -> Text {
    Text::read(source, options).unwrap()
}

/// The number of symbols, and the size of the largest block palindrome.
fn shape(source: &str, options: &Options) -> (usize, usize) {
    let text = read(source, options);
    (text.len(), text.largest().size())
}

fn symbols(text: &Text) -> Vec<&str> {
    (0..text.len()).map(|i| &text.source()[text.place(Cut(i), Cut(i + 1)).unwrap()]).collect()
}

fn says(text: &Text, words: &str) -> bool {
    text.notices().iter().any(|notice| notice.contains(words))
}

/// Whether two pieces of text are read as the same symbols.
fn same(a: &str, b: &str, options: &Options) -> bool {
    let both = read(&format!("#{a}##{b}#"), options);
    let half = both.len() / 2;
    both.len().is_multiple_of(2) && both.lce(Cut(0), Cut(half)) == Ok(half)
}

#[test]
fn line_ends_are_one_symbol() {
    assert_eq!(shape("a\r\nb\rb\na", &plain()), (7, 7));
    assert!(same("\r\n", "\n", &plain()) && same("\r", "\n", &plain()));
}

#[test]
fn the_ends_are_trimmed_with_a_notice() {
    assert!(read("racecar", &plain()).notices().is_empty());
    for source in
        ["racecar\n", "\r\n\r\n  racecar\t\n\n", "racecar\r\n\x1A", "\u{FEFF}racecar\x1A\n"]
    {
        assert_eq!(shape(source, &plain()), (7, 7), "{source:?}");
        assert!(says(&read(source, &plain()), "Dropped"));
    }
    assert!(read(" \n\u{A0}", &plain()).is_empty());
}

#[test]
fn a_character_is_a_grapheme_cluster() {
    assert_eq!(shape("👩‍👩‍👧a🇯🇵a👩‍👩‍👧", &plain()), (5, 5));
    let expected =
        ["🇯🇵", "🇫🇷", "क्षि", "בְּ", "\u{1112}\u{1161}\u{11AB}", "👍🏽", "e\u{301}", "\u{600}1"];
    assert_eq!(symbols(&read(&expected.concat(), &plain())), expected);
    // As Unicode 17 has them: a virama joins only consonants, and a joiner can stand alone.
    assert_eq!(
        symbols(&read("a\u{94D}त\n\u{200D}b", &plain())),
        ["a\u{94D}", "त", "\n", "\u{200D}", "b"]
    );
}

#[test]
fn what_looks_alike_is_equal() {
    for (a, b) in [
        ("é", "e\u{301}"),
        ("ệ", "e\u{302}\u{323}"),
        ("한", "\u{1112}\u{1161}\u{11AB}"),
        ("Σοφός", "ΣΟΦΌΣ"),
        ("ß", "ẞ"),
        ("a b", "a\u{A0}b"),
        ("❤", "❤\u{FE0F}"),
        ("level", "le\u{AD}v\u{200B}e\u{200E}l\u{202C}"),
    ] {
        assert!(same(a, b, &plain()), "{a} and {b}");
    }
    assert!(!same("é", "e", &plain()));
    assert!(!same("a", "A", &plain().match_case(true)));
    assert!(same("É", "E\u{301}", &plain().match_case(true)));
    assert!(says(&read("le\u{AD}vel", &plain()), "1 invisible mark"));
}

#[test]
fn accents_can_be_ignored() {
    let options = plain().ignore_accents(true);
    assert_eq!(
        shape("Ésope reste ici et se repose", &options.clone().letters_only(true)),
        (23, 23)
    );
    assert!(same("בְּרֵאשִׁית", "בראשית", &options));
    assert!(!same("が", "か", &options) && !same("कि", "क", &options));
}

#[test]
fn letters_and_digits_only() {
    let text = read("A man, a plan, a canal: Panama!", &plain().letters_only(true));
    assert_eq!((text.len(), text.largest().size()), (21, 21));
    assert!(says(&text, "Only letters and digits"));
    let text = read("a-b 1 A.B", &plain().letters_only(true));
    assert_eq!(text.blocks(&text.largest()).unwrap(), ["a-b", "1", "A.B"]);
}

#[test]
fn words_as_symbols() {
    let by_word = plain().unit(Unit::Word);
    assert_eq!(shape("Fall leaves after leaves fall.", &by_word), (5, 5));
    assert_eq!(shape("Straße, won't STRASSE", &by_word), (3, 3));
    assert_eq!(shape("hy\u{AD}phen and hyp\u{200B}hen", &by_word), (3, 3));
    let japanese = read("東京とトマト", &by_word);
    assert_eq!(symbols(&japanese), ["東", "京", "と", "トマト"]);
    assert!(says(&japanese, "without spaces"));
}

#[test]
fn lines_as_symbols() {
    let by_line = plain().unit(Unit::Line);
    let text = read("One\r\n  two \r\rTWO\none\n", &by_line);
    assert_eq!(symbols(&text), ["One", "two", "", "TWO", "one"]);
    assert_eq!(text.largest().size(), 5);
    assert_eq!(shape("a, b\n--\nx\nAB!", &by_line.letters_only(true)), (3, 3));
}

#[test]
fn exact_turns_everything_off() {
    let exact = plain().format(Format::Exact);
    assert_eq!(shape("racecar\n", &exact), (8, 1));
    assert_eq!(shape("Aa", &exact), (2, 1));
    assert_eq!(read(">x\r\ne\u{301}\u{AD}", &exact).len(), 7);
    assert!(says(&read("a b", &exact.letters_only(true)), "exact"));
}

const GENBANK: &str = "LOCUS       DEMO   14 bp    DNA\nDEFINITION  A test.\nFEATURES\n     source  1..14\n\
                       ORIGIN\n        1 gattacagat taca\n//\n";

#[test]
fn sequences_give_the_same_bases_however_they_are_laid_out() {
    for source in [
        ">x\nGATTACAGATTACA\n",
        ">x some title\r\nGATT\r\nACAGATT\r\n\r\naca",
        ";comment\n> x\rgattacagat\rtaca",
        GENBANK,
        "ID   DEMO; SV 1;\nSQ   Sequence 14 BP;\n     gattacagat taca        14\n//",
        "ORIGIN\n   1 gattacagat taca\n//",
        "1 gattacagat\n11 taca",
        "GATTACAGAT\nTACA",
    ] {
        let text = read(source, &plain());
        assert_eq!(symbols(&text).concat().to_uppercase(), "GATTACAGATTACA", "{source:?}");
        assert_eq!(text.lce(Cut(0), Cut(7)), Ok(7));
        assert!(says(&text, "are not symbols"));
    }
    assert_eq!(read(">x\r\nAC\r\nGT\r\n", &plain()).len(), 4);
    assert_eq!(read(">x\r\nAC\r\nGT", &plain()).len(), 4);
    assert_eq!(read(">sp|P1\nMKVLAAGIVG\nLLLW*", &plain()).len(), 15);
    assert_eq!(read(">x\nACGT", &plain().format(Format::Text)).len(), 7);
    assert_eq!(read("> x\nhello\nyou", &plain().format(Format::Fasta)).len(), 8);
}

#[test]
fn records_are_chosen_and_never_joined() {
    let source = ">one first\nACGT\n>two second\nGGC\n";
    let first = read(source, &plain());
    assert_eq!(first.records(), ["one first", "two second"]);
    assert!(first.len() == 4 && says(&first, "2 records") && says(&first, "titled \"one first\""));
    for record in [Record::Number(2), Record::Name("two".into())] {
        assert_eq!(symbols(&read(source, &plain().record(record))).concat(), "GGC");
    }
    let missing = Text::read(source, &plain().record(Record::Number(3))).unwrap_err();
    assert_eq!(missing, Error::NoSuchRecord { record: Record::Number(3), records: 2 });
    assert_eq!(read(&GENBANK.repeat(2), &plain()).len(), 14);
}

#[test]
fn a_quoted_e_mail_is_text() {
    for source in [
        "> Are you coming?\nYes, at noon.",
        "> Are you coming?\nThanks",
        ">Are you coming?\nThanks",
        "> what pet\ncat",
        "> two lines\n> of quotation\nACT",
        ">> nested\nsee you at the station tomorrow morning",
    ] {
        let text = read(source, &plain());
        assert_eq!(symbols(&text).concat(), source);
        assert!(says(&text, "does not look like FASTA"));
    }
    for source in ["a cat at a gate", "1 cat at a", "aaaaaaaaaaaa aaaaaaaaaaaa"] {
        assert_eq!(read(source, &plain()).len(), source.len());
    }
}

fn any_options() -> impl Strategy<Value = Options> {
    use prop::sample::select;
    let units = select(vec![Unit::Character, Unit::Word, Unit::Line]);
    let formats = select(vec![Format::Auto, Format::Text, Format::Fasta, Format::Exact]);
    let encodings = prop::option::weighted(
        0.2,
        select(vec!["utf-8", "utf-16", "utf-32be", "sjis", "latin1", "?"]),
    );
    (any::<[bool; 3]>(), units, formats, encodings, prop::option::weighted(0.1, 0..3_usize))
        .prop_map(|([case, letters, accents], unit, format, encoding, record)| {
            let options = plain().match_case(case).letters_only(letters).ignore_accents(accents);
            let options =
                encoding.into_iter().fold(options.unit(unit).format(format), Options::encoding);
            record.map(Record::Number).into_iter().fold(options, Options::record)
        })
}

/// Strings of the pieces that the reader treats specially.
fn awkward() -> impl Strategy<Value = String> {
    let pieces = "a|A|é|\u{301}| |\u{A0}|\r|\n|\n|\t|\x1A|\0|>|;|ACGT|1|//|ORIGIN|LOCUS |\u{AD}|\u{200B}|\u{200D}|\
                  \u{FEFF}|\u{FE0F}|\u{600}|👩|🇯|東|ト|क|\u{94D}|ß|'|.|\u{2028}";
    let pieces: Vec<&str> = pieces.split('|').collect();
    prop::collection::vec(prop::sample::select(pieces), 0..24).prop_map(|pieces| pieces.concat())
}

fn any_bytes() -> impl Strategy<Value = Vec<u8>> {
    prop_oneof![
        prop::collection::vec(any::<u8>(), 0..40),
        awkward().prop_map(String::into_bytes),
        awkward().prop_map(|text| text.encode_utf16().flat_map(u16::to_le_bytes).collect()),
    ]
}

proptest! {
    #![proptest_config(oracle::seeded(6000))]

    #[test]
    fn nothing_crashes_the_reader_and_places_rise(bytes in any_bytes(), options in any_options()) {
        if let Ok(text) = Text::read_bytes(&bytes, &options) {
            let places: Vec<_> = (0..text.len()).map(|i| text.place(Cut(i), Cut(i + 1)).unwrap()).collect();
            prop_assert!(places.windows(2).all(|pair| pair[0].end <= pair[1].start));
            prop_assert!(places.iter().all(|place| text.source().get(place.clone()).is_some()));
            prop_assert_eq!(text.blocks(&text.largest()).unwrap().len(), text.largest().size());
        }
    }

    /// The places are the source's grapheme clusters, less blank ones at the ends and invisible ones.
    #[test]
    fn every_character_is_in_its_place(source in awkward()) {
        let unseen = |c: char| "\u{AD}\u{200B}\u{FEFF}".contains(c);
        let source = format!("<{source}>");
        let expected: Vec<&str> = source.graphemes(true).filter(|one| !one.chars().all(unseen)).collect();
        let text = read(&source, &plain());
        prop_assert_eq!(symbols(&text), expected);
    }

    /// Whatever the options, symbols that were typed alike are equal.
    #[test]
    fn places_and_symbols_agree(source in awkward(), options in any_options()) {
        if let Ok(text) = Text::read(source, &options) {
            let typed = symbols(&text);
            for (i, j) in (0..typed.len()).flat_map(|i| (0..i).map(move |j| (i, j))) {
                prop_assert!(typed[i] != typed[j] || text.lce(Cut(i), Cut(j)).unwrap() > 0);
            }
        }
    }
}
