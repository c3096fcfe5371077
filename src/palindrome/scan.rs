//! All maximal block palindromes of one center, in linear time and with no index.
//!
//! Interleave the two sides of the center as `x[0] y[0] x[1] y[1] …`. The [ring](super::rings)
//! between radii a and b is then an ordinary palindrome with *midpoint* a + b, so Manacher's
//! algorithm finds every ring. The shortest ring at each radius is an unbordered pair of blocks,
//! and chaining those gives the maximal block palindromes.
//!
//! Most rings are one or two symbols long. They are found and kept as bits, and Manacher's
//! algorithm only visits the few midpoints whose ring is longer.

use super::rings::{self, RADII, Rings, Window};
use super::{Chain, Filter};
use crate::Center;
use crate::symbol::Symbol;
use crate::word::{Strands, Word, with_strands};

/// What is known of 64 radii, a bit for each.
#[derive(Clone, Copy, Default)]
struct Marks {
    /// A pair starts here. It is one symbol long unless `two` or `long` says otherwise.
    starts: u64,
    two: u64,
    long: u64,
    /// A pair ends here.
    ends: u64,
}

/// Scratch space that serves one center after another without allocating.
#[derive(Default)]
pub struct Scan {
    marks: Vec<Marks>,
    /// For each radius marked `long`, where its pair ends.
    outer: Vec<u32>,
    /// For each midpoint visited, the inner radius of its widest ring.
    widest: Vec<u32>,
    /// The midpoint and outer radius of the ring that reaches furthest.
    furthest: (usize, usize),
    /// Rising, disjoint ranges of radii that already have their pair.
    closed: Vec<(u32, u32)>,
    radii: Vec<u32>,
}

impl Scan {
    /// Finds every unbordered pair of blocks around a center.
    pub fn run<const VECTOR: bool>(&mut self, word: &Word, center: Center) {
        with_strands!(word, strands => self.find_pairs::<_, VECTOR>(strands, word.len(), center));
    }

    fn find_pairs<S: Symbol, const VECTOR: bool>(
        &mut self,
        strands: &Strands<S>,
        len: usize,
        center: Center,
    ) {
        let x = &strands.backward[len - center.left(0)..];
        let y = &strands.forward[center.right(0)..];
        let reach = center.reach(len);
        self.reset(reach);

        for base in (0..reach).step_by(RADII) {
            let (left, right) = (window(x, base), window(y, base));
            let rings =
                if VECTOR { rings::vector(left, right) } else { rings::scalar(left, right) };
            let [one, two, three, four] = within(rings, reach - base);

            let two = two & !one;
            let marks = &mut self.marks[base / RADII..][..2];
            marks[0].starts = one | two;
            marks[0].two = two;
            marks[0].ends |= one << 1 | two << 2;
            marks[1].ends |= one >> 63 | two >> 62;

            for bit in ones(three | four) {
                for (mask, length) in [(three, 3), (four, 4)] {
                    if mask >> bit & 1 == 1 {
                        let start = base + bit;
                        let inner = self.widen(&x[..reach], &y[..reach], start, start + length);
                        self.close(inner, start + 1, 2 * start + length);
                    }
                }
            }
        }
    }

    fn reset(&mut self, reach: usize) {
        self.marks.clear();
        self.marks.resize(reach / RADII + 2, Marks::default());
        if self.outer.len() < reach {
            // Neither is read where it was not written for this center, so neither is cleared.
            self.outer.resize(reach, 0);
            self.widest.resize(2 * reach, 0);
        }
        self.furthest = (0, 0);
        self.closed.clear();
    }

    /// Manacher's step: widens a ring as far as it goes, and returns its inner radius then.
    #[inline(always)]
    fn widen<S: Symbol>(&mut self, x: &[S], y: &[S], inner: usize, mut outer: usize) -> usize {
        let midpoint = inner + outer;
        let (mirror, edge) = self.furthest;
        if outer <= edge {
            // The ring has a twin on the other side of `mirror`, which has been widened already.
            outer = edge.min(mirror - self.widest[2 * mirror - midpoint] as usize);
        }
        let mut inner = midpoint - outer;
        if outer >= edge {
            while inner > 0
                && outer < x.len()
                && x[inner - 1] == y[outer]
                && x[outer] == y[inner - 1]
            {
                (inner, outer) = (inner - 1, outer + 1);
            }
            self.furthest = (midpoint, outer);
        }
        self.widest[midpoint] = inner as u32;
        inner
    }

    /// Gives each radius in `from..to` that has no pair yet its ring around `midpoint`.
    /// Midpoints come in rising order, so the first ring that a radius gets is its shortest.
    #[inline(always)]
    fn close(&mut self, from: usize, to: usize, midpoint: usize) {
        let mut open_end = to;
        while let Some((start, end)) = self.closed.pop_if(|range| range.1 as usize >= from) {
            (end as usize..open_end).for_each(|radius| self.pair(radius, midpoint - radius));
            open_end = start as usize;
        }
        (from..open_end).for_each(|radius| self.pair(radius, midpoint - radius));
        self.closed.push((from.min(open_end) as u32, to as u32));
    }

    #[inline(always)]
    fn pair(&mut self, inner: usize, outer: usize) {
        let (marks, bit) = (&mut self.marks[inner / RADII], 1 << (inner % RADII));
        if marks.starts & bit == 0 {
            marks.starts |= bit;
            marks.long |= bit;
            self.marks[outer / RADII].ends |= 1 << (outer % RADII);
            self.outer[inner] = outer as u32;
        }
    }

    /// Chains the pairs of the last [`run`](Self::run), innermost center block first.
    /// A chain begins wherever no pair ends, since the slice inside such a radius is unbordered.
    #[inline]
    pub fn chains(
        &mut self,
        center: Center,
        len: usize,
        filter: Filter,
        mut visit: impl FnMut(Chain<'_>),
    ) {
        let Self { marks, outer, radii, .. } = self;
        let singles = if filter.min_size <= 1 { u64::MAX } else { 0 };
        let heads_end = filter.center_radii(center, len);
        for (base, group) in (0..heads_end).step_by(RADII).zip(&*marks) {
            for bit in ones((group.starts | singles) & !group.ends & lowest(heads_end - base)) {
                let mut radius = base + bit;
                radii.clear();
                loop {
                    radii.push(radius as u32);
                    let (group, bit) = (&marks[radius / RADII], radius % RADII);
                    if group.starts >> bit & 1 == 0 {
                        break;
                    }
                    radius = match group.long >> bit & 1 {
                        0 => radius + 1 + (group.two >> bit & 1) as usize,
                        _ => outer[radius] as usize,
                    };
                }
                let chain = Chain { center, radii };
                if chain.size() >= filter.min_size.max(1) {
                    visit(chain);
                }
            }
        }
    }
}

#[inline(always)]
fn window<S>(side: &[S], base: usize) -> &Window<S> {
    side[base..].first_chunk().expect("strands are padded")
}

/// Drops the rings that run past the last `room` radii, into the padding or the longer side.
#[inline(always)]
fn within(rings: Rings, room: usize) -> Rings {
    if room >= RADII + 3 {
        return rings;
    }
    std::array::from_fn(|k| rings[k] & lowest(room.saturating_sub(k)))
}

/// A mask of the lowest `count` bits.
#[inline(always)]
fn lowest(count: usize) -> u64 {
    !u64::MAX.unbounded_shl(count as u32)
}

/// The positions of the set bits, lowest first.
#[inline(always)]
fn ones(mut mask: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = (mask != 0).then(|| mask.trailing_zeros() as usize)?;
        mask &= mask - 1;
        Some(bit)
    })
}
