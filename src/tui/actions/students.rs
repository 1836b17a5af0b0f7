//! Edits to a student, and trying their remedies.

use super::{Pick, Purpose};
use crate::advice::{self, Obstacle};
use crate::cohort::{Choice, Cohort, Edit, Seat, StudentIx};
use crate::input::Directory;
use crate::report::words;
use crate::text::count;
use crate::tui::app::App;
use crate::tui::commands::{StudentAction, Tab};
use crate::tui::dialog::{Dialog, Item};

impl App {
    pub(super) fn on_student(&mut self, action: StudentAction) {
        let Some(index) = self.selected_student() else { return };
        let person = &self.cohort().students[index];
        let student = person.id.clone();
        match (action, self.plan().seat(index)) {
            (StudentAction::Edit, _) => self.student_form(Some(index)),
            (StudentAction::Withdraw, _) => self.apply(Edit::Withdraw { student, withdrawn: !person.withdrawn }),
            (StudentAction::Priority, _) => self.apply(Edit::Priority { student, priority: !person.priority }),
            (StudentAction::Pin, _) if person.pin.is_some() => self.apply(Edit::Pin { student, school: None }),
            _ if person.withdrawn => self.say("This student has withdrawn."),
            (StudentAction::Pin, Some(seat)) => self.pin(index, seat),
            (StudentAction::Pin | StudentAction::Move, _) => self.choose_school(index),
        }
    }

    /// The schools that fit come first, by the student's own order; then the rest, each with what blocks it.
    fn choose_school(&mut self, student: StudentIx) {
        let (cohort, person, held) = (self.cohort(), &self.cohort().students[student], self.plan().seat(student));
        let variants = cohort.variants(person.subjects);
        let entry = |school: usize| {
            let obstacle = advice::obstacle(cohort, &self.derived.loads, held, student, school);
            let (taught, trouble) = match obstacle {
                Obstacle::None(seat) => (seat.taught, 0),
                Obstacle::Full(_) => (
                    variants
                        .iter()
                        .copied()
                        .find(|taught| cohort.schools[school].offers(taught))
                        .unwrap_or(person.subjects),
                    1,
                ),
                _ => (person.subjects, 2),
            };
            let rank = cohort.rank(person, school);
            let standing = match rank {
                None => ", not on the list".to_owned(),
                Some(rank) if !person.choices.is_empty() => format!(", choice {}", rank + 1),
                Some(_) => String::new(),
            };
            let state = if held.is_some_and(|seat| seat.school == school) {
                "here now".to_owned()
            } else {
                words::advice::obstacle(cohort, &obstacle)
            };
            let name = cohort.schools[school].id_and_name();
            let item = Item {
                good: trouble == 0 && rank.is_some(),
                ..Item::new(name, state + &standing, Pick::Pin(student, Seat { school, taught }))
            };
            ((trouble == 2, rank.is_none(), trouble, rank), item)
        };
        let mut entries: Vec<_> = (0..cohort.schools.len()).map(entry).collect();
        entries.sort_by_key(|(order, _)| *order);
        let title = format!("Move and pin {} to", person.label());
        self.dialog = Some(Dialog::picker(title, entries.into_iter().map(|(_, item)| item).collect()));
    }

    pub(super) fn pin(&mut self, student: StudentIx, seat: Seat) {
        let edit = Edit::Pin {
            student: self.cohort().students[student].id.clone(),
            school: Some(self.cohort().schools[seat.school].id.clone()),
        };
        if let Err(why) = self.edit(&[edit], &[(student, seat)], true) {
            self.say(why);
        }
    }

    pub(super) fn student_form(&mut self, student: Option<StudentIx>) {
        let (cohort, person) = (self.cohort(), student.map(|student| &self.cohort().students[student]));
        let subject = |place: usize| {
            person.and_then(|person| person.subjects.get(place)).map(|&subject| cohort.subjects[subject].clone())
        };
        let list = |choices: &[Choice]| Choice::spellings(choices, cohort).join(" | ");
        let fields = [
            ("Id", None),
            ("Name", person.map(|person| person.name.clone())),
            ("Subject 1", subject(0)),
            ("Subject 2", subject(1)),
            ("Schools", person.map(|person| list(&person.choices))),
            ("Exclude", person.map(|person| list(&person.exclude))),
        ];
        let fields = fields
            .into_iter()
            .skip(person.is_some().into())
            .map(|(label, value)| (label, value.unwrap_or_default()))
            .collect();
        let title = person.map_or("Add a student".to_owned(), |person| format!("Edit {}", person.label()));
        let note =
            "Schools, best first: ids, names, town:NAME or type:NAME, with | between them. Empty means any school.";
        self.dialog = Some(Dialog::form(title, fields, note, Purpose::Student(student)));
    }

    pub(super) fn save_student(&mut self, student: Option<StudentIx>, values: &[&str]) -> Result<(), String> {
        let cohort = self.cohort();
        let (id, values) = match student {
            Some(student) => (cohort.students[student].id.as_str(), values),
            None => (if values[0].is_empty() { values[1] } else { values[0] }, &values[1..]),
        };
        if id.is_empty() {
            return Err("Give the student an id or a name.".to_owned());
        }
        let subjects = values[1..3]
            .iter()
            .filter(|typed| !typed.is_empty())
            .map(|typed| known_subject(cohort, typed))
            .collect::<Result<_, _>>()?;
        let (id, name) = (id.to_owned(), values[0].to_owned());
        let list = Edit::List {
            student: id.clone(),
            schools: known_schools(cohort, values[3])?,
            exclude: known_schools(cohort, values[4])?,
        };
        let mut edits = vec![if student.is_some() {
            Edit::Student { student: id, name, subjects }
        } else {
            Edit::AddStudent { student: id, name, subjects }
        }];
        edits.extend((student.is_some() || values[3..] != ["", ""]).then_some(list));
        edits.retain(|edit| edit.value_in(cohort).as_ref() != Some(edit));
        if !edits.is_empty() {
            self.edit(&edits, &[], true).map_err(|why| format!("Not saved: {why}."))?;
        }
        if student.is_none() {
            self.reveal(Tab::Students, self.cohort().students.len() - 1, 0);
        }
        Ok(())
    }

    /// The plan is not made again, since that could give the new place to somebody else.
    pub(super) fn try_remedy(&mut self) {
        let Some(student) = self.selected_student() else { return };
        let Some(explanation) = self.advice.explanations.get(&student) else {
            return self.say("The remedies for this student are not ready yet.");
        };
        let Some(remedy) = explanation.remedies.get(self.list().column).cloned() else {
            return self.say("There is no remedy to try.");
        };
        if let Err(why) = self.edit(&remedy.edits(self.cohort()), remedy.moves(), false) {
            self.say(why);
        }
        self.list_mut().column = 0;
    }

    pub(super) fn phone_list(&mut self) {
        let cohort = self.cohort();
        let Some(purchase) = self.advice.everyone.as_ref().filter(|purchase| !purchase.extra.is_empty()) else {
            return self.say(if self.derived.placed == self.derived.students || self.advice.everyone.is_some() {
                "There is nobody to phone."
            } else {
                "The list is not ready yet."
            });
        };
        let calls = words::advice::calls(cohort, purchase)
            .into_iter()
            .map(|(school, wish)| format!("- {}: {wish}", words::advice::school_to_phone(cohort, school)));
        let title = format!(
            "Whom to phone: {} for {}",
            count(purchase.places(), "extra place"),
            count(purchase.newly_placed(self.plan()), "student")
        );
        self.dialog = Some(Dialog::text(title, calls.collect()));
    }
}

fn known_subject(cohort: &Cohort, typed: &str) -> Result<String, String> {
    cohort.subject_or_column(typed).map(String::from).map_err(|why| format!("\"{typed}\" {why}"))
}

fn known_schools(cohort: &Cohort, typed: &str) -> Result<Vec<String>, String> {
    let mut choices = Vec::new();
    match Directory::new(&cohort.schools).read_list(typed, &mut choices).first() {
        Some((part, why)) => Err(format!("\"{part}\" {why}")),
        None => Ok(Choice::spellings(&choices, cohort)),
    }
}
