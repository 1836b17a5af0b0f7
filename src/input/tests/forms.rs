//! Tests of the layouts that online forms and student information systems export.

use super::{Imported, cohort, messages, read, read_all, read_answered};
use crate::cohort::{Choice, Cohort};
use crate::input::answers::LATER_ROW;
use crate::input::{Answers, Question};

const SCHOOLS: &str = "id,name,type,M,F\nK1,ZŠ Pažitná,ZŠ,2,2\nK2,ZŠ Ružová,ZŠ,2,2\n\
                       K3,\"G, a, b, c, d, e, f, g, h, i, j\",gymnázium,2,2\n";

/// Each student's id with their choices, as in "Ada: K2 K1".
fn lists(cohort: &Cohort) -> Vec<String> {
    cohort
        .students
        .iter()
        .map(|student| {
            format!("{}: {}", student.id, Choice::spellings(&student.choices, cohort).join(" "))
        })
        .collect()
}

#[test]
fn each_shape_of_form_gives_the_same_list_and_no_warning() {
    for students in [
        "Timestamp,Name,Subjects,3. Which school? [2nd choice],3. Which school? [1st choice]\n\
         x,Ada,M-F,ZŠ Pažitná,ZŠ Ružová\n",
        "Name,Subjects,Rank the schools [ZŠ Pažitná],Rank the schools [ZŠ Ružová],Rank the \
         schools [K3]\nAda,M-F,2nd choice,1,\n",
        "ID,Start time,Name,What is your name?,Which subjects?,Rank the schools\n\
         1,x,,Ada,M;F;,ZŠ Ružová;ZŠ Pažitná;\n",
        "StartDate,Q1,Q2,Q3_1,Q3_2\nStart Date,Name,Subjects,Rank - ZŠ Pažitná,Rank - ZŠ Ružová\n\
         \"{\"\"ImportId\"\":\"\"a\"\"}\",b,c,d,e\nx,Ada,M-F,2,1\n",
        "id,submitdate,Name,Your first subject,Your second subject,Q4[1],Q4[2]\n\
         7,x,Ada,M,F,K2,K1\n",
        "Name,Subjects,Choice 1,Choice 2,Choice 3,Choice 4\n\
         Ada,M-F,K2 - ZŠ Ružová,\u{200e}ZŠ Pažitná (K1),No preference,N/A\n",
        "Name,Subjects,School,Rank\nAda,M-F,K1,2\nAda,M-F,K2,1\n",
        "Name,Subject,,Preferred schools,\n,1,2,1,2\nAda,M,F,K2,K1\n",
        "Name;Fach 1;Fach 2;Zweitwunsch;1. Wunsch\nAda;M;F;K1;K2\n",
    ] {
        let imported = read(students, SCHOOLS);
        assert_eq!(messages(&imported.faults) + &messages(&imported.warnings), "", "{students}");
        assert_eq!(lists(&imported.cohort), ["Ada: K2 K1"], "{students}");
        assert_eq!(
            imported.cohort.subject_names(imported.cohort.students[0].subjects),
            ["M", "F"],
            "{students}"
        );
    }
}

#[test]
fn a_cell_that_is_a_schools_name_is_that_school_whatever_its_commas() {
    assert_eq!(
        lists(&cohort("id,subjects,schools\na,M,\"G, a, b, c, d, e, f, g, h, i, j\"\n", SCHOOLS)),
        ["a: K3"]
    );
}

#[test]
fn a_carried_column_that_holds_schools_subjects_or_a_cap_is_named_and_not_used() {
    let students = "id,subject1,list,minor,Not this school [1st],sex,Rate [K1],Rate [K2]\n\
                    a,M,K1|K2,F,K2,F,5,5\n";
    let imported = read(students, "id,M,F,Quota\nK1,1,1,1\nK2,1,1,2\n");
    let columns: Vec<_> =
        imported.warnings.iter().filter_map(|warning| warning.column.as_deref()).collect();
    assert_eq!(
        columns,
        ["Quota", "Rate [K1]", "list", "minor", "Not this school [1st]"],
        "{}",
        messages(&imported.warnings)
    );
    assert_eq!(lists(&imported.cohort), ["a: "]);
}

#[test]
fn a_newly_known_header_over_other_cells_is_still_carried_along() {
    let imported = read(
        "id,subject1,Priorität,Wünsche,Rank\na,M,hoch,mornings,3\n",
        "id,M,F,Aprobácia\nK,1,1,all\n",
    );
    assert_eq!(imported.cohort.student_columns, ["Priorität", "Wünsche", "Rank"]);
    assert_eq!(imported.cohort.schools[0].places(0), 1);
}

#[test]
fn one_person_on_two_rows_is_named_and_the_later_row_can_be_kept() {
    let form = "ID,Start time,Email,Name,Subjects,Schools\n1,x,a@x,Ada,M,K1\n2,x,a@x,Ada,M,K2\n\
                3,x,b@x,Bo,M,K1\n4,x,b@x,Bob,M,K2\n";
    let imported = read(form, SCHOOLS);
    assert_eq!(lists(&imported.cohort), ["Ada: K1", "Ada (2): K2", "Bo: K1", "Bob: K2"]);
    let mut answers = Answers::default();
    for warning in &imported.warnings {
        answers.set(*warning.question.clone().unwrap(), Some(LATER_ROW.into()));
    }
    let imported = read_answered(&[form.as_bytes(), SCHOOLS.as_bytes()], &answers);
    assert_eq!(
        (lists(&imported.cohort), messages(&imported.warnings)),
        (vec!["Ada: K2".into(), "Bob: K2".into()], String::new())
    );
}

#[test]
fn aliases_and_a_row_per_choice_are_read() {
    let students = "id,oborKomb\n1,Učiteľstvo matematiky a fyziky\n2,FY-MA\n";
    let choices = "student,school,rank\n1,Ružovka,2\n1,K1,1\n2,all basic,1\n";
    let aliases = "text,means\nUčiteľstvo matematiky a fyziky,M|F\nMA,M\nFY,F\nRužovka,K2\n\
                   all basic,type:ZŠ\n";
    let read = read_all(&[students, SCHOOLS, "", "", choices, aliases].map(str::as_bytes)).cohort;
    assert_eq!(lists(&read), ["1: K1 K2", "2: type:ZŠ"]);
    assert_eq!(
        [0, 1].map(|student| read.subject_names(read.students[student].subjects)),
        [["M", "F"], ["F", "M"]]
    );
}

#[test]
fn an_unknown_programme_is_asked_about_once_and_as_a_whole() {
    let Imported { warnings, .. } = read(
        "id,subjects\n1,Teaching maths and physics\n2,Teaching maths and physics\n3,M\n",
        SCHOOLS,
    );
    assert_eq!(warnings.len(), 1, "{}", messages(&warnings));
    assert_eq!(
        warnings[0].question.as_deref(),
        Some(&Question::Subject { text: "Teaching maths and physics".into() })
    );
}

#[test]
fn an_id_or_a_name_beside_a_school_column_is_the_teachers() {
    for teachers in [
        "ID,Teacher,School,Subject\n101,Eva Malá,ZŠ,M\n102,Ivo Veľký,ZŠ,F\n",
        "Name,School,Subject\nEva Malá,ZŠ,M\nIvo Veľký,ZŠ,F\n",
        "P. č.;Meno;Priezvisko;Škola;Aprobácia\n1;Eva;Malá;ZŠ;M\n2;Ivo;Veľký;ZŠ;F\n",
        "Vorname;Name;Schule;Fach\nEva;Malá;ZŠ;M\nIvo;Veľký;ZŠ;F\n",
    ] {
        let read = cohort("id,subjects\na,M-F\n", teachers);
        let names: Vec<_> =
            read.schools[0].staff.teachers.iter().map(|teacher| teacher.name.as_str()).collect();
        assert_eq!(
            (read.schools[0].id.as_str(), names),
            ("ZŠ", vec!["Eva Malá", "Ivo Veľký"]),
            "{teachers}"
        );
    }
    let by_school_id = cohort(
        "id,subjects\na,M-F\n",
        "id,school,teacher,subject\nK1,ZŠ,Eva,M\nK1,ZŠ,Ivo,F\nK2,ZŠ,Ida,F\n",
    );
    assert_eq!(by_school_id.schools.len(), 2);
}

#[test]
fn messages_name_the_cause_once() {
    let rows: String = (0..2000).map(|id| format!("{id},M,K9,perhaps {id}\n")).collect();
    let faults = read(&format!("id,subjects,schools,priority\n{rows}"), SCHOOLS).faults;
    assert!(
        faults.len() == 11
            && messages(&faults).contains("1999 more rows, starting with lines 3, 4,"),
        "{}",
        messages(&faults)
    );
    for (students, expected) in [
        ("id,subjects,schools\na,M,town:Košice\n", "has no column \"town\""),
        ("id,subjects,schools\na,M,Gymnazium\n", "Did you mean type:gymnázium?"),
        ("id,a,b,c,d,e,f,g,h,i,j,k\n1,2\n", "i, j and k"),
        ("id,subjects,note\na,#N/A,#REF!\n", "column subjects: \"#N/A\" is the error of a formula"),
        ("id,subjects,Vylucene skoli\na,M,x\n", "\"vylúčené školy\""),
        (
            "id,subjects,Rank [K1],Rank [ZŠ Nová]\na,M,1,2\n",
            "\"ZŠ Nová\" is not in the school list",
        ),
    ] {
        let imported = read(students, SCHOOLS);
        let all = messages(&imported.faults) + &messages(&imported.warnings);
        assert!(all.contains(expected) && all.lines().count() == 1, "{all}");
    }
}

#[test]
fn a_cohort_in_which_almost_nobody_fits_points_to_the_misreading() {
    let warnings = read(
        "id,subjects\n1,M-F\n2,M-F\n3,M-F\n4,M-F\n",
        "name,subject,places\nEva,M,4\nIvo,F,4\n",
    )
    .warnings;
    assert!(messages(&warnings).contains("may name the teacher"), "{}", messages(&warnings));
}

#[test]
fn what_only_looks_like_a_ranking_is_named_and_not_taken() {
    for (columns, cells, advice) in [
        ("School in year 1,School in year 2", "K1,K2", "\"previous\" for earlier placements"),
        ("Rank [Pažitná],Rank [Ružová]", "2,1", "--column \"Rank [Pažitná]=school-rank\""),
        ("Where to? [1st choice]", "Ruzova", "seems to hold the students' choices"),
        (
            "Which schools can't you reach? [K1],Which schools can't you reach? [K2]",
            "Yes,Yes",
            "[K1]=school-rank",
        ),
        ("Which schools would you rather not go to?", "K1", "\"exclude\" for schools to avoid"),
    ] {
        let imported = read(&format!("id,subjects,{columns}\na,M,{cells}\n"), SCHOOLS);
        assert!(
            lists(&imported.cohort) == ["a: "] && messages(&imported.warnings).contains(advice),
            "{columns}"
        );
    }
    let numbered =
        read("id,subjects,1. Your backup school,2. Your preferred school\na,M,K1,K2\n", SCHOOLS);
    assert!(
        lists(&numbered.cohort) == ["a: K2"] && messages(&numbered.warnings).contains("backup")
    );
}

#[test]
fn a_rank_under_an_unknown_header_is_taken_or_named() {
    let read = |rank| {
        read_all(
            &[
                "id,subjects\n1,M\n",
                SCHOOLS,
                "",
                "",
                &format!("student,school,{rank}\n1,K1,2\n1,K2,1\n"),
            ]
            .map(str::as_bytes),
        )
    };
    assert_eq!(lists(&read("Poradie voľby").cohort), ["1: K2 K1"]);
    assert!(messages(&read("Platz").warnings).contains("seems to hold the order of the choices"));
}
