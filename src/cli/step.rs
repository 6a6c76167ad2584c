//! `algotutor step`: the player.

use clap::{Command, value_parser};

use super::{Context, Failure, Grammar, Outcome, Subcommand, interactive, problem};
use crate::locale::msg;
use crate::tui::Player;

pub(super) const COMMAND: Subcommand = Subcommand { name: "step", message: "cli-step", arguments, run };

fn arguments(command: Command, grammar: &Grammar) -> Command {
    let step = grammar.option("step", "N".into(), msg!("cli-step-number")).value_parser(value_parser!(usize));
    problem::arguments(command, grammar).arg(step.global(true))
}

fn run(context: &mut Context) -> Result<Outcome, Failure> {
    let world = interactive::world(context)?;
    let (algorithm, mut input) = problem::read(context)?;
    let step = context.matches.get_one("step").copied();
    // A command that opens at a step was written for the course that it names, or for the usual one.
    if step.is_none() {
        input.course = world.course.clone();
    }
    if algorithm.keys().all(|key| input.given(key).is_none()) {
        input = algorithm.example(input);
    }
    interactive::show(Player::new(problem::solve(algorithm, &input)?, step.unwrap_or(0)), world)
}
