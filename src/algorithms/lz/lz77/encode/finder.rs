//! The longest match, and the nearest of those, in O(log n) time a symbol whatever the window.
//!
//! Trying every place of the search buffer gives the same match, but takes the window's size for
//! each token. Among the sorted suffixes of the text, those that begin like the look-ahead are one
//! range, which narrows with each symbol; a tree of maxima gives its latest start before the cursor.

use std::ops::Range;

use crate::algorithms::lz::lz77::Match;

/// A suffix array.
pub struct Suffixes {
    text: Vec<usize>,
    /// The starts of the suffixes, in their sorted order.
    order: Vec<usize>,
    /// The place in `order` of each start.
    rank: Vec<usize>,
}

impl Suffixes {
    /// Sorts by the first 2, 4, 8, … symbols, until no two suffixes are alike.
    pub fn of(text: Vec<usize>) -> Suffixes {
        let mut order: Vec<usize> = (0..text.len()).collect();
        let mut rank = text.clone();
        let mut half = 1;
        loop {
            let halves = |start: usize| (rank[start], rank.get(start + half).map_or(0, |second| second + 1));
            let mut keyed: Vec<_> = order.iter().map(|&start| (halves(start), start)).collect();
            keyed.sort_unstable_by_key(|&(halves, _)| halves);
            let mut distinct = 0;
            for alike in keyed.chunk_by(|(a, _), (b, _)| a == b) {
                alike.iter().for_each(|&(_, start)| rank[start] = distinct);
                distinct += 1;
            }
            order = keyed.into_iter().map(|(_, start)| start).collect();
            if distinct == text.len() {
                return Suffixes { text, order, rank };
            }
            half *= 2;
        }
    }

    /// The text, each symbol as its place in the alphabet.
    pub fn text(&self) -> &[usize] {
        &self.text
    }

    /// Of suffixes that agree before `offset`, those that have `symbol` there.
    fn narrowed(&self, ranks: Range<usize>, offset: usize, symbol: usize) -> Range<usize> {
        let starts = &self.order[ranks.clone()];
        let before = |bound| starts.partition_point(|start| self.text.get(start + offset).is_none_or(|&at| at < bound));
        ranks.start + before(symbol)..ranks.start + before(symbol + 1)
    }
}

/// Finds matches for a cursor that never moves back.
pub struct Finder {
    /// A binary tree over the ranks, with each node's latest start that the cursor has passed.
    /// Starts count from 1 here, and 0 is none, so that the tree is small enough for the cache.
    latest: Vec<u32>,
    passed: usize,
}

impl Finder {
    pub fn new(suffixes: &Suffixes) -> Finder {
        Finder { latest: vec![0; 2 * suffixes.text.len()], passed: 0 }
    }

    /// The longest match of at most `most` symbols that starts in `buffer`, which ends at the cursor.
    pub fn longest(&mut self, suffixes: &Suffixes, buffer: Range<usize>, most: usize) -> Match {
        let cursor = buffer.end;
        self.pass(suffixes, cursor);
        let (mut best, mut ranks) = (Match::default(), 0..suffixes.text.len());
        for (offset, &symbol) in suffixes.text[cursor..].iter().take(most).enumerate() {
            ranks = suffixes.narrowed(ranks, offset, symbol);
            match self.latest_of(&ranks) {
                Some(start) if buffer.contains(&start) => best = Match { distance: cursor - start, length: offset + 1 },
                _ => break,
            }
        }
        best
    }

    fn pass(&mut self, suffixes: &Suffixes, cursor: usize) {
        for start in self.passed..cursor {
            let mut node = suffixes.text.len() + suffixes.rank[start];
            while node > 0 {
                self.latest[node] = start as u32 + 1;
                node /= 2;
            }
        }
        self.passed = cursor;
    }

    fn latest_of(&self, ranks: &Range<usize>) -> Option<usize> {
        let leaves = self.latest.len() / 2;
        let (mut left, mut right, mut latest) = (leaves + ranks.start, leaves + ranks.end, 0);
        while left < right {
            latest = latest.max(if left % 2 == 1 { self.latest[left] } else { 0 });
            latest = latest.max(if right % 2 == 1 { self.latest[right - 1] } else { 0 });
            (left, right) = (left.div_ceil(2), right / 2);
        }
        (latest as usize).checked_sub(1)
    }
}
