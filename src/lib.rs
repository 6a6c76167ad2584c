//! A step-by-step tutor and homework checker for compression, string matching and AVL trees.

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

#[cfg(test)]
mod testing;

pub use cli::run;
