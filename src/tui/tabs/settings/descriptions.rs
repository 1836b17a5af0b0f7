//! The words for each goal, each setting and their values on the Settings tab.

use strum::VariantArray;

use crate::cohort::{BestRank, Cohort, Goal, Repeat, Setting, Settings};
use crate::language::{Language, MessageId, msg_id, tr};

pub fn goal(goal: Goal) -> MessageId {
    match goal {
        Goal::Priority => msg_id!("settings-about-priority"),
        Goal::Moves | Goal::Handovers => msg_id!("settings-about-moves"),
        Goal::Draw => msg_id!("settings-about-draw"),
        Goal::Substitutions => msg_id!("settings-about-substitutions"),
        Goal::Together => msg_id!("settings-about-together"),
        Goal::Ranks => msg_id!("settings-about-ranks"),
        Goal::Travel => msg_id!("settings-about-travel"),
        Goal::Load => msg_id!("settings-about-load"),
        Goal::Placed => msg_id!("settings-about-placed"),
    }
}

/// A goal's figure with its unit.
pub fn figure(cohort: &Cohort, goal: Goal, count: usize) -> String {
    match goal {
        Goal::Placed | Goal::Priority | Goal::Moves | Goal::Handovers | Goal::Draw => {
            tr!("settings-figure-students", count)
        }
        Goal::Substitutions => tr!("settings-figure-subjects", count),
        Goal::Together => tr!("settings-figure-pairs", count),
        Goal::Ranks | Goal::Load => tr!("settings-figure-points", count),
        Goal::Travel => cohort.geography.unit.describe(count).to_string(),
    }
}

/// The explanation of a setting. Its attribute `.words` has the words that a search finds it by.
pub fn setting(setting: Setting) -> MessageId {
    match setting {
        Setting::Goals => msg_id!("settings-about-goals"),
        Setting::Seed => msg_id!("settings-about-seed"),
        Setting::Lists => msg_id!("settings-about-lists"),
        Setting::BestRank => msg_id!("settings-about-best-rank"),
        Setting::Repeat => msg_id!("settings-about-repeat"),
        Setting::MaxTravel => msg_id!("settings-about-max-travel"),
        Setting::Minimum => msg_id!("settings-about-minimum"),
        Setting::Language => msg_id!("settings-about-language"),
        Setting::Title => msg_id!("settings-about-title"),
        Setting::Dates => msg_id!("settings-about-dates"),
        Setting::Contact => msg_id!("settings-about-contact"),
        Setting::Message => msg_id!("settings-about-message"),
        Setting::Hours => msg_id!("settings-about-hours"),
        Setting::Rate => msg_id!("settings-about-rate"),
    }
}

/// One of the fixed values of a setting.
pub struct Choice {
    /// The value as it is stored.
    pub value: &'static str,
    pub label: String,
    pub meaning: String,
    pub is_current: bool,
}

/// The values that a setting can have, with the default first. The list is empty for a setting
/// whose value is typed in.
pub fn choices(setting: Setting, settings: &Settings) -> Vec<Choice> {
    let policy = settings.policy();
    let choice = |value, meaning, is_current| Choice {
        value,
        label: setting.describe_value(value).to_string(),
        meaning,
        is_current,
    };
    match setting {
        Setting::Lists => vec![
            choice("only", tr!("settings-lists-only-meaning"), !policy.lists_are_wishes),
            choice("wishes", tr!("settings-lists-wishes-meaning"), policy.lists_are_wishes),
        ],
        Setting::Repeat => vec![
            choice(
                "school",
                tr!("settings-repeat-school-meaning"),
                policy.repeat == Repeat::School,
            ),
            choice(
                "type",
                tr!("settings-repeat-type-meaning"),
                policy.repeat == Repeat::SchoolType,
            ),
            choice(
                "nothing",
                tr!("settings-repeat-nothing-meaning"),
                policy.repeat == Repeat::Nothing,
            ),
        ],
        Setting::BestRank => {
            let current = settings.best_rank().unwrap_or_default();
            vec![
                choice("1", tr!("settings-rank-one-meaning"), current == BestRank::One),
                choice("0", tr!("settings-rank-zero-meaning"), current == BestRank::Zero),
                choice(
                    "highest",
                    tr!("settings-rank-highest-meaning"),
                    current == BestRank::Highest,
                ),
            ]
        }
        Setting::Language => {
            let choice = |&language: &Language| {
                let is_current = language == settings.language();
                choice(language.code(), String::new(), is_current)
            };
            Language::VARIANTS.iter().map(choice).collect()
        }
        _ => Vec::new(),
    }
}

/// The value of a setting in words. A typed value is shown as it was typed.
pub fn value(setting: Setting, settings: &Settings) -> String {
    if let Some(current) = choices(setting, settings).into_iter().find(|choice| choice.is_current) {
        return current.label;
    }
    match (setting, settings.get(setting)) {
        (Setting::Seed, "") => settings.policy().seed.to_string(),
        (Setting::MaxTravel, "") => tr!("settings-no-limit"),
        (_, "") => tr!("settings-not-set"),
        (_, typed) => typed.to_owned(),
    }
}
