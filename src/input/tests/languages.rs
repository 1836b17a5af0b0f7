//! Tests that the report of an import is the same data in every language.

use super::{SCHOOLS, messages, read};
use crate::input::{self, Answers, Source};
use crate::language::Language;
use crate::testing::folder;

#[test]
fn lists_that_were_read_in_english_are_reported_in_slovak_after_a_switch() {
    let faults = read("id,subject1,schools\na,Physics,Kosice\nb,Physics,Kosice\n", SCHOOLS).faults;
    assert_eq!(
        Language::Slovak.scope(|| messages(&faults)),
        "students.csv, riadok 2, stĺpec schools: Škola „Kosice“ nie je v zozname škôl. Mysleli ste \
         mesto:Košice? Použite ID alebo názov školy. To isté platí aj pre riadok 3.\n"
    );
}

#[test]
fn a_missing_column_is_asked_for_by_a_header_in_the_language_of_the_message() {
    let faults = read("id,x\na,b\n", SCHOOLS).faults;
    assert!(messages(&faults).contains("no column \"subject1\""));
    assert!(Language::Slovak.scope(|| messages(&faults)).contains("stĺpec „predmet 1“"));
}

#[test]
fn a_long_value_is_cut_short_in_the_message_only() {
    let long = "x".repeat(500);
    let faults = read(&format!("id,subject1,priority\na,Physics,{long}\n"), SCHOOLS).faults;
    assert!(messages(&faults).len() < 250 && faults[0].value == Some(long));
}

#[test]
fn json_says_how_the_tables_were_read_in_english_whatever_the_language() {
    let home = folder("id,subject1,phone,hobby\na,M,0900 111 222,chess\n", "id;M\nK;1\n");
    let source = Source { cohort: Some(home.path().to_owned()), ..Source::default() };
    let readings = input::read(&source, &Answers::default(), None, true).report.readings;
    let json = Language::Slovak.scope(|| serde_json::json!(readings));
    let meanings = [0, 1, 2, 3].map(|column| &json[0]["columns"][column]["meaning"]);
    assert_eq!(meanings, ["id", "subject1", "phone", "carried along"]);
    assert_eq!(json[1]["columns"][1]["meaning"], "places in this subject");
    assert_eq!(json[1]["form"], "UTF-8, separated by semicolons");
    assert_eq!(Language::Slovak.scope(|| readings[0].columns[1].meaning.to_string()), "predmet 1");
}
