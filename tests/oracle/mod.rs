//! Brute force, straight from the definitions, and the words to try it on.
#![allow(dead_code, reason = "each test file uses its own part")]

use block_palindromes::{Format, Options, Palindrome, Text};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

pub type Cuts = Vec<usize>;

/// The cuts of the largest block palindrome of `start..end`: peel the shortest border.
pub fn largest<T: PartialEq>(word: &[T], start: usize, end: usize) -> Cuts {
    match (1..=(end - start) / 2).find(|k| word[start..start + k] == word[end - k..end]) {
        Some(k) => [vec![start], largest(word, start + k, end - k), vec![end]].concat(),
        None if start == end => vec![start],
        None => vec![start, end],
    }
}

/// Whether some further pair of equal blocks lies around `start..end`.
pub fn extends<T: PartialEq>(word: &[T], start: usize, end: usize) -> bool {
    (1..=start.min(word.len() - end)).any(|k| word[start - k..start] == word[end..end + k])
}

/// The length of the center block.
pub fn center_len(cuts: &[usize]) -> usize {
    cuts[cuts.len() / 2] - cuts[(cuts.len() - 1) / 2]
}

/// Every maximal block palindrome, by center and then by center block.
pub fn maximal<T: PartialEq>(word: &[T]) -> Vec<Cuts> {
    let slices = (0..word.len()).flat_map(|a| (a + 1..=word.len()).map(move |b| (a, b)));
    let unextended = slices.filter(|&(a, b)| !extends(word, a, b));
    let mut all: Vec<Cuts> = unextended.map(|(a, b)| largest(word, a, b)).collect();
    all.sort_by_key(|cuts| (cuts[0] + cuts[cuts.len() - 1], center_len(cuts)));
    all
}

/// Every block palindrome of `start..end`, largest or not.
pub fn all_of<T: PartialEq>(word: &[T], start: usize, end: usize) -> Vec<Cuts> {
    let mut all = vec![if start == end { vec![start] } else { vec![start, end] }];
    for k in (1..=(end - start) / 2).filter(|k| word[start..start + k] == word[end - k..end]) {
        let inner = all_of(word, start + k, end - k);
        all.extend(inner.into_iter().map(|cuts| [vec![start], cuts, vec![end]].concat()));
    }
    all
}

pub fn cuts(palindrome: &Palindrome) -> Cuts {
    palindrome.cuts().iter().map(|cut| cut.0).collect()
}

pub fn all_cuts(palindromes: impl IntoIterator<Item = Palindrome>) -> Vec<Cuts> {
    palindromes.into_iter().map(|palindrome| cuts(&palindrome)).collect()
}

/// A text with one symbol for each number.
pub fn text(word: &[u32]) -> Text {
    let source: String = word.iter().map(|&n| char::from_u32(0x1_0000 + n).unwrap()).collect();
    Text::read(source, &Options::default().format(Format::Exact)).unwrap()
}

/// All words of one length.
pub fn all_words(alphabet: u32, len: u32) -> impl Iterator<Item = Vec<u32>> {
    (0..alphabet.pow(len)).map(move |n| (0..len).map(|i| n / alphabet.pow(i) % alphabet).collect())
}

pub fn fibonacci(len: usize) -> Vec<u32> {
    let mut word = vec![0];
    while word.len() < len {
        word = word.iter().flat_map(|&s| if s == 0 { vec![0, 1] } else { vec![0] }).collect();
    }
    word[..len].to_vec()
}

/// Random words, and repetitive ones: a few blocks in any order, or a period with a flaw.
pub fn words(max_len: usize) -> impl Strategy<Value = Vec<u32>> {
    use prop::collection::vec;
    let random = prop::sample::select(vec![1_u32, 2, 3, 4, 26, 200])
        .prop_flat_map(move |alphabet| vec(0..alphabet, 0..max_len));
    let blocks = (vec(vec(0..4_u32, 1..max_len / 6 + 2), 3), vec(0..3_usize, 0..max_len / 3))
        .prop_map(|(blocks, order)| order.iter().flat_map(|&i| blocks[i].clone()).collect());
    let periodic =
        (vec(0..3_u32, 1..24), 0..max_len, 0..max_len).prop_map(|(period, len, flaw)| {
            (0..len).map(|i| if i == flaw { 3 } else { period[i % period.len()] }).collect()
        });
    let morphic = (0..max_len, any::<bool>()).prop_map(|(len, thue_morse)| match thue_morse {
        true => (0..len).map(|i| i.count_ones() % 2).collect(),
        false => fibonacci(len),
    });
    prop_oneof![3 => random, 3 => blocks, 2 => periodic, 1 => morphic].prop_map(
        move |mut word: Vec<u32>| {
            word.truncate(max_len);
            word
        },
    )
}

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2018), failure_persistence: None, ..Config::default() }
}
