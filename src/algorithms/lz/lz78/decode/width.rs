//! Whether a bare bit string can be LZ78 tokens with addresses of a given width.

use std::collections::HashSet;

use serde::Serialize;

use crate::algorithms::lz::lz78::{Address, Token, address_bits};
use crate::notation::Symbol;

/// Why a width is ruled out. Tokens are counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "reason", rename_all = "kebab-case")]
pub enum Misfit {
    /// The first address is always 0. This rules out every wider address too.
    FirstNotZero,
    /// There would be more tokens than addresses.
    TooMany,
    Leftover {
        bits: usize,
    },
    /// A token would name a phrase that is not made yet.
    Unknown {
        place: usize,
        address: Address,
    },
    /// A token before the last would make no new phrase.
    Repeated {
        place: usize,
    },
}

pub fn token_count(bits: &[bool], width: usize) -> usize {
    bits.len().div_ceil(width + 1)
}

fn address(bits: &[bool]) -> Address {
    bits.iter().fold(0, |value, &bit| value << 1 | usize::from(bit))
}

/// The bits after the last whole token, unless they are the address of a last token with no symbol.
pub fn leftover(bits: &[bool], width: usize) -> usize {
    let rest = &bits[bits.len() - bits.len() % (width + 1)..];
    if rest.len() == width && address(rest) > 0 { 0 } else { rest.len() }
}

pub fn split(bits: &[bool], width: usize) -> impl Iterator<Item = Token> {
    let symbols = [Symbol::new("0"), Symbol::new("1")];
    bits.chunks(width + 1).map(move |group| Token {
        address: address(&group[..width.min(group.len())]),
        next: group.get(width).map(|&bit| symbols[usize::from(bit)].clone()),
    })
}

pub fn misfit(bits: &[bool], width: usize) -> Option<Misfit> {
    let (count, leftover) = (token_count(bits, width), leftover(bits, width));
    if bits.iter().take(width).any(|&bit| bit) {
        return Some(Misfit::FirstNotZero);
    } else if address_bits(count) > width {
        return Some(Misfit::TooMany);
    } else if leftover > 0 {
        return Some(Misfit::Leftover { bits: leftover });
    }
    let mut seen = HashSet::new();
    split(bits, width).zip(1..).find_map(|(token, place)| {
        if token.address >= place {
            Some(Misfit::Unknown { place, address: token.address })
        } else {
            (!seen.insert(token) && place < count).then_some(Misfit::Repeated { place })
        }
    })
}
