//! One problem with its working and its answers.

use super::{Block, Document};
use crate::lesson::Lesson;
use crate::locale::{Text, msg};
use crate::problem::Field;

pub fn solution<'a>(lesson: &'a Lesson, fields: &[Field]) -> Document<'a> {
    let mut blocks = vec![given_keys(lesson)];
    blocks.extend(lesson.working().into_iter().map(Block::Panel));
    blocks.extend([Block::Heading(msg!("paper-answers")), answers(lesson, fields)]);
    Document { title: lesson.algorithm.title(), blocks }
}

/// The problem's input, with what its course adds.
pub fn given_keys(lesson: &Lesson) -> Block<'static> {
    let given = lesson.algorithm.keys().filter_map(|key| Some((key.name.into(), Text::of(lesson.input.get(key)?))));
    Block::Values(given.collect())
}

pub fn answers(lesson: &Lesson, fields: &[Field]) -> Block<'static> {
    Block::Values(fields.iter().filter_map(|field| Some((field.label(), lesson.answer(field)?.typed.into()))).collect())
}
