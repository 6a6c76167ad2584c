//! Binary trees to draw, side by side.

use super::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NodeId(pub(super) usize);

#[derive(Clone, Debug)]
pub struct Node {
    pub label: Cell,
    pub left: Option<NodeId>,
    pub right: Option<NodeId>,
}

/// Built from the leaves up, so a node always comes after its children. The nodes that are nobody's
/// child are the roots, and stand in the order in which they were added.
///
/// Drawing costs time for every node: of a huge tree, add the part that matters and a leaf such as
/// `△` for each subtree left out.
#[derive(Clone, Debug, Default)]
pub struct Forest {
    pub nodes: Vec<Node>,
    /// Whether edges carry 0 on the left and 1 on the right.
    pub edge_bits: bool,
    /// Whether nodes stand further apart, as they can in a small tree.
    pub roomy: bool,
    /// The node to keep in view.
    pub focus: Option<NodeId>,
}

impl Forest {
    pub fn with_edge_bits() -> Self {
        Self { edge_bits: true, ..Self::default() }
    }

    pub fn add(&mut self, label: impl Into<Cell>, left: Option<NodeId>, right: Option<NodeId>) -> NodeId {
        self.nodes.push(Node { label: label.into(), left, right });
        NodeId(self.nodes.len() - 1)
    }

    pub fn leaf(&mut self, label: impl Into<Cell>) -> NodeId {
        self.add(label, None, None)
    }
}

impl NodeId {
    pub fn at(index: usize) -> NodeId {
        NodeId(index)
    }

    pub fn index(self) -> usize {
        self.0
    }
}
