//! Each limit is named in a refusal, by every way in; and output that cannot be written.

use std::process::Stdio;

use crate::harness::{Desk, run};

const TEXT: &str = "the limit is a text of 100000 symbols";
const ALPHABET: &str = "the limit is an alphabet of 1024 symbols";
const SYMBOL: &str = "the limit is a symbol of 40 code points";
const OPERATIONS: &str = "the limit is 10000 AVL operations";
const STEPS: &str = "the limit is 2000000 steps";
const DECODED: &str = "the limit is 1000000 decoded symbols";
const DEPTH: &str = "the limit is brackets 256 deep";
const FILE: &str = "the limit is a file of 4 MiB";

/// An input just past a limit.
struct Excess {
    algorithm: &'static str,
    keys: Vec<(&'static str, String)>,
    limit: &'static str,
}

fn distinct_symbols(count: usize) -> impl Iterator<Item = char> {
    ('\u{4e00}'..).take(count)
}

fn nested(depth: usize) -> String {
    "(".repeat(depth) + "1" + &")".repeat(depth)
}

fn excesses() -> Vec<Excess> {
    let mut all = Vec::new();
    let mut add = |limit, algorithms: &'static str, keys: &[(&'static str, &str)]| {
        let keys: Vec<_> = keys.iter().map(|&(key, value)| (key, value.to_owned())).collect();
        all.extend(algorithms.split(' ').map(|algorithm| Excess { algorithm, keys: keys.clone(), limit }));
    };
    let (long, wide) = (&"I".repeat(100_001), &distinct_symbols(1_025).collect::<String>());
    for (limit, text) in [(TEXT, long), (ALPHABET, wide)] {
        add(limit, "fixed-length huffman shannon-fano adaptive-huffman lzw lz78 rle", &[("text", text)]);
        add(limit, "lz77", &[("text", text), ("window", "8"), ("lookahead", "4")]);
        add(limit, "brute-force quicksearch kmp", &[("text", text), ("pattern", "I")]);
        add(limit, "kmp", &[("pattern", text)]);
    }
    add(TEXT, "huffman", &[("weights", "I=1 J=2"), ("message", long)]);
    add(TEXT, "frame-order", &[("frames", long)]);
    let table: String = distinct_symbols(1_025).zip(0..).map(|(symbol, n)| format!("{symbol}={n:011b} ")).collect();
    add(ALPHABET, "huffman shannon-fano", &[("weights", &table.replace("=0", "=1").replace("=1", "=11"))]);
    add(ALPHABET, "prefix-decode", &[("code-table", &table), ("bits", "0")]);
    add(ALPHABET, "lzw-decode", &[("alphabet", wide), ("codes", "1")]);
    add(ALPHABET, "adaptive-huffman-decode", &[("alphabet", wide), ("bits", "0")]);
    let heap = format!("A{}", "\u{301}".repeat(40));
    add(SYMBOL, "huffman lzw rle", &[("text", &heap)]);
    add(SYMBOL, "rle-decode", &[("encoded", &format!("1000000{heap}"))]);
    add(OPERATIONS, "avl", &[("ops", &"1 ".repeat(10_001))]);
    add(STEPS, "brute-force", &[("text", &"A".repeat(4_000)), ("pattern", &"A".repeat(1_000))]);
    // Each code is the word that is just being made, one symbol longer than the last.
    let growing: String = (1..=1_500).map(|code| format!("{code} ")).collect();
    add(DECODED, "lzw-decode", &[("alphabet", "A"), ("codes", &growing)]);
    let growing: String = (0..1_500).map(|address| format!("({address},a)")).collect();
    add(DECODED, "lz78-decode", &[("tokens", &growing)]);
    for count in ["1000001", "999999999999999999"] {
        add(DECODED, "rle-decode", &[("encoded", &format!("{count}A"))]);
        add(DECODED, "lz77-decode", &[("tokens", &format!("(0,0,a)(1,{count},b)"))]);
    }
    add(DEPTH, "avl", &[("tree", &nested(257)), ("ops", "2")]);
    add(DEPTH, "sibling-property", &[("tree", &nested(257))]);
    all
}

/// Messages are wrapped to the width of a terminal.
fn names(output: &str, limit: &str) -> bool {
    output.split_whitespace().collect::<Vec<_>>().join(" ").contains(limit)
}

#[test]
fn an_argument_past_a_limit_is_refused() {
    let mut unnamed = Vec::new();
    for (Excess { algorithm, keys, limit }, command) in excesses().into_iter().zip(["solve", "trace"].iter().cycle()) {
        let keys: Vec<String> = keys.iter().map(|(key, value)| format!("--{key}={value}")).collect();
        // Windows passes no command line of more than 32,767 characters.
        if cfg!(windows) && keys.concat().len() > 30_000 {
            continue;
        }
        let output = run(&[&[*command, algorithm], &keys.iter().map(String::as_str).collect::<Vec<_>>()[..]].concat());
        if !(output.status == 2 && output.out.is_empty() && names(&output.err, limit) && output.err.len() < 500) {
            unnamed.push(format!("{algorithm}: {limit}: {:.300}", output.err));
        }
    }
    assert_eq!(unnamed, [""; 0]);
}

#[test]
fn a_task_past_a_limit_is_a_fault_of_its_sheet() {
    let (desk, excesses) = (Desk::new(), excesses());
    let task = |(id, Excess { algorithm, keys, .. }): (usize, &Excess)| {
        let keys: String = keys.iter().map(|(key, value)| format!("{key} = '{value}'\n")).collect();
        format!("[[task]]\nid = '{id}'\nalgorithm = '{algorithm}'\n{keys}")
    };
    desk.write("sheet.toml", excesses.iter().enumerate().map(task).collect::<String>());
    let report = desk.run(&["validate", "sheet.toml", "--format=json"]).json();
    let faults = report["faults"].as_array().unwrap();
    assert_eq!(faults.len(), excesses.len());
    for (fault, excess) in faults.iter().zip(&excesses) {
        assert!(names(fault["message"].as_str().unwrap(), excess.limit), "{}: {fault}", excess.algorithm);
    }
}

#[test]
fn an_input_at_a_limit_is_taken() {
    let solved = |arguments: &[&str]| run(&[&["solve", "--format=json"], arguments].concat()).json()["answers"].take();
    let text: String = distinct_symbols(1_024).collect();
    assert_eq!(solved(&["fixed-length", &text])["code-length"], 10);
    assert_eq!(solved(&["rle-decode", "1000000A"])["text"], "A".repeat(1_000_000));
    assert_eq!(solved(&["avl", "--tree", &nested(256), "--ops", "search 1"])["tree"], "(1)");
    assert_eq!(solved(&["avl", &"1 ".repeat(10_000)])["tree"], "(1)");
    if cfg!(unix) {
        assert_eq!(solved(&["rle", &"A".repeat(100_000)])["encoded"], "100000A");
    }
}

#[test]
fn a_sheet_is_limited_as_a_whole() {
    let desk = Desk::new();
    let tasks: String =
        (0..1_001).map(|id| format!("[[task]]\nid = '{id}'\nprompt = '?'\nmodel-answer = '!'\n")).collect();
    desk.write("many.toml", tasks);
    assert!(names(&desk.run(&["export", "many.toml"]).refused(), "the limit is a sheet of 1000 tasks"));
    for (name, start) in [("deep.toml", "task = "), ("deep.json", "{\"task\": ")] {
        desk.write(name, start.to_owned() + &"[".repeat(100_000));
        let message = desk.run(&["export", name]).refused();
        assert!(message.len() < 1_000 && (message.contains("depth") || message.contains("recurs")), "{message:.1000}");
    }
}

#[test]
fn an_answer_past_a_limit_is_unreadable_and_the_rest_is_marked() {
    let desk = Desk::new();
    let deep = nested(100_000);
    let answers =
        format!("[1]\ntable-bits: {deep}\n[2]\ntree: {}\n[5a]\ntree: {}\n[4]\ncodes: 1", nested(257), nested(257));
    desk.write("anna.txt", answers);
    let report = desk.run(&["grade", "elte-homework", "anna.txt", "--format=json"]).json();
    let tasks = &report["submissions"][0]["tasks"];
    for (task, field) in [(0, "table-bits"), (1, "tree"), (4, "tree")] {
        let mark = &tasks[task]["fields"][field];
        assert!(mark["verdict"] == "unreadable" && names(mark["message"].as_str().unwrap(), DEPTH), "{mark}");
    }
    assert_eq!(tasks[3]["fields"]["codes"]["verdict"], "wrong");
    let checked = run(&["check", "avl", "1 2", "--answer", &format!("tree={}", nested(257))]);
    assert!(checked.status == 1 && names(&checked.out, DEPTH), "{}", checked.out);
}

#[test]
fn an_input_that_a_student_constructs_is_limited_too() {
    let desk = Desk::new();
    desk.run(&["new", "week"]).ok();
    desk.write("anna.txt", format!("id: A\n[4]\nanswer: {}", "A".repeat(100_001)));
    assert!(names(&desk.run(&["grade", "week.toml", "anna.txt"]).out, TEXT));
}

#[test]
fn a_file_past_the_limit_is_refused_wherever_it_is_given() {
    let desk = Desk::new();
    desk.write("big.toml", "#".repeat((4 << 20) + 1)).write("anna.txt", "[4]\ncodes: 1");
    desk.write("sheet.toml", "course = 'big.toml'\n[[task]]\nid = '1'\nalgorithm = 'lzw'\ntext = 'A'");
    let commands = [
        "validate big.toml",
        "export big.toml",
        "grade big.toml anna.txt",
        "grade elte-homework big.toml",
        "export elte-homework --roster big.toml",
        "export sheet.toml",
        "solve lzw AB --course big.toml",
    ];
    for command in commands {
        let output = desk.run(&command.split(' ').collect::<Vec<_>>());
        assert!(names(&(output.out + &output.err), FILE), "{command}: {}", output.err);
    }
    desk.write("big.toml", format!("{}\n", "#".repeat((4 << 20) - 1)));
    desk.run(&["validate", "sheet.toml"]).ok();
}

/// Only a reader that stops at the limit comes back from this.
#[cfg(unix)]
#[test]
fn an_endless_file_is_not_read_to_its_end() {
    for command in ["validate /dev/zero", "export elte-homework --roster /dev/zero"] {
        assert!(names(&run(&command.split(' ').collect::<Vec<_>>()).refused(), FILE), "{command}");
    }
}

/// Every command that prints, each in a folder of its own.
fn printing_commands() -> impl Iterator<Item = (Desk, Vec<&'static str>)> {
    let commands = "--help|--version|solve --help|solve lzw ABAB|solve lzw ABAB --format=json|trace lzw ABAB|\
        compare ABAB|check lzw A --answer=codes=1|grade elte-homework anna.txt|grade elte-homework anna.txt --format=csv|\
        grade elte-homework anna.txt --format=json|export elte-homework|export elte-homework -o out.html|new week|\
        validate elte-homework|schema|list|list lzw|completions bash|man";
    commands.split('|').map(|command| {
        let desk = Desk::new();
        desk.write("anna.txt", "[4]\ncodes: 1");
        (desk, command.split(' ').collect())
    })
}

#[test]
fn a_closed_pipe_ends_every_command_quietly() {
    for (desk, arguments) in printing_commands() {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = desk.command(&arguments).stdout(writer).output().unwrap();
        let messages = String::from_utf8_lossy(&output.stderr);
        let is_quiet = messages.lines().all(|line| line.starts_with("note:"));
        assert!(output.status.success() && is_quiet, "{arguments:?}: {messages}");
    }
}

#[test]
fn a_closed_pipe_for_messages_keeps_the_status() {
    for command in ["solve lzw", "solve nothing", "--nonsense", "validate missing.toml"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let status =
            Desk::new().command(&command.split(' ').collect::<Vec<_>>()).stderr(writer).stdout(Stdio::null()).status();
        assert_eq!(status.unwrap().code(), Some(2), "{command}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_reported_by_every_command() {
    for (desk, arguments) in printing_commands() {
        let output = desk
            .command(&arguments)
            .stdout(std::fs::File::options().write(true).open("/dev/full").unwrap())
            .output()
            .unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(2) && message.contains("full"), "{arguments:?}: {message}");
    }
}

#[test]
fn a_file_that_cannot_be_written_is_named() {
    let desk = Desk::new();
    // Nobody, not even root, can make a file inside a file.
    desk.write("anna.txt", "id: A\n[3]\nanswer: So it is.").write("class.csv", "ABC123\n").write("wall", "");
    let commands = [
        "new wall/week",
        "export elte-homework -o wall/out.html",
        "export elte-homework --roster class.csv -o wall/out",
        "grade elte-homework anna.txt -o wall/out.csv",
        "grade elte-homework anna.txt --feedback wall/out",
        "grade elte-homework anna.txt --prose wall/prose.txt",
    ];
    for command in commands {
        let output = desk.run(&command.split(' ').collect::<Vec<_>>());
        assert!(output.status == 2 && output.err.contains("wall"), "{command}: {}", output.err);
    }
}
