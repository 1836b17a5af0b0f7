//! The office's settings, from the table of that name, from flags and from the screen.

use std::collections::BTreeMap;

use super::{Goals, TravelLimit};
use crate::text::{self, quantity};

/// Each setting's name, and its names in Slovak, Czech and German.
const NAMES: [&[&str]; 12] = [
    &["goals", "ciele", "cíle", "Ziele"],
    &["seed", "číslo žrebu", "číslo losování", "Startwert"],
    &["lists", "zoznamy", "seznamy", "Listen"],
    &["repeat", "opakovanie", "opakování", "Wiederholung"],
    &["max_travel", "max. dochádzka", "max. dojíždění", "max. Anfahrt"],
    &["language", "jazyk", "Sprache"],
    &["title", "názov", "název", "Titel"],
    &["dates", "termín", "Zeitraum"],
    &["contact", "kontakt"],
    &["message", "správa", "zpráva", "Nachricht"],
    &["hours", "hodiny", "Stunden"],
    &["rate", "sadzba", "sazba", "Satz"],
];
/// The first so many of them make up the policy.
const POLICY_NAMES: usize = 5;

/// Far above any real hours or pay, and far below what a sum could overflow.
const MOST_AMOUNT: f64 = 1e6;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Language {
    #[default]
    English,
    Slovak,
    Czech,
}

/// What a student's earlier placements rule out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Repeat {
    #[default]
    School,
    SchoolType,
    Nothing,
}

/// The settings that bear on a plan.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Policy {
    pub goals: Goals,
    /// Of the lottery.
    pub seed: u64,
    /// Every list ends in `any`.
    pub lists_are_wishes: bool,
    pub repeat: Repeat,
    /// For students with no limit of their own.
    pub max_travel: Option<u32>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Settings {
    /// As typed, once they have been checked.
    texts: BTreeMap<&'static str, String>,
    policy: Policy,
}

impl Settings {
    pub fn names() -> impl Iterator<Item = &'static str> {
        NAMES.iter().map(|names| names[0])
    }

    /// The error continues a sentence about the name.
    pub fn name_for(typed: &str) -> Result<&'static str, String> {
        let found =
            NAMES.iter().find(|names| names.iter().any(|name| text::key(name) == text::key(typed)));
        found.map(|names| names[0]).ok_or_else(|| {
            format!("is no setting. There are {}.", text::listing(Self::names(), usize::MAX))
        })
    }

    pub fn get(&self, name: &str) -> &str {
        self.texts.get(name).map_or("", String::as_str)
    }

    /// An empty value gives the default. The error continues a sentence about the value.
    pub fn set(&mut self, name: &'static str, value: &str) -> Result<(), String> {
        let policy = &mut self.policy;
        match name {
            "goals" => policy.goals = Goals::parse(value)?,
            "seed" if value.is_empty() => policy.seed = 0,
            "seed" => {
                policy.seed =
                    value.parse().map_err(|_| "is not a whole number. Write 0, 1, 2 and so on.")?
            }
            "lists" => {
                policy.lists_are_wishes =
                    lists_are_wishes(value).ok_or("is neither only nor wishes.")?
            }
            "repeat" => {
                policy.repeat = repeat(value).ok_or("is not one of school, type and nothing.")?
            }
            "max_travel" => policy.max_travel = TravelLimit::parse(value)?.most,
            _ if value.is_empty() => {}
            "language" if language(value).is_none() => {
                return Err("is no language of the letters. Write en, sk or cs.".into());
            }
            "hours" if hours(value).is_none() => {
                return Err("is not a number of hours. Write it as 12 or 1.5.".into());
            }
            "rate" if rate(value).is_none() => {
                return Err("is not the pay for an hour. Write it as 7.50.".into());
            }
            _ => {}
        }
        self.texts.insert(name, value.to_owned());
        self.texts.retain(|_, text| !text.is_empty());
        Ok(())
    }

    pub fn policy(&self) -> &Policy {
        &self.policy
    }

    pub fn affects_plan(typed_name: &str) -> bool {
        Self::name_for(typed_name)
            .is_ok_and(|name| NAMES[..POLICY_NAMES].iter().any(|names| names[0] == name))
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.texts.iter().map(|(name, value)| (*name, value.as_str()))
    }

    /// Those that are set, and bear on a plan.
    pub fn of_policy(&self) -> impl Iterator<Item = (&str, &str)> {
        self.iter().filter(|(name, _)| Self::affects_plan(name))
    }

    /// The office's own words in the letters, as far as they are set.
    pub fn wording(&self) -> BTreeMap<String, String> {
        let printed =
            self.iter().filter(|(name, _)| ["title", "dates", "contact", "message"].contains(name));
        printed.map(|(name, value)| (name.to_owned(), value.to_owned())).collect()
    }

    pub fn language(&self) -> Language {
        language(self.get("language")).unwrap_or_default()
    }

    /// For one supervision.
    pub fn hours(&self) -> Option<f64> {
        hours(self.get("hours"))
    }

    /// For one hour.
    pub fn rate(&self) -> Option<f64> {
        rate(self.get("rate"))
    }
}

fn language(value: &str) -> Option<Language> {
    match text::fold(value).as_str() {
        "en" | "english" => Some(Language::English),
        "sk" | "slovak" | "slovencina" => Some(Language::Slovak),
        "cs" | "cz" | "czech" | "cestina" => Some(Language::Czech),
        _ => None,
    }
}

fn lists_are_wishes(value: &str) -> Option<bool> {
    match text::fold(value).as_str() {
        "" | "only" | "iba" | "len" | "jen" | "pouze" | "nur" => Some(false),
        "wishes" | "zelania" | "priania" | "prani" | "wunsche" => Some(true),
        _ => None,
    }
}

fn repeat(value: &str) -> Option<Repeat> {
    match text::fold(value).as_str() {
        "" | "school" | "skola" | "schule" => Some(Repeat::School),
        "type" | "typ" | "druh" | "schulart" => Some(Repeat::SchoolType),
        "nothing" | "nic" | "nichts" => Some(Repeat::Nothing),
        _ => None,
    }
}

fn hours(value: &str) -> Option<f64> {
    quantity::hours(value).filter(|hours| (0.0..=MOST_AMOUNT).contains(hours))
}

fn rate(value: &str) -> Option<f64> {
    quantity::hourly_pay(value).filter(|rate| (0.0..=MOST_AMOUNT).contains(rate))
}
