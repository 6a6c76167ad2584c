//! Why each step happens, and the line of the pseudocode that does it.

use crate::algorithms::avl::Exercise;
use crate::algorithms::avl::operation::{Operation, Replace};
use crate::algorithms::avl::rotation::Rotation;
use crate::algorithms::avl::tree::Side;
use crate::algorithms::avl::walk::{Event, Part, Phase, Walk};
use crate::locale::{Text, msg};

/// A value for the selectors of the messages.
fn side_word(side: Side) -> &'static str {
    ["left", "right"][side as usize]
}

/// The listings of the operations that change a tree end alike.
fn line_of(event: &Event, walk: &Walk) -> usize {
    let (searches, deletes) =
        (matches!(walk.operation, Operation::Search(_)), matches!(walk.operation, Operation::Delete(_)));
    match *event {
        Event::Descend { side, .. } if searches => 2 + side as usize,
        Event::Found { .. } if searches => 4,
        Event::Absent if searches => 5,
        Event::Begin { .. } | Event::Descend { .. } | Event::Absent | Event::Finish => 0,
        Event::Found { .. } => usize::from(walk.operation.inserts()),
        Event::Replacement { .. } => 1,
        Event::Unlink { .. } => 1 + usize::from(deletes),
        Event::Attach { .. } => 2,
        Event::Balance { .. } if walk.phase == Phase::Done && !walk.path.is_empty() => 6,
        Event::Balance { .. } => 4,
        Event::Unbalanced { .. } | Event::Rotate { .. } => 5,
    }
}

/// Whether the walk goes on from the subtree in hand, and why.
fn onwards(walk: &Walk) -> Text {
    match (walk.phase, walk.path.last()) {
        (Phase::Broken { .. }, _) => msg!("avl-so-broken"),
        (Phase::Climbing, Some(parent)) if walk.operation.inserts() => msg!("avl-so-taller", parent = parent.key),
        (Phase::Climbing, Some(parent)) => msg!("avl-so-lower", parent = parent.key),
        (_, Some(_)) => msg!("avl-so-settled"),
        (_, None) => msg!("avl-so-root"),
    }
}

fn begin(operation: Operation) -> Text {
    match operation {
        Operation::Insert(key) => msg!("avl-begin-insert", key = key),
        Operation::Delete(key) => msg!("avl-begin-delete", key = key),
        Operation::Search(key) => msg!("avl-begin-search", key = key),
        Operation::RemoveMin => msg!("avl-begin-remove-min"),
        Operation::RemoveMax => msg!("avl-begin-remove-max"),
    }
}

/// The way down, and the change at its end.
fn on_the_way_down(event: &Event, walk: &Walk) -> Option<Text> {
    let parent = walk.path.last();
    Some(match (*event, walk.operation.key()) {
        (Event::Descend { at, side, .. }, Some(key)) => msg!("avl-compare", key = key, at = at, side = side_word(side)),
        (Event::Descend { at, side, .. }, None) => msg!("avl-descend", at = at, side = side_word(side)),
        (Event::Absent, Some(key)) => msg!("avl-absent", key = key),
        (Event::Absent, None) => msg!("avl-nothing-to-remove"),
        (Event::Found { key }, _) => match walk.operation {
            Operation::Insert(_) => msg!("avl-found-twice", key = key),
            Operation::Search(_) => msg!("avl-found", key = key, count = walk.path.len() + 1),
            Operation::Delete(_) if walk.t.root()?.has_two_children() => msg!("avl-found-two-children", key = key),
            Operation::Delete(_) => msg!("avl-found-few-children", key = key),
            Operation::RemoveMin => msg!("avl-found-min", key = key),
            Operation::RemoveMax => msg!("avl-found-max", key = key),
        },
        (Event::Attach { key }, _) => match parent {
            Some(parent) => msg!("avl-attach", key = key, parent = parent.key, side = side_word(parent.side)),
            None => msg!("avl-attach-root", key = key),
        },
        (Event::Replacement { key, by, replace: Replace::Successor }, _) => msg!("avl-successor", key = key, by = by),
        (Event::Replacement { key, by, .. }, _) => msg!("avl-predecessor", key = key, by = by),
        (Event::Unlink { key, child, replaces }, _) => {
            let unlinked = match (replaces, child) {
                (None, None) => msg!("avl-unlink-leaf", key = key),
                (None, Some(child)) => msg!("avl-unlink-parent", key = key, child = child),
                (Some(old), None) => msg!("avl-move-up-leaf", key = key, old = old),
                (Some(old), Some(child)) => msg!("avl-move-up-parent", key = key, old = old, child = child),
            };
            unlinked.then(parent.map_or(Text::EMPTY, |parent| msg!("avl-climb-from", parent = parent.key)))
        }
        _ => return None,
    })
}

impl Exercise {
    pub(super) fn explain(&self, step: usize) -> (Text, Option<usize>) {
        match (self.trace.latest(step), self.walk_at(step)) {
            (Some(event), Some(walk)) => {
                let sentence = on_the_way_down(event, &walk).unwrap_or_else(|| self.on_the_way_up(step, event, &walk));
                (sentence, Some(line_of(event, &walk)))
            }
            (None, _) if self.setup.each_from_start => (msg!("avl-start").then(msg!("avl-each-from-start")), None),
            (None, _) => (msg!("avl-start"), None),
            (Some(_), None) => {
                let (keys, height) = (self.result().size(), self.result().height());
                (msg!("avl-finish", keys = keys, height = height, rotations = self.rotations.len()), None)
            }
        }
    }

    fn on_the_way_up(&self, step: usize, event: &Event, walk: &Walk) -> Text {
        let about = |message: Text, rotation: Rotation| {
            message.with("name", rotation.name(self.names)).with("heavy", side_word(rotation.heavy))
        };
        match *event {
            Event::Balance { at, side, before, after } => {
                let [left, right] = Side::BOTH.map(|side| walk.t.child(side).height());
                let left = if left < 0 { format!("({left})") } else { left.to_string() };
                let sum = format!("{right} - {left} = {}{}", if after.0 > 0 { "+" } else { "" }, after.0);
                let changed = if walk.operation.inserts() { msg!("avl-side-grew") } else { msg!("avl-side-shrank") };
                let marks = msg!(
                    "avl-new-balance",
                    sum = sum,
                    before = format!("{at}{before}"),
                    after = format!("{at}{after}")
                );
                changed.with("at", at).with("side", side_word(side)).then(marks).then(onwards(walk))
            }
            Event::Unbalanced { at, child, rotation } => {
                let inner = walk.t.child(rotation.heavy).child(rotation.heavy.other()).key();
                let message = match (rotation.lean, inner) {
                    (_, Some(inner)) if rotation.is_double() => msg!("avl-name-double", inner = inner),
                    (Some(_), _) => msg!("avl-name-single"),
                    (None, _) => msg!("avl-name-even"),
                };
                about(message, rotation).with("at", at).with("child", child)
            }
            Event::Rotate { up, down, rotation, part } => {
                let moved = self.rotating(step).map_or("", |rotating| rotating.between(up, down));
                let turn = |message| about(message, rotation).with("up", up).with("down", down).with("moved", moved);
                match part {
                    Part::Single => turn(msg!("avl-rotate-single")).then(onwards(walk)),
                    Part::FirstHalf => turn(msg!("avl-rotate-first-half")),
                    Part::SecondHalf => turn(msg!("avl-rotate-second-half")).then(onwards(walk)),
                }
            }
            _ if self.setup.each_from_start => begin(walk.operation).then(msg!("avl-each-from-start")),
            _ => begin(walk.operation),
        }
    }
}
