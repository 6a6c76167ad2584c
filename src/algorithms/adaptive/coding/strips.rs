//! The strips around the tree: the input, the weights in reading order, and the output so far.

use super::Coding;
use crate::algorithms::adaptive::tree::{Place, Tree};
use crate::locale::{Text, msg};
use crate::notation::{Bits, Symbol};
use crate::scene::{Cell, Flow, Grid, Place as Area, Role, Scene};

/// The bits still to be decoded are shown only this far ahead.
const BITS_AHEAD: usize = 48;

/// How far the coding has come.
#[derive(Clone, Copy)]
pub(super) struct Progress {
    pub coded: usize,
    /// The index of the symbol being worked on.
    pub current: Option<usize>,
    /// Whether the last codeword came in this very step.
    pub is_fresh: bool,
}

impl<const DECODES: bool> Coding<DECODES> {
    /// The reading order with an arrow under one node.
    pub(super) fn order(&self, tree: Tree, marked: Option<(Place, Role)>) -> Grid<'_> {
        let grid = reading_order(tree.size(), Text::EMPTY, move |place| {
            let role = marked.filter(|mark| mark.0 == place).map(|(_, role)| role);
            let arrow = role.map_or_else(Cell::default, |_| Role::Focus.cell("▲"));
            [heading(self.symbol_at(&tree, place)), role.unwrap_or_default().cell(tree.weights[place]), arrow]
        });
        grid.at_column(marked.map(|(place, _)| place))
    }

    /// The reading order before a swap, over what it would be if the node grew where it stands.
    pub(super) fn broken_order(&self, tree: Tree, node: Place, partner: Place) -> Grid<'_> {
        let grid = reading_order(tree.size(), msg!("adaptive-row-unswapped"), move |place| {
            let weight = tree.weights[place];
            let unswapped = match place {
                _ if place == node => Role::Alert.cell(weight + 1),
                _ if place > node && weight == tree.weights[node] => Role::Mismatch.cell(weight),
                _ => Role::Faint.cell(weight),
            };
            let role = if place == partner { Role::Group(0) } else { Role::Focus.when(place == node) };
            [heading(self.symbol_at(&tree, place)), role.cell(weight), unswapped]
        });
        grid.at_column(node)
    }

    /// Adds the input above the trees, and the reading order and the output below them.
    pub(super) fn framed<'a>(&'a self, scene: Scene<'a>, order: Grid<'a>, progress: Progress) -> Scene<'a> {
        let Progress { coded, current, is_fresh } = progress;
        let passed = move |index| if current == Some(index) { Role::Focus } else { Role::Faint.when(index < coded) };
        let written = move |index| Role::New.when(is_fresh && index + 1 == coded);
        let scene = scene.with(Area::Bottom, msg!("adaptive-title-order"), order);
        if DECODES {
            let rest = &self.coder.bits[self.bits_before(coded)..];
            let item = move |index| match index {
                _ if index < coded => passed(index).cell(self.shown_codeword(index)),
                _ => ahead(rest).into(),
            };
            let bits = Flow::new(coded + usize::from(!rest.is_empty()), item).focus(current.unwrap_or(0));
            let text = Flow::new(coded, move |index| written(index).cell(self.symbol(index)));
            scene.with(Area::Top, msg!("adaptive-title-bits"), bits).with(
                Area::Bottom,
                msg!("adaptive-title-text"),
                text,
            )
        } else {
            let cell = move |row, index| match row {
                0 => passed(index).cell(self.symbol(index)),
                _ if current == Some(index) => Role::New.cell("▲"),
                _ => Cell::default(),
            };
            let text = Grid::tape(2, self.coder.text.len(), cell).at_column(current);
            let bits = Flow::new(coded, move |index| written(index).cell(self.shown_codeword(index)));
            scene.with(Area::Top, msg!("adaptive-title-text"), text).with(
                Area::Bottom,
                msg!("adaptive-title-bits"),
                bits,
            )
        }
    }
}

/// A column for each node: its symbol, its weight, and a remark under the weight.
fn reading_order<'a>(size: usize, remark: Text, column: impl Fn(Place) -> [Cell; 3] + 'a) -> Grid<'a> {
    let labels = [msg!("adaptive-row-node"), msg!("adaptive-row-weight"), remark];
    Grid::tape(3, size, move |row, place| column(place)[row].clone())
        .labelled(move |row| Role::Faint.cell(&labels[row]))
}

fn heading(symbol: Option<&Symbol>) -> Cell {
    symbol.map_or(Role::Faint.cell("○"), Cell::from)
}

/// The bits not read yet, in one piece: where they will be cut is still unknown.
fn ahead(bits: &[bool]) -> String {
    let shown = Bits::from(&bits[..bits.len().min(BITS_AHEAD)]);
    format!("{shown}{}", if bits.len() > BITS_AHEAD { "…" } else { "" })
}
