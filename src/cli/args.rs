//! Declares the commands and their flags for `clap`.
//!
//! The doc comments in this file are the text of `--help`. Scripts rely on the flags, so new ones
//! may be added but none may be removed or renamed.

use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};
use encoding_rs::Encoding;

use super::init::Init;
use crate::cohort::GroupSizes;
use crate::groups::GroupObjective;
use crate::input::{self, Source};
use crate::language::Language;
use crate::report::export::Format;

/// Places trainee teachers at schools and in observation groups.
///
/// Without a command, opens the cohort on the full screen; without a cohort, opens the demo.
#[derive(Parser)]
#[command(
    name = "praktika",
    version,
    args_conflicts_with_subcommands = true,
    after_help = "Example:\n  praktika init spring && praktika spring"
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub lists: Lists,
    /// The lottery for the draw and for ties [default: the setting seed, or 0]
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    /// Draw bars and lines with plain ASCII characters
    #[arg(long)]
    pub ascii: bool,
    /// The language of the screen, the text and the office's documents [default: the locale's on
    /// the full screen, and English for commands]
    #[arg(long, global = true, value_name = "CODE", value_parser = language_parser())]
    pub language: Option<Language>,
}

fn language_parser() -> impl TypedValueParser<Value = Language> {
    PossibleValuesParser::new(Language::COMPLETE.map(Language::code))
        .map(|code| Language::with_code(&code).unwrap_or_default())
}

#[derive(Subcommand)]
pub enum Command {
    /// Place the most students (MAX-TAP)
    #[command(after_help = "Example:\n  praktika solve spring --set K07:Geography=1")]
    Solve(Solve),
    /// Say whether everyone can be placed (FULL-TAP)
    #[command(after_help = "Example:\n  praktika feasible spring --at-least 100")]
    Feasible(Feasible),
    /// Form the fewest observation groups
    #[command(after_help = "Example:\n  praktika groups spring --size 6-8")]
    Groups(Groups),
    /// Say why students are unplaced, and what would seat them
    #[command(after_help = "Example:\n  praktika explain spring S017")]
    Explain(Explain),
    /// Say which extra places would help, and whom to phone
    #[command(after_help = "Example:\n  praktika advise spring")]
    Advise(Common),
    /// Show how the lists are read, and a plan's conflicts
    #[command(after_help = "Example:\n  praktika check spring --plan out/plan.csv")]
    Check(Check),
    /// Write the documents to send out
    #[command(after_help = "Example:\n  praktika export spring --out out")]
    Export(Export),
    /// Start the next term from the accepted plan
    #[command(after_help = "Example:\n  praktika next spring autumn")]
    Next(Next),
    /// Write the synthetic demo cohort, or a blank workbook to fill in
    #[command(
        after_help = "Examples:\n  praktika init spring\n  praktika init spring.xlsx --blank"
    )]
    Init(Init),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  praktika completions bash > praktika.bash")]
    Completions { shell: clap_complete::Shell },
}

// The flags that say where the lists are and how to read them.
#[derive(Args)]
pub struct Lists {
    /// A folder of tables, or one workbook
    pub cohort: Option<PathBuf>,
    /// The student table, if it is elsewhere
    #[arg(long, value_name = "FILE", help_heading = "Lists")]
    pub students: Option<PathBuf>,
    /// The school table, if it is elsewhere
    #[arg(long, value_name = "FILE", help_heading = "Lists")]
    schools: Option<PathBuf>,
    /// The substitution table, if it is elsewhere
    #[arg(long, value_name = "FILE", help_heading = "Lists")]
    substitutions: Option<PathBuf>,
    /// A teacher table that stands beside the school table, if it is elsewhere
    #[arg(long, value_name = "FILE", help_heading = "Lists")]
    teachers: Option<PathBuf>,
    /// The code page of text files that are not plainly Unicode, such as windows-1250
    #[arg(long, value_name = "NAME", value_parser = input::encoding_named, help_heading = "Lists")]
    encoding: Option<&'static Encoding>,
    /// What a column means, such as priority_list=schools; "own" only carries it along (repeatable)
    #[arg(
        long,
        value_name = "HEADER=FIELD",
        value_parser = input::ColumnFlag::parse,
        help_heading = "Lists"
    )]
    column: Vec<input::ColumnFlag>,
}

impl Lists {
    pub fn source(&self) -> Source {
        Source {
            cohort: self.cohort.clone(),
            tables: [
                self.students.clone(),
                self.schools.clone(),
                self.substitutions.clone(),
                self.teachers.clone(),
            ],
            encoding: self.encoding,
            columns: self.column.clone(),
        }
    }
}

// The flags of every command that reads a cohort.
#[derive(Args)]
pub struct Common {
    #[command(flatten)]
    pub lists: Lists,
    /// Answer in JSON
    #[arg(long)]
    pub json: bool,
    /// Try another number of places; SUBJECT may be "total" or "minimum" (repeatable)
    #[arg(long, value_name = "SCHOOL:SUBJECT=N")]
    pub set: Vec<String>,
    /// A school has said no, in one subject, in all, or to a lower "minimum" (repeatable)
    #[arg(long, value_name = "SCHOOL[:SUBJECT]")]
    pub refused: Vec<String>,
    /// Override a row of the settings table, such as language=sk (repeatable)
    #[arg(long, value_name = "NAME=VALUE")]
    pub setting: Vec<String>,
    /// The goals after the count, in order: priority, moves, draw, substitutions, together, ranks,
    /// travel, load
    #[arg(long, value_name = "LIST")]
    pub goals: Option<String>,
    /// Let nobody teach a substitute subject
    #[arg(long)]
    pub no_substitution: bool,
    /// Ignore the plan and edits accepted on the full screen
    #[arg(long)]
    pub fresh: bool,
    /// Give the best answer so far after this long
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = seconds)]
    pub time_limit: Duration,
    /// Go on until every goal is proven or the time limit is reached
    #[arg(long)]
    pub thorough: bool,
    /// The lottery for the draw and for ties [default: the setting seed, or 0]
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    /// Tell each step of the search on standard error
    #[arg(long)]
    pub verbose: bool,
}

/// Parses a time limit. A value too large for a `Duration` means no limit.
fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text
        .parse()
        .ok()
        .filter(|seconds: &f64| *seconds >= 0.0)
        .ok_or("give a number of seconds, 0 or more")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}

// The flags for staying close to an earlier plan.
#[derive(Args, Default)]
pub struct Earlier {
    /// An earlier plan, from which to move the fewest
    #[arg(long, value_name = "PLAN.csv")]
    pub from: Option<PathBuf>,
    /// Move nobody whose place still exists
    #[arg(long)]
    pub keep: bool,
}

#[derive(Args)]
pub struct Solve {
    #[command(flatten)]
    pub common: Common,
    #[command(flatten)]
    pub earlier: Earlier,
    /// Stop once the most students are placed, whatever their choices
    #[arg(long)]
    pub count_only: bool,
    /// Let only the SAT solver find plans, however long it takes
    #[arg(long)]
    pub sat_only: bool,
}

#[derive(Args)]
pub struct Feasible {
    #[command(flatten)]
    pub common: Common,
    /// Ask about this many students instead of all
    #[arg(long, value_name = "N")]
    pub at_least: Option<usize>,
    /// Let only the SAT solver find plans, however long it takes
    #[arg(long)]
    pub sat_only: bool,
}

// The flags for forming observation groups.
#[derive(Args)]
pub struct Grouping {
    /// What to minimise [default: groups]
    #[arg(long)]
    pub objective: Option<GroupObjective>,
    /// The smallest and largest group [default: 4-6]
    #[arg(long, value_name = "MIN-MAX")]
    pub size: Option<GroupSizes>,
}

#[derive(Args)]
pub struct Groups {
    #[command(flatten)]
    pub common: Common,
    #[command(flatten)]
    pub grouping: Grouping,
}

#[derive(Args)]
pub struct Explain {
    #[command(flatten)]
    pub common: Common,
    /// One student's id or name; by default, all the unplaced
    pub student: Option<String>,
    #[command(flatten)]
    pub earlier: Earlier,
}

#[derive(Args)]
pub struct Check {
    #[command(flatten)]
    pub common: Common,
    /// A plan to check against the rules; by default, the accepted one
    #[arg(long, value_name = "PLAN.csv")]
    pub plan: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Separator {
    Comma,
    Semicolon,
}

#[derive(Args)]
pub struct Export {
    #[command(flatten)]
    pub common: Common,
    /// The folder to write to
    #[arg(long, value_name = "DIR")]
    pub out: PathBuf,
    /// What to write
    #[arg(long, value_delimiter = ',', default_value = "csv,xlsx,html")]
    pub format: Vec<Format>,
    /// Comma for an English Excel, semicolon for a Slovak or Czech one [default: as in the student
    /// list]
    #[arg(long)]
    pub separator: Option<Separator>,
    /// Write letters only to those whom a change concerns since the last were sent
    #[arg(long)]
    pub changed: bool,
    /// Replace the files of an earlier export
    #[arg(long)]
    pub force: bool,
    #[command(flatten)]
    pub earlier: Earlier,
    #[command(flatten)]
    pub grouping: Grouping,
}

#[derive(Args)]
#[command(mut_arg("cohort", |old| old.value_name("OLD").required(true).index(1)))]
pub struct Next {
    #[command(flatten)]
    pub common: Common,
    /// A new folder for the next term's lists
    #[arg(value_name = "NEW", index = 2)]
    pub folder: PathBuf,
    /// The plan that was carried out, if it is not the accepted one
    #[arg(long, value_name = "PLAN.csv")]
    pub from: Option<PathBuf>,
}
