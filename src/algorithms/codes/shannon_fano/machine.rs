//! Fano's and Shannon's codes. Both first sort the symbols, the likeliest first.
//!
//! Fano cuts the table where the two sums are closest, gives 0 to the upper part and 1 to the lower,
//! and cuts each part again. Shannon gives each symbol the first free codeword of ⌈log₂ 1/p⌉ bits.
//! For A=15 B=7 C=6 D=6 E=5 Fano gets 00 01 10 110 111, and Shannon 00 010 011 100 101.

use std::cmp::Reverse;
use std::collections::VecDeque;
use std::ops::Range;

use serde::Serialize;
use serde_json::Number;

use crate::algorithms::codes::code::Code;
use crate::algorithms::codes::coder::Builder;
use crate::algorithms::codes::letters::Letter;
use crate::algorithms::codes::source::Source;
use crate::algorithms::codes::weights::Weight;
use crate::fault::Fault;
use crate::notation::{Bits, Symbol};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Inventor {
    Fano,
    Shannon,
}

/// Rows of the sorted table are counted from 0.
#[derive(Clone, Debug, Serialize)]
pub struct Cut {
    /// Which bit of the codewords it gives, from 0.
    pub level: usize,
    pub upper: Range<usize>,
    pub lower: Range<usize>,
    pub sums: [Number; 2],
}

#[derive(Clone, Debug, Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
pub enum Event {
    Sort { symbols: Vec<Symbol> },
    Cut(Cut),
    Assign { symbol: Symbol, codeword: Bits },
}

enum Phase {
    Sorting,
    /// The parts still to be cut, level by level.
    Cutting(VecDeque<Range<usize>>),
    /// `free` is the first codeword that is free, among those as long as the previous one.
    Assigning {
        row: usize,
        free: Weight,
        length: usize,
    },
}

pub struct ShannonFano {
    pub inventor: Inventor,
    /// The letter and the weight in each row of the sorted table.
    pub order: Vec<Letter>,
    pub weights: Vec<Weight>,
    code: Code,
    phase: Phase,
}

impl Cut {
    pub fn rows(&self) -> Range<usize> {
        self.upper.start..self.lower.end
    }
}

/// After how many rows a cut leaves the two sums closest: one place, or two on a tie.
pub fn closest_cuts(weights: &[Weight]) -> Vec<usize> {
    let (total, mut upper) = (weights.iter().sum::<Weight>(), 0);
    let gap = |weight: &Weight| {
        upper += weight;
        upper.abs_diff(total - upper)
    };
    let gaps: Vec<Weight> = weights.iter().take(weights.len().saturating_sub(1)).map(gap).collect();
    let least = gaps.iter().min();
    (1..).zip(&gaps).filter(|&(_, gap)| Some(gap) == least).map(|(rows, _)| rows).collect()
}

/// ⌈log₂ 1/p⌉, exactly, and at least 1.
pub fn shannon_length(weight: Weight, total: Weight) -> usize {
    total.div_ceil(weight).next_power_of_two().ilog2().max(1) as usize
}

impl ShannonFano {
    pub fn new(inventor: Inventor) -> ShannonFano {
        ShannonFano { inventor, order: Vec::new(), weights: Vec::new(), code: Code::default(), phase: Phase::Sorting }
    }

    fn sort(&mut self, source: &Source) -> Event {
        let d = source.letters.len();
        self.order = (0..d).collect();
        self.order.sort_by_key(|&letter| Reverse(source.weights[letter]));
        self.weights = self.order.iter().map(|&letter| source.weights[letter]).collect();
        self.code = Code(vec![Bits::default(); d]);
        self.phase = match self.inventor {
            Inventor::Fano if d > 1 => Phase::Cutting(std::iter::once(0..d).collect()),
            // A lone symbol cannot be cut, so it gets its one bit in Shannon's way.
            _ => Phase::Assigning { row: 0, free: 0, length: 0 },
        };
        Event::Sort { symbols: source.letters.symbols(&self.order) }
    }

    fn cut(&mut self, source: &Source, choice: Option<&usize>) -> Option<Event> {
        let Phase::Cutting(parts) = &mut self.phase else { return None };
        let part = parts.pop_front()?;
        let middle = part.start + choice.or(closest_cuts(&self.weights[part.clone()]).first())?;
        let level = self.code[self.order[part.start]].len();
        for row in part.clone() {
            self.code.0[self.order[row]].push(row >= middle);
        }
        let (upper, lower) = (part.start..middle, middle..part.end);
        parts.extend([upper.clone(), lower.clone()].into_iter().filter(|half| half.len() > 1));
        let sums = [&upper, &lower].map(|half| source.scale.json(self.weights[half.clone()].iter().sum()));
        Some(Event::Cut(Cut { level, upper, lower, sums }))
    }

    fn assign(&mut self, source: &Source, row: usize, free: Weight, previous: usize) -> Option<Event> {
        let &letter = self.order.get(row)?;
        let length = shannon_length(self.weights[row], source.total());
        let value = free << (length - previous);
        let codeword: Bits = (0..length).rev().map(|place| (value >> place) & 1 == 1).collect();
        self.code.0[letter] = codeword.clone();
        self.phase = Phase::Assigning { row: row + 1, free: value + 1, length };
        Some(Event::Assign { symbol: source.letters[letter].clone(), codeword })
    }
}

impl Builder for ShannonFano {
    type Event = Event;
    /// How many rows go above the cut; by convention the fewer, on a tie.
    type Choice = usize;
    const ENTROPY_BY_TERMS: bool = true;

    fn step(&mut self, source: &Source, choice: Option<&usize>) -> Result<Option<Event>, Fault> {
        Ok(match self.phase {
            Phase::Sorting => Some(self.sort(source)),
            Phase::Cutting(_) => self.cut(source, choice),
            Phase::Assigning { row, free, length } => self.assign(source, row, free, length),
        })
    }

    fn code(&self) -> &Code {
        &self.code
    }
}
