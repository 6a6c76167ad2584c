//! Where the nodes of a forest go: each parent midway between its children, subtrees as close as
//! their outlines allow.

use super::{Forest, NodeId};

/// Columns between neighbouring subtrees, and between neighbouring trees.
const SUBTREE_GAP: isize = 1;
const TREE_GAP: isize = 2;

pub struct TreeLayout {
    /// For each node, the column of its label's middle and its depth.
    pub places: Vec<(usize, usize)>,
    pub width: usize,
    pub height: usize,
}

/// The first and last column that a subtree takes on each level, from its root's middle. The
/// deepest level comes first, so that a parent is pushed onto its taller child's outline.
type Outline = Vec<(isize, isize)>;

impl TreeLayout {
    /// `widths` holds the width of each node's label. A node's edges are drawn on its own level,
    /// out to the middles of its children.
    pub fn of(forest: &Forest, widths: &[usize]) -> TreeLayout {
        let count = forest.nodes.len();
        let mut outlines: Vec<Option<Outline>> = Vec::with_capacity(count);
        let mut reaches = Vec::with_capacity(count);
        for (node, &width) in forest.nodes.iter().zip(widths) {
            let width = width.max(1) as isize;
            let (before, after) = ((width - 1) / 2, width / 2);
            let mut take = |child: Option<NodeId>| outlines[child?.0].take();
            let (left, right) = (take(node.left), take(node.right));
            let air = isize::from(forest.roomy);
            let edge = 1 + isize::from(forest.edge_bits) * 2 + air;
            let (mut to_left, mut to_right) = (before + edge, after + edge);
            if let (Some(left), Some(right)) = (&left, &right) {
                let levels = left.iter().rev().zip(right.iter().rev());
                let apart = levels.map(|(l, r)| l.1 - r.0 + 1 + SUBTREE_GAP + air).max().unwrap_or(0);
                let more = (apart - to_left - to_right).max(0);
                to_left += (more + 1) / 2;
                to_right += more / 2;
            }
            let own = (if left.is_some() { -to_left } else { -before }, if right.is_some() { to_right } else { after });
            let mut outline = merged(shifted(left, -to_left), shifted(right, to_right));
            outline.push(own);
            outlines.push(Some(outline));
            reaches.push((to_left, to_right));
        }

        let mut middles = vec![(0, 0); count];
        let (mut width, mut height) = (-TREE_GAP, 0);
        for (root, outline) in outlines.iter().enumerate().filter_map(|(i, outline)| Some((i, outline.as_ref()?))) {
            let first = outline.iter().map(|level| level.0).min().unwrap_or(0);
            let last = outline.iter().map(|level| level.1).max().unwrap_or(0);
            middles[root] = (width + TREE_GAP - first, 0);
            width += TREE_GAP + last - first + 1;
            height = height.max(outline.len());
        }
        for (index, node) in forest.nodes.iter().enumerate().rev() {
            let ((middle, depth), (to_left, to_right)) = (middles[index], reaches[index]);
            for (child, offset) in [(node.left, -to_left), (node.right, to_right)] {
                if let Some(child) = child {
                    middles[child.0] = (middle + offset, depth + 1);
                }
            }
        }
        let places = middles.into_iter().map(|(middle, depth)| (middle.max(0) as usize, depth)).collect();
        TreeLayout { places, width: width.max(0) as usize, height }
    }
}

fn shifted(outline: Option<Outline>, by: isize) -> Outline {
    outline.into_iter().flatten().map(|(first, last)| (first + by, last + by)).collect()
}

fn merged(left: Outline, right: Outline) -> Outline {
    let (mut taller, shorter) = if left.len() >= right.len() { (left, right) } else { (right, left) };
    for (level, other) in taller.iter_mut().rev().zip(shorter.iter().rev()) {
        *level = (level.0.min(other.0), level.1.max(other.1));
    }
    taller
}
