//! The sizes, the average length and the entropy, shown with their arithmetic.

use super::{Coding, Method};
use crate::algorithms::codes::letters::Letter;
use crate::algorithms::codes::measure::{Measure, SYMBOL_BITS, entropy_term, information};
use crate::algorithms::codes::weights::Weight;
use crate::locale::{Text, msg};
use crate::scene::{Cell, Grid, Place, Role, Scene};

/// A longer sum is written with dots in the middle.
const TERMS: usize = 10;

#[derive(Clone, Copy, PartialEq)]
enum Column {
    Weight,
    /// How often the symbol is encoded.
    Uses,
    Code,
    Length,
    Bits,
    Probability,
    LengthTerm,
    Information,
    EntropyTerm,
}

fn sum(terms: usize, term: impl Fn(usize) -> Text) -> Text {
    if terms <= TERMS {
        Text::join((0..terms).map(term), " + ")
    } else {
        Text::join([term(0), term(1), term(2), "…".into(), term(terms - 1)], " + ")
    }
}

fn product(a: impl Into<Text>, b: impl Into<Text>) -> Text {
    Text::join([a.into(), b.into()], "·")
}

impl<M: Method> Coding<M> {
    fn heading(&self, column: Column) -> Text {
        match column {
            Column::Uses if self.source().message.is_some() => msg!("codes-column-uses"),
            Column::Weight | Column::Uses => self.source().weight_heading(),
            Column::Code => msg!("codes-column-code"),
            Column::Length => msg!("codes-column-length"),
            Column::Bits => msg!("codes-column-bits"),
            Column::Probability => "p".into(),
            Column::LengthTerm => product("p", msg!("codes-column-length")),
            Column::Information => "log₂ 1/p".into(),
            Column::EntropyTerm => "p·log₂ 1/p".into(),
        }
    }

    fn figure(&self, column: Column, letter: Letter, total: Weight) -> Text {
        let (weight, length) = (self.source().weights[letter], self.code()[letter].len());
        let p = weight as f64 / total as f64;
        match column {
            Column::Weight => self.source().weight(letter),
            Column::Uses => self.uses[letter].into(),
            Column::Code => (&self.code()[letter]).into(),
            Column::Length => length.into(),
            Column::Bits => (self.uses[letter] * length as Weight).into(),
            Column::Probability => Text::real(p, 4),
            Column::LengthTerm => Text::real(p * length as f64, 3),
            Column::Information if weight == 0 => "–".into(),
            Column::Information => Text::real(information(weight, total), 3),
            Column::EntropyTerm => Text::real(entropy_term(weight, total), 3),
        }
    }

    /// The entropy's columns are filled in for the first `terms` letters.
    fn table(&self, columns: Vec<Column>, fresh: Option<Column>, terms: usize) -> Grid<'_> {
        let headings = [msg!("codes-column-symbol")].into_iter().chain(columns.iter().map(|&it| self.heading(it)));
        let total = self.source().total();
        Grid::table(headings.collect(), self.code().len(), move |letter| {
            let cell = |&column: &Column| match column {
                Column::Information | Column::EntropyTerm if letter >= terms => Cell::default(),
                _ => Role::New.when(fresh == Some(column)).cell(self.figure(column, letter, total)),
            };
            [self.symbol(letter).into()].into_iter().chain(columns.iter().map(cell)).collect()
        })
    }

    pub(super) fn full_table(&self) -> Grid<'_> {
        let mut columns = vec![Column::Weight, Column::Code, Column::Length];
        if M::ENTROPY_BY_TERMS {
            columns.extend([Column::Probability, Column::LengthTerm, Column::EntropyTerm]);
        }
        self.table(columns, None, usize::MAX)
    }

    pub(super) fn arithmetic(&self, measure: Measure) -> Text {
        msg!("codes-equals-bits", working = self.working_of(measure), value = self.gauge().value(measure).show())
    }

    pub(super) fn working_of(&self, measure: Measure) -> Text {
        let (source, gauge, code) = (self.source(), self.gauge(), self.code());
        let (d, total) = (code.len(), source.total());
        let common = Some(code[0].len()).filter(|&length| code.iter().all(|codeword| codeword.len() == length));
        match (measure, common) {
            (Measure::EncodedBits, Some(length)) => product(gauge.symbols(), length),
            (Measure::EncodedBits, None) => {
                let used: Vec<Letter> = (0..d).filter(|&letter| self.uses[letter] > 0).collect();
                sum(used.len(), |term| product(self.uses[used[term]], code[used[term]].len()))
            }
            (Measure::TableBits, _) => {
                let codewords = common.map_or_else(|| sum(d, |letter| code[letter].len().into()), |it| product(d, it));
                Text::join([product(d, SYMBOL_BITS), codewords], " + ")
            }
            (Measure::TotalBits, _) => Text::join([gauge.encoded_bits(), gauge.table_bits()], " + "),
            (Measure::OriginalBits, _) => product(gauge.symbols(), SYMBOL_BITS),
            (Measure::AverageLength, _) => {
                let terms = sum(d, |letter| product(source.weight(letter), code[letter].len()));
                match source.scale.real(total) == 1.0 {
                    true => terms,
                    false => Text::join(["(".into(), terms, ") / ".into(), source.scale.show(total)], ""),
                }
            }
            (Measure::Entropy, _) => sum(d, |letter| self.figure(Column::EntropyTerm, letter, total)),
        }
    }

    /// The table, and under it the measures of its kind before this one.
    fn board<'a>(&'a self, measure: Measure, table: Grid<'a>, sentence: Text) -> Scene<'a> {
        let phase = if measure.is_size() { msg!("codes-phase-sizes") } else { msg!("codes-phase-quality") };
        let earlier = Measure::all(self.source()).iter().take_while(|&&earlier| earlier != measure);
        let earlier = earlier.filter(|earlier| earlier.is_size() == measure.is_size());
        earlier
            .fold(Scene::new(phase, sentence).with(Place::Main, msg!("codes-title-table"), table), |scene, &earlier| {
                scene.with(Place::Bottom, earlier.field().label(), self.arithmetic(earlier))
            })
    }

    pub(super) fn measure_scene(&self, measure: Measure) -> Scene<'_> {
        use Column::*;
        let (columns, fresh) = match measure {
            Measure::EncodedBits => (vec![Uses, Code, Length, Bits], Some(Bits)),
            Measure::TableBits => (vec![Uses, Code, Length, Bits], Some(Length)),
            Measure::TotalBits => (vec![Uses, Code, Length, Bits], None),
            Measure::OriginalBits => (vec![Uses, Code, Length, Bits], Some(Uses)),
            Measure::AverageLength => (vec![Probability, Code, Length, LengthTerm], Some(LengthTerm)),
            Measure::Entropy => (vec![Probability, Length, Information, EntropyTerm], Some(EntropyTerm)),
        };
        let line = Role::New.cell(self.arithmetic(measure));
        let title = Text::join(["▸".into(), measure.field().label()], " ");
        self.board(measure, self.table(columns, fresh, usize::MAX), self.explain(measure)).with(
            Place::Bottom,
            title,
            vec![line],
        )
    }

    /// The board before a measure is worked out.
    pub(super) fn measure_asked(&self, measure: Measure, sentence: Text) -> Scene<'_> {
        let table =
            self.table(vec![if measure.is_size() { Column::Uses } else { Column::Weight }, Column::Code], None, 0);
        self.board(measure, table, sentence).with(Place::Bottom, measure.field().label(), vec![Role::Blank(0).cell("")])
    }

    pub(super) fn entropy_scene(&self, letter: Letter) -> Scene<'_> {
        let figure = |column| self.figure(column, letter, self.source().total());
        let sentence = msg!("codes-term", symbol = self.symbol(letter), p = figure(Column::Probability))
            .with("ideal", figure(Column::Information))
            .with("length", figure(Column::Length))
            .with("term", figure(Column::EntropyTerm));
        let columns = vec![Column::Probability, Column::Length, Column::Information, Column::EntropyTerm];
        self.board(Measure::Entropy, self.table(columns, None, letter + 1).at_row(letter), sentence)
    }

    fn explain(&self, measure: Measure) -> Text {
        let gauge = self.gauge();
        let (value, total) = (gauge.value(measure).show(), gauge.encoded_bits() + gauge.table_bits());
        match measure {
            Measure::EncodedBits => msg!("codes-size-encoded", value = value),
            Measure::TableBits => msg!("codes-size-table", value = value, d = self.code().len()),
            Measure::TotalBits => msg!("codes-size-total", value = value),
            Measure::OriginalBits => {
                let original = SYMBOL_BITS * gauge.symbols();
                let verdict = if total < original {
                    msg!("codes-size-saves", saved = original - total, percent = 100 * (original - total) / original)
                } else {
                    msg!("codes-size-saves-nothing", total = total)
                };
                msg!("codes-size-original", value = value).then(verdict)
            }
            Measure::AverageLength => msg!("codes-size-average", value = value),
            Measure::Entropy => {
                let gap = gauge.value(Measure::AverageLength).real() - gauge.value(measure).real();
                let verdict = match gap < 1e-12 {
                    true => msg!("codes-size-ideal"),
                    false => msg!("codes-size-above", gap = Text::real(gap, 3)),
                };
                msg!("codes-size-entropy", value = value).then(verdict)
            }
        }
    }
}
