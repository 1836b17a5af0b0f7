//! The fixed words in the facts of a `Notice`, and the sentences that say how facts differ.
//!
//! The words are stored and compared, so they are always in English and must never change. They are
//! translated only when a difference is shown.

use std::collections::{BTreeMap, BTreeSet};

use strum::VariantArray;

use super::Setting;
use crate::language::{Message, msg};

type Facts = BTreeMap<String, String>;

/// The value of the fact `school` for a student who has none.
pub const NO_SCHOOL: &str = "none";
/// This stands in a value for a supervisor who has not been chosen yet.
pub const TO_BE_NAMED: &str = "to be named";

/// What a fact is about. Each table of a letter gives facts of one kind.
#[derive(Clone, Copy, PartialEq, VariantArray)]
pub enum FactKind {
    School,
    Teaching,
    Group,
    Visit,
    Travel,
    Trainee,
    Friend,
}

impl FactKind {
    /// The first word in the key of a fact, and in the name of a column of a mail merge.
    pub fn key(self) -> &'static str {
        match self {
            Self::School => "school",
            Self::Teaching => "teaching",
            Self::Group => "group",
            Self::Visit => "visit",
            Self::Travel => "travel",
            Self::Trainee => "trainee",
            Self::Friend => "friend",
        }
    }
}

/// A sentence for each fact that was changed, added or removed, in the order of their keys.
pub(super) fn fact_differences(old: &Facts, new: &Facts) -> Vec<Message> {
    differences(old, new, fact_label)
}

/// The same for the settings that every letter prints, whose keys are their names.
pub(super) fn wording_differences(old: &Facts, new: &Facts) -> Vec<Message> {
    differences(old, new, |name| Some(Setting::parse(name).ok()?.label().into()))
}

fn differences(old: &Facts, new: &Facts, label: fn(&str) -> Option<Message>) -> Vec<Message> {
    let keys: BTreeSet<&String> = old.keys().chain(new.keys()).collect();
    let mut sentences = Vec::new();
    for key in keys.into_iter().filter(|&key| old.get(key) != new.get(key)) {
        let fact = label(key).unwrap_or_else(|| Message::verbatim(key));
        let words = |value| value_in_words(key, value);
        sentences.push(match (old.get(key), new.get(key)) {
            (Some(was), Some(is)) => {
                msg!("work-notice-changed", fact, is = words(is), was = words(was))
            }
            (None, Some(is)) if is.is_empty() => msg!("work-notice-added-bare", fact),
            (None, Some(is)) => msg!("work-notice-added", fact, is = words(is)),
            (Some(was), None) if !was.is_empty() => {
                msg!("work-notice-removed", fact, was = words(was))
            }
            (_, None) => msg!("work-notice-removed-bare", fact),
        });
    }
    sentences
}

/// The label of the fact with this key, such as "teaching Biology".
fn fact_label(key: &str) -> Option<Message> {
    let (word, rest) = key.split_once(' ').unwrap_or((key, ""));
    Some(match FactKind::VARIANTS.iter().find(|kind| kind.key() == word)? {
        FactKind::School => msg!("work-notice-school"),
        FactKind::Teaching => msg!("work-notice-teaching", subject = rest),
        FactKind::Group => msg!("work-notice-groups"),
        FactKind::Visit => msg!("work-notice-visits", group = rest),
        FactKind::Travel => msg!("work-notice-journey"),
        FactKind::Trainee => msg!("work-notice-trainee", name = rest),
        FactKind::Friend => msg!("work-notice-friend", name = rest),
    })
}

fn value_in_words(key: &str, value: &str) -> Message {
    if value.is_empty() {
        return msg!("work-not-given");
    }
    if key == FactKind::School.key() && value == NO_SCHOOL {
        return msg!("work-notice-no-school");
    }
    let mut parts = Vec::new();
    for (index, text) in value.split(TO_BE_NAMED).enumerate() {
        if index > 0 {
            parts.push(msg!("letter-to-be-named"));
        }
        parts.push(Message::verbatim(text));
    }
    Message::joined(parts, "")
}
