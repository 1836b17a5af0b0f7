//! Recognises a student table that was exported from an online form.

use super::Table;
use crate::input::columns::Field;
use crate::input::table_kind::TableKind;
use crate::input::vocabulary::keywords;
use crate::text::key;

impl Table {
    /// Whether the rows are responses to a form. A header that only forms have shows this, and so
    /// does a column of timestamps.
    pub fn is_form(&self) -> bool {
        self.headers
            .iter()
            .any(|header| keywords::marks_a_form(header) || keywords::identifies_a_response(header))
            || self
                .carried_columns()
                .into_iter()
                .any(|column| self.mostly(column, keywords::is_timestamp))
    }

    /// The column "ID" in which a form numbers its responses. These numbers are not student ids,
    /// because one student may respond twice.
    ///
    /// The result is `None` if no other column could identify the students.
    pub fn response_numbers(&self) -> Option<usize> {
        let is_form = self.kind == TableKind::Students
            && self.headers.iter().any(|header| keywords::marks_a_form(header));
        if !is_form || !self.headers.iter().any(|header| self.may_identify_students(header)) {
            return None;
        }
        // A response number can exceed the number of rows, because deleted responses leave gaps.
        // Real ids are far larger still, or have leading zeros.
        let limit = 10 * self.rows.len() + 500;
        let is_response_number = |cell: &str| {
            !cell.starts_with('0') && cell.parse().is_ok_and(|number: usize| number < limit)
        };
        (0..self.headers.len()).find(|&column| {
            key(&self.headers[column]) == "id" && self.cells(column).all(is_response_number)
        })
    }

    /// Whether the header stands for a name, or for an id other than a bare "ID".
    fn may_identify_students(&self, header: &str) -> bool {
        let field = self.kind.match_header(header).map(|found| found.field);
        let is_id_or_name =
            matches!(field, Some(Field::Id | Field::Name | Field::FirstName | Field::Surname));
        is_id_or_name && key(header) != "id" || keywords::PERSONS_NAME.is_in(header)
    }
}
