//! A document as LaTeX for pdflatex. The preamble's macros hold the looks.

mod escape;
mod figure;

use self::escape::{escape, paragraphs};
use super::print::{GUTTER, PAGE, Part, measure, parts};
use super::{Block, Document, Room, Value, is_literal};
use crate::locale::{Text, Voice};

const PREAMBLE: &str = include_str!("latex/preamble.tex");

pub(super) fn write(document: &Document, voice: Voice) -> String {
    let part = |part: &Part| match part {
        Part::Words(block) => write_block(block, voice),
        Part::Figure(printed) => figure::write(printed),
        Part::Row(row) => {
            let boxed = |(printed, width): &(_, f64)| {
                format!(
                    "\\begin{{minipage}}[t]{{{width:.1}pt}}\\raggedright\n{}\\end{{minipage}}",
                    figure::write(printed)
                )
            };
            let boxes: Vec<String> = row.iter().map(boxed).collect();
            format!("\\smallskip\n{}\\par\\medskip\n", boxes.join(&format!("\\hspace{{{GUTTER}pt}}%\n")))
        }
    };
    let body: Vec<String> = parts(&document.blocks, voice).iter().map(part).collect();
    let title = escape(&voice.say(&document.title));
    format!("{PREAMBLE}\n\\begin{{document}}\n\\papertitle{{{title}}}\n\n{}\n\\end{{document}}\n", body.join("\n"))
}

fn write_block(block: &Block, voice: Voice) -> String {
    let say = |text: &Text| escape(voice.say(text).trim_end());
    let gloss = |text: &Text| if text.is_empty() { String::new() } else { format!("\\gloss{{{}}}", say(text)) };
    let list = |values: &[Value]| {
        let widest = values.iter().map(|value| voice.say(&value.name)).max_by(|a, b| measure(a).total_cmp(&measure(b)));
        let widest = widest.filter(|name| measure(name) < PAGE / 2.0).unwrap_or_default();
        let item = |value: &Value| {
            let face = if is_literal(&value.value) { "\\ttfamily " } else { "" };
            let words = paragraphs(&voice.say(&value.value));
            format!("\\item[{{{}}}] {{{face}{words}}}\\quad{}\n", say(&value.name), gloss(&value.gloss))
        };
        let items: String = values.iter().map(item).collect();
        if items.is_empty() {
            items
        } else {
            format!("\\begin{{values}}{{{}}}\n{items}\\end{{values}}\n", escape(&widest))
        }
    };
    match block {
        Block::Heading { title, points } => format!("\\task{{{}}}{{{}}}\n", say(title), say(points)),
        Block::Paragraph(words) => paragraphs(&voice.say(words)) + "\n",
        Block::Remark { label, words } => {
            format!("\\begin{{remark}}{{{}}}\n{}\n\\end{{remark}}\n", say(label), paragraphs(&voice.say(words)))
        }
        Block::Particulars(particulars) => {
            let entry = |(place, (name, value)): (usize, &(Text, Text))| {
                let line = if place == 0 { "\\hrulefill\\hrulefill" } else { "\\hrulefill" };
                format!("\\textbf{{{}:}}~{}", say(name), if value.is_empty() { line.to_owned() } else { say(value) })
            };
            let entries: Vec<String> = particulars.iter().enumerate().map(entry).collect();
            format!("\\medskip\n{}\\par\\smallskip\n", entries.join("\\qquad\n"))
        }
        Block::Values(values) => list(values),
        Block::Answers(values) => format!("\\begin{{answers}}\n{}\\end{{answers}}\n", list(values)),
        Block::Options(options) => options
            .iter()
            .map(|(option, reason)| format!("\\option{{{}}}{{{}}}\n", say(option), gloss(reason)))
            .collect(),
        Block::Question { label, help, room } => {
            let room = match *room {
                Room::Ruled(lines) => "\\ruled".repeat(lines),
                Room::Open(lines) => format!("\\open{{{}mm}}", lines * 8),
            };
            format!("\\question{{{}}}{{{}}}{{{room}}}\n", say(label), gloss(help))
        }
        Block::Panel(_) | Block::Form(_) => String::new(),
    }
}
