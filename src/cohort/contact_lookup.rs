//! Finds contact details in the user's own columns.

use super::{Cohort, Contact, ContactColumn, Detail, Party, SchoolIx, StudentIx, Teacher};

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
