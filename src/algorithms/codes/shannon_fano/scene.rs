//! The sorted table: cut level by level with the two sums, or with Shannon's lengths.

use std::ops::Range;

use super::ShannonFano;
use super::machine::{Cut, Event, Inventor, closest_cuts};
use crate::algorithms::codes::code::shown;
use crate::algorithms::codes::coding::{Coding, ShowMethod};
use crate::algorithms::codes::measure::information;
use crate::algorithms::codes::weights::Weight;
use crate::locale::{Text, msg};
use crate::notation::Bits;
use crate::scene::{Cell, Grid, Panel, Place, Role, Scene};

/// How many levels get a column of their own.
const LEVELS: usize = 8;

impl Coding<ShannonFano> {
    pub(super) fn sum(&self, rows: &Range<usize>) -> Weight {
        self.method().weights[rows.clone()].iter().sum()
    }

    pub(super) fn name(&self, rows: &Range<usize>) -> Text {
        self.source().letters.name(&self.method().order[rows.clone()])
    }

    fn codeword(&self, row: usize) -> &Bits {
        &self.code()[self.method().order[row]]
    }

    /// The sorted table, with more columns.
    fn sorted<'a>(&'a self, more: Vec<Text>, cells: impl Fn(usize) -> Vec<Cell> + 'a) -> Grid<'a> {
        let (source, order) = (self.source(), &self.method().order);
        let headings = [msg!("codes-column-symbol"), source.weight_heading()].into_iter().chain(more).collect();
        Grid::table(headings, order.len(), move |row| {
            [source.symbol(order[row]).into(), source.weight(order[row]).into()].into_iter().chain(cells(row)).collect()
        })
    }

    /// The table with a cut just made, or with its rows marked if it is `asked` for.
    pub(super) fn cutting<'a>(&'a self, cut: &'a Cut, asked: bool) -> Grid<'a> {
        let headings = vec![msg!("codes-column-code"), msg!("codes-column-cut")];
        let cells = move |row: usize| {
            let is_cut = cut.rows().contains(&row);
            let known = cut.level + usize::from(row < cut.upper.start || is_cut && !asked);
            let so_far = Bits::from(&self.codeword(row)[..known.min(self.codeword(row).len())]);
            let part = match row {
                _ if !is_cut => Cell::default(),
                _ if asked => Role::Focus.cell(brace(&cut.rows(), row)),
                _ => {
                    let (bit, half) = if row < cut.lower.start { (0, &cut.upper) } else { (1, &cut.lower) };
                    let sum = (row == half.start)
                        .then(|| msg!("codes-fano-half", bit = bit, sum = self.source().scale.show(self.sum(half))));
                    Role::Group(bit).cell(Text::join([brace(half, row).into(), sum.unwrap_or_default()], " "))
                }
            };
            vec![Role::New.when(is_cut && !asked).cell(&so_far), part]
        };
        self.sorted(headings, cells).at_row(if asked { cut.upper.start } else { cut.lower.start - 1 })
    }

    /// Every cut at once: a column for each level, with the sum at the top of each part.
    fn all_cuts(&self) -> Grid<'_> {
        let levels = self.code().iter().map(|codeword| codeword.len()).max().unwrap_or(0).min(LEVELS);
        let mut headings: Vec<Text> = (1..=levels).map(|level| msg!("codes-column-level", level = level)).collect();
        headings.push(msg!("codes-column-code"));
        self.sorted(headings, move |row| {
            let codeword = self.codeword(row);
            let cell = |level: usize| {
                let Some(&bit) = codeword.get(level) else { return Cell::default() };
                let is_in_part = |&other: &usize| self.codeword(other).starts_with(&codeword[..=level]);
                if row.checked_sub(1).is_some_and(|above| is_in_part(&above)) {
                    return Text::of(u8::from(bit)).into();
                }
                let part = row..row + (row..self.code().len()).take_while(is_in_part).count();
                msg!("codes-fano-half", bit = u8::from(bit), sum = self.source().scale.show(self.sum(&part))).into()
            };
            (0..levels).map(cell).chain([codeword.into()]).collect()
        })
    }

    /// Shannon's table with its first `known` rows filled in. With `asked`, the next length is a blank.
    pub(super) fn lengths(&self, known: usize, current: Option<usize>, asked: bool) -> Grid<'_> {
        let total = self.source().total();
        let headings = vec!["log₂ 1/p".into(), msg!("codes-column-length"), msg!("codes-column-code")];
        let cells = move |row: usize| {
            let (role, ideal) = (Role::New.when(current == Some(row)), information(self.method().weights[row], total));
            match row {
                _ if row < known => vec![
                    role.cell(Text::real(ideal, 3)),
                    role.cell(self.codeword(row).len()),
                    role.cell(self.codeword(row)),
                ],
                _ if asked && row == known => vec![Cell::default(), Role::Blank(0).cell("")],
                _ => Vec::new(),
            }
        };
        self.sorted(headings, cells).at_row(current)
    }

    fn explain_cut(&self, cut: &Cut) -> Text {
        let show = |rows| self.source().scale.show(self.sum(rows));
        let sentence = match cut.rows().len() {
            2 => msg!("codes-fano-cut-two"),
            _ => msg!("codes-fano-cut", above = show(&cut.upper), below = show(&cut.lower)),
        };
        let sentence = sentence.with("upper", self.name(&cut.upper)).with("lower", self.name(&cut.lower));
        let other = closest_cuts(&self.method().weights[cut.rows()]).into_iter().find(|&rows| rows != cut.upper.len());
        let after = |rows: usize| self.symbol(self.method().order[cut.upper.start + rows - 1]);
        sentence.then(other.map(|rows| msg!("codes-fano-tie", symbol = after(rows))).unwrap_or_default())
    }

    fn explain_length(&self, row: usize) -> Text {
        let (source, letter) = (self.source(), self.method().order[row]);
        if self.code().len() == 1 {
            return msg!("codes-note-lone-symbol");
        }
        msg!("codes-shannon-assign", symbol = source.symbol(letter), codeword = shown(self.codeword(row)))
            .with("p", Text::real(source.weights[letter] as f64 / source.total() as f64, 4))
            .with("ideal", Text::real(information(source.weights[letter], source.total()), 3))
            .with("length", self.codeword(row).len())
    }
}

/// This row's piece of a brace around some rows.
fn brace(rows: &Range<usize>, row: usize) -> &'static str {
    match (row == rows.start, row + 1 == rows.end) {
        (true, true) => "─",
        (true, false) => "┐",
        (false, false) => "│",
        (false, true) => "┘",
    }
}

impl ShowMethod for ShannonFano {
    fn pseudocode(&self) -> Text {
        match self.inventor {
            Inventor::Fano => msg!("codes-fano-pseudocode"),
            Inventor::Shannon => msg!("codes-shannon-pseudocode"),
        }
    }

    fn aim(&self) -> Text {
        match self.inventor {
            Inventor::Fano => msg!("codes-fano-aim"),
            Inventor::Shannon => msg!("codes-shannon-aim"),
        }
    }

    fn phase(_: &Coding<Self>, index: usize) -> usize {
        index.min(1)
    }

    fn scene(coding: &Coding<Self>, index: usize) -> (Scene<'_>, usize) {
        let board =
            |phase, sentence, table| Scene::new(phase, sentence).with(Place::Main, msg!("codes-title-sorted"), table);
        match coding.built(index) {
            Some(Event::Cut(cut)) => (
                board(
                    msg!("codes-phase-cutting", level = cut.level + 1),
                    coding.explain_cut(cut),
                    coding.cutting(cut, false),
                ),
                3,
            ),
            Some(Event::Assign { .. }) => {
                let table = coding.lengths(index, Some(index - 1), false);
                (board(msg!("codes-phase-codewords"), coding.explain_length(index - 1), table), 3)
            }
            Some(Event::Sort { .. }) | None => (
                board(msg!("codes-phase-sorting"), msg!("codes-fano-sort"), coding.sorted(Vec::new(), |_| Vec::new())),
                1,
            ),
        }
    }

    fn working(coding: &Coding<Self>) -> Vec<Panel<'_>> {
        let table = match coding.method().inventor {
            Inventor::Fano => coding.all_cuts(),
            Inventor::Shannon => coding.lengths(usize::MAX, None, false),
        };
        vec![Panel::new(msg!("codes-title-sorted"), table)]
    }
}
