//! Strings of bits.

use std::fmt;
use std::ops::Deref;

use serde::{Serialize, Serializer};

use super::tokens::{Token, latin, tidy, unexpected, without_label};
use crate::fault::Fault;
use crate::locale::{Text, msg};

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Bits(Vec<bool>);

/// ⌈log₂ n⌉, and 0 for 0.
pub fn ceil_log2(n: usize) -> usize {
    n.checked_sub(1).map_or(0, |highest| (usize::BITS - highest.leading_zeros()) as usize)
}

impl Bits {
    /// The lowest `width` bits of `value`, the highest first.
    pub fn of(value: u64, width: usize) -> Bits {
        (0..width).rev().map(|place| place < 64 && (value >> place) & 1 == 1).collect()
    }

    /// Reads bits, in any grouping.
    pub fn read(typed: &str) -> Result<Bits, Fault> {
        let mut bits = Bits::default();
        for (at, character) in without_label(&tidy(typed)).chars().enumerate() {
            match latin(character) {
                '0' | 'O' | 'o' => bits.push(false),
                '1' | 'I' | 'l' => bits.push(true),
                other if other.is_whitespace() || ",;|.-_·'\"/()[]".contains(other) => {}
                _ => {
                    let token = Token { text: character.into(), at, quoted: false };
                    return Err(unexpected(&token, msg!("read-wanted-bit")));
                }
            }
        }
        if bits.is_empty() { Err(msg!("read-no-bits").into()) } else { Ok(bits) }
    }

    pub fn push(&mut self, bit: bool) {
        self.0.push(bit);
    }

    pub fn append(&mut self, more: &[bool]) {
        self.0.extend_from_slice(more);
    }
}

impl Deref for Bits {
    type Target = [bool];

    fn deref(&self) -> &[bool] {
        &self.0
    }
}

impl FromIterator<bool> for Bits {
    fn from_iter<I: IntoIterator<Item = bool>>(bits: I) -> Self {
        Bits(bits.into_iter().collect())
    }
}

impl From<&[bool]> for Bits {
    fn from(bits: &[bool]) -> Self {
        Bits(bits.to_vec())
    }
}

impl fmt::Display for Bits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.iter().map(|&bit| if bit { '1' } else { '0' }).collect::<String>())
    }
}

impl Serialize for Bits {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl From<&Bits> for Text {
    fn from(bits: &Bits) -> Text {
        Text::of(bits)
    }
}
