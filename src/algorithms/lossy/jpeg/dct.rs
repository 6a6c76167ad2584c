//! The 8×8 discrete cosine transform and its inverse.
//!
//! F(u,v) = ¼ C(u) C(v) Σ f(i,j) cos((2i+1)uπ/16) cos((2j+1)vπ/16), where C(0) = 1/√2 and
//! C(u) = 1 otherwise. `i` and `u` count rows, `j` and `v` columns.
//!
//! Every term is a whole multiple of cosines of multiples of π/16, so the sums are kept exactly and
//! become floats only at the end. A result that is truly a half is then exactly a half, and no
//! platform's `cos` has a say in how it is rounded.

pub const SIDE: usize = 8;
pub const AREA: usize = SIDE * SIDE;

/// Row after row.
pub type Block<T> = [T; AREA];

/// cos(kπ/16) for k from 0 to 7.
const COSINES: [f64; 8] = [
    1.0,
    0.980_785_280_403_230_4,
    0.923_879_532_511_286_7,
    0.831_469_612_302_545_2,
    std::f64::consts::FRAC_1_SQRT_2,
    0.555_570_233_019_602_2,
    0.382_683_432_365_089_8,
    0.195_090_322_016_128_28,
];

/// How many eighths of cos(kπ/16) a sum holds, for each k of a full turn.
struct Sum([i64; 32]);

impl Sum {
    /// Adds `weight` times the basis pattern of `frequency` at `pixel`, by
    /// cos a · cos b = (cos(a+b) + cos(a−b)) / 2.
    fn add(mut self, weight: i64, frequency: usize, pixel: usize) -> Sum {
        // C(0) = 1/√2 is the cosine of 4π/16.
        let angle = |u: usize, i: usize| if u == 0 { 4 } else { (2 * i + 1) * u };
        let (a, b) = (angle(frequency / SIDE, pixel / SIDE), angle(frequency % SIDE, pixel % SIDE));
        self.0[(a + b) % 32] += weight;
        self.0[a.abs_diff(b) % 32] += weight;
        self
    }

    /// The eight cosines are independent, so in a rational sum all but the first cancel out.
    fn value(&self) -> f64 {
        let eighths = |k: usize| match k {
            0 => self.0[0] - self.0[16],
            _ => self.0[k] + self.0[32 - k] - self.0[16 - k] - self.0[16 + k],
        };
        (0..8).fold(0.0, |sum, k| sum + eighths(k) as f64 * COSINES[k]) / 8.0
    }
}

const ZERO: Sum = Sum([0; 32]);

/// How much of the basis pattern of `frequency` the samples hold.
pub fn forward(samples: &Block<i32>, frequency: usize) -> f64 {
    (0..AREA).fold(ZERO, |sum, pixel| sum.add(samples[pixel].into(), frequency, pixel)).value()
}

/// A sample of the sum of all basis patterns, each times its coefficient.
pub fn inverse(coefficients: &Block<i32>, pixel: usize) -> f64 {
    let present = (0..AREA).filter(|&frequency| coefficients[frequency] != 0);
    present.fold(ZERO, |sum, frequency| sum.add(coefficients[frequency].into(), frequency, pixel)).value()
}

/// The basis pattern of `frequency` at `pixel`, between −¼ and ¼.
pub fn basis(frequency: usize, pixel: usize) -> f64 {
    ZERO.add(1, frequency, pixel).value()
}
