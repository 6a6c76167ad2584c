//! The walk down the tree, under the bits with the symbols found so far.

use super::Decoding;
use super::machine::Decoder;
use crate::algorithms::codes::code::shown;
use crate::algorithms::codes::figure::Sketch;
use crate::algorithms::codes::letters::Letter;
use crate::lesson::Show;
use crate::locale::{Text, msg};
use crate::scene::{Cell, Flow, Forest, Grid, Panel, Place, Role, Scene};

impl Decoding {
    fn figure(&self, current: Option<usize>) -> Forest {
        Sketch::bare(&self.decoder.tree, &self.decoder.letters).at(current).whole()
    }

    fn table(&self, current: Option<Letter>) -> Grid<'_> {
        let row = move |letter: Letter| {
            let role = Role::New.when(current == Some(letter));
            vec![role.cell(self.symbol(letter)), role.cell(&self.decoder.code[letter])]
        };
        let headings = vec![msg!("codes-column-symbol"), msg!("codes-column-code")];
        Grid::table(headings, self.decoder.code.len(), row).at_row(current)
    }

    /// The board after `step`; with `asked`, before the next codeword is read.
    pub(super) fn board(&self, step: usize, asked: bool, sentence: Text) -> Scene<'_> {
        let Decoder { bits, text, .. } = &self.decoder;
        let event = self.trace.latest(step).filter(|_| !asked);
        let (written, cursor) = (self.written(step), if asked { Some(step) } else { step.checked_sub(1) });
        let start = self.start_of(self.written(cursor.unwrap_or(0)));
        let cell = move |row, place: usize| match row {
            0 if cursor == Some(place) => Role::Focus.cell(u8::from(bits[place])),
            0 if (start..step).contains(&place) => Role::Match.cell(u8::from(bits[place])),
            0 => Role::Faint.when(place < start).cell(u8::from(bits[place])),
            _ if cursor == Some(place) => Role::New.cell("▲"),
            _ if place < step && self.trace[place].is_leaf() => Role::Faint.cell("┘"),
            _ => Cell::default(),
        };
        let leaf = event.filter(|event| event.is_leaf()).map(|event| event.node());
        let output = move |place: usize| match text.get(place).filter(|_| place < written) {
            Some(&letter) => Role::New.when(leaf.is_some() && place + 1 == written).cell(self.symbol(letter)),
            None => Role::Blank(0).cell(""),
        };
        let phase = if step < bits.len() { msg!("codes-phase-decoding") } else { msg!("codes-phase-done") };
        Scene::new(phase, sentence)
            .with(Place::Top, msg!("codes-title-bits"), Grid::tape(2, bits.len(), cell).at_column(cursor))
            .with(Place::Main, msg!("codes-title-tree"), self.figure(event.map(|event| event.node())))
            .with(Place::Main, msg!("codes-title-table"), self.table(leaf))
            .with(Place::Bottom, msg!("codes-title-text"), Flow::new(written + usize::from(asked), output))
    }

    fn explain(&self, step: usize) -> (Text, Option<usize>) {
        let Some(event) = self.trace.latest(step) else { return (msg!("codes-decode-start"), None) };
        let Decoder { bits, text, .. } = &self.decoder;
        let (turn, line) = if bits[step - 1] { (msg!("codes-right"), 3) } else { (msg!("codes-left"), 2) };
        let so_far = shown(&bits[self.start_of(self.written(step - 1))..step].into());
        let about =
            |message: Text| message.with("bit", u8::from(bits[step - 1])).with("turn", turn).with("bits", so_far);
        if !event.is_leaf() {
            return (about(msg!("codes-decode-descend")), Some(line));
        }
        let next = if step < bits.len() {
            msg!("codes-decode-again")
        } else {
            msg!("codes-decode-end", bits = step, n = text.len())
        };
        (about(msg!("codes-decode-write", symbol = self.symbol(event.node()))).then(next), Some(5))
    }
}

impl Show for Decoding {
    /// Each codeword is a phase.
    fn phase(&self, step: usize) -> usize {
        self.written(step)
    }

    fn scene(&self, step: usize) -> Scene<'_> {
        let (sentence, line) = self.explain(step);
        self.board(step, false, sentence).pseudocode(msg!("codes-decode-pseudocode"), line)
    }

    fn working(&self) -> Vec<Panel<'_>> {
        let Decoder { code, text, .. } = &self.decoder;
        let cell =
            |row, place: usize| if row == 0 { Cell::from(&code[text[place]]) } else { self.symbol(text[place]).into() };
        vec![
            Panel::new(msg!("codes-title-tree"), self.figure(None)),
            Panel::new(msg!("codes-title-codewords"), Grid::tape(2, text.len(), cell)),
        ]
    }
}
