//! What each goal and setting is for.

use crate::cohort::Goal;
use crate::cohort::Setting;

/// What it seeks, and more about it.
pub fn goal(goal: Goal) -> [&'static str; 2] {
    match goal {
        Goal::Priority => [
            "the most priority students",
            "Places as many as it can of the students who have priority.",
        ],
        Goal::Moves => [
            "the fewest moved",
            "Changes the school of as few as it can, against the accepted plan. Until a plan is accepted, the draw \
             comes first.",
        ],
        Goal::Draw => [
            "lots for who is left out",
            "Takes the students in the order of the draw. Each gets a place if that costs nobody before them theirs. \
             The goals after it then decide only who goes where.",
        ],
        Goal::Substitutions => [
            "the fewest substitutions",
            "Lets as few as it can teach a substitute for their own subject.",
        ],
        Goal::Ranks => [
            "the best choices",
            "Counts the steps down the lists: 0 for a first choice, 1 for a second. Without a draw before it, a student \
             who gave a list can lose to one who gave none.",
        ],
        Goal::Travel => {
            ["the least travel", "Adds up the journeys from home. Kilometres are straight lines."]
        }
        Goal::Load => {
            ["an even load", "Spreads the trainees: it adds up the square of each school's number."]
        }
        Goal::Placed | Goal::Handovers => {
            ["the most students", "It always comes first, so no other goal can cost a place."]
        }
    }
}

/// The values to choose from, each with its meaning. The first is the default. With none, the value is typed.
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

pub fn setting(setting: Setting) -> &'static str {
    match setting {
        Setting::Goals => "The goals after the count, in order.",
        Setting::Seed => {
            "Any whole number. The same one gives the same lottery, so announce it before you look at the result."
        }
        Setting::Lists => "Whether a student can be sent to a school that is not on their list.",
        Setting::Repeat => "What a student's previous placements rule out.",
        Setting::MaxTravel => {
            "The longest journey, for students with no limit of their own. A school that they name is exempt."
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
