//! Renders letters as printable HTML pages.
//!
//! The `maud` templates escape every value. Text from the user stands in elements of its own, so
//! that a right-to-left mark in it cannot reorder the text around it.

use jiff::civil::Date;
use maud::{DOCTYPE, Markup, PreEscaped, html};

use crate::cohort::{Party, Setting, Settings};
use crate::language::Language;
use crate::report::letters::phrases::{self, Phrase};
use crate::report::letters::{Letter, Section};
use crate::text::without_controls;

/// Every page names this as its generator, so that letters from earlier exports can be recognised.
pub const GENERATOR: &str = "praktika letter";

/// What all the letters of one export have in common.
pub struct Stationery<'a> {
    pub settings: &'a Settings,
    pub date: Date,
    /// Whether each letter must carry a warning that the plan is not final.
    pub is_draft: bool,
    /// Whether these letters correct earlier ones.
    pub replaces: bool,
}

impl Stationery<'_> {
    fn translate(&self, phrase: Phrase) -> &'static str {
        phrase.in_language(self.settings.language())
    }

    fn title(&self) -> &str {
        let title = self.settings.get(Setting::Title);
        if title.is_empty() { self.translate(phrases::TITLE) } else { title }
    }

    /// Renders one HTML file that holds all of these letters.
    pub fn page(&self, letters: &[&Letter]) -> Vec<u8> {
        let language_code = self.settings.language().code();
        let page = html! {
            (DOCTYPE)
            html lang=(language_code) {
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
        let dates = self.settings.get(Setting::Dates);
        let message = self.settings.get(Setting::Message);
        let contact = self.settings.get(Setting::Contact);
        html! {
            article {
                @if self.is_draft { p.caution { (self.translate(phrases::DRAFT)) } }
                (self.header(letter))
                h1 { (self.title()) }
                p { (self.translate(phrases::GREETING)) }
                p { (self.translate(letter.opening)) }
                @if self.replaces { p { strong { (self.translate(phrases::REPLACES)) } } }
                @if !dates.is_empty() && !letter.sections.is_empty() {
                    p { (self.translate(phrases::DATES)) ": " bdi { (dates) } }
                }
                @for section in &letter.sections {
                    @if !section.rows.is_empty() { (self.section(section)) }
                }
                @if !message.is_empty() { p.own { (message) } }
                footer {
                    p { (self.translate(phrases::CLOSING)) }
                    @if !contact.is_empty() { p.own { (contact) } }
                }
            }
        }
    }

    /// The recipient and the date.
    fn header(&self, letter: &Letter) -> Markup {
        let is_english = self.settings.language() == Language::English;
        let date_format = if is_english { "%-d %B %Y" } else { "%-d. %-m. %Y" };
        let aside_is_id = letter.subtitle == letter.id && letter.to != Party::Teacher;
        html! {
            header {
                div {
                    p { strong { (letter.name) } }
                    @if letter.subtitle != letter.name {
                        p { @if aside_is_id { "ID " } (letter.subtitle) }
                    }
                }
                p.date { (self.date.strftime(date_format)) }
            }
        }
    }

    /// A heading and a table. Columns that are empty in every row are left out.
    fn section(&self, section: &Section) -> Markup {
        let is_filled = |&column: &usize| section.rows.iter().any(|row| !row[column].is_empty());
        let columns: Vec<usize> = (0..section.columns.len()).filter(is_filled).collect();
        html! {
            h2 { (self.translate(section.heading)) }
            table {
                thead {
                    tr {
                        @for &column in &columns {
                            th { (self.translate(section.columns[column])) }
                        }
                    }
                }
                tbody {
                    @for row in &section.rows {
                        tr { @for &column in &columns { td { (self.cell(&row[column])) } } }
                    }
                }
            }
        }
    }

    /// Returns a cell's text in the language of the letters. Cells are composed without regard to
    /// the language, so the only fixed phrase that can occur in one is translated here.
    pub fn cell<'c>(&self, cell: &'c str) -> &'c str {
        if cell == phrases::TO_BE_NAMED.english() {
            self.translate(phrases::TO_BE_NAMED)
        } else {
            cell
        }
    }
}
