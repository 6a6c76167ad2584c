//! Tables from symbols to values: `A=0 B=10`, `A → 0; B → 10`, or two rows or columns.

use super::names::fold_name;
use super::rows::{lines, transposed};
use super::tokens::{Token, tidy, tokens, unexpected, unquote};
use crate::fault::Fault;
use crate::limits;
use crate::locale::{Text, msg};

const LINKS: [&str; 7] = [":=", "->", "=>", "=", ":", "→", "⇒"];

#[derive(Clone, Debug)]
pub struct Pair {
    pub key: Token,
    pub value: Token,
}

/// Reads at least one pair. `is_key` and `is_value` tell the two apart where no link such as `=`
/// does, and find the headings. Linked keys are not held to `is_key`, so that the caller can say
/// what is wrong with them. `wanted` describes a value, for the message.
pub fn pairs(
    typed: &str,
    wanted: Text,
    is_key: impl Fn(&str) -> bool,
    is_value: impl Fn(&str) -> bool,
) -> Result<Vec<Pair>, Fault> {
    let text = tidy(typed);
    // No way of writing a table takes this many pieces for each symbol.
    let pieces =
        text.split(|c: char| c.is_whitespace() || ",;|()[]{}<>=:".contains(c)).filter(|piece| !piece.is_empty());
    limits::ALPHABET.check(pieces.count() / 16)?;
    let mut by_links = linked(&text);
    for Pair { key, .. } in by_links.iter_mut().flatten().filter(|pair| !is_key(&pair.key.text)) {
        if let Some(symbol) = argument(&key.text).filter(|symbol| is_key(symbol)) {
            key.text = symbol.to_owned();
        }
    }
    if let Some(found) = by_links.as_ref().filter(|found| found.iter().all(|pair| is_value(&pair.value.text))) {
        return Ok(found.clone());
    }
    let kinds = Kinds { is_key: &is_key, is_value: &is_value };
    let table: Vec<Vec<Token>> = lines(&text)?.into_iter().map(|line| line.cells).collect();
    let loose = |also: &str| {
        let mut cells = tokens(&text, |c| c.is_whitespace() || ",;|".contains(c) || also.contains(c));
        cells.retain(|cell| {
            cell.quoted || !(LINKS.contains(&cell.text.as_str()) || also.contains('/') && cell.text == "-")
        });
        cells
    };
    let mut all = loose("(){}[]<>=:→/-");
    // Over an alphabet of digits both may fit, and then one of them leaves cells unused.
    let by_columns = transposed(&table).and_then(|columns| kinds.by_rows(&columns));
    let found = by_columns
        .into_iter()
        .chain(kinds.by_rows(&table))
        .max_by_key(Vec::len)
        .or_else(|| kinds.alternating(&loose("")))
        .or_else(|| kinds.alternating(&loose("(){}[]<>=:→")))
        .or_else(|| kinds.alternating(&all))
        .or_else(|| kinds.alternating(&kinds.without_wording(&all)));
    if let Some(found) = found {
        return Ok(found);
    }
    let bad_value = by_links.into_iter().flatten().map(|pair| pair.value).find(|value| !is_value(&value.text));
    if let Some(value) = bad_value {
        return Err(unexpected(&value, wanted));
    }
    let wanted = msg!("read-wanted-pair", value = wanted);
    let unpaired = all.chunks(2).position(|pair| kinds.pair(pair, 0, 1).is_none());
    Err(match unpaired {
        Some(place) => unexpected(&all.swap_remove(2 * place), wanted),
        None => Fault::new(msg!("read-no-rows", wanted = wanted)),
    })
}

/// `A` of `code(A)` or `shift['A']`.
fn argument(key: &str) -> Option<&str> {
    let (name, rest) = key.split_once(['(', '['])?;
    let inside = rest.strip_suffix([')', ']']).filter(|_| !name.is_empty())?;
    let is_quote = |c| matches!(c, '"' | '\'');
    Some(inside.strip_prefix(is_quote).and_then(|rest| rest.strip_suffix(is_quote)).unwrap_or(inside))
}

struct Kinds<'a> {
    is_key: &'a dyn Fn(&str) -> bool,
    is_value: &'a dyn Fn(&str) -> bool,
}

impl Kinds<'_> {
    fn pair(&self, cells: &[Token], key: usize, value: usize) -> Option<Pair> {
        let (key, value) = (cells.get(key)?, cells.get(value)?);
        ((self.is_key)(&key.text) && (self.is_value)(&value.text))
            .then(|| Pair { key: key.clone(), value: value.clone() })
    }

    /// One pair a row, under any headings. A third column, such as a frequency, is passed over.
    fn by_rows(&self, table: &[Vec<Token>]) -> Option<Vec<Pair>> {
        let is_heading = |row: &&Vec<Token>| !row.iter().any(|cell| (self.is_value)(&cell.text));
        let body = &table[table.iter().take(2).take_while(is_heading).count()..];
        let has_one_key = |row: &Vec<Token>| {
            row.iter().filter(|cell| !(self.is_value)(&cell.text) && (self.is_key)(&cell.text)).count() <= 1
        };
        if body.is_empty() || !body.iter().all(|row| row.len() <= 3 && has_one_key(row)) {
            return None;
        }
        [(0, 1), (0, 2), (1, 0)]
            .into_iter()
            .find_map(|(key, value)| body.iter().map(|row| self.pair(row, key, value)).collect())
    }

    /// Parts `A5` and `5×A`, and drops units and a closing total.
    fn without_wording(&self, cells: &[Token]) -> Vec<Token> {
        let is_known = |cell: &Token| (self.is_key)(&cell.text) || (self.is_value)(&cell.text);
        let is_one_of =
            |cell: &Token, words: &[&str]| !is_known(cell) && words.contains(&fold_name(&cell.text).as_str());
        let cells = match cells {
            [counts @ .., total, _] if is_one_of(total, &["osszesen", "osszeg", "total", "sum"]) => counts,
            _ => cells,
        };
        let parted = |cell: &Token| {
            let pieces = tokens(&cell.text, |c| c == '×');
            if is_known(cell) { vec![cell.clone()] } else { pieces.iter().flat_map(Token::parted_at_digits).collect() }
        };
        let mut cells: Vec<Token> = cells.iter().flat_map(parted).collect();
        cells.retain(|cell| !is_one_of(cell, &["db", "darab", "x", "times", "minden", "all"]));
        cells
    }

    fn alternating(&self, cells: &[Token]) -> Option<Vec<Pair>> {
        let read = |(key, value)| cells.chunks(2).map(|pair| self.pair(pair, key, value)).collect();
        [(0, 1), (1, 0)].into_iter().filter(|_| !cells.is_empty()).find_map(read)
    }
}

/// The whole text as `key LINK value` pairs. A key may be any sign, even a separator.
fn linked(text: &str) -> Option<Vec<Pair>> {
    let characters: Vec<char> = text.chars().collect();
    let link_at = |at: usize| {
        let starts = |link: &&&str| link.chars().enumerate().all(|(i, c)| characters.get(at + i) == Some(&c));
        LINKS.iter().find(starts).map(|link| link.chars().count())
    };
    let skip = |at: usize, test: &dyn Fn(usize) -> bool| {
        (at..characters.len()).find(|&i| !test(i)).unwrap_or(characters.len())
    };
    let after_blanks = |at: usize| skip(at, &|i| characters[i].is_whitespace());
    let is_separator = |at: usize| characters[at].is_whitespace() || ",;|(){}[]<>".contains(characters[at]);
    let token = |at: usize, end: usize| Token { text: characters[at..end].iter().collect(), at, quoted: false };

    let mut found = Vec::new();
    let mut at = 0;
    loop {
        let is_key = |i: usize| !characters[i].is_whitespace() && link_at(i + 1).is_some();
        at = skip(at, &|i| (is_separator(i) || characters[i] == '.') && !is_key(i));
        if at == characters.len() {
            return (!found.is_empty()).then_some(found);
        }
        let (key, end) =
            match unquote(&characters[at..]).filter(|(_, length)| link_at(after_blanks(at + length)).is_some()) {
                Some((text, length)) => (Token { text, at, quoted: true }, at + length),
                None => {
                    let end = skip(at + 1, &|i| !characters[i].is_whitespace() && link_at(i).is_none());
                    (token(at, end), end)
                }
            };
        let link = after_blanks(end);
        let start = after_blanks(link + link_at(link)?);
        // A comma is a decimal one, unless what follows it is the next key.
        let is_decimal_comma = |i: usize| {
            let end = skip(i + 1, &|digit| characters[digit].is_ascii_digit());
            characters[i] == ','
                && end > i + 1
                && (end == characters.len() || is_separator(end) && link_at(after_blanks(end)).is_none())
        };
        at = skip(start, &|i| !is_separator(i) || is_decimal_comma(i));
        let end = if at > start && characters[at - 1] == '.' { at - 1 } else { at };
        (end > start).then(|| found.push(Pair { key, value: token(start, end) }))?;
    }
}
