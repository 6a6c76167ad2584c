//! Looking up a finished run: the tree at any step, and each symbol's codeword and events.

use std::ops::Range;

use super::Coding;
use super::machine::Event;
use crate::algorithms::adaptive::tree::{Place, Tree};
use crate::locale::{Text, msg};
use crate::notation::{Bits, Symbol, spell};

fn replay(tree: &mut Tree, events: &[Event]) {
    for event in events {
        match *event {
            Event::Code { .. } => {}
            Event::Swap { node, with, .. } => tree.swap(node, with),
            Event::Increment { node, weight } => tree.weights[node] = weight,
        }
    }
}

impl<const DECODES: bool> Coding<DECODES> {
    pub(super) fn tree_at(&self, step: usize) -> Tree {
        // The larger the tree, the rarer its copies: together they stay smaller than the trace.
        let interval = 2 * self.coder.tree.size().max(32);
        let checkpoints = self.checkpoints.get_or_init(|| {
            let stretches = self.trace.chunks_exact(interval);
            [self.start()].into_iter().chain(self.trees_after(stretches)).collect()
        });
        let mut tree = checkpoints[step / interval].clone();
        replay(&mut tree, &self.trace[step - step % interval..step]);
        tree
    }

    /// The tree after each symbol.
    pub(super) fn trees(&self) -> impl Iterator<Item = Tree> {
        self.trees_after((0..self.coded_at.len()).map(|index| &self.trace[self.events_of(index)]))
    }

    fn trees_after<'a>(&self, stretches: impl Iterator<Item = &'a [Event]>) -> impl Iterator<Item = Tree> {
        stretches.scan(self.start(), |tree, events| {
            replay(tree, events);
            Some(tree.clone())
        })
    }

    /// The events that code and count the symbol at this index of the text.
    pub(super) fn events_of(&self, index: usize) -> Range<usize> {
        self.coded_at[index]..self.coded_at.get(index + 1).copied().unwrap_or(self.trace.len())
    }

    /// The step that shows the first swap among these events.
    pub(super) fn first_swap(&self, mut events: Range<usize>) -> Option<usize> {
        events.find(|&index| matches!(self.trace[index], Event::Swap { .. })).map(|index| index + 1)
    }

    /// How many symbols are coded by this step.
    pub(super) fn coded(&self, step: usize) -> usize {
        self.coded_at.partition_point(|&index| index < step)
    }

    /// Where in the bits the codeword of this symbol starts; after the last symbol, their end.
    pub(super) fn bits_before(&self, index: usize) -> usize {
        self.bit_starts.get(index).copied().unwrap_or(self.coder.bits.len())
    }

    pub(super) fn codeword(&self, index: usize) -> &[bool] {
        &self.coder.bits[self.bits_before(index)..self.bits_before(index + 1)]
    }

    pub(super) fn shown_codeword(&self, index: usize) -> Text {
        Text::of(Bits::from(self.codeword(index)))
    }

    pub(super) fn symbol(&self, index: usize) -> &Symbol {
        &self.alphabet()[self.coder.text[index]]
    }

    pub(super) fn text(&self) -> Vec<Symbol> {
        (0..self.coder.text.len()).map(|index| self.symbol(index).clone()).collect()
    }

    pub(super) fn symbol_at(&self, tree: &Tree, place: Place) -> Option<&Symbol> {
        tree.letter(place).map(|letter| &self.alphabet()[letter])
    }

    /// The symbols under a node, from left to right; of many, only the first few.
    pub(super) fn name(&self, tree: &Tree, place: Place) -> String {
        const MOST: usize = 4;
        let (mut symbols, mut waiting) = (Vec::new(), vec![place]);
        while let Some(place) = waiting.pop() {
            if symbols.len() == MOST {
                return spell(&symbols) + "…";
            }
            symbols.extend(self.symbol_at(tree, place).cloned());
            waiting.extend(tree.children(place).into_iter().flatten().rev());
        }
        spell(&symbols)
    }

    /// "leaf D" or "node AB".
    pub(super) fn noun(&self, tree: &Tree, place: Place) -> Text {
        let noun = if tree.letter(place).is_some() { msg!("adaptive-leaf") } else { msg!("adaptive-inner") };
        noun.with("name", self.name(tree, place))
    }
}
