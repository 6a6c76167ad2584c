//! Lists of whole numbers and of words.

use std::fmt::Display;

use super::names::fold_name;
use super::rows::{Line, lines};
use super::symbols::{Alphabet, Symbol};
use super::tokens::{Token, tidy, tokens, unexpected};
use crate::fault::Fault;
use crate::locale::msg;

/// Whether this is one of the ways to write "there is none".
pub fn is_nothing(typed: &str) -> bool {
    let tidied = tidy(typed);
    let value = tidied.rsplit('=').next().unwrap_or_default();
    let words = ["", "none", "no", "nothing", "empty", "nincs", "nincsen", "semmi", "ures", "ureshalmaz", "ø"];
    !value.contains(['+', '?', '*']) && !value.contains("--") && words.contains(&fold_name(value).as_str())
}

/// The items with a space between them.
pub fn spaced<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(" ")
}

/// Reads whole numbers with any separator. Of a table with the indices in its first row or
/// column, the last row or column is taken.
pub fn integers(typed: &str) -> Result<Vec<i64>, Fault> {
    if is_nothing(typed) {
        return Ok(Vec::new());
    }
    let text = tidy(typed);
    let values = if text.contains('\n') { last_of_table(&lines(&text)) } else { None };
    let values = values.unwrap_or_else(|| {
        let is_separator = |c: char| c.is_whitespace() || ",;|(){}[]<>→\"".contains(c);
        let mut listed = tokens(&without_labels(&text), is_separator);
        // A title may stand on a line of its own.
        let title = text.lines().next().filter(|first| !first.contains(|c: char| c.is_ascii_digit()));
        if let Some(title) = title.filter(|_| text.contains(|c: char| c.is_ascii_digit())) {
            listed.retain(|token| token.at >= title.chars().count());
        }
        listed
    });
    let mut numbers = Vec::new();
    for token in values.iter().filter(|token| !matches!(token.text.as_str(), "." | "-")) {
        let digits = token.text.trim_end_matches('.');
        let parts: Result<Vec<i64>, _> =
            digits.parse::<i64>().map(|number| vec![number]).or_else(|_| digits.split('-').map(str::parse).collect());
        numbers.extend(parts.map_err(|_| unexpected(token, msg!("read-wanted-integer")))?);
    }
    Ok(numbers)
}

/// Blanks out every label such as `S =` or `next[3]:`, keeping the rest in place.
fn without_labels(text: &str) -> String {
    let mut characters: Vec<char> = text.chars().collect();
    let mut label_start = None;
    for at in 0..characters.len() {
        match characters[at] {
            '=' | ':' => {
                if let Some(start) = label_start.take() {
                    characters[start..=at].fill(' ');
                }
            }
            ',' | ';' | '\n' => label_start = None,
            letter if letter.is_alphabetic() => label_start = label_start.or(Some(at)),
            _ => {}
        }
    }
    characters.into_iter().collect()
}

fn last_of_table(lines: &[Line]) -> Option<Vec<Token>> {
    let is_number = |cell: &Token| cell.text.parse::<i64>().is_ok();
    let counts_up = |cells: Vec<&Token>| {
        let numbers: Vec<_> = cells.iter().map(|cell| cell.text.parse::<usize>().ok()).collect();
        numbers.len() > 1 && (0..2).any(|first| numbers.iter().enumerate().all(|(i, &n)| n == Some(first + i)))
    };
    let (last, above) = lines.split_last()?;
    let has_words = lines.iter().flat_map(|line| &line.cells).any(|cell| !is_number(cell));
    if !has_words && !last.ruled {
        return None;
    }
    let values: Vec<Token> = last.cells.iter().skip_while(|cell| !is_number(cell)).cloned().collect();
    let heads_the_values = |line: &Line| {
        let Some(label) = line.cells.len().checked_sub(values.len()) else { return false };
        let cells = &line.cells[label..];
        let spells_a_pattern = cells.iter().all(|cell| cell.text.chars().count() == 1 && !is_number(cell));
        let is_labelled = !line.cells[..label].iter().any(is_number);
        is_labelled && (counts_up(cells.iter().collect()) || spells_a_pattern)
    };
    if values.len() > 1 && !above.is_empty() && above.iter().all(heads_the_values) {
        return Some(values);
    }
    let body: Vec<&Line> = lines.iter().skip_while(|line| !line.cells.iter().any(is_number)).collect();
    let indices: Option<Vec<&Token>> = body.iter().map(|line| line.cells.first()).collect();
    let is_table = body.iter().all(|line| line.cells.len() > 1) && counts_up(indices?);
    is_table.then(|| body.iter().filter_map(|line| line.cells.last().cloned()).collect())
}

pub type NumberedWord = (Vec<Symbol>, Option<i64>);

/// Reads words over an alphabet, each perhaps with a number: `ab; ba`, `AB=3, BA=4`, or a table.
pub fn words(typed: &str, alphabet: &Alphabet) -> Result<Vec<NumberedWord>, Fault> {
    let text = tidy(typed).replace("->", " =").replace("=>", " =");
    let is_separator = |c: char| c.is_whitespace() || ",;|=:→(){}[]<>".contains(c);
    let spells = |token: &Token| token.quoted || alphabet.word(&token.text).iter().all(|s| alphabet.place(s).is_some());
    let number = |token: &Token| token.text.trim_end_matches('.').parse::<i64>().ok().filter(|_| !token.quoted);
    let mut found = tokens(&text, is_separator);
    if is_nothing(typed) && !found.iter().any(spells) {
        return Ok(Vec::new());
    }
    found.retain(|token| spells(token) || !token.text.chars().all(|c| matches!(c, '-' | '.' | '/')));
    if text.contains('\n') {
        found.retain(|token| spells(token) || !is_heading(&token.text));
    }
    // Over an alphabet of digits, only a link such as `=` tells a number from a word.
    let is_linked = text.contains(['=', ':', '→']) && found.len().is_multiple_of(2);
    let (numbers, spelled): (Vec<_>, Vec<_>) = if is_linked && found.iter().all(|token| number(token).is_some()) {
        let word_place = usize::from(!found.iter().step_by(2).all(spells));
        found.iter().enumerate().partition(|(place, _)| place % 2 != word_place)
    } else {
        found.iter().enumerate().partition(|(_, token)| number(token).is_some() && !spells(token))
    };
    if let Some((_, stray)) = numbers.last().filter(|_| numbers.len() != spelled.len()) {
        return Err(
            Fault::new(msg!("read-numbers-and-words", numbers = numbers.len(), words = spelled.len())).at(stray.at)
        );
    }
    let word = |token: &Token| {
        let ends_sentence = !token.quoted && !alphabet.has('.');
        alphabet.word(if ends_sentence { token.text.trim_end_matches('.') } else { &token.text })
    };
    let numbered = |place: usize| numbers.get(place).and_then(|(_, token)| number(token));
    Ok(spelled.iter().enumerate().map(|(place, (_, token))| (word(token), numbered(place))).collect())
}

fn is_heading(word: &str) -> bool {
    let headings = "word words new code codes entry index address phrase phrases dictionary string \
                    szo szavak uj kod kodok karakter bejegyzes cim szakasz szakaszok szotar";
    let word = fold_name(word);
    headings.split_whitespace().any(|heading| heading == word)
}
