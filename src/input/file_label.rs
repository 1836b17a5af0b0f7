//! The labels that identify a file or a sheet, and the way in which they are shown.
//!
//! Stored answers and JSON contain these labels, so they are the same in every language.

use crate::language::{Message, msg};

/// This stands between the file and the sheet in a label.
pub const SHEET_MARK: &str = ", sheet ";
/// The label of all the lists together, for a diagnostic that belongs to no single file.
pub const WHOLE_LISTS: &str = "the lists";

/// What the user reads for the label of a file or a sheet.
pub fn describe_file(label: &str) -> Message {
    match label.split_once(SHEET_MARK) {
        Some((file, sheet)) => msg!("file-sheet", file, sheet),
        None if label == WHOLE_LISTS => msg!("input-whole-lists"),
        None => Message::verbatim(label),
    }
}
