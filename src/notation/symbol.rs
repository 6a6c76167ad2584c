//! One symbol of a text.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use serde::{Serialize, Serializer};
use unicode_normalization::{UnicodeNormalization, is_nfc};
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use crate::locale::Text;

/// White space has to be visible in a table, and can be typed back in the same form.
const VISIBLE: [(&str, &str); 3] = [(" ", "␣"), ("\n", "␊"), ("\t", "␉")];

/// A symbol of up to this many bytes needs no memory of its own.
const SHORT: usize = 7;

/// One grapheme of a text, or one word of a weight table. `Display` makes white space visible.
#[derive(Clone, PartialEq, Eq)]
pub struct Symbol(Spelling);

#[derive(Clone, PartialEq, Eq)]
enum Spelling {
    Short { length: u8, bytes: [u8; SHORT] },
    // A thin pointer keeps a symbol within two words.
    Long(Arc<String>),
}

impl Symbol {
    pub fn new(text: &str) -> Symbol {
        match VISIBLE.iter().find(|(_, shown)| *shown == text) {
            Some((blank, _)) => Symbol::spelt(blank),
            None if text.is_ascii() || is_nfc(text) => Symbol::spelt(text),
            None => Symbol::spelt(&text.nfc().collect::<String>()),
        }
    }

    fn spelt(text: &str) -> Symbol {
        if text.len() > SHORT {
            return Symbol(Spelling::Long(Arc::new(text.to_owned())));
        }
        let bytes = std::array::from_fn(|place| text.as_bytes().get(place).copied().unwrap_or(0));
        Symbol(Spelling::Short { length: text.len() as u8, bytes })
    }

    fn as_bytes(&self) -> &[u8] {
        match &self.0 {
            Spelling::Short { length, bytes } => &bytes[..usize::from(*length)],
            Spelling::Long(text) => text.as_bytes(),
        }
    }

    pub fn as_str(&self) -> &str {
        str::from_utf8(self.as_bytes()).unwrap_or_default()
    }

    pub fn shown(&self) -> &str {
        let text = self.as_str();
        VISIBLE.iter().find(|(blank, _)| *blank == text).map_or(text, |(_, shown)| shown)
    }

    pub fn is_space(&self) -> bool {
        self.as_str().chars().all(char::is_whitespace)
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
        let (own, others) = (self.as_bytes(), other.as_bytes());
        if own.is_ascii() && others.is_ascii() {
            own.cmp(others)
        } else {
            self.as_str().nfd().cmp(other.as_str().nfd())
        }
    }
}

impl PartialOrd for Symbol {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Symbol {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write(self.as_bytes());
    }
}

impl Serialize for Symbol {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.as_str())
    }
}

impl fmt::Debug for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}", self.as_str())
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.shown())
    }
}

impl From<&Symbol> for Text {
    fn from(symbol: &Symbol) -> Text {
        symbol.shown().to_owned().into()
    }
}

#[test]
fn a_symbol_of_any_length_keeps_its_composed_spelling() {
    for word in ["", "a", "\0", "ő", "seven77", "eight888", "őőőő", "👨‍👩‍👧"] {
        assert_eq!(Symbol::new(word).as_str(), word);
        assert_eq!(Symbol::new(&word.nfd().collect::<String>()), Symbol::new(word));
    }
    assert_ne!(Symbol::new("a"), Symbol::new("a\0"));
}
