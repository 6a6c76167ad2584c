//! Counting one symbol into the tree, from its leaf up to the root.
//!
//! A node that grew where it stands would be heavier than the later nodes of its old weight. So it
//! first changes places with the last of them, which keeps the sibling property.

use super::machine::Event;
use crate::algorithms::adaptive::tree::{Letter, Place, Tree};

/// Gives the node that a node changes places with before it grows: itself if it stays.
pub type Partner = fn(&Tree, Place) -> Place;

#[derive(Clone, Copy)]
pub enum Update {
    Repair(Place),
    Increment(Place),
    Done,
}

impl Update {
    pub fn step(&mut self, tree: &mut Tree, partner: Partner) -> Option<Event> {
        match *self {
            Update::Repair(x) => {
                let y = partner(tree, x);
                *self = Update::Increment(y);
                if y == x {
                    return self.step(tree, partner);
                }
                let subtree = tree.children(x).or(tree.children(y)).is_some();
                tree.swap(x, y);
                Some(Event::Swap { node: x, with: y, subtree })
            }
            Update::Increment(x) => {
                tree.weights[x] += 1;
                *self = tree.parent(x).map_or(Update::Done, Update::Repair);
                Some(Event::Increment { node: x, weight: tree.weights[x] })
            }
            Update::Done => None,
        }
    }
}

/// A whole update at once.
pub fn count(tree: &mut Tree, letter: Letter, partner: Partner) {
    let mut update = Update::Repair(tree.leaf(letter));
    while update.step(tree, partner).is_some() {}
}
