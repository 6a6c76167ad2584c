mod decoder;
mod marking;

use std::array;
use std::f64::consts::{FRAC_1_SQRT_2, PI};

use serde_json::json;

use super::{BLOCK, EXAMPLE};
use crate::algorithms::lossy::numbers::one_line;
use crate::algorithms::lossy::tests::fresh;
use crate::lesson::{Dice, Lesson};
use crate::locale::Lang;
use crate::notation::spaced;
use crate::testing::{lesson, snapshot, try_lesson};

fn example() -> Lesson {
    lesson("jpeg", &[("block", EXAMPLE)])
}

fn random_block(dice: &mut Dice) -> [f64; 64] {
    let spread = dice.within(1..=256);
    let darkest = dice.below(257 - spread);
    array::from_fn(|_| (darkest + dice.below(spread)) as f64)
}

/// The textbook's formula, with the platform's cosine.
fn plain_dct(samples: &[f64]) -> [f64; 64] {
    let wave = |u: usize, i: usize| if u == 0 { FRAC_1_SQRT_2 } else { (((2 * i + 1) * u) as f64 * PI / 16.0).cos() };
    array::from_fn(|at| (0..64).map(|i| samples[i] * wave(at / 8, i / 8) * wave(at % 8, i % 8) / 4.0).sum())
}

#[test]
fn the_published_block() {
    let example = example();
    let first_row = [-415.38, -30.19, -61.2, 27.24, 56.12, -20.1, -2.39, 0.46];
    assert!(example.numbers("dct").iter().zip(first_row).all(|(ours, printed)| (ours - printed).abs() < 0.0051));
    assert_eq!(example.json("quantized")[2], json!([-3, 1, 5, -1, -1, 0, 0, 0]));
    let zigzag = "-26 -3 0 -3 -2 -6 2 -4 1 -3 1 1 5 1 2 -1 1 -1 2 0 0 0 0 0 -1 -1".to_owned() + &" 0".repeat(38);
    assert_eq!(example.typed("zigzag"), zigzag);
    let symbols = example.typed("symbols");
    assert!(symbols.starts_with("(5)(-26) (0,2)(-3) (1,2)(-3) ") && symbols.ends_with(" (5,1)(-1) (0,1)(-1) EOB"));
}

#[test]
fn the_transform_agrees_with_the_formula() {
    let mut dice = Dice::new(1);
    for block in (0..50).map(|_| random_block(&mut dice)) {
        let ours = lesson("jpeg", &[("block", &spaced(block))]).numbers("dct");
        assert!(ours.iter().zip(plain_dct(&block.map(|pixel| pixel - 128.0))).all(|(a, b)| (a - b).abs() < 1e-9));
    }
}

#[test]
fn exact_halves_go_away_from_zero() {
    // A flat block has DC = 8 · (grey − 128), which is an odd number of halves of 16 for an odd grey.
    for grey in (1..256_i32).step_by(2) {
        let flat = lesson("jpeg", &[("block", &spaced([grey; 64]))]);
        assert_eq!(flat.json("quantized")[0][0], (grey - 128 + (grey - 128).signum()) / 2);
        assert!(flat.numbers("dct")[1..].iter().all(|&ac| ac == 0.0));
    }
    // Two pixels of 32 give F(2,2) = 8 · (cos² π/8 + cos² 3π/8) = 8, though neither term is rational.
    for (pixel, quantized) in [(160, 1), (96, -1)] {
        let block: [i32; 64] = array::from_fn(|at| if at == 0 || at == 9 { pixel } else { 128 });
        assert_eq!(lesson("jpeg", &[("block", &spaced(block))]).json("quantized")[2][2], quantized);
    }
    // DC = 8 is quantised to 1 by 12, and every pixel comes back as 128 + 12/8.
    let halves = lesson("jpeg", &[("block", &spaced([129; 64])), ("quant-table", &spaced([12; 64]))]);
    assert_eq!(halves.numbers("reconstructed"), [130.0; 64]);
}

#[test]
fn bad_input_is_refused_at_its_key() {
    let (zeros, dark) = (spaced([0; 64]), spaced([1; 64]));
    for bad in [("block", "1 2; 3 4"), ("quant-table", &zeros), ("level-shift", "256"), ("previous-dc", "2047")] {
        assert!(try_lesson("jpeg", &[("block", &dark), bad]).err().unwrap().starts_with(bad.0), "{bad:?}");
    }
}

#[test]
fn a_fresh_block_keeps_as_many_coefficients_as_its_size() {
    for (size, seed) in [2, 3, 9].into_iter().flat_map(|size| (0..20).map(move |seed| (size, seed))) {
        let lesson = fresh("jpeg", size, seed);
        let kept = lesson.numbers("zigzag")[1..].iter().filter(|&&value| value != 0.0).count();
        assert_eq!(kept, size, "{:?}", lesson.input.given(&BLOCK));
        assert!(size > 3 || lesson.numbers("dct").iter().all(|coefficient| coefficient.fract() == 0.0));
    }
}

#[test]
fn screens() {
    let example = example();
    snapshot("jpeg-screens", &example.screens(&[0, 1, 20, 68, 135, 147, 168, 187, 188, 189], Lang::En));
    snapshot("jpeg-questions-hu", &[1, 67, 133, 144, 146, 166].map(|step| example.asked(step, Lang::Hu)).concat());
    let stripes: [i32; 64] = array::from_fn(|at| if at % 8 < 4 { 100 } else { 140 });
    snapshot("jpeg-worked", &lesson("jpeg", &[("block", &one_line(&stripes, 8))]).worked(Lang::En));
}
