//! `--format gradescope`: the results.json of one student's upload.

use serde_json::{Value, json};

use super::Report;
use crate::class::{Score, Submission};
use crate::feedback::points_json;
use crate::locale::{Text, msg};
use crate::sheet::Task;

/// Of several answer files the lowest score counts, so that uploading more of them gains nothing.
pub(super) fn write(report: &Report) -> String {
    let is_alone = report.marked().count() <= 1;
    let lowest = report.marked().min_by(|one, other| one.points().total_cmp(&other.points()));
    let several = if is_alone { Text::EMPTY } else { msg!("grade-gradescope-several") };
    let total = lowest.map(|submission| report.paragraph(&several.then(report.total(submission)), 0));
    let head = json!({
        "score": points_json(lowest.map_or(0.0, Submission::points)),
        "output": total.unwrap_or_default() + &report.remarks() + &report.problems(),
        "output_format": "text",
        "test_output_format": "text",
        "test_name_format": "text",
    });
    let mut out = head.to_string().trim_end_matches('}').to_owned() + ",\"tests\":[";
    for submission in report.marked() {
        let owner = if is_alone { Text::EMPTY } else { Text::from(submission.who()) };
        for (task, score) in report.sheet.tasks.iter().zip(&submission.scores) {
            let comma = if out.ends_with('[') { "" } else { "," };
            out.extend([comma, &serde_json::to_string(&test(report, &owner, task, score)).unwrap_or_default()]);
        }
    }
    out + "]}\n"
}

/// Pending points are out of none, so they do not show as lost.
fn test(report: &Report, owner: &Text, task: &Task, score: &Score) -> Value {
    let name = if score.pending > 0.0 {
        msg!("grading-task", id = &task.id, title = &task.title, score = msg!("grading-pending"))
    } else {
        Text::from(format!("[{}]", task.id)).then(task.title.clone())
    };
    json!({
        "name": report.voice.say(&owner.clone().then(name)),
        "score": points_json(score.points),
        "max_score": points_json(task.max_points() - score.pending),
        "output": score.feedback,
        "output_format": "text",
    })
}
