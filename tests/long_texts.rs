//! What serves long texts: growing short centers across long repeats, the survey, and totals.

mod oracle;

use block_palindromes::internal::{Finder, Maximal, Method, Survey, Totals, Word};
use block_palindromes::{Center, Cut, Error, Filter, Text};
use oracle::{center_len, seeded, words};
use proptest::collection::vec;
use proptest::prelude::*;

fn centers(len: usize) -> impl DoubleEndedIterator<Item = Center> {
    (1..2 * len).map(|sum| Center::of(Cut(0), Cut(sum)))
}

/// A few blocks, on both sides of each length at which the search changes level, laid out in
/// mirror image around a short center and then at random.
fn long_repeats() -> impl Strategy<Value = Vec<u32>> {
    let lengths =
        prop::sample::select(vec![1, 15, 16, 17, 40, 255, 256, 257, 700, 4095, 4096, 4097]);
    let block = (lengths, 2..12_u32).prop_flat_map(|(len, alphabet)| vec(0..alphabet, len));
    (vec(block, 4), vec(0..4_usize, 1..4), vec(0..3_u32, 0..6), vec(0..4_usize, 0..3)).prop_map(
        |(blocks, mirrored, center, tail)| {
            let left = mirrored.iter().flat_map(|&i| &blocks[i]);
            let right = mirrored.iter().rev().chain(&tail).flat_map(|&i| &blocks[i]);
            left.chain(&center).chain(right).copied().collect()
        },
    )
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn growth_equals_the_scan_across_long_repeats(symbols in long_repeats()) {
        let (word, filter) = (Word::new(&symbols), Filter::default().max_center(8));
        let by = |method| Maximal::new(&word, Finder::new(&word, method), filter);
        prop_assert!(by(Method::Growth).eq(by(Method::Scan)));
    }

    #[test]
    fn a_survey_finds_the_most_blocks_in_any_order(symbols in words(300), max_center in 0..20_usize) {
        let word = Word::new(&symbols);
        let mut expected = vec![0; 2 * symbols.len()];
        for cuts in oracle::maximal(&symbols) {
            if cuts.len() > 2 && center_len(&cuts) <= max_center {
                let most = &mut expected[cuts[0] + cuts[cuts.len() - 1]];
                *most = (cuts.len() - 1).max(*most);
            }
        }
        let mut survey = Survey::new(&word, Filter::default().max_center(max_center), 5);
        for center in centers(symbols.len()).rev() {
            prop_assert_eq!(survey.add(&word, center), expected[(2.0 * center.position()) as usize - 1]);
        }
    }

    #[test]
    fn totals_count_every_size(symbols in words(150)) {
        let word = Word::new(&symbols);
        let (mut totals, mut finder) = (Totals::default(), Finder::cheapest(&word, Filter::default()));
        centers(symbols.len()).for_each(|center| totals.add(&word, &mut finder, center, |_| ()));
        let mut expected = vec![0; totals.by_size().len()];
        oracle::maximal(&symbols).iter().for_each(|cuts| expected[cuts.len() - 1] += 1);
        prop_assert_eq!(totals.by_size(), expected);
    }
}

#[test]
fn the_best_of_one_letter_needs_few_centers() {
    let best =
        Text::new(&"a".repeat(200_000)).unwrap().best(Filter::default().max_center(8)).unwrap();
    assert_eq!(
        best.iter().map(|one| one.size()).take(3).collect::<Vec<_>>(),
        [200_000, 199_999, 199_999]
    );
}

#[test]
fn the_limit_is_five_million_symbols() {
    let mut source = "a".repeat(5_000_000);
    assert_eq!(Text::new(&source).unwrap().len(), 5_000_000);
    source.push('a');
    assert_eq!(Text::new(&source).unwrap_err(), Error::TooManySymbols);
}

#[test]
fn a_result_beyond_memory_is_refused() {
    let text = Text::new(&"a".repeat(100_000)).unwrap();
    assert_eq!(text.best(Filter::default().limit(usize::MAX)), Err(Error::ResultTooLarge));
}
