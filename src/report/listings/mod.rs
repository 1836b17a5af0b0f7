//! The tables that are printed and exported, and the figures behind them.
//!
//! People's spreadsheets depend on the English headers and fixed values, so take care when changing
//! one.

mod capacity;
mod changes;
mod groups;
mod placements;
mod status;
mod unplaced;

pub use capacity::{Demand, demand, free_places, subjects};
pub use changes::{Change, change, changed_students, changes};
pub use groups::groups;
pub use placements::{plan, schools, students};
pub use unplaced::{draw, pairs_left_out, unplaced};
