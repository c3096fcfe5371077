//! Recognising files that are not plain text.

use crate::Error;

const fn refusal(seems: &'static str, advice: &'static str) -> Error {
    Error::NotText { seems, advice }
}

const SAVE_AS_TEXT: &str = "Save it as plain text (.txt), or copy its text and paste that.";
const PDF: Error = refusal("a PDF", "Open it in a PDF reader, copy its text and paste that.");
const WORD: Error = refusal("a Word or other office document", SAVE_AS_TEXT);
const RICH_TEXT: Error = refusal("a rich text (RTF) file from Word or the like", SAVE_AS_TEXT);
const BOOK: Error = refusal("an EPUB book", SAVE_AS_TEXT);
const ARCHIVE: Error = refusal("a compressed archive", "Unpack it, and open the text file inside.");
const IMAGE: Error = refusal("an image", "Type or paste the text that it shows.");
const MEDIA: Error = refusal("an image, sound or video file", "Type or paste the text instead.");

/// For bytes that no signature names and no encoding explains.
pub const BINARY: Error = refusal(
    "a binary file",
    "If it is text after all, name its encoding; if not, paste the text instead.",
);

/// Signatures that no text begins with: the offset, the bytes, and what they mean.
const SIGNATURES: [(usize, &[u8], Error); 16] = [
    (0, b"%PDF-", PDF),
    (0, b"\xD0\xCF\x11\xE0\xA1\xB1", WORD),
    (0, b"{\\rtf1", RICH_TEXT),
    (0, b"PK\x03\x04", ARCHIVE),
    (0, b"PK\x05\x06", ARCHIVE),
    (0, b"\x1F\x8B\x08", ARCHIVE),
    (4, b"1AY&SY", ARCHIVE),
    (0, b"\xFD7zXZ", ARCHIVE),
    (0, b"7z\xBC\xAF", ARCHIVE),
    (0, b"Rar!\x1A\x07", ARCHIVE),
    (0, b"\x28\xB5\x2F\xFD", ARCHIVE),
    (0, b"\x89PNG", IMAGE),
    (0, b"\xFF\xD8\xFF", IMAGE),
    (0, b"GIF87a", IMAGE),
    (0, b"GIF89a", IMAGE),
    (8, b"WEBPVP8", IMAGE),
];

/// Signatures that a text could have by chance. They only name what is known to be binary.
const WEAK_SIGNATURES: [(usize, &[u8], Error); 7] = [
    (257, b"ustar", ARCHIVE),
    (0, b"BM", IMAGE),
    (0, b"II*\0", IMAGE),
    (0, b"MM\0*", IMAGE),
    (4, b"ftyp", MEDIA),
    (0, b"RIFF", MEDIA),
    (0, b"ID3", MEDIA),
];

/// How far into a ZIP file the names that tell a document from an archive are looked for.
const ZIP_HEAD: usize = 4096;

/// Refuses documents, archives and images, by their first bytes.
pub fn check(bytes: &[u8]) -> Result<(), Error> {
    let head = &bytes[..bytes.len().min(ZIP_HEAD)];
    let has = |name: &[u8]| head.windows(name.len()).any(|window| window == name);
    if bytes.starts_with(b"PK\x03\x04") {
        if has(b"epub+zip") {
            return Err(BOOK);
        }
        if has(b"[Content_Types]") || has(b"word/") || has(b"opendocument") {
            return Err(WORD);
        }
    }
    let weak = WEAK_SIGNATURES.into_iter().filter(|_| head.contains(&0));
    let mut signatures = SIGNATURES.into_iter().chain(weak);
    match signatures.find(|(at, magic, _)| bytes.get(*at..at + magic.len()) == Some(magic)) {
        Some((.., refusal)) => Err(refusal),
        None => Ok(()),
    }
}
