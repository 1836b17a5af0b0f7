//! Tests that the settings accept every name and value that the program shows.

use strum::VariantArray;

use super::{Goal, Goals, Setting, Settings};
use crate::language::Language;

fn settings_with(setting: Setting, value: &str) -> Settings {
    let mut settings = Settings::default();
    settings.set(setting, value).unwrap();
    settings
}

#[test]
fn every_label_of_a_setting_is_short_and_is_accepted_as_its_name() {
    for language in Language::COMPLETE {
        for setting in Setting::all() {
            let label = language.scope(|| setting.label().to_string());
            assert_eq!(Setting::parse(&label), Ok(setting), "{label}");
            assert!(label.chars().count() <= 24, "{label}");
        }
    }
}

#[test]
fn every_label_of_a_goal_is_accepted_as_its_name() {
    let expected = Goals(Goal::configurable().collect());
    for language in Language::COMPLETE {
        let labels: Vec<String> =
            language.scope(|| Goal::all().map(|goal| goal.label().to_string()).collect());
        assert_eq!(Goals::parse(&labels.join(", ")).as_ref(), Ok(&expected));
    }
    let mixed = Goals::parse("placed load žrebovanie; Students’ choices");
    assert_eq!(mixed, Ok(Goals(vec![Goal::Load, Goal::Draw, Goal::Ranks])));
    assert!(Goals::parse("moves, fewest moves").is_err());
}

#[test]
fn a_value_in_words_means_the_same_as_its_keyword() {
    for (setting, keywords) in [
        (Setting::Lists, ["only", "wishes"].as_slice()),
        (Setting::Repeat, &["school", "type", "nothing"]),
    ] {
        for keyword in keywords {
            for language in Language::COMPLETE {
                let words = language.scope(|| setting.describe_value(keyword).to_string());
                assert_ne!(words, *keyword);
                let expected = settings_with(setting, keyword);
                assert_eq!(settings_with(setting, &words).policy(), expected.policy(), "{words}");
            }
        }
    }
}

#[test]
fn a_language_is_known_by_its_code_and_its_names() {
    let parse = |name| settings_with(Setting::Language, name).language();
    for &language in Language::VARIANTS {
        assert_eq!([language.code(), language.own_name()].map(parse), [language; 2]);
    }
    assert_eq!(["German", "nemčina"].map(parse), [Language::German; 2]);
}

#[test]
fn an_error_is_a_sentence_that_quotes_the_value() {
    for setting in Setting::all() {
        let Err(error) = Settings::default().set(setting, "xyz") else { continue };
        for language in Language::COMPLETE {
            let text = language.scope(|| error.to_string());
            assert!(text.contains("xyz") && text.ends_with('.'), "{text}");
        }
    }
}
