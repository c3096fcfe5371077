//! The paper's statements, as properties of our results.

mod oracle;

use std::collections::HashSet;

use block_palindromes::{BigUint, Cut, Error, Filter, Text};
use oracle::{all_cuts, center_len, cuts, seeded, text, words};
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn theorem_1_gives_the_one_with_most_blocks(word in words(22)) {
        let mut all = oracle::all_of(&word, 0, word.len());
        let text = text(&word);
        prop_assert_eq!(text.count().unwrap(), BigUint::from(all.len()));
        let most = all.iter().map(Vec::len).max().unwrap();
        all.retain(|cuts| cuts.len() == most);
        prop_assert_eq!(all, [cuts(&text.largest())]);
    }

    #[test]
    fn theorem_1_holds_for_any_slice(word in words(50)) {
        let text = text(&word);
        for end in 0..=word.len() {
            for start in 0..=end {
                let found = text.largest_in(Cut(start), Cut(end)).unwrap();
                prop_assert_eq!(cuts(&found), oracle::largest(&word, start, end));
            }
        }
    }

    #[test]
    fn lemma_1_no_two_at_a_center_share_a_cut(word in words(150)) {
        let mut seen = HashSet::new();
        for palindrome in text(&word).maximal(Filter::default().min_size(1)) {
            for &cut in palindrome.cuts() {
                prop_assert!(seen.insert((palindrome.center(), cut)));
            }
        }
    }

    #[test]
    fn lemma_2_bounds_the_blocks(word in words(150)) {
        let (text, n) = (text(&word), word.len());
        let blocks: usize = text.maximal(Filter::default().min_size(1)).map(|one| one.size()).sum();
        prop_assert!(blocks <= n * (2 * n).saturating_sub(1));
    }

    #[test]
    fn remark_1_every_largest_is_the_middle_of_one_maximal(word in words(30)) {
        let text = text(&word);
        for end in 1..=word.len() {
            for start in 0..end {
                let inner = text.largest_in(Cut(start), Cut(end)).unwrap();
                let at = all_cuts(text.at(inner.center(), Filter::default().min_size(1)).unwrap());
                let inner = cuts(&inner);
                let around: Vec<_> = at.iter().filter(|one| center_len(one) == center_len(&inner)).collect();
                prop_assert_eq!(around.len(), 1);
                let outside = (around[0].len() - inner.len()) / 2;
                prop_assert_eq!(&around[0][outside..][..inner.len()], &inner[..]);
            }
        }
    }
}

#[test]
fn counting_is_exact_beyond_machine_integers_and_refused_past_its_limit() {
    assert_eq!(Text::new(&"a".repeat(2001)).unwrap().count(), Ok(BigUint::from(1_u32) << 1000));
    let refused = Text::new(&"a".repeat(10_001)).unwrap().count();
    assert_eq!(refused, Err(Error::TooManyBlocks { size: 10_001 }));
}
