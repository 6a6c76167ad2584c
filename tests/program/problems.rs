//! `solve`, `trace` and `check`, and how bad usage ends.

use serde_json::json;

use crate::harness::run;

#[test]
fn solve_prints_the_same_json_in_every_language() {
    let expected =
        json!({ "algorithm": "lzw", "answers": { "codes": [1, 2, 3, 5], "new-words": ["AB", "BA", "ABA"] } });
    for lang in ["--lang=en", "--lang=hu"] {
        assert_eq!(run(&["solve", "lzw", "ABABABA", "--format=json", lang]).json(), expected);
    }
}

#[test]
fn options_may_stand_before_the_algorithm() {
    let output = run(&["--course", "textbook", "solve", "--format", "json", "--ask", "codes", "lzw", "--text", "ABAB"]);
    assert_eq!(output.json()["answers"], json!({ "codes": [65, 66, 256] }));
}

#[test]
fn trace_prints_one_event_a_line() {
    let events = run(&["trace", "lzw", "ABA"]).ok();
    let names: Vec<_> =
        events.lines().map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap()["event"].clone()).collect();
    assert_eq!(names, ["start", "emit", "emit", "finish"]);
}

#[test]
fn check_ends_with_one_unless_all_is_correct() {
    assert!(run(&["check", "lzw", "ABABABA", "--answer", "codes=1 2 3 5"]).ok().contains("correct (1/1)"));
    let output =
        run(&["check", "lzw", "ABABABA", "--answer=Kódok=1 2 3 1", "--answer=new-words=AB BA ABA", "--format=json"]);
    let (status, report) = (output.status, output.json());
    assert_eq!((status, &report["points"], &report["max-points"]), (1, &json!(0.875), &json!(1)));
    assert_eq!(report["fields"]["codes"]["mistake"], "last-word-cut");
    assert!(
        report["fields"]["codes"]["message"].as_str().unwrap().ends_with("algotutor step lzw --text=ABABABA --step=8")
    );
}

#[test]
fn a_right_answer_is_shown_only_on_request() {
    let check = |more: &[&str]| run(&[&["check", "lzw", "ABABABA", "--answer=codes=1 9"], more].concat()).out;
    assert!(!check(&[]).contains("1 2 3 5"));
    assert!(check(&["--reveal"]).contains("1 2 3 5"));
}

#[test]
fn bad_usage_names_the_nearest_cure() {
    assert!(run(&["solve", "lzv"]).refused().contains("Did you mean “lzw”?"));
    assert!(run(&["solve", "lzw", "--txet=AB", "--lang=hu"]).refused().contains("Erre gondoltál: „--text”?"));
    assert!(run(&["solve", "lzw", "AB", "--ask=code-s,word"]).refused().contains("Did you mean “new-words”?"));
    assert!(run(&["solve", "lzw", "ABC", "--alphabet=AB"]).refused().ends_with("  ABC\n    ^\n"));
    assert!(run(&["solve", "lzw", "AB", "--course=elta"]).refused().contains("Did you mean “elte”?"));
    assert!(run(&["check", "lzw", "AB"]).refused().contains("--answer FIELD=VALUE"));
}
