//! `algotutor open`: work on a sheet in the terminal.

use std::path::PathBuf;

use clap::Command;

use super::{Context, Failure, Grammar, Outcome, Subcommand, interactive, sheet};
use crate::locale::msg;
use crate::tui::Homework;

pub(super) const COMMAND: Subcommand = Subcommand { name: "open", message: "cli-open", arguments, run };

fn arguments(command: Command, grammar: &Grammar) -> Command {
    command
        .arg(sheet::argument(grammar))
        .arg(grammar.option("answers", msg!("cli-value-file"), msg!("cli-open-answers")))
        .arg(grammar.option("student", msg!("cli-value-id"), msg!("cli-open-student")))
}

fn run(context: &mut Context) -> Result<Outcome, Failure> {
    let (sheet, world) = (sheet::load(context)?, interactive::world(context)?);
    let homework = Homework::new(sheet, context.value("answers").map(PathBuf::from), context.value("student"), &world)?;
    interactive::show(homework, world)
}
