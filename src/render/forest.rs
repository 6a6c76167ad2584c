//! Trees, one line for each level: `┌0─11─1┐`.

use super::{Drawn, Line, Span, View, Window};
use crate::scene::{Forest, NodeId, Role, TreeLayout};

/// With this many rows to spare, the levels of a tree are drawn a row apart.
const AIRY_FROM: usize = 24;

pub(super) fn draw(forest: &Forest, view: &View) -> Drawn {
    let labels: Vec<Span> = forest.nodes.iter().map(|node| view.span(&node.label)).collect();
    let layout = TreeLayout::of(forest, &labels.iter().map(|label| label.width).collect::<Vec<_>>());
    let focus =
        forest.focus.or(forest.nodes.len().checked_sub(1).map(NodeId::at)).map(|node| layout.places[node.index()]);
    let rows = Window::new(layout.height, view.height, focus.map(|(_, depth)| depth), view.scroll.down);
    // A window keeps a third of its room after the focus; a node is better in the middle.
    let middle = focus.map(|(column, _)| column + view.width / 6);
    let columns = Window::new(layout.width, view.width, middle, view.scroll.right);

    let mut levels: Vec<Vec<(usize, Span)>> = vec![Vec::new(); rows.shown.len()];
    for ((node, label), &(middle, depth)) in forest.nodes.iter().zip(labels).zip(&layout.places) {
        if !rows.shown.contains(&depth) {
            continue;
        }
        let level = &mut levels[depth - rows.shown.start];
        let start = middle - (label.width.max(1) - 1) / 2;
        let end = start + label.width.max(1);
        let bit = |bit: &'static str| if forest.edge_bits { bit } else { "" };
        let run = |length: usize| "─".repeat(length.saturating_sub(1 + usize::from(forest.edge_bits)));
        if let Some((column, _)) = node.left.map(|child| layout.places[child.index()]) {
            level.push((column, view.sign(&format!("┌{}{}", bit("0"), run(start - column)), Role::Faint)));
        }
        let is_bare_fork = label.width == 0 && (node.left.is_some() || node.right.is_some());
        level.push((start, if is_bare_fork { view.sign("○", label.role) } else { label }));
        if let Some((column, _)) = node.right.map(|child| layout.places[child.index()]) {
            level.push((end, view.sign(&format!("{}{}┐", run(column + 1 - end), bit("1")), Role::Faint)));
        }
    }
    let is_airy = view.styled && view.height >= AIRY_FROM.max(2 * layout.height);
    let mut lines = Vec::new();
    for (depth, level) in rows.shown.clone().zip(levels) {
        if is_airy && depth > 0 {
            let stems = layout.places.iter().filter(|place| place.1 == depth);
            lines.push(assemble(stems.map(|place| (place.0, view.sign("│", Role::Faint))).collect()));
        }
        lines.push(assemble(level));
    }
    let lines = lines.into_iter().map(|line| line.cut(columns.shown.start, view.width)).collect();
    Drawn { lines, wanted_width: layout.width, wanted_height: layout.height, rows, columns }
}

fn assemble(mut pieces: Vec<(usize, Span)>) -> Line {
    pieces.sort_by_key(|(column, _)| *column);
    let (mut line, mut used) = (Line::default(), 0);
    for (column, span) in pieces {
        line.space(column.saturating_sub(used));
        used = column.max(used) + span.width;
        line.push(span);
    }
    line
}
