//! From bytes to a string.

use block_palindromes::{Error, Options, Text};

const SAMPLES: [&str; 8] = [
    "racecar",
    "Ésope reste ici\r\n",
    "Σοφός",
    "привет",
    "בראשית ברא",
    "親譲りの無鉄砲で小供の時から損ばかりしている。",
    "上海自来水来自海上。",
    "a👩‍👩‍👧a",
];

fn read(bytes: &[u8]) -> Text {
    Text::read_bytes(bytes, &Options::default()).unwrap()
}

#[test]
fn unicode_is_recognised_with_or_without_a_mark() {
    for sample in SAMPLES {
        for source in [sample.to_owned(), format!("\u{FEFF}{sample}")] {
            assert_eq!(read(source.as_bytes()).source(), sample);
            for order in [u16::to_le_bytes, u16::to_be_bytes] {
                let text = read(&source.encode_utf16().flat_map(order).collect::<Vec<_>>());
                assert_eq!(text.source(), sample);
                assert!(text.notices()[0].contains("UTF-16"));
            }
        }
    }
    assert_eq!(read(b"\xFF\xFE\0\0a\0\0\0").source(), "a");
    assert!(read("été".as_bytes()).notices().is_empty());
}

#[test]
fn other_bytes_are_windows_1252_with_a_notice() {
    let text = read(b"\x93caf\xE9\x94 \x80 ");
    assert_eq!(text.source(), "“café” € ");
    assert!(text.notices()[0].contains("Windows-1252"));
}

#[test]
fn a_stray_control_byte_does_not_make_ascii_chinese() {
    assert_eq!(read(b"level\x01level!").source(), "level\x01level!");
}

#[test]
fn the_encoding_can_be_named() {
    for (label, bytes, expected) in [
        ("Shift_JIS", &b"\x93\x8C\x8B\x9E"[..], "東京"),
        ("gbk", b"\xC9\xCF\xBA\xA3", "上海"),
        ("windows-1251", b"\xF8\xE0\xEB\xE0\xF8", "шалаш"),
        ("utf-16be", b"\x30\x42\x30\x44", "あい"),
    ] {
        let text = Text::read_bytes(bytes, &Options::default().encoding(label)).unwrap();
        assert_eq!((text.source(), text.notices().len()), (expected, 0));
    }
    let wrong = Text::read_bytes(b"caf\xE9", &Options::default().encoding("utf-8")).unwrap();
    assert!(wrong.notices()[0].contains("1 character could not be read as utf-8"));
    let unknown = Text::read_bytes(b"a", &Options::default().encoding("klingon"));
    assert_eq!(unknown.unwrap_err(), Error::UnknownEncoding("klingon".into()));
}

#[test]
fn lone_surrogates_equal_only_themselves() {
    assert_eq!(read(b"\xFF\xFE\x00\xD8a\0\x00\xD8").largest().size(), 3);
    assert_eq!(read(b"\xFF\xFE\x00\xD8a\0\x01\xD8").largest().size(), 1);
}

#[test]
fn what_is_not_text_is_named_with_a_remedy() {
    for (bytes, seems, remedy) in [
        (&b"%PDF-1.4\n1 0 obj"[..], "a PDF", "copy its text"),
        (b"PK\x03\x04\x14\0\0\0[Content_Types].xml", "Word", "plain text"),
        (b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", "Word", "plain text"),
        (b"{\\rtf1\\ansi", "RTF", "plain text"),
        (b"PK\x03\x04\x14\0\0\0notes.txt", "archive", "Unpack"),
        (b"\x1F\x8B\x08\0", "archive", "Unpack"),
        (b"\x89PNG\r\n\x1A\n", "image", "paste"),
        (b"\xFF\xD8\xFF\xE0", "image", "paste"),
        (b"BM\x36\0\0\0\0\0", "image", "paste"),
        (b"\x7FELF\x02\x01\x01\0\0\0\0\0\0\0\0\0", "binary", "encoding"),
    ] {
        let message = Text::read_bytes(bytes, &Options::default()).unwrap_err().to_string();
        assert!(message.contains(seems) && message.contains(remedy), "{message}");
    }
    assert_eq!(read(b"BMW level").len(), 9);
    assert_eq!(read(b"B\0M\0W\0").source(), "BMW");
}

#[test]
fn more_than_50_mb_is_refused() {
    let refused = Text::read_bytes(&vec![b'a'; 50_000_001], &Options::default());
    assert_eq!(refused.unwrap_err(), Error::InputTooLarge);
}
