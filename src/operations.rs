//! What can be asked of a [`Text`]. Arguments are checked here, and nowhere below.

use std::iter::FusedIterator;

use num_bigint::BigUint;

use crate::palindrome::best::best;
use crate::palindrome::count::Mergers;
use crate::palindrome::finder::{Finder, Method};
use crate::palindrome::largest::largest;
use crate::palindrome::list::List;
use crate::palindrome::stream::{Maximal, Stream};
use crate::{Center, Cut, Error, Filter, Palindrome, Text};

/// How many palindromes [`Text::best`] returns unless the filter says otherwise.
const DEFAULT_BEST: usize = 10;

impl Text {
    /// The largest block palindrome of the whole text (Theorem 1), in linear time.
    /// That of an empty text has no blocks.
    ///
    /// ```
    /// let text = block_palindromes::Text::new("deleted")?;
    /// assert_eq!(text.blocks(&text.largest())?, ["d", "e", "let", "e", "d"]);
    /// # Ok::<(), block_palindromes::Error>(())
    /// ```
    pub fn largest(&self) -> Palindrome {
        largest(self.word.index(), 0, self.len())
    }

    /// The largest block palindrome of the slice between two cuts, in time linear in the slice.
    ///
    /// ```
    /// use block_palindromes::{Cut, Text};
    ///
    /// let text = Text::new("Tokyo and Kyoto")?;
    /// assert_eq!(text.blocks(&text.largest_in(Cut(1), Cut(5))?)?, ["o", "ky", "o"]);
    /// assert!(text.largest_in(Cut(1), Cut(99)).is_err());
    /// # Ok::<(), block_palindromes::Error>(())
    /// ```
    pub fn largest_in(&self, start: Cut, end: Cut) -> Result<Palindrome, Error> {
        let (start, end) = self.check_slice(start, end)?;
        Ok(largest(self.word.index(), start, end))
    }

    /// The maximal block palindromes at one center, innermost center block first, in linear time.
    ///
    /// ```
    /// use block_palindromes::{Center, Filter, Text};
    ///
    /// let text = Text::new("Tokyo and Kyoto")?;
    /// let found = text.at(Center::try_from(8.0)?, Filter::default())?;
    /// assert_eq!(found.iter().map(|one| one.size()).collect::<Vec<_>>(), [7, 3]);
    /// # Ok::<(), block_palindromes::Error>(())
    /// ```
    pub fn at(&self, center: Center, filter: Filter) -> Result<Vec<Palindrome>, Error> {
        Ok(self.list_at(center, filter)?.to_vec())
    }

    /// All maximal block palindromes, lazily: by center, then as [`at`](Self::at) orders them.
    ///
    /// Memory is linear in the text. The time is that of the cheapest algorithm for this text and
    /// filter: at worst quadratic, as the output can be.
    ///
    /// ```
    /// use block_palindromes::{Filter, Text};
    ///
    /// let text = Text::new("mississippi")?;
    /// assert_eq!(text.maximal(Filter::default()).map(|one| one.size()).sum::<usize>(), 41);
    /// # Ok::<(), block_palindromes::Error>(())
    /// ```
    pub fn maximal(&self, filter: Filter) -> impl FusedIterator<Item = Palindrome> + '_ {
        Maximal::new(&self.word, Finder::cheapest(&self.word, filter), filter)
    }

    /// What [`maximal`](Self::maximal) gives, by the paper's enumerator in one batch (Theorem 2).
    ///
    /// Time and memory are O(N + B), where B counts the blocks of all maximal block palindromes of
    /// size 2 or more; those of size 1 add their own number to the time. A text with more than 2²⁶
    /// pairs of blocks is refused.
    ///
    /// ```
    /// use block_palindromes::{Filter, Text};
    ///
    /// let text = Text::new("abba")?;
    /// assert_eq!(text.enumerate(Filter::default())?.count(), 1);
    /// assert_eq!(text.enumerate(Filter::default().min_size(1))?.count(), 9);
    /// # Ok::<(), block_palindromes::Error>(())
    /// ```
    pub fn enumerate(
        &self,
        filter: Filter,
    ) -> Result<impl FusedIterator<Item = Palindrome> + '_, Error> {
        Ok(Maximal::new(&self.word, Finder::one_batch(&self.word)?, filter))
    }

    /// The best maximal block palindromes: 10, unless the filter has a limit.
    ///
    /// Best means more blocks, then a shorter center block, then a longer text, then further left.
    /// It takes at most as long as [`maximal`](Self::maximal).
    ///
    /// ```
    /// use block_palindromes::{Filter, Text};
    ///
    /// let text = Text::new("a level onion")?;
    /// let best = text.best(Filter::default().max_center(8).limit(1))?;
    /// assert_eq!(text.blocks(&best[0])?.concat(), " level ");
    /// # Ok::<(), block_palindromes::Error>(())
    /// ```
    pub fn best(&self, filter: Filter) -> Result<Vec<Palindrome>, Error> {
        Ok(self.list_best(filter)?.to_vec())
    }

    /// How many block palindromes the whole text has, the one-block one included.
    ///
    /// The time is cubic in the size of the largest, which may be up to 10,000.
    ///
    /// ```
    /// assert_eq!(block_palindromes::Text::new("BBACBB")?.count()?, 4_u32.into());
    /// # Ok::<(), block_palindromes::Error>(())
    /// ```
    pub fn count(&self) -> Result<BigUint, Error> {
        Ok(Mergers::new(&self.word)?.count().clone())
    }

    /// The longest common extension: for how many symbols the text agrees from two cuts.
    /// Constant time, once the first query has built the index.
    ///
    /// ```
    /// use block_palindromes::{Cut, Text};
    ///
    /// assert_eq!(Text::new("Tokyo and Kyoto")?.lce(Cut(0), Cut(13))?, 2);
    /// # Ok::<(), block_palindromes::Error>(())
    /// ```
    pub fn lce(&self, a: Cut, b: Cut) -> Result<usize, Error> {
        let (a, b) = self.check_slice(a.min(b), a.max(b))?;
        Ok(self.word.index().lce(a, b))
    }

    /// The blocks of a palindrome as they were typed, each from its first symbol to its last.
    /// One that does not fit this text is refused.
    pub fn blocks(&self, palindrome: &Palindrome) -> Result<Vec<&str>, Error> {
        let block = |pair: &[Cut]| Ok(&self.source()[self.place(pair[0], pair[1])?]);
        palindrome.cuts().windows(2).map(block).collect()
    }

    pub(crate) fn list_at(&self, center: Center, filter: Filter) -> Result<List, Error> {
        let mut list = List::default();
        let stream = Stream::new(Finder::new(&self.word, Method::Scan), filter);
        stream.starting_at(self.check_center(center)?).advance(&self.word, &mut list);
        Ok(list)
    }

    pub(crate) fn list_best(&self, filter: Filter) -> Result<List, Error> {
        best(&self.word, filter, filter.limit.unwrap_or(DEFAULT_BEST))
    }

    pub(crate) fn check_center(&self, center: Center) -> Result<Center, Error> {
        let len = self.len();
        if (1..2 * len).contains(&center.sum) {
            Ok(center)
        } else {
            Err(Error::CenterOutside { center, len })
        }
    }

    pub(crate) fn check_slice(&self, start: Cut, end: Cut) -> Result<(usize, usize), Error> {
        match (start.max(end), self.len()) {
            (cut, len) if cut.0 > len => Err(Error::CutOutside { cut, len }),
            _ if start > end => Err(Error::CutsOutOfOrder),
            _ => Ok((start.0, end.0)),
        }
    }
}
