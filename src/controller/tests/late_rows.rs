//! Tests for rows that the user adds on the screen, and later adds to the lists as well.

use super::*;
use crate::cohort::StaffEdit;

fn accept_and_send(window: &mut Window, edits: Vec<Edit>) {
    window.execute(Command::Edit { edits, seats: Vec::new() });
    window.execute(Command::Accept);
    window.execute(Command::NoteSent(window.controller.sent_letters().unwrap()));
}

fn add_eva() -> Edit {
    Edit::AddStudent {
        student: "new-1".to_owned(),
        name: "Eva Nová".to_owned(),
        subjects: vec!["M".to_owned()],
    }
}

#[test]
fn the_listed_student_takes_over_the_place_pin_and_letter_of_the_added_one() {
    let lists = folder("id,name,subject1\na,Ada,M\n", "id,M\nK1,5\nK2,5\n");
    let mut window = Window::new(Some(lists.path()));
    accept_and_send(
        &mut window,
        vec![add_eva(), Edit::Pin { student: "new-1".to_owned(), school: Some("K2".to_owned()) }],
    );
    fs::write(lists.path().join("students.csv"), "id,name,subject1\na,Ada,M\nS9,Eva Nová,M\n")
        .unwrap();
    window.execute(Command::ReadLists);
    assert!(window.controller.is_accepted() && window.controller.outdated_notices().is_empty());
    window.close(lists.path());

    let again = Window::new(Some(lists.path()));
    let students = &again.controller.cohort().students;
    assert_eq!((students.len(), students[1].id.as_str(), students[1].pin), (2, "S9", Some(1)));
    assert_eq!(again.controller.notes(), []);
}

#[test]
fn a_namesake_with_other_subjects_is_reported_and_not_merged() {
    let lists = folder("id,name,subject1\na,Ada,M\n", "id,M,F\nK1,5,5\n");
    let mut window = Window::new(Some(lists.path()));
    accept_and_send(&mut window, vec![add_eva()]);
    fs::write(lists.path().join("students.csv"), "id,name,subject1\na,Ada,M\nS9,Bc. NOVA Eva,F\n")
        .unwrap();
    window.execute(Command::ReadLists);
    assert_eq!(window.controller.cohort().students.len(), 3);
    assert!(
        window.controller.notes().iter().any(|note| note.to_string().contains("counts twice")),
        "{:?}",
        window.controller.notes()
    );
}

#[test]
fn an_added_school_and_its_added_teacher_do_not_give_their_places_twice() {
    let lists = folder(
        "id,subject1\na,M\nb,M\nc,F\n",
        "id,name,teacher,subjects,places\nK1,Alfa,Ivo,F,1\n",
    );
    let mut window = Window::new(Some(lists.path()));
    let [school, name, teacher] = ["B", "Beta", "Eva"].map(String::from);
    let of_teacher =
        |change| Edit::Teacher { school: school.clone(), teacher: teacher.clone(), change };
    let edits = vec![
        Edit::AddSchool { school: school.clone(), name, kind: String::new(), town: String::new() },
        of_teacher(StaffEdit::Add { own: Default::default() }),
        of_teacher(StaffEdit::Places { subjects: vec!["M".to_owned()], places: 1 }),
    ];
    accept_and_send(&mut window, edits);
    let listed = "id,name,teacher,subjects,places\nK1,Alfa,Ivo,F,1\nK2,Beta,Eva,M|F,1\n";
    fs::write(lists.path().join("schools.csv"), listed).unwrap();
    window.execute(Command::ReadLists);
    assert_eq!(
        (window.controller.cohort().schools.len(), window.controller.plan().placed()),
        (2, 2)
    );
    assert!(window.controller.is_accepted() && window.controller.outdated_notices().is_empty());
}

fn phone_of_eva() -> Edit {
    Edit::Own {
        student: "new-1".to_owned(),
        column: "Phone".to_owned(),
        value: "0900 333".to_owned(),
    }
}

#[test]
fn a_listed_student_who_gets_an_added_ones_id_inherits_nothing() {
    let lists = folder("id,name,subject1,Phone\na,Ada,M,\n", "id,M\nK1,5\n");
    let mut window = Window::new(Some(lists.path()));
    accept_and_send(&mut window, vec![add_eva(), phone_of_eva()]);
    fs::write(
        lists.path().join("students.csv"),
        "id,name,subject1,Phone\na,Ada,M,\nnew-1,Dana,M,0900 444\n",
    )
    .unwrap();
    window.execute(Command::ReadLists);
    let students = window.controller.cohort().students.iter().skip(1);
    let rows: Vec<[&str; 3]> =
        students.map(|student| [&*student.id, &student.name, &student.extra[0]]).collect();
    assert_eq!(rows, [["new-1", "Dana", "0900 444"], ["new-1-added", "Eva Nová", "0900 333"]]);
}

#[test]
fn the_listed_row_is_newer_than_what_was_typed() {
    let lists = folder("id,name,subject1,Phone\na,Ada,M,\n", "id,M\nK1,5\n");
    let mut window = Window::new(Some(lists.path()));
    accept_and_send(&mut window, vec![add_eva(), phone_of_eva()]);
    let listed = "id,name,subject1,Phone,withdrawn\na,Ada,M,,\nS9,Eva Nová,M,0900 444,yes\n";
    fs::write(lists.path().join("students.csv"), listed).unwrap();
    window.execute(Command::ReadLists);
    assert_eq!(
        (
            window.controller.plan().placed(),
            window.controller.cohort().students[1].extra[0].as_str()
        ),
        (1, "0900 444")
    );
}
