//! Lossy compression: a pixel's colour, a block of a picture, and the frames of a video.

mod frames;
mod jpeg;
mod motion;
mod numbers;
mod ycbcr;

#[cfg(test)]
mod tests;

use crate::lesson::{Algorithm, Topic};

pub const TOPIC: Topic = Topic {
    title: "lossy-topic",
    algorithms: &[
        Algorithm::of::<ycbcr::Conversion>(),
        Algorithm::of::<jpeg::Compression>(),
        Algorithm::of::<motion::Estimation>(),
        Algorithm::of::<frames::Reordering>(),
    ],
};
