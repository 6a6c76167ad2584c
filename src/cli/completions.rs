//! `algotutor completions`: a completion script for a shell.

use std::io::Write;

use clap::{Command, value_parser};
use clap_complete::Shell;

use super::{Context, Failure, Grammar, Outcome, Subcommand};
use crate::locale::msg;

pub(super) const COMMAND: Subcommand = Subcommand { name: "completions", message: "cli-completions", arguments, run };

fn arguments(command: Command, grammar: &Grammar) -> Command {
    let shell = grammar.positional("shell", "SHELL".into(), "bash, elvish, fish, powershell, zsh".into());
    command.arg(shell.value_parser(value_parser!(Shell)).hide_possible_values(true).required(true))
}

fn run(context: &mut Context) -> Result<Outcome, Failure> {
    let shell = *context.matches.get_one::<Shell>("shell").ok_or_else(|| msg!("cli-missing", argument = "SHELL"))?;
    // The generator panics if it cannot write, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Grammar::in_full(context.voice).root(), "algotutor", &mut script);
    context.out.write_all(&script)?;
    Ok(Outcome::Done)
}
