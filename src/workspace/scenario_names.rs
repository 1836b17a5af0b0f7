//! The names of the scenarios that the program makes by itself. They are stored in English, and
//! translated only when they are shown.

use crate::language::{Message, msg};

/// The previously accepted plan.
pub const LAST_ACCEPTED: &str = "last accepted";
/// The plan that the last letters described.
pub const LAST_SENT: &str = "last sent";
/// The draft that another window had stored when this one took over.
pub const OTHER_WINDOW: &str = "other window";
/// The plan that this window had accepted before it took over.
pub const ACCEPTED_HERE: &str = "accepted here";

/// What the user is shown for the scenario with this stored name.
pub fn scenario_label(name: &str) -> Message {
    // A number is appended to a name that is already taken.
    let (stem, number) = match name.rsplit_once(' ') {
        Some((stem, number)) if number.parse::<u32>().is_ok() => (stem, Some(number)),
        _ => (name, None),
    };
    let label = match stem {
        LAST_ACCEPTED => msg!("work-scenario-last-accepted"),
        LAST_SENT => msg!("work-scenario-last-sent"),
        OTHER_WINDOW => msg!("work-scenario-other-window"),
        ACCEPTED_HERE => msg!("work-scenario-accepted-here"),
        _ => return Message::verbatim(name),
    };
    match number {
        Some(number) => Message::joined([label, Message::verbatim(number)], " "),
        None => label,
    }
}

/// The scenario's label in the current language, for the screen.
pub fn scenario_title(name: &str) -> String {
    scenario_label(name).to_string()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::language::Language;

    #[test]
    fn only_the_programs_own_names_are_translated() {
        let names = [LAST_ACCEPTED, "other window 2", "plan 2"];
        let titles = Language::Slovak.scope(|| names.map(scenario_title));
        assert_eq!(titles, ["predošlý plán", "druhé okno 2", "plan 2"]);
    }
}
