//! Why each step of KMP happens, in the course's own names, and its line of the pseudocode.

use std::fmt::Display;

use super::KmpSearch;
use super::machine::{Event, Row};
use super::style::{Style, written};
use crate::algorithms::search::run::{Alignment, Ending};
use crate::algorithms::search::task::SearchEvent;
use crate::locale::{Text, msg};
use crate::notation::brief;

impl KmpSearch {
    /// The name of what `init` makes. Where the task's table is another one, the two need two names.
    pub(super) fn prefix_name(&self) -> &str {
        if self.style == Style::Prefix { &self.label } else { "π" }
    }

    pub(super) fn table_name(&self) -> &str {
        if self.style != Style::Prefix && self.label == "π" { "next" } else { &self.label }
    }

    pub(super) fn entry_name(&self, j: impl Display) -> String {
        format!("{}[{j}]", self.table_name())
    }

    /// The symbol above entry `j`: the last one matched or, from 0, the one that mismatches.
    pub(super) fn symbol_name(&self, style: Style) -> String {
        ["P[j-1]", "P[j]", "P[j+1]"][self.search.first + usize::from(style != Style::Prefix)].to_owned()
    }

    /// A message that may name the two tables.
    pub(super) fn named(&self, message: Text) -> Text {
        message.with("next", self.table_name().to_owned()).with("pi", self.prefix_name().to_owned())
    }

    /// What decides the move away from a row.
    pub(super) fn reason(&self, row: &Alignment) -> String {
        match row.matched() {
            0 if self.style == Style::Prefix => "j=0".to_owned(),
            j => format!("{}={}", self.entry_name(j), written(self.next[j])),
        }
    }

    /// The sentence of a step of `init`, which leads from the row `before` to `row`.
    fn explain_init(&self, message: Text, before: Row, row: Row) -> Text {
        let (search, pattern) = (&self.search, self.pattern());
        self.named(message)
            .with("a", search.pattern_symbol(before.i))
            .with("b", search.pattern_symbol(before.j))
            .with("was", before.i)
            .with("old", brief(&pattern[..before.i]))
            .with("prefix", brief(&pattern[..row.i]))
            .with("word", brief(&pattern[..row.j]))
            .with("i", row.i)
            .with("j", row.j)
    }

    fn explain_strong(&self, j: usize) -> (Text, usize) {
        let k = self.prefix[j];
        let (message, line) = if self.pattern()[k] == self.pattern()[j] {
            (msg!("search-kmp-strong-same", value = written(self.next[j])), 4)
        } else {
            (msg!("search-kmp-strong-differs"), 5)
        };
        let message = message.with("a", self.search.pattern_symbol(k)).with("b", self.search.pattern_symbol(j));
        (self.named(message).with("j", j).with("k", k), line)
    }

    fn explain_move(&self, left: &Alignment, to: usize, known: usize) -> (Text, usize) {
        let (j, is_prefix) = (left.matched(), self.style == Style::Prefix);
        let after_mismatch = if is_prefix { 6 } else { 5 };
        let (message, line) = match (left.ending, self.next[j]) {
            (Ending::Hit, Some(0)) => (msg!("search-kmp-after-hit-afresh"), 4),
            (Ending::Hit, _) => (msg!("search-kmp-after-hit"), 4),
            (_, None) if j == 0 => (msg!("search-kmp-pass"), if is_prefix { 5 } else { 6 }),
            (_, None) => (msg!("search-kmp-pass-strong"), 6),
            (_, Some(0)) => (msg!("search-kmp-afresh"), after_mismatch),
            (_, Some(_)) => (msg!("search-kmp-fall-back"), after_mismatch),
        };
        let sentence = message
            .with("entry", self.entry_name(j))
            .with("word", brief(&self.pattern()[..j]))
            .with("prefix", brief(&self.pattern()[..known]))
            .with("t", self.search.text_symbol(left.shift + j))
            .with("move", to - left.shift);
        let skipped = (self.next[j].is_some() && known < self.prefix[j])
            .then(|| msg!("search-kmp-skipped", prefix = brief(&self.pattern()[..self.prefix[j]])));
        (sentence.with("j", j).with("known", known).with("s", to).then(skipped.unwrap_or_default()), line)
    }

    fn explain_search(&self, step: usize, event: SearchEvent) -> (Text, Option<usize>) {
        let search = &self.search;
        let (sentence, line) = match event {
            SearchEvent::Start => (msg!("search-kmp-start"), 0),
            SearchEvent::Match { .. } => (search.explain_comparison(event), 2),
            SearchEvent::Mismatch { .. } => (search.explain_comparison(event), 1),
            SearchEvent::Hit { .. } => (search.explain_comparison(event), 3),
            SearchEvent::Shift { to, known, .. } => {
                self.explain_move(&search.row_at(step - 1).unwrap_or_default(), to, known)
            }
            SearchEvent::Finish => (msg!("search-kmp-finish", most = 2 * search.task.text.len()), 0),
        };
        (if event == SearchEvent::Finish { sentence.then(search.summary()) } else { sentence }, Some(line))
    }

    pub(super) fn explain(&self, step: usize) -> (Text, Option<usize>) {
        let Some(&event) = self.trace.latest(step) else {
            return (self.search.about(self.named(msg!("search-kmp-intro"))), None);
        };
        let init = |message, row| self.explain_init(message, self.init_rows[step.saturating_sub(2)], row);
        let (sentence, line) = match event {
            Event::InitStart(row) => (init(msg!("search-kmp-init-start"), row), 0),
            Event::InitExtend(row) => (init(msg!("search-kmp-init-extend"), row), 3),
            Event::InitZero(row) => (init(msg!("search-kmp-init-zero"), row), 5),
            Event::InitFallBack(row) if row.i == 0 => (init(msg!("search-kmp-init-fall-back-to-empty"), row), 6),
            Event::InitFallBack(row) => (init(msg!("search-kmp-init-fall-back"), row), 6),
            Event::Renumber if self.style == Style::Strong => (self.named(msg!("search-kmp-strong-start")), 0),
            Event::Renumber => (self.named(msg!("search-kmp-renumber")), 2),
            Event::Strengthen { j, .. } => self.explain_strong(j),
            Event::TableDone => {
                let done = match self.style {
                    Style::Prefix => msg!("search-kmp-table-done", count = self.init_rows.len() - 1),
                    _ => msg!("search-kmp-restyled-done"),
                };
                let invitation = if self.has_text() { Text::EMPTY } else { msg!("search-kmp-no-text") };
                return (self.search.about(self.named(done)).then(invitation), None);
            }
            Event::Search(event) => return self.explain_search(step, event),
        };
        (sentence, Some(line))
    }
}
