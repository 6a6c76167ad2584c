//! `algotutor grade`: marks answer files.

use std::path::Path;

use clap::Command;

use super::context::WIDTH;
use super::{Context, Failure, Grammar, Outcome, Subcommand, sheet};
use crate::answers::Answers;
use crate::grading::grade;
use crate::locale::msg;
use crate::notation::encoding;

pub(super) const COMMAND: Subcommand = Subcommand { name: "grade", message: "grade-command", arguments, run };

fn arguments(command: Command, grammar: &Grammar) -> Command {
    command
        .arg(sheet::argument(grammar))
        .arg(
            grammar
                .positional("answers", msg!("grade-value-answers"), msg!("grade-answers"))
                .required(true)
                .num_args(1..),
        )
        .arg(grammar.flag("reveal", msg!("cli-reveal")))
}

fn run(context: &mut Context) -> Result<Outcome, Failure> {
    let (sheet, voice) = (sheet::load(context)?, context.voice);
    for path in context.values("answers") {
        let answers = Answers::parse(&sheet, &encoding::read_file(Path::new(path))?);
        let graded = grade(&sheet, &sheet.variant(&answers.student())?, &answers, context.flag("reveal"));
        answers.remarks.iter().for_each(|remark| context.note(remark));
        context
            .print_lines(sheet.tasks.iter().zip(&graded).flat_map(|(task, graded)| graded.lines(task, voice, WIDTH)))?;
    }
    Ok(Outcome::Done)
}
