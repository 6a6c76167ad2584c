//! Multiple choice. A wrong pick cancels a right one, so ticking everything earns nothing much.

use std::collections::BTreeSet;

use crate::locale::{Text, msg};
use crate::marking::{Mark, Verdict};
use crate::notation::{excerpt, fold_name, tidy};
use crate::sheet::Choice;

pub(super) fn mark(options: &[Choice], typed: &str) -> Mark {
    let letter = |place: usize| Text::of(char::from(b'a' + place as u8));
    let Some(picked) = read(typed, options.len()) else {
        let message = msg!("grading-not-options", given = excerpt(typed), last = letter(options.len() - 1));
        return Mark::new(Verdict::Unreadable, message);
    };
    let (right, wrong): (Vec<usize>, Vec<usize>) = picked.into_iter().partition(|&place| options[place].is_correct);
    let correct = options.iter().filter(|option| option.is_correct).count();
    let explain =
        |message: Text, place: usize| message.with("letter", letter(place)).then(options[place].reason.clone());
    let mut reasons: Vec<Text> = wrong.iter().map(|&place| explain(msg!("grading-option-wrong"), place)).collect();
    reasons.extend(right.iter().map(|&place| explain(msg!("grading-option-right"), place)));
    if wrong.is_empty() && right.len() == correct {
        return Mark::new(Verdict::Correct, Text::join(reasons, " "));
    }
    reasons.extend(wrong.is_empty().then(|| msg!("grading-option-missed")));
    let ticked_all = right.len() + wrong.len() == options.len();
    Mark::wrong(Text::join(reasons, " "))
        .credit(if ticked_all { 0 } else { right.len().saturating_sub(wrong.len()) }, correct)
}

/// Reads `b`, `A, C`, `a) and c)`, `ac` or `1 3`.
fn read(typed: &str, count: usize) -> Option<BTreeSet<usize>> {
    let mut picked = BTreeSet::new();
    for word in tidy(typed).split(|c: char| !c.is_alphanumeric()).map(fold_name) {
        match word.parse::<usize>() {
            Ok(number) => picked.extend([number.checked_sub(1)?]),
            Err(_) if matches!(word.as_str(), "and" | "es") => {}
            Err(_) => picked.extend(word.bytes().map(|letter| usize::from(letter.wrapping_sub(b'a')))),
        }
    }
    picked.last().is_some_and(|&last| last < count).then_some(picked)
}
