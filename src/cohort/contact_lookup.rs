//! Finds the contact details of a student, school or teacher in the user's own columns.

use super::{Cohort, Contact, ContactColumn, ContactDetail, Party, SchoolIx, StudentIx, Teacher};
use crate::language::{Message, msg};
use crate::text::excerpt;

/// Looks up the contact details of a cohort's students, schools and teachers.
pub struct Contacts<'a> {
    cohort: &'a Cohort,
    columns: Vec<PrintedColumn<'a>>,
}

/// A contact column that some party gets to see.
#[derive(Clone, Copy)]
struct PrintedColumn<'a> {
    /// The index of the column's value in the field `extra` of a row.
    position: usize,
    column: &'a ContactColumn,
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
                columns.push(PrintedColumn { position, column });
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

    /// The school's details, from its own row or else from the school's columns in its teachers'
    /// rows. A teacher's personal details are never given as the school's, but those in a row that
    /// names no teacher are.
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

    /// The header of the column that holds this detail of a student or a teacher. If there is no
    /// such column, it is the header that a new one would get.
    pub fn header(&self, owner: Party, detail: ContactDetail) -> &'a str {
        for &PrintedColumn { column, .. } in &self.columns {
            if column.table == owner && column.owner == owner && column.detail == detail {
                return &column.header;
            }
        }
        detail.default_header()
    }

    /// Refuses a value that the user has typed for a contact column if the letters would silently
    /// leave it out.
    pub fn check_typed(&self, table: Party, header: &str, value: &str) -> Result<(), Message> {
        for PrintedColumn { column, .. } in &self.columns {
            if column.table == table
                && column.header == header
                && !value.is_empty()
                && !column.prints(value)
            {
                let detail = column.detail.name();
                return Err(msg!("cohort-detail-not-plain", value = excerpt(value), detail));
            }
        }
        Ok(())
    }

    /// Fills the empty fields of `contact` with the details of `owner` in a row of `table`.
    /// `values` are the row's own columns.
    fn read_row(
        &self,
        values: &'a [String],
        table: Party,
        owner: Party,
        contact: &mut Contact<'a>,
    ) {
        for &PrintedColumn { position, column } in &self.columns {
            if column.table == table
                && column.owner == owner
                && let Some(value) = values.get(position)
                && column.prints(value)
            {
                contact.fill_if_empty(column.detail, value);
            }
        }
    }
}
