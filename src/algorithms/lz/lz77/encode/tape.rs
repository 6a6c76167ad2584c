//! The window on the text: a ruler, the text, and under it the two buffers with the match in them.

use super::setup::Setup;
use crate::algorithms::lz::lz77::{Match, ruler};
use crate::locale::msg;
use crate::scene::{Cell, Grid, Role};

#[derive(Clone, Copy)]
enum Row {
    Ruler,
    Text,
    Search,
    Ahead,
}

const ROWS: [Row; 4] = [Row::Ruler, Row::Text, Row::Search, Row::Ahead];

impl Row {
    fn label(self) -> Cell {
        Role::Faint.cell(match self {
            Row::Ruler => msg!("lz77-row-back"),
            Row::Text => msg!("lz77-row-text"),
            Row::Search => msg!("lz77-row-search"),
            Row::Ahead => msg!("lz77-row-ahead"),
        })
    }
}

pub fn window(setup: &Setup, cursor: usize, found: Option<Match>) -> Grid<'_> {
    let (search, ahead) = (setup.search_buffer(cursor), setup.lookahead_buffer(cursor));
    let Match { distance, length } = found.unwrap_or_default();
    let (source, copy) = (cursor - distance..cursor - distance + length, cursor..cursor + length);
    let cell = move |row: Row, place: usize| {
        let symbol = &setup.text[place];
        let (is_searched, is_ahead) = (search.contains(&place), ahead.contains(&place));
        match row {
            Row::Ruler if is_searched => {
                let role = if place + distance == cursor { Role::Focus } else { Role::Faint };
                role.cell(ruler(cursor - place, setup.text.len()))
            }
            Row::Text => Role::Faint.when(!is_searched && !is_ahead).cell(symbol),
            Row::Search if source.contains(&place) => if is_searched { Role::Match } else { Role::Alert }.cell(symbol),
            Row::Ahead if copy.contains(&place) => Role::Match.cell(symbol),
            Row::Ahead if found.is_some() && place == copy.end => Role::New.cell("▲"),
            Row::Search if is_searched => Role::Group(0).cell("─"),
            Row::Ahead if is_ahead => Role::Group(1).cell("─"),
            _ => Cell::default(),
        }
    };
    // The cursor has a column of its own.
    let with_cursor = move |row: usize, column: usize| match column {
        _ if column == cursor => Role::Focus.cell("│"),
        _ => cell(ROWS[row], column - usize::from(column > cursor)),
    };
    Grid::tape(ROWS.len(), setup.text.len() + 1, with_cursor).labelled(|row| ROWS[row].label()).at_column(cursor)
}
