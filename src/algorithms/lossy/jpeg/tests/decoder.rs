//! Our bits, wrapped in a file, against a real JPEG decoder.

use std::array;

use super::{example, random_block};
use crate::algorithms::lossy::jpeg::symbol::Symbol;
use crate::algorithms::lossy::jpeg::tables::{QUANTIZATION, ZIGZAG};
use crate::algorithms::lossy::tests::fresh;
use crate::lesson::{Dice, Lesson};
use crate::notation::{Bits, spaced};
use crate::testing::lesson;

/// Decodes a column of grey blocks. The file is marked as Motion JPEG and holds no Huffman tables,
/// so the decoder uses its own copy of the standard ones.
fn decoded(bits: &str, blocks: usize, table: [i32; 64]) -> Vec<u8> {
    let mut file = vec![0xff, 0xd8];
    let mut segment = |marker: u8, body: &[u8]| file.extend([&[0xff, marker, 0, body.len() as u8 + 2], body].concat());
    let [high, low] = (8 * blocks as u16).to_be_bytes();
    segment(0xe0, b"AVI1\0\0\0\0\0\0\0\0\0\0");
    segment(0xdb, &[0].into_iter().chain(ZIGZAG.iter().map(|&cell| table[cell] as u8)).collect::<Vec<_>>());
    segment(0xc0, &[8, high, low, 0, 8, 1, 1, 0x11, 0]);
    segment(0xda, &[1, 1, 0, 0, 63, 0]);
    for chunk in Bits::read(bits).unwrap().chunks(8) {
        let byte = (0..8).fold(0, |byte, place| byte << 1 | u8::from(*chunk.get(place).unwrap_or(&true)));
        file.push(byte);
        file.extend((byte == 0xff).then_some(0));
    }
    file.extend([0xff, 0xd9]);
    jpeg_decoder::Decoder::new(&file[..]).decode().unwrap()
}

/// Decoders use a fixed-point inverse DCT, which may be off by 1.
#[track_caller]
fn assert_close(theirs: &[u8], ours: &[f64]) {
    assert_eq!(theirs.len(), ours.len());
    assert!(theirs.iter().zip(ours).all(|(&a, b)| (f64::from(a) - b).abs() <= 1.0), "{theirs:?}\n{ours:?}");
}

#[test]
fn a_real_decoder_gets_our_pixels_from_our_bits() {
    let lessons: Vec<Lesson> = [example()].into_iter().chain((1..=20).map(|size| fresh("jpeg", size, 1))).collect();
    for lesson in lessons {
        assert_close(&decoded(&lesson.typed("encoded"), 1, QUANTIZATION), &lesson.numbers("reconstructed"));
    }
}

#[test]
fn it_does_so_for_a_row_of_blocks_under_any_table() {
    let mut dice = Dice::new(2);
    for coarsest in [1, 4, 30, 255] {
        let table: [i32; 64] = array::from_fn(|_| dice.within(1..=coarsest) as i32);
        let (mut bits, mut pixels, mut dc) = (String::new(), Vec::new(), 0.0);
        for _ in 0..25 {
            let (block, table, previous) = (spaced(random_block(&mut dice)), spaced(table), dc.to_string());
            let lesson = lesson("jpeg", &[("block", &block), ("quant-table", &table), ("previous-dc", &previous)]);
            bits += &lesson.typed("encoded");
            pixels.extend(lesson.numbers("reconstructed"));
            dc = lesson.numbers("quantized")[0];
        }
        assert_close(&decoded(&bits, 25, table), &pixels);
    }
}

#[test]
fn it_knows_every_one_of_our_codewords() {
    let word = |symbol: Symbol| symbol.bits().unwrap().to_string();
    for (run, size) in (0..16).flat_map(|run| (1..=10).map(move |size| (run, size))) {
        let (value, cell) = (-(1 << (size - 1)), ZIGZAG[usize::from(run) + 1]);
        let symbols = [Symbol::Dc { size: 0, value: 0 }, Symbol::Ac { run, size, value }, Symbol::EndOfBlock];
        // Whatever the size, the coefficient is as large as fits between black and white.
        let step = (512 / -value).min(255);
        let pixels: Vec<f64> = decoded(&symbols.map(word).concat(), 1, [step; 64]).into_iter().map(f64::from).collect();
        let coefficient = super::plain_dct(&pixels)[cell];
        assert!((coefficient - f64::from(value * step)).abs() < 5.0, "({run},{size}): {coefficient}");
    }
    for size in 1..=11 {
        let (up, down) = (1 << (size - 1), -(1 << (size - 1)));
        let blocks = [down, up].map(|value| word(Symbol::Dc { size, value }) + &word(Symbol::EndOfBlock));
        let step = (1024 / up).min(255);
        let pixels = decoded(&blocks.concat(), 2, [step; 64]);
        assert_close(&[pixels[0], pixels[64]], &[128.0 + f64::from(down * step) / 8.0, 128.0]);
    }
}
