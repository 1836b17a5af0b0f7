//! Tests of the forms that the table of travel times can have.

use super::*;

const STUDENTS: &str = "id,subject1,home,schools\na,M,Lipany,\nb,M,Lipany,K2|any\n";
const SCHOOLS: &str = "id,name,town,M\nK1,Alfa,Prešov,1\nK2,Beta,Košice,1\nK3,Gama,Košice,1\n";

fn with_travel(travel: &str) -> Imported {
    folder(&[("students", STUDENTS), ("schools", SCHOOLS), ("travel", travel)])
}

/// Each student's journey to each school: its minutes, "x" if it is ruled out, or "?" if unknown.
fn journeys(cohort: &Cohort) -> String {
    let mut cells = Vec::new();
    for student in &cohort.students {
        for school in 0..cohort.schools.len() {
            cells.push(match (cohort.rank(student, school), cohort.travel(student, school)) {
                (None, _) => "x".to_owned(),
                (_, travel) => travel.map_or("?".to_owned(), |travel| travel.to_string()),
            });
        }
    }
    cells.join(" ")
}

#[test]
fn a_matrix_or_a_list_may_name_towns_students_and_schools() {
    for (travel, expected) in [
        ("Minutes by bus\n,Prešov,Košice\nLipany,35,70\nPrešov,-,30\n", "35 70 70 35 70 70"),
        ("town,Lipany\nPrešov,35\nKošice,1:10\n", "35 70 70 35 70 70"),
        ("id,name,K1,Beta,K3\na,Ada,1,2,3\nb,Bo,4,5,6\n", "1 2 3 4 5 6"),
        (",a,b\nK1,1,4\nK2,2,5\nK3,3,6\n", "1 2 3 4 5 6"),
        (
            "student,school,time\na,K1,1\na,Košice,2\na,K3,3\nLipany,K2,5\nLipany,Košice,6\nPrešov,Lipany,4\n",
            "1 2 3 4 5 6",
        ),
        // The second student names K2, which is therefore not ruled out.
        ("from,to,minutes\nLipany,Prešov,35\nLipany,Košice,-\n", "35 x x 35 ? x"),
        (",K1,K2,K3\na,NaN,2,3\nb,4,5,unreachable\n", "x 2 3 4 5 x"),
    ] {
        assert_eq!(journeys(&with_travel(travel).clean()), expected, "{travel}");
    }
}

#[test]
fn a_missing_journey_is_reported_and_is_not_the_shortest() {
    let students = "id,subject1,home\na,M,Košice\nb,M,\n";
    let travel = ("travel", ",K1,K2,K3\na,40,5,\n");
    let imported = folder(&[("students", students), ("schools", SCHOOLS), travel]);
    assert!(imported.cohort.travel_cost(&imported.cohort.students[0], 2) > 40);
    let warnings = messages(&imported.warnings);
    assert!(warnings.contains("Gama") && warnings.contains("no journeys for b"), "{warnings}");
}

#[test]
fn a_table_that_matches_nothing_is_reported_and_leaves_coordinates_and_limits_alone() {
    let students = "id,subject1,lat,lon,max_travel\na,M,48.7,21.2,20\n";
    let schools = "id,M,lat,lon\nK1,1,49.0,21.2\nK2,1,48.8,21.2\n";
    for travel in ["from,to,minutes\nS1,X1,5\n", ",X1,X2\nS1,5,6\n"] {
        let tables = [("students", students), ("schools", schools), ("travel", travel)];
        let result = read_named(&tables, &Answers::default());
        assert_eq!(journeys(&result.cohort), "x 11");
        assert!(messages(&result.report.warnings).contains("No journey in this table"));
        assert_eq!(result.report.not_used(&result.cohort)[0].file, "travel.csv");
    }
}

#[test]
fn a_matrix_in_another_unit_is_not_read_as_minutes() {
    let students = ("students", "id,subject1,home\na,M,Au\n");
    let schools = ("schools", "id,town,M\nK1,Berg,1\nK2,Ried,1\n");
    for top in ["Distance km", "Duration in seconds\n"] {
        let travel = format!("{top},Berg,Ried\nAu,30,20\n");
        let imported = read_named(&[students, schools, ("travel", &travel)], &Answers::default());
        assert_eq!(imported.report.failed, ["travel.csv"], "{top}");
    }
}
