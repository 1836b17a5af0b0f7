//! The phone numbers and addresses that letters and advice may print.
//!
//! They are values of the user's own columns. Only a column listed in `Cohort::contact_columns` is ever printed.

use super::Party;

/// An extension can be this short.
const FEWEST_PHONE_DIGITS: usize = 3;
/// Words that may stand beside the digits of a phone number: labels, "extension" and "or".
const PHONE_WORDS: [&str; 13] = [
    "tel", "mob", "mobil", "x", "ext", "kl", "klapka", "linka", "dw", "or", "alebo", "nebo", "oder",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    Phone,
    Email,
    Address,
}

impl Detail {
    pub const ALL: [Self; 3] = [Self::Phone, Self::Email, Self::Address];

    /// The name used by `--column` and in stored answers.
    pub fn name(self) -> &'static str {
        match self {
            Self::Phone => "phone",
            Self::Email => "email",
            Self::Address => "address",
        }
    }

    pub fn noun(self) -> &'static str {
        match self {
            Self::Phone => "phone number",
            Self::Email => "e-mail address",
            Self::Address => "postal address",
        }
    }

    /// The header of the column that a form on the screen adds when the lists have none for this detail.
    pub fn default_header(self) -> &'static str {
        match self {
            Self::Phone => "Phone",
            Self::Email => "E-mail",
            Self::Address => "Address",
        }
    }

    /// Whether the text looks like this detail and nothing more. A number followed by a remark does not.
    pub fn fits(self, text: &str) -> bool {
        match self {
            Self::Phone => {
                let digits = text.chars().filter(char::is_ascii_digit).count();
                let mut words = text
                    .split(|letter: char| !letter.is_alphabetic())
                    .filter(|word| !word.is_empty());
                digits >= FEWEST_PHONE_DIGITS
                    && words.all(|word| PHONE_WORDS.contains(&word.to_lowercase().as_str()))
            }
            Self::Email => {
                let mut parts = text.split([' ', ',', ';', '\n']).filter(|part| !part.is_empty());
                text.contains('@') && parts.all(|part| part.contains('@'))
            }
            Self::Address => {
                text.chars().filter(|letter| letter.is_alphabetic()).count() > 3
                    && !text.contains('@')
            }
        }
    }

    /// The readers whose letters show this detail of the owner.
    pub fn sent_to(self, owner: Party) -> &'static [Party] {
        match (owner, self) {
            (Party::Student | Party::Teacher, Self::Address) => &[],
            (Party::Student, _) => &[Party::School, Party::Teacher],
            (Party::School | Party::Teacher, _) => &[Party::Student],
        }
    }
}

/// One of the user's own columns that holds a contact detail.
#[derive(Clone, Debug, PartialEq)]
pub struct ContactColumn {
    /// Whose rows the column belongs to.
    pub table: Party,
    pub header: String,
    pub detail: Detail,
    /// Whose detail it is. This differs from `table` where a teacher list gives the school's details.
    pub owner: Party,
    /// The user has said what the column holds, so its cells are printed whatever they look like.
    pub is_confirmed: bool,
}

impl ContactColumn {
    pub fn prints(&self, cell: &str) -> bool {
        !crate::text::number::is_none(cell) && (self.is_confirmed || self.detail.fits(cell))
    }
}

/// Each field is empty where it is not known.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Contact<'a> {
    pub phone: &'a str,
    pub email: &'a str,
    pub address: &'a str,
}

impl<'a> Contact<'a> {
    /// The phone number or, failing that, the e-mail address.
    pub fn quickest(self) -> Option<&'a str> {
        [self.phone, self.email].into_iter().find(|way| !way.is_empty())
    }

    pub(super) fn fill_if_empty(&mut self, detail: Detail, value: &'a str) {
        let field = match detail {
            Detail::Phone => &mut self.phone,
            Detail::Email => &mut self.email,
            Detail::Address => &mut self.address,
        };
        if field.is_empty() {
            *field = value;
        }
    }
}
