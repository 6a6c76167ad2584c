//! `algotutor trace`: the machine's events, one JSON object a line.

use clap::Command;
use serde_json::{Map, Value};

use super::{Context, Failure, Grammar, Outcome, Subcommand, problem};

pub(super) const COMMAND: Subcommand = Subcommand { name: "trace", message: "cli-trace", arguments, run };

fn arguments(command: Command, grammar: &Grammar) -> Command {
    problem::arguments(command, grammar).arg(grammar.format(&["json", "text"]).hide(true))
}

fn run(context: &mut Context) -> Result<Outcome, Failure> {
    let lesson = problem::lesson(context)?;
    for step in 0..lesson.steps() {
        let mut line = Map::from_iter([("step".to_owned(), Value::from(step + 1))]);
        if let Value::Object(event) = lesson.event(step) {
            line.extend(event);
        }
        context.print_json(&line.into())?;
    }
    Ok(Outcome::Done)
}
