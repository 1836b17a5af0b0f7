//! The office's settings. They come from the table `settings`, from flags and from the screen.
//!
//! Every value is kept as the text that the user typed, so that it can be shown and exported
//! unchanged. Those that affect the plan are also kept in parsed form, as the [`Policy`].

use std::collections::{BTreeMap, HashMap};
use std::sync::LazyLock;

use strum::VariantArray;

use super::{BestRank, Goals, TravelLimit};
use crate::language::{Language, Message, MessageId, all_of, any_of, msg, msg_id};
use crate::text::{self, excerpt, number, quantity};

/// The name of a setting. The screen lists the settings in this order, and docs/input.md explains
/// each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, VariantArray)]
pub enum Setting {
    Goals,
    Seed,
    Lists,
    BestRank,
    Repeat,
    MaxTravel,
    Minimum,
    Language,
    Title,
    Dates,
    Contact,
    Message,
    Hours,
    Rate,
}

/// What a change to a setting can affect.
#[derive(PartialEq)]
enum Effect {
    /// The plan may have to be made again.
    Plan,
    /// The lists are read differently. The plan then follows from what they say.
    Import,
    /// The value is printed in every letter as it was typed.
    LetterText,
    /// Only the exported documents change.
    Documents,
}

impl Setting {
    pub fn all() -> impl Iterator<Item = Self> {
        Self::VARIANTS.iter().copied()
    }

    /// The English name, followed by the Slovak, Czech and German names where they differ.
    fn names(self) -> &'static [&'static str] {
        match self {
            Self::Goals => &["goals", "ciele", "cíle", "Ziele"],
            Self::Seed => &["seed", "číslo žrebu", "číslo losování", "Startwert"],
            Self::Lists => &["lists", "zoznamy", "seznamy", "Listen"],
            Self::BestRank => &["best_rank", "najlepšie poradie", "nejlepší pořadí", "bester Rang"],
            Self::Repeat => &["repeat", "opakovanie", "opakování", "Wiederholung"],
            Self::MaxTravel => &["max_travel", "max. dochádzka", "max. dojíždění", "max. Anfahrt"],
            Self::Minimum => &["minimum", "Mindestzahl"],
            Self::Language => &["language", "jazyk", "Sprache"],
            Self::Title => &["title", "názov", "název", "Titel"],
            Self::Dates => &["dates", "termín", "Zeitraum"],
            Self::Contact => &["contact", "kontakt"],
            Self::Message => &["message", "správa", "zpráva", "Nachricht"],
            Self::Hours => &["hours", "hodiny", "Stunden"],
            Self::Rate => &["rate", "sadzba", "sazba", "Satz"],
        }
    }

    /// The English and Slovak labels, which are accepted as names too. They are repeated here so
    /// that correcting a label in a catalogue cannot make a user's table unreadable.
    fn label_names(self) -> &'static [&'static str] {
        match self {
            Self::Goals => &["Order of goals", "Poradie cieľov"],
            Self::Seed => &["Number of the draw", "Číslo žrebovania"],
            Self::Lists => &["Students' choices", "Výber škôl"],
            Self::BestRank => &["Best choice is", "Najlepšia voľba je"],
            Self::Repeat => &["Earlier placements", "Predchádzajúca prax"],
            Self::MaxTravel => &["Longest journey", "Najdlhšia dochádzka"],
            Self::Minimum => &["Minimum per school", "Minimum na školu"],
            Self::Language => &["Language of letters", "Jazyk listov"],
            Self::Title => &["Title of letters", "Nadpis listov"],
            Self::Dates => &["Dates", "Termín"],
            Self::Contact => &["Office contact", "Kontakt na referát"],
            Self::Message => &["Message in letters", "Správa v listoch"],
            Self::Hours => &["Hours per supervision", "Hodiny za vedenie"],
            Self::Rate => &["Pay per hour", "Odmena za hodinu"],
        }
    }

    fn effect(self) -> Effect {
        match self {
            Self::Goals
            | Self::Seed
            | Self::Lists
            | Self::Repeat
            | Self::MaxTravel
            | Self::Minimum => Effect::Plan,
            Self::BestRank => Effect::Import,
            Self::Title | Self::Dates | Self::Contact | Self::Message => Effect::LetterText,
            Self::Language | Self::Hours | Self::Rate => Effect::Documents,
        }
    }

    /// The name that is exported and stored.
    pub fn name(self) -> &'static str {
        self.names()[0]
    }

    /// What the screen and the documents call the setting.
    pub fn label(self) -> MessageId {
        match self {
            Self::Goals => msg_id!("cohort-setting-goals"),
            Self::Seed => msg_id!("cohort-setting-seed"),
            Self::Lists => msg_id!("cohort-setting-lists"),
            Self::BestRank => msg_id!("cohort-setting-best-rank"),
            Self::Repeat => msg_id!("cohort-setting-repeat"),
            Self::MaxTravel => msg_id!("cohort-setting-max-travel"),
            Self::Minimum => msg_id!("cohort-setting-minimum"),
            Self::Language => msg_id!("cohort-setting-language"),
            Self::Title => msg_id!("cohort-setting-title"),
            Self::Dates => msg_id!("cohort-setting-dates"),
            Self::Contact => msg_id!("cohort-setting-contact"),
            Self::Message => msg_id!("cohort-setting-message"),
            Self::Hours => msg_id!("cohort-setting-hours"),
            Self::Rate => msg_id!("cohort-setting-rate"),
        }
    }

    /// Whether the text is one of this setting's names, as opposed to its label.
    pub fn has_name(self, typed: &str) -> bool {
        self.names().iter().any(|name| text::key(name) == text::key(typed))
    }

    /// Finds a setting by its name in any language, or by its label. The import calls this for many
    /// cells to recognise a table of settings, so the keys are computed only once.
    pub fn find(typed: &str) -> Option<Self> {
        static BY_KEY: LazyLock<HashMap<String, Setting>> = LazyLock::new(|| {
            let mut by_key = HashMap::new();
            for setting in Setting::all() {
                for name in setting.names().iter().chain(setting.label_names()) {
                    by_key.insert(text::key(name), setting);
                }
            }
            by_key
        });
        BY_KEY.get(&text::key(typed)).copied()
    }

    /// Like `find`, but the error lists the settings.
    pub fn parse(typed: &str) -> Result<Self, Message> {
        Self::find(typed).ok_or_else(|| {
            let known = all_of(Self::all().map(Self::name), usize::MAX);
            msg!("cohort-unknown-setting", value = excerpt(typed), known)
        })
    }

    /// A value of this setting in words. A value that is no keyword is given as it was typed.
    pub fn describe_value(self, value: &str) -> Message {
        let words = match self {
            Self::Goals => Goals::parse(value).ok().map(|goals| goals.describe()),
            Self::Lists => parse_lists_are_wishes(value).map(|are_wishes| {
                if are_wishes { msg!("cohort-lists-wishes") } else { msg!("cohort-lists-only") }
            }),
            Self::Repeat => parse_repeat(value).map(|repeat| match repeat {
                Repeat::School => msg!("cohort-repeat-school"),
                Repeat::SchoolType => msg!("cohort-repeat-type"),
                Repeat::Nothing => msg!("cohort-repeat-nothing"),
            }),
            Self::BestRank if BestRank::parse(value) == Some(BestRank::Highest) => {
                Some(msg!("cohort-best-rank-highest"))
            }
            Self::Language => parse_language(value).map(Language::own_name).map(Message::verbatim),
            _ => None,
        };
        words.unwrap_or_else(|| Message::verbatim(value))
    }

    /// Whether the import needs the value, so that it cannot be changed by an edit afterwards.
    pub fn affects_import(self) -> bool {
        self.effect() == Effect::Import
    }

    pub fn affects_plan(self) -> bool {
        self.effect() == Effect::Plan
    }
}

/// The largest value for the hours and the rate. It is far above any real value, and small enough
/// that sums cannot overflow.
const MOST_AMOUNT: f64 = 1e6;

/// What a student's earlier placements rule out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Repeat {
    /// The schools that the student has been at.
    #[default]
    School,
    /// Those schools, and all others of the same types.
    SchoolType,
    Nothing,
}

/// The parsed values of the settings that affect the plan.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Policy {
    pub goals: Goals,
    /// The seed of the lottery.
    pub seed: u64,
    /// Whether a student's choices are only wishes, so that every other school is acceptable at the
    /// last rank.
    pub lists_are_wishes: bool,
    pub repeat: Repeat,
    /// The limit on travel for students who have none of their own.
    pub max_travel: Option<u32>,
    /// The minimum of the schools that have none of their own.
    pub minimum: u32,
}

/// The values of all settings. Every value in it is valid.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Settings {
    /// The values as they were typed, for the settings that are set.
    texts: BTreeMap<Setting, String>,
    policy: Policy,
}

impl Settings {
    /// The value as it was typed. It is empty if the setting has its default.
    pub fn get(&self, setting: Setting) -> &str {
        self.texts.get(&setting).map_or("", String::as_str)
    }

    /// Checks the value and sets it. An empty value restores the default.
    pub fn set(&mut self, setting: Setting, value: &str) -> Result<(), Message> {
        let policy = &mut self.policy;
        let quoted = excerpt(value);
        match setting {
            Setting::Goals => policy.goals = Goals::parse(value)?,
            Setting::Seed if value.is_empty() => policy.seed = 0,
            Setting::Seed => {
                policy.seed =
                    value.parse().map_err(|_| msg!("cohort-number-not-whole", value = quoted))?;
            }
            Setting::Lists => {
                policy.lists_are_wishes = parse_lists_are_wishes(value)
                    .ok_or_else(|| msg!("cohort-bad-lists", value = quoted))?;
            }
            Setting::Repeat => {
                policy.repeat =
                    parse_repeat(value).ok_or_else(|| msg!("cohort-bad-repeat", value = quoted))?;
            }
            Setting::MaxTravel => policy.max_travel = TravelLimit::parse(value)?.most,
            Setting::Minimum => policy.minimum = number::places(value)?.unwrap_or(0),
            Setting::BestRank | Setting::Language | Setting::Hours | Setting::Rate
                if value.is_empty() => {}
            Setting::BestRank => {
                BestRank::parse(value)
                    .ok_or_else(|| msg!("cohort-bad-best-rank", value = quoted))?;
            }
            Setting::Language => {
                parse_language(value).ok_or_else(|| {
                    let known = any_of(Language::VARIANTS.iter().map(|language| language.code()));
                    msg!("cohort-bad-language", value = quoted, known)
                })?;
            }
            Setting::Hours => {
                parse_hours(value).ok_or_else(|| msg!("cohort-bad-hours", value = quoted))?;
            }
            Setting::Rate => {
                parse_rate(value).ok_or_else(|| msg!("cohort-bad-rate", value = quoted))?;
            }
            Setting::Title | Setting::Dates | Setting::Contact | Setting::Message => {}
        }
        if value.is_empty() {
            self.texts.remove(&setting);
        } else {
            self.texts.insert(setting, value.to_owned());
        }
        Ok(())
    }

    pub fn policy(&self) -> &Policy {
        &self.policy
    }

    /// The settings that are set, with their values. They are sorted by name, because stored
    /// fingerprints depend on the order.
    pub fn iter(&self) -> impl Iterator<Item = (Setting, &str)> {
        let mut values: Vec<_> =
            self.texts.iter().map(|(&setting, value)| (setting, value.as_str())).collect();
        values.sort_by_key(|(setting, _)| setting.name());
        values.into_iter()
    }

    /// The names and values of the settings that are set and affect the plan.
    pub fn of_policy(&self) -> impl Iterator<Item = (&str, &str)> {
        let of_policy = self.iter().filter(|(setting, _)| setting.affects_plan());
        of_policy.map(|(setting, value)| (setting.name(), value))
    }

    /// The texts that the office has set to be printed in every letter, by the name of their
    /// setting.
    pub fn wording(&self) -> BTreeMap<String, String> {
        let printed = self.iter().filter(|(setting, _)| setting.effect() == Effect::LetterText);
        printed.map(|(setting, value)| (setting.name().to_owned(), value.to_owned())).collect()
    }

    /// It is `None` unless the user has set it, in which case the import does not question it.
    pub fn best_rank(&self) -> Option<BestRank> {
        BestRank::parse(self.get(Setting::BestRank))
    }

    /// The language of the letters.
    pub fn language(&self) -> Language {
        parse_language(self.get(Setting::Language)).unwrap_or_default()
    }

    /// The hours that a teacher is paid for one supervision.
    pub fn hours(&self) -> Option<f64> {
        parse_hours(self.get(Setting::Hours))
    }

    /// The pay for one hour of supervision.
    pub fn rate(&self) -> Option<f64> {
        parse_rate(self.get(Setting::Rate))
    }
}

fn parse_language(value: &str) -> Option<Language> {
    match text::fold(value).as_str() {
        "en" | "english" | "anglictina" => Some(Language::English),
        "sk" | "slovak" | "slovencina" => Some(Language::Slovak),
        "cs" | "cz" | "czech" | "cestina" => Some(Language::Czech),
        "de" | "german" | "deutsch" | "nemcina" => Some(Language::German),
        _ => None,
    }
}

fn parse_lists_are_wishes(value: &str) -> Option<bool> {
    match text::fold(value).as_str() {
        "" | "only" | "iba" | "len" | "jen" | "pouze" | "nur" => Some(false),
        "chosen schools only" | "iba vybrane skoly" => Some(false),
        "wishes" | "zelania" | "priania" | "prani" | "wunsche" => Some(true),
        "any other school too" | "aj ine skoly" => Some(true),
        _ => None,
    }
}

fn parse_repeat(value: &str) -> Option<Repeat> {
    match text::fold(value).as_str() {
        "" | "school" | "skola" | "schule" => Some(Repeat::School),
        "not the same school" | "nie ta ista skola" => Some(Repeat::School),
        "type" | "typ" | "druh" | "schulart" => Some(Repeat::SchoolType),
        "not the same type" | "nie ten isty typ" => Some(Repeat::SchoolType),
        "nothing" | "nic" | "nichts" | "no restriction" | "bez obmedzenia" => Some(Repeat::Nothing),
        _ => None,
    }
}

fn parse_hours(value: &str) -> Option<f64> {
    quantity::hours(value).filter(|hours| (0.0..=MOST_AMOUNT).contains(hours))
}

fn parse_rate(value: &str) -> Option<f64> {
    quantity::hourly_pay(value).filter(|rate| (0.0..=MOST_AMOUNT).contains(rate))
}
