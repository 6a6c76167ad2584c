//! Adding the answers that the file does not have yet.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use super::{Essay, Heading, Points, SIGNATURE, read};
use crate::class::Submission;
use crate::class::report::WIDTH;
use crate::fault::Fault;
use crate::files;
use crate::locale::{Text, Voice, msg};
use crate::render::wrap;
use crate::sheet::{ANSWER, Sheet, Task};

/// In characters. The rest of a longer answer is left in the student's file.
const LONGEST: usize = 20_000;

/// Gives what the instructor should be told.
pub fn add_new(path: &Path, sheet: &Sheet, submissions: &[Submission], voice: Voice) -> Result<Vec<Text>, Fault> {
    // Read again, since the instructor may have saved it while the class was being marked.
    let (mut text, points) = read::load(path, sheet).map_err(|flawed| flawed.in_words())?;
    let mut essays: Vec<(&Submission, &Essay)> = submissions
        .iter()
        .flat_map(|submission| submission.essays.iter().map(move |essay| (submission, essay)))
        .collect();
    let mut current = HashSet::new();
    essays.retain(|(_, essay)| current.insert(&essay.heading));
    let superseded = superseded(&points, &current);
    let waiting = current.iter().filter(|&&heading| points.0.get(heading).is_none_or(|entry| entry.points.is_none()));
    let (file, waiting) = (path.display().to_string(), waiting.count());
    essays.retain(|(_, essay)| !points.0.contains_key(&essay.heading));
    essays.sort_by_key(|(_, essay)| essay.heading.task);

    let (mut notes, is_new) = (Vec::new(), text.trim().is_empty());
    if is_new {
        text = format!("{SIGNATURE}\n{}", prefixed("#", &sheet.title, voice));
        text += &prefixed("#", &msg!("grade-prose-how-to"), voice);
    } else if !text.ends_with('\n') {
        text.push('\n');
    }
    for group in essays.chunk_by(|(_, one), (_, other)| one.heading.task == other.heading.task) {
        let task = &sheet.tasks[group[0].1.heading.task];
        text += &question(task, voice);
        for (submission, essay) in group {
            let Heading { task: place, who, .. } = &essay.heading;
            let changed = superseded.get(&(*place, who.as_str()));
            let changed = changed.map(|&line| msg!("grade-prose-changed", who = who, task = &task.id, line = line));
            text += &entry(task, submission, essay, changed.as_ref(), voice);
            notes.extend(changed);
        }
    }
    if is_new || !essays.is_empty() {
        files::create(path, &text, true)?;
    }
    notes.push(msg!("grade-prose-state", file = file, new = essays.len(), waiting = waiting));
    Ok(notes)
}

/// For a task and a student, the line of the last entry whose answer is no longer handed in.
fn superseded<'a>(points: &'a Points, current: &HashSet<&Heading>) -> HashMap<(usize, &'a str), usize> {
    let mut lines = HashMap::new();
    for (heading, entry) in points.0.iter().filter(|(heading, _)| !current.contains(heading)) {
        let line = lines.entry((heading.task, heading.who.as_str())).or_default();
        *line = entry.line.max(*line);
    }
    lines
}

fn question(task: &Task, voice: Voice) -> String {
    let worth = msg!("sheet-worth", points = Text::short_real(task.max_points()));
    let model = task.model_answer(&ANSWER, None);
    let model = if model.is_empty() { model } else { msg!("grade-prose-model", model = model) };
    let text = Text::join([Text::from(format!("[{}]", task.id)).then(task.prompt.clone()).then(worth), model], "\n");
    format!("\n{}\n{}", "#".repeat(WIDTH), prefixed("#", &text, voice))
}

fn entry(task: &Task, submission: &Submission, essay: &Essay, changed: Option<&Text>, voice: Voice) -> String {
    let Heading { who, fingerprint, .. } = &essay.heading;
    let mut entry = format!("\n[{}] {who} #{fingerprint:08x}\n", task.id);
    entry += &prefixed("#", &Text::join([&submission.name, &submission.file], ", "), voice);
    entry.extend(changed.map(|changed| prefixed("#", changed, voice)));
    entry += &prefixed(">", &essay.text.chars().take(LONGEST).collect::<String>().into(), voice);
    if essay.text.chars().nth(LONGEST).is_some() {
        entry += &prefixed("#", &msg!("grade-prose-cut"), voice);
    }
    entry + &format!("{}: \n{}: \n", voice.say(&msg!("grade-prose-points")), voice.say(&msg!("grade-prose-comment")))
}

/// Every line gets the sign, so that nothing a student wrote can be read back as points.
fn prefixed(sign: &str, text: &Text, voice: Voice) -> String {
    let line = |line: String| format!("{sign} {line}").trim_end().to_owned() + "\n";
    wrap(&voice.say(text), WIDTH - 2).into_iter().map(line).collect()
}
