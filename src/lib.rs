//! Places trainee teachers at schools and in observation groups.
//!
//! The stable interface is the command line and its JSON; see `docs/commands.md`.

mod advice;
mod cli;
mod cohort;
mod controller;
mod disk;
mod groups;
mod input;
mod language;
mod model;
mod optimise;
mod placement;
mod report;
mod rules;
mod sat;
#[cfg(test)]
mod testing;
mod text;
mod threads;
mod tui;
mod workspace;

/// Runs the program on the process's arguments.
pub fn run() -> std::process::ExitCode {
    cli::run()
}
