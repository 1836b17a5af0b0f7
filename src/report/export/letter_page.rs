//! Letters as printable pages. The templates escape every value, and keep its direction marks to itself.

use jiff::civil::Date;
use maud::{DOCTYPE, Markup, PreEscaped, html};

use crate::cohort::{Language, Party, Setting, Settings};
use crate::report::letters::phrases::{self, Phrase};
use crate::report::letters::{Letter, Section};
use crate::text::without_controls;

/// Every letter has this mark, by which one that is left from an earlier export is recognised.
pub const GENERATOR: &str = "praktika letter";

pub struct Stationery<'a> {
    pub settings: &'a Settings,
    pub date: Date,
    pub is_draft: bool,
    /// Whether these letters correct earlier ones.
    pub replaces: bool,
}

impl Stationery<'_> {
    fn say(&self, phrase: Phrase) -> &'static str {
        phrase.said_in(self.settings.language())
    }

    fn title(&self) -> &str {
        Some(self.settings.get(Setting::Title))
            .filter(|title| !title.is_empty())
            .unwrap_or(self.say(phrases::TITLE))
    }

    pub fn page(&self, letters: &[&Letter]) -> Vec<u8> {
        let page = html! {
            (DOCTYPE)
            html lang=(["en", "sk", "cs"][self.settings.language() as usize]) {
                head {
                    meta charset="utf-8";
                    meta name="generator" content=(GENERATOR);
                    meta name="viewport" content="width=device-width, initial-scale=1";
                    title { (self.title()) @if let [only] = letters { ": " (only.name) } }
                    style { (PreEscaped(include_str!("letter.css"))) }
                }
                body { @for letter in letters { (self.letter(letter)) } }
            }
        };
        without_controls(&page.into_string()).into_bytes()
    }

    fn letter(&self, letter: &Letter) -> Markup {
        let [dates, message, contact] = [Setting::Dates, Setting::Message, Setting::Contact]
            .map(|setting| self.settings.get(setting));
        let date = self.date.strftime(if self.settings.language() == Language::English {
            "%-d %B %Y"
        } else {
            "%-d. %-m. %Y"
        });
        html! {
            article {
                @if self.is_draft { p.caution { (self.say(phrases::DRAFT)) } }
                header {
                    div { p { strong { (letter.name) } } @if letter.aside != letter.name { p { @if letter.aside == letter.id && letter.to != Party::Teacher { "ID " } (letter.aside) } } }
                    p.date { (date) }
                }
                h1 { (self.title()) }
                p { (self.say(phrases::GREETING)) }
                p { (self.say(letter.opening)) }
                @if self.replaces { p { strong { (self.say(phrases::REPLACES)) } } }
                @if !dates.is_empty() && !letter.sections.is_empty() { p { (self.say(phrases::DATES)) ": " bdi { (dates) } } }
                @for section in letter.sections.iter().filter(|section| !section.rows.is_empty()) { (self.section(section)) }
                @if !message.is_empty() { p.own { (message) } }
                footer { p { (self.say(phrases::CLOSING)) } @if !contact.is_empty() { p.own { (contact) } } }
            }
        }
    }

    fn section(&self, section: &Section) -> Markup {
        let is_filled = |&column: &usize| section.rows.iter().any(|row| !row[column].is_empty());
        let columns: Vec<usize> = (0..section.columns.len()).filter(is_filled).collect();
        html! {
            h2 { (self.say(section.heading)) }
            table {
                thead { tr { @for &column in &columns { th { (self.say(section.columns[column])) } } } }
                tbody { @for row in &section.rows { tr { @for &column in &columns { td { (self.cell(&row[column])) } } } } }
            }
        }
    }

    /// The facts of a letter are the same in every language, so the one phrase among them is put into it here.
    pub fn cell<'c>(&self, cell: &'c str) -> &'c str {
        if cell == phrases::TO_BE_NAMED.english() { self.say(phrases::TO_BE_NAMED) } else { cell }
    }
}
