//! Lets edits write to the user's own columns, and add such columns.

use crate::cohort::{Cohort, ContactColumn, ContactDetail, Party};

impl Cohort {
    /// Returns the position of one of the students' or teachers' own columns, and adds the column
    /// if it is new.
    ///
    /// A new column with the default header of a contact detail comes from the screen's field for
    /// that detail, so it also becomes a contact column.
    pub(super) fn find_or_add_own_column(&mut self, table: Party, header: &str) -> usize {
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
            ContactDetail::ALL.into_iter().find(|detail| detail.default_header() == header)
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

/// Sets a row's value in one of the user's own columns, and first pads the row if it is too short.
pub(super) fn set_own_value(values: &mut Vec<String>, column: usize, value: &str) {
    values.resize(values.len().max(column + 1), String::new());
    value.clone_into(&mut values[column]);
}
