//! Finds the letters that must be sent again because the arrangements have changed.

use std::collections::HashSet;

use super::letter::Letter;
use crate::cohort::{Notice, Party, Sent, Settings};
use crate::language::msg_id;

/// The facts of each letter, in the form in which they are stored and compared.
pub fn notices(letters: &[Letter]) -> Vec<Notice> {
    letters.iter().map(Letter::notice).collect()
}

/// Keeps the letters that differ from those sent. Adds a cancellation for each earlier recipient
/// who no longer takes part.
pub fn changed_since(mut letters: Vec<Letter>, sent: &Sent, settings: &Settings) -> Vec<Letter> {
    let outdated_notices = sent.outdated_notices(&notices(&letters), settings);
    let recipients: HashSet<(Party, &str)> = outdated_notices
        .iter()
        .map(|outdated| (outdated.notice.to, &*outdated.notice.id))
        .collect();
    letters.retain(|letter| recipients.contains(&(letter.to, &letter.id)));
    for outdated in &outdated_notices {
        let has_dropped_out = outdated.notice.facts.is_empty();
        if has_dropped_out {
            letters.push(cancellation(&outdated.notice));
        }
    }
    letters
}

fn cancellation(notice: &Notice) -> Letter {
    Letter {
        to: notice.to,
        id: notice.id.clone(),
        name: notice.name.clone(),
        subtitle: notice.teachers_school().unwrap_or(&notice.id).to_owned(),
        email: notice.email.clone(),
        opening: match notice.to {
            Party::Student => msg_id!("letter-student-cancelled"),
            Party::School => msg_id!("letter-school-cancelled"),
            Party::Teacher => msg_id!("letter-teacher-cancelled"),
        },
        is_unplaced: false,
        sections: Vec::new(),
    }
}
