//! Traces, the map, the list of all block palindromes and the judge, against brute force.

mod oracle;

use block_palindromes::internal::{
    Mergers, Step, Verdict, Word, judge, sizes_of_slices, trace_enumerator, trace_largest,
    trace_lce,
};
use block_palindromes::{Cut, Filter};
use oracle::{all_cuts, cuts, seeded, text, words};
use proptest::prelude::*;

fn has_border(block: &[u32]) -> bool {
    oracle::largest(block, 0, block.len()).len() > 2
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn the_factorizers_trace_ends_in_the_plain_result(symbols in words(40)) {
        let (steps, largest) = (trace_largest(&Word::new(&symbols)), text(&symbols).largest());
        prop_assert_eq!(steps.last(), Some(&Step::Largest { cuts: cuts(&largest) }));
        prop_assert_eq!(steps.iter().filter(|step| matches!(step, Step::Cut { .. })).count(), largest.size() / 2);
    }

    #[test]
    fn an_lce_trace_ends_in_the_plain_result(symbols in words(40), i in 0..41_usize, j in 0..41_usize) {
        let (i, j) = (i % (symbols.len() + 1), j % (symbols.len() + 1));
        let lce = text(&symbols).lce(Cut(i), Cut(j)).unwrap();
        let steps = trace_lce(&Word::new(&symbols), i, j);
        prop_assert_eq!(steps.last(), Some(&Step::Lce { lce }));
        if let [_, Step::Lcp { lcp }, _, Step::Range { from, to }, _] = &steps[..] {
            prop_assert_eq!(lcp[*from..*to].iter().min(), Some(&(lce as u32)));
        }
    }

    #[test]
    fn the_enumerators_trace_reports_the_plain_result(symbols in words(40)) {
        let (mut reported, mut start) = (Vec::new(), 0);
        for step in trace_enumerator(&Word::new(&symbols)) {
            match step {
                Step::Left { left, .. } => start = left,
                Step::Skip { from, to } => prop_assert!((from..to).all(|k| has_border(&symbols[start..start + k]))),
                Step::Triple { triple: [_, a, b] } => prop_assert!(!has_border(&symbols[a as usize..b as usize])),
                Step::Report { cuts } => reported.push(cuts.into_iter().map(|cut| cut as usize).collect::<Vec<_>>()),
                _ => {}
            }
        }
        prop_assert_eq!(reported, all_cuts(text(&symbols).maximal(Filter::default())));
    }

    #[test]
    fn the_map_has_the_size_of_every_slice(symbols in words(40)) {
        let (sizes, len) = (sizes_of_slices(&Word::new(&symbols)), symbols.len());
        for (start, end) in (0..=len).flat_map(|end| (0..end).map(move |start| (start, end))) {
            let expected = oracle::largest(&symbols, start, end).len() - 1;
            prop_assert_eq!(usize::from(sizes[(end - start - 1) * len + start]), expected);
        }
    }

    #[test]
    fn mergers_list_every_block_palindrome_once(symbols in words(18)) {
        let (word, mut expected) = (Word::new(&symbols), oracle::all_of(&symbols, 0, symbols.len()));
        expected.sort();
        let mergers = Mergers::new(&word).unwrap();
        prop_assert_eq!(all_cuts((0..expected.len()).map(|number| mergers.nth(&word, number.into()))), expected);
    }

    #[test]
    fn the_judge_is_right_about_every_way_to_cut(symbols in words(9)) {
        let (word, len) = (Word::new(&symbols), symbols.len());
        let (all, largest) = (oracle::all_of(&symbols, 0, len), oracle::largest(&symbols, 0, len));
        for chosen in 0..1_u32 << len {
            let cuts: Vec<usize> = (0..=len).filter(|&cut| cut == 0 || cut == len || chosen >> cut & 1 == 1).collect();
            let blocks: Vec<&[u32]> = cuts.windows(2).map(|pair| &symbols[pair[0]..pair[1]]).collect();
            match judge(&word, &cuts) {
                Verdict::Largest => prop_assert_eq!(&cuts, &largest),
                Verdict::Differs { block } => prop_assert_ne!(blocks[block], blocks[blocks.len() - 1 - block]),
                Verdict::Bordered { block, border } => {
                    prop_assert!(all.contains(&cuts) && cuts != largest);
                    prop_assert!(blocks[block].ends_with(&blocks[block][..border]));
                }
            }
        }
    }
}
