//! The command line: one file for each command.

mod check;
mod compare;
mod completions;
mod context;
mod export;
mod failure;
mod grade;
mod grammar;
mod interactive;
mod list;
mod man;
mod new;
mod open;
mod practice;
mod problem;
mod schema;
mod sheet;
mod solve;
mod step;
mod trace;
mod usage;
mod validate;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::Command;

use self::context::Context;
use self::failure::Failure;
use self::grammar::Grammar;
use crate::locale::{Lang, Voice};

struct Subcommand {
    name: &'static str,
    /// The message that says what it does. Its `.examples` go under its help.
    message: &'static str,
    arguments: fn(Command, &Grammar) -> Command,
    run: Run,
}

type Run = fn(&mut Context) -> Result<Outcome, Failure>;

const SUBCOMMANDS: &[Subcommand] = &[
    step::COMMAND,
    solve::COMMAND,
    compare::COMMAND,
    trace::COMMAND,
    check::COMMAND,
    practice::COMMAND,
    open::COMMAND,
    grade::COMMAND,
    export::COMMAND,
    new::COMMAND,
    validate::COMMAND,
    schema::COMMAND,
    list::COMMAND,
    completions::COMMAND,
    man::COMMAND,
];

/// How a command that could do its work ended.
enum Outcome {
    Done,
    /// An answer is not correct, or a sheet has a fault.
    FoundFault,
}

/// Runs the program with the arguments of this process.
pub fn run() -> ExitCode {
    let arguments: Vec<OsString> = std::env::args_os().collect();
    let voice = voice_of(&arguments);
    match dispatch(&arguments, voice) {
        Ok(Outcome::Done) => ExitCode::SUCCESS,
        Ok(Outcome::FoundFault) => ExitCode::from(1),
        Err(failure) => failure.report(voice),
    }
}

fn dispatch(arguments: &[OsString], voice: Voice) -> Result<Outcome, Failure> {
    let Ok(matches) = Grammar::for_parsing(arguments).root().try_get_matches_from(arguments) else {
        return usage::explain(arguments, voice);
    };
    let (name, matches) = matches.subcommand().unwrap_or(("", &matches));
    let mut context = Context::new(matches, voice);
    let subcommand = SUBCOMMANDS.iter().find(|subcommand| subcommand.name == name);
    let outcome = subcommand.map_or(interactive::home as Run, |subcommand| subcommand.run)(&mut context)?;
    context.flush()?;
    Ok(outcome)
}

/// Found before parsing, since help and usage errors need it.
fn voice_of(arguments: &[OsString]) -> Voice {
    let words: Vec<&str> = arguments.iter().filter_map(|argument| argument.to_str()).collect();
    let asked = words.iter().enumerate().rev().find_map(|(place, word)| match word.strip_prefix("--lang")? {
        "" => Lang::from_code(words.get(place + 1)?),
        rest => Lang::from_code(rest.strip_prefix('=')?),
    });
    Voice { lang: asked.unwrap_or_else(Lang::of_system), ascii: words.contains(&"--ascii") }
}
