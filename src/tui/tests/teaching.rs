//! Tests of teachers, supervisions, visits and letters.

use std::fs;
use std::path::Path;

use super::window::Window;
use crate::testing::folder;

const STUDENTS: &str =
    "id,name,subject1,schools,mail\na,Ada,M,K,a@x\nb,Bea,M,K,b@x\nc,Cyd,M,L,c@x\n";
const TEACHERS: &str = "school,teacher,subjects,phone\nK,Eva,M|F,111\nK,Ivo,M,222\nL,Oto,M,333\n";

/// The supervisor of each of the three students in the first subject, or "-" for none.
fn supervisors(window: &Window) -> Vec<&str> {
    (0..3).map(|student| window.controller().plan().supervisor(student, 0).unwrap_or("-")).collect()
}

/// The sorted file names of all exported letters.
fn letters(home: &Path) -> Vec<String> {
    let entries = ["students", "schools", "teachers"]
        .map(|kind| fs::read_dir(home.join("export/letters").join(kind)).unwrap());
    let mut names: Vec<String> = entries
        .into_iter()
        .flatten()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

#[test]
fn it_is_the_ill_teachers_own_student_who_loses_the_place() {
    for teacher in ["Eva", "Ivo"] {
        let home = folder(STUDENTS, TEACHERS);
        let mut window = Window::open(Some(home.path()));
        window.press("s");
        let expected = supervisors(&window).join(" ").replace(teacher, "-");
        window.press(&format!("3-{teacher}\n"));
        assert_eq!(supervisors(&window).join(" "), expected);
        window.press(&format!("u7/{teacher}\nx4"));
        assert_eq!(supervisors(&window).join(" "), expected);
        window.expect(if teacher == "Eva" { "(with Ivo, 222)" } else { "(with Eva, 111)" });
        window.press("\n");
        assert!(!supervisors(&window).iter().any(|name| ["-", teacher].contains(name)));
    }
}

#[test]
fn after_several_accepts_exactly_those_affected_get_a_letter() {
    let home = folder(STUDENTS, TEACHERS);
    let mut window = Window::open(Some(home.path()));
    window.press("sE\neveryone\nYes\n");
    assert_eq!(letters(home.path()).len(), 3 + 2 + 3);
    let page = fs::read_to_string(home.path().join("export/letters/students/cyd-c.html")).unwrap();
    assert!(
        page.contains("Oto")
            && page.contains("333")
            && !page.contains("Ada")
            && !page.contains("DRAFT")
    );
    window.press("7/Oto\np\nUna\t444\ns\x1b/Eva\n+s");
    drop(window);
    let mut window = Window::open(Some(home.path()));
    assert_eq!(supervisors(&window)[2], "Una");
    window.press("6");
    window.expect("last sent (4 to tell)");
    window.press("E\nconcern\nReplace\nYes\n");
    assert_eq!(letters(home.path()), ["cyd-c.html", "oto-l.html", "school-l.html", "una-l.html"]);
    assert!(window.controller().outdated_notices().is_empty());
}

#[test]
fn a_chosen_supervisor_holds_and_shows_a_conflict_when_it_cannot() {
    let home = folder(STUDENTS, TEACHERS);
    let mut window = Window::open(Some(home.path()));
    for (teacher, expected) in [("Ivo", ["Ivo", "Eva", "Oto"]), ("Eva", ["Eva", "Ivo", "Oto"])] {
        window.press(&format!("2v{teacher}\n"));
        assert_eq!(supervisors(&window), expected);
    }
    window.press("7x");
    window.expect("Eva is to supervise Ada (a) at K, but is absent");
}

#[test]
fn two_swap_in_one_step_and_a_new_student_has_their_own_columns() {
    let home = folder(STUDENTS, TEACHERS);
    let mut window = Window::open(Some(home.path()));
    window.press("2SCyd\n");
    assert_eq!(
        [0, 1, 2].map(|student| window.controller().plan().school(student).unwrap()),
        [1, 0, 0]
    );
    window.press("uad\tDee\tF\t\t\t\t\t\t\t\t\td@x\n");
    assert_eq!(
        (
            window.controller().plan().school(0),
            window.controller().cohort().students[3].extra.concat()
        ),
        (Some(0), "d@x".into())
    );
}

#[test]
fn a_visit_can_be_changed_and_stays_until_its_school_is_kept_out() {
    let home = folder(STUDENTS, TEACHERS);
    let mut window = Window::open(Some(home.path()));
    let hosts = |window: &Window| window.controller().grouped().unwrap().visits[0].schools.clone();
    assert_eq!(hosts(&window), [0]);
    window.press("5v\n7+");
    assert_eq!(hosts(&window), [1]);
    window.press("3↓v\n");
    assert_eq!(hosts(&window), [0]);
}

#[test]
fn a_teacher_who_goes_and_comes_back_leaves_nobody_to_tell() {
    for keys in ["7xx", "7pIvo\nx"] {
        let home = folder(&format!("{STUDENTS}d,Dee,F,L,\n"), &format!("{TEACHERS}L,Ola,F,444\n"));
        let mut window = Window::open(Some(home.path()));
        window.press("s6SNote\n");
        window.press(keys);
        assert!(
            window.controller().is_accepted() && window.controller().outdated_notices().is_empty(),
            "{keys}"
        );
    }
}

#[test]
fn a_new_teacher_takes_over_a_place_that_had_no_supervisor() {
    let home = folder(STUDENTS, TEACHERS);
    let mut window = Window::open(Some(home.path()));
    window.press("3\n3\n7a\nUna\tM\n");
    let school = &window.controller().cohort().schools[0];
    assert_eq!((school.places(0), school.unstaffed(0), school.staff.teachers.len()), (3, 0, 3));
}
