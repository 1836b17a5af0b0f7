//! The tabs, and the parts that several of them share.

mod calls;
mod changes;
mod groups;
mod lists;
mod overview;
mod parts;
mod schools;
mod settings;
mod students;
mod teachers;
mod unplaced;

use super::tab::AnyTab;

/// In the order in which they stand.
pub fn all() -> Vec<Box<dyn AnyTab>> {
    vec![
        Box::<overview::Overview>::default(),
        Box::<students::Students>::default(),
        Box::<schools::Schools>::default(),
        Box::<unplaced::Unplaced>::default(),
        Box::<groups::Groups>::default(),
        Box::<changes::Changes>::default(),
        Box::<teachers::Teachers>::default(),
        Box::<calls::Calls>::default(),
        Box::<lists::Lists>::default(),
        Box::<settings::Settings>::default(),
    ]
}
