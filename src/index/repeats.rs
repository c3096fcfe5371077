//! For each position, where the next 16, 256 or 4,096 symbols last occurred before.

use super::Index;

const LENGTHS: [usize; 3] = [16, 256, 4096];
const NONE: u32 = u32::MAX;

/// Links from each position to an earlier one, for each length that the text repeats at all.
pub struct Repeats {
    levels: Vec<Vec<u32>>,
}

impl Repeats {
    /// The shortest repeat that is linked.
    pub const SHORTEST: usize = LENGTHS[0];

    /// Suffixes that begin alike are neighbours in sorted order, so one pass over the LCP array
    /// groups them, and one over the text links each to the last of its group.
    pub fn new(index: &Index) -> Self {
        let longest = index.lcp().iter().max().map_or(0, |&longest| longest as usize);
        let mut last = Vec::new();
        let level = |length: usize| {
            // A group is named by its first rank. Each rank is looked up once, so the first one's
            // own entry is free to hold the group's last position, under a tag.
            const HEAD: u32 = 1 << 31;
            let mut head = 0;
            last.clear();
            last.extend(index.lcp().iter().enumerate().map(|(rank, &shared)| {
                let first = (shared as usize) < length;
                head = if first { rank as u32 } else { head };
                if first { NONE } else { head }
            }));
            let link = |(at, &rank): (usize, &u32)| {
                let entry = last[rank as usize];
                let head = if entry < HEAD { entry } else { rank };
                let earlier = std::mem::replace(&mut last[head as usize], at as u32 | HEAD);
                if earlier == NONE { NONE } else { earlier - HEAD }
            };
            index.ranks.iter().enumerate().map(link).collect()
        };
        Self {
            levels: LENGTHS.into_iter().filter(|&length| length <= longest).map(level).collect(),
        }
    }

    /// The highest level whose links reach every occurrence of a string of `length` symbols.
    #[inline]
    pub fn level(length: usize) -> usize {
        LENGTHS[1..].iter().filter(|&&linked| linked <= length).count()
    }

    /// The nearest earlier position that begins like `at`, for as many symbols as the level asks.
    #[inline]
    pub fn earlier(&self, level: usize, at: usize) -> Option<usize> {
        let earlier = self.levels.get(level)?[at];
        (earlier != NONE).then_some(earlier as usize)
    }
}
