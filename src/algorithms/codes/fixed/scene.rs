//! Finding the length, and handing out the codewords.

use super::FixedLength;
use crate::algorithms::codes::coding::{Coding, ShowMethod};
use crate::algorithms::codes::figure::Sketch;
use crate::locale::{Text, msg};
use crate::scene::{Flow, Grid, Panel, Place, Role, Scene};

impl Coding<FixedLength> {
    /// The alphabet, over the board.
    pub(super) fn with_alphabet(&self, phase: Text, sentence: Text) -> Scene<'_> {
        let alphabet = Flow::new(self.code().len(), |letter| self.symbol(letter).into()).focus(0);
        Scene::new(phase, sentence).with(Place::Top, msg!("codes-title-alphabet"), alphabet)
    }

    /// The lengths up to the first one that has enough codewords.
    fn lengths(&self) -> Grid<'_> {
        let length = self.method().length;
        let headings = vec![msg!("codes-column-length"), msg!("codes-column-codewords"), msg!("codes-column-enough")];
        Grid::table(headings, length, move |row| {
            let role = Role::New.when(row + 1 == length);
            let enough = format!("{} {} {}", 2 << row, if row + 1 == length { "≥" } else { "<" }, self.code().len());
            vec![role.cell(row + 1), role.cell(2 << row), role.cell(enough)]
        })
    }

    fn formula(&self) -> Text {
        let (d, length) = (self.code().len(), self.method().length);
        if d == 1 { "L = 1".into() } else { format!("L = ⌈log₂ {d}⌉ = {length}").into() }
    }

    /// The table and the tree with the first `known` codewords.
    pub(super) fn assigning(&self, known: usize, asked: bool, sentence: Text) -> Scene<'_> {
        let current = if asked { Some(known) } else { known.checked_sub(1) };
        let sketch =
            Sketch::bare(&self.tree, &self.source().letters).only(move |node| self.tree.nodes[node].first < known);
        Scene::new(msg!("codes-phase-codewords"), sentence)
            .with(Place::Top, msg!("codes-title-length"), self.formula())
            .with(Place::Main, msg!("codes-title-tree"), sketch.at(current.filter(|_| !asked)).whole())
            .with(Place::Main, msg!("codes-title-table"), self.code_table(known, current, asked))
    }
}

impl ShowMethod for FixedLength {
    fn pseudocode(&self) -> Text {
        msg!("codes-fixed-pseudocode")
    }

    fn aim(&self) -> Text {
        msg!("codes-fixed-aim")
    }

    fn phase(_: &Coding<Self>, index: usize) -> usize {
        index.min(1)
    }

    fn scene(coding: &Coding<Self>, index: usize) -> (Scene<'_>, usize) {
        let (d, length) = (coding.code().len(), coding.method().length);
        let Some(letter) = index.checked_sub(1) else {
            let sentence = match length {
                1 => msg!("codes-fixed-one-bit"),
                _ => {
                    msg!("codes-fixed-length", d = d, length = length, fewer = 1 << (length - 1), enough = 1 << length)
                }
            };
            let scene = coding.with_alphabet(msg!("codes-phase-length"), sentence).with(
                Place::Main,
                coding.formula(),
                coding.lengths().at_row(length - 1),
            );
            return (scene, 2);
        };
        let mut sentence =
            msg!("codes-fixed-assign", symbol = coding.symbol(letter), codeword = &coding.code()[letter]);
        if index == d && d < 1 << length {
            sentence = sentence.then(msg!("codes-fixed-spare", spare = (1 << length) - d));
        }
        (coding.assigning(index, false, sentence), 5)
    }

    fn working(coding: &Coding<Self>) -> Vec<Panel<'_>> {
        let counts = format!("n = {}, d = {}", coding.source().text.len(), coding.code().len());
        vec![Panel::new(msg!("codes-title-length"), Text::join([counts.into(), coding.formula()], ", "))]
    }
}
