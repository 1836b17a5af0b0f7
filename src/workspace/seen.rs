//! A record of each row of the lists as it was last seen.
//!
//! The records go into the stored file, so their English words are fixed and come from no
//! catalogue. When the lists are read again, `list_changes` compares the records.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use serde::{Deserialize, Serialize};

use crate::cohort::{Choice, Cohort, Point, School, Student, Teacher, Tier};

/// This stands between the teacher's name and the school's id in the id of a teacher's row.
pub const AT: &str = " at ";
/// This stands between the substitute and the subject in the id of a substitution's row.
pub const FOR: &str = " for ";

/// The facts of one row that affect a plan. The field names, the kinds and the names of the facts
/// are all stored, so see docs/storage.md before changing any.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct SeenRow {
    /// "School", "Teacher", "Student", "Substitution", "Rule" or "Setting".
    pub kind: String,
    pub id: String,
    pub name: String,
    /// The values by name. An empty value, 0 places and a flag that is off are left out.
    pub facts: BTreeMap<String, String>,
}

impl SeenRow {
    fn new<'a>(
        kind: &str,
        id: &str,
        name: &str,
        facts: impl IntoIterator<Item = (&'a str, String)>,
    ) -> Self {
        let filled = facts.into_iter().filter(|(_, value)| !value.is_empty());
        let facts = filled.map(|(fact, value)| (fact.to_owned(), value)).collect();
        Self { kind: kind.to_owned(), id: id.to_owned(), name: name.to_owned(), facts }
    }
}

pub fn rows_of(cohort: &Cohort) -> Vec<SeenRow> {
    let mut rows = Vec::new();
    for school in &cohort.schools {
        rows.push(school_row(cohort, school));
    }
    for school in &cohort.schools {
        for teacher in school.staff.teachers.iter().filter(|teacher| !teacher.name.is_empty()) {
            rows.push(teacher_row(cohort, school, teacher));
        }
    }
    for student in &cohort.students {
        rows.push(student_row(cohort, student));
    }
    for &(subject, substitute) in &cohort.substitutions {
        let id = format!("{}{FOR}{}", cohort.subjects[substitute], cohort.subjects[subject]);
        rows.push(SeenRow::new("Substitution", &id, "", []));
    }
    for rule in &cohort.office_rules {
        rows.push(SeenRow::new("Rule", &rule.spelling().join(","), "", []));
    }
    for (name, value) in cohort.settings.of_policy() {
        rows.push(SeenRow::new("Setting", name, "", [("value", value.to_owned())]));
    }
    rows
}

fn student_row(cohort: &Cohort, student: &Student) -> SeenRow {
    let join = |choices: &[Choice]| Choice::spellings(choices, cohort).join(", ");
    let facts = [
        ("subjects", cohort.subject_names(student.subjects).join(", ")),
        ("schools", join(&student.choices)),
        ("exclude", join(&student.exclude)),
        ("previous", join(&student.previous)),
        ("draw", text_or_empty(student.draw)),
        ("home", student.home.text.clone()),
        ("coordinates", coordinates(cohort.home_point(student))),
        ("max_travel", text_or_empty(student.max_travel)),
        ("pin", text_or_empty(student.pin.map(|pin| &cohort.schools[pin].id))),
        ("priority", text_or_empty(student.priority.map(Tier::spelling))),
        ("with", student.with.join(", ")),
        ("withdrawn", yes_or_empty(student.withdrawn)),
    ];
    SeenRow::new("Student", &student.id, &student.name, facts)
}

fn teacher_row(cohort: &Cohort, school: &School, teacher: &Teacher) -> SeenRow {
    let quotas: BTreeSet<String> =
        teacher.quotas.iter().map(|quota| cohort.quota_label(quota)).collect();
    let facts = [
        ("places", Vec::from_iter(quotas).join(", ")),
        ("total", text_or_empty(teacher.total)),
        ("absent", yes_or_empty(teacher.absent)),
    ];
    SeenRow::new("Teacher", &teacher_id(&school.id, &teacher.name), "", facts)
}

/// A school's places are recorded as one fact for each subject, under the subject's name.
fn school_row(cohort: &Cohort, school: &School) -> SeenRow {
    let mut facts = Vec::new();
    for (subject, &places) in cohort.subjects.iter().zip(&school.listed) {
        if places > 0 {
            facts.push((subject.as_str(), places.to_string()));
        }
    }
    facts.extend([
        ("type", school.school_type.text.clone()),
        ("town", school.town.text.clone()),
        ("coordinates", coordinates(school.point)),
        ("closed", yes_or_empty(school.closed)),
        ("total", text_or_empty(school.total)),
        ("minimum", text_or_empty(school.minimum)),
    ]);
    SeenRow::new("School", &school.id, &school.name, facts)
}

fn text_or_empty(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}

fn yes_or_empty(flag: bool) -> String {
    if flag { "yes".to_owned() } else { String::new() }
}

fn coordinates(point: Option<Point>) -> String {
    point.map(Point::degrees).map(|[lat, lon]| format!("{lat} {lon}")).unwrap_or_default()
}

/// Looks up one fact about a school. Returns `None` for 0 places, no total or an unknown school.
pub fn school_fact<'a>(rows: &'a [SeenRow], id: &str, fact: &str) -> Option<&'a String> {
    rows.iter().find(|row| row.kind == "School" && row.id == id)?.facts.get(fact)
}

fn teacher_id(school: &str, name: &str) -> String {
    format!("{name}{AT}{school}")
}

/// Tells which rows are new since the lists were last seen.
pub struct SeenIds<'a> {
    /// The kind and id of each row. Format 1 has no record, and then no row counts as new.
    rows: Option<HashSet<(&'a str, &'a str)>>,
}

impl<'a> SeenIds<'a> {
    pub fn new(rows: Option<&'a [SeenRow]>) -> Self {
        let key = |row: &'a SeenRow| (row.kind.as_str(), row.id.as_str());
        Self { rows: rows.map(|rows| rows.iter().map(key).collect()) }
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
        self.rows.as_ref().is_some_and(|seen| !seen.contains(&(kind, id)))
    }
}
