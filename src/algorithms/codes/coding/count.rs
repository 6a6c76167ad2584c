//! The lecture's tally: a row for each symbol, which joins the table when it is first met.

use super::{Coding, Method};
use crate::algorithms::codes::letters::Letter;
use crate::locale::{Text, msg};
use crate::scene::{Cell, Grid, Role};

impl<M: Method> Coding<M> {
    /// How often a letter occurs among the first `read` symbols.
    fn count(&self, letter: Letter, read: usize) -> usize {
        self.places[letter].partition_point(|&place| place < read)
    }

    /// The tally after `read` symbols, with the `current` one marked.
    pub(super) fn tally(&self, read: usize, current: Option<usize>) -> Grid<'_> {
        let source = self.source();
        let is_met = |&letter: &Letter| self.places[letter].first().is_some_and(|&first| first < read);
        let met: Vec<Letter> = (0..source.letters.len()).filter(is_met).collect();
        let current_row = current.and_then(|place| met.binary_search(&source.text[place]).ok());
        let (rows, labelled) = (met.len() + 1, met.clone());
        let cell = move |row: usize, place: usize| match (row.checked_sub(1), source.text[place]) {
            (None, letter) if current == Some(place) => Role::Focus.cell(source.symbol(letter)),
            (None, letter) => Role::Faint.when(place >= read).cell(source.symbol(letter)),
            (Some(row), letter) if place < read && met[row] == letter => {
                Role::New.when(current == Some(place)).cell(self.count(letter, place + 1))
            }
            (Some(_), _) if current == Some(place) => Role::Faint.cell("┊"),
            _ => Cell::default(),
        };
        let digits = source.weights.iter().max().map_or(1, |most| most.to_string().len());
        let widest = source.letters.iter().map(|symbol| symbol.width()).max().unwrap_or(0);
        let label = move |row: usize| {
            let Some(row) = row.checked_sub(1) else { return Cell::default() };
            let (letter, is_current) = (labelled[row], current_row == Some(row));
            let pointer = if is_current {
                "▸ "
            } else if current.is_some() {
                "  "
            } else {
                ""
            };
            let room = digits + widest - source.letters[letter].width();
            Role::New.when(is_current).cell(format!(
                "{pointer}{}: {:>room$} │",
                self.symbol(letter),
                self.count(letter, read)
            ))
        };
        Grid::tape(rows, source.text.len(), cell).pinned(1).labelled(label).at_row(current_row).at_column(current)
    }

    pub(super) fn explain_count(&self, place: usize) -> Text {
        let source = self.source();
        let letter = source.text[place];
        let sentence = match self.count(letter, place + 1) {
            1 => msg!("codes-count-new", symbol = source.symbol(letter)),
            count => msg!("codes-count-again", symbol = source.symbol(letter), count = count),
        };
        if place + 1 < source.text.len() {
            return sentence;
        }
        sentence.then(msg!("codes-count-done", n = source.text.len(), d = source.letters.len()))
    }
}
