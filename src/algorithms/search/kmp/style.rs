//! The three ways in which books write KMP's table.
//!
//! Inside, a table always has an entry for each number `j` of matched symbols, from 0 to m. The
//! styles write different parts of it.

use std::ops::Range;

use crate::notation::Symbol;

/// How many symbols stay matched after a fall-back. `None`, written −1, passes the text's symbol.
pub type Entry = Option<usize>;

pub fn written(entry: Entry) -> i64 {
    entry.map_or(-1, |length| length as i64)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// The longest proper prefix that ends the first `j` symbols, for `j` from 1 to m.
    Prefix,
    /// The same for `j` from 0 to m − 1, so it starts with −1.
    Shifted,
    /// Knuth's: like `Shifted`, but it passes over a prefix that would mismatch in the same way.
    Strong,
}

impl Style {
    pub const ALL: [Style; 3] = [Style::Prefix, Style::Shifted, Style::Strong];
    pub const NAMES: [&str; 3] = ["prefix", "shifted", "strong"];

    pub fn name(self) -> &'static str {
        Style::NAMES[self as usize]
    }

    /// The `j` of the entries that an answer holds.
    pub fn indices(self, m: usize) -> Range<usize> {
        if self == Style::Prefix { 1..m + 1 } else { 0..m }
    }

    /// The table from the prefix function, in which `prefix[j]` is less than `j`.
    pub fn table(self, pattern: &[Symbol], prefix: &[usize]) -> Vec<Entry> {
        let mut next: Vec<Entry> = [None].into_iter().chain(prefix[1..].iter().copied().map(Some)).collect();
        if self == Style::Strong {
            for j in 1..pattern.len() {
                next[j] = Style::strengthened(pattern, &next, j);
            }
        }
        next
    }

    /// Entry `j` of the strong table, whose earlier entries are in `next` already.
    pub fn strengthened(pattern: &[Symbol], next: &[Entry], j: usize) -> Entry {
        let shorter = next[j]?;
        if pattern[shorter] == pattern[j] { next[shorter] } else { Some(shorter) }
    }

    pub fn write(self, table: &[Entry]) -> Vec<i64> {
        table[self.indices(table.len() - 1)].iter().copied().map(written).collect()
    }

    /// Whether these numbers are the table. Some books add the entry for a hit, which is right too.
    pub fn is_written(self, table: &[Entry], given: &[i64]) -> bool {
        self.write(table) == given
            || self != Style::Prefix && table.iter().copied().map(written).eq(given.iter().copied())
    }

    /// A student's table, if a search with it would neither loop nor leave the pattern. An entry
    /// that the style does not write is taken from the `right` one.
    pub fn read(self, given: &[i64], right: &[Entry]) -> Option<Vec<Entry>> {
        let (mut table, m) = (right.to_vec(), right.len() - 1);
        let start = self.indices(m).start;
        if given.len() < m || start + given.len() > m + 1 {
            return None;
        }
        for (j, &value) in (start..).zip(given) {
            table[j] = match usize::try_from(value) {
                Ok(length) if length < j => Some(length),
                Err(_) if value == -1 && self != Style::Prefix && j < m => None,
                _ => return None,
            };
        }
        Some(table)
    }
}
