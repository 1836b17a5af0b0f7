//! The phone numbers and addresses that letters and advice may print.
//!
//! They are values in the user's own columns. To protect privacy, a column is printed only if it is
//! listed in `Cohort::contact_columns`. `contact_lookup.rs` finds the details of a given person or
//! school.

use super::Party;
use crate::text::number;

/// The fewest digits in a phone number. An internal extension can be this short.
const FEWEST_PHONE_DIGITS: usize = 3;
/// Words that may stand beside the digits of a phone number: labels, "extension" and "or".
const PHONE_WORDS: [&str; 13] = [
    "tel", "mob", "mobil", "x", "ext", "kl", "klapka", "linka", "dw", "or", "alebo", "nebo", "oder",
];

/// A kind of contact detail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ContactDetail {
    Phone,
    Email,
    Address,
}

impl ContactDetail {
    pub const ALL: [Self; 3] = [Self::Phone, Self::Email, Self::Address];

    /// The name used by `--column` and in stored answers.
    pub fn name(self) -> &'static str {
        match self {
            Self::Phone => "phone",
            Self::Email => "email",
            Self::Address => "address",
        }
    }

    /// The header of the column that is added when the user types this detail on the screen and the
    /// lists have no column for it. It is stored, so it is never translated.
    pub fn default_header(self) -> &'static str {
        match self {
            Self::Phone => "Phone",
            Self::Email => "E-mail",
            Self::Address => "Address",
        }
    }

    /// Whether the text looks like this detail and nothing else. A phone number followed by a
    /// remark does not, because the remark may be private.
    pub fn fits(self, text: &str) -> bool {
        match self {
            Self::Phone => looks_like_phone(text),
            Self::Email => looks_like_email(text),
            Self::Address => looks_like_address(text),
        }
    }

    /// The parties whose letters show this detail when it belongs to `owner`. Nobody gets the
    /// postal address of a person.
    pub fn sent_to(self, owner: Party) -> &'static [Party] {
        match (owner, self) {
            (Party::Student | Party::Teacher, Self::Address) => &[],
            (Party::Student, _) => &[Party::School, Party::Teacher],
            (Party::School | Party::Teacher, _) => &[Party::Student],
        }
    }
}

fn looks_like_phone(text: &str) -> bool {
    let digits = text.chars().filter(char::is_ascii_digit).count();
    let mut words =
        text.split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty());
    digits >= FEWEST_PHONE_DIGITS
        && words.all(|word| PHONE_WORDS.contains(&word.to_lowercase().as_str()))
}

/// A list of several e-mail addresses is accepted too.
fn looks_like_email(text: &str) -> bool {
    let mut parts = text.split([' ', ',', ';', '\n']).filter(|part| !part.is_empty());
    text.contains('@') && parts.all(|part| part.contains('@'))
}

fn looks_like_address(text: &str) -> bool {
    let letters = text.chars().filter(|letter| letter.is_alphabetic()).count();
    letters > 3 && !text.contains('@')
}

/// One of the user's own columns that holds a contact detail.
#[derive(Clone, Debug, PartialEq)]
pub struct ContactColumn {
    /// The table that has the column.
    pub table: Party,
    pub header: String,
    pub detail: ContactDetail,
    /// Whose detail it is. This differs from `table` where a teacher list gives the school's
    /// details.
    pub owner: Party,
    /// Whether the user has said what the column holds. If so, its values are printed whatever they
    /// look like.
    pub is_confirmed: bool,
}

impl ContactColumn {
    /// Whether this value of the column may be printed.
    pub fn prints(&self, value: &str) -> bool {
        !number::is_none(value) && (self.is_confirmed || self.detail.fits(value))
    }
}

/// The contact details of one student, school or teacher. An unknown detail is empty.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Contact<'a> {
    pub phone: &'a str,
    pub email: &'a str,
    pub address: &'a str,
}

impl<'a> Contact<'a> {
    /// The phone number or, failing that, the e-mail address.
    pub fn quickest(self) -> Option<&'a str> {
        [self.phone, self.email].into_iter().find(|value| !value.is_empty())
    }

    pub(super) fn fill_if_empty(&mut self, detail: ContactDetail, value: &'a str) {
        let field = match detail {
            ContactDetail::Phone => &mut self.phone,
            ContactDetail::Email => &mut self.email,
            ContactDetail::Address => &mut self.address,
        };
        if field.is_empty() {
            *field = value;
        }
    }
}
