//! Says why a student has no place, and why the plan as a whole cannot place more.

use crate::advice::{Adviser, Reason, Shortage};
use crate::cohort::{Cell, Cohort, Plan, SchoolIx, Seat, Slot, StudentIx};
use crate::language::Message;
use crate::report::words::labels::{eligibility_note, names, slots};
use crate::text::{count, listing};

/// The `most` to pass to `reason` where the text should be short, as in a table.
pub const SHORT_LIST_LENGTH: usize = 6;

/// The reason as sentences, with the main one first. `most` limits how many students or schools a
/// sentence lists.
pub fn reason(cohort: &Cohort, student: StudentIx, reason: &Reason, most: usize) -> Vec<String> {
    let name = cohort.students[student].name_or_id();
    match reason {
        Reason::NoSchool { near_misses, barred, accepts_some } => {
            let mut sentences = vec![no_school(cohort, student, *accepts_some, !barred.is_empty())];
            if !barred.is_empty() {
                sentences.push(barred_schools(cohort, student, barred, most / 2));
            }
            for &(seat, lacking) in near_misses.iter().take(most / 2) {
                sentences.push(near_miss(cohort, seat, lacking));
            }
            sentences
        }
        Reason::NotWorkedOut => {
            vec![format!("Why {name} has no place was not worked out in time.")]
        }
        Reason::Pins { pinned } => vec![blocking_pins(cohort, student, pinned)],
        Reason::Competition { shortage, blocked, holders, swap } => {
            // A plan that was edited by hand or cut short can leave a suitable seat free.
            if let Some(&(school, _)) = blocked.iter().find(|(_, full)| full.is_empty()) {
                let school = cohort.school_label(school);
                return vec![format!(
                    "{school} has room for {name}, which this plan does not use. Plan again."
                )];
            }
            let mut sentences = match shortage {
                Some(shortage) => student_in_shortage(cohort, student, shortage, most),
                None => failing_combinations(cohort, blocked, holders, most),
            };
            if let Some((seat, displaced)) = swap {
                sentences.push(format!(
                    "With no extra place, {name} could go to {} only instead of {}.",
                    cohort.school_label(seat.school),
                    names(cohort, displaced, 3)
                ));
            }
            sentences
        }
    }
}

/// Says that no school could take the student even if it were empty. `accepts_some` says that some
/// school is open to them, and `is_barred` that the office's rules keep them from a suitable one.
fn no_school(cohort: &Cohort, student: StudentIx, accepts_some: bool, is_barred: bool) -> String {
    let person = &cohort.students[student];
    let name = person.name_or_id();
    if !accepts_some {
        // A list that already ends in "any other school" cannot be widened.
        let hint =
            if cohort.has_open_end(person) { "" } else { " Widen the list, or add a school." };
        return format!("No school is open to {name}.{hint}");
    }
    let which = if is_barred { format!("is open to {name}") } else { format!("{name} accepts") };
    let subjects = cohort.subject_names(person.subjects);
    let both = if subjects.len() == 2 { "both " } else { "" };
    format!("No school that {which} can take a student of {both}{}.", subjects.join(" and "))
}

/// Lists the suitable schools that the office's rules keep the student from, each with the rule.
fn barred_schools(cohort: &Cohort, student: StudentIx, barred: &[SchoolIx], most: usize) -> String {
    let with_rule = |&school: &SchoolIx| {
        format!("{} ({})", cohort.school_label(school), eligibility_note(cohort, student, school))
    };
    format!("The rules keep them from {}.", listing(barred.iter().map(with_rule), most))
}

/// Describes a seat that would be possible but for the one slot that is `lacking`.
fn near_miss(cohort: &Cohort, seat: Seat, lacking: Slot) -> String {
    let school = cohort.school_label(seat.school);
    let offered: Vec<&String> = seat
        .taught
        .iter()
        .filter(|&&subject| Slot::Subject(subject) != lacking)
        .map(|&subject| &cohort.subjects[subject])
        .collect();
    let offers = listing(&offered, 2);
    if lacking == Slot::Total {
        format!("{school} has {offers} but takes no trainees.")
    } else if cohort.capacity(Cell { school: seat.school, slot: lacking }) != Some(0) {
        // The subject has a place, so the other subject must be using up the same quota.
        format!("{school} has one teacher for both, who has only one place.")
    } else if offered.is_empty() {
        format!("{school} has nobody for {}.", cohort.slot_name(lacking))
    } else {
        format!("{school} has {offers} but nobody for {}.", cohort.slot_name(lacking))
    }
}

/// Says that the pins of other students take up every seat open to this one.
fn blocking_pins(cohort: &Cohort, student: StudentIx, pinned: &[StudentIx]) -> String {
    let with_school = |&other: &StudentIx| {
        let other = &cohort.students[other];
        let school = other.pin.map(|pin| cohort.school_label(pin)).unwrap_or_default();
        format!("{} to {school}", other.label())
    };
    let name = cohort.students[student].name_or_id();
    let pins = if pinned.len() == 1 { "pin" } else { "pins" };
    let whose = listing(pinned.iter().map(with_school), 4);
    format!("{name} would fit without the {pins} of {whose}.")
}

/// Describes the shortage that the student is part of, and who has its places.
fn student_in_shortage(
    cohort: &Cohort,
    student: StudentIx,
    shortage: &Shortage,
    most: usize,
) -> Vec<String> {
    let person = &cohort.students[student];
    let mut main = describe_shortage(cohort, shortage);
    let is_other_subject = |slot: &Slot| match slot {
        Slot::Subject(subject) => !person.subjects.contains(subject),
        Slot::Total => false,
    };
    if shortage.slots.iter().all(is_other_subject) {
        main += &format!(" {} needs it as a substitute.", person.name_or_id());
    }
    let mut sentences = vec![main];
    if !shortage.holders.is_empty() {
        sentences.push(held_by(cohort, &shortage.holders, most));
    }
    sentences
}

/// For a student none of whose subjects is short by itself, says what is full at each school.
/// `blocked` has those schools with their full cells.
fn failing_combinations(
    cohort: &Cohort,
    blocked: &[(SchoolIx, Vec<Cell>)],
    holders: &[StudentIx],
    most: usize,
) -> Vec<String> {
    let has_shared_quota =
        blocked.iter().any(|&(school, _)| cohort.schools[school].shares_places());
    let or_teachers =
        if has_shared_quota { ", or its teachers are taken for their other subject" } else { "" };
    let full_schools = blocked.iter().map(|(school, full)| {
        format!("{} is full in {}", cohort.school_label(*school), slots(cohort, full))
    });
    vec![
        format!("Each subject by itself has room; only the combinations fail{or_teachers}."),
        format!("{}.", listing(full_schools, most)),
        held_by(cohort, holders, most),
    ]
}

fn held_by(cohort: &Cohort, holders: &[StudentIx], most: usize) -> String {
    format!("Those places are held by {}.", names(cohort, holders, most))
}

/// States a shortage as two numbers that the reader can check: the students and their places.
fn describe_shortage(cohort: &Cohort, shortage: &Shortage) -> String {
    let students = count(shortage.students.len(), "student");
    // The cells of one school are next to each other.
    let school_count = shortage.cells.chunk_by(|a, b| a.school == b.school).count();
    let schools = if school_count == 1 {
        format!("their only school, {},", cohort.school_label(shortage.cells[0].school))
    } else {
        format!("the {school_count} schools open to them")
    };
    if shortage.slots == [Slot::Total] {
        return format!(
            "{students} compete for the same schools; {schools} will take only {} in total.",
            shortage.places
        );
    }
    let subjects: Vec<&str> = shortage.slots.iter().map(|&slot| cohort.slot_name(slot)).collect();
    let have = if school_count == 1 { "has" } else { "have" };
    let places = count(shortage.places, "such place");
    format!("{students} need {}; {schools} {have} {places}.", subjects.join(" or "))
}

/// Says why no more students fit: the worst shortages, and the students whom no school could take.
/// The list is empty if everybody is placed.
pub fn bottlenecks(cohort: &Cohort, plan: &Plan, adviser: &Adviser) -> Vec<Message> {
    let shortages = adviser.shortages();
    let mut sentences: Vec<String> = shortages
        .found
        .iter()
        .take(5)
        .map(|shortage| describe_shortage(cohort, shortage))
        .collect();
    let without_options: Vec<StudentIx> = plan
        .unplaced(cohort)
        .filter(|&student| adviser.possible_seats(student).is_empty())
        .collect();
    if !without_options.is_empty() {
        let who = names(cohort, &without_options, 4);
        sentences.push(format!("No acceptable school offers the subjects of {who}."));
    }
    if !sentences.is_empty() || plan.unplaced(cohort).next().is_none() {
        return sentences.into_iter().map(Message::from).collect();
    }
    if !shortages.is_complete {
        return vec!["What keeps more students from a place was not worked out.".to_owned().into()];
    }
    let has_pins = cohort.active().any(|student| cohort.students[student].pin.is_some());
    let and_pins = if has_pins { " and pins" } else { "" };
    vec![
        format!(
            "Each subject by itself has room; only the combinations of subjects{and_pins} fail."
        )
        .into(),
    ]
}
