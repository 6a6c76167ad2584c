//! Small parts that several screens use.

mod footer;
mod form;
mod menu;
mod text_field;

pub use footer::footer;
pub use form::Form;
pub use menu::{Menu, Row};
pub use text_field::{Edit, TextField};
