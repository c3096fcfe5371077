//! Every way of enumerating equals brute force.

mod oracle;

use std::cmp::Reverse;

use block_palindromes::internal::{Finder, Maximal, Method, Word};
use block_palindromes::{Center, Cut, Filter};
use oracle::{Cuts, all_cuts, all_words, center_len, seeded, words};
use proptest::prelude::*;

const METHODS: [Method; 4] = [Method::Scan, Method::ScalarScan, Method::Strips, Method::Growth];
const FILTERS: [(usize, usize); 5] = [(1, usize::MAX), (2, usize::MAX), (2, 0), (1, 3), (4, 8)];

fn by_method(word: &Word, method: Method, filter: Filter) -> Vec<Cuts> {
    all_cuts(Maximal::new(word, Finder::new(word, method), filter))
}

fn check(symbols: &[u32]) {
    let (all, text, word) = (oracle::maximal(symbols), oracle::text(symbols), Word::new(symbols));
    for (min_size, max_center) in FILTERS {
        let filter = Filter::default().min_size(min_size).max_center(max_center);
        let mut expected = all.clone();
        expected.retain(|cuts| cuts.len() > min_size && center_len(cuts) <= max_center);

        for method in METHODS {
            assert_eq!(by_method(&word, method, filter), expected, "{method:?} on {symbols:?}");
        }
        assert_eq!(all_cuts(text.maximal(filter)), expected, "maximal on {symbols:?}");
        assert_eq!(all_cuts(text.enumerate(filter).unwrap()), expected, "batch on {symbols:?}");
        let centers = (1..2 * symbols.len()).map(|sum| Center::of(Cut(0), Cut(sum)));
        let at_each = centers.flat_map(|center| text.at(center, filter).unwrap());
        assert_eq!(all_cuts(at_each), expected, "at on {symbols:?}");
        assert_eq!(all_cuts(text.maximal(filter.limit(3))), expected[..expected.len().min(3)]);

        expected.sort_by_key(|cuts| {
            (
                Reverse(cuts.len()),
                center_len(cuts),
                Reverse(cuts[cuts.len() - 1] - cuts[0]),
                cuts[0],
            )
        });
        for limit in [0, 1, 7, usize::MAX] {
            let best = all_cuts(text.best(filter.limit(limit)).unwrap());
            assert_eq!(best, expected[..expected.len().min(limit)], "best on {symbols:?}");
        }
    }
}

#[test]
fn all_binary_words_up_to_12() {
    (0..=12).flat_map(|len| all_words(2, len)).for_each(|word| check(&word));
}

#[test]
fn all_ternary_words_up_to_7() {
    (0..=7).flat_map(|len| all_words(3, len)).for_each(|word| check(&word));
}

#[test]
fn a_sparse_text_goes_to_the_papers_enumerator() {
    let symbols: Vec<u32> = (0..400_u32).map(|i| i.wrapping_mul(2_654_435_761) % 331).collect();
    let word = Word::new(&symbols);
    assert_eq!(Method::cheapest(&word, Filter::default()), Method::Strips);
    assert_eq!(Method::cheapest(&word, Filter::default().min_size(1)), Method::Scan);
    assert_eq!(
        Method::cheapest(&Word::new(&oracle::fibonacci(400)), Filter::default()),
        Method::Scan
    );
    check(&symbols);
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn random_and_repetitive_words(symbols in words(200)) {
        check(&symbols);
    }

    #[test]
    fn symbols_of_two_and_four_bytes(symbols in words(200), scale in prop::sample::select(vec![256, 65_536])) {
        let wide: Vec<u32> = symbols.iter().map(|symbol| symbol % 4 * scale + symbol / 4).collect();
        let (word, expected) = (Word::new(&wide), oracle::maximal(&symbols));
        for method in METHODS {
            prop_assert_eq!(&by_method(&word, method, Filter::default().min_size(1)), &expected);
        }
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    /// Too long for the oracle, and long enough for many strips.
    #[test]
    fn the_methods_agree_on_long_words(symbols in words(1500)) {
        let word = Word::new(&symbols);
        let expected = all_cuts(oracle::text(&symbols).enumerate(Filter::default()).unwrap());
        for method in METHODS {
            prop_assert!(by_method(&word, method, Filter::default()) == expected, "{method:?}");
        }
    }
}
