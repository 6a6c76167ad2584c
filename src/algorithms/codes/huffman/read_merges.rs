//! Reading a code tree from the names of its subtrees.

use std::collections::HashMap;

use super::drawing::{Drawing, Shape};
use super::pieces::{Kind, Piece};
use crate::algorithms::codes::letters::Letter;
use crate::algorithms::codes::weights::Weight;

/// A tree whose forks are named by their letters, in any order: `D+K=2, B+DK=4` or `4,BDK 2,B 2,DK`.
pub fn by_names(flat: &[&Piece], letters: usize) -> Option<Drawing> {
    let sorted = |piece: &Piece| {
        let mut name = piece.name()?.to_vec();
        name.sort_unstable();
        Some(name)
    };
    let written: Vec<Vec<Letter>> = flat.iter().filter_map(|piece| sorted(piece)).collect();
    let mut all: Vec<Letter> = written.concat();
    all.sort_unstable();
    all.dedup();
    all.iter().all(|&letter| letter < letters).then_some(())?;
    let mut sets: Vec<&[Letter]> = all.chunks(1).chain(written.iter().map(Vec::as_slice)).chain([&all[..]]).collect();
    sets.sort_by_key(|&set| (set.len(), set));
    sets.dedup();
    let id: HashMap<&[Letter], usize> = sets.iter().copied().zip(0..).collect();

    // Of two siblings, the left one is written just before the other, or else earlier.
    let lines = flat.split(|piece| matches!(piece.kind, Kind::Break { .. }));
    let lines: Vec<Vec<usize>> =
        lines.map(|line| line.iter().filter_map(|piece| Some(id[&sorted(piece)?[..]])).collect()).collect();
    let joined: HashMap<&[usize], usize> = lines.iter().flat_map(|line| line.windows(2)).zip(1..).collect();
    let first_place = |node: usize| written.iter().position(|name| name == sets[node]);

    let (mut drawing, mut top) = (Drawing::default(), vec![0; letters]);
    for (node, set) in sets.iter().enumerate() {
        let shape = match **set {
            [letter] => Shape::Leaf(letter),
            _ => {
                let a = top[*set.first()?];
                let b = set.iter().map(|&letter| top[letter]).find(|&other| other != a)?;
                let is_union = set.iter().all(|&letter| [a, b].contains(&top[letter]))
                    && sets[a].len() + sets[b].len() == set.len();
                is_union.then_some(())?;
                let rank = |pair: [usize; 2]| (joined.get(&pair[..]), first_place(pair[1]));
                Shape::Fork(if rank([b, a]) > rank([a, b]) { [b, a] } else { [a, b] })
            }
        };
        drawing.add(shape);
        set.iter().for_each(|&letter| top[letter] = node);
    }

    // There is a weight for every name, or one for every merge, or none.
    let weights: Vec<Weight> = flat.iter().filter_map(|piece| piece.weight()).collect();
    let mut weighed: Vec<usize> = lines.concat();
    if weights.len() != weighed.len() {
        weighed = (all.len()..sets.len()).collect();
        weighed.sort_by_key(|&fork| {
            if let Shape::Fork(pair) = &drawing.nodes[fork].shape { joined.get(&pair[..]) } else { None }
        });
    }
    for (&node, &weight) in weighed.iter().zip(&weights) {
        drawing.nodes[node].weight.get_or_insert(weight);
    }
    (weights.is_empty() || weights.len() == weighed.len()).then_some(drawing)
}
