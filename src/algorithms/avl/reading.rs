//! Reading operations, trees and the names of rotations as people type them.

mod entries;
mod operations;
mod root_first;
mod rotations;
mod sequence;
mod tree;

pub use operations::operations;
pub use rotations::{Named, Names, rotations};
pub use sequence::trees;
pub use tree::{Written, tree};

use crate::fault::Fault;
use crate::locale::Text;
use crate::notation::{Token, unexpected};

/// The pieces between separators, each with its place in characters. They are cut only on demand,
/// so that a limit is met before memory is spent.
fn words(text: &str, is_separator: impl Fn(char) -> bool) -> impl Iterator<Item = (usize, &str)> {
    let placed = text.split(is_separator).scan(0, |at, word| {
        let start = *at;
        *at += word.chars().count() + 1;
        Some((start, word))
    });
    placed.filter(|(_, word)| !word.is_empty())
}

fn stray(word: &str, at: usize, wanted: Text) -> Fault {
    unexpected(&Token { text: word.to_owned(), at, quoted: false }, wanted)
}
