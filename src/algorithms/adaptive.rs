//! Adaptive Huffman coding in both directions, and the sibling property that it keeps.

mod coding;
mod figures;
mod sibling;
mod tree;
mod written;

#[cfg(test)]
mod tests;

use crate::lesson::{Algorithm, Topic};

pub const TOPIC: Topic = Topic {
    title: "adaptive-topic",
    algorithms: &[
        Algorithm::of::<coding::Encoding>(),
        Algorithm::of::<coding::Decoding>(),
        Algorithm::of::<sibling::Reading>(),
    ],
};
