//! Renders letters as printable HTML pages.
//!
//! The `maud` templates escape every value. Text from the user stands in elements of its own, so
//! that a right-to-left mark in it cannot reorder the text around it.

use std::cell::RefCell;
use std::collections::HashMap;

use jiff::civil::Date;
use maud::{DOCTYPE, Markup, PreEscaped, html};

use crate::cohort::{Party, Setting, Settings};
use crate::language::{Language, MessageId, msg_id, tr};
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

/// Renders letters in the current language, which must stay the same for as long as it is used.
pub struct Printer<'a> {
    stationery: &'a Stationery<'a>,
    date: String,
    /// The phrases that have been formatted so far. There may be a hundred thousand letters.
    phrases: RefCell<HashMap<MessageId, String>>,
}

impl<'a> Printer<'a> {
    pub fn new(stationery: &'a Stationery<'a>) -> Self {
        let date = stationery.date;
        let [day, month] = [date.day(), date.month()].map(i32::from);
        let date = tr!("letter-date", day, month, year = i32::from(date.year()));
        Self { stationery, date, phrases: RefCell::default() }
    }

    fn phrase(&self, id: MessageId) -> String {
        self.phrases.borrow_mut().entry(id).or_insert_with(|| id.to_string()).clone()
    }

    fn title(&self) -> String {
        let title = self.stationery.settings.get(Setting::Title);
        if title.is_empty() { self.phrase(msg_id!("letter-title")) } else { title.to_owned() }
    }

    /// Renders one HTML file that holds all of these letters.
    pub fn page(&self, letters: &[&Letter]) -> Vec<u8> {
        let page = html! {
            (DOCTYPE)
            html lang=(Language::current().code()) {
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
        let Stationery { settings, is_draft, replaces, .. } = *self.stationery;
        let dates = settings.get(Setting::Dates);
        let message = settings.get(Setting::Message);
        let contact = settings.get(Setting::Contact);
        html! {
            article {
                @if is_draft { p.caution { (self.phrase(msg_id!("letter-draft"))) } }
                (self.header(letter))
                h1 { (self.title()) }
                p { (self.phrase(msg_id!("letter-greeting"))) }
                p { (self.phrase(letter.opening)) }
                @if replaces { p { strong { (self.phrase(msg_id!("letter-replaces"))) } } }
                @if !dates.is_empty() && !letter.sections.is_empty() {
                    p { (self.phrase(msg_id!("letter-dates"))) ": " bdi { (dates) } }
                }
                @for section in &letter.sections {
                    @if !section.rows.is_empty() { (self.section(section)) }
                }
                @if !message.is_empty() { p.own { (message) } }
                footer {
                    p { (self.phrase(msg_id!("letter-closing"))) }
                    @if !contact.is_empty() { p.own { (contact) } }
                }
            }
        }
    }

    /// The recipient and the date.
    fn header(&self, letter: &Letter) -> Markup {
        let aside_is_id = letter.subtitle == letter.id && letter.to != Party::Teacher;
        html! {
            header {
                div {
                    p { strong { (letter.name) } }
                    @if letter.subtitle != letter.name {
                        p {
                            @if aside_is_id { (self.phrase(msg_id!("letter-id"))) " " }
                            (letter.subtitle)
                        }
                    }
                }
                p.date { (self.date) }
            }
        }
    }

    /// A heading and a table. Columns that are empty in every row are left out.
    fn section(&self, section: &Section) -> Markup {
        let is_filled = |&column: &usize| section.rows.iter().any(|row| !row[column].is_empty());
        let columns: Vec<usize> = (0..section.columns.len()).filter(is_filled).collect();
        html! {
            h2 { (self.phrase(section.heading)) }
            table {
                thead {
                    tr {
                        @for &column in &columns {
                            th { (self.phrase(section.columns[column].heading())) }
                        }
                    }
                }
                tbody {
                    @for row in &section.rows {
                        tr { @for &column in &columns { td { (row[column].printed()) } } }
                    }
                }
            }
        }
    }
}
