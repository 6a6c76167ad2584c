//! Drawing code trees. Of a large one only the top and the part around the current node is drawn.

use super::letters::Letters;
use super::source::Source;
use super::tree::{NodeId, Tree};
use crate::locale::Text;
use crate::scene::{self, Forest, Role};

/// A tree with at most this many nodes is drawn whole.
const SMALL: usize = 127;
const LEVELS_ABOVE: usize = 8;
const LEVELS_BELOW: usize = 3;
const TREES_BESIDE: usize = 5;

pub struct Sketch<'a> {
    tree: &'a Tree,
    label: Box<dyn Fn(NodeId) -> Text + 'a>,
    is_shown: Box<dyn Fn(NodeId) -> bool + 'a>,
    /// The current node, and those above it.
    path: Vec<NodeId>,
}

impl<'a> Sketch<'a> {
    /// Leaves carry their symbols, and forks nothing.
    pub fn bare(tree: &'a Tree, letters: &'a Letters) -> Self {
        Sketch::new(tree, |node| letters.get(node).map(Text::from).unwrap_or_default())
    }

    /// Leaves read `A/5`, and forks carry their sums.
    pub fn weighted(tree: &'a Tree, source: &'a Source) -> Self {
        Sketch::new(tree, |node| {
            let symbol = source.letters.get(node).map(Text::from).unwrap_or_default();
            Text::join([symbol, source.scale.show(tree.weight(node))], "/")
        })
    }

    fn new(tree: &'a Tree, label: impl Fn(NodeId) -> Text + 'a) -> Self {
        Sketch { tree, label: Box::new(label), is_shown: Box::new(|_| true), path: Vec::new() }
    }

    pub fn only(self, is_shown: impl Fn(NodeId) -> bool + 'a) -> Self {
        Sketch { is_shown: Box::new(is_shown), ..self }
    }

    /// Marks this node, and the way to it.
    pub fn at(self, current: impl Into<Option<NodeId>>) -> Self {
        let levels = if self.is_small() { SMALL } else { LEVELS_ABOVE };
        let path = current.into().into_iter().flat_map(|node| self.tree.ancestors(node));
        Sketch { path: path.take_while(|&node| (self.is_shown)(node)).take(levels).collect(), ..self }
    }

    fn is_small(&self) -> bool {
        self.tree.nodes.len() <= SMALL
    }

    pub fn whole(self) -> Forest {
        let root = self.path.last().copied().unwrap_or(self.tree.root());
        self.forest(&[root])
    }

    pub fn forest(self, roots: &[NodeId]) -> Forest {
        let current = roots.iter().position(|root| self.path.contains(root)).unwrap_or(0);
        let beside = if self.is_small() { roots.len() } else { TREES_BESIDE };
        let mut forest = Forest::with_edge_bits();
        for &root in &roots[current.saturating_sub(beside)..roots.len().min(current + beside + 1)] {
            self.draw(root, LEVELS_BELOW, &mut forest);
        }
        forest
    }

    fn draw(&self, node: NodeId, levels: usize, forest: &mut Forest) -> scene::NodeId {
        let place = self.path.iter().position(|&on_path| on_path == node);
        if levels == 0 && place.is_none() && !self.is_small() && !self.tree.is_leaf(node) {
            return forest.leaf(Role::Faint.cell("△"));
        }
        let below = if place.is_some() { levels.max(2) } else { levels }.saturating_sub(1);
        let children = self.tree.nodes[node].children.map(|child| child.filter(|&child| (self.is_shown)(child)));
        let [left, right] = children.map(|child| child.map(|child| self.draw(child, below, forest)));
        let label = (self.label)(node);
        let cell = match place {
            Some(0) if label.is_empty() => Role::New.cell("‹●›"),
            Some(0) => Role::New.cell(Text::join(["‹".into(), label, "›".into()], "")),
            Some(_) if label.is_empty() => Role::Match.cell("●"),
            Some(_) => Role::Match.cell(label),
            None => label.into(),
        };
        let drawn = forest.add(cell, left, right);
        forest.focus = if place == Some(0) { Some(drawn) } else { forest.focus };
        drawn
    }
}
