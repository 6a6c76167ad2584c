//! What a node holds: a whole number or a letter.

use std::cmp::Ordering;
use std::fmt;

use serde::Serialize;
use unicode_normalization::UnicodeNormalization;

use crate::locale::Text;
use crate::notation::latin;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(untagged)]
pub enum Key {
    Number(i64),
    Letter(char),
}

impl Key {
    pub fn parse(word: &str) -> Option<Key> {
        let mut characters = word.chars();
        match (characters.next()?, characters.next()) {
            (letter, None) if letter.is_alphabetic() => Some(Key::Letter(latin(letter))),
            _ => word.parse().ok().map(Key::Number),
        }
    }

    pub fn is_letter(self) -> bool {
        matches!(self, Key::Letter(_))
    }
}

/// Letters sort as symbols do everywhere: `A` < `Á` < `B`.
impl Ord for Key {
    fn cmp(&self, other: &Key) -> Ordering {
        match (*self, *other) {
            (Key::Number(a), Key::Number(b)) => a.cmp(&b),
            (Key::Letter(a), Key::Letter(b)) => a.nfd().cmp(b.nfd()).then(a.cmp(&b)),
            _ => self.is_letter().cmp(&other.is_letter()),
        }
    }
}

impl PartialOrd for Key {
    fn partial_cmp(&self, other: &Key) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Key::Number(number) => number.fmt(f),
            Key::Letter(letter) => letter.fmt(f),
        }
    }
}

impl From<Key> for Text {
    fn from(key: Key) -> Text {
        Text::of(key)
    }
}
