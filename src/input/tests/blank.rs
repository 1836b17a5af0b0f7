//! Tests of lists in which some or all of the tables have only their header so far.

use std::fs;

use super::folders::{read, write_workbook};
use super::{Imported, messages};
use crate::cohort::Setting;
use crate::input::{Answers, TableKind};
use crate::language::Language;

/// A table's header in English and in Slovak, and rows that fit both.
struct Blank {
    kind: TableKind,
    english: &'static str,
    slovak: &'static str,
    rows: &'static str,
}

const TABLES: [Blank; 5] = [
    Blank {
        kind: TableKind::Students,
        english: "id,name,subject1,subject2,schools,exclude,previous,pin,priority,withdrawn,home,\
                  phone,email,note",
        slovak: "ID,Meno,Predmet 1,Predmet 2,Školy,Vylúčené školy,Predchádzajúca prax,Pevná škola,\
                 Prednosť,Odhlásený,Bydlisko,Telefón,E-mail,Poznámka",
        rows: "1,Ada,M,F\n2,Bo,M,F\n3,Cy,M,F\n4,Dan,M,F\n",
    },
    Blank {
        kind: TableKind::Teachers,
        english: "school,teacher,subject,places,phone,email",
        slovak: "Škola,Učiteľ,Predmet,Počet miest,Telefón,E-mail",
        rows: "ZŠ Hlavná 1,Eva,M,4\nZŠ Hlavná 1,Ivo,F,4\n",
    },
    Blank {
        kind: TableKind::Schools,
        english: "id,name,type,town,total,closed,address,phone,email",
        slovak: "ID,Názov,Typ,Mesto,Najviac spolu,Zatvorená,Adresa,Telefón,E-mail",
        rows: ",ZŠ Hlavná 1,ZŠ\n",
    },
    Blank {
        kind: TableKind::Settings,
        english: "setting,value",
        slovak: "Nastavenie,Hodnota",
        rows: "rate,7\n",
    },
    Blank {
        kind: TableKind::Substitutions,
        english: "subject,substitute",
        slovak: "Predmet,Náhradný predmet",
        rows: "M,F\n",
    },
];

const INSTRUCTIONS: &str = "How to fill this in\nStudents,One row each.\nSchools,One row each.\n\
                            name,The name of the school.\n";

/// Reads the tables from a workbook and from a folder. Those with a bit in `filled` have rows.
fn read_both_ways(language: Language, instructions: &str, filled: u32) -> [Imported; 2] {
    let mut tables = vec![(instructions.to_owned(), INSTRUCTIONS.to_owned())];
    for (index, table) in TABLES.iter().enumerate() {
        let header = if language == Language::Slovak { table.slovak } else { table.english };
        let rows = if filled >> index & 1 == 1 { table.rows } else { "" };
        tables
            .push((language.scope(|| table.kind.label().to_string()), format!("{header}\n{rows}")));
    }
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in &tables {
        fs::write(folder.path().join(format!("{name}.csv")), text).unwrap();
    }
    let from_folder = read(folder.path(), &Answers::default());
    let workbook = folder.path().join("term.xlsx");
    let sheets: Vec<(&str, &str)> = tables.iter().map(|(name, text)| (&**name, &**text)).collect();
    write_workbook(&workbook, &sheets);
    [from_folder, read(&workbook, &Answers::default())]
}

#[test]
fn any_of_the_tables_may_have_only_its_header() {
    for (language, instructions) in [
        (Language::English, "Instructions"),
        (Language::Slovak, "Návod"),
        (Language::Slovak, "Pokyny"),
    ] {
        for filled in 0..1 << TABLES.len() {
            let [has_students, has_teachers, has_schools] = [1, 2, 4].map(|bit| filled & bit != 0);
            for Imported { cohort, faults, warnings } in
                read_both_ways(language, instructions, filled)
            {
                let case = format!("{instructions} {filled:05b}");
                assert_eq!(messages(&faults), "", "{case}");
                let lacks_places = has_students && !has_teachers;
                assert_eq!(warnings.len(), usize::from(lacks_places), "{case}");
                assert_eq!(messages(&warnings).contains("No places are entered"), lacks_places);
                assert_eq!(cohort.students.len(), if has_students { 4 } else { 0 }, "{case}");
                assert_eq!(
                    cohort.schools.len(),
                    usize::from(has_teachers || has_schools),
                    "{case}"
                );
                let offers_both = cohort.schools.iter().any(|school| school.listed == [4, 4]);
                assert_eq!(offers_both, has_teachers, "{case}");
            }
        }
    }
}

#[test]
fn settings_without_values_are_not_taken_for_a_footer() {
    for language in Language::COMPLETE {
        for setting in Setting::all() {
            let settings = language.scope(|| format!("setting,value\n{}\n", setting.label()));
            let tables = ["id,subject1\n", "id,name\n", "", "", "", "", &settings];
            let imported = super::read_all(&tables.map(str::as_bytes));
            assert_eq!(messages(&imported.faults) + &messages(&imported.warnings), "");
        }
    }
}

#[test]
fn a_misspelt_subject_of_a_grid_is_still_pointed_out_beside_an_empty_teacher_table() {
    let tables = ["id,subject1\na,Physics\n", "id,Physcs\nK,1\n", "", "school,teacher,subject\n"];
    let warnings = messages(&super::read_all(&tables.map(str::as_bytes)).warnings);
    assert!(warnings.contains("No school offers \"Physics\""), "{warnings}");
}

#[test]
fn people_on_a_sheet_that_is_named_as_instructions_are_not_lost_silently() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("term.xlsx");
    let students = "id,subject1\na,M\n";
    for people in [students, "school,teacher,subject\nK,Eva,M\n"] {
        write_workbook(
            &path,
            &[("Students", students), ("Schools", "id,M\nK,1\n"), ("Pokyny", people)],
        );
        assert!(messages(&read(&path, &Answers::default()).warnings).contains("sheet Pokyny"));
    }
}

#[test]
fn a_note_under_schools_whose_ids_are_empty_is_not_a_school() {
    let schools = "id,name,M\n,Alfa,1\n,Beta,1\n,Please phone before Friday,\n";
    let imported = super::read_all(&["id,subject1\na,M\n", schools].map(str::as_bytes));
    assert_eq!(imported.cohort.schools.len(), 2);
    assert!(messages(&imported.warnings).contains("Please phone"));
}

#[test]
fn a_bad_value_beside_a_label_is_a_warning_and_beside_a_name_a_fault() {
    for (name, faults) in [("Pay per hour", 0), ("rate", 1)] {
        let settings = format!("setting,value\n{name},ask the dean\n");
        let tables = ["id,subject1\n", "id,name\n", "", "", "", "", &settings];
        let imported = super::read_all(&tables.map(str::as_bytes));
        assert_eq!((imported.faults.len(), imported.warnings.len()), (faults, 1 - faults));
    }
}
