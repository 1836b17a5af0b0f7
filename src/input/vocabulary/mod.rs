//! The tables and their columns, and the words for them.

pub mod contacts;
mod headers;
pub mod keywords;

use std::collections::HashMap;
use std::sync::OnceLock;

use headers::Headers;

use crate::cohort::Detail;
use crate::text;
pub use crate::text::key;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum TableKind {
    Students,
    Schools,
    Substitutions,
    Teachers,
    Choices,
    Aliases,
    Settings,
    Locations,
    Travel,
    Plan,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Field {
    Id,
    Name,
    FirstName,
    Surname,
    Subject,
    Subject1,
    Subject2,
    Schools,
    Choice(u32),
    /// The rank of the school that the header names. Many columns may be this.
    SchoolRank,
    Rank,
    Exclude,
    Previous,
    Pin,
    Priority,
    Withdrawn,
    Type,
    Town,
    Total,
    Teacher,
    Places,
    Substitute,
    School,
    TeacherTotal,
    Supervisor1,
    Supervisor2,
    Text,
    Means,
    Home,
    Lat,
    Lon,
    MaxTravel,
    Draw,
    District,
    Postcode,
    From,
    To,
    Minutes,
    Closed,
    NoVisits,
}

/// What a header says that its column is.
#[derive(Clone, Copy)]
pub struct HeaderMatch {
    pub field: Field,
    /// Lower is stronger.
    pub precedence: usize,
    /// It counts only if the cells fit.
    pub is_tentative: bool,
}

/// What the user can say that a column is.
#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    Field(Field),
    /// Carried along to the exports, and printed in the letters.
    Contact(Detail),
    /// Only carried along to the exports.
    Carried,
}

impl Meaning {
    pub fn field(self) -> Option<Field> {
        match self {
            Self::Field(field) => Some(field),
            Self::Contact(_) | Self::Carried => None,
        }
    }
}

/// The meaning of a column that is only carried along.
pub const OWN: &str = "own";
pub const SCHOOL_RANK: &str = "school-rank";
const CHOICES_ON_OFFER: u32 = 10;

impl Headers {
    /// Each word, and whether it is tentative.
    fn words(&self) -> impl Iterator<Item = (&'static str, bool)> {
        let lists = [
            (self.english, false),
            (self.slovak, false),
            (self.czech, false),
            (self.vague, false),
            (self.german, true),
        ];
        lists.into_iter().flat_map(|(list, is_tentative)| {
            let words = list.split(',').map(str::trim_ascii_start).filter(|word| !word.is_empty());
            words.map(move |word| (word.trim_end_matches('?'), is_tentative || word.ends_with('?')))
        })
    }

    fn name(&self) -> &'static str {
        self.words().next().unwrap_or_default().0
    }
}

impl TableKind {
    pub const COHORT: [Self; 9] = [
        Self::Students,
        Self::Schools,
        Self::Substitutions,
        Self::Teachers,
        Self::Choices,
        Self::Aliases,
        Self::Settings,
        Self::Locations,
        Self::Travel,
    ];

    /// The words that a file or a sheet may be named by. The first is the table's name.
    fn names(self) -> &'static str {
        match self {
            Self::Students => {
                "students student trainees studenti studentov studentu praktikanti studierende studenten praktikanten"
            }
            Self::Schools => "schools school skoly skol schulen",
            Self::Teachers => {
                "teachers supervisors ucitelia ucitele ucitelov ucitelu lehrkrafte lehrkraefte lehrer"
            }
            Self::Settings => "settings nastavenia nastaveni einstellungen",
            Self::Substitutions => {
                "substitutions substitution substitutes nahrady nahrad substitucie substituce ersatzfacher ersatzfaecher"
            }
            Self::Choices => "choices preferences volby preferencie preference wunsche wuensche",
            Self::Aliases => "aliases aliasy skratky zkratky aliase kurzel",
            Self::Locations => "locations polohy suradnice souradnice orte koordinaten",
            Self::Travel => "travel dochadzka dojizdeni cestovanie cestovani fahrzeiten",
            Self::Plan => "plan",
        }
    }

    pub fn name(self) -> &'static str {
        self.names().split(' ').next().unwrap_or_default()
    }

    fn headers(self) -> &'static [Headers] {
        match self {
            Self::Students => headers::STUDENTS,
            Self::Schools | Self::Teachers => headers::SCHOOLS,
            Self::Settings => headers::SETTINGS,
            Self::Substitutions => headers::SUBSTITUTIONS,
            Self::Choices => headers::CHOICES,
            Self::Aliases => headers::ALIASES,
            Self::Locations => headers::LOCATIONS,
            Self::Travel => headers::TRAVEL,
            Self::Plan => headers::PLAN,
        }
    }

    /// The columns without which the table cannot be read: one field of each set, and what to call it.
    pub fn required(self) -> &'static [(&'static [Field], &'static str)] {
        use Field::*;
        match self {
            Self::Students => {
                &[(&[Id, Name, Surname], "id or name"), (&[Subject1, Subject], "subject1")]
            }
            Self::Schools => &[(&[Id, Name], "id or name")],
            Self::Teachers => &[(&[Id, Name], "school")],
            Self::Settings => &[(&[Text], "setting"), (&[Means], "value")],
            Self::Substitutions => &[(&[Subject], "subject"), (&[Substitute], "substitute")],
            Self::Choices | Self::Plan => &[(&[Id], "student"), (&[School], "school")],
            Self::Locations => &[(&[Town], "name"), (&[Lat], "lat"), (&[Lon], "lon")],
            Self::Travel => &[(&[From], "from"), (&[To], "to"), (&[Minutes], "minutes")],
            Self::Aliases => &[(&[Text], "text"), (&[Means], "means")],
        }
    }

    /// A file with this table's name may be something else of the user's, in a cohort that has always opened.
    pub fn is_tentative(self) -> bool {
        !matches!(self, Self::Students | Self::Schools | Self::Substitutions | Self::Plan)
    }

    /// How well a file or sheet name fits: 2 if it is the table's name, 1 if it holds it ("Študenti 2027").
    pub fn name_fit(self, name: &str) -> u8 {
        let (folded, is_name) =
            (text::fold(name), |word: &str| self.names().split(' ').any(|name| name == word));
        if is_name(&folded) {
            2
        } else {
            u8::from(folded.split(|letter: char| !letter.is_alphabetic()).any(is_name))
        }
    }

    pub fn match_header(self, header: &str) -> Option<HeaderMatch> {
        static CLAIMS: [OnceLock<HashMap<String, HeaderMatch>>; TableKind::Plan as usize + 1] =
            [const { OnceLock::new() }; _];
        let claims = CLAIMS[self as usize].get_or_init(|| {
            let mut claims = HashMap::with_capacity(16 * self.headers().len());
            for headers in self.headers() {
                for (precedence, (word, is_tentative)) in headers.words().enumerate() {
                    claims.entry(key(word)).or_insert(HeaderMatch {
                        field: headers.field,
                        precedence,
                        is_tentative,
                    });
                }
            }
            claims
        });
        let key = key(header);
        claims.get(&key).copied().or_else(|| choice(&key).filter(|_| self == Self::Students))
    }

    pub fn field_name(self, field: Field) -> String {
        match field {
            Field::Choice(rank) => format!("choice{rank}"),
            Field::SchoolRank => SCHOOL_RANK.to_owned(),
            _ => {
                let name = self
                    .headers()
                    .iter()
                    .find(|headers| headers.field == field)
                    .map_or("", Headers::name);
                name.to_owned()
            }
        }
    }

    /// The contact details that a column of this table can hold.
    fn details(self) -> &'static [Detail] {
        if matches!(self, Self::Students | Self::Schools | Self::Teachers) {
            &Detail::ALL
        } else {
            &[]
        }
    }

    /// What an answer or a `--column` flag means for a column of this table.
    pub fn meaning(self, name: &str) -> Option<Meaning> {
        if let Some(&detail) = self.details().iter().find(|detail| detail.name() == key(name)) {
            return Some(Meaning::Contact(detail));
        }
        match name {
            OWN => Some(Meaning::Carried),
            SCHOOL_RANK if self == Self::Students => Some(Meaning::Field(Field::SchoolRank)),
            _ => self.match_header(name).map(|claim| Meaning::Field(claim.field)),
        }
    }

    /// Each answer that a column of this table can be given, and what it means.
    pub fn meanings(self) -> Vec<(String, String)> {
        let mut all = vec![(OWN.to_owned(), "only carried along to the exports".to_owned())];
        all.extend(
            self.headers()
                .iter()
                .map(|headers| (self.field_name(headers.field), headers.about.to_owned())),
        );
        for &detail in self.details() {
            let about = match (self, detail) {
                (Self::Students, Detail::Address) => {
                    "the student's postal address, which goes to nobody".to_owned()
                }
                (Self::Students, _) => {
                    format!("the {}, sent to the school and teachers", detail.noun())
                }
                (_, Detail::Address) => "the school's postal address, sent to students".to_owned(),
                _ => format!("the {}, sent to students", detail.noun()),
            };
            all.push((detail.name().to_owned(), about));
        }
        if self == Self::Students {
            all.push((
                SCHOOL_RANK.to_owned(),
                "the rank of the school in the header, 1 first".to_owned(),
            ));
            all.extend(
                (1..=CHOICES_ON_OFFER)
                    .map(|rank| (format!("choice{rank}"), format!("the school at rank {rank}"))),
            );
        }
        all
    }

    /// The known header that an unknown one seems to be a slip for.
    pub fn near_header(
        self,
        header: &str,
        present: impl Fn(Field) -> bool,
    ) -> Option<&'static str> {
        let absent = self
            .headers()
            .iter()
            .filter(|headers| !present(headers.field))
            .flat_map(Headers::words);
        let words = absent.filter(|(word, is_tentative)| {
            !is_tentative
                && (word.len() > 4 || ["name", "meno", "type", "town", "pin"].contains(word))
        });
        let choices =
            ["choice1", "choice2", "choice3"].into_iter().filter(|_| self == Self::Students);
        let spelt = header.replace('_', " ");
        let length = spelt.chars().count();
        let words =
            words.map(|(word, _)| word).filter(|word| word.chars().count().abs_diff(length) <= 2);
        text::near_miss(&spelt, words.chain(choices)).filter(|known| key(known) != key(header))
    }
}

/// "Choice 2", "2nd choice", "2. voľba", "Škola 2" or "Zweitwunsch".
fn choice(key: &str) -> Option<HeaderMatch> {
    const NOUNS: [&str; 7] =
        ["choice", "school", "preference", "volba", "skola", "preferencia", "moznost"];
    const GERMAN: [&str; 4] = ["wunschschule", "wunsch", "schule", "wahl"];
    let rest = |nouns: &[&str]| {
        nouns.iter().find_map(|noun| key.strip_prefix(noun).or_else(|| key.strip_suffix(noun)))
    };
    let (rank, is_tentative) =
        rest(&NOUNS).map(|rank| (rank, false)).or_else(|| Some((rest(&GERMAN)?, true)))?;
    let rank = rank.parse().ok().or_else(|| keywords::rank_word(rank))?;
    Some(HeaderMatch { field: Field::Choice(rank), precedence: is_tentative.into(), is_tentative })
}

pub fn is_header(cell: &str) -> bool {
    [TableKind::Students, TableKind::Schools, TableKind::Substitutions]
        .iter()
        .any(|kind| kind.match_header(cell).is_some())
}

/// As `is_header`, of any table.
pub fn heads_any_table(cell: &str) -> bool {
    TableKind::COHORT.iter().any(|kind| kind.match_header(cell).is_some())
}

pub fn means_total(word: &str) -> bool {
    ["total", "spolu", "celkom", "celkem", "gesamt"].contains(&key(word).as_str())
}

/// The field that the prefix in `town:Košice` or `typ:gymnázium` selects by.
pub fn selector(prefix: &str) -> Option<Field> {
    TableKind::Schools
        .match_header(prefix)
        .map(|claim| claim.field)
        .filter(|field| matches!(field, Field::Town | Field::Type))
}
