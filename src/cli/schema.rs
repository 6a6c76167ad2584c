//! `algotutor schema`: the JSON Schema of sheets, for editors.

use super::{Context, Failure, Outcome, Subcommand};
use crate::sheet::schema::schema;

pub(super) const COMMAND: Subcommand =
    Subcommand { name: "schema", message: "cli-schema", arguments: |command, _| command, run };

fn run(context: &mut Context) -> Result<Outcome, Failure> {
    context.print_lines([format!("{:#}", schema())])?;
    Ok(Outcome::Done)
}
