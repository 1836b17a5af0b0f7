//! The rules that a plan must keep. Each is one module that implements `Rule`: its constraints in
//! the model, its check of a plan, and its explanation of why a student has no place.
//!
//! The checks together are the *validator*, which every plan and remedy passes before it is shown.
//! It reads the plan itself and never the model, so it catches faults in building, solving and
//! decoding. It does share `cohort`'s definitions of eligibility and capacity with the model. A
//! fault in those is caught only by tests/bench/cross.py, which has its own.

mod all;
mod capacity;
mod conflict;
mod eligibility;
mod minimum;
mod overfull;
mod pins;
mod plan_view;
mod reason;
mod rule;
mod shortage;
mod supervisors;

pub use all::{build_model, conflicts, only_pins_clash, reason, repair};
pub use capacity::worst_shortage;
pub use conflict::Conflict;
pub use minimum::{hold_places, schools_below_minimum};
pub use pins::{
    fixed_pins, pin_clashes, pins_outside_lists, requirement_by_pin, schools_with_pin_clashes,
};
pub use plan_view::PlanView;
pub use reason::{Reason, UnmetMinimum};
pub use shortage::Shortage;
