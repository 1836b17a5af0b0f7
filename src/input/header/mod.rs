//! Finds the header of a sheet, which may stand under titles, span two rows, or be missing.

mod matrix;
mod search;
mod split;

pub use search::{
    MAX_TITLE_ROWS, is_complete, is_teacher_list, likely_kind, missing_in, single_subjects,
};
pub use split::{Header, split_off};
