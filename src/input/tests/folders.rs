//! Tests of how the files of a folder and the sheets of a workbook are matched with tables.

use std::fs;
use std::path::Path;

use super::{Imported, messages};
use crate::input::answers::{MORE_STUDENTS, UNUSED};
use crate::input::{self, Answers, ColumnFlag, KnownIds, Question, Source};
use crate::testing::folder;

const STUDENTS: &str = "id,subjects\na,M-F\n";
const SCHOOLS: &str = "id,name,M,F\nK,ZŠ,1,1\n";

fn source(path: &Path) -> Source {
    Source { cohort: Some(path.to_owned()), ..Source::default() }
}

pub fn read(path: &Path, answers: &Answers) -> Imported {
    input::read(&source(path), answers, None, true).into()
}

fn ids(imported: &Imported) -> Vec<&str> {
    imported.cohort.students.iter().map(|student| student.id.as_str()).collect()
}

/// Writes each CSV text as a sheet. A sheet or a row that starts with `_` is hidden.
pub fn write_workbook(path: &Path, sheets: &[(&str, &str)]) {
    let mut book = rust_xlsxwriter::Workbook::new();
    for (name, rows) in sheets {
        let sheet = book
            .add_worksheet()
            .set_name(name.trim_start_matches('_'))
            .unwrap()
            .set_hidden(name.starts_with('_'));
        for (row, line) in (0..).zip(rows.lines()) {
            sheet.write_row(row, 0, line.trim_start_matches('_').split(',')).unwrap();
            if line.starts_with('_') {
                sheet.set_row_hidden(row).unwrap();
            }
        }
    }
    book.save(path).unwrap();
}

#[test]
fn every_file_that_might_belong_is_named_until_it_is_answered() {
    let home = folder(STUDENTS, SCHOOLS);
    for (name, text) in [
        ("late.csv", "id,subjects,mail\nb,M,b@x\n"),
        ("choices.csv", "x,y\n1,2\n"),
        ("notes.txt", "Call, then\nwrite, too\n"),
    ] {
        fs::write(home.path().join(name), text).unwrap();
    }
    let warnings = read(home.path(), &Answers::default()).warnings;
    assert_eq!(
        warnings.iter().map(|warning| &*warning.file).collect::<Vec<_>>(),
        ["choices.csv", "late.csv"]
    );
    let mut answers = Answers::default();
    answers.set(Question::File { file: "late.csv".into() }, Some(MORE_STUDENTS.into()));
    answers.set(Question::File { file: "choices.csv".into() }, Some(UNUSED.into()));
    let imported = read(home.path(), &answers);
    assert_eq!((ids(&imported), messages(&imported.warnings)), (vec!["a", "b"], String::new()));
    assert_eq!([0, 1].map(|student| imported.cohort.students[student].extra.concat()), ["", "b@x"]);
}

#[test]
fn a_hidden_sheet_never_beats_a_visible_one_and_a_header_can_stand_for_a_name() {
    let home = tempfile::tempdir().unwrap();
    let path = home.path().join("term.xlsx");
    write_workbook(
        &path,
        &[("Sheet1", SCHOOLS), ("_students", STUDENTS), ("Responses", "id,subjects\nb,M\n_c,F\n")],
    );
    let imported = read(&path, &Answers::default());
    assert_eq!(ids(&imported), ["b", "c"], "{}", messages(&imported.faults));
    let warnings = messages(&imported.warnings);
    assert!(
        warnings.contains("sheet students: This sheet is hidden, and is not read")
            && warnings.contains("line 3: This row is hidden"),
        "{warnings}"
    );
}

#[test]
fn a_flag_names_a_column_and_a_wrong_one_is_refused() {
    let home = folder("id,subjects,list\na,M,K\n", SCHOOLS);
    let with = |flag| {
        let source =
            Source { columns: vec![ColumnFlag::parse(flag).unwrap()], ..source(home.path()) };
        Imported::from(input::read(&source, &Answers::default(), None, true))
    };
    assert_eq!(with("List=schools").cohort.students[0].choices.len(), 1);
    assert_eq!(with("list=own").warnings, []);
    assert!(messages(&with("lsit=schools").faults).contains("tables are id, subjects and list"));
    assert!(ColumnFlag::parse("list=colour").is_err());
}

#[test]
fn stored_work_keeps_the_ids_that_it_was_made_with() {
    let teachers = "ID,Teacher,School,Subject\n101,Eva,ZŠ,M\n102,Ivo,ZŠ,F\n";
    for (students, id) in [
        ("ID,Start time,Name,Subjects\n1,x,Ada,M\n", "1"),
        ("Name,ID number,Subjects\nAda,77,M\n", "Ada"),
    ] {
        let home = folder(students, teachers);
        let known = KnownIds { students: [id.into()].into(), schools: ["101".into()].into() };
        let imported: Imported =
            input::read(&source(home.path()), &Answers::default(), Some(&known), true).into();
        assert_eq!((ids(&imported), &*imported.cohort.schools[0].id), (vec![id], "101"));
        assert_ne!(ids(&read(home.path(), &Answers::default())), [id]);
    }
}

#[test]
fn stored_answers_of_every_format_open() {
    let older = Answers::read("tests/fixtures/answers-format-2.json".as_ref()).unwrap();
    let path = "tests/fixtures/answers-format-3.json";
    let newer = Answers::read(path.as_ref()).unwrap();
    assert_eq!(older.iter().count(), 5);
    assert!(older.iter().all(|(question, means)| newer.get(question) == Some(means)));
    assert_eq!(newer.to_bytes().unwrap(), fs::read(path).unwrap());
}

#[test]
fn a_damaged_table_beside_a_teacher_list_is_a_fault() {
    for damaged in ["schools.csv", "teachers.csv"] {
        let home = folder(STUDENTS, SCHOOLS);
        fs::write(home.path().join("teachers.csv"), "school,teacher,subject\nK,Eva,M\n").unwrap();
        fs::write(home.path().join(damaged), "school,teacher\nK,Eva\0\n").unwrap();
        assert!(
            messages(&read(home.path(), &Answers::default()).faults)
                .contains(&format!("{damaged}, line 2"))
        );
    }
}

#[test]
fn places_that_are_merged_over_a_teachers_rows_are_pointed_out() {
    let home = folder(STUDENTS, SCHOOLS);
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet();
    sheet
        .write_row_matrix(
            0,
            0,
            [
                ["school", "teacher", "subject", "places"],
                ["K", "Eva", "M", ""],
                ["K", "Eva", "F", ""],
            ],
        )
        .unwrap();
    sheet.merge_range(1, 3, 2, 3, "2", &Default::default()).unwrap();
    book.save(home.path().join("teachers.xlsx")).unwrap();
    assert!(
        messages(&read(home.path(), &Answers::default()).warnings)
            .contains("is merged over several rows")
    );
}

#[test]
fn a_table_that_is_looked_into_before_it_is_read_warns_of_its_code_page_once() {
    let home = folder(STUDENTS, SCHOOLS);
    fs::write(
        home.path().join("teachers.csv"),
        b"school,teacher,subjects\nK,Fran\xe7oise L\xe8ger,M|F\n",
    )
    .unwrap();
    assert_eq!(
        messages(&read(home.path(), &Answers::default()).warnings).matches("--encoding").count(),
        1
    );
}

#[test]
fn an_optional_table_that_cannot_be_read_is_warned_of_with_its_fault() {
    let damaged: [(&str, &[u8], &str); 2] = [
        (
            "settings.csv",
            b"setting,value\ntitle,Spring\0\n",
            "settings.csv, line 2: This line has characters that cannot be read as text.",
        ),
        (
            "locations.xlsx",
            b"PK\x03\x04 cut short",
            "locations.xlsx: The file cannot be read as XLSX",
        ),
    ];
    for (name, bytes, cause) in damaged {
        let home = folder(STUDENTS, SCHOOLS);
        fs::write(home.path().join(name), bytes).unwrap();
        let imported = read(home.path(), &Answers::default());
        let warnings = messages(&imported.warnings);
        assert_eq!(messages(&imported.faults), "");
        assert!(
            warnings.contains(cause) && warnings.contains("the file is not read"),
            "{warnings}"
        );
    }
}
