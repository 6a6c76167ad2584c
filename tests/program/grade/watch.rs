//! `--watch`, which is waited for by what it prints and not by the clock.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;

use serde_json::{Value, json};

use super::{CUT_SHORT, RIGHT, desk, grade, paper};

/// Leaves no process behind when a test fails.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
    }
}

#[test]
fn every_kind_of_save_is_marked_and_an_interrupt_ends_it_well() {
    let desk = desk();
    desk.write("mine.txt", paper("", "", CUT_SHORT));
    let mut command = desk.command(&["grade", "week.toml", "mine.txt", "--watch", "--format=json"]);
    let mut running = Running(command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap());
    let (sender, lines) = mpsc::channel();
    let out = BufReader::new(running.0.stdout.take().unwrap());
    std::thread::spawn(move || out.lines().map_while(Result::ok).try_for_each(|line| sender.send(line)));
    let await_points = |points: Value| loop {
        let line = lines.recv_timeout(Duration::from_secs(120)).unwrap();
        if serde_json::from_str::<Value>(&line).unwrap()["submissions"][0]["points"] == points {
            break;
        }
    };
    await_points(json!(1.5));
    desk.write("mine.txt", paper("", "", RIGHT));
    await_points(json!(2));
    desk.write("swap", paper("", "", CUT_SHORT));
    fs::rename(desk.path("swap"), desk.path("mine.txt")).unwrap();
    await_points(json!(1.5));
    fs::remove_file(desk.path("mine.txt")).unwrap();
    await_points(Value::Null);
    desk.write("mine.txt", paper("", "", RIGHT));
    await_points(json!(2));
    if cfg!(unix) {
        Command::new("sh").arg("-c").arg(format!("kill -INT {}", running.0.id())).status().unwrap();
        assert_eq!(running.0.wait().unwrap().code(), Some(0));
    }
}

#[test]
fn only_one_file_can_be_watched() {
    let desk = desk();
    desk.write("in/a.txt", paper("", "", RIGHT));
    assert!(grade(&desk, &["in", "--watch"]).refused().contains("one answer file"));
    assert!(grade(&desk, &["in/b.txt", "--watch"]).refused().contains("b.txt"));
    assert!(grade(&desk, &["in/a.txt", "--watch", "-o", "out.txt"]).refused().contains("--output"));
}
