//! One number, perhaps with the arithmetic that gave it and a unit.

use super::names::fold_name;
use super::tokens::{Token, tidy, unexpected};
use crate::fault::Fault;
use crate::limits;
use crate::locale::msg;

/// A plain number with a decimal point or comma.
pub fn decimal(token: &str) -> Option<f64> {
    let is_plain = token.bytes().all(|byte| byte.is_ascii_digit() || b"+-.,".contains(&byte));
    token.replace(',', ".").parse().ok().filter(|number: &f64| is_plain && number.is_finite())
}

/// Reads `23`, `2,75 bit`, `5·1 + 2·3` or `n * L = 11 * 3 = 33 bit`. The last stated value counts,
/// but not a reason given after it. Bytes are turned into bits.
pub fn quantity(typed: &str) -> Result<f64, Fault> {
    let text = tidy(typed).replace("->", " →");
    let characters: Vec<char> = without_reason(&text).chars().collect();
    let is_link = |at: usize| match characters[at] {
        ':' => characters[..at].last().is_some_and(|c| c.is_alphabetic()),
        sign => "=≈~→".contains(sign),
    };
    let mut links = (0..characters.len()).rev().filter(|&at| is_link(at));
    let link = links.next();
    let last = Stated::read(&characters, link.map_or(0, |link| link + 1))?;
    let before = link.and_then(|link| Stated::read(&characters[..link], links.next().map_or(0, |it| it + 1)).ok());
    // In `23 = 5·1 + 2·9` the result comes first, and in `23 bit ≈ 3 bytes` the bytes may be rounded.
    let is_explained = last.is_sum && link.is_some_and(|link| characters[link] != '→');
    let is_result = |before: &Stated| !before.is_sum && (is_explained || last.in_bytes && before.names_bits);
    Ok(before.filter(is_result).unwrap_or(last).value)
}

/// Cuts `23 (5·1 + 2·9)` and `3, because 2³ ≥ 5` short.
fn without_reason(text: &str) -> &str {
    let because = [" mert ", " mivel ", " hiszen ", " because ", " since "].iter().filter_map(|word| text.find(word));
    let is_aside = |&at: &usize| {
        let inside = text[at + 2..].trim_end_matches(['.', ' ']).strip_suffix(')');
        let follows_value = text[..at].trim_end().ends_with(char::is_alphanumeric) && !text[..at].ends_with(['x', 'X']);
        follows_value && inside.is_some_and(|inside| !inside.contains(')'))
    };
    let end = because.chain(text.rfind(" (").filter(is_aside)).min();
    end.map(|end| &text[..end]).filter(|kept| kept.contains(|c: char| c.is_ascii_digit())).unwrap_or(text)
}

/// What stands on one side of an equals sign.
#[derive(Clone, Copy, Default)]
struct Stated {
    value: f64,
    is_sum: bool,
    names_bits: bool,
    in_bytes: bool,
}

impl Stated {
    fn read(characters: &[char], start: usize) -> Result<Stated, Fault> {
        let mut reader = Reader { characters, at: start, stated: Stated::default() };
        reader.skip_lead_in();
        let value = reader.sum(0)?;
        let unit: String = characters[reader.at..].iter().collect();
        let is_multiple = ["kb", "mb", "kilo", "kib"].iter().any(|prefix| fold_name(&unit).starts_with(prefix));
        if unit.contains(|c: char| c.is_ascii_digit()) || is_multiple || !value.is_finite() {
            return Err(reader.stuck());
        }
        let in_bytes = is_bytes(&unit);
        Ok(Stated { value: if in_bytes { value * 8.0 } else { value }, in_bytes, ..reader.stated })
    }
}

fn is_bytes(unit: &str) -> bool {
    let unit = fold_name(unit);
    unit.starts_with("byte") || unit.starts_with("bajt")
}

const TIMES: &str = "*∗·⋅∙•×xX/÷";

struct Reader<'a> {
    characters: &'a [char],
    at: usize,
    stated: Stated,
}

impl Reader<'_> {
    fn peek(&mut self) -> Option<char> {
        while self.characters.get(self.at)?.is_whitespace() {
            self.at += 1;
        }
        Some(self.characters[self.at])
    }

    /// The word that stands next.
    fn word(&mut self) -> String {
        self.peek();
        self.characters[self.at..].iter().take_while(|c| c.is_alphabetic()).collect()
    }

    /// Passes words such as `összesen` or `the size is`.
    fn skip_lead_in(&mut self) {
        const WORDS: &str = "the a az it is in total about approx so answer length size code text table osszesen kb \
                             korulbelul tehat azaz valasz hossz hossza meret merete kod kodolt szoveg tabla kodtabla";
        loop {
            let word = self.word();
            let folded = fold_name(&word);
            if folded.is_empty() || !WORDS.split(' ').any(|known| known == folded) {
                return;
            }
            self.at += word.chars().count();
            self.at += usize::from(self.characters.get(self.at) == Some(&'.'));
        }
    }

    /// Takes one of `signs` if an operand follows it; otherwise it belongs to the unit.
    fn operator(&mut self, signs: &str) -> Option<char> {
        let sign = self.peek().filter(|&sign| signs.contains(sign))?;
        let next = self.characters[self.at + 1..].iter().find(|c| !c.is_whitespace())?;
        (next.is_ascii_digit() || matches!(next, '(' | '-')).then(|| self.at += 1)?;
        self.stated.is_sum = true;
        Some(sign)
    }

    fn sum(&mut self, depth: usize) -> Result<f64, Fault> {
        let mut value = self.product(depth)?;
        while let Some(sign) = self.operator("+-") {
            let term = self.product(depth)?;
            value += if sign == '+' { term } else { -term };
        }
        Ok(value)
    }

    fn product(&mut self, depth: usize) -> Result<f64, Fault> {
        let mut value = self.factor(depth)?;
        while let Some(sign) = self.operator(TIMES) {
            let factor = self.factor(depth)?;
            value = if matches!(sign, '/' | '÷') { value / factor } else { value * factor };
        }
        Ok(value)
    }

    fn factor(&mut self, depth: usize) -> Result<f64, Fault> {
        limits::DEPTH.check(depth)?;
        match self.peek() {
            Some('-') => {
                self.at += 1;
                Ok(-self.factor(depth + 1)?)
            }
            Some('(') => {
                self.at += 1;
                let value = self.sum(depth + 1)?;
                if self.peek() != Some(')') {
                    return Err(self.stuck());
                }
                self.at += 1;
                Ok(value)
            }
            _ => self.number(),
        }
    }

    fn number(&mut self) -> Result<f64, Fault> {
        let digits_at = |at: usize| self.characters.iter().skip(at).take_while(|c| c.is_ascii_digit()).count();
        let mut end = self.at + digits_at(self.at);
        while end > self.at && self.characters.get(end) == Some(&' ') && digits_at(end + 1) == 3 {
            end += 4;
        }
        if matches!(self.characters.get(end), Some('.' | ',')) && digits_at(end + 1) > 0 {
            end += 1 + digits_at(end + 1);
        }
        let digits: String = self.characters[self.at..end].iter().filter(|&&c| c != ' ').collect();
        let value = decimal(&digits).ok_or_else(|| self.stuck())?;
        self.at = end;
        Ok(value * self.inner_unit())
    }

    /// Passes a unit inside a sum, as in `5 bytes + 15 bit` or `11 symbols × 8`, and gives its factor.
    fn inner_unit(&mut self) -> f64 {
        let unit = self.word();
        let end = self.at + unit.chars().count();
        let mut after = self.characters[end..].iter().filter(|c| !c.is_whitespace());
        let sign = after.next().filter(|_| after.next().is_some_and(char::is_ascii_digit) && unit.len() > 1);
        let is_bits = unit.starts_with("bit");
        let is_added_bytes = is_bytes(&unit) && sign.map_or(self.stated.names_bits, |&sign| sign == '+');
        if is_bits || is_added_bytes || sign.is_some_and(|&sign| sign == '+' || TIMES.contains(sign)) {
            self.at = end;
        }
        self.stated.names_bits |= is_bits || is_added_bytes;
        if is_added_bytes { 8.0 } else { 1.0 }
    }

    fn stuck(&self) -> Fault {
        let rest: String = self.characters[self.at..].iter().collect();
        if rest.trim().is_empty() {
            return Fault::new(msg!("read-no-number")).at(self.at);
        }
        let token = Token { text: rest.trim().to_owned(), at: self.at, quoted: false };
        unexpected(&token, msg!("read-wanted-one-number"))
    }
}
