//! Turns the column declarations of `input::columns` into the headers and cells of a list.

use crate::cohort::Cohort;
use crate::input::TableKind;
use crate::input::columns::{CellValue, Record, Write};
use crate::report::Value;

/// The columns that are written from a student, a school or a teacher as they are declared.
pub struct DeclaredColumns<T> {
    pub always: ColumnGroup<T>,
    /// The columns that are declared as `Write::IfFilled` and have a filled cell.
    pub optional: ColumnGroup<T>,
}

/// Adjacent columns of a list, in the order of their declarations.
pub struct ColumnGroup<T>(Vec<WrittenColumn<T>>);

struct WrittenColumn<T> {
    header: &'static str,
    cell: fn(&T, &Cohort) -> CellValue,
}

impl<T: Record> DeclaredColumns<T> {
    /// Selects the columns of a table for the `records` that are about to be written.
    pub fn of<'a>(
        kind: TableKind,
        cohort: &Cohort,
        records: impl Iterator<Item = &'a T> + Clone,
    ) -> Self {
        let mut always = Vec::new();
        let mut optional = Vec::new();
        for column in kind.columns() {
            let Some(access) = T::access(column) else { continue };
            match *access.write {
                Write::Never | Write::Custom => {}
                Write::Always(cell) => always.push(WrittenColumn { header: column.name(), cell }),
                Write::IfFilled(cell) => {
                    if records.clone().any(|record| !cell(record, cohort).is_empty()) {
                        optional.push(WrittenColumn { header: column.name(), cell });
                    }
                }
            }
        }
        Self { always: ColumnGroup(always), optional: ColumnGroup(optional) }
    }
}

impl<T> ColumnGroup<T> {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn headers(&self) -> impl Iterator<Item = String> {
        self.0.iter().map(|column| column.header.to_owned())
    }

    pub fn cells(&self, record: &T, cohort: &Cohort) -> impl Iterator<Item = Value> {
        self.0.iter().map(move |column| (column.cell)(record, cohort).into())
    }
}

impl From<CellValue> for Value {
    fn from(value: CellValue) -> Self {
        match value {
            CellValue::Text(text) => text.into(),
            CellValue::Count(count) => count.into(),
            CellValue::Decimal(number) => number.into(),
        }
    }
}
