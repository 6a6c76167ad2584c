//! Reading the queues of a run: one a line, or each between angle brackets.

use super::pieces::{Kind, Piece, Pieces, cut, flattened};
use crate::algorithms::codes::letters::Letter;
use crate::algorithms::codes::source::Source;
use crate::algorithms::codes::weights::Weight;
use crate::fault::Fault;
use crate::locale::msg;
use crate::notation::Token;

/// A tree in a queue.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    /// Sorted.
    pub letters: Vec<Letter>,
    pub weight: Option<Weight>,
}

pub struct Queues {
    pub rows: Vec<Vec<Entry>>,
    pub stranger: Option<Token>,
}

pub fn read_queues(typed: &str, source: &Source) -> Result<Queues, Fault> {
    // On a single line, arrows may lead from one queue to the next.
    let is_chain = !typed.contains(['\n', ';']);
    let typed = if is_chain { typed.replace(" -> ", " ;  ").replace(" → ", " ; ") } else { typed.to_owned() };
    let Pieces { top, stranger } = cut(&typed, source)?;
    let has_lines = top.iter().any(|piece| matches!(piece.kind, Kind::Break { is_line: true }));
    let mut written: Vec<&[Piece]> = Vec::new();
    for line in top.split(|piece| matches!(piece.kind, Kind::Break { is_line } if is_line || !has_lines)) {
        let angled = line.iter().filter_map(|piece| match &piece.kind {
            Kind::Group { pieces, angled: true } => Some(&pieces[..]),
            _ => None,
        });
        let before = written.len();
        written.extend(angled);
        if written.len() == before && flattened(line).iter().any(|piece| piece.name().is_some()) {
            written.push(line);
        }
    }
    let has_weights = flattened(&top).iter().any(|piece| piece.weight().is_some());
    if written.is_empty() || stranger.is_some() && !has_weights {
        return Err(msg!("read-no-rows", wanted = msg!("codes-wanted-queue")).into());
    }
    // Other brackets may stand around a whole queue too, except the last, where they are the tree's own.
    let rows = written.iter().enumerate().map(|(place, &pieces)| match pieces {
        [Piece { kind: Kind::Group { pieces, .. }, .. }] if place + 1 < written.len() => row(pieces),
        _ => row(pieces),
    });
    Ok(Queues { rows: rows.collect::<Result<_, _>>()?, stranger })
}

fn row(pieces: &[Piece]) -> Result<Vec<Entry>, Fault> {
    let mut entries: Vec<Entry> = pieces.iter().filter_map(entry).collect();
    let weights: Vec<&Piece> = pieces.iter().filter(|piece| piece.weight().is_some()).collect();
    let unweighed: Vec<&mut Entry> = entries.iter_mut().filter(|entry| entry.weight.is_none()).collect();
    if let Some(first) = weights.first().filter(|_| weights.len() != unweighed.len()) {
        return Err(Fault::new(msg!("codes-read-weights-and-trees", weights = weights.len(), trees = unweighed.len()))
            .at(first.at));
    }
    unweighed.into_iter().zip(weights).for_each(|(entry, piece)| entry.weight = piece.weight());
    Ok(entries)
}

fn entry(piece: &Piece) -> Option<Entry> {
    let names = flattened(std::slice::from_ref(piece));
    let mut letters: Vec<Letter> = names.iter().filter_map(|piece| piece.name()).flatten().copied().collect();
    letters.sort_unstable();
    letters.dedup();
    (!letters.is_empty()).then(|| Entry { letters, weight: root_weight(piece) })
}

/// The greatest weight that stands directly within the brackets.
fn root_weight(piece: &Piece) -> Option<Weight> {
    match &piece.kind {
        Kind::Group { pieces, .. } if pieces.len() == 1 => root_weight(&pieces[0]),
        Kind::Group { pieces, .. } => pieces.iter().filter_map(Piece::weight).max(),
        _ => None,
    }
}
