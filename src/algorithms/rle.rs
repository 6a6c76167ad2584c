//! Run-length encoding, in both directions.

mod decode;
mod encode;
mod runs;

#[cfg(test)]
mod tests;

use crate::lesson::{Algorithm, Topic};

pub const TOPIC: Topic = Topic {
    title: "rle-topic",
    algorithms: &[Algorithm::of::<encode::Encoding>(), Algorithm::of::<decode::Decoding>()],
};
