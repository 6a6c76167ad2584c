//! Finding the code under which some bits spell the message, when no table came with them.

use super::{CheckMethod, Coding};
use crate::algorithms::codes::code::Code;
use crate::algorithms::codes::letters::Letter;
use crate::notation::Bits;

/// How many codewords are tried before giving up. Only the wording of a wrong mark depends on it.
const PATIENCE: usize = 3_000;

struct Guess<'a> {
    /// A letter that has not been met yet has an empty codeword.
    code: Code,
    patience: usize,
    is_valid: &'a dyn Fn(&Code) -> bool,
}

impl Guess<'_> {
    fn completes(&mut self, mut message: &[Letter], mut bits: &[bool]) -> bool {
        while let [letter, rest @ ..] = message
            && !self.code[*letter].is_empty()
        {
            let Some(after) = bits.strip_prefix(&self.code[*letter][..]) else { return false };
            (message, bits) = (rest, after);
        }
        let Some(&letter) = message.first() else {
            return bits.is_empty() && self.code.iter().all(|it| !it.is_empty()) && (self.is_valid)(&self.code);
        };
        for length in 1..=bits.len().min(self.code.len()) {
            let Some(patience) = self.patience.checked_sub(1) else { return false };
            self.patience = patience;
            let word = &bits[..length];
            if self.code.iter().all(|other| other.is_empty() || !other.starts_with(word) && !word.starts_with(other)) {
                self.code.0[letter] = word.into();
                if self.completes(message, bits) {
                    return true;
                }
                self.code.0[letter] = Bits::default();
            }
        }
        false
    }
}

impl<M: CheckMethod> Coding<M> {
    /// Whether a valid code was found under which these are the right bits.
    pub(super) fn fits_some_code(&self, bits: &[bool]) -> bool {
        let source = self.source();
        let is_valid = |code: &Code| M::flaw(self, code, &source.weights).is_none();
        let code = Code(vec![Bits::default(); source.letters.len()]);
        bits.len() <= PATIENCE
            && Guess { code, patience: PATIENCE, is_valid: &is_valid }.completes(source.to_encode(), bits)
    }
}
