//! A number that changes with anything in the lists that bears on a plan, and not with the order of rows or columns.
//!
//! It is stored. So a fact that an earlier release did not know gets a line of its own, and only where it is given.

use crate::cohort::{Choice, Cohort, Point, School, Student, lottery_number};

pub fn fingerprint(cohort: &Cohort) -> String {
    let students = cohort.students.iter().flat_map(|student| student_lines(cohort, student));
    let schools = cohort.schools.iter().flat_map(|school| school_lines(cohort, school));
    let rule = |&(subject, substitute): &(usize, usize)| {
        format!("{}/{}", cohort.subjects[subject], cohort.subjects[substitute])
    };
    let settings = cohort.settings.of_policy().map(|(name, value)| format!("{name}={value}"));
    let lines = students
        .chain(schools)
        .chain(cohort.substitutions.iter().map(rule))
        .chain(settings)
        .chain(journey_lines(cohort));
    format!("{:016x}", lines.fold(0u64, |sum, line| sum.wrapping_add(lottery_number(0, &line))))
}

fn student_lines(cohort: &Cohort, student: &Student) -> Vec<String> {
    let Student { id, priority, withdrawn, .. } = student;
    let list = |choices: &[Choice]| Choice::spellings(choices, cohort).join("|");
    let (subjects, choices, exclude) = (
        cohort.subject_names(student.subjects).join("|"),
        list(&student.choices),
        list(&student.exclude),
    );
    let pin = student.pin.map_or("", |pin| &cohort.schools[pin].id);
    let mut lines =
        vec![format!("{id}/{subjects}/{choices}/{exclude}/{pin}/{priority}/{withdrawn}")];
    lines.extend(
        (!student.previous.is_empty())
            .then(|| format!("{id}/previous/{}", list(&student.previous))),
    );
    lines.extend(student.draw.map(|turn| format!("{id}/draw/{turn}")));
    if !student.home.key.is_empty() || student.point.is_some() {
        let point = cohort.home_point(student).map(Point::degrees);
        lines.push(format!("{id}/home/{}/{point:?}/{:?}", student.home.key, student.max_travel));
    }
    lines
}

/// Without homes they bear on nothing.
fn journey_lines(cohort: &Cohort) -> Vec<String> {
    let mut lines = Vec::new();
    if cohort.has_homes() {
        for (index, school) in cohort.schools.iter().enumerate() {
            lines.extend(
                cohort
                    .school_point(index)
                    .map(|point| format!("{}/at/{:?}", school.id, point.degrees())),
            );
        }
        for (from, minutes) in &cohort.geography.minutes {
            lines.extend(minutes.iter().map(|(to, minutes)| format!("{from}/{to}/{minutes}")));
        }
    }
    lines
}

fn school_lines(cohort: &Cohort, school: &School) -> Vec<String> {
    let (id, total) = (&school.id, school.total.map(|total| total.to_string()).unwrap_or_default());
    let mut lines = vec![format!("{id}/{}/{}/{total}", school.school_type.key, school.town.key)];
    for (subject, name) in cohort
        .subjects
        .iter()
        .enumerate()
        .filter(|&(subject, _)| school.places_if_open(subject) > 0)
    {
        lines.push(format!("{id}/{name}/{}", school.places_if_open(subject)));
    }
    if school.closed {
        lines.push(format!("{id}/closed"));
    }
    for teacher in
        school.staff.teachers.iter().filter(|_| !school.staff.shared_places.capacities.is_empty())
    {
        lines.extend(teacher.quotas.iter().map(|quota| {
            format!("{}/{}/{:?}", teacher.name, cohort.quota_label(quota), teacher.total)
        }));
    }
    lines
}
