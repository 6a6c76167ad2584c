//! The two languages say the same things, and the code asks for nothing else.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use fluent_bundle::FluentResource;

use super::messages::FOLDERS;
use super::{Lang, Text, Voice};

fn files(lang: Lang) -> impl Iterator<Item = (&'static str, &'static str)> {
    FOLDERS[lang as usize]
        .files()
        .map(|file| (file.path().file_stem().unwrap().to_str().unwrap(), file.contents_utf8().unwrap()))
}

/// Every `key` and `key.attribute`, with the variables that it uses.
fn entries(lang: Lang) -> BTreeMap<String, BTreeSet<String>> {
    let mut entries = BTreeMap::new();
    for (stem, source) in files(lang) {
        let (mut key, mut entry) = ("", String::new());
        for line in source.lines().filter(|line| !line.starts_with('#')) {
            let name = line.split('=').next().unwrap().trim();
            let starts_key = line.starts_with(|first: char| first.is_ascii_lowercase());
            if starts_key {
                key = name;
                assert!(key.starts_with(&format!("{stem}-")), "{key} is not at home in {stem}.ftl");
            }
            if starts_key || name.starts_with('.') {
                entry = if starts_key { key.to_owned() } else { format!("{key}{name}") };
                assert!(entries.insert(entry.clone(), BTreeSet::new()).is_none(), "{entry} twice");
            }
            for rest in line.split('$').skip(1) {
                let variable = rest.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap();
                entries.get_mut(&entry).unwrap().insert(variable.to_owned());
            }
        }
    }
    entries
}

fn rust_sources(folder: &Path, all: &mut String) {
    for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            rust_sources(&path, all);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let source = std::fs::read_to_string(path).unwrap();
            all.extend(source.split_inclusive('\n').filter(|line| !line.trim().starts_with("//")));
        }
    }
}

#[test]
fn every_file_parses() {
    for (stem, source) in Lang::ALL.into_iter().flat_map(files) {
        if let Err((_, errors)) = FluentResource::try_new(source.to_owned()) {
            let line = source[..errors[0].pos.start].lines().count();
            panic!("{stem}.ftl, line {line}: {errors:?}");
        }
    }
}

#[test]
fn both_languages_have_the_same_keys_and_variables() {
    let (english, hungarian) = (entries(Lang::En), entries(Lang::Hu));
    for key in english.keys().chain(hungarian.keys()) {
        assert_eq!(english.get(key), hungarian.get(key), "{key}");
    }
}

#[test]
fn the_code_and_the_messages_name_the_same_keys() {
    let mut code = String::new();
    rust_sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &mut code);
    let entries = entries(Lang::En);
    for call in code.split(concat!("msg", "!(")).skip(1) {
        let key = call.split('"').nth(1).unwrap();
        assert!(entries.contains_key(key), "no message {key}");
    }
    let english: String = files(Lang::En).map(|(_, source)| source).collect();
    let is_used = |key: &str| code.contains(&format!("\"{key}\"")) || english.contains(&format!("{{ {key}"));
    let unused: Vec<_> = entries.keys().filter(|key| !key.contains('.') && !is_used(key)).collect();
    assert!(unused.is_empty(), "unused messages: {unused:?}");
}

#[test]
fn english_has_an_ascii_form_of_every_sign() {
    let voice = Voice { lang: Lang::En, ascii: true };
    for line in files(Lang::En).flat_map(|(_, source)| source.lines()) {
        let is_plain = |c: char| c.is_ascii() || "áéíóöőúüűÁÉÍÓÖŐÚÜŰ".contains(c);
        assert!(voice.show(line).chars().all(is_plain), "{line}");
    }
}

#[test]
fn numbers_follow_the_language() {
    let hungarian = Voice::of(Lang::Hu);
    assert_eq!(hungarian.say(&Text::real(2.75, 2)), "2,75");
    assert_eq!(Voice::ENGLISH.say(&Text::real(-0.001, 2)), "0.00");
    assert_eq!(hungarian.say(&Text::short_real(0.5)), "0,5");
    assert_eq!(hungarian.say(&Text::short_real(6.0)), "6");
}
