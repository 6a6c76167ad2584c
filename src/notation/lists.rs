//! Lists of whole numbers and of words.

use std::fmt::Display;

use super::names::fold_name;
use super::rows::{Line, lines};
use super::symbol::Symbol;
use super::symbols::Alphabet;
use super::tokens::{Token, tidy, tokens, unexpected};
use crate::fault::Fault;
use crate::locale::msg;

/// Whether this is one of the ways to write "there is none".
pub fn is_nothing(typed: &str) -> bool {
    let tidied = tidy(typed);
    let value = tidied.rsplit('=').next().unwrap_or_default();
    let words = ["", "none", "no", "nothing", "empty", "nincs", "nincsen", "semmi", "ures", "ureshalmaz", "ø"];
    let is_blank_to_fill = value.contains(['+', '?', '*', '…']) || value.contains("--") || value.contains("..");
    !is_blank_to_fill && (words.contains(&fold_name(value).as_str()) || says_none(value))
}

/// Whether this is a sentence such as "no valid shift" or "nem volt forgatás".
fn says_none(sentence: &str) -> bool {
    const DENIALS: &str = "no none not empty nincs nincsen nincsenek nem sem ures";
    const OTHERS: &str = "there is are was were it does occur found needed valid set match matches hit hits shift \
                          shifts occurrence occurrences rotation rotations a egy ilyen volt van kell kellett tortent \
                          szukseg szukseges fordul elo ervenyes talalat illeszkedes eltolas forgatas forgatasra forgatni";
    let is_among = |list: &str, word: &str| list.split(' ').any(|known| known == word);
    let words = || sentence.split_whitespace().map(fold_name);
    words().nth(1).is_some()
        && words().all(|word| is_among(DENIALS, &word) || is_among(OTHERS, &word))
        && words().any(|word| is_among(DENIALS, &word))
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
    let text = with_signs_attached(&tidy(typed));
    let values = if text.contains('\n') { lines(&text).ok().and_then(|lines| last_of_table(&lines)) } else { None };
    let values = values.unwrap_or_else(|| {
        let is_separator = |c: char| c.is_whitespace() || ",;|(){}[]<>→\"/·_&!".contains(c);
        let mut listed = tokens(&without_labels(&text), is_separator);
        // A title may stand on a line of its own.
        let title = text.lines().next().filter(|first| !first.contains(|c: char| c.is_ascii_digit()));
        if let Some(title) = title.filter(|_| text.contains(|c: char| c.is_ascii_digit())) {
            listed.retain(|token| token.at >= title.chars().count());
        }
        listed.retain(|token| !token.text.chars().all(|c| "-.:=".contains(c)));
        each_with_a_word(&listed).unwrap_or(listed)
    });
    let mut numbers = Vec::new();
    for token in values.iter().filter(|token| !matches!(token.text.as_str(), "." | "-")) {
        let digits = token.text.trim_end_matches('.');
        // A single point is a decimal one.
        let separator = if digits.matches('.').count() > 1 { '.' } else { '-' };
        let parts: Result<Vec<i64>, _> = digits
            .parse::<i64>()
            .map(|number| vec![number])
            .or_else(|_| digits.split(separator).map(str::parse).collect());
        numbers.extend(parts.map_err(|_| unexpected(token, msg!("read-wanted-integer")))?);
    }
    Ok(numbers)
}

/// Like [`integers`], but `count` numbers of one digit each may be run together, as in `00120123`.
pub fn counted_integers(typed: &str, count: usize) -> Result<Vec<i64>, Fault> {
    let digits: Option<Vec<i64>> = typed.chars().map(|digit| digit.to_digit(10).map(i64::from)).collect();
    digits.filter(|digits| digits.len() == count).map_or_else(|| integers(typed), Ok)
}

/// Closes the gap in `(- 1, 2)`, where the dash cannot be a separator.
fn with_signs_attached(text: &str) -> String {
    let gaps = ["(", "[", ", ", "; ", "= ", "="].into_iter().filter(|_| text.contains("- "));
    gaps.fold(text.to_owned(), |text, before| text.replace(&format!("{before}- "), &format!("{before} -")))
}

/// The numbers, if there is one word to each: `A 1 B 2`, `1(A) 2(B)` or `A1 B2`.
fn each_with_a_word(listed: &[Token]) -> Option<Vec<Token>> {
    let (mut numbers, mut words) = (Vec::new(), 0);
    for token in listed {
        let number = token.text.trim_matches(char::is_alphabetic).trim_end_matches('-');
        if number.len() < token.text.len() {
            words += 1;
            (!["or", "vagy", "not", "nem"].contains(&token.text.as_str())).then_some(())?;
        }
        if !number.is_empty() {
            number.parse::<i64>().ok()?;
            numbers.push(Token { text: number.to_owned(), ..*token });
        }
    }
    (words > 1 && words == numbers.len()).then_some(numbers)
}

/// Blanks out every label such as `S =` or `next[3]:`, keeping the rest in place.
fn without_labels(text: &str) -> String {
    let mut characters: Vec<char> = text.chars().collect();
    let mut label_start = None;
    for at in 0..characters.len() {
        match characters[at] {
            '=' | ':' | '≈' => {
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
    let text = without_arrows(&tidy(typed));
    let is_separator = |c: char| c.is_whitespace() || ",;|=:→(){}[]<>".contains(c);
    let spells = |token: &Token| token.quoted || alphabet.word(&token.text).iter().all(|s| alphabet.place(s).is_some());
    let number = |token: &Token| token.text.trim_end_matches('.').parse::<i64>().ok().filter(|_| !token.quoted);
    let mut found = tokens(&text, is_separator);
    if is_nothing(typed) && !found.iter().any(spells) {
        return Ok(Vec::new());
    }
    let is_whole = |token: &Token| spells(token) || number(token).is_some();
    let cut = |token: Token| if is_whole(&token) { vec![token] } else { parts(&token, alphabet) };
    found = found.into_iter().flat_map(cut).collect();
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

/// The words and numbers that are run together in `AB-3`, `#3`, `AB3` or `a/b/ab`.
fn parts(token: &Token, alphabet: &Alphabet) -> Vec<Token> {
    let has_digits = ('0'..='9').any(|digit| alphabet.has(digit));
    let pieces = tokens(&token.text, |c| "-./·#".contains(c) && !alphabet.has(c));
    let pieces = pieces.into_iter().map(|piece| Token { at: token.at + piece.at, ..piece });
    pieces.flat_map(|piece| if has_digits { vec![piece] } else { piece.parted_at_digits() }).collect()
}

/// Turns each `->` and `=>` into a plain link, unless it is part of a word in quotes.
fn without_arrows(text: &str) -> String {
    let pieces: Vec<&str> = text.split('"').collect();
    let is_quoted = |place: usize| place % 2 == 1 && pieces.len() % 2 == 1;
    let plain = |(place, &piece): (usize, &&str)| {
        if is_quoted(place) { piece.to_owned() } else { piece.replace("->", " =").replace("=>", " =") }
    };
    pieces.iter().enumerate().map(plain).collect::<Vec<_>>().join("\"")
}

fn is_heading(word: &str) -> bool {
    let headings = "word words new code codes entry index address phrase phrases dictionary string \
                    szo szavak uj kod kodok karakter bejegyzes cim szakasz szakaszok szotar sorszam value ertek";
    let word = fold_name(word);
    headings.split_whitespace().any(|heading| heading == word)
}
