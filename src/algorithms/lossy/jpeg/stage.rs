//! Going on from someone else's result: a student's own, or what a mistake gives.

use std::array;

use super::dct::{AREA, Block};
use super::machine::Settings;
use super::symbol::Symbol;
use super::tables::ZIGZAG;
use crate::algorithms::lossy::numbers::VALUES;
use crate::notation::Bits;

/// The block at one stage of the pipeline.
#[derive(Clone)]
pub enum Stage {
    Dct(Box<Block<f64>>),
    Quantized(Block<i32>),
    Zigzag(Block<i32>),
    Symbols(Vec<Symbol>),
}

/// A stage, and the settings by which the later ones follow from it. Earlier ones are `None`.
#[derive(Clone)]
pub struct Work {
    pub stage: Stage,
    pub settings: Settings,
}

impl Work {
    pub fn dct(&self) -> Option<Vec<f64>> {
        if let Stage::Dct(dct) = &self.stage { Some(dct.to_vec()) } else { None }
    }

    pub fn quantized(&self) -> Option<Vec<i32>> {
        let bounded = |value: i32| value.clamp(*VALUES.start(), *VALUES.end());
        match &self.stage {
            Stage::Dct(dct) => Some((0..AREA).map(|cell| bounded(self.settings.quantize(dct[cell], cell))).collect()),
            Stage::Quantized(quantized) => Some(quantized.to_vec()),
            _ => None,
        }
    }

    pub fn zigzag(&self) -> Option<Vec<i32>> {
        match &self.stage {
            Stage::Zigzag(zigzag) => Some(zigzag.to_vec()),
            _ => self.quantized().map(|quantized| ZIGZAG.iter().map(|&cell| quantized[cell]).collect()),
        }
    }

    pub fn symbols(&self) -> Option<Vec<Symbol>> {
        if let Stage::Symbols(symbols) = &self.stage {
            return Some(symbols.clone());
        }
        let (zigzag, mut place) = (self.zigzag()?, 0);
        let next =
            || Symbol::at(&zigzag, place, self.settings.previous_dc).inspect(|symbol| place = symbol.end(place, AREA));
        Some(std::iter::from_fn(next).collect())
    }

    /// The bits of each symbol.
    pub fn words(&self) -> Option<Vec<Bits>> {
        self.symbols()?.into_iter().map(Symbol::bits).collect()
    }

    /// The decoder goes on from the quantised block, so nothing follows from the later stages.
    pub fn reconstructed(&self) -> Option<Vec<i32>> {
        let quantized = self.quantized()?;
        Some(self.settings.pixels(&self.settings.dequantize(&array::from_fn(|cell| quantized[cell]))).to_vec())
    }
}
