//! The warning about a column whose cells suggest a field that its header does not name.

use crate::input::columns::Field;
use crate::input::diagnostics::Diagnostics;
use crate::input::table::Table;
use crate::language::{Message, msg};

/// Warns of a carried column with the sentence `seems`, which says what it seems to hold, and says
/// how to have it read as `field`. The column then counts as decided, so that it gets no second
/// warning.
pub fn warn_of_carried(
    table: &mut Table,
    column: usize,
    seems: Message,
    field: Field,
    diagnostics: &mut Diagnostics,
) {
    let message = seems.followed_by(advice_on_column(table, column, field));
    diagnostics.warn(table.ask_about_column(column, message));
    table.decide(column, None);
}

/// Says how to have the column read as `field`.
pub fn advice_on_column(table: &Table, column: usize, field: Field) -> Message {
    let flag = format!("{}={}", table.headers[column], table.kind.field_name(field));
    // The header of a column of ranks must name its school, so it cannot be renamed.
    if field == Field::SchoolRank {
        msg!("input-mark-school-ranks", flag)
    } else {
        msg!("input-rename-column", header = table.kind.header_label(field), flag)
    }
}
