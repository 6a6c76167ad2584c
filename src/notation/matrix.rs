//! Matrices of numbers: typed with `;` or a line break after each row, in nested brackets, or
//! pasted from a spreadsheet or Markdown.

use std::ops::RangeInclusive;

use super::numbers::decimal;
use super::tokens::{Token, tidy, unexpected, without_label};
use crate::fault::Fault;
use crate::limits;
use crate::locale::{Text, msg};

/// At least one row, and all rows of one length.
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix<T> {
    pub columns: usize,
    /// Row after row.
    pub cells: Vec<T>,
}

impl Matrix<f64> {
    pub fn reals(typed: &str) -> Result<Self, Fault> {
        read(typed, msg!("matrix-wanted-number"), Some)
    }
}

impl Matrix<i32> {
    pub fn integers(typed: &str, range: RangeInclusive<i32>) -> Result<Self, Fault> {
        let wanted = msg!("matrix-wanted-integer", least = *range.start(), most = *range.end());
        read(typed, wanted, |number| Some(number as i32).filter(|&n| f64::from(n) == number && range.contains(&n)))
    }
}

impl<T> Matrix<T> {
    pub fn rows(&self) -> usize {
        self.cells.len() / self.columns
    }

    /// The cells of a square with this side. They may also have been given as one long row.
    pub fn square(self, side: usize) -> Result<Vec<T>, Fault> {
        if self.cells.len() == side * side && (self.columns == side || self.rows() == 1) {
            return Ok(self.cells);
        }
        Err(msg!("matrix-not-square", rows = self.rows(), columns = self.columns, side = side).into())
    }
}

fn read<T>(typed: &str, wanted: Text, convert: impl Fn(f64) -> Option<T>) -> Result<Matrix<T>, Fault> {
    let text = without_label(&tidy(typed));
    let place = |cell: &str| text[..cell.as_ptr().addr() - text.as_ptr().addr()].chars().count();
    let rows = without_headings(split(&text)?, text.lines().any(is_rule));
    let columns = rows.first().ok_or_else(|| Fault::new(msg!("read-no-number")))?.len();
    let mut cells = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        for &cell in row {
            let stray = || unexpected(&Token { text: cell.into(), at: place(cell), quoted: false }, wanted.clone());
            cells.push(decimal(cell).and_then(&convert).ok_or_else(stray)?);
        }
        if row.len() != columns {
            let message = msg!("matrix-ragged", row = index + 1, count = row.len(), columns = columns);
            return Err(Fault::new(message).at(place(row[0])));
        }
    }
    limits::MATRIX.check(cells.len())?;
    Ok(Matrix { columns, cells })
}

/// Markdown's line under the header.
fn is_rule(line: &str) -> bool {
    line.contains('-') && line.contains('|') && line.chars().all(|c| "-|:+ \t".contains(c))
}

/// The cells of each row. No row is empty.
fn split(text: &str) -> Result<Vec<Vec<&str>>, Fault> {
    let row_ends = if is_semicolon_csv(text) { "])}\\" } else { "])}\\;" };
    let lines = text.lines().filter(|line| !is_rule(line));
    let rows = || lines.clone().flat_map(|line| line.split(|c| row_ends.contains(c)));
    // A comma is a decimal one only where something else parts the numbers.
    let could_be_decimal = |piece: &str| !piece.contains(',') || decimal(piece).is_some();
    let has_decimal_commas = rows().any(|row| pieces(row).filter_map(decimal).nth(1).is_some())
        && rows().flat_map(pieces).filter(|piece| !piece.contains(char::is_alphabetic)).all(could_be_decimal);
    let (mut table, mut count) = (Vec::new(), 0);
    for row in rows() {
        let cells = pieces(row).flat_map(|piece| piece.split(|c| c == ',' && !has_decimal_commas));
        let cells: Vec<&str> = cells.filter(|cell| !cell.is_empty()).collect();
        count += cells.len();
        // Halved, to leave room for headings; the exact count is checked without them.
        limits::MATRIX.check(count / 2)?;
        table.extend((!cells.is_empty()).then_some(cells));
    }
    Ok(table)
}

fn pieces(row: &str) -> impl Iterator<Item = &str> {
    let pieces = row.split(|c: char| c.is_whitespace() || "|&;[({\"".contains(c));
    pieces.map(|piece| piece.trim_matches(',').trim_end_matches('.')).filter(|piece| !piece.is_empty())
}

/// Whether semicolons part the cells of each line, as in a Hungarian spreadsheet's CSV.
fn is_semicolon_csv(text: &str) -> bool {
    let is_row = |line: &&str| {
        let line = line.trim().trim_end_matches(';');
        line.contains(';') && line.split(';').all(|cell| decimal(cell.trim()).is_some())
    };
    text.lines().filter(is_row).nth(1).is_some()
}

/// Drops a title, and the names or indices that head the columns and the rows.
fn without_headings(mut rows: Vec<Vec<&str>>, is_ruled: bool) -> Vec<Vec<&str>> {
    let is_word = |cell: &&str| decimal(cell).is_none();
    let titles = rows.iter().take(rows.len().saturating_sub(1)).take_while(|row| row.iter().all(is_word)).count();
    rows.drain(..titles);
    let [header, body @ ..] = &rows[..] else { return rows };
    let Some(width) = body.first().map(Vec::len).filter(|&width| width > 2) else { return rows };
    let has_corner = header.len() + 1 == width || header.len() == width && is_word(&header[0]);
    let has_indices =
        has_corner && counts_up(&header[header.len() + 1 - width..]) && counts_up(body.iter().map(|row| &row[0]));
    if has_indices || is_ruled && titles == 0 && counts_up(header) {
        rows.remove(0);
    }
    let is_labelled = |row: &Vec<&str>| has_indices || row[0].starts_with(char::is_alphabetic);
    if rows.iter().all(|row| row.len() > 1 && is_labelled(row)) {
        rows.iter_mut().for_each(|row| drop(row.drain(..1)));
    }
    rows
}

fn counts_up<'a>(cells: impl IntoIterator<Item = &'a &'a str> + Clone) -> bool {
    (0..2)
        .any(|first| cells.clone().into_iter().zip(first..).all(|(cell, index)| cell.parse() == Ok::<usize, _>(index)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lesson::Dice;
    use crate::testing::said;

    #[test]
    fn every_spelling_gives_the_same_matrix() {
        for typed in [
            "5 -2 7; 0 9 4",
            "5,-2,7;0,9,4;",
            "5, −2, 7\r\n\r\n0, 9, 4.",
            "[[5,-2,7],[0,9,4]]",
            "F = (5 -2 7) (0 9 4)",
            "5 & -2 & 7 \\\\ 0 & 9 & 4",
            "The block\n5\t-2\t7\n0\t9\t4\n",
            "5;-2;7\n0;9;4",
            "5,0 -2,00 7; 0 9 4",
            "| 5 | -2 | 7 |\n|---|---|---|\n| 0 | 9 | 4 |",
            "| a | b | c |\n|:-:|:-:|:-:|\n| 5 | -2 | 7 |\n| 0 | 9 | 4 |",
            "| 0 | 1 | 2 |\n|---|---|---|\n| 5 | -2 | 7 |\n| 0 | 9 | 4 |",
            "| u/v | 0 | 1 | 2 |\n|---|---|---|---|\n| 0 | 5 | -2 | 7 |\n| 1 | 0 | 9 | 4 |",
            "\t1\t2\t3\n1\t5\t-2\t7\n2\t0\t9\t4",
            "r1 5 -2 7\nr2 0 9 4",
        ] {
            let read = Matrix::integers(typed, -9..=9).map_err(|fault| said(&fault.message));
            assert_eq!(read, Ok(Matrix { columns: 3, cells: vec![5, -2, 7, 0, 9, 4] }), "{typed}");
        }
    }

    #[test]
    fn a_comma_is_decimal_where_something_else_parts_the_numbers() {
        for typed in ["1,5 -2; 3 4,25", "1,5, -2; 3, 4,25", "1,5;-2\n3;4,25", "1.5,-2;3,4.25", "1,5\t-2\n3\t4,25"] {
            assert_eq!(Matrix::reals(typed).unwrap().cells, [1.5, -2.0, 3.0, 4.25], "{typed}");
        }
        assert_eq!(Matrix::reals("1,5; 3,4").unwrap(), Matrix { columns: 2, cells: vec![1.0, 5.0, 3.0, 4.0] });
    }

    #[test]
    fn faults_have_their_place() {
        let place = |typed| Matrix::integers(typed, 0..=255).unwrap_err().at;
        assert_eq!(
            ["1 2; 3", "1 2; 3 x", "1 256", "1 2.5", " "].map(place),
            [Some(5), Some(7), Some(2), Some(2), None]
        );
        assert!(Matrix::reals("1 2 3 4").unwrap().square(2).is_ok());
        assert!(Matrix::reals("1 2; 3 4").unwrap().square(8).is_err());
        assert!(said(&Matrix::reals(&"1 ".repeat(limits::MATRIX.most + 1)).unwrap_err().message).contains("limit"));
    }

    #[test]
    fn garbage_is_read_as_a_rectangle_or_refused() {
        let (signs, mut dice) = ("0121 ,;\n|-.é[]:\t".chars().collect::<Vec<_>>(), Dice::new(1));
        for length in (0..5000).map(|round| round % 30) {
            let typed: String = dice.repetitive_text(&signs, length).into_iter().collect();
            if let Ok(matrix) = Matrix::reals(&typed) {
                assert_eq!(matrix.rows() * matrix.columns, matrix.cells.len(), "{typed}");
            }
        }
    }
}
