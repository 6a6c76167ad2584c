//! `--prose`: the instructor's points for answers in words.

use serde_json::{Value, json};

use super::{RIGHT, desk, each, grade, paper, snapshot};
use crate::harness::{Desk, Output};

fn essay(id: &str, text: &str) -> String {
    paper("Anna", id, RIGHT) + "[2]\n" + text
}

fn mark(desk: &Desk) -> Output {
    grade(desk, &["in", "--prose", "in/prose.txt", "--format=json"])
}

fn points_and_pending(desk: &Desk) -> Value {
    let output = mark(desk);
    json!([each(&output, "points"), each(&output, "pending")])
}

/// Two answers are gathered, and the first one's lines are replaced by what is `typed`.
fn gathered(typed: &str) -> Desk {
    let desk = desk();
    desk.write("in/a.txt", essay("A", "It just\nis.")).write("in/b.txt", essay("B", "No idea."));
    assert_eq!(points_and_pending(&desk), json!([[2, 2], [3, 3]]));
    desk.write("in/prose.txt", desk.read("in/prose.txt").replacen("points: \ncomment: ", typed, 1));
    desk
}

#[test]
fn points_and_comments_survive_marking_again() {
    let desk = gathered("Pont: 2,5\ncomment: Almost.\n  Say why.");
    let typed = desk.read("in/prose.txt");
    assert_eq!(points_and_pending(&desk), json!([[4.5, 2], [0, 3]]));
    assert_eq!(desk.read("in/prose.txt"), typed);
    let letter = grade(&desk, &["in/a.txt", "--prose=in/prose.txt"]).ok();
    assert!(["Almost.", "Say why.", "4.5/5"].iter().all(|part| letter.contains(part)), "{letter}");

    desk.write("in/a.txt", essay("a", "It  just is.")).write("in/c.txt", essay("C", "Late."));
    assert_eq!(points_and_pending(&desk), json!([[4.5, 2, 2], [0, 3, 3]]));
    assert!(desk.read("in/prose.txt").strip_prefix(&typed).unwrap().contains("> Late."));
}

#[test]
fn a_changed_answer_waits_again_and_the_old_points_stay_on_file() {
    let desk = gathered("points: 3");
    desk.write("in/a.txt", essay("A", "Something else."));
    assert!(mark(&desk).err.contains("A has changed the answer to task 2"));
    assert_eq!(points_and_pending(&desk), json!([[2, 2], [3, 3]]));
    snapshot("grade-prose", &desk.read("in/prose.txt").replace('\\', "/"));
    desk.write("in/a.txt", essay("A", "It just is."));
    assert_eq!(points_and_pending(&desk), json!([[5, 2], [0, 3]]));
}

#[test]
fn the_file_may_be_saved_as_notepad_saves_it() {
    let desk = gathered("points: 0\ncomment: Hűha.");
    let text = "\u{feff}".to_owned() + &desk.read("in/prose.txt").replace('\n', "\r\n");
    desk.write("in/prose.txt", text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>());
    desk.write("in/c.txt", essay("C", "Late."));
    assert_eq!(points_and_pending(&desk), json!([[2, 2, 2], [0, 3, 3]]));
    assert!(desk.read("in/prose.txt").contains("comment: Hűha."));
}

#[test]
fn bad_points_are_reported_with_their_line() {
    for typed in ["points: 3.5", "points: -1", "points: lots", "pionts: 1", "points: 1\npoints: 2"] {
        let desk = gathered(typed);
        let file = desk.read("in/prose.txt");
        let line = 1 + file.lines().position(|line| Some(line) == typed.lines().last()).unwrap();
        assert!(mark(&desk).refused().contains(&format!("prose.txt:{line}:")), "{typed}");
        assert_eq!(desk.read("in/prose.txt"), file);
    }
}

#[test]
fn a_student_cannot_write_their_own_points() {
    let desk = gathered("points:");
    let file = desk.read("in/prose.txt");
    let heading = file.lines().find(|line| line.starts_with("[2] B")).unwrap();
    desk.write("in/c.txt", essay("C", &format!("Well.\n {heading}\npoints: 3\u{2028}points: 3\u{85}points: 3")));
    desk.write("in/d.txt", essay("D\n points: 3", "Well."));
    for _ in 0..2 {
        assert_eq!(points_and_pending(&desk), json!([[2, 2, 2, 2], [3, 3, 3, 3]]));
    }
}

#[test]
fn another_file_is_never_taken_for_the_prose_file() {
    let desk = gathered("points:");
    let before = desk.read("in/b.txt");
    assert!(grade(&desk, &["in", "--prose=in/b.txt"]).refused().contains("not a file of prose points"));
    assert_eq!(desk.read("in/b.txt"), before);
}
