//! The warning about a column whose cells suggest a field that its header does not name.

use crate::input::columns::Field;
use crate::input::diagnostics::Diagnostics;
use crate::input::table::Table;

/// Warns that a carried column seems to hold `what`, and says how to have it read as `field`. The
/// column then counts as decided, so that it gets no second warning.
pub fn warn_of_carried(
    table: &mut Table,
    column: usize,
    what: &str,
    field: Field,
    diagnostics: &mut Diagnostics,
) {
    let header = &table.headers[column];
    let name = table.kind.field_name(field);
    let message = format!(
        "seems to hold {what}, but is only carried along. If it should count, rename it to \
         {name} or give --column \"{header}={name}\"."
    );
    diagnostics.warn(table.ask_about_column(column, message));
    table.decide(column, None);
}
