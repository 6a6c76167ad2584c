//! Whether some run of Huffman's algorithm builds a given tree.
//!
//! The tree's own merges are made, always the lightest one that is ready. Two merges that are both
//! allowed at once have the same weights, so their order does not matter and no search is needed.

use std::collections::{BTreeSet, VecDeque};

use super::machine::Merge;
use crate::algorithms::codes::code::Code;
use crate::algorithms::codes::fields::GIVEN_TABLE;
use crate::algorithms::codes::source::Source;
use crate::algorithms::codes::tree::{NodeId, Tree};
use crate::fault::Fault;
use crate::locale::{Text, msg};

pub struct Step {
    pub pair: [NodeId; 2],
    /// A tree that stayed in the queue although it was lighter than one of the two.
    pub passed_over: Option<NodeId>,
}

/// The merges that build a tree. It stops short at a fork with one child.
pub fn steps(tree: &Tree) -> Vec<Step> {
    let entry = |node: NodeId| (tree.weight(node), tree.nodes[node].first, node);
    let mut queue: BTreeSet<_> = (0..tree.leaves).map(entry).collect();
    let if_ready = |fork: NodeId, queue: &BTreeSet<_>| {
        let [a, b] = tree.pair(fork)?.map(entry);
        let (light, heavy) = (a.min(b), a.max(b));
        (queue.contains(&a) && queue.contains(&b)).then_some((light.0, heavy.0, light.1, fork, [a.2, b.2]))
    };
    let mut ready: BTreeSet<_> = tree.forks().filter_map(|fork| if_ready(fork, &queue)).collect();
    let mut steps = Vec::new();
    while let Some((_, heavier, _, fork, pair)) = ready.pop_first() {
        pair.iter().for_each(|&taken| _ = queue.remove(&entry(taken)));
        let passed_over = queue.first().filter(|lightest| lightest.0 < heavier).map(|lightest| lightest.2);
        steps.push(Step { pair, passed_over });
        queue.insert(entry(fork));
        ready.extend(tree.nodes[fork].parent.and_then(|parent| if_ready(parent, &queue)));
    }
    steps
}

/// A tree's letters and weight: `BDK (4)`.
pub fn described(tree: &Tree, node: NodeId, source: &Source) -> Text {
    msg!(
        "codes-huffman-tree",
        name = source.letters.name(&tree.letters(node)),
        weight = source.scale.show(tree.weight(node))
    )
}

impl Step {
    /// Says what is wrong with this merge, if anything.
    pub fn objection(&self, tree: &Tree, source: &Source) -> Option<Text> {
        let show = |node| described(tree, node, source);
        let lighter = show(self.passed_over?);
        Some(msg!(
            "codes-huffman-passed-over",
            left = show(self.pair[0]),
            right = show(self.pair[1]),
            lighter = lighter
        ))
    }
}

/// The merges that give a code, which must be a Huffman code of the source.
pub fn plan_for(code: &Code, source: &Source) -> Result<VecDeque<Merge>, Fault> {
    let refuse = |why: Text| Fault::new(why.then(msg!("codes-huffman-cannot-replay"))).in_key(GIVEN_TABLE.name);
    code.clash(&source.letters).map_or(Ok(()), |clash| Err(refuse(clash)))?;
    let tree = Tree::of_code(code, &source.weights);
    if let Some(why) = code.needless_bit(&tree, &source.letters) {
        return Err(refuse(why));
    }
    let merge = |step: Step| match step.objection(&tree, source) {
        Some(why) => Err(refuse(why)),
        None => Ok(step.pair.map(|node| tree.nodes[node].first)),
    };
    steps(&tree).into_iter().map(merge).collect()
}
