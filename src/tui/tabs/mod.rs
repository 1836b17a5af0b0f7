//! The tabs, each in a module of its own. `parts` holds the code that several of them share.

mod calls;
mod changes;
mod groups;
mod lists;
mod overview;
mod parts;
mod schools;
pub mod settings;
mod students;
mod teachers;
mod unplaced;

use super::tab::AnyTab;

/// Creates every tab, in the order of the tab bar.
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
