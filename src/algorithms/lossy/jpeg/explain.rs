//! Why each step of the pipeline happens, and its line of the pseudocode.

use super::Compression;
use super::dct::{AREA, SIDE};
use super::machine::Event;
use super::symbol::Symbol;
use crate::algorithms::lossy::numbers::{is_exact_half, two_decimals};
use crate::locale::{Text, msg};
use crate::notation::Bits;

impl Compression {
    pub(super) fn quotient(&self, cell: usize) -> f64 {
        self.codec.dct[cell] / f64::from(self.codec.settings.table[cell])
    }

    fn explain_coefficient(&self, u: usize, v: usize, coefficient: f64) -> Text {
        if (u, v) == (0, 0) {
            let sum: i32 = self.codec.shifted.iter().sum();
            return msg!("jpeg-dc", sum = sum, value = two_decimals(coefficient));
        }
        // Less than this moves no pixel by more than 2.
        let likeness = match coefficient {
            8.0.. => msg!("jpeg-like"),
            ..=-8.0 => msg!("jpeg-unlike"),
            _ => msg!("jpeg-unrelated"),
        };
        msg!("jpeg-ac", u = u, v = v, value = two_decimals(coefficient)).then(likeness)
    }

    fn explain_quantized(&self, cell: usize, value: i32) -> Text {
        let (step, quotient) = (self.codec.settings.table[cell], self.quotient(cell));
        let division = msg!(
            "jpeg-divide",
            coefficient = two_decimals(self.codec.dct[cell]),
            step = step,
            quotient = Text::real(quotient, 3),
            value = value
        );
        division.then(match value {
            _ if is_exact_half(quotient) => msg!("jpeg-half"),
            0 => msg!("jpeg-vanishes", step = step),
            _ => msg!("jpeg-survives", restored = value * step),
        })
    }

    fn explain_symbol(&self, symbol: Symbol, from: usize) -> (Text, usize) {
        match symbol {
            Symbol::Dc { size, value } => {
                let (dc, previous) = (self.codec.zigzag[0], self.codec.settings.previous_dc);
                (msg!("jpeg-symbol-dc", dc = dc, previous = previous, value = value, size = size), 0)
            }
            Symbol::Ac { run, size, value } => {
                let sentence = msg!("jpeg-symbol-ac", run = run, size = size, value = value, magnitude = value.abs());
                let is_last = symbol.end(from, AREA) == AREA;
                (if is_last { sentence.then(msg!("jpeg-no-eob")) } else { sentence }, 3)
            }
            Symbol::ZeroRun => (msg!("jpeg-symbol-zrl"), 2),
            Symbol::EndOfBlock => (msg!("jpeg-symbol-eob", count = AREA - from), 4),
        }
    }

    fn explain_code(&self, index: usize) -> (Text, usize) {
        let symbol = self.codec.symbols[index];
        let (run, size, value) = symbol.parts();
        let lookup = match symbol {
            Symbol::Dc { .. } => msg!("jpeg-code-dc", size = size),
            Symbol::Ac { .. } => msg!("jpeg-code-ac", symbol = format!("({run},{size})")),
            _ => msg!("jpeg-code-ac", symbol = Text::of(symbol)),
        };
        let binary = Bits::of(value.unsigned_abs().into(), size.into());
        let (bits, line) = match value.signum() {
            0 => (msg!("jpeg-bits-none"), 1),
            1 => (msg!("jpeg-bits-positive", value = value, bits = &binary), 2),
            _ => (msg!("jpeg-bits-negative", value = value, binary = &binary, bits = &symbol.value_bits()), 3),
        };
        let sentence = lookup.with("code", &symbol.codeword().unwrap_or_default()).then(bits);
        let is_last = index + 1 == self.codec.symbols.len();
        (if is_last { sentence.then(self.size_sentence()) } else { sentence }, line)
    }

    pub(super) fn size_sentence(&self) -> Text {
        msg!("jpeg-size", bits = self.codec.encoded.len())
    }

    pub(super) fn explain(&self, event: &Event) -> (Text, usize) {
        let zeros = |values: &[i32]| values.iter().filter(|&&value| value == 0).count();
        match *event {
            Event::LevelShift { by: 0 } => (msg!("jpeg-no-shift"), 0),
            Event::LevelShift { by } => (msg!("jpeg-shift", by = by, least = -by, most = 255 - by), 0),
            Event::Transform { u, v, coefficient } => (self.explain_coefficient(u, v, coefficient), 2),
            Event::Quantize { u, v, value } => (self.explain_quantized(u * SIDE + v, value), 1),
            Event::Scan { diagonal: 0, .. } => (msg!("jpeg-scan-first"), 2),
            Event::Scan { to: AREA, .. } => (msg!("jpeg-scan-last", zeros = zeros(&self.codec.zigzag)), 2),
            Event::Scan { diagonal, from, to } => {
                let (walk, line) =
                    if diagonal % 2 == 1 { (msg!("jpeg-scan-down"), 1) } else { (msg!("jpeg-scan-up"), 2) };
                let count = msg!("jpeg-scan-zeros", zeros = zeros(&self.codec.zigzag[from..to]), count = to - from);
                (walk.with("sum", diagonal).then(count), line)
            }
            Event::Symbol { symbol, from, .. } => self.explain_symbol(symbol, from),
            Event::Code { index, .. } => self.explain_code(index),
            Event::Dequantize => (msg!("jpeg-dequantize"), 0),
            Event::InverseTransform => (msg!("jpeg-inverse", by = self.codec.settings.level_shift), 1),
            Event::Compare { largest: 0, .. } => (msg!("jpeg-no-error").then(self.size_sentence()), 2),
            Event::Compare { largest, total } => {
                let mean = two_decimals(f64::from(total) / AREA as f64);
                (msg!("jpeg-error", largest = largest, mean = mean).then(self.size_sentence()), 2)
            }
        }
    }
}
