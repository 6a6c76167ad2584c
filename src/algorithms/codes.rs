//! Codes that give each symbol one codeword: fixed-length, Huffman and Shannon–Fano, and decoding them.
//!
//! The three methods differ only in how they build the code. Counting, encoding and measuring are
//! shared: [`coder`] runs them, and [`coding`] shows, marks and asks for them.

mod code;
mod coder;
mod coding;
mod decode;
mod fields;
mod figure;
mod fixed;
mod fresh;
mod huffman;
mod letters;
mod measure;
mod mistakes;
mod shannon_fano;
mod source;
mod tree;
mod weights;

#[cfg(test)]
mod tests;

use self::coding::Coding;
use crate::lesson::{Algorithm, Topic};

pub const TOPIC: Topic = Topic {
    title: "codes-topic",
    algorithms: &[
        Algorithm::of::<Coding<fixed::FixedLength>>(),
        Algorithm::of::<Coding<huffman::Huffman>>(),
        Algorithm::of::<Coding<shannon_fano::ShannonFano>>(),
        Algorithm::of::<decode::Decoding>(),
    ],
};
