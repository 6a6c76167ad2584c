//! The reasons of the last few steps, which a tall terminal has room for.

use std::collections::BTreeMap;

use ratatui::layout::Rect;

use crate::lesson::Lesson;
use crate::locale::{Text, msg};
use crate::scene::Role;
use crate::tui::canvas::{Canvas, padded, take_bottom};

/// The rows that are left to the board before any go to the history.
const BOARD_ROWS: usize = 36;
const MOST_STEPS: usize = 6;

/// Sentences by their step, kept so that a step costs one scene and not several.
#[derive(Default)]
pub struct History(BTreeMap<usize, Text>);

impl History {
    /// Draws at the bottom of the area, if it is tall enough, and takes that part off it.
    pub fn draw(&mut self, canvas: &mut Canvas, area: &mut Rect, lesson: &Lesson, step: usize) {
        let count = usize::from(area.height).saturating_sub(BOARD_ROWS).min(MOST_STEPS);
        if count < 2 {
            return;
        }
        let steps = step.saturating_sub(count)..step;
        self.0.retain(|known, _| steps.contains(known));
        let inner = padded(canvas.frame(take_bottom(area, count + 2), &msg!("screen-earlier-steps"), false));
        for (row, earlier) in inner.rows().zip(steps.rev()) {
            let sentence = self.0.entry(earlier).or_insert_with(|| lesson.scene(earlier).sentence);
            canvas.label(row, Role::Faint.cell(Text::from(format!("{earlier}.")).then(sentence.clone())));
        }
    }
}
