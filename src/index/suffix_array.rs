//! Suffix sorting by induction (SA-IS), after Nong, Zhang and Chan.
//!
//! A suffix is *small* if it sorts before the suffix after it, and *large* otherwise. A *valley* is
//! a small suffix that follows a large one. Once the valleys are in order, two sweeps place every
//! other suffix. The same two sweeps sort the stretches between valleys, and numbering those gives
//! a text of at most half the length whose suffix array is the order of the valleys.

use crate::symbol::Symbol;

/// Marks an entry whose preceding suffix is small. This saves an array of kinds.
const AFTER_SMALL: u32 = 1 << 31;

/// The starts of the suffixes of a text over `0..alphabet`, in sorted order. Linear time.
pub fn suffix_array<S: Symbol>(text: &[S], alphabet: usize) -> Vec<u32> {
    let mut order = vec![0; text.len()];
    if !text.is_empty() {
        sort(text, alphabet, &mut order);
    }
    order
}

/// Fills `order`, which is all zeros. Zero also means "empty": suffix 0 induces nothing.
fn sort<S: Symbol>(text: &[S], alphabet: usize, order: &mut [u32]) {
    let mut bounds = vec![0_u32; alphabet + 1];
    for symbol in text {
        bounds[symbol.number() + 1] += 1;
    }
    for i in 0..alphabet {
        bounds[i + 1] += bounds[i];
    }

    let mut valleys = valleys(text);
    if valleys.len() > 1 {
        induce::<S, false>(text, &bounds, &valleys, order);
        sort_valleys(text, &mut valleys, order);
        order.fill(0);
    }
    induce::<S, true>(text, &bounds, &valleys, order);
}

/// The valleys, in text order.
fn valleys<S: Symbol>(text: &[S]) -> Vec<u32> {
    // Every position is written and only valleys are kept, which avoids an unpredictable branch.
    let mut found = vec![0; text.len() / 2 + 1];
    let mut free = found.len() - 1;
    let mut small = false;
    for (i, pair) in text.windows(2).enumerate().rev() {
        let before_small = pair[0].number() < pair[1].number() + usize::from(small);
        found[free] = i as u32 + 1;
        free -= usize::from(small & !before_small);
        small = before_small;
    }
    found.drain(..=free);
    found
}

/// Puts the valleys at the ends of their buckets, then places the large suffixes from left to
/// right and the small ones from right to left. Unless `KEEP` is set, only the valleys remain.
fn induce<S: Symbol, const KEEP: bool>(
    text: &[S],
    bounds: &[u32],
    valleys: &[u32],
    order: &mut [u32],
) {
    let mut next = bounds[1..].to_vec();
    for &valley in valleys.iter().rev() {
        let tail = &mut next[text[valley as usize].number()];
        *tail -= 1;
        order[*tail as usize] = valley;
    }

    next.copy_from_slice(&bounds[..bounds.len() - 1]);
    let mut place_large = |order: &mut [u32], start: usize| {
        let after_small = text[start.saturating_sub(1)] < text[start];
        let head = &mut next[text[start].number()];
        order[*head as usize] = start as u32 | (u32::from(after_small) * AFTER_SMALL);
        *head += 1;
    };
    place_large(order, text.len() - 1);
    for i in 0..order.len() {
        let entry = order[i];
        if (1..AFTER_SMALL).contains(&entry) {
            if !KEEP {
                order[i] = 0;
            }
            place_large(order, entry as usize - 1);
        }
    }

    next.copy_from_slice(&bounds[1..]);
    for i in (0..order.len()).rev() {
        let entry = order[i];
        if entry >= AFTER_SMALL {
            order[i] = if KEEP { entry - AFTER_SMALL } else { 0 };
            let start = (entry - AFTER_SMALL) as usize - 1;
            let after_small = start > 0 && text[start - 1] <= text[start];
            let tail = &mut next[text[start].number()];
            *tail -= 1;
            order[*tail as usize] = start as u32 | (u32::from(after_small) * AFTER_SMALL);
        }
    }
}

/// Sorts the valleys as suffixes, given an `order` that holds them sorted by their stretches.
fn sort_valleys<S: Symbol>(text: &[S], valleys: &mut [u32], order: &mut [u32]) {
    let mut kept = 0;
    for i in 0..order.len() {
        let entry = order[i];
        order[kept] = entry;
        kept += usize::from(entry != 0);
    }
    // No two valleys are adjacent, so each has a slot of its own at half its position.
    let (sorted, slots) = order.split_at_mut(valleys.len());
    for pair in valleys.windows(2) {
        slots[pair[0] as usize / 2] = pair[1] - pair[0] + 1;
    }
    // The last stretch runs off the end and equals no other; length 0 sees to that.
    slots[valleys[valleys.len() - 1] as usize / 2] = 0;

    let mut names = 0;
    let mut previous: &[S] = &[];
    for &valley in &*sorted {
        let slot = &mut slots[valley as usize / 2];
        let stretch = &text[valley as usize..][..*slot as usize];
        let same =
            stretch.len() == previous.len() && stretch.iter().zip(previous).all(|(a, b)| a == b);
        names += u32::from(stretch.is_empty() || !same);
        *slot = names - 1;
        previous = stretch;
    }

    if (names as usize) < valleys.len() {
        let reduced = &mut slots[..];
        for (i, &valley) in valleys.iter().enumerate() {
            reduced[i] = reduced[valley as usize / 2];
        }
        sorted.fill(0);
        sort(&reduced[..valleys.len()], names as usize, sorted);
        for entry in &mut *sorted {
            *entry = valleys[*entry as usize];
        }
    }
    valleys.copy_from_slice(sorted);
}
