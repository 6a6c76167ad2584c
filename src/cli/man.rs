//! `algotutor man`: one manual page for the program and all of its commands.

use std::io::Write;

use clap_mangen::Man;
use clap_mangen::roff::{Roff, roman};

use super::{Context, Failure, Grammar, Outcome, Subcommand};
use crate::locale::msg;

pub(super) const COMMAND: Subcommand =
    Subcommand { name: "man", message: "cli-man", arguments: |command, _| command, run };

fn run(context: &mut Context) -> Result<Outcome, Failure> {
    let mut root = Grammar::in_full(context.voice).root();
    root.build();
    let page = Man::new(root.clone());
    let out = &mut context.out;
    page.render_title(out)?;
    page.render_name_section(out)?;
    page.render_synopsis_section(out)?;
    page.render_options_section(out)?;
    let mut commands = Roff::new();
    commands.control("SH", [context.voice.say(&msg!("cli-heading-commands")).to_uppercase().as_str()]);
    for command in root.get_subcommands() {
        let help = command.clone().term_width(72).render_help().to_string();
        commands.control("SS", [command.get_name()]).control("nf", []).text([roman(help)]).control("fi", []);
    }
    out.write_all(commands.to_roff().as_bytes())?;
    Ok(Outcome::Done)
}
