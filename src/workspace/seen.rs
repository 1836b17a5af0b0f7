//! The lists as they were last seen, so that a later reading can say what has changed.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use serde::{Deserialize, Serialize};

use crate::cohort::{Choice, Cohort, Point, School, Student, Teacher};

/// One row's facts that bear on a plan. Stored as it is: see docs/storage.md before changing a name.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct SeenRow {
    kind: String,
    id: String,
    name: String,
    /// Those that are empty, 0 or "no" are left out.
    facts: BTreeMap<String, String>,
}

impl SeenRow {
    fn new(
        kind: &str,
        id: &str,
        name: &str,
        facts: impl IntoIterator<Item = (String, String)>,
    ) -> Self {
        let facts = facts.into_iter().filter(|(_, value)| !value.is_empty()).collect();
        Self { kind: kind.to_owned(), id: id.to_owned(), name: name.to_owned(), facts }
    }

    fn label(&self) -> String {
        let name = if self.name == self.id { "" } else { &self.name };
        format!("{} {} {name}", self.kind, self.id).trim_end().to_owned()
    }
}

pub fn rows_of(cohort: &Cohort) -> Vec<SeenRow> {
    let rule = |&(subject, substitute): &(usize, usize)| {
        SeenRow::new(
            "Substitution",
            &format!("{} for {}", cohort.subjects[substitute], cohort.subjects[subject]),
            "",
            [],
        )
    };
    let students = cohort.students.iter().map(|student| student_row(cohort, student));
    let schools = cohort.schools.iter().map(|school| school_row(cohort, school));
    let teachers = cohort.schools.iter().flat_map(|school| {
        let named = school.staff.teachers.iter().filter(|teacher| !teacher.name.is_empty());
        named.map(move |teacher| teacher_row(cohort, school, teacher))
    });
    let setting = |(name, value): (&str, &str)| {
        SeenRow::new("Setting", name, "", [("value".to_owned(), value.to_owned())])
    };
    let settings = cohort.settings.of_policy().map(setting);
    schools
        .chain(teachers)
        .chain(students)
        .chain(cohort.substitutions.iter().map(rule))
        .chain(settings)
        .collect()
}

fn student_row(cohort: &Cohort, student: &Student) -> SeenRow {
    let list = |choices: &[Choice]| Choice::spellings(choices, cohort).join(", ");
    let yes = |flag: bool| if flag { "yes" } else { "" }.to_owned();
    let facts = [
        ("subjects", cohort.subject_names(student.subjects).join(", ")),
        ("schools", list(&student.choices)),
        ("exclude", list(&student.exclude)),
        ("previous", list(&student.previous)),
        ("draw", student.draw.map(|turn| turn.to_string()).unwrap_or_default()),
        ("home", student.home.text.clone()),
        ("coordinates", coordinates(cohort.home_point(student))),
        ("max_travel", student.max_travel.map(|most| most.to_string()).unwrap_or_default()),
        ("pin", student.pin.map(|pin| cohort.schools[pin].id.clone()).unwrap_or_default()),
        ("priority", yes(student.priority)),
        ("withdrawn", yes(student.withdrawn)),
    ];
    SeenRow::new(
        "Student",
        &student.id,
        &student.name,
        facts.map(|(fact, value)| (fact.to_owned(), value)),
    )
}

fn coordinates(point: Option<Point>) -> String {
    point.map(Point::degrees).map(|[lat, lon]| format!("{lat} {lon}")).unwrap_or_default()
}

fn teacher_row(cohort: &Cohort, school: &School, teacher: &Teacher) -> SeenRow {
    let posts: BTreeSet<String> =
        teacher.quotas.iter().map(|quota| cohort.quota_label(quota)).collect();
    let facts = [
        ("places", Vec::from_iter(posts).join(", ")),
        ("total", teacher.total.map(|total| total.to_string()).unwrap_or_default()),
    ];
    SeenRow::new(
        "Teacher",
        &teacher_id(&school.id, &teacher.name),
        "",
        facts.map(|(fact, value)| (fact.to_owned(), value)),
    )
}

fn school_row(cohort: &Cohort, school: &School) -> SeenRow {
    let places = cohort.subjects.iter().zip(&school.listed).filter(|(_, places)| **places > 0);
    let facts = [
        ("type", school.school_type.text.clone()),
        ("town", school.town.text.clone()),
        ("coordinates", coordinates(school.point)),
        ("closed", if school.closed { "yes" } else { "" }.to_owned()),
        ("total", school.total.map(|total| total.to_string()).unwrap_or_default()),
    ];
    let facts = facts.map(|(fact, value)| (fact.to_owned(), value));
    let places = places.map(|(subject, places)| (subject.clone(), places.to_string()));
    SeenRow::new("School", &school.id, &school.name, places.chain(facts))
}

/// A sentence for each row that is new, gone or different.
pub fn changes(before: &[SeenRow], now: &[SeenRow]) -> Vec<String> {
    let mut unmatched: HashMap<(&str, &str), &SeenRow> =
        before.iter().map(|row| ((&*row.kind, &*row.id), row)).collect();
    let mut changes = Vec::new();
    for row in now {
        match unmatched.remove(&(&row.kind, &row.id)) {
            None => changes.push(format!("{} is new.", row.label())),
            Some(old) if old != row => {
                changes.push(format!("{}: {}.", row.label(), differences(old, row).join("; ")))
            }
            Some(_) => {}
        }
    }
    let gone = before.iter().filter(|row| unmatched.contains_key(&(&row.kind, &row.id)));
    changes.extend(gone.map(|row| format!("{} is no longer listed.", row.label())));
    changes
}

fn differences(old: &SeenRow, new: &SeenRow) -> Vec<String> {
    let difference = |fact: &String| {
        let [was, is] = [old, new].map(|row| row.facts.get(fact).map_or("none", String::as_str));
        (was != is).then(|| format!("{fact} {is} (was {was})"))
    };
    let facts: BTreeSet<&String> = old.facts.keys().chain(new.facts.keys()).collect();
    let renamed = (old.name != new.name).then(|| format!("was called {}", old.name));
    renamed.into_iter().chain(facts.into_iter().filter_map(difference)).collect()
}

/// What was seen for one fact about a school; `None` for 0 places or no cap.
pub fn school_fact<'a>(rows: &'a [SeenRow], id: &str, fact: &str) -> Option<&'a String> {
    rows.iter().find(|row| row.kind == "School" && row.id == id)?.facts.get(fact)
}

fn teacher_id(school: &str, name: &str) -> String {
    format!("{name} at {school}")
}

/// Tells which rows are new since the lists were last seen. Format 1 has no record, so there no row is known to be.
pub struct SeenIds<'a>(Option<HashSet<(&'a str, &'a str)>>);

impl<'a> SeenIds<'a> {
    pub fn new(rows: Option<&'a [SeenRow]>) -> Self {
        Self(rows.map(|rows| rows.iter().map(|row| (row.kind.as_str(), row.id.as_str())).collect()))
    }

    pub fn is_new_student(&self, id: &str) -> bool {
        self.is_new("Student", id)
    }

    pub fn is_new_school(&self, id: &str) -> bool {
        self.is_new("School", id)
    }

    pub fn is_new_teacher(&self, school: &str, name: &str) -> bool {
        self.is_new("Teacher", &teacher_id(school, name))
    }

    fn is_new(&self, kind: &str, id: &str) -> bool {
        self.0.as_ref().is_some_and(|seen| !seen.contains(&(kind, id)))
    }
}
