//! The index against sorting and comparing suffixes directly.

mod oracle;

use block_palindromes::internal::{Index, suffix_array};
use oracle::{all_words, seeded, words};
use proptest::prelude::*;

fn common(a: &[u32], b: &[u32]) -> usize {
    a.iter().zip(b).take_while(|(x, y)| x == y).count()
}

fn check(word: &[u32]) {
    let index = Index::new(word, 200);
    let mut sorted: Vec<u32> = (0..word.len() as u32).collect();
    sorted.sort_by_key(|&start| &word[start as usize..]);
    assert_eq!(index.suffixes(), sorted, "{word:?}");
    for i in 0..=word.len() {
        for j in 0..=word.len() {
            assert_eq!(index.lce(i, j), common(&word[i..], &word[j..]), "{i}, {j} in {word:?}");
        }
    }
}

#[test]
fn short_words() {
    (0..=11).flat_map(|len| all_words(2, len)).for_each(|word| check(&word));
    (0..=7).flat_map(|len| all_words(3, len)).for_each(|word| check(&word));
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn random_and_repetitive_words(word in words(400)) {
        check(&word);
    }

    #[test]
    fn long_words_sort_as_divsufsort_has_them(word in words(20_000)) {
        let bytes: Vec<u8> = word.iter().map(|&symbol| symbol as u8).collect();
        let (_, expected) = divsufsort::sort(&bytes).into_parts();
        prop_assert!(suffix_array(&bytes, 256).iter().map(|&start| start as i32).eq(expected));
    }
}
