//! Forms the observation groups.
//!
//! There are two periods. A student observes each of their subjects in a group, and a student with
//! two subjects must have one in each period. The students of one subject in one period are a
//! *set*, and each set is cut into groups of an allowed size. The only real choice is therefore
//! which subject each student takes first.
//!
//! - `form` has the entry points. It builds a `problem`, solves it, and has `decode` turn the
//!   solution into a schedule.
//! - `fewest_groups` (with `group_encoding`) and `fewest_sets` solve one `objective` each with the
//!   SAT solver. Both also use `local_search`.
//! - `edit` changes a schedule by hand, and `conflict` validates one.
//! - `visits` (with `visit_balancer`) chooses the schools that each group visits.

mod conflict;
mod decode;
mod edit;
mod fewest_groups;
mod fewest_sets;
mod form;
mod group_encoding;
mod local_search;
mod objective;
mod problem;
#[cfg(test)]
mod tests;
mod visit_balancer;
mod visits;

pub use conflict::{GroupConflict, conflicts, hard_conflicts};
pub use edit::{Destination, merge, move_student, reconcile, swap_periods};
pub use form::{GroupOutcome, assess, baseline, form};
pub use objective::{GroupGoal, GroupObjective, GroupSettings};
pub use visits::{Visits, visits, with_visits};
