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
/// and bytes are turned into bits.
pub fn quantity(typed: &str) -> Result<f64, Fault> {
    let characters: Vec<char> = tidy(typed).chars().collect();
    let start = characters.iter().rposition(|c| matches!(c, '=' | '≈' | '~')).map_or(0, |sign| sign + 1);
    let mut reader = Reader { characters: &characters, at: start };
    let value = reader.sum(0)?;
    let unit: String = characters[reader.at..].iter().collect();
    if unit.contains(|c: char| c.is_ascii_digit()) || !value.is_finite() {
        return Err(reader.stuck());
    }
    let unit = fold_name(&unit);
    Ok(if unit.starts_with("byte") || unit.starts_with("bajt") { value * 8.0 } else { value })
}

struct Reader<'a> {
    characters: &'a [char],
    at: usize,
}

impl Reader<'_> {
    fn peek(&mut self) -> Option<char> {
        while self.characters.get(self.at)?.is_whitespace() {
            self.at += 1;
        }
        Some(self.characters[self.at])
    }

    /// Takes one of `signs` if an operand follows it; otherwise it belongs to the unit.
    fn operator(&mut self, signs: &str) -> Option<char> {
        let sign = self.peek().filter(|&sign| signs.contains(sign))?;
        let next = self.characters[self.at + 1..].iter().find(|c| !c.is_whitespace())?;
        (next.is_ascii_digit() || matches!(next, '(' | '-')).then(|| self.at += 1)?;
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
        while let Some(sign) = self.operator("*·⋅∙•×x/") {
            let factor = self.factor(depth)?;
            value = if sign == '/' { value / factor } else { value * factor };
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
        // A unit may stand inside a sum: `40 bit + 15 bit`.
        let rest = &self.characters[end..];
        let blank = rest.iter().take_while(|c| c.is_whitespace()).count();
        if rest[blank..].starts_with(&['b', 'i', 't']) {
            self.at += blank + rest[blank..].iter().take_while(|c| c.is_alphabetic()).count();
        }
        Ok(value)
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
