//! Tests of the blank workbook that `init --blank` writes.

use std::fs;
use std::io::Read;
use std::path::Path;

use calamine::{Reader, Xlsx, open_workbook};
use serde_json::Value;

use crate::support::{run, run_json};

/// Writes a copy of the workbook with more rows, as a spreadsheet program would. The rows are given
/// by the position of their sheet, with `|` between the cells.
fn fill_in(blank: &Path, filled: &Path, rows: &[(usize, String)]) {
    let mut source: Xlsx<_> = open_workbook(blank).unwrap();
    let mut copy = rust_xlsxwriter::Workbook::new();
    for (position, (name, cells)) in source.worksheets().into_iter().enumerate() {
        let sheet = copy.add_worksheet().set_name(name).unwrap();
        for (row, column, value) in cells.used_cells() {
            sheet.write(row as u32, column as u16, value.to_string()).unwrap();
        }
        let new_rows = rows.iter().filter(|(sheet, _)| *sheet == position);
        for ((_, text), row) in new_rows.zip(cells.height() as u32..) {
            sheet.write_row(row, 0, text.split('|')).unwrap();
        }
    }
    copy.save(filled).unwrap();
}

fn part_of(workbook: &Path, name: &str) -> String {
    let mut archive = zip::ZipArchive::new(fs::File::open(workbook).unwrap()).unwrap();
    let mut text = String::new();
    archive.by_name(name).unwrap().read_to_string(&mut text).unwrap();
    text
}

#[test]
fn a_blank_workbook_opens_as_an_empty_cohort_without_a_warning() {
    let folder = tempfile::tempdir().unwrap();
    for language in ["en", "sk"] {
        let made =
            run(folder.path(), &format!("init {language}.xlsx --blank --language {language}"));
        assert_eq!(made.status, 0, "{}", made.stderr);
        assert_eq!(run(folder.path(), &format!("solve {language}.xlsx")).stderr, "");
        assert_eq!(run_json(folder.path(), &format!("solve {language}.xlsx"), 0)["students"], 0);
    }
}

#[test]
fn every_column_of_a_blank_workbook_is_understood() {
    for (language, yes, no, closing) in
        [("en", "yes", "no", "Kind regards"), ("sk", "áno", "nie", "S pozdravom")]
    {
        let folder = tempfile::tempdir().unwrap();
        let folder = folder.path();
        run(folder, &format!("init blank.xlsx --blank --language {language}"));
        let rows = [
            (1, format!("Alfa|Košice|ZŠ|Hlavná 1, Košice|055 000 0001|alfa@example.org|1|{no}")),
            (1, format!("Beta|Prešov|ZŠ|Dlhá 2, Prešov|051 000 0002|beta@example.org||{yes}")),
            (1, "Gama|Prešov|ZŠ".to_owned()),
            (2, "Alfa|Eva Malá|Fyzika, Etika|4|0900 000 001|mala@example.org".to_owned()),
            (2, "Beta|Ivo Veľký|Fyzika, Etika|4".to_owned()),
            (3, "1|Ada Lipová|Fyzika|Etika|Beta|Alfa|Gama|||Košice".to_owned()),
            (
                3,
                format!(
                    "2|Boris Dub|Fyzika|Latinčina||||dub@example.org|0900 000 002|Prešov|{yes}"
                ),
            ),
            (3, format!("3|Cyril Buk|Fyzika|Etika||||||Košice|{no}|{yes}")),
            (4, "Latinčina|Etika".to_owned()),
        ];
        fill_in(&folder.join("blank.xlsx"), &folder.join("prax.xlsx"), &rows);

        // Beta is closed, Alfa takes one student, Cyril has withdrawn, and Boris has priority.
        let answer = run_json(folder, "solve prax.xlsx", 0);
        assert_eq!(answer["students"], 2);
        assert_eq!(answer["placements"][0]["student"], "2");
        assert_eq!(answer["placements"].as_array().unwrap().len(), 1);
        assert_eq!(run_json(folder, "check prax.xlsx", 0)["warnings"], Value::Array(Vec::new()));

        assert_eq!(run(folder, "export prax.xlsx --out out --format letters").status, 0);
        let letters: String = ["students", "teachers"]
            .map(|readers| {
                fs::read_to_string(folder.join(format!("out/letters/all-{readers}.html")))
            })
            .map(Result::unwrap)
            .concat();
        let details =
            ["Hlavná 1", "055 000 0001", "alfa@", "0900 000 001", "mala@", "dub@", "0900 000 002"];
        for text in details.into_iter().chain([closing]) {
            assert!(letters.contains(text), "{language}: the letters lack {text}");
        }
    }
}

#[test]
fn a_blank_workbook_has_notes_and_only_values_that_are_accepted() {
    let folder = tempfile::tempdir().unwrap();
    for language in ["en", "sk"] {
        let name = format!("{language}.xlsx");
        run(folder.path(), &format!("init {name} --blank --language {language}"));
        let path = folder.path().join(&name);
        let sheets = open_workbook::<Xlsx<_>, _>(&path).unwrap().worksheets();
        for (number, (_, cells)) in sheets.iter().enumerate().skip(1) {
            let notes = part_of(&path, &format!("xl/comments{number}.xml"));
            let on_headers =
                notes.split("<comment ref=\"").filter(|note| note[1..].starts_with("1\""));
            assert_eq!(on_headers.count(), cells.width());
        }
        let settings = part_of(&path, "xl/worksheets/sheet6.xml");
        let lists: Vec<&str> = settings.split("<formula1>\"").skip(1).collect();
        assert_eq!(lists.len(), 2);
        for (setting, list) in ["language", "lists"].into_iter().zip(lists) {
            for value in list.split('"').next().unwrap().split(',') {
                let output = std::process::Command::new(crate::support::PROGRAM)
                    .arg("solve")
                    .arg(&path)
                    .args(["--setting", &format!("{setting}={value}")])
                    .output();
                assert!(output.unwrap().status.success(), "{setting}={value}");
            }
        }
    }
}

#[test]
fn a_blank_workbook_replaces_nothing_and_needs_its_ending() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    fs::write(folder.join("prax.xlsx"), "mine").unwrap();
    let refused = run(folder, "init prax.xlsx --blank");
    assert_eq!(refused.status, 2);
    assert!(refused.stderr.contains("prax.xlsx exists"), "{}", refused.stderr);
    assert_eq!(fs::read_to_string(folder.join("prax.xlsx")).unwrap(), "mine");

    let refused = run(folder, "init prax --blank");
    assert_eq!(refused.status, 2);
    assert!(refused.stderr.contains("must end in .xlsx"), "{}", refused.stderr);
    assert_eq!(fs::read_dir(folder).unwrap().count(), 1);
}
