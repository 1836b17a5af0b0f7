//! Parses the kinds of value that several tables have: numbers of places, flags, coordinates and
//! names.

use super::Table;
use crate::cohort::{Point, Tier};
use crate::input::columns::Field;
use crate::input::diagnostics::{Diagnostic, Diagnostics};
use crate::input::files::sheet::Row;
use crate::input::value_kind::ValueKind;
use crate::input::vocabulary::keywords;
use crate::language::msg;
use crate::text::{excerpt, number, quantity, yes_or_no};

impl Table {
    /// Parses a number of places. The result is `None` if there is no such column, if the cell is
    /// empty, or if it has a fault.
    pub fn places(
        &self,
        row: &Row,
        column: Option<usize>,
        diagnostics: &mut Diagnostics,
    ) -> Option<u32> {
        let column = column?;
        // `check_formulas` reports the errors of formulas.
        if keywords::is_error(row.at(column)) {
            return None;
        }
        number::places(self.meant(column, row.at(column), ValueKind::Places)).unwrap_or_else(
            |message| {
                diagnostics.fault(self.ask_about_cell(row, column, ValueKind::Places, message));
                None
            },
        )
    }

    /// Parses a cell that says yes or no. Any other text is a fault, and counts as no.
    pub fn flag(&self, row: &Row, column: usize, diagnostics: &mut Diagnostics) -> bool {
        yes_or_no(self.meant(column, row.at(column), ValueKind::YesOrNo)).unwrap_or_else(|| {
            let message = msg!("input-not-yes-or-no", value = row.excerpt(column));
            diagnostics.fault(self.ask_about_cell(row, column, ValueKind::YesOrNo, message));
            false
        })
    }

    /// Parses a yes, a no or the number of a tier. Any other text is a fault, and counts as no.
    pub fn tier(&self, row: &Row, column: usize, diagnostics: &mut Diagnostics) -> Option<Tier> {
        Tier::parse(self.meant(column, row.at(column), ValueKind::Tier)).unwrap_or_else(|| {
            let message = msg!("input-not-a-tier", value = row.excerpt(column));
            diagnostics.fault(self.ask_about_cell(row, column, ValueKind::Tier, message));
            None
        })
    }

    /// Parses the row's latitude and longitude from their two columns, or else from the one for
    /// both. It warns if they are filled but invalid.
    pub fn point(&self, row: &Row, diagnostics: &mut Diagnostics) -> Option<Point> {
        let (column, text, pair) = match [Field::Lat, Field::Lon].map(|field| self.column(field)) {
            [Some(lat), Some(lon)]
                if !(number::is_none(row.at(lat)) && number::is_none(row.at(lon))) =>
            {
                let both = format!("{} {}", row.at(lat), row.at(lon));
                (lat, both, quantity::coordinates(row.at(lat), row.at(lon)))
            }
            _ => {
                let column = self.column(Field::Coordinates)?;
                let cell = Some(row.at(column)).filter(|cell| !number::is_none(cell))?;
                (column, cell.to_owned(), quantity::coordinate_pair(cell))
            }
        };
        let point = pair.and_then(|[lat, lon]| Point::new(lat, lon));
        if point.is_none() {
            let message = msg!("input-not-coordinates", value = excerpt(&text));
            let value = Some(text);
            diagnostics.warn(Diagnostic { value, ..self.in_cell(row, column, message) });
        }
        point
    }

    /// Joins a person's name from the column `name_field` and those for the first name and surname.
    pub fn persons_name(&self, row: &Row, name_field: Field) -> String {
        let name = self.get(row, name_field);
        let first = self.get(row, Field::FirstName);
        let last = self.get(row, Field::Surname);
        let parts = if name.is_empty() {
            [first, last]
        } else if first.is_empty() && !name.ends_with(&format!(" {last}")) {
            // Beside a column of surnames, the Slovak "Meno" holds the first name.
            [name, last]
        } else if !first.is_empty() && last.is_empty() && !name.contains(first) {
            // Beside a column of first names, the German "Name" holds the surname.
            [first, name]
        } else {
            [name, ""]
        };
        parts.iter().flat_map(|part| part.split_whitespace()).collect::<Vec<_>>().join(" ")
    }
}
