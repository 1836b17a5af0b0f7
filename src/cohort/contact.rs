//! The phone numbers and addresses that letters and advice may print.
//!
//! They are values of the user's own columns. Only a column listed in `Cohort::contact_columns` is ever printed.

use super::{Cohort, Party, SchoolIx, StudentIx, Teacher};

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

    fn fill_if_empty(&mut self, detail: Detail, value: &'a str) {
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

/// Looks up the contact details of a cohort's students, schools and teachers.
pub struct Contacts<'a> {
    cohort: &'a Cohort,
    /// The columns that may be printed, each with its position among its table's own columns.
    columns: Vec<(usize, &'a ContactColumn)>,
}

impl<'a> Contacts<'a> {
    pub fn new(cohort: &'a Cohort) -> Self {
        let mut columns = Vec::new();
        for column in &cohort.contact_columns {
            let headers = match column.table {
                Party::Student => &cohort.student_columns,
                Party::School => &cohort.school_columns,
                Party::Teacher => &cohort.teacher_columns,
            };
            if let Some(position) = headers.iter().position(|header| *header == column.header)
                && !column.detail.sent_to(column.owner).is_empty()
            {
                columns.push((position, column));
            }
        }
        Self { cohort, columns }
    }

    pub fn student(&self, student: StudentIx) -> Contact<'a> {
        let mut contact = Contact::default();
        self.read_row(
            &self.cohort.students[student].extra,
            Party::Student,
            Party::Student,
            &mut contact,
        );
        contact
    }

    pub fn teacher(&self, teacher: &'a Teacher) -> Contact<'a> {
        let mut contact = Contact::default();
        self.read_row(&teacher.extra, Party::Teacher, Party::Teacher, &mut contact);
        contact
    }

    /// A teacher's own details are never given as the school's. Those on a row that names no teacher are.
    pub fn school(&self, school: SchoolIx) -> Contact<'a> {
        let school = &self.cohort.schools[school];
        let mut contact = Contact::default();
        self.read_row(&school.extra, Party::School, Party::School, &mut contact);
        for teacher in &school.staff.teachers {
            self.read_row(&teacher.extra, Party::Teacher, Party::School, &mut contact);
        }
        if let Some(unnamed) = school.staff.teacher("") {
            self.read_row(&unnamed.extra, Party::Teacher, Party::Teacher, &mut contact);
        }
        contact
    }

    /// The header of the column in which a student's or a teacher's own detail is kept.
    pub fn header(&self, owner: Party, detail: Detail) -> &'a str {
        let mut columns = self.columns.iter().map(|&(_, column)| column);
        let found = columns
            .find(|column| (column.table, column.owner, column.detail) == (owner, owner, detail));
        found.map_or(detail.default_header(), |column| &column.header)
    }

    /// Refuses a typed value that would be left out of the letters without a word.
    pub fn check_typed(&self, table: Party, header: &str, value: &str) -> Result<(), String> {
        for (_, column) in &self.columns {
            if column.table == table
                && column.header == header
                && !value.is_empty()
                && !column.prints(value)
            {
                return Err(format!(
                    "\"{value}\" is not a plain {}. Leave out any remark.",
                    column.detail.noun()
                ));
            }
        }
        Ok(())
    }

    fn read_row(
        &self,
        values: &'a [String],
        table: Party,
        owner: Party,
        contact: &mut Contact<'a>,
    ) {
        for &(position, column) in &self.columns {
            if (column.table, column.owner) == (table, owner)
                && let Some(value) = values.get(position)
                && column.prints(value)
            {
                contact.fill_if_empty(column.detail, value);
            }
        }
    }
}

impl Cohort {
    /// Returns the position of one of the students' or teachers' own columns, and adds the column if it is new.
    ///
    /// A new column with a default header comes from a form's field for that detail, so it is a contact column.
    pub(super) fn own_column(&mut self, table: Party, header: &str) -> usize {
        let headers = if table == Party::Student {
            &mut self.student_columns
        } else {
            &mut self.teacher_columns
        };
        if let Some(position) = headers.iter().position(|known| known == header) {
            return position;
        }
        headers.push(header.to_owned());
        if let Some(detail) =
            Detail::ALL.into_iter().find(|detail| detail.default_header() == header)
        {
            let header = header.to_owned();
            self.contact_columns.push(ContactColumn {
                table,
                header,
                detail,
                owner: table,
                is_confirmed: true,
            });
        }
        headers.len() - 1
    }
}
