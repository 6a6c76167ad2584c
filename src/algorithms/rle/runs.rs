//! Runs, how they are written and read, and fresh ones for both directions.

use serde::Serialize;
use unicode_segmentation::UnicodeSegmentation;

use crate::fault::Fault;
use crate::lesson::{Case, Dice, Sizes};
use crate::locale::{Text, msg};
use crate::notation::{Symbol, symbols};

const LONG_RUN: Case = Case { id: "long-run", message: "rle-case-long-run", least_size: 2 };
const LONE_SYMBOL: Case = Case { id: "lone-symbol", message: "rle-case-lone-symbol", least_size: 2 };
const ESCAPED_DIGIT: Case = Case { id: "escaped-digit", message: "rle-case-escaped-digit", least_size: 2 };
pub const CASES: &[Case] = &[LONG_RUN, LONE_SYMBOL, ESCAPED_DIGIT];

/// Counted in runs.
pub const SIZES: Sizes = Sizes { least: 2, small: 4, medium: 6, large: 9, most: 100 };

/// Whether a count of 1 is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ones {
    Keep,
    Omit,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Run {
    pub count: usize,
    pub symbol: Symbol,
}

impl Run {
    pub fn needs_escape(&self) -> bool {
        self.symbol.as_str().starts_with(|first: char| first.is_ascii_digit() || first == '\\')
    }

    pub fn digits(&self, ones: Ones) -> String {
        if self.count == 1 && ones == Ones::Omit { String::new() } else { self.count.to_string() }
    }

    pub fn escape(&self) -> &'static str {
        if self.needs_escape() { "\\" } else { "" }
    }

    pub fn written(&self, ones: Ones) -> String {
        self.digits(ones) + self.escape() + self.symbol.as_str()
    }

    /// As it is written, but with white space visible.
    pub fn shown(&self, ones: Ones) -> String {
        self.digits(ones) + self.escape() + self.symbol.shown()
    }

    /// How many characters it is written with.
    pub fn size(&self, ones: Ones) -> usize {
        self.digits(ones).len() + self.escape().len() + 1
    }

    /// A message with this run's values.
    pub fn told(&self, message: Text, ones: Ones) -> Text {
        message.with("count", self.count).with("symbol", &self.symbol).with("code", self.shown(ones))
    }

    pub fn shows(&self, case: &Case) -> bool {
        match *case {
            LONG_RUN => self.count >= 10,
            LONE_SYMBOL => self.count == 1,
            _ => self.symbol.as_str().starts_with(|first: char| first.is_ascii_digit()),
        }
    }
}

/// Reads the run that starts at byte `at`, passing over signs for which `is_filler` holds before
/// its symbol. Gives the run, the way its count is written, and where it ends.
pub fn read_run(encoded: &str, at: usize, is_filler: impl Fn(char) -> bool) -> Result<(Run, Ones, usize), Fault> {
    let fault = |message| Fault::new(message).at_byte(encoded, at);
    let (digits, rest) = encoded[at..].split_at(encoded[at..].bytes().take_while(u8::is_ascii_digit).count());
    let (count, ones) =
        if digits.is_empty() { (1, Ones::Omit) } else { (digits.parse().unwrap_or(usize::MAX), Ones::Keep) };
    let rest = rest.trim_start_matches(is_filler);
    let escaped = rest.strip_prefix('\\');
    let rest = escaped.unwrap_or(rest);
    let grapheme = rest.graphemes(true).next().unwrap_or_default();
    match symbols(grapheme).next().map(|symbol| Run { count, symbol }) {
        Some(run) if escaped.is_none() || run.needs_escape() => match count {
            0 => Err(fault(msg!("rle-zero-count"))),
            _ => Ok((run, ones, encoded.len() - rest.len() + grapheme.len())),
        },
        _ if escaped.is_some() => Err(fault(msg!("rle-stray-backslash"))),
        _ => Err(fault(msg!("rle-symbol-missing"))),
    }
}

/// `size` runs, of which just one is long, so that problems of one size are equally hard.
pub fn draw(size: usize, wanted: &[Case], dice: &mut Dice) -> Vec<Run> {
    let letters: Vec<Symbol> = symbols(if wanted.contains(&ESCAPED_DIGIT) { "AB3" } else { "ABC" }).collect();
    let (long, mut letter) = (dice.below(size), dice.below(letters.len()));
    let run = |index| {
        letter = (letter + dice.within(1..=letters.len() - 1)) % letters.len();
        let count = dice.within(if index == long { 10..=13 } else { 1..=5 });
        Run { count, symbol: letters[letter].clone() }
    };
    (0..size).map(run).collect()
}
