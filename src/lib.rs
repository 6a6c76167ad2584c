//! A step-by-step tutor and homework checker for compression, string matching and AVL trees.
//!
//! Each layer uses only those below it.
//!
//! | Layer | Modules |
//! |---|---|
//! | Ways in | `cli`, then `tui` |
//! | A class and its papers | `class`, `document`, `roster` |
//! | One student's work | `grading`, `answers`, `feedback`, `practice`, `progress`, `comparison` |
//! | What is set | `sheet`, `courses`, `source` (TOML and JSON with places), `files` |
//! | The subject | `algorithms`: the catalogue, and a folder for each topic |
//! | What a topic provides | `lesson`, `marking`, `problem`, `trace` |
//! | What it is shown with | `render`, `scene` |
//! | Words | `notation` (reading them), `limits`, `fault`, `locale` (saying them) |

mod algorithms;
mod answers;
mod class;
mod cli;
mod comparison;
mod courses;
mod document;
mod fault;
mod feedback;
mod files;
mod grading;
mod lesson;
mod limits;
mod locale;
mod marking;
mod notation;
mod practice;
mod problem;
mod progress;
mod render;
mod roster;
mod scene;
mod sheet;
mod source;
mod trace;
mod tui;

#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals;
#[cfg(test)]
mod robustness;
#[cfg(test)]
mod testing;

pub use cli::run;
