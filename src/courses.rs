//! Courses.

use std::collections::BTreeMap;
use std::sync::Arc;

use include_dir::{Dir, include_dir};

use crate::fault::Fault;
use crate::locale::Text;
use crate::problem::{Course, Labels};

static FOLDER: Dir = include_dir!("$CARGO_MANIFEST_DIR/exercises/courses");
pub const DEFAULT: &str = "elte";
pub const BUNDLED: [&str; 6] = [DEFAULT, "elte-practice", "elte-2025", "bme", "miskolc", "textbook"];

#[derive(serde::Deserialize)]
struct File {
    #[serde(default)]
    defaults: BTreeMap<String, String>,
    #[serde(default)]
    labels: Labels,
}

pub fn find(name: &str) -> Result<Arc<Course>, Fault> {
    let source = FOLDER.get_file(format!("{name}.toml")).and_then(|file| file.contents_utf8());
    let file: File = source.and_then(|source| toml::from_str(source).ok()).ok_or(Text::of(name))?;
    Ok(Arc::new(Course { name: name.into(), title: Text::of(name), defaults: file.defaults, labels: file.labels }))
}
