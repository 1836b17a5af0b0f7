//! End-to-end tests, which run the built program as a user would.
//!
//! They are modules of one test binary, because separate binaries would each have to be linked.

mod blank_workbook;
mod claims;
mod commands;
mod documents;
mod first_release;
mod friends;
mod languages;
mod minimums;
mod misreadings;
mod not_used;
mod office_rules;
mod privacy;
mod rules;
mod support;
mod terminal;
mod tiers;
mod without_subjects;
