//! Tests of the importer on lists that are given as text, and the helpers that the other test files
//! share.

mod blank;
mod folders;
mod forms;
mod friends;
mod languages;
mod office_rules;
mod plans;
mod ranking;
mod schools;
mod selectors;
mod teachers;
mod travel;
mod values;

use fastrand::Rng;

use super::diagnostics::Diagnostics;
use super::files::File;
use super::import::read_detected;
use super::import_options::ImportOptions;
use super::table_detection::DetectedTables;
use super::table_kind::TableKind;
use super::{Answers, Diagnostic, ImportReport};
use crate::cohort::{Choice, Cohort};

struct Imported {
    cohort: Cohort,
    faults: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,
}

impl From<super::ImportResult> for Imported {
    fn from(result: super::ImportResult) -> Self {
        let ImportReport { faults, warnings, .. } = result.report;
        Self { cohort: result.cohort, faults, warnings }
    }
}

const STUDENTS: &str = "id,name,subject1,subject2,schools\n01,Ľubomír Š.,Mathematics,Physics,\n\
                        02,Žofia Č.,Biology,Chémia,031|012\n";
const SCHOOLS: &str = "id,name,type,town,total,Mathematics,Physics,Biology,Chémia\n\
                       012,\"ZŠ, Hlavná 1\",ZŠ,Prešov,,1,1,1,0\n\
                       031,Gymnázium,gymnázium,Košice,1,1,0,1,1\n";

fn read_all(tables: &[&[u8]]) -> Imported {
    read_answered(tables, &Answers::default())
}

/// Reads tables that are in the order of `TableKind::COHORT`. An empty one is left out.
fn read_answered(tables: &[&[u8]], answers: &Answers) -> Imported {
    let mut detected = DetectedTables::default();
    let mut diagnostics = Diagnostics::default();
    for (kind, bytes) in TableKind::COHORT.into_iter().zip(tables) {
        if bytes.is_empty() {
            continue;
        }
        detected.found.insert(kind);
        let sheet =
            File::of(format!("{}.csv", kind.name()), bytes.to_vec()).and_then(|mut file| {
                let first_tab = file.parts().into_iter().next().flatten();
                file.read(first_tab.as_ref(), None, &mut diagnostics)
            });
        match sheet {
            Ok(sheet) => detected.sheets.push((kind, sheet)),
            Err(fault) => diagnostics.fault(fault),
        }
    }
    read_detected(detected, &ImportOptions::new(answers, &[]), diagnostics).into()
}

/// Reads a folder with these tables. Each is a file name without `.csv`, and its text.
fn read_named(tables: &[(&str, &str)], answers: &Answers) -> super::ImportResult {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in tables {
        std::fs::write(folder.path().join(format!("{name}.csv")), text).unwrap();
    }
    let source = super::Source { cohort: Some(folder.path().to_owned()), ..Default::default() };
    super::read(&source, answers, None, true)
}

/// Reads a folder as `read_named` does, with no answers.
fn folder(tables: &[(&str, &str)]) -> Imported {
    read_named(tables, &Answers::default()).into()
}

impl Imported {
    /// The cohort of lists that must have neither faults nor warnings.
    #[track_caller]
    fn clean(self) -> Cohort {
        assert_eq!(messages(&self.faults) + &messages(&self.warnings), "");
        self.cohort
    }
}

fn read(students: &str, schools: &str) -> Imported {
    read_all(&[students.as_bytes(), schools.as_bytes()])
}

/// Reads lists that must have no fault.
fn cohort(students: &str, schools: &str) -> Cohort {
    let imported = read(students, schools);
    assert_eq!(imported.faults, [], "{students}{schools}");
    imported.cohort
}

/// The diagnostics as the user sees them, one on each line.
fn messages(diagnostics: &[Diagnostic]) -> String {
    diagnostics.iter().map(|diagnostic| format!("{diagnostic}\n")).collect()
}

#[test]
fn encodings_separators_and_line_ends_give_the_same_cohort() {
    let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(order).collect::<Vec<u8>>()
    };
    for separator in [",", ";", "\t"] {
        for ending in ["\n", "\r\n", "\r"] {
            let text = STUDENTS.replace(',', separator).replace('\n', ending);
            let marked = format!("\u{feff}{text}");
            let code_page = encoding_rs::WINDOWS_1250.encode(&text).0.into_owned();
            let forms = [
                marked.clone().into_bytes(),
                code_page,
                utf16(&marked, u16::to_le_bytes),
                utf16(&marked, u16::to_be_bytes),
                utf16(&text, u16::to_le_bytes),
            ];
            for bytes in forms {
                assert_eq!(
                    read_all(&[&bytes, SCHOOLS.as_bytes()]).cohort,
                    cohort(STUDENTS, SCHOOLS),
                    "{separator:?} {ending:?}"
                );
            }
        }
    }
}

#[test]
fn a_doubtful_code_page_is_said_and_damaged_utf8_is_refused() {
    let western = read_all(&[b"name,subject1\nFran\xe7oise L\xe8ger,M\n"]);
    assert_eq!(western.cohort.students[0].name, "Françoise Lèger");
    assert!(messages(&western.warnings).contains("--encoding"));
    let damaged = read_all(&[&[STUDENTS.as_bytes(), b"03,J\xe1n,Physics,,\n"].concat()]);
    assert!(
        messages(&damaged.faults)
            .contains("students.csv, line 4: This line has characters that cannot be read")
    );
}

#[test]
fn titles_and_blank_rows_are_skipped_and_footers_get_a_warning() {
    let dressed = format!(
        "sep=,\nStudents 2026/27\n\n{}\n\nTotal: 2 students\n",
        STUDENTS.replacen("\n02", "\n,,,,\n 02 ", 1)
    );
    let imported = read(&dressed, &format!("{SCHOOLS}Spolu,,,,,2,1,2,1\n"));
    assert_eq!(imported.cohort, cohort(STUDENTS, SCHOOLS));
    assert_eq!(messages(&imported.warnings).matches("the row is skipped").count(), 2);
}

#[test]
fn slovak_and_czech_headers_and_values_are_understood() {
    let read = cohort(
        "Os. číslo;Jméno;Příjmení;Aprobace;2. volba;1. volba;Priorita\n\
         7;Eva;Malá;BIOLOGY - chemia;obec:presov;gymnazium;Áno\n",
        SCHOOLS,
    );
    let student = &read.students[0];
    assert_eq!((student.name.as_str(), student.priority.is_some()), ("Eva Malá", true));
    assert_eq!(read.subject_names(student.subjects), ["Biology", "Chémia"]);
    assert_eq!(Choice::spellings(&student.choices, &read), ["031", "town:Prešov"]);
}

#[test]
fn a_list_may_name_a_school_that_has_a_comma() {
    let read =
        cohort("id;subject1;schools\na;Biology;031, ZŠ, Hlavná 1\nb;Biology;012 031\n", SCHOOLS);
    assert_eq!(read.students[0].choices, [Choice::School(1), Choice::School(0)]);
    assert_eq!(read.students[1].choices, [Choice::School(0), Choice::School(1)]);
}

#[test]
fn joined_subject_codes_split_only_where_the_split_is_unique() {
    let schools = "id,B,Ch,BC,H,M\nK,1,1,1,1,1\n";
    let read_one = |cell: &str| read(&format!("id,subjects\na,{cell}\n"), schools);
    for cell in ["MCh", "m-CH", "M / Ch", "M Ch"] {
        let cohort = read_one(cell).cohort;
        assert_eq!(cohort.subject_names(cohort.students[0].subjects), ["M", "Ch"], "{cell}");
    }
    assert!(messages(&read_one("BCh").faults).contains("could be B + Ch or BC + h"));
    assert!(messages(&read_one("B-M-H").faults).contains("more than two subjects"));
}

#[test]
fn a_teacher_list_adds_up_places_and_fills_merged_cells_down() {
    let read = cohort(
        "id,subject1\na,M\n",
        "school,teacher,subject,places\nZŠ,Ada,M,2\n,Bo,M,\n,Cy,F,-\n",
    );
    assert_eq!(
        (read.schools.len(), read.schools[0].places(0), read.schools[0].places(1)),
        (1, 3, 0)
    );
}

#[test]
fn every_fault_is_reported_in_one_run_with_its_place() {
    let students =
        "id,subject1,subject2,schools,priority\n1,M,m,,\n\n1,M,,K9,maybe\n2,,,,\n3,M,,,,stray\n";
    let faults = messages(&read(students, "id,M,total\nK1,many,-1\nK1,1,\n").faults);
    for expected in [
        "students.csv, line 2, column subject2: \"m\" is given twice",
        "students.csv, line 4, column id: \"1\" is also on line 2",
        "students.csv, line 4, column schools: \"K9\" is not in the school list",
        "students.csv, line 4, column priority: \"maybe\" is neither",
        "students.csv, line 5, column subject1: The student has no subject",
        "students.csv, line 6, column 6: \"stray\" stands beyond",
        "schools.csv, line 2, column M: \"many\" is not a number",
        "schools.csv, line 2, column total: \"-1\" is negative",
        "schools.csv, line 3, column id: The school \"K1\" is also on line 2",
    ] {
        assert!(faults.contains(expected), "{expected} is not in\n{faults}");
    }
}

#[test]
fn near_misses_are_offered_and_never_taken() {
    let imported = read("id,subject1,priorty\na,Physcs,yes\n", SCHOOLS);
    let warnings = messages(&imported.warnings);
    assert!(
        warnings.contains("Did you mean \"Physics\"?")
            && warnings.contains("Did you mean \"priority\"?"),
        "{warnings}"
    );
    assert_eq!(
        (imported.cohort.subjects, imported.cohort.students[0].priority.is_some()),
        (vec!["Physcs".to_owned()], false)
    );
    assert!(
        messages(&read("id,subject1,schools\na,Physics,31\n", SCHOOLS).faults)
            .contains("Did you mean \"031\"?")
    );
}

#[test]
fn a_typo_in_a_teachers_subject_or_a_substitution_gets_a_warning() {
    let teachers = b"id,teacher,subject\nK,Ada,Physics\nK,Bo,Physcs\nK,Cy,Ethics\n";
    let warnings = messages(
        &read_all(&[
            b"id,subject1\na,Physics\n",
            teachers,
            b"subject,substitute\nPhysics.,Ethics\n",
        ])
        .warnings,
    );
    assert!(
        warnings.contains("schools.csv, line 3, column subject: \"Physcs\" is studied by nobody"),
        "{warnings}"
    );
    assert!(
        warnings.contains(
            "substitutions.csv, line 2, column subject: \"Physics.\" is studied by nobody"
        ),
        "{warnings}"
    );
}

#[test]
fn sums_and_row_numbers_do_not_become_schools() {
    let grid = read(
        "id,subject1\na,M\n",
        "name,Capacity,M,Lift,Ramp\nA,2,1,no,no\nSpolu Košice,,1\nB,,1,no,no\nGrand Total,,2\n",
    );
    assert_eq!(
        grid.cohort
            .schools
            .iter()
            .map(|school| (school.id.as_str(), school.total))
            .collect::<Vec<_>>(),
        [("A", Some(2)), ("B", None)]
    );
    let teachers = read(
        "No.,name,subject1\n1,Eva,M\n2,Ida,F\n",
        "No.,School,Teacher,Subject\n1,ZŠ Hlavná,X,M\n2,ZS  hlavna,Y,F\n",
    );
    assert_eq!(
        teachers.cohort.schools.iter().map(|school| school.listed.clone()).collect::<Vec<_>>(),
        [[1, 1]]
    );
    assert!(messages(&teachers.warnings).contains("looks like row numbers"));
}

#[test]
fn places_and_subjects_that_are_not_read_are_named() {
    let students = "id,Subject,Subject 1\na,M,F\nb,,M\n";
    let warnings = messages(&read(students, "id,teacher,subject,Trainees\nK,Ada,MF,2\n").warnings);
    assert!(
        ["rename it to \"subject2\"", "rename it to \"places\"", "seems to hold two"]
            .iter()
            .all(|words| warnings.contains(words)),
        "{warnings}"
    );
}

#[test]
fn towns_with_the_same_name_are_listed_as_they_are_spelt() {
    let students = "id,subject1,home\na,Physics,Hill and Dale\n";
    let locations =
        "name,lat,lon,district\nHill and Dale,48.1,17.1,West\nHill and Dale,49.0,21.2,East\n";
    let tables = [students, SCHOOLS, "", "", "", "", "", locations];
    let warnings = messages(&read_all(&tables.map(str::as_bytes)).warnings);
    assert!(warnings.contains("Hill and Dale (West) and Hill and Dale (East)"), "{warnings}");
}

#[test]
fn limits_are_stated_when_they_are_passed() {
    let students: String = (0..=100_000).map(|id| format!("{id},M\n")).collect();
    assert!(
        messages(&read(&format!("id,subject1\n{students}"), SCHOOLS).faults)
            .contains("the limit is 100000")
    );
    let schools: String = (0..6_000).map(|id| format!("K{id},1\n")).collect();
    let choosy: String = (0..1_000).map(|id| format!("{id},M,K{id}\n")).collect();
    assert!(
        messages(
            &read(&format!("id,subject1,exclude\n{choosy}"), &format!("id,M\n{schools}")).faults
        )
        .contains("the limit is 5000000")
    );
}

#[test]
fn arbitrary_bytes_never_panic() {
    let samples: [&[u8]; 6] = [
        STUDENTS.as_bytes(),
        SCHOOLS.as_bytes(),
        b"subject,substitute\nPhysics,Biology\n",
        include_bytes!("../../../tests/fixtures/cohort.xlsx"),
        include_bytes!("../../../tests/fixtures/cohort.ods"),
        include_bytes!("../../../tests/fixtures/merged.xls"),
    ];
    let mut read_without_fault = 0;
    for seed in 0..4_000 {
        let rng = &mut Rng::with_seed(seed);
        let tables = [0, 1, 2].map(|table| {
            let mut bytes =
                samples[if rng.u8(..20) == 0 { rng.usize(..6) } else { table }].to_vec();
            for _ in 0..[0, 1, 3, 200][rng.usize(..4)] {
                let at = rng.usize(..bytes.len());
                match rng.u8(..3) {
                    0 => bytes[at] = rng.u8(..),
                    1 => bytes.insert(at, *rng.choice(b",;|\"\n\t :-=0'").unwrap()),
                    _ => drop(bytes.splice(at..=at, "ž".bytes())),
                }
            }
            bytes
        });
        read_without_fault +=
            usize::from(read_all(&[&tables[0], &tables[1], &tables[2]]).faults.is_empty());
    }
    assert!((100..3_900).contains(&read_without_fault), "{read_without_fault}");
}
