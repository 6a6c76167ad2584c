//! The paper that a student gets. It holds no answer.

use super::sheet::{StudentCopy, asked, points};
use super::{Block, Document, Room};
use crate::lesson::Lesson;
use crate::locale::{Text, msg};
use crate::problem::Field;
use crate::scene::{Figure, Panel};
use crate::sheet::{Kind, Task};

/// Characters in a line of handwriting.
const HANDWRITTEN: usize = 50;
const MOST_LINES: usize = 16;
const PROSE: Room = Room::Ruled(6);
const DRAWING_LINES: usize = 7;

pub fn handout(copy: StudentCopy<'_>) -> Document<'_> {
    let mut particulars = copy.particulars();
    particulars.push((msg!("paper-total"), points(copy.sheet.max_points())));
    let mut blocks = vec![Block::Particulars(particulars)];
    blocks.extend(copy.preface());
    for (task, lesson) in copy.tasks() {
        blocks.extend(copy.statement(task, lesson));
        if matches!(task.kind, Kind::Choice(_)) {
            blocks.push(Block::Options(task.options().into_iter().map(|option| (option, Text::EMPTY)).collect()));
        }
        blocks.extend(questions(task, lesson));
    }
    Document { title: copy.sheet.title.clone(), blocks }
}

fn questions<'a>(task: &Task, lesson: Option<&'a Lesson>) -> Vec<Block<'a>> {
    // The tables of a task that continues another are built on that one's answer.
    let stands_alone = task.problem().is_some_and(|problem| problem.continues.is_none());
    let forms = lesson.filter(|_| stands_alone).map(Lesson::blank_tables).unwrap_or_default();
    let room = |field: &Field| match (&task.kind, lesson) {
        (Kind::Prose { .. }, _) => PROSE,
        (_, Some(lesson)) => room_for(lesson, field, &forms),
        _ => Room::Ruled(1),
    };
    let rooms: Vec<Room> = task.asks.iter().map(|ask| room(&ask.field)).collect();
    let has_room_to_work = lesson.is_none()
        || !forms.is_empty()
        || task.asks.iter().any(|ask| ask.field.is_working)
        || rooms.iter().any(|room| matches!(room, Room::Open(_)));
    let mut blocks: Vec<Block> = forms.into_iter().map(Block::Form).collect();
    if !has_room_to_work {
        blocks.push(Block::Question { label: msg!("paper-working"), help: Text::EMPTY, room: Room::Open(5) });
    }
    for (ask, room) in task.asks.iter().zip(rooms) {
        let in_table = if matches!(room, Room::Ruled(0)) { msg!("paper-use-table") } else { Text::EMPTY };
        blocks.push(Block::Question { label: asked(task, ask), help: in_table.then(task.help(&ask.field)), room });
    }
    blocks
}

/// Enough for a right answer, in steps too coarse to tell anything about it.
fn room_for(lesson: &Lesson, field: &Field, forms: &[Panel]) -> Room {
    let typed = lesson.answer(field).map(|answer| answer.typed).unwrap_or_default();
    let lines = typed.lines().count();
    let preview = lesson.preview(field, field.example).and_then(Result::ok);
    if preview.is_some_and(|panel| matches!(panel.figure, Figure::Forest(_))) {
        return Room::Open(if field.is_working { MOST_LINES } else { DRAWING_LINES });
    }
    let has_its_rows = |form: &Panel| matches!(&form.figure, Figure::Grid(grid) if grid.rows.saturating_sub(grid.pinned_rows) == lines);
    if lines > 2 && forms.iter().any(has_its_rows) {
        return Room::Ruled(0);
    }
    let needed: usize = typed.lines().map(|line| line.chars().count().div_ceil(HANDWRITTEN)).sum();
    Room::Ruled(if needed <= 1 { 1 } else { needed.min(MOST_LINES).next_multiple_of(2) })
}
