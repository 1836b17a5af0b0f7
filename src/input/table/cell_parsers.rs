//! Parses the cells of a row with the functions that the columns declare.

use super::Table;
use crate::input::columns::{Read, Record};
use crate::input::diagnostics::Diagnostics;
use crate::input::files::sheet::Row;

/// The declared parsers of those columns of one table that describe a `T`. They are looked up once,
/// and then applied to each row.
pub struct CellParsers<'a, T: Record> {
    table: &'a Table,
    /// The parsers are in the order of their declarations.
    parsers: Vec<Parser<T>>,
}

struct Parser<T: Record> {
    column: usize,
    read: &'static Read<T>,
}

impl<'a, T: Record> CellParsers<'a, T> {
    pub fn new(table: &'a Table) -> Self {
        let mut parsers = Vec::new();
        for declaration in table.kind.columns() {
            if let Some(access) = T::access(declaration)
                && let Some(column) = table.column(declaration.field)
            {
                parsers.push(Parser { column, read: access.read });
            }
        }
        Self { table, parsers }
    }

    /// Stores the row's cells in `record`, and reports those that cannot be parsed.
    pub fn read(&self, row: &Row, record: &mut T, diagnostics: &mut Diagnostics) {
        for &Parser { column, read } in &self.parsers {
            match read {
                // The table's own reader parses such a column.
                Read::Custom => {}
                Read::Flag(store) => store(record, self.table.flag(row, column, diagnostics)),
                Read::Tier(store) => store(record, self.table.tier(row, column, diagnostics)),
                Read::Value(parse) => {
                    let cell = row.at(column);
                    if let Err(message) = parse(record, cell)
                        && self
                            .table
                            .general_alias(cell)
                            .is_none_or(|means| parse(record, means).is_err())
                    {
                        diagnostics.warn(self.table.in_cell(row, column, message));
                    }
                }
            }
        }
    }
}
