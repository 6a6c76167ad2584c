//! `SHEET`, as several commands take it.

use clap::Arg;

use super::{Context, Failure, Grammar};
use crate::locale::msg;
use crate::sheet::Sheet;

pub fn argument(grammar: &Grammar) -> Arg {
    grammar.positional("sheet", msg!("cli-value-sheet"), msg!("cli-sheet")).required(true)
}

pub fn force(grammar: &Grammar) -> Arg {
    grammar.flag("force", msg!("cli-force"))
}

pub fn load(context: &Context) -> Result<Sheet, Failure> {
    Ok(Sheet::load(context.value("sheet").unwrap_or_default(), context.asked_course()?)?)
}
