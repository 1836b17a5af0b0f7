//! Why a student is unplaced and what would give them a place, as data. `report` puts it into
//! words.
//!
//! An `Adviser` answers the questions about one plan, and each kind of question has a file. Every
//! *remedy* places a student while nobody else loses their place.

mod adviser;
mod ask;
mod calls;
mod chain;
mod explanation;
mod extra_places;
mod fewest_places;
mod friends;
mod placed;
mod relaxations;
mod remedy;
mod replan;
mod shortages;
mod single_places;
#[cfg(test)]
mod tests;
mod wishes;

pub use crate::rules::{Reason, Shortage, UnmetMinimum};
pub use adviser::{Adviser, overall_bound};
pub use ask::{Ask, LowerMinimum};
pub use calls::{Call, calls};
pub use chain::{ChainMove, Freed};
pub use explanation::Explanation;
pub use extra_places::{Extra, ExtraPlacesPlan};
pub use fewest_places::PlaceEveryone;
pub use friends::{Separation, separation};
pub use placed::{Obstacle, better_choices, obstacle};
pub use remedy::Remedy;
pub use single_places::SinglePlaces;
pub use wishes::WishGain;
