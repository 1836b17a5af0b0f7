//! The texts that explain each goal and setting on the Settings tab.

use crate::cohort::Goal;
use crate::cohort::Setting;

pub struct GoalDescription {
    /// A few words on what the goal optimises.
    pub summary: &'static str,
    pub details: &'static str,
}

pub fn goal(goal: Goal) -> GoalDescription {
    match goal {
        Goal::Priority => GoalDescription {
            summary: "the most priority students",
            details: "Places as many as it can of the students who have priority.",
        },
        Goal::Moves => GoalDescription {
            summary: "the fewest moved",
            details: "Changes the school of as few as it can, against the accepted plan. \
                      Until a plan is accepted, the draw comes first.",
        },
        Goal::Draw => GoalDescription {
            summary: "lots for who is left out",
            details: "Takes the students in the order of the draw. \
                      Each gets a place if that costs nobody before them theirs. \
                      The goals after it then decide only who goes where.",
        },
        Goal::Substitutions => GoalDescription {
            summary: "the fewest substitutions",
            details: "Lets as few as it can teach a substitute for their own subject.",
        },
        Goal::Ranks => GoalDescription {
            summary: "the best choices",
            details: "Counts the steps down the lists: 0 for a first choice, 1 for a second. \
                      Without a draw before it, a student who gave a list can lose to one who \
                      gave none.",
        },
        Goal::Travel => GoalDescription {
            summary: "the least travel",
            details: "Adds up the journeys from home. Kilometres are straight lines.",
        },
        Goal::Load => GoalDescription {
            summary: "an even load",
            details: "Spreads the trainees: it adds up the square of each school's number.",
        },
        Goal::Placed | Goal::Handovers => GoalDescription {
            summary: "the most students",
            details: "It always comes first, so no other goal can cost a place.",
        },
    }
}

/// The values that a setting can have, each with its meaning and with the default first. The list
/// is empty for a setting whose value is typed in.
pub fn choices(setting: Setting) -> &'static [(&'static str, &'static str)] {
    match setting {
        Setting::Lists => &[
            ("only", "a list is all that a student accepts"),
            ("wishes", "every list ends in any other school"),
        ],
        Setting::Repeat => &[
            ("school", "nobody goes back to a previous school"),
            ("type", "nor to a school of its type"),
            ("nothing", "previous schools rule nothing out"),
        ],
        Setting::Language => {
            &[("en", "English letters"), ("sk", "Slovak letters"), ("cs", "Czech letters")]
        }
        _ => &[],
    }
}

/// The value to display for a setting that has not been set.
pub fn default_value(setting: Setting) -> &'static str {
    match choices(setting).first() {
        Some((value, _meaning)) => value,
        None if setting == Setting::Seed => "0",
        None => "",
    }
}

pub fn setting(setting: Setting) -> &'static str {
    match setting {
        Setting::Goals => "The goals after the count, in order.",
        Setting::Seed => {
            "Any whole number. The same one gives the same lottery, so announce it before you \
             look at the result."
        }
        Setting::Lists => "Whether a student can be sent to a school that is not on their list.",
        Setting::Repeat => "What a student's previous placements rule out.",
        Setting::MaxTravel => {
            "The longest journey, for students with no limit of their own. A school that they \
             name is exempt."
        }
        Setting::Language => "The language of the letters.",
        Setting::Title => "The heading of the letters.",
        Setting::Dates => "The dates of the practice, for the letters.",
        Setting::Contact => "It signs each letter.",
        Setting::Message => "Your own words, in every letter.",
        Setting::Hours => "The hours of one student in one subject, for the teachers' pay.",
        Setting::Rate => "The pay for one hour.",
    }
}
