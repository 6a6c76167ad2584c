//! What makes a student's token a valid one, from wherever their own earlier tokens left the cursor.

use super::finder::Finder;
use super::setup::Setup;
use crate::algorithms::lz::lz77::{Match, Token, match_of, read};
use crate::fault::Fault;
use crate::locale::{Text, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    AfterTheEnd,
    /// Only one of the distance and the length is 0.
    HalfZero,
    OutsideTheBuffer,
    TooLong,
    NoMatch,
    WrongNext,
    /// The token does spell the text, but a longer match is there.
    Short,
}

/// One of the student's tokens, judged.
pub struct Judged {
    pub cursor: usize,
    pub token: Token,
    pub flaw: Option<Flaw>,
}

impl Flaw {
    pub fn told(self, token: &Token, setup: &Setup) -> Text {
        token.told(match self {
            Flaw::AfterTheEnd => Text::EMPTY,
            Flaw::HalfZero => msg!("lz77-flaw-half-zero"),
            Flaw::OutsideTheBuffer => msg!("lz77-flaw-outside"),
            Flaw::TooLong => msg!("lz77-flaw-too-long", most = setup.lookahead - 1),
            Flaw::NoMatch => msg!("lz77-flaw-no-match"),
            Flaw::WrongNext => msg!("lz77-flaw-next"),
            Flaw::Short => msg!("lz77-flaw-short"),
        })
    }
}

impl Setup {
    /// Reads the tokens that a student wrote for the text from `cursor` on.
    pub fn read_tokens(&self, typed: &str, mut cursor: usize) -> Result<Vec<Token>, Fault> {
        let tokens = read(typed)?.into_iter().map(|written| {
            let copy = match_of(&written);
            let used_up = cursor.saturating_add(copy.length) >= self.text.len();
            let token = Token { copy, next: written.next.meant(&self.letters, used_up) };
            cursor = cursor.saturating_add(token.span());
            token
        });
        Ok(tokens.collect())
    }

    /// What keeps the token from spelling the text at the cursor within the two buffers.
    pub fn flaw(&self, cursor: usize, token: &Token) -> Option<Flaw> {
        let Match { distance, length } = token.copy;
        if cursor >= self.text.len() {
            Some(Flaw::AfterTheEnd)
        } else if (distance == 0) != (length == 0) {
            Some(Flaw::HalfZero)
        } else if distance > self.search_buffer(cursor).len() {
            Some(Flaw::OutsideTheBuffer)
        } else if length >= self.lookahead {
            Some(Flaw::TooLong)
        } else if self.match_from(cursor, distance, length) != token.copy {
            Some(Flaw::NoMatch)
        } else {
            (token.next.as_ref() != self.text.get(cursor + length)).then_some(Flaw::WrongNext)
        }
    }

    /// Judges tokens that start at `cursor`, each from where the one before it ends.
    pub fn judge(&self, mut cursor: usize, tokens: impl IntoIterator<Item = Token>) -> Vec<Judged> {
        let mut finder = Finder::new(&self.suffixes);
        let judge = |(index, token): (usize, Token)| {
            let flaw = if self.is_over(cursor, index) { Some(Flaw::AfterTheEnd) } else { self.flaw(cursor, &token) };
            let flaw = flaw.or_else(|| {
                let most = self.longest_allowed(cursor).min(token.copy.length + 1);
                let longest = finder.longest(&self.suffixes, self.search_buffer(cursor), most);
                (longest.length > token.copy.length).then_some(Flaw::Short)
            });
            let judged = Judged { cursor, token, flaw };
            cursor = judged.end();
            judged
        };
        tokens.into_iter().enumerate().map(judge).collect()
    }
}

impl Judged {
    pub fn end(&self) -> usize {
        self.cursor.saturating_add(self.token.span())
    }
}
