//! Tests of which input columns reach the letters. Private details must never be sent to others.

use std::path::Path;

use serde_json::json;

use crate::support::{folder_with, read, run, run_json};

const STUDENTS: &str = "\
    id,name,subjects,Telesné postihnutie,Mailing address,Telefón rodiča,Telefón,E-mail\n\
    a,Ada,M-F,porucha sluchu,Hlavná 7,0900 333 333,0900 444 444,ada@example.org\n\
    b,Boris,M-F,astma,Lúčna 12,0900 555 555,,\n";
const TEACHERS: &str = "school,teacher,subjects,places,Private phone,Work phone\n\
    Alfa,Eva,M|F,4,0900 111 111,055 222 222\n";
const ONE_STUDENT: &str = "id,subject1\na,M\n";

/// Exports the letters, and returns the text of all of them and of the merge tables.
fn letters(folder: &Path, flags: &str) -> String {
    run_json(folder, &format!("export . --out out --force --format letters {flags}"), 0);
    let mut all = String::new();
    for kind in ["students", "schools", "teachers"] {
        all += &read(folder, &format!("out/letters/all-{kind}.html"));
        all += &read(folder, &format!("out/letters/merge-{kind}.csv"));
    }
    all
}

/// Returns the values that appear in the text of the letters.
fn printed<'a>(letters: &str, values: &[&'a str]) -> Vec<&'a str> {
    values.iter().copied().filter(|value| letters.contains(value)).collect()
}

#[test]
fn only_a_known_header_over_fitting_cells_is_printed() {
    let lists = folder_with(&[("students", STUDENTS), ("teachers", TEACHERS)]);
    let values = [
        "sluchu", "astma", "Hlavná", "333 333", "555 555", "111 111", "444 444", "ada@", "222 222",
    ];
    assert_eq!(printed(&letters(lists.path(), ""), &values), ["444 444", "ada@", "222 222"]);
}

#[test]
fn check_says_who_gets_each_column_and_asks_about_similar_ones() {
    let lists = folder_with(&[("students", STUDENTS), ("teachers", TEACHERS)]);
    let answer = run_json(lists.path(), "check .", 0);
    let columns = &answer["tables"][0]["columns"];
    assert_eq!([&columns[3]["sent_to"], &columns[4]["sent_to"]], [&json!([]); 2]);
    assert_eq!(columns[6]["sent_to"], json!(["school", "teacher"]));
    let asked: Vec<_> =
        answer["warnings"].as_array().unwrap().iter().map(|warning| &warning["column"]).collect();
    assert_eq!(asked, ["Telefón rodiča", "Private phone"]);
    let shown = run(lists.path(), "check .").stdout;
    assert!(
        shown.lines().any(|line| line.contains("Work phone") && line.contains("students")),
        "{shown}"
    );
}

#[test]
fn the_user_can_send_or_withhold_any_column_but_a_students_address() {
    let students = "id,subject1,GSM,Phone,Adresa\na,M,ask for Ada,0900 444 444,Hlavná 7\n";
    let lists = folder_with(&[("students", students), ("schools", "id,M\nK,1\n")]);
    let values = ["ask for Ada", "444 444", "Hlavná"];
    assert_eq!(
        printed(&letters(lists.path(), "--column GSM=phone --column Adresa=address"), &values),
        ["ask for Ada"]
    );
    assert_eq!(printed(&letters(lists.path(), "--column Phone=own"), &values), [""; 0]);
}

#[test]
fn a_remark_in_a_phone_column_is_left_out_with_a_warning() {
    let students = "id,subject1,Phone\na,M,0900 444 444\nb,M,\"0900 555 555, mother, is deaf\"\n";
    let lists = folder_with(&[("students", students), ("schools", "id,M\nK,2\n")]);
    assert_eq!(printed(&letters(lists.path(), ""), &["444 444", "deaf"]), ["444 444"]);
    assert!(run(lists.path(), "check .").stderr.contains("is not a plain phone number"));
}

#[test]
fn a_known_header_that_may_be_about_another_person_is_not_printed() {
    let repeated = "id,subject1,Phone,Phone\na,M,,0900 333 333\n";
    let under_parent = "id,subject1,Parent,\n,,Phone,E-mail\na,M,0900 333 333,mum@example.org\n";
    let under_a_title = ",,Emergency contact,\nid,subject1,Person,Phone\na,M,Mum,0900 333 333\n";
    let after_a_name =
        "id,subject1,Meno rodiča,Telefón,E-mail\na,M,Mama,0900 333 333,mum@example.org\n";
    for students in [repeated, under_parent, under_a_title, after_a_name] {
        let lists = folder_with(&[("students", students), ("schools", "id,M\nK,1\n")]);
        assert_eq!(
            printed(&letters(lists.path(), ""), &["333 333", "mum@"]),
            [""; 0],
            "{students}"
        );
    }
}

#[test]
fn a_teachers_other_number_is_not_printed_beside_the_work_number() {
    for headers in ["Phone,Work phone", "Telefon,Telefon do zaměstnání", "Mobil,Telefón"] {
        let teachers =
            format!("school,teacher,subjects,{headers}\nAlfa,Eva,M,0900 111 111,055 222 222\n");
        let lists = folder_with(&[("students", ONE_STUDENT), ("teachers", &teachers)]);
        assert_eq!(
            printed(&letters(lists.path(), ""), &["111 111", "222 222"]),
            ["222 222"],
            "{headers}"
        );
    }
}

#[test]
fn a_bare_address_in_a_teacher_list_is_the_schools_only_if_colleagues_share_it() {
    let beside_a_couple = "\nBeta,Jan,F,Krátka 1\nBeta,Jana,F,Krátka 1";
    for (second, is_printed) in
        [("Hlavná 7", true), ("Lúčna 12", false), ("", false), (beside_a_couple, false)]
    {
        let teachers =
            format!("school,teacher,subjects,Adresa\nAlfa,Eva,M,Hlavná 7\nAlfa,Ivo,M,{second}\n");
        let lists = folder_with(&[("students", ONE_STUDENT), ("teachers", &teachers)]);
        assert_eq!(letters(lists.path(), "").contains("Hlavná 7"), is_printed, "{second}");
        assert!(letters(lists.path(), "--column Adresa=address").contains("Hlavná 7"));
    }
}
