//! Tests that drive the app with keys and read its screen as text, without a terminal.
//!
//! tests/outside/terminal.rs covers what needs a real terminal.

mod answering;
mod empty_cohort;
mod frame;
mod friends_and_tiers;
mod german_office;
mod keyboard;
mod manual;
mod minimums;
mod moving;
mod office_rules;
mod planning;
mod review;
mod slovak;
mod snapshots;
mod storing;
mod svg;
mod teaching;
mod window;
