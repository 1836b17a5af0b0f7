//! Takes the synthetic workbook of a German office to a correct plan, from the screen alone.
//!
//! `tests/bench/make_german_workbook.py` writes the workbook, and finds its optimum with CP-SAT.

use std::collections::HashMap;
use std::fs;
use std::path::Path;

use calamine::{Reader, Xlsx};

use super::window::Window;
use crate::controller::Controller;

const WORKBOOK: &[u8] = include_bytes!("../../../data/german-office.xlsx");
const BEST: &str = "Placed 271/287";

/// The rows of a sheet under its title, each with its cells by their headers.
fn rows(sheet: &str) -> Vec<HashMap<String, String>> {
    let range = Xlsx::new(std::io::Cursor::new(WORKBOOK)).unwrap().worksheet_range(sheet).unwrap();
    let mut rows = range.rows().skip(2).map(|row| row.iter().map(ToString::to_string));
    let headers = rows.next().unwrap();
    rows.map(|row| headers.clone().zip(row).collect()).collect()
}

/// Checks the plan against the workbook's own cells, without the importer.
fn assert_plan_is_correct(controller: &Controller) {
    let (cohort, plan) = (controller.cohort(), controller.plan());
    let (students, mentors) = (rows("Anmeldungen"), rows("Mentoren"));
    let mut supervisions: HashMap<&str, u32> = HashMap::new();
    for (index, seat) in plan.seats() {
        let id = &cohort.students[index].id;
        let student = students.iter().find(|row| row["Matrikelnummer"] == *id).unwrap();
        assert_eq!(student["Status"], "angemeldet");
        for subject in [&student["Fach 1"], &student["Fach 2"]] {
            let name = plan.supervisor(index, cohort.find_subject(subject).unwrap()).unwrap();
            let is_named =
                |row: &&HashMap<_, _>| format!("{} {}", row["Vorname"], row["Nachname"]) == name;
            let mentor = mentors.iter().find(is_named).unwrap();
            assert_eq!(
                cohort.schools[seat.school].id,
                format!("{} {}", mentor["Schulart"], mentor["Schulort"])
            );
            assert_eq!(mentor["Schulart"] == "GS", student["Lehramt"] == "Grundschule");
            assert!(mentor["Zone"] != "3" || student["Auto"] == "ja");
            assert!(["aktiv", "neu"].contains(&mentor["Status"].as_str()));
            assert!(["x", "X", "(x)"].contains(&mentor[subject].as_str()));
            let count = supervisions.entry(name).or_default();
            *count += 1;
            assert!(*count <= mentor["Plätze"].parse().unwrap());
        }
    }
}

/// Answers the Lists tab's questions. The plans in between are not waited for.
fn explain_the_lists(window: &mut Window) {
    // The first fault lists the stray ticks: "(x)", "nicht" and "x?".
    window.assert_shows("is not a tick");
    window.type_only("\n");
    window.assert_shows("29×, not understood");
    window.type_only("\ny\n\nn\n\nn\n");
    window.assert_shows("Import review: 7 columns are not used");

    // The students spell the types of school differently from the mentors.
    window.assert_shows("Grundschule; Mittel");
    window.type_only("vGrund\nGS\nvMittel\nMS\n");
    window.type_only("↓↓\nwithdrawn\nangemeldet\nn\nabgemeldet\ny\nbeurlaubt\ny\n");
    window.type_only("/aktiv\n\nabsent\naktiv\nn\nneu\nn\nEltern\ny\nkrank\ny\n\x1b");
    window.assert_shows("Import review: 5 columns are not used");
}

fn open(path: &Path) -> Window {
    let mut window = Window::open(Some(path));
    assert!(!window.screen().contains("Note:"), "{}", window.screen());
    window
}

#[test]
fn a_german_workbook_reaches_the_best_plan_without_an_edit_to_the_file() {
    let home = tempfile::tempdir().unwrap();
    let path = home.path().join("praktikum.xlsx");
    fs::write(&path, WORKBOOK).unwrap();
    let mut window = Window::open(Some(&path));
    explain_the_lists(&mut window);
    window.type_only(",a\nonly\ntype\nLehramt\n");
    window.assert_shows("Rule: only schools where type = the student's Lehramt.");
    window.type_only("\naAuto\nnein\nnever\nZone\n3\n");
    window.assert_shows("Rule: if Auto = nein, no schools where Zone = 3.");
    window.type_only("\nW");
    window.assert_shows("Import review: 2 columns are not used");
    window.press("as");
    window.expect(BEST);
    window.assert_shows("best possible");
    assert!(window.controller().is_accepted());
    assert_plan_is_correct(window.controller());

    // The answers and the rules survive reopening, the exported lists and the next term.
    let plan = window.controller().plan().clone();
    drop(window);
    let mut window = open(&path);
    assert_eq!(*window.controller().plan(), plan);
    window.press("E\n\nN\n");
    let next = home.path().join("praktikum-next");
    open(&home.path().join("export/cohort")).expect(BEST);
    let mut next = open(&next);
    assert_eq!(next.controller().cohort().office_rules.len(), 2);
    next.press(",/Earlier\n\nnothing\n");
    next.expect(BEST);
    assert_plan_is_correct(next.controller());
    assert_eq!(fs::read(&path).unwrap(), WORKBOOK);
}
