//! The data that the whole program works on, and its vocabulary. This module does no I/O.
//!
//! A [`Cohort`] holds one term's lists: the trainee teachers ([`Student`]), the schools
//! ([`School`]) with their supervising teachers ([`Teacher`]), and the [`Settings`] of the
//! placement office, which is the program's user. There are two kinds of answer:
//!
//! - A [`Plan`] gives students a [`Seat`], which is a school and the subjects that they teach
//!   there. A seat uses one *place* in each of several capacities ([`Cell`]), and [`Loads`] counts
//!   the places in use. The [`Goals`] say which of two plans is better.
//! - A [`Schedule`] puts students into groups that visit schools to observe lessons.
//!
//! An [`Edit`] is a change that the user makes on top of the lists. Every other term is defined
//! where its type is declared.
//!
//! `Cohort` is declared in `data.rs`. Its methods are spread over files by topic, such as
//! `eligibility.rs` and `travel.rs`, so that the types it contains need not import it.

mod best_rank;
mod choice;
mod column_cache;
mod contact;
mod contact_lookup;
mod data;
mod destinations;
mod edit;
mod eligibility;
mod friends;
mod geography;
mod goals;
mod indices;
mod label;
mod loads;
mod lottery;
mod min_cost_flow;
mod minimum;
mod missing_journeys;
mod names;
mod notice;
mod notice_facts;
mod office_rule;
mod party;
mod pinned_seats;
mod plan;
mod point;
mod refusal;
mod restore_subjects;
mod restrictions;
mod rule_warnings;
mod schedule;
mod school;
mod school_index;
mod seat;
mod selector;
mod settings;
#[cfg(test)]
mod settings_tests;
mod shared_places;
mod size_limit;
mod split_mix;
mod staff;
mod student;
mod student_column;
mod subjects;
mod supervision_flow;
mod supervisor_assignment;
mod teacher;
#[cfg(test)]
mod tests;
mod tier;
mod travel;
mod value_index;

pub use crate::text::number::MOST_PLACES;
pub use best_rank::BestRank;
pub use choice::Choice;
pub use contact::{Contact, ContactColumn, ContactDetail};
pub use contact_lookup::Contacts;
pub use data::Cohort;
pub use destinations::{Destinations, Journey};
pub use edit::{Edit, StaffEdit};
pub use eligibility::Ineligibility;
pub use friends::Pair;
pub use geography::{Geography, MOST_TRAVEL, TravelLimit, Unit};
pub use goals::{Goal, Goals};
pub use indices::{SchoolIx, StudentIx, SubjectIx};
pub use label::Label;
pub use loads::Loads;
pub use lottery::lottery_number;
pub use min_cost_flow::MinCostFlow;
pub use missing_journeys::{Journeys, TravelGap};
pub use notice::{Notice, OutdatedNotice, Sent};
pub use notice_facts::{FactKind, NO_SCHOOL, TO_BE_NAMED};
pub use office_rule::{OfficeRule, Restriction, SchoolCondition, StudentCondition, Wanted};
pub use party::Party;
pub use plan::{HeldPlaces, Plan, Supervision};
pub use point::Point;
pub use refusal::Refusal;
pub use schedule::{Group, GroupSizes, Period, Schedule};
pub use school::School;
pub use school_index::SchoolIndex;
pub use seat::{Cell, Seat, Slot};
pub use selector::{SchoolColumn, Selector};
pub use settings::{Repeat, Setting, Settings};
pub use shared_places::TeacherCapacity;
pub use split_mix::SplitMix64;
pub use staff::{Appointment, Staff};
pub use student::Student;
pub use student_column::StudentColumn;
pub use subjects::Subjects;
pub use supervision_flow::SupervisionFlow;
pub use teacher::{Quota, Teacher};
pub use tier::{Tier, TierCount};
pub use value_index::ValueIndex;
