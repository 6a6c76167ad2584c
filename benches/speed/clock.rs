//! Timing on a machine that may have other work to do.

use std::fs;
use std::hint::black_box;
use std::time::Instant;

/// The time that passes, less what Linux says this thread spent in the queue for a processor.
pub fn milliseconds<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    let queued_before = queued_milliseconds();
    let work_start = Instant::now();
    let result = black_box(work());
    let worked = work_start.elapsed().as_secs_f64() * 1e3;
    let queued = queued_milliseconds().zip(queued_before).map_or(0.0, |(after, before)| after - before);
    // A wait may have fallen outside the work, and so it is taken off the whole.
    let unqueued = start.elapsed().as_secs_f64() * 1e3 - queued;
    drop(result);
    worked.min(unqueued)
}

fn queued_milliseconds() -> Option<f64> {
    let statistics = fs::read_to_string("/proc/thread-self/schedstat").ok()?;
    Some(statistics.split_whitespace().nth(1)?.parse::<f64>().ok()? / 1e6)
}

pub fn least(rounds: usize, mut round: impl FnMut() -> f64) -> f64 {
    (0..rounds).map(|_| round()).fold(f64::INFINITY, f64::min)
}

/// For each place in a series of figures, the least that any round gave.
pub fn least_of_each(rounds: usize, mut round: impl FnMut() -> Vec<f64>) -> Vec<f64> {
    let lesser = |best: Vec<f64>, next: Vec<f64>| best.into_iter().zip(next).map(|(a, b)| a.min(b)).collect();
    (0..rounds).map(|_| round()).reduce(lesser).unwrap_or_default()
}

/// The greatest figure and its place.
pub fn worst(figures: &[f64]) -> (usize, f64) {
    figures.iter().copied().enumerate().max_by(|a, b| a.1.total_cmp(&b.1)).expect("a figure")
}
