//! The sheets that are built into the program.

use include_dir::{Dir, include_dir};

use super::Sheet;
use crate::locale::Lang;

static FOLDER: Dir = include_dir!("$CARGO_MANIFEST_DIR/exercises");

/// In the order of the home screen.
pub const NAMES: &[&str] = &["elte-homework"];

pub(super) fn text(name: &str) -> Option<&'static str> {
    FOLDER.get_file(format!("{name}.toml")).filter(|_| NAMES.contains(&name))?.contents_utf8()
}

pub fn all() -> Vec<Sheet> {
    NAMES.iter().filter_map(|name| Sheet::parse(name, text(name)?, None).ok()).collect()
}

/// The commented sheet that `algotutor new` writes.
pub fn template(lang: Lang, seed: &str) -> String {
    let file = FOLDER.get_file(format!("templates/{}.toml", lang.code())).and_then(|file| file.contents_utf8());
    let seed: String = seed.chars().filter(|c| c.is_alphanumeric() || matches!(c, '-' | '_')).collect();
    file.unwrap_or_default().replace("seed = \"\"", &format!("seed = \"{seed}\""))
}
