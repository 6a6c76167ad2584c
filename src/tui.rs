//! The terminal interface.

pub mod board;
pub mod canvas;
mod packing;
pub mod stage;
pub mod theme;
