//! Sizes beyond which input is refused. docs/limits.md lists them.

pub const STUDENTS: usize = 100_000;
pub const SCHOOLS: usize = 20_000;
pub const SUBJECTS: usize = 1_000;
pub const SUBSTITUTES_PER_SUBJECT: usize = 20;
pub const RULES: usize = 500;
pub const COLUMNS: usize = 2_000;
pub const ROWS: usize = 500_000;
/// The most cells in all the tables of a cohort together.
pub const CELLS: usize = 3_000_000;
/// The largest size of a file, and of the text in all cells together.
pub const TABLE_MEGABYTES: u32 = 64;
pub const TABLE_BYTES: u64 = (TABLE_MEGABYTES as u64) << 20;
/// Faults beyond this many are only counted, and so are warnings.
pub const DIAGNOSTICS: usize = 1_000;
