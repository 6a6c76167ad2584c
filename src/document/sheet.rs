//! What a handout and a key share: the head of the page, and each task as it is set.

use super::{Block, Value};
use crate::lesson::Lesson;
use crate::locale::{Text, msg};
use crate::problem::{Key, KeyKind};
use crate::scene::{Figure, Panel};
use crate::sheet::{Ask, Kind, Sheet, StudentId, Task, Variant};

/// A sheet as one student gets it. With an empty id, generated inputs are only a sample.
#[derive(Clone, Copy)]
pub struct StudentCopy<'a> {
    pub sheet: &'a Sheet,
    pub variant: &'a Variant,
    pub id: &'a StudentId,
    pub name: &'a str,
}

impl<'a> StudentCopy<'a> {
    pub fn is_sample(&self) -> bool {
        self.id.is_empty() && self.sheet.has_variants()
    }

    pub(super) fn particulars(&self) -> Vec<(Text, Text)> {
        vec![(msg!("paper-name"), Text::of(self.name)), (msg!("paper-id"), Text::of(self.id))]
    }

    pub(super) fn preface(&self) -> impl Iterator<Item = Block<'a>> {
        let sample = Block::Remark { label: msg!("paper-sample"), words: msg!("paper-sample-why") };
        let description = &self.sheet.description;
        let description = (!description.is_empty()).then(|| Block::Paragraph(description.clone()));
        self.is_sample().then_some(sample).into_iter().chain(description)
    }

    pub(super) fn tasks(&self) -> impl Iterator<Item = (&'a Task, Option<&'a Lesson>)> {
        self.sheet.tasks.iter().enumerate().map(|(place, task)| (task, self.variant.lesson(place)))
    }

    /// The heading, the prompt and what is given.
    pub(super) fn statement(&self, task: &Task, lesson: Option<&Lesson>) -> Vec<Block<'a>> {
        let title = msg!("paper-task", id = &task.id, title = &task.title);
        let mut blocks =
            vec![Block::Heading { title, points: points(task.max_points()) }, Block::Paragraph(task.prompt.clone())];
        let algorithm = match &task.kind {
            Kind::Problem(problem) => problem.algorithm,
            Kind::Construct(construct) => construct.algorithm,
            Kind::Choice(_) | Kind::Prose { .. } => return blocks,
        };
        let with_key = |(name, value)| Some((algorithm.keys().find(|key| name == Text::from(key.name))?, value));
        let givens: Vec<(&Key, Text)> = task.givens(self.sheet, lesson).into_iter().filter_map(with_key).collect();
        if !givens.is_empty() {
            blocks.push(Block::Values(givens.iter().map(|(key, value)| given(key, value)).collect()));
        }
        blocks.extend(givens.iter().filter_map(|(key, value)| drawn(lesson?, key, value)).map(Block::Panel));
        blocks
    }
}

pub(super) fn points(points: f64) -> Text {
    // Only a whole number can choose the singular.
    let number = if (points - 1.0).abs() < 0.005 { 1.into() } else { Text::short_real(points) };
    msg!("paper-points", points = number)
}

/// A field's name, with its share of the points where a task has several.
pub(super) fn asked(task: &Task, ask: &Ask) -> Text {
    if task.asks.len() == 1 {
        return ask.field.label();
    }
    msg!("paper-field-worth", field = ask.field.label(), points = points(ask.points))
}

fn given(key: &Key, value: &Text) -> Value {
    let (value, gloss) = match (key.kind, value) {
        (KeyKind::Flag, Text::Plain(word)) => (msg!("paper-flag", value = Text::of(word)), Text::key(key.help)),
        (KeyKind::OneOf(_), _) => (value.clone(), Text::key(key.help)),
        (_, Text::Plain(words)) if key.name != Key::TEXT.name => {
            (as_matrix(words).unwrap_or(value.clone()), Text::EMPTY)
        }
        _ => (value.clone(), Text::EMPTY),
    };
    Value { name: msg!("paper-key", key = key.name), value, gloss }
}

/// Rows of equally many numbers, lined up in columns.
fn as_matrix(value: &str) -> Option<Text> {
    let rows = value.split([';', '\n']).map(|row| row.split([' ', ',', '\t']).filter(|item| !item.is_empty()));
    let rows: Vec<Vec<&str>> = rows.map(Vec::from_iter).filter(|row| !row.is_empty()).collect();
    let columns = rows.get(1).map(Vec::len).filter(|&columns| columns > 1)?;
    let is_full = |row: &Vec<&str>| row.len() == columns && row.iter().all(|item| item.parse::<i32>().is_ok());
    let width = rows.iter().flatten().map(|item| item.len()).max().filter(|&width| width < 12)?;
    let line = |row: &Vec<&str>| row.iter().map(|item| format!("{item:>width$}")).collect::<Vec<_>>().join(" ");
    rows.iter().all(is_full).then(|| rows.iter().map(line).collect::<Vec<_>>().join("\n").into())
}

/// A given tree, drawn as an answer of the same name would be.
fn drawn(lesson: &Lesson, key: &Key, value: &Text) -> Option<Panel<'static>> {
    let Text::Plain(typed) = value else { return None };
    let figure = lesson.preview(lesson.fields().find(|field| field.name == key.name)?, typed)?.ok()?.figure;
    matches!(&figure, Figure::Forest(forest) if forest.nodes.len() > 1).then(|| Panel::new(msg!("paper-given"), figure))
}
