//! Answers that others have published, or that brute force gave. Each test names its source.

mod oracle;

use block_palindromes::internal::Index;
use block_palindromes::{Center, Filter, Palindrome, Text};

fn text(source: &str) -> Text {
    Text::new(source).unwrap()
}

#[test]
fn largest_from_the_paper_and_leetcode_1147() {
    for expected in [
        "To|kyo| |and| |Kyo|to",
        "ghi|abcdef|hello|adam|hello|abcdef|ghi",
        "a|nt|a|pre|za|tep|za|pre|a|nt|a",
        "merchant",
    ] {
        let text = text(&expected.replace('|', ""));
        assert_eq!(text.blocks(&text.largest()).unwrap().join("|"), expected);
    }
}

#[test]
fn sizes_from_ceoi_2017_palindromic_partitions() {
    let sizes =
        ["bonobo", "deleted", "racecar", "racecars"].map(|word| text(word).largest().size());
    assert_eq!(sizes, [3, 5, 7, 1]);
}

#[test]
fn unbordered_binary_words_from_oeis_a003000() {
    let expected = [2, 2, 4, 6, 12, 20, 40, 74, 148, 284, 568, 1116, 2232, 4424];
    for (len, expected) in (1..).zip(expected) {
        let words = oracle::all_words(2, len);
        assert_eq!(words.filter(|word| oracle::text(word).largest().size() == 1).count(), expected);
    }
}

/// The mark scheme of round 1, question 1. It leaves out the one-block palindrome.
#[test]
fn counts_from_the_british_informatics_olympiad_2015() {
    for (word, marked) in [
        ("BBACBB", 3_u32),
        ("XX", 1),
        ("YZ", 0),
        ("OLYMPIAD", 0),
        ("RACECAR", 3),
        ("KKKKKKK", 7),
        ("BBIIOIIBB", 9),
        ("PPPQQQQPPP", 19),
        ("AAAAAAAAAA", 31),
        ("AABCBAA", 5),
    ] {
        assert_eq!(text(word).count().unwrap(), (marked + 1).into(), "{word}");
    }
}

#[test]
fn index_from_the_readme_of_koeppl_strinalyze() {
    let index = Index::new(b"babarabar$", 256);
    assert_eq!(index.suffixes(), [10, 6, 2, 8, 4, 1, 7, 3, 9, 5].map(|start| start - 1));
    assert_eq!(index.lcp(), [0, 0, 4, 1, 2, 0, 2, 3, 0, 1]);
}

fn tally(palindromes: impl Iterator<Item = Palindrome>) -> (usize, usize) {
    palindromes.fold((0, 0), |(count, blocks), one| (count + 1, blocks + one.size()))
}

#[test]
fn totals_from_brute_force() {
    for (word, all, of_two_or_more) in [
        ("tokyo and kyoto", (106, 134), (10, 38)),
        ("abracadabra", (49, 83), (15, 49)),
        ("mississippi", (54, 83), (12, 41)),
        ("abaababaabaab", (38, 151), (27, 140)),
        ("aaaaaa", (11, 36), (9, 34)),
        ("abcdef", (21, 21), (0, 0)),
        ("abba", (9, 12), (1, 4)),
        ("aaaabbbbabaaaabbbb", (93, 262), (54, 223)),
        ("aaaaaaaabbbbbbbbabaaaaaaaabbbbbbbb", (285, 934), (158, 807)),
    ] {
        for (min_size, expected) in [(1, all), (2, of_two_or_more)] {
            let (text, filter) = (text(word), Filter::default().min_size(min_size));
            assert_eq!(tally(text.maximal(filter)), expected, "{word}");
            assert_eq!(tally(text.enumerate(filter).unwrap()), expected, "{word}");
        }
    }
}

#[test]
fn example_1_of_the_paper_from_brute_force() {
    for (n, expected) in [(4, 46), (8, 150), (16, 454), (32, 1446)] {
        let half = "a".repeat(n) + &"b".repeat(n);
        let text = text(&format!("{half}ab{half}"));
        assert_eq!(text.maximal(Filter::default().min_size(3)).count(), expected);
    }
}

#[test]
fn center_8_of_tokyo_and_kyoto_from_brute_force() {
    let found =
        text("tokyo and kyoto").at(Center::try_from(8.0).unwrap(), Filter::default().min_size(1));
    let expected = [vec![7, 8], vec![0, 2, 5, 6, 9, 10, 13, 15], vec![3, 4, 11, 12], vec![1, 14]];
    assert_eq!(oracle::all_cuts(found.unwrap()), expected);
}
