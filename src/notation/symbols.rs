//! Symbols, texts and alphabets.

use std::cmp::Ordering;
use std::collections::HashMap;
use std::fmt;
use std::ops::Deref;
use std::sync::{Arc, OnceLock};

use serde::Serialize;
use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::tokens::{latin, tidy, tokens};
use crate::fault::Fault;
use crate::limits;
use crate::locale::{Text, msg};

/// White space has to be visible in a table, and can be typed back in the same form.
const VISIBLE: [(&str, &str); 3] = [(" ", "␣"), ("\n", "␊"), ("\t", "␉")];

/// One grapheme of a text, or one word of a weight table. `Display` makes white space visible.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
pub struct Symbol(Arc<str>);

impl Symbol {
    pub fn new(text: &str) -> Symbol {
        match VISIBLE.iter().find(|(_, shown)| *shown == text) {
            Some((blank, _)) => Symbol((*blank).into()),
            None if text.is_ascii() => Symbol(text.into()),
            None => Symbol(text.nfc().collect::<String>().into()),
        }
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn shown(&self) -> &str {
        VISIBLE.iter().find(|(blank, _)| *blank == &*self.0).map_or(&self.0, |(_, shown)| shown)
    }

    pub fn is_space(&self) -> bool {
        self.0.chars().all(char::is_whitespace)
    }

    /// In terminal columns, as it is shown.
    pub fn width(&self) -> usize {
        self.shown().width()
    }

    /// Whether a student could not copy it from a page: it is unseen, or it melts into its neighbours.
    pub fn is_elusive(&self) -> bool {
        let shown = self.shown();
        let melts = || format!("A{shown}{shown}A").graphemes(true).count() != 4;
        self.width() == 0
            || shown.contains(|c: char| c.is_whitespace() || c.is_control())
            || !shown.is_ascii() && melts()
    }
}

/// By the decomposed form, so that `A` < `Á` < `B`.
impl Ord for Symbol {
    fn cmp(&self, other: &Self) -> Ordering {
        if self.0.is_ascii() && other.0.is_ascii() { self.0.cmp(&other.0) } else { self.0.nfd().cmp(other.0.nfd()) }
    }
}

impl PartialOrd for Symbol {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.shown())
    }
}

impl From<&Symbol> for Text {
    fn from(symbol: &Symbol) -> Text {
        Text::of(symbol)
    }
}

/// Cuts a text into symbols. Equal symbols share their storage.
pub fn symbols(text: &str) -> impl Iterator<Item = Symbol> {
    let mut seen: HashMap<&str, Symbol> = HashMap::new();
    text.graphemes(true).map(move |grapheme| {
        let grapheme = if grapheme == "\r\n" { "\n" } else { grapheme };
        seen.entry(grapheme).or_insert_with(|| Symbol::new(grapheme)).clone()
    })
}

/// Refuses a text that is longer than a file may be, or has an overlong symbol.
pub fn within_limits(text: &str) -> Result<&str, Fault> {
    limits::FILE_BYTES.check(text.len())?;
    if !text.is_ascii() {
        for (byte, grapheme) in text.grapheme_indices(true) {
            limits::SYMBOL.check(grapheme.chars().count()).map_err(|fault| fault.at_byte(text, byte))?;
        }
    }
    Ok(text)
}

/// A word as it is shown.
pub fn spell(word: &[Symbol]) -> String {
    word.iter().map(Symbol::shown).collect()
}

/// A word as it is shown in a cell or a sentence: a long one loses its middle.
pub fn brief(word: &[Symbol]) -> String {
    const END: usize = 11;
    if word.len() <= 2 * END + 2 {
        spell(word)
    } else {
        format!("{}…{}", spell(&word[..END]), spell(&word[word.len() - END..]))
    }
}

/// Distinct symbols in a fixed order.
#[derive(Clone, Debug, Default)]
pub struct Alphabet {
    symbols: Vec<Symbol>,
    places: HashMap<Symbol, usize>,
    /// The symbols by their loose spelling; `None` where two of them share one.
    loosely: OnceLock<HashMap<String, Option<usize>>>,
}

impl Alphabet {
    /// The symbols that occur, sorted.
    pub fn of<'a>(text: impl IntoIterator<Item = &'a Symbol>) -> Result<Alphabet, Fault> {
        let mut met = Alphabet::default();
        for symbol in text {
            met.add(symbol)?;
        }
        met.symbols.sort();
        Alphabet::in_order(met.symbols)
    }

    /// The symbols as given; a repeated one is a fault.
    pub fn in_order(symbols: impl IntoIterator<Item = Symbol>) -> Result<Alphabet, Fault> {
        let mut alphabet = Alphabet::default();
        for symbol in symbols {
            if !alphabet.add(&symbol)? {
                return Err(msg!("read-symbol-twice", symbol = &symbol).into());
            }
        }
        Ok(alphabet)
    }

    /// Reads `ABC`, `A B C` or `{A, B, C}`. A lone separator that occurs in `text` is a symbol.
    pub fn read(typed: &str, text: &[Symbol]) -> Result<Alphabet, Fault> {
        let inner = typed.trim().strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or(typed);
        let is_separator = |c: char| c.is_whitespace() || matches!(c, ',' | ';');
        let items = tokens(inner, is_separator);
        let separators: Vec<_> = inner.matches(is_separator).collect();
        let is_literal = matches!(separators[..], [only] if text.iter().any(|symbol| symbol.as_str() == only));
        if items.len() > 1 && !is_literal && items.iter().all(|item| item.text.graphemes(true).count() == 1) {
            Alphabet::in_order(items.iter().map(|item| Symbol::new(&item.text)))
        } else {
            Alphabet::in_order(symbols(typed))
        }
    }

    fn add(&mut self, symbol: &Symbol) -> Result<bool, Fault> {
        if self.places.contains_key(symbol) {
            return Ok(false);
        }
        limits::ALPHABET.check(self.symbols.len() + 1)?;
        self.places.insert(symbol.clone(), self.symbols.len());
        self.symbols.push(symbol.clone());
        Ok(true)
    }

    pub fn place(&self, symbol: &Symbol) -> Option<usize> {
        self.places.get(symbol).copied()
    }

    pub fn has(&self, character: char) -> bool {
        self.place(&Symbol::new(character.encode_utf8(&mut [0; 4]))).is_some()
    }

    /// The symbol that a student means. Case and look-alike letters are forgiven where no two
    /// symbols differ by just that.
    pub fn recognise(&self, typed: &str) -> Option<&Symbol> {
        let place = self.place(&Symbol::new(typed)).or_else(|| {
            let latin: String = tidy(typed).chars().map(latin).collect();
            self.place(&Symbol::new(&latin)).or_else(|| *self.loosely().get(&loose(typed))?)
        })?;
        self.symbols.get(place)
    }

    fn loosely(&self) -> &HashMap<String, Option<usize>> {
        self.loosely.get_or_init(|| {
            let mut places = HashMap::new();
            for (place, symbol) in self.symbols.iter().enumerate() {
                places.entry(loose(symbol.as_str())).and_modify(|twin| *twin = None).or_insert(Some(place));
            }
            places
        })
    }

    /// A word that a student typed. A stranger stays as it is: that is wrong, not unreadable.
    pub fn word(&self, typed: &str) -> Vec<Symbol> {
        symbols(typed).map(|symbol| self.recognise(symbol.as_str()).cloned().unwrap_or(symbol)).collect()
    }

    /// A whole text that a student typed, perhaps in groups, brackets or quotes.
    pub fn text(&self, typed: &str) -> Vec<Symbol> {
        let is_grouping = |symbol: &Symbol| {
            let is_punctuation =
                tidy(symbol.as_str()).chars().all(|c| c.is_whitespace() || ",;|.-\"'+/·_()[]{}<>".contains(c));
            is_punctuation && self.place(symbol).is_none()
        };
        // In `A B AB = ABAB` the result stands last.
        let result = typed.split_once('=').filter(|(_, result)| !result.contains('=') && !self.has('='));
        let mut text = self.word(result.map(|(_, result)| result.trim()).filter(|it| !it.is_empty()).unwrap_or(typed));
        text.retain(|symbol| !is_grouping(symbol));
        text
    }
}

fn loose(symbol: &str) -> String {
    let latin = tidy(symbol).chars().map(latin).collect::<String>().to_lowercase();
    if latin == "_" { " ".to_owned() } else { latin }
}

impl Deref for Alphabet {
    type Target = [Symbol];

    fn deref(&self) -> &[Symbol] {
        &self.symbols
    }
}
