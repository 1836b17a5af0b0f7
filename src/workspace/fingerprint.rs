//! A hash of everything in the lists that affects a plan. It tells whether a stored plan was made
//! for the current lists.
//!
//! Each fact is written as a line of text, and the hashes of the lines are added up, so the order
//! of rows and columns does not matter. Fingerprints are stored, so existing lines must never
//! change. A new kind of fact needs a line of its own, written only where the lists give that fact.

use std::collections::{BTreeSet, HashMap, HashSet};

use crate::cohort::{
    Choice, Cohort, Destinations, Point, Restriction, School, SchoolColumn, Selector, Student,
    Tier, lottery_number,
};

pub fn fingerprint(cohort: &Cohort) -> String {
    let mut sum = 0u64;
    let mut add = |line: String| sum = sum.wrapping_add(lottery_number(0, &line));
    for student in &cohort.students {
        add_student(cohort, student, &mut add);
    }
    for school in &cohort.schools {
        add_school(cohort, school, &mut add);
    }
    for &(subject, substitute) in &cohort.substitutions {
        add(format!("{}/{}", cohort.subjects[subject], cohort.subjects[substitute]));
    }
    for (name, value) in cohort.settings.of_policy() {
        add(format!("{name}={value}"));
    }
    // The geography affects a plan only if some student has a home.
    if cohort.has_homes() {
        add_geography(cohort, &mut add);
    }
    format!("{sum:016x}")
}

/// What a state adds to the fingerprint of the lists: the schools that its selectors match and that
/// its rules allow. Its edits may use columns that affect no other plan. The text is empty if it
/// has no rules, and no selectors except by town and type, which `fingerprint` covers.
pub fn of_selections(cohort: &Cohort) -> String {
    let mut lines = BTreeSet::new();
    let selectors: HashSet<&Selector> = cohort.selectors().collect();
    for selector in selectors {
        if !matches!(selector.column, SchoolColumn::Town | SchoolColumn::Type) {
            lines.extend(matches(cohort, selector));
        }
    }
    let mut restrictions: HashMap<&Restriction, u64> = HashMap::new();
    for student in &cohort.students {
        for restriction in &student.restrictions {
            let hash = restrictions.entry(restriction).or_insert_with(|| {
                let allowed = (0..cohort.schools.len())
                    .filter(|&school| restriction.allows(school) && !cohort.schools[school].gone);
                hash_of(allowed.map(|school| &cohort.schools[school].id))
            });
            lines.insert(format!("{}/rule/{hash}", student.id));
        }
    }
    if lines.is_empty() {
        return String::new();
    }
    format!("+{:016x}", hash_of(lines.iter()))
}

/// A hash that does not depend on the order of the texts.
fn hash_of<'a>(texts: impl Iterator<Item = &'a String>) -> u64 {
    texts.fold(0, |sum, text| sum.wrapping_add(lottery_number(0, text)))
}

/// A line for each school that the selector matches.
fn matches(cohort: &Cohort, selector: &Selector) -> Vec<String> {
    let spelling = selector.spelling();
    selector
        .schools()
        .iter()
        .map(|&school| format!("{spelling}/{}", cohort.schools[school].id))
        .collect()
}

fn add_student(cohort: &Cohort, student: &Student, add: &mut impl FnMut(String)) {
    let Student { id, withdrawn, .. } = student;
    let priority = student.priority.is_some();
    let join = |choices: &[Choice]| Choice::spellings(choices, cohort).join("|");
    let subjects = cohort.subject_names(student.subjects).join("|");
    let choices = join(&student.choices);
    let exclude = join(&student.exclude);
    let pin = student.pin.map_or("", |pin| &cohort.schools[pin].id);
    add(format!("{id}/{subjects}/{choices}/{exclude}/{pin}/{priority}/{withdrawn}"));
    if let Some(tier) = student.priority.filter(|&tier| tier != Tier::FIRST) {
        add(format!("{id}/tier/{}", tier.number()));
    }
    for friend in &student.with {
        add(format!("{id}/with/{friend}"));
    }
    if !student.previous.is_empty() {
        add(format!("{id}/previous/{}", join(&student.previous)));
    }
    if let Some(turn) = student.draw {
        add(format!("{id}/draw/{turn}"));
    }
    if !student.home.key.is_empty() || student.point.is_some() {
        let point = cohort.home_point(student).map(Point::degrees);
        add(format!("{id}/home/{}/{point:?}/{:?}", student.home.key, student.max_travel));
    }
}

fn add_school(cohort: &Cohort, school: &School, add: &mut impl FnMut(String)) {
    let id = &school.id;
    let total = school.total.map(|total| total.to_string()).unwrap_or_default();
    add(format!("{id}/{}/{}/{total}", school.school_type.key, school.town.key));
    for (subject, name) in cohort.subjects.iter().enumerate() {
        let places = school.places_if_open(subject);
        if places > 0 {
            add(format!("{id}/{name}/{places}"));
        }
    }
    if let Some(minimum) = school.minimum {
        add(format!("{id}/minimum/{minimum}"));
    }
    if school.closed {
        add(format!("{id}/closed"));
    }
    // Quotas affect a plan beyond the lines above only if subjects share a teacher's places.
    if !school.staff.shared_places.capacities.is_empty() {
        for teacher in &school.staff.teachers {
            if teacher.absent {
                add(format!("{id}/{}/absent", teacher.name));
            }
            for quota in &teacher.quotas {
                add(format!("{}/{}/{:?}", teacher.name, cohort.quota_label(quota), teacher.total));
            }
        }
    }
}

fn add_geography(cohort: &Cohort, add: &mut impl FnMut(String)) {
    for (index, school) in cohort.schools.iter().enumerate() {
        if let Some(point) = cohort.school_point(index) {
            add(format!("{}/at/{:?}", school.id, point.degrees()));
        }
    }
    for (from, destinations) in &cohort.geography.minutes {
        add_journeys(from, destinations, add);
    }
    for student in &cohort.students {
        if let Some(own) = &student.journeys {
            add_journeys(&format!("{}/from", student.id), own, add);
        }
    }
}

fn add_journeys(from: &str, destinations: &Destinations, add: &mut impl FnMut(String)) {
    for (town, journey) in &destinations.towns {
        add(format!("{from}/{town}/{}", journey.spelling()));
    }
    for (school, journey) in &destinations.schools {
        add(format!("{from}/school/{school}/{}", journey.spelling()));
    }
}
