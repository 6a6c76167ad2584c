//! Tables as they are typed or pasted: from a spreadsheet, from Markdown, or as tuples.

use std::borrow::Cow;

use super::tokens::{Token, tidy, tokens, unexpected};
use crate::fault::Fault;
use crate::limits;
use crate::locale::{Text, msg};

/// The cells of one line of a table.
pub(super) struct Line {
    pub cells: Vec<Token>,
    /// Whether tabs or bars stand between the cells, so that a cell may be empty.
    pub ruled: bool,
}

/// The lines of a tidied text, without blank ones and Markdown's rule under the header.
pub(super) fn lines(text: &str) -> Result<Vec<Line>, Fault> {
    limits::ROWS.check(text.lines().filter(|line| !line.trim().is_empty()).count())?;
    let mut found = Vec::new();
    let mut start = 0;
    for line in text.split('\n') {
        let is_rule = (line.contains("--") || line.contains("──") || line.contains("|-|-|"))
            && line.chars().all(|c| "-|:+= \t─┌┬┐├┼┤└┴┘".contains(c));
        let mut read = cells(line);
        if !is_rule && read.cells.iter().any(|cell| !cell.text.is_empty()) {
            read.cells.iter_mut().for_each(|cell| cell.at += start);
            read.cells.shrink_to_fit();
            found.push(read);
        }
        start += line.chars().count() + 1;
    }
    Ok(found)
}

fn cells(line: &str) -> Line {
    let is_unquoted = |rule: char| line.split('"').step_by(2).any(|piece| piece.contains(rule));
    let is_rule = |rule: &char| is_unquoted(*rule) && !line.contains(&format!("\"{rule}"));
    let Some(rule) = ['|', '\t'].into_iter().find(is_rule) else {
        return Line { cells: tokens(line, |c| c.is_whitespace() || ",;|".contains(c)), ruled: false };
    };
    let mut at = 0;
    let mut cells = Vec::new();
    for piece in line.split(rule) {
        let text = piece.trim();
        cells.push(match &tokens(text, |_| false)[..] {
            [whole] => Token { at, ..whole.clone() },
            _ => Token { text: text.to_owned(), at, quoted: false },
        });
        at += piece.chars().count() + 1;
    }
    if rule == '|' && line.trim().starts_with('|') {
        cells.remove(0);
        cells.pop_if(|last| last.text.is_empty());
    }
    Line { cells, ruled: true }
}

/// Reads a table of at least one row, given by rows, by columns or as tuples, with or without
/// headings and row numbers. `parse` says what a row means, or `None` if these cells are no row.
/// `wanted` describes a row, for the message.
pub fn rows<T>(typed: &str, wanted: Text, parse: impl Fn(&[&str]) -> Option<T>) -> Result<Vec<T>, Fault> {
    let text = tidy(typed);
    let by_lines: Vec<Vec<Token>> = lines(&text)?.into_iter().map(|line| line.cells).collect();
    let mut stuck: Option<(usize, Token)> = None;
    let by_tuples = tuples(&text).map(Cow::Owned);
    let by_columns = std::iter::once_with(|| transposed(&by_lines).map(Cow::Owned));
    for table in [by_tuples, Some(Cow::Borrowed(&by_lines[..]))].into_iter().chain(by_columns).flatten() {
        match parse_rows(&table, &parse) {
            Ok(parsed) if !parsed.is_empty() => return Ok(parsed),
            // The reading that got furthest is the one the writer most likely meant.
            Err((read, row)) if stuck.as_ref().is_none_or(|(best, _)| read > *best) => stuck = Some((read, row)),
            _ => {}
        }
    }
    Err(match stuck {
        Some((_, row)) => unexpected(&row, wanted),
        None => Fault::new(msg!("read-no-rows", wanted = wanted)),
    })
}

/// The rows, or how many were read before which one failed.
fn parse_rows<T>(table: &[Vec<Token>], parse: impl Fn(&[&str]) -> Option<T>) -> Result<Vec<T>, (usize, Token)> {
    let (mut parsed, mut last_number) = (Vec::new(), None);
    for (index, row) in table.iter().enumerate() {
        let cells: Vec<&str> = row.iter().map(|cell| cell.text.as_str()).collect();
        let number = |cell: &str| cell.trim_end_matches(['.', ':', ')']).parse::<usize>().ok();
        // Row numbers rise; a first column that does not is part of the answer.
        let row_number = cells.first().and_then(|first| number(first));
        let after_number = cells.get(1..).filter(|_| row_number > last_number);
        last_number = row_number.or(last_number);
        let is_heading = parsed.is_empty() && index < 2 && !cells.iter().any(|cell| number(cell).is_some());
        match parse(&cells).or_else(|| parse(after_number?)) {
            Some(read) => parsed.push(read),
            None if is_heading => {}
            None => {
                let at = row.first().map_or(0, |cell| cell.at);
                return Err((parsed.len(), Token { text: cells.join(" "), at, quoted: false }));
            }
        }
    }
    Ok(parsed)
}

/// Rows written as `(0,1,0) (0,2,0)`, or on one line as `0 1 0; 0 2 0`.
fn tuples(text: &str) -> Option<Vec<Vec<Token>>> {
    let start = text.trim_start();
    let ends: &str = if start.starts_with(['(', '[', '{', '<']) {
        ")]}>"
    } else if text.trim().contains('\n') {
        return None;
    } else {
        ";|"
    };
    let characters: Vec<char> = text.chars().collect();
    let mut table: Vec<Vec<Token>> = Vec::new();
    let mut previous = None;
    for cell in tokens(text, |c| c.is_whitespace() || ",;|()[]{}<>".contains(c)) {
        let gap = previous.and_then(|end| characters.get(end..cell.at));
        previous = Some(cell.at + cell.text.chars().count() + 2 * usize::from(cell.quoted));
        match table.last_mut() {
            Some(row) if !gap.is_some_and(|gap| gap.iter().any(|&c| ends.contains(c))) => row.push(cell),
            _ => table.push(vec![cell]),
        }
    }
    Some(table)
}

/// The columns of a table. Lines are lined up at their ends, since their labels differ in length.
pub(super) fn transposed(table: &[Vec<Token>]) -> Option<Vec<Vec<Token>>> {
    let width = table.iter().map(Vec::len).min().filter(|_| table.len() > 1)?;
    let is_label = |cells: &[Token]| !cells.iter().any(|cell| cell.text.parse::<i64>().is_ok());
    let column = |place: usize| table.iter().map(|row| row[row.len() - width + place].clone()).collect();
    table.iter().all(|row| is_label(&row[..row.len() - width])).then(|| (0..width).map(column).collect())
}
