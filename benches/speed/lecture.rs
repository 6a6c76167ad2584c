//! Problems of the size that a lecture has.

use std::process::Command;
use std::time::Instant;

use algotutor::internals::{KeyCode, Problem, Session};

use crate::clock::{least, least_of_each, milliseconds, worst};
use crate::inputs::{ascending, shuffled};
use crate::report::{Report, Target};
use crate::{LARGE_SCREEN, SMALL_SCREEN};

pub fn measure(wants_input: impl Fn(&str) -> bool, report: &mut Report) {
    report.add(Target::Home, milliseconds(|| Session::home(LARGE_SCREEN).unwrap()), "the first time".into());
    for (origin, problem) in Problem::examples() {
        let name = format!("{}, {origin}", problem.algorithm());
        if wants_input(&name) {
            every_step(&problem, &name, report);
            report.add(Target::Solve, least(20, || solve_in_a_process(&problem)), name);
        }
    }
    if wants_input("avl") {
        for (order, keys) in [("ascending", ascending(1000)), ("random", shuffled(1000))] {
            let time = least(20, || milliseconds(|| Problem::solve("avl", &[("ops", &keys)]).unwrap()));
            report.add(Target::AvlTrace, time, format!("{order} keys"));
        }
    }
}

/// Forwards to the end in English, and back to the start in Hungarian.
fn every_step(problem: &Problem, name: &str, report: &mut Report) {
    let steps = problem.steps();
    let keys = [vec![KeyCode::Right; steps], vec![KeyCode::Char('l')], vec![KeyCode::Left; steps]].concat();
    for size @ (width, height) in [SMALL_SCREEN, LARGE_SCREEN] {
        let (place, time) = worst(&least_of_each(3, || {
            let mut session = Session::player(problem, size).unwrap();
            keys.iter().map(|&key| milliseconds(|| session.press(&[key]).unwrap())).collect()
        }));
        let step = steps.min(place + 1).min(2 * steps - place);
        report.add(Target::LectureKey, time, format!("{name}, step {step}, {width}×{height}"));
    }
}

fn solve_in_a_process(problem: &Problem) -> f64 {
    let mut command = Command::new(env!("CARGO_BIN_EXE_algotutor"));
    command.args(["solve", problem.algorithm()]);
    command.args(problem.keys().iter().map(|(key, value)| format!("--{key}={value}")));
    let start = Instant::now();
    let output = command.output().unwrap();
    let time = start.elapsed().as_secs_f64() * 1e3;
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    time
}
