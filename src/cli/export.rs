//! `algotutor export`: a sheet's handout, key or empty answer file.

use std::io::Write;

use clap::Command;

use super::{Context, Failure, Grammar, Outcome, Subcommand, sheet};
use crate::answers;
use crate::locale::msg;
use crate::sheet::StudentId;

pub(super) const COMMAND: Subcommand = Subcommand { name: "export", message: "export-command", arguments, run };

fn arguments(command: Command, grammar: &Grammar) -> Command {
    command.arg(sheet::argument(grammar)).arg(grammar.option(
        "student",
        msg!("export-value-id"),
        msg!("export-student"),
    ))
}

fn run(context: &mut Context) -> Result<Outcome, Failure> {
    let sheet = sheet::load(context)?;
    let student = StudentId::new(context.value("student").unwrap_or_default());
    let blank = answers::blank(&sheet, &sheet.variant(&student)?, &student, "", context.voice);
    context.out.write_all(blank.as_bytes())?;
    Ok(Outcome::Done)
}
