//! Tests which parts of an export follow the language, and which never do.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::Cursor;
use std::path::Path;
use std::time::Duration;

use calamine::{Reader, Xlsx};
use clap::ValueEnum;
use strum::VariantArray;

use super::*;
use crate::cohort::{Cohort, Plan, Schedule};
use crate::disk::Files;
use crate::groups::{self, GroupSettings};
use crate::input::{self, Answers, Interpretation, Source};
use crate::language::Language;
use crate::placement::{self, Outcome, Request};
use crate::report::{Title, column, listings};
use crate::sat::Stop;
use crate::testing;

/// The user's own column has the English header of our column of journeys.
const STUDENTS: &str = "id,name,subject1,subject2,pin,withdrawn,Travel out of town\n\
                        a,Ada,M,F,,,by bus\nb,Bo,M,F,K1,,\nc,Cy,M,L,,,\nd,Di,M,F,,yes,\n";
/// The places in F have no teacher yet.
const SCHOOLS: &str = "school,teacher,subject,places\nK1,Eva,M,2\nK1,,F,2\nK2,Ivo,L,1\n";
const SETTINGS: &str = "setting,value\ngoals,\"draw, ranks\"\nrepeat,type\n";

struct Term {
    cohort: Cohort,
    interpretation: Interpretation,
    outcome: Outcome,
}

fn stop() -> Stop {
    Stop::after(Duration::from_secs(60))
}

impl Term {
    fn new() -> Self {
        let folder = testing::folder(STUDENTS, SCHOOLS);
        fs::write(folder.path().join("settings.csv"), SETTINGS).unwrap();
        let source = Source { cohort: Some(folder.path().to_owned()), ..Source::default() };
        let imported = input::read(&source, &Answers::default(), None, true);
        assert_eq!(imported.report.faults, []);
        let outcome = placement::solve(&imported.cohort, &Request::default(), &stop()).unwrap();
        Self { cohort: imported.cohort, interpretation: imported.interpretation, outcome }
    }

    /// Renders a draft in every format.
    fn export(&self, language: Language) -> Files {
        let group_settings = GroupSettings::default();
        let data = ExportData {
            name: "spring",
            cohort: &self.cohort,
            interpretation: &self.interpretation,
            outcome: &self.outcome,
            keep: false,
            accepted: false,
            earlier: Some(&Plan::default()),
            groups: &groups::form(&self.cohort, group_settings, &Schedule::default(), 0, &stop()),
            group_settings,
            separator: b',',
            seed: 0,
            refusals: &BTreeSet::new(),
            date: jiff::civil::date(2027, 3, 5),
            sent: None,
            only_changed: false,
            wants_notices: false,
        };
        language.scope(|| data.render(Format::value_variants(), &stop())).unwrap().files
    }
}

fn bytes<'a>(files: &'a Files, name: &str) -> &'a [u8] {
    &files.iter().find(|(own, _)| own == Path::new(name)).unwrap().1
}

fn assert_has(files: &Files, name: &str, wanted: &str) {
    let text = String::from_utf8_lossy(bytes(files, name));
    assert!(text.contains(wanted), "{name} lacks {wanted}:\n{text}");
}

#[test]
fn only_the_documents_for_the_office_follow_the_language() {
    let term = Term::new();
    let [english, slovak] =
        Language::COMPLETE.map(|language| BTreeMap::from_iter(term.export(language)));
    assert!(english.keys().eq(slovak.keys()));
    for (name, bytes) in &english {
        let is_in_subfolder = name.components().count() > 1;
        let is_for_programs =
            ["plan.csv", "max-tap.lp", "full-tap.cnf"].iter().any(|own| name == Path::new(own));
        assert_eq!(*bytes == slovak[name], is_in_subfolder || is_for_programs, "{name:?}");
    }
}

#[test]
fn the_english_tables_keep_their_released_headers_and_values() {
    let files = Term::new().export(Language::English);
    for (name, wanted) in [
        ("students.csv", "Id,Name,Subjects,Status,School id,School,Town,Choice,Teaches,"),
        ("students.csv", ",placed,K1,"),
        ("students.csv", ",pinned,K1,"),
        ("students.csv", ",unplaced,"),
        ("students.csv", ",withdrawn,"),
        ("schools.csv", "School id,School,Type,Town,Student id,Student,Teaches,Supervisors,"),
        ("groups.csv", "Group,Subject,Period,Size,Students,Visits,Note,Caution"),
        ("unplaced.csv", "Id,Name,Subjects,Reason,Why,What to do,Decided by,Caution"),
        ("unplaced.csv", ",no-school,"),
        ("unplaced.csv", ",count,\"DRAFT, not accepted\""),
        ("draw.csv", "Number,Id,Name,Own number,Priority,Result,Seed,Caution"),
        ("free-places.csv", "School id,School,Town,Subject,Places,Used,Free,Free in total,"),
        ("subjects.csv", "Subject,Students,Unplaced,Places,Places used,Caution"),
        ("changes.csv", "Id,Name,Change,Before,Now,Caution\r\na,Ada,now placed,no place,K1,"),
        ("statement.csv", "School,Town,Subjects,Students,Supervisions,Hours,Rate,Amount,"),
        ("plan.csv", "student,school,subject1,subject2,supervisor1,supervisor2,Caution"),
    ] {
        assert_has(&files, name, wanted);
    }
}

#[test]
fn the_slovak_report_has_its_language_its_columns_and_the_settings_in_words() {
    let files = Term::new().export(Language::Slovak);
    for wanted in [
        "<html lang=\"sk\">",
        "NÁVRH",
        "05. 03. 2027",
        "<section id=\"unplaced\"><h2>Nezaradení</h2>",
        "<th>ID</th><th>Meno</th><th>Stav</th>",
        "<td>bez miesta</td>",
        "Poradie cieľov: žrebovanie",
    ] {
        assert_has(&files, "report.html", wanted);
    }
}

#[test]
fn the_plan_reads_back_from_the_workbook_in_every_language() {
    let term = Term::new();
    for (language, sheet) in Language::COMPLETE.into_iter().zip(["Students", "Študenti"]) {
        let files = term.export(language);
        let book = Xlsx::new(Cursor::new(bytes(&files, "placement.xlsx"))).unwrap();
        assert_eq!(book.sheet_names()[1], sheet);

        let folder = tempfile::tempdir().unwrap();
        write(folder.path(), &files).unwrap();
        let path = folder.path().join("placement.xlsx");
        let (plan, warnings) =
            input::read_plan(&path, &Source::default(), &mut term.cohort.clone(), false).unwrap();
        assert!(plan.seats().eq(term.outcome.plan.seats()));
        assert_eq!(warnings, []);
    }
}

#[test]
fn an_export_replaces_one_in_another_language() {
    let term = Term::new();
    let folder = tempfile::tempdir().unwrap();
    write(folder.path(), &term.export(Language::English)).unwrap();
    let mut slovak = term.export(Language::Slovak);
    slovak.retain(|(name, _)| name != Path::new("draw.csv"));
    assert_eq!(changes_at_risk(folder.path(), &slovak), None);
    assert_eq!(write(folder.path(), &slovak).unwrap(), None);
    assert!(!folder.path().join("draw.csv").exists());
}

#[test]
fn every_title_can_name_a_sheet() {
    for language in Language::COMPLETE {
        let names =
            language.scope(|| BTreeSet::from_iter(Title::VARIANTS.iter().map(Title::to_string)));
        assert_eq!(names.len(), Title::VARIANTS.len());
        for name in names {
            assert!(rust_xlsxwriter::Worksheet::new().set_name(&name).is_ok(), "{name}");
        }
    }
}

#[test]
fn a_column_of_the_users_is_not_taken_for_ours() {
    let Term { cohort, outcome, .. } = Term::new();
    let travel = column::travel(&cohort);
    assert_eq!(cohort.student_columns, [travel.to_string()]);
    let table = listings::students(&cohort, &outcome.plan).select(&[column::ID, travel]);
    assert_eq!(table.to_text(), "Id\na\nb\nc\nd\n");
}
