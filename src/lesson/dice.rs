//! Seeded randomness that is the same on every platform and in every release.

use std::ops::RangeInclusive;

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};

/// Only the raw ChaCha stream comes from a library; libraries change how they draw from a range.
pub struct Dice(ChaCha8Rng);

impl Dice {
    pub fn new(seed: u64) -> Dice {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&seed.to_le_bytes());
        Dice(ChaCha8Rng::from_seed(key))
    }

    /// Seeded by names, such as a sheet's, a task's and a student's (64-bit FNV-1a).
    pub fn named(names: &[&str]) -> Dice {
        let bytes = names.iter().flat_map(|name| name.bytes().chain([0xff]));
        Dice::new(
            bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)),
        )
    }

    /// A number from 0 to `bound` − 1, or 0 if there is none.
    pub fn below(&mut self, bound: usize) -> usize {
        ((u128::from(self.0.next_u64()) * bound as u128) >> 64) as usize
    }

    pub fn within(&mut self, range: RangeInclusive<usize>) -> usize {
        range.start() + self.below((range.end() + 1).saturating_sub(*range.start()))
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }

    /// A text over a non-empty alphabet in which earlier pieces come back, as in a lecturer's.
    pub fn repetitive_text<T: Clone>(&mut self, alphabet: &[T], length: usize) -> Vec<T> {
        let mut text: Vec<T> = Vec::with_capacity(length);
        while text.len() < length && !alphabet.is_empty() {
            if text.len() < 2 || self.one_in(2) {
                text.push(alphabet[self.below(alphabet.len())].clone());
            } else {
                let from = self.below(text.len());
                for place in from..from + self.within(2..=4) {
                    text.push(text[place].clone());
                }
            }
        }
        text.truncate(length);
        text
    }
}

#[test]
fn the_stream_is_chacha8() {
    // The published key stream of ChaCha8 for an all-zero key begins 3e 00 ef 2f 89 5f 40 d6.
    assert_eq!(Dice::new(0).0.next_u64().to_le_bytes(), [0x3e, 0x00, 0xef, 0x2f, 0x89, 0x5f, 0x40, 0xd6]);
}
