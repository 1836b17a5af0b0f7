//! Tests of how the rows of a list are put together into schools.

use super::*;

const ONE_STUDENT: (&str, &str) = ("students", "id,subjects\na,M\n");

/// Each school's id with its number of teachers.
fn schools_of(cohort: &Cohort) -> Vec<(&str, usize)> {
    cohort.schools.iter().map(|school| (school.id.as_str(), school.staff.teachers.len())).collect()
}

#[test]
fn schools_with_one_name_are_told_apart_by_town_and_type() {
    let teachers = "school,type,town,teacher,subjects\nSchule,GS,Au,Eva,M\n,,,Ida,M\n\
                    Schule,GS,Berg,Ivo,M\nSchule,MS,Berg,Jan,M\nAlfa,GS,Au,Leo,M\n\
                    schule,,AU,Mia,M\n";
    let students = "id,subjects,schools\na,M,\"Schule (Au)|Schule, MS, Berg\"\n";
    let Imported { cohort, faults, warnings } =
        folder(&[("students", students), ("teachers", teachers)]);
    assert!(faults.is_empty() && warnings.len() == 1);
    assert!(messages(&warnings).contains("\"MS\" differs from \"GS\" on line 4"));
    assert_eq!(
        schools_of(&cohort),
        [("Schule, Au", 3), ("Schule, GS, Berg", 1), ("Schule, MS, Berg", 1), ("Alfa", 1)]
    );
    assert_eq!(cohort.students[0].choices, [Choice::School(0), Choice::School(2)]);
}

#[test]
fn a_doubtful_or_misspelt_town_is_reported() {
    let rows = "school,town,teacher,subjects\nSchule,Oberau,Eva,M\nSchule,Oberua,Ivo,M\n";
    let warnings = messages(&folder(&[ONE_STUDENT, ("teachers", rows)]).warnings);
    assert!(warnings.contains("\"Oberua\" differs from \"Oberau\""), "{warnings}");
    let district = rows.replace("Oberua", "Oberau-Süd");
    let warnings = messages(&folder(&[ONE_STUDENT, ("teachers", &district)]).warnings);
    assert!(warnings.contains("read as different schools"), "{warnings}");
    let unclear = format!("{rows}Alfa,Au,Jan,M\nSchule,,Leo,M\n");
    let faults = messages(&folder(&[ONE_STUDENT, ("teachers", &unclear)]).faults);
    assert!(faults.contains("line 5") && faults.contains("Several schools"), "{faults}");
}

#[test]
fn a_type_and_a_town_identify_a_school_that_has_no_name() {
    let rows = "Falk,Anke,GS,Au,x\nHain,Cora,MS,,x\nImhof,Dirk,GS,Au,x\n";
    for header in ["Nachname,Vorname,Schulart,Schulort,M", "Name,Vorname,Schulart,Ort,M"] {
        let teachers = format!("{header}\n{rows}");
        let cohort = folder(&[ONE_STUDENT, ("teachers", &teachers)]).clean();
        assert_eq!(schools_of(&cohort), [("GS Au", 2), ("MS Au", 1)]);
        assert_eq!(cohort.schools[0].staff.teachers[0].name, "Anke Falk");

        let grid = ("schools", "id,type,town\nK1,MS,Au\nK2,GS,Au\n");
        let cohort = folder(&[ONE_STUDENT, grid, ("teachers", &teachers)]).clean();
        assert_eq!(schools_of(&cohort), [("K1", 1), ("K2", 2)]);
    }
}

#[test]
fn a_school_column_may_have_a_word_before_the_noun() {
    for header in ["Jméno,Fakultní škola", "Teacher,Partner school", "Name,Ausbildungsschule"] {
        let teachers = format!("{header},subject\nEva,Lipová,M\nIvo,Lipová,M\n");
        let cohort = folder(&[ONE_STUDENT, ("teachers", &teachers)]).clean();
        assert_eq!(schools_of(&cohort), [("Lipová", 2)], "{header}");
    }
    let flagged = "name,Partner school,subject,places\nAlfa,yes,M,1\nBeta,no,M,1\n";
    let cohort = folder(&[ONE_STUDENT, ("schools", flagged)]).cohort;
    assert_eq!(schools_of(&cohort), [("Alfa", 1), ("Beta", 1)]);
}

#[test]
fn an_absent_teacher_has_no_places() {
    let teachers = "school,teacher,subjects,places,absent\nA,Eva,M,2,ja\nA,Ivo,M,1,\nA,Jan,,,x\n\
                    A,,M,4,x\nA,,M,8,\n";
    let cohort = folder(&[ONE_STUDENT, ("teachers", teachers)]).clean();
    assert_eq!(cohort.schools[0].places(0), 9);
    assert!(cohort.schools[0].staff.teacher("Eva").unwrap().absent);
}

#[test]
fn coordinates_may_stand_in_one_cell_of_any_table() {
    let cohort = folder(&[
        ("students", "id,subjects,GPS\na,M,\"48.70, 21.20\"\n"),
        ("schools", "id,town,M,Coordinates\nK1,,1,49.00 21.20\nK2,Au,1,\n"),
        ("locations", "name,coordinates\nAu,\"48,80; 21,20\"\n"),
    ])
    .clean();
    assert_eq!(
        [0, 1].map(|school| cohort.travel(&cohort.students[0], school)),
        [Some(33), Some(11)]
    );
}

#[test]
fn a_capacity_that_looks_like_pupils_gets_a_warning() {
    let warnings = |schools| messages(&folder(&[ONE_STUDENT, ("schools", schools)]).warnings);
    assert!(warnings("id,Capacity,M\nK1,420,1\nK2,1150,1\n").contains("as large as 1150"));
    assert!(warnings("id,Max,M\nK1,420,1\nK2,3,1\nK3,380,1\n").contains("pupils"));
    assert_eq!(warnings("id,Capacity,M\nK1,4,1\nK2,11,1\n"), "");
}

#[test]
fn struck_out_rows_and_cells_get_a_warning_and_can_be_left_out() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let struck = rust_xlsxwriter::Format::new().set_font_strikethrough();
    // A tilde marks a cell that is to be struck out.
    for (name, rows) in [
        ("students", "id,name,subjects,priority\na,Ada,M,~x\n~b,~Boris Dub,~M,"),
        (
            "teachers",
            "school,teacher,subjects\nAlfa,Eva,M\nBeta,~Ivo,M\n,Jan,M\n~Gama,Leo,M\n,Mia,M",
        ),
    ] {
        let sheet = workbook.add_worksheet().set_name(name).unwrap();
        for (row, line) in (0..).zip(rows.lines()) {
            for (column, cell) in (0..).zip(line.split(',')) {
                match cell.strip_prefix('~') {
                    Some(text) => sheet.write_with_format(row, column, text, &struck).unwrap(),
                    None => sheet.write(row, column, cell).unwrap(),
                };
            }
        }
    }
    let home = tempfile::tempdir().unwrap();
    let path = home.path().join("lists.xlsx");
    workbook.save(&path).unwrap();
    let source = crate::input::Source { cohort: Some(path), ..Default::default() };
    let mut answers = Answers::default();
    let warnings = crate::input::read(&source, &answers, None, true).report.warnings;
    let text = messages(&warnings);
    assert!(warnings.len() == 4 && text.contains("\"b, Boris Dub, M\" is struck"), "{text}");

    for warning in warnings {
        answers.set(*warning.question.unwrap(), Some("leave out".to_owned()));
    }
    let cohort = Imported::from(crate::input::read(&source, &answers, None, true)).clean();
    assert!(cohort.students.len() == 1 && cohort.students[0].priority.is_none());
    assert_eq!(schools_of(&cohort), [("Alfa", 1), ("Beta", 1)]);
}
