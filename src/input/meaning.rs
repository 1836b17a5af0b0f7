//! The meanings that the user can give to a column, on the Lists tab or with `--column`.

use super::columns::Field;
use super::table_kind::{SCHOOL_RANK, TableKind};
use crate::cohort::ContactDetail;
use crate::language::{Message, msg};
use crate::text::key;

#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    Field(Field),
    /// The column is carried along to the exports, and the letters print it as a contact detail.
    Contact(ContactDetail),
    /// The column is the user's own. It is copied to the exports, and has no other effect.
    Carried,
}

/// The name of [`Meaning::Carried`] in answers and flags.
pub const OWN: &str = "own";
/// The Lists tab offers `choice1` up to this rank.
const CHOICES_ON_OFFER: u32 = 10;

impl Meaning {
    pub fn field(self) -> Option<Field> {
        match self {
            Self::Field(field) => Some(field),
            Self::Contact(_) | Self::Carried => None,
        }
    }
}

impl TableKind {
    /// Parses an answer, or the value of a `--column` flag, for a column of this table.
    pub fn meaning(self, name: &str) -> Option<Meaning> {
        if let Some(&detail) = self.details().iter().find(|detail| detail.name() == key(name)) {
            return Some(Meaning::Contact(detail));
        }
        match name {
            OWN => Some(Meaning::Carried),
            SCHOOL_RANK if self == Self::Students => Some(Meaning::Field(Field::SchoolRank)),
            _ => self.match_header(name).map(|found| Meaning::Field(found.field)),
        }
    }

    /// The name and the description of each meaning that a column of this table can be given.
    pub fn meanings(self) -> Vec<(String, Message)> {
        let mut all = vec![(OWN.to_owned(), msg!("input-about-own"))];
        for column in self.columns() {
            all.push((column.name().to_owned(), column.about.into()));
        }
        for &detail in self.details() {
            all.push((detail.name().to_owned(), self.describe_detail(detail)));
        }
        if self == Self::Students {
            all.push((SCHOOL_RANK.to_owned(), msg!("input-about-school-rank")));
            for rank in 1..=CHOICES_ON_OFFER {
                all.push((self.field_name(Field::Choice(rank)), msg!("input-about-choice", rank)));
            }
        }
        all
    }

    /// The contact details that a column of this table can hold.
    fn details(self) -> &'static [ContactDetail] {
        if matches!(self, Self::Students | Self::Schools | Self::Teachers) {
            &ContactDetail::ALL
        } else {
            &[]
        }
    }

    fn describe_detail(self, detail: ContactDetail) -> Message {
        if self == Self::Students {
            msg!("input-about-students-contact", detail = detail.name())
        } else {
            msg!("input-about-contact", detail = detail.name())
        }
    }
}
