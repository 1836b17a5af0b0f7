//! The commands. Results go to standard output; warnings, errors and progress to standard error.

mod advise;
mod args;
mod check;
mod export;
mod groups;
mod job;
mod loading;
mod output;
mod planning;
mod signals;
mod solve;
mod status;
mod what_if;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use args::{Cli, Command};
use status::{Reported, Status};

pub fn run() -> ExitCode {
    let cli = Cli::parse();
    let result = match cli.command {
        None => crate::tui::run(cli.lists.source(), cli.seed, cli.ascii).map(|()| Status::Done),
        Some(Command::Solve(args)) => solve::solve(&args),
        Some(Command::Feasible(args)) => solve::feasible(&args),
        Some(Command::Groups(args)) => groups::groups(&args),
        Some(Command::Explain(args)) => advise::explain(args),
        Some(Command::Advise(args)) => advise::advise(&args),
        Some(Command::Check(args)) => check::check(&args),
        Some(Command::Export(args)) => export::export(&args),
        Some(Command::Next(args)) => export::next(&args),
        Some(Command::Init { folder }) => export::init(&folder),
        Some(Command::Completions { shell }) => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "praktika", &mut script);
            output::print(&String::from_utf8_lossy(&script)).map(|()| Status::Done)
        }
    };
    let status = result.unwrap_or_else(|error| match error.downcast_ref() {
        Some(Reported(status)) => *status,
        None => {
            output::tell("error", format_args!("{error:#}"));
            Status::BadInput
        }
    });
    ExitCode::from(status as u8)
}
