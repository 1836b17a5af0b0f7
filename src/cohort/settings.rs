//! The office's settings, from the table of that name, from flags and from the screen.

use std::collections::BTreeMap;

use crate::text;

/// Each setting's name, and its names in Slovak, Czech and German.
const NAMES: [&[&str]; 7] = [
    &["language", "jazyk", "Sprache"],
    &["title", "názov", "název", "Titel"],
    &["dates", "termín", "Zeitraum"],
    &["contact", "kontakt"],
    &["message", "správa", "zpráva", "Nachricht"],
    &["hours", "hodiny", "Stunden"],
    &["rate", "sadzba", "sazba", "Satz"],
];
/// Far above any real hours or pay, and far below what a sum could overflow.
const MOST_AMOUNT: f64 = 1e6;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Language {
    #[default]
    English,
    Slovak,
    Czech,
}

/// As typed, once they have been checked.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Settings(BTreeMap<&'static str, String>);

impl Settings {
    pub fn names() -> impl Iterator<Item = &'static str> {
        NAMES.iter().map(|names| names[0])
    }

    /// The error continues a sentence about the name.
    pub fn name_for(typed: &str) -> Result<&'static str, String> {
        let found = NAMES.iter().find(|names| names.iter().any(|name| text::fold(name) == text::fold(typed)));
        found
            .map(|names| names[0])
            .ok_or_else(|| format!("is no setting. There are {}.", text::listing(Self::names(), usize::MAX)))
    }

    pub fn get(&self, name: &str) -> &str {
        self.0.get(name).map_or("", String::as_str)
    }

    /// An empty value gives the default. The error continues a sentence about the value.
    pub fn set(&mut self, name: &'static str, value: &str) -> Result<(), &'static str> {
        match name {
            _ if value.is_empty() => drop(self.0.remove(name)),
            "language" if language(value).is_none() => {
                return Err("is no language of the letters. Write en, sk or cs.");
            }
            "hours" | "rate" if amount(value).is_none() => {
                return Err("is not a number. Write it as 12 or 7.50, with no unit.");
            }
            _ => drop(self.0.insert(name, value.to_owned())),
        }
        Ok(())
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(name, value)| (*name, value.as_str()))
    }

    pub fn language(&self) -> Language {
        language(self.get("language")).unwrap_or_default()
    }

    /// For one supervision.
    pub fn hours(&self) -> Option<f64> {
        amount(self.get("hours"))
    }

    /// For one hour.
    pub fn rate(&self) -> Option<f64> {
        amount(self.get("rate"))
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

fn amount(value: &str) -> Option<f64> {
    value.replace(',', ".").parse().ok().filter(|amount| (0.0..=MOST_AMOUNT).contains(amount))
}
