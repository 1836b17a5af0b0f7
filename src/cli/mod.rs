//! The command line. Results go to standard output, and warnings, errors and progress go to
//! standard error.
//!
//! `args` declares the flags, and `run` dispatches to the module of each command. A command builds
//! a `Job` from its flags, asks it for a plan or groups, and prints the result as text or JSON.

mod advise;
mod args;
mod check;
mod explain;
mod export;
mod groups;
mod init;
mod job;
mod language_flag;
mod loading;
mod output;
mod planning;
mod setting_flags;
mod signals;
mod solve;
mod status;
mod what_if;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use args::{Cli, Command};
use language_flag::{chosen_language, with_command_first};
use output::Prefix;
use status::{Reported, Status};

use crate::language::describe_error;

/// Parses the arguments and runs the command. Without a command, it opens the full screen.
pub fn run() -> ExitCode {
    let cli = Cli::parse_from(with_command_first(std::env::args_os()));
    chosen_language(&cli).make_current();
    let result = match cli.command {
        None => crate::tui::run(cli.lists.source(), cli.seed, cli.ascii).map(|()| Status::Done),
        Some(Command::Solve(args)) => solve::solve(&args),
        Some(Command::Feasible(args)) => solve::feasible(&args),
        Some(Command::Groups(args)) => groups::groups(&args),
        Some(Command::Explain(args)) => explain::explain(args),
        Some(Command::Advise(args)) => advise::advise(&args),
        Some(Command::Check(args)) => check::check(&args),
        Some(Command::Export(args)) => export::export(&args),
        Some(Command::Next(args)) => export::next(&args),
        Some(Command::Init(args)) => init::init(&args),
        Some(Command::Completions { shell }) => print_completions(shell),
    };
    let status = result.unwrap_or_else(|error| report_error(&error));
    ExitCode::from(status as u8)
}

fn print_completions(shell: clap_complete::Shell) -> anyhow::Result<Status> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "praktika", &mut script);
    output::print(&String::from_utf8_lossy(&script))?;
    Ok(Status::Done)
}

/// Prints the error unless the command has already done so, and returns the exit status for it.
fn report_error(error: &anyhow::Error) -> Status {
    if let Some(Reported(status)) = error.downcast_ref() {
        return *status;
    }
    output::tell(Prefix::Error, describe_error(error));
    Status::BadInput
}
