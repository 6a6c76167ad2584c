//! Tables, tapes and matrices. Only the cells in view are made.

use super::{Drawn, Line, Span, View, Window};
use crate::locale::Text;
use crate::scene::{Grid, GridKind, Role};

/// A table's column is not squeezed below this; past it the table scrolls sideways.
const NARROWEST: usize = 12;

pub(super) fn draw(grid: &Grid, view: &View) -> Drawn {
    let pinned = grid.pinned_rows.min(grid.rows).min(view.height.saturating_sub(1).max(1));
    let focus = grid.focus_row.map(|row| row.saturating_sub(pinned));
    let window = Window::new(grid.rows - pinned, view.height.saturating_sub(pinned), focus, view.scroll.down);
    let rows: Vec<usize> = (0..pinned).chain(window.shown.clone().map(|row| row + pinned)).collect();
    let margins = margins(grid, &rows, view);
    let margin = margins.first().map_or(0, Line::width);
    let inner = view.sized(view.width.saturating_sub(margin), view.height);
    let body = if grid.kind == GridKind::Table { table(grid, &rows, &inner) } else { tape(grid, &rows, &inner) };
    let join = |(mut line, rest): (Line, Line)| {
        line.spans.extend(rest.spans);
        line
    };
    Drawn {
        lines: margins.into_iter().zip(body.lines).map(join).collect(),
        wanted_width: margin + body.wanted_width,
        wanted_height: grid.rows,
        rows: window,
        columns: body.columns,
    }
}

/// What stands left of each row, all of one width: the pointer at the current row, and the label.
fn margins(grid: &Grid, rows: &[usize], view: &View) -> Vec<Line> {
    let labels: Vec<Option<Span>> = rows.iter().map(|&row| grid.label(row).map(|label| view.span(&label))).collect();
    let widest = labels.iter().flatten().map(|label| label.width).max().unwrap_or(0);
    let margin = |(&row, label): (&usize, Option<Span>)| {
        let mut line = Line::default();
        if grid.kind == GridKind::Table && view.styled {
            line.push(view.sign(if grid.focus_row == Some(row) { "▸ " } else { "  " }, Role::Focus));
        }
        if let Some(label) = label {
            let padding = widest - label.width + 1;
            line.push(label);
            line.space(padding);
        }
        line
    };
    rows.iter().zip(labels).map(margin).collect()
}

fn table(grid: &Grid, rows: &[usize], view: &View) -> Drawn {
    let mut widths = vec![0; grid.columns];
    let mut holds_numbers = vec![true; grid.columns];
    let mut spans: Vec<Vec<Span>> = Vec::with_capacity(rows.len());
    for &row in rows {
        let cells = grid.cells(row, 0..grid.columns);
        spans.push(cells.iter().map(|cell| view.span(cell)).collect());
        for (column, (cell, span)) in cells.iter().zip(spans.last().into_iter().flatten()).enumerate() {
            widths[column] = widths[column].max(span.width);
            let is_number = matches!(cell.text, Text::Number(_) | Text::Real { .. });
            let is_neutral = row < grid.pinned_rows || matches!(span.text.as_str(), "" | "–" | "-");
            holds_numbers[column] &= is_number || is_neutral;
        }
    }
    let gaps = grid.columns.saturating_sub(1);
    let wanted_width = widths.iter().sum::<usize>() + gaps;
    let gap = if wanted_width + gaps <= view.width { 2 } else { 1 };
    squeeze(&mut widths, view.width.saturating_sub(gaps));
    let starts = |column: usize| widths.iter().take(column + 1).map(|width| width + gap).sum::<usize>() - gap;
    let focus = grid.focus_column.filter(|_| grid.columns > 0).map(|column| starts(column).saturating_sub(1));
    let columns = Window::new(widths.iter().sum::<usize>() + gap * gaps, view.width, focus, view.scroll.right);
    let ellipsis = view.voice.show("…");
    let has_body = rows.len() > grid.pinned_rows;
    let line = |cells: Vec<Span>| {
        let mut line = Line::default();
        for (column, span) in cells.into_iter().enumerate() {
            let span = span.shortened(widths[column], &ellipsis);
            let padding = widths[column] - span.width;
            let before = if holds_numbers[column] && has_body { padding } else { 0 };
            line.space(before);
            line.push(span);
            line.space(padding - before + gap);
        }
        line.cut(columns.shown.start, view.width)
    };
    Drawn { lines: spans.into_iter().map(line).collect(), wanted_width, columns, ..Drawn::default() }
}

/// Narrows the widest columns until all fit the room, if that can be done.
fn squeeze(widths: &mut [usize], room: usize) {
    let total = |cap: usize| widths.iter().map(|&width| width.min(cap)).sum::<usize>();
    let widest = widths.iter().copied().max().unwrap_or(0).min(room);
    if let Some(cap) = (NARROWEST..=widest).rev().find(|&cap| total(cap) <= room) {
        widths.iter_mut().for_each(|width| *width = cap.min(*width));
    }
}

fn tape(grid: &Grid, rows: &[usize], view: &View) -> Drawn {
    // The cells in view decide the width of a column, which decides how many are in view.
    let mut pitch = 2;
    loop {
        let room = (view.width / pitch).max(1);
        let columns = Window::new(grid.columns, room, grid.focus_column, view.scroll.right);
        let of_row = |&row| grid.cells(row, columns.shown.clone()).iter().map(|cell| view.span(cell)).collect();
        let spans: Vec<Vec<Span>> = rows.iter().map(of_row).collect();
        let needed = spans.iter().flatten().map(|span| span.width + usize::from(!is_shade(span))).max().unwrap_or(0);
        let all_in_view = columns.shown.len() == grid.columns && grid.columns * needed <= view.width;
        if needed <= pitch || all_in_view {
            let pitch = pitch.max(needed);
            let lines = spans.into_iter().map(|cells| tape_line(cells, pitch, view).cut(0, view.width)).collect();
            return Drawn { lines, wanted_width: grid.columns * pitch, columns, ..Drawn::default() };
        }
        pitch = needed;
    }
}

fn tape_line(cells: Vec<Span>, pitch: usize, view: &View) -> Line {
    let mut line = Line::default();
    let mut owed = 0;
    for span in cells {
        if span.width == 0 {
            owed += pitch;
            continue;
        }
        let sign = match span.role {
            Role::Mismatch => Some(view.sign("×", Role::Alert)),
            Role::Match if !view.styled => Some(view.sign("=", Role::Plain)),
            _ => None,
        };
        let gap = usize::from(!is_shade(&span));
        line.space(owed + pitch - span.width - gap);
        line.push(span);
        owed = if sign.is_some() { 0 } else { gap };
        line.spans.extend(sign);
    }
    line
}

fn is_shade(span: &Span) -> bool {
    matches!(span.role, Role::Shade(_))
}
