//! Prose answers, gathered in one plain file in which the instructor types their points.
//!
//! ```text
//! [3] ABC123 #5e0c11a7
//! > The decoder is one entry behind.
//! points: 0.5
//! comment: Why does the word end as it starts?
//! ```
//!
//! The heading ends in a fingerprint of the answer, so points never pass to an answer that was not
//! read. The file is only ever added to.

mod read;
mod write;

use std::collections::HashMap;

use crate::answers::{Answers, Slot};
use crate::grading::GradedTask;
use crate::lesson::Dice;
use crate::locale::{Text, msg};
use crate::marking::{Mark, Verdict};
use crate::sheet::ANSWER;

pub use write::add_new;

/// The first line of the file, in every language.
const SIGNATURE: &str = "# algotutor prose";

pub fn is_its_file(text: &str) -> bool {
    text.starts_with(SIGNATURE)
}

/// Which answer an entry of the file is about.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Heading {
    task: usize,
    who: String,
    fingerprint: u32,
}

/// One student's answer to one prose task.
pub struct Essay {
    heading: Heading,
    text: String,
}

impl Essay {
    pub fn all_of(who: String, answers: &Answers, graded: &[GradedTask]) -> Vec<Essay> {
        let waits = |(_, task): &(usize, &GradedTask)| task.fields.iter().any(|f| f.mark.verdict == Verdict::Manual);
        let essay = |(task, _)| {
            let text = answers.value(Slot::Field(task, ANSWER));
            // Breaking the lines elsewhere does not make it another answer.
            let words: Vec<&str> = text.split_whitespace().collect();
            let fingerprint = Dice::named(&words).below(u32::MAX as usize) as u32;
            Essay { heading: Heading { task, who: who.clone(), fingerprint }, text: text.to_owned() }
        };
        graded.iter().enumerate().filter(waits).map(essay).collect()
    }
}

/// What the instructor typed under one heading.
#[derive(Default)]
struct Entry {
    /// The heading's line, from 1.
    line: usize,
    points: Option<f64>,
    comment: String,
}

/// The entries of the file.
#[derive(Default)]
pub struct Points(HashMap<Heading, Entry>);

impl Points {
    /// Puts the instructor's mark in place of the pending one, if they have given points.
    pub fn award(&self, essay: &Essay, graded: &mut [GradedTask]) {
        let Some(Entry { points: Some(points), comment, .. }) = self.0.get(&essay.heading) else { return };
        for field in &mut graded[essay.heading.task].fields {
            let message = msg!("grade-prose-read").then(Text::from(comment));
            field.mark = if *points >= field.max_points {
                Mark::new(Verdict::Correct, message)
            } else {
                Mark { credit: points / field.max_points, ..Mark::wrong(message) }
            };
        }
    }
}
