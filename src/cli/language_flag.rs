//! The flag `--language`, which alone may stand before a command as well as after it.

use std::ffi::OsString;

use clap::Subcommand;

use super::args::{Cli, Command};
use crate::language::Language;

/// Commands ignore the locale, because scripts may read their text.
pub fn chosen_language(cli: &Cli) -> Language {
    match (cli.language, &cli.command) {
        (Some(chosen), _) => chosen,
        (None, Some(_)) => Language::English,
        (None, None) => Language::of_locale(|name| std::env::var(name).ok()),
    }
}

/// Moves a `--language` that stands before the command behind it. After any flag, clap would take
/// the command's name for a cohort.
pub fn with_command_first(arguments: impl IntoIterator<Item = OsString>) -> Vec<OsString> {
    let mut arguments: Vec<OsString> = arguments.into_iter().collect();
    let word = |position: usize| arguments.get(position).and_then(|word| word.to_str());
    let command_position = match word(1) {
        Some("--language") => 3,
        Some(flag) if flag.starts_with("--language=") => 2,
        _ => return arguments,
    };
    if word(command_position).is_some_and(Command::has_subcommand) {
        arguments[1..=command_position].rotate_right(1);
    }
    arguments
}

#[cfg(test)]
mod tests {
    use clap::Parser;

    use super::*;

    fn parse(line: &str) -> Result<Cli, clap::Error> {
        let words = ["praktika"].into_iter().chain(line.split(' ')).map(OsString::from);
        Cli::try_parse_from(with_command_first(words))
    }

    #[test]
    fn the_flag_may_stand_before_or_after_every_command() {
        for command in [
            "solve dir",
            "feasible dir",
            "groups dir",
            "explain dir S1",
            "advise dir",
            "check dir",
            "export dir --out out",
            "next dir new",
            "init dir",
            "completions bash",
        ] {
            for line in [
                format!("{command} --language sk"),
                format!("--language sk {command}"),
                format!("--language=sk {command}"),
            ] {
                let cli = parse(&line).unwrap();
                assert!(cli.command.is_some(), "{line}");
                assert_eq!(chosen_language(&cli), Language::Slovak, "{line}");
            }
        }
    }

    #[test]
    fn other_arguments_keep_their_meaning() {
        for line in ["--language sk dir", "--language sk ./solve", "--ascii solve"] {
            let cli = parse(line).unwrap();
            assert!(cli.command.is_none() && cli.lists.cohort.is_some(), "{line}");
        }
        for line in ["--seed 1 solve dir", "--language solve dir", "--language"] {
            assert!(parse(line).is_err(), "{line}");
        }
    }
}
