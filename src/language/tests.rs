use std::io;

use super::*;

#[test]
fn a_message_is_worded_in_the_language_that_is_current_when_it_is_shown() {
    let list = all_of(["Ada", "Bo", "Cy"], 3);
    assert_eq!(list.to_string(), "Ada, Bo and Cy");
    assert_eq!(Language::Slovak.scope(|| list.to_string()), "Ada, Bo a Cy");
    assert_eq!(Language::German.scope(|| list.to_string()), "Ada, Bo und Cy");
    assert_eq!(Language::current(), Language::English);
}

#[test]
fn long_lists_are_cut() {
    assert_eq!(all_of(["a"; 0], 2).to_string(), "");
    assert_eq!(all_of(["a"], 2).to_string(), "a");
    assert_eq!(all_of(["a", "b", "c"], 2).to_string(), "a, b and c");
    assert_eq!(all_of(["a", "b", "c", "d"], 2).to_string(), "a, b and 2 more");
    assert_eq!(all_of("a b c d".split(' '), 2).to_string(), "a, b and 2 more");
    assert_eq!(any_of(["Art and Design", "Music"]).to_string(), "Art and Design or Music");
}

#[test]
fn a_message_that_a_language_lacks_is_in_english() {
    let text = Language::German.scope(|| tr!("system-disk-full"));
    assert_eq!(text, "the disk is full");
}

#[test]
fn an_argument_is_never_read_as_fluent_syntax() {
    let text = tr!("common-and", others = "{ $last }\n", last = "{");
    assert_eq!(text, "{ $last }\n and {");
}

#[test]
fn decimals_follow_the_language_and_seeds_stay_exact() {
    let numbers = msg!("common-and", others = 1.5, last = u64::MAX);
    assert_eq!(numbers.to_string(), "1.5 and 18446744073709551615");
    assert_eq!(Language::Slovak.scope(|| numbers.to_string()), "1,5 a 18446744073709551615");
}

#[test]
fn the_first_locale_variable_that_is_set_decides() {
    let language = |variables: &[(&str, &str)]| {
        Language::of_locale(|name| {
            variables.iter().find(|(own, _)| *own == name).map(|(_, value)| value.to_string())
        })
    };
    assert_eq!(language(&[]), Language::English);
    assert_eq!(language(&[("LANG", "sk_SK.UTF-8")]), Language::Slovak);
    assert_eq!(language(&[("LC_ALL", ""), ("LC_MESSAGES", "sk"), ("LANG", "C")]), Language::Slovak);
    assert_eq!(language(&[("LC_ALL", "C"), ("LANG", "sk_SK")]), Language::English);
    assert_eq!(language(&[("LANG", "de_DE.UTF-8")]), Language::English);
    assert_eq!(language(&[("LANG", "skr_PK")]), Language::English);
}

#[test]
fn common_system_errors_are_translated() {
    let error = anyhow::Error::from(io::Error::from(io::ErrorKind::StorageFull)).context("a.csv");
    let message = describe_error(&error);
    assert_eq!(Language::Slovak.scope(|| message.to_string()), "a.csv: disk je plný");
}
