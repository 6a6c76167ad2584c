//! A document as plain text.

use super::excerpt::{Excerpt, Row};
use super::{Block, Document};
use crate::locale::{Text, Voice};
use crate::render::{Line, View, width_of, wrap};
use crate::scene::{Figure, Grid, GridKind};

const WIDTH: usize = 80;
const INDENT: &str = "  ";
/// Tables and trees cannot be wrapped, so they may run past the margin, up to this.
const WIDEST: usize = 2_000;

pub(super) fn write(document: &Document, voice: Voice) -> String {
    let underlined = |title: &Text, rule: &str| {
        let lines = wrap(&voice.say(title), WIDTH);
        let width = lines.iter().map(|line| width_of(line)).max().unwrap_or(0);
        format!("{}\n{}", lines.join("\n"), rule.repeat(width))
    };
    let mut parts = vec![underlined(&document.title, "=")];
    for block in &document.blocks {
        parts.push(match block {
            Block::Heading(title) => underlined(title, "-"),
            Block::Paragraph(words) => wrap(&voice.say(words), WIDTH).join("\n"),
            Block::Values(values) => {
                values.iter().map(|value| named_value(value, voice)).collect::<Vec<_>>().join("\n")
            }
            Block::Panel(panel) => {
                let indented = |line: String| format!("\n{INDENT}{line}").trim_end_matches(' ').to_owned();
                voice.say(&panel.title) + &figure(&panel.figure, voice).into_iter().map(indented).collect::<String>()
            }
        });
    }
    parts.join("\n\n") + "\n"
}

/// In the form of an answer file, so that it can be pasted into one.
fn named_value((name, value): &(Text, Text), voice: Voice) -> String {
    let (name, value) = (voice.say(name), voice.say(value));
    if value.contains('\n') {
        format!("{name}:\n{INDENT}{}", value.replace('\n', &format!("\n{INDENT}")))
    } else {
        format!("{name}: {value}").trim_end().to_owned()
    }
}

/// The lines of a figure on paper.
pub(super) fn figure(figure: &Figure, voice: Voice) -> Vec<String> {
    let view = View { styled: false, ..View::new(WIDTH - INDENT.len(), usize::MAX, voice) };
    let draw = |figure: &Figure, width| view.sized(width, view.height).draw(figure).lines;
    let lines = match figure {
        Figure::Flow(_) | Figure::Lines(_) => draw(figure, view.width),
        Figure::Forest(_) => draw(figure, WIDEST),
        Figure::Grid(grid) => {
            let excerpt = Excerpt::of(grid);
            let mut lines = Vec::new();
            for band in excerpt.bands(across(grid.kind, &excerpt, &view)) {
                lines.extend((!lines.is_empty()).then(Line::default));
                lines.extend(draw(&as_grid(grid, &band).into(), WIDEST));
            }
            lines.extend(excerpt.remark.into_iter().flat_map(|remark| draw(&remark.into(), view.width)));
            lines
        }
    };
    lines.iter().map(Line::to_string).collect()
}

/// How many columns fit on a line.
fn across(kind: GridKind, excerpt: &Excerpt, view: &View) -> usize {
    if kind == GridKind::Table {
        return excerpt.columns;
    }
    let rows = || excerpt.rows.iter();
    let label = rows().flat_map(|row| &row.label).map(|label| view.span(label).width + 1).max().unwrap_or(0);
    let cell = rows().flat_map(|row| &row.cells).map(|cell| view.span(cell).width + 1).max().unwrap_or(1);
    view.width.saturating_sub(label) / cell
}

fn as_grid<'a>(whole: &Grid, band: &'a [Row]) -> Grid<'a> {
    let columns = band.first().map_or(0, |row| row.cells.len());
    let mut grid = Grid::tape(band.len(), columns, |row, column| band[row].cells[column].clone());
    (grid.kind, grid.pinned_rows) = (whole.kind, whole.pinned_rows);
    if whole.rows > 0 && whole.label(0).is_some() {
        grid.labelled(|row| band[row].label.clone().unwrap_or_default())
    } else {
        grid
    }
}
