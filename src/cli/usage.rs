//! Help, and the parser's errors in the reader's language.

use std::ffi::OsString;
use std::io::Write;

use clap::Command;
use clap::error::{ContextKind, ContextValue, Error, ErrorKind};

use super::grammar::Grammar;
use super::{Failure, Outcome};
use crate::locale::{Text, Voice, msg};
use crate::notation::unknown_name;

/// Parses again, with all the words, arguments that ask for help or are at fault.
pub(super) fn explain(arguments: &[OsString], voice: Voice) -> Result<Outcome, Failure> {
    let mut arguments = arguments.to_vec();
    if arguments.get(1).is_some_and(|first| first == "help") {
        arguments.remove(1);
        arguments.push("--help".into());
    }
    let mut root = Grammar::in_full(voice).root();
    let Err(error) = root.try_get_matches_from_mut(&arguments) else { return Ok(Outcome::Done) };
    if matches!(error.kind(), ErrorKind::DisplayHelp | ErrorKind::DisplayVersion) {
        let help = error.render().to_string().replace("[OPTIONS]", &voice.say(&msg!("cli-value-options")));
        std::io::stdout().write_all(help.as_bytes())?;
        return Ok(Outcome::Done);
    }
    let (mut command, mut path) = (&root, root.get_name().to_owned());
    for inner in arguments.iter().skip(1) {
        if let Some(inner) = command.find_subcommand(inner) {
            (command, path) = (inner, format!("{path} {}", inner.get_name()));
        }
    }
    let is_root = command.get_name() == root.get_name();
    Err(Text::join([message(&error, command, is_root), msg!("cli-see-help", command = path)], "\n").into())
}

fn message(error: &Error, command: &Command, is_root: bool) -> Text {
    let context = |kind| match error.get(kind) {
        Some(ContextValue::Strings(values)) => values.join(", "),
        value => value.map(ToString::to_string).unwrap_or_default(),
    };
    let (argument, value) = (context(ContextKind::InvalidArg), context(ContextKind::InvalidValue));
    let subcommands = || command.get_subcommands().map(Command::get_name);
    match error.kind() {
        ErrorKind::InvalidSubcommand => {
            let kind = if is_root { msg!("cli-kind-command") } else { msg!("input-kind-algorithm") };
            unknown_name(kind, &context(ContextKind::InvalidSubcommand), subcommands())
        }
        ErrorKind::MissingSubcommand => {
            msg!("cli-name-an-algorithm", names = Text::join(subcommands().map(Text::of), ", "))
        }
        ErrorKind::UnknownArgument if argument.starts_with('-') => {
            let options: Vec<String> =
                command.get_arguments().filter_map(|arg| Some(format!("--{}", arg.get_long()?))).collect();
            unknown_name(msg!("cli-kind-option"), &argument, options.iter().map(String::as_str))
        }
        ErrorKind::UnknownArgument | ErrorKind::TooManyValues => msg!("cli-one-too-many", argument = argument),
        ErrorKind::MissingRequiredArgument => msg!("cli-missing", argument = argument),
        ErrorKind::InvalidValue if value.is_empty() => msg!("cli-needs-a-value", argument = argument),
        ErrorKind::InvalidValue => {
            let unknown = unknown_name(msg!("input-kind-value"), &value, context(ContextKind::ValidValue).split(", "));
            Text::join([argument.into(), unknown], ": ")
        }
        ErrorKind::ValueValidation => msg!("cli-needs-a-number", argument = argument, value = value),
        ErrorKind::ArgumentConflict => {
            msg!("cli-conflict", argument = argument, other = context(ContextKind::PriorArg))
        }
        ErrorKind::InvalidUtf8 => msg!("cli-not-unicode"),
        _ => msg!("cli-not-understood"),
    }
}
