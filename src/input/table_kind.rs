//! The kinds of table: the names of their files, and the columns that each has and needs.

use strum::EnumCount;

use super::columns::{self, Column, Field};
use crate::language::{MessageId, msg_id};
use crate::text;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, EnumCount)]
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
    Rules,
    Plan,
}

/// How well the name of a file or a sheet fits a table, from worst to best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum NameFit {
    None,
    /// One of its words is a name of the table, as in "Študenti 2027".
    Partial,
    Exact,
}

/// A column without which a table cannot be read.
struct Requirement {
    /// Any one of these fields meets the requirement.
    any_of: &'static [Field],
    /// The column that a message asks for if none of them is there.
    asks_for: Request,
}

/// What to add to a table that lacks a required column.
#[derive(Clone, Copy)]
pub enum Request {
    Column(Field),
    IdOrName,
}

impl Request {
    /// The field that a column of the table can be given to meet the request.
    pub fn field(self, kind: TableKind) -> Field {
        match self {
            // A teacher list has its school in the same columns as the school table.
            Self::Column(Field::School) if kind == TableKind::Teachers => Field::Name,
            Self::Column(field) => field,
            Self::IdOrName => Field::Name,
        }
    }
}

/// The canonical name of [`Field::SchoolRank`].
pub const SCHOOL_RANK: &str = "school-rank";

impl TableKind {
    /// The tables that make up a cohort, in the order in which they are searched for and reported.
    pub const COHORT: [Self; 10] = [
        Self::Students,
        Self::Schools,
        Self::Substitutions,
        Self::Teachers,
        Self::Choices,
        Self::Aliases,
        Self::Settings,
        Self::Locations,
        Self::Travel,
        Self::Rules,
    ];

    /// The folded words that a file or a sheet may be named by. The first is the canonical name.
    fn names(self) -> &'static str {
        match self {
            Self::Students => {
                "students student trainees studenti studentov studentu praktikanti studierende \
                 studenten praktikanten"
            }
            Self::Schools => "schools school skoly skol schulen",
            Self::Teachers => {
                "teachers supervisors ucitelia ucitele ucitelov ucitelu lehrkrafte lehrkraefte \
                 lehrer"
            }
            Self::Settings => "settings nastavenia nastaveni einstellungen",
            Self::Substitutions => {
                "substitutions substitution substitutes nahrady nahrad substitucie substituce \
                 ersatzfacher ersatzfaecher"
            }
            Self::Choices => "choices preferences volby preferencie preference wunsche wuensche",
            Self::Aliases => "aliases aliasy skratky zkratky aliase kurzel",
            Self::Locations => "locations polohy suradnice souradnice orte koordinaten",
            Self::Travel => "travel dochadzka dojizdeni cestovanie cestovani fahrzeiten",
            Self::Rules => "rules pravidla regeln",
            Self::Plan => "plan",
        }
    }

    /// The canonical name, which flags, JSON, stored answers and exported files use.
    pub fn name(self) -> &'static str {
        self.names().split(' ').next().unwrap_or_default()
    }

    /// What the user calls the table. A sheet with this name is recognised as the table.
    pub fn label(self) -> MessageId {
        match self {
            Self::Students => msg_id!("input-table-students"),
            Self::Schools => msg_id!("input-table-schools"),
            Self::Substitutions => msg_id!("input-table-substitutions"),
            Self::Teachers => msg_id!("input-table-teachers"),
            Self::Choices => msg_id!("input-table-choices"),
            Self::Aliases => msg_id!("input-table-aliases"),
            Self::Settings => msg_id!("input-table-settings"),
            Self::Locations => msg_id!("input-table-locations"),
            Self::Travel => msg_id!("input-table-travel"),
            Self::Rules => msg_id!("input-table-rules"),
            Self::Plan => msg_id!("input-table-plan"),
        }
    }

    pub fn name_fit(self, name: &str) -> NameFit {
        let folded = text::fold(name);
        let is_name = |word: &str| self.names().split(' ').any(|name| name == word);
        if is_name(&folded) {
            NameFit::Exact
        } else if folded.split(|letter: char| !letter.is_alphabetic()).any(is_name) {
            NameFit::Partial
        } else {
            NameFit::None
        }
    }

    /// Whether the name of a file or a sheet fits this table, exactly or in part.
    pub fn is_named_in(self, name: &str) -> bool {
        self.name_fit(name) != NameFit::None
    }

    /// Whether a file needs this table's header as well as its name to be taken for it. The user
    /// may keep an unrelated file called "settings" or "travel" in the folder.
    pub fn is_tentative(self) -> bool {
        !matches!(self, Self::Students | Self::Schools | Self::Substitutions | Self::Plan)
    }

    pub fn columns(self) -> &'static [Column] {
        match self {
            Self::Students => columns::STUDENTS,
            Self::Schools | Self::Teachers => columns::SCHOOLS,
            Self::Settings => columns::SETTINGS,
            Self::Substitutions => columns::SUBSTITUTIONS,
            Self::Choices => columns::CHOICES,
            Self::Aliases => columns::ALIASES,
            Self::Locations => columns::LOCATIONS,
            Self::Travel => columns::TRAVEL,
            Self::Rules => columns::RULES,
            Self::Plan => columns::PLAN,
        }
    }

    /// The declaration of a field in this table. A numbered choice is one entry of the list of
    /// schools, so it shares the declaration of that column.
    pub fn declaration(self, field: Field) -> Option<&'static Column> {
        let field = if let Field::Choice(_) = field { Field::Schools } else { field };
        self.columns().iter().find(|column| column.field == field)
    }

    /// The canonical name of a field in this table.
    pub fn field_name(self, field: Field) -> String {
        if let Field::Choice(rank) = field {
            format!("choice{rank}")
        } else if field == Field::SchoolRank {
            SCHOOL_RANK.to_owned()
        } else if field == Field::Destination {
            "minutes to this place".to_owned()
        } else {
            self.declaration(field).map_or("", Column::name).to_owned()
        }
    }

    /// The required columns that are missing, given a test for the fields present.
    pub fn missing_columns(self, has: impl Fn(Field) -> bool) -> impl Iterator<Item = Request> {
        // The type and the town together can identify a school.
        let is_identified =
            matches!(self, Self::Schools | Self::Teachers) && has(Field::Type) && has(Field::Town);
        let requirements = if is_identified { &[] } else { self.requirements() };
        requirements
            .iter()
            .filter(move |requirement| !requirement.any_of.iter().any(|&field| has(field)))
            .map(|requirement| requirement.asks_for)
    }

    fn requirements(self) -> &'static [Requirement] {
        use Field::*;
        match self {
            Self::Students => &[
                Requirement { any_of: &[Id, Name, Surname], asks_for: Request::IdOrName },
                Requirement { any_of: &[Subject1, Subject], asks_for: Request::Column(Subject1) },
            ],
            Self::Schools => &[Requirement { any_of: &[Id, Name], asks_for: Request::IdOrName }],
            Self::Teachers => {
                &[Requirement { any_of: &[Id, Name], asks_for: Request::Column(School) }]
            }
            Self::Settings => &[
                Requirement { any_of: &[Text], asks_for: Request::Column(Text) },
                Requirement { any_of: &[Means], asks_for: Request::Column(Means) },
            ],
            Self::Substitutions => &[
                Requirement { any_of: &[Subject], asks_for: Request::Column(Subject) },
                Requirement { any_of: &[Substitute], asks_for: Request::Column(Substitute) },
            ],
            Self::Choices | Self::Plan => &[
                Requirement { any_of: &[Id], asks_for: Request::Column(Id) },
                Requirement { any_of: &[School], asks_for: Request::Column(School) },
            ],
            Self::Locations => &[
                Requirement { any_of: &[Town], asks_for: Request::Column(Town) },
                Requirement { any_of: &[Lat, Coordinates], asks_for: Request::Column(Lat) },
                Requirement { any_of: &[Lon, Coordinates], asks_for: Request::Column(Lon) },
            ],
            Self::Travel => &[
                Requirement { any_of: &[From], asks_for: Request::Column(From) },
                Requirement { any_of: &[To, Destination], asks_for: Request::Column(To) },
                Requirement { any_of: &[Minutes, Destination], asks_for: Request::Column(Minutes) },
            ],
            Self::Rules => {
                &[Requirement { any_of: &[Only, Never], asks_for: Request::Column(Only) }]
            }
            Self::Aliases => &[
                Requirement { any_of: &[Text], asks_for: Request::Column(Text) },
                Requirement { any_of: &[Means], asks_for: Request::Column(Means) },
            ],
        }
    }
}
