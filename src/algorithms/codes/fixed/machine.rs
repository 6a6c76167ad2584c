//! The fixed-length code, or naive method.
//!
//! An alphabet of d symbols needs L = ⌈log₂ d⌉ bits for each, and any d different words of L bits
//! will do. ABRAKADABRA has d = 5, so L = 3: A=000 B=001 D=010 K=011 R=100. Time is Θ(d·L).

use std::collections::BTreeSet;

use serde::Serialize;

use crate::algorithms::codes::code::Code;
use crate::algorithms::codes::coder::Builder;
use crate::algorithms::codes::source::Source;
use crate::fault::Fault;
use crate::notation::{Bits, Symbol, ceil_log2};

#[derive(Clone, Debug, Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
pub enum Event {
    /// Every codeword will have this many bits.
    Length {
        symbols: usize,
        bits: usize,
    },
    Assign {
        symbol: Symbol,
        codeword: Bits,
    },
}

#[derive(Default)]
enum Phase {
    #[default]
    FindingLength,
    Assigning {
        free: BTreeSet<Bits>,
    },
}

#[derive(Default)]
pub struct FixedLength {
    /// L.
    pub length: usize,
    code: Code,
    phase: Phase,
}

impl Builder for FixedLength {
    type Event = Event;
    /// Which of the free codewords the next symbol gets; by convention the first.
    type Choice = Bits;

    fn step(&mut self, source: &Source, choice: Option<&Bits>) -> Result<Option<Event>, Fault> {
        Ok(match &mut self.phase {
            Phase::FindingLength => {
                let d = source.letters.len();
                self.length = ceil_log2(d).max(1);
                self.phase =
                    Phase::Assigning { free: (0..1 << self.length).map(|it| Bits::of(it, self.length)).collect() };
                Some(Event::Length { symbols: d, bits: self.length })
            }
            Phase::Assigning { free } => source.letters.get(self.code.len()).and_then(|symbol| {
                let codeword = choice.and_then(|chosen| free.take(chosen)).or_else(|| free.pop_first())?;
                self.code.0.push(codeword.clone());
                Some(Event::Assign { symbol: symbol.clone(), codeword })
            }),
        })
    }

    fn code(&self) -> &Code {
        &self.code
    }
}
