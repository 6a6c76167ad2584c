//! Worked solutions, handouts and keys, as they stand on paper.

mod excerpt;
mod solution;
mod text;

use crate::locale::{Text, Voice};
use crate::scene::Panel;

pub use solution::{answers, given_keys, solution};

pub struct Document<'a> {
    pub title: Text,
    pub blocks: Vec<Block<'a>>,
}

pub enum Block<'a> {
    Heading(Text),
    Paragraph(Text),
    /// Names with values that are to be copied exactly, such as inputs and answers.
    Values(Vec<(Text, Text)>),
    Panel(Panel<'a>),
}

impl Document<'_> {
    pub fn to_text(&self, voice: Voice) -> String {
        text::write(self, voice)
    }
}
