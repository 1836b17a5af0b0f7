//! Says why a student has no place, and why the plan as a whole cannot place more.

use std::collections::BTreeSet;

use crate::advice::{Adviser, Reason, Shortage, UnmetMinimum};
use crate::cohort::{Cell, Cohort, Ineligibility, Loads, Plan, SchoolIx, Seat, Slot, StudentIx};
use crate::language::{Message, all_of, msg};
use crate::report::words::labels::{eligibility_note, full, name_list};

/// The `most` to pass to `reason` where the text should be short, as in a table.
pub const SHORT_LIST_LENGTH: usize = 6;

/// The reason as sentences, with the main one first. `most` limits how many students or schools a
/// sentence lists.
pub fn reason(cohort: &Cohort, student: StudentIx, reason: &Reason, most: usize) -> Vec<String> {
    sentences(cohort, student, reason, most).iter().map(Message::to_string).collect()
}

fn sentences(cohort: &Cohort, student: StudentIx, reason: &Reason, most: usize) -> Vec<Message> {
    let name = cohort.students[student].name_or_id();
    match reason {
        Reason::NoSchool { near_misses, barred, accepts_some } => {
            let mut sentences = vec![no_school(cohort, student, *accepts_some, !barred.is_empty())];
            sentences.extend(barring_rules(cohort, student, most / 2));
            sentences.extend(barred_schools(cohort, student, barred, most / 2));
            for &(seat, lacking) in near_misses.iter().take(most / 2) {
                sentences.push(near_miss(cohort, seat, lacking));
            }
            sentences
        }
        Reason::NotWorkedOut => vec![msg!("reason-not-worked-out", name)],
        Reason::Pins { pinned } => vec![blocking_pins(cohort, student, pinned)],
        Reason::Minimum { unmet, blocked } => unmet_minimums(cohort, student, unmet, blocked, most),
        Reason::Competition { shortage, blocked, holders, swap } => {
            // A plan that was edited by hand or cut short can leave a suitable seat free.
            if let Some(&(school, _)) = blocked.iter().find(|(_, full)| full.is_empty()) {
                return vec![msg!(
                    "reason-unused-place",
                    school = cohort.school_label(school),
                    name
                )];
            }
            let mut sentences = match shortage {
                Some(shortage) => student_in_shortage(cohort, student, shortage, most),
                None => failing_combinations(cohort, student, blocked, holders, most),
            };
            sentences.extend(barring_rules(cohort, student, most / 2));
            if let Some((seat, displaced)) = swap {
                sentences.push(msg!(
                    "reason-swap",
                    name,
                    school = cohort.school_label(seat.school),
                    displaced = name_list(cohort, displaced, 3),
                    count = displaced.len(),
                ));
            }
            sentences
        }
    }
}

/// Says that no school could take the student even if it were empty. `accepts_some` says that some
/// school is open to them, and `is_barred` that the office's rules keep them from a suitable one.
fn no_school(cohort: &Cohort, student: StudentIx, accepts_some: bool, is_barred: bool) -> Message {
    let person = &cohort.students[student];
    let name = person.name_or_id();
    if !accepts_some {
        // A list that already ends in "any other school" cannot be widened.
        let hint = (!cohort.has_open_end(person)).then(|| msg!("reason-widen-list"));
        return msg!("reason-no-school-open", name).followed_by(hint);
    }
    if person.subjects.is_empty() {
        return msg!("reason-no-school-with-places", name);
    }
    let subjects = all_of(cohort.subject_names(person.subjects), 2);
    msg!("reason-no-school-for-subjects", name, is_barred, subjects, count = person.subjects.len())
}

/// A sentence for each row of the table of rules that keeps the student from suitable schools.
fn barring_rules(cohort: &Cohort, student: StudentIx, most: usize) -> Vec<Message> {
    let person = &cohort.students[student];
    let mut barred = cohort.barred_by_rules(person);
    barred.sort_by_key(|&(rule, _)| rule);
    let sentence = |of_rule: &[(usize, SchoolIx)]| {
        let rule = cohort.office_rules[of_rule[0].0].describe();
        let schools = all_of(of_rule.iter().map(|&(_, school)| cohort.school_label(school)), most);
        msg!("reason-office-rule", rule, name = person.name_or_id(), count = of_rule.len(), schools)
    };
    barred.chunk_by(|a, b| a.0 == b.0).map(sentence).collect()
}

/// Lists the suitable schools that are barred for any other reason, each with that reason.
fn barred_schools(
    cohort: &Cohort,
    student: StudentIx,
    barred: &[SchoolIx],
    most: usize,
) -> Option<Message> {
    let person = &cohort.students[student];
    let mut barred = barred.to_vec();
    barred.retain(|&school| {
        !matches!(cohort.eligibility(person, school), Err(Ineligibility::OfficeRule(_)))
    });
    let with_rule = |&school: &SchoolIx| {
        format!("{} ({})", cohort.school_label(school), eligibility_note(cohort, student, school))
    };
    let schools = all_of(barred.iter().map(with_rule), most);
    (!barred.is_empty()).then(|| msg!("reason-barred-schools", schools, count = barred.len()))
}

/// Describes a seat that would be possible but for the one slot that is `lacking`.
fn near_miss(cohort: &Cohort, seat: Seat, lacking: Slot) -> Message {
    let school = cohort.school_label(seat.school);
    let Slot::Subject(subject) = lacking else {
        if seat.taught.is_empty() {
            return msg!("reason-school-has-no-places", school);
        }
        let offered = all_of(cohort.subject_names(seat.taught), 2);
        return msg!("reason-school-takes-no-trainees", school, offered);
    };
    if cohort.capacity(Cell { school: seat.school, slot: lacking }) != Some(0) {
        // The subject has a place, so the other subject must be using up the same quota.
        return msg!("reason-school-has-one-teacher", school);
    }
    let lacking = &cohort.subjects[subject];
    match seat.taught.iter().find(|&&other| other != subject) {
        Some(&other) => {
            let offered = &cohort.subjects[other];
            msg!("reason-school-lacks-other-subject", school, offered, lacking)
        }
        None => msg!("reason-school-lacks-subject", school, lacking),
    }
}

/// Says that the pins of other students take up every seat open to this one.
fn blocking_pins(cohort: &Cohort, student: StudentIx, pinned: &[StudentIx]) -> Message {
    let with_school = |&other: &StudentIx| {
        let other = &cohort.students[other];
        let school = other.pin.map(|pin| cohort.school_label(pin)).unwrap_or_default();
        msg!("reason-pin", student = other.label(), school)
    };
    let name = cohort.students[student].name_or_id();
    let pins = all_of(pinned.iter().map(with_school), 4);
    msg!("reason-pins", name, pins, count = pinned.len())
}

/// Says why each school that has room does not reach its minimum, and what is full at the others.
fn unmet_minimums(
    cohort: &Cohort,
    student: StudentIx,
    unmet: &[UnmetMinimum],
    blocked: &[(SchoolIx, Vec<Cell>)],
    most: usize,
) -> Vec<Message> {
    let name = cohort.students[student].name_or_id();
    let (named, counted) = unmet.split_at(unmet.len().min((most / 2).max(1)));
    let mut sentences = Vec::new();
    for &UnmetMinimum { school, candidates, most_trainees } in named {
        let minimum = cohort.minimum(school);
        let school = cohort.school_label(school);
        sentences.push(if candidates < minimum {
            msg!("reason-minimum-few-students", school, minimum, count = candidates)
        } else if most_trainees < minimum {
            msg!("reason-minimum-few-places", school, minimum, most = most_trainees)
        } else {
            msg!("reason-minimum-nobody-else", school, minimum, name)
        });
    }
    if !counted.is_empty() {
        sentences.push(msg!("reason-more-minimums", count = counted.len()));
    }
    if !blocked.is_empty() {
        let schools = full_schools(cohort, blocked, most);
        sentences.push(msg!("reason-other-full-schools", schools, count = blocked.len()));
    }
    sentences.extend(barring_rules(cohort, student, most / 2));
    sentences
}

/// Lists the schools, each with what is full there.
fn full_schools(cohort: &Cohort, blocked: &[(SchoolIx, Vec<Cell>)], most: usize) -> Message {
    let describe = |(school, cells): &(SchoolIx, Vec<Cell>)| {
        format!("{} ({})", cohort.school_label(*school), full(cohort, cells))
    };
    all_of(blocked.iter().map(describe), most)
}

/// Describes the shortage that the student is part of, and who has its places.
fn student_in_shortage(
    cohort: &Cohort,
    student: StudentIx,
    shortage: &Shortage,
    most: usize,
) -> Vec<Message> {
    let person = &cohort.students[student];
    let mut main = describe_shortage(cohort, shortage);
    let is_other_subject = |slot: &Slot| match slot {
        Slot::Subject(subject) => !person.subjects.contains(subject),
        Slot::Total => false,
    };
    if shortage.slots.iter().all(is_other_subject) {
        main = main.followed_by(msg!("reason-needs-substitute", name = person.name_or_id()));
    }
    let mut sentences = vec![main];
    sentences.extend(held_by(cohort, &shortage.holders, most));
    sentences
}

/// For a student none of whose subjects is short by itself, says what is full at each school.
/// `blocked` has those schools with their full cells.
fn failing_combinations(
    cohort: &Cohort,
    student: StudentIx,
    blocked: &[(SchoolIx, Vec<Cell>)],
    holders: &[StudentIx],
    most: usize,
) -> Vec<Message> {
    let mut sentences = vec![
        msg!("reason-combination", name = cohort.students[student].name_or_id()),
        msg!(
            "reason-full-schools",
            schools = full_schools(cohort, blocked, most),
            count = blocked.len()
        ),
    ];
    sentences.extend(held_by(cohort, holders, most));
    if blocked.iter().any(|&(school, _)| cohort.schools[school].shares_places()) {
        sentences.push(msg!("reason-shared-teachers"));
    }
    sentences
}

/// Names the students who have the places that were just mentioned, if there are any.
pub(super) fn held_by(cohort: &Cohort, holders: &[StudentIx], most: usize) -> Option<Message> {
    if holders.is_empty() {
        return None;
    }
    Some(msg!("reason-held-by", holders = name_list(cohort, holders, most), count = holders.len()))
}

/// States a shortage with two numbers that the reader can check: the students and their places.
fn describe_shortage(cohort: &Cohort, shortage: &Shortage) -> Message {
    let (students, places) = (shortage.students.len(), shortage.places);
    let missing = shortage.missing();
    // The cells of one school are next to each other.
    let schools = shortage.cells.chunk_by(|a, b| a.school == b.school).count();
    let school = cohort.school_label(shortage.cells[0].school);
    if shortage.slots == [Slot::Total] {
        return msg!("reason-shortage-in-total", missing, students, schools, school, places);
    }
    let subjects = all_of(shortage.slots.iter().map(|&slot| cohort.slot_label(slot)), usize::MAX);
    let kinds = shortage.slots.len();
    msg!("reason-shortage", subjects, kinds, missing, students, schools, school, places)
}

/// Says why no more students fit. The list is empty if everybody is placed.
pub fn bottlenecks(cohort: &Cohort, plan: &Plan, adviser: &Adviser) -> Vec<Message> {
    let mut sentences = lack_of_places(cohort, plan, adviser);
    sentences.extend(empty_for_their_minimums(cohort, plan, adviser));
    sentences
}

/// Names the empty schools that have room for an unplaced student, but do not take one alone.
fn empty_for_their_minimums(cohort: &Cohort, plan: &Plan, adviser: &Adviser) -> Option<Message> {
    if !cohort.has_minimums() {
        return None;
    }
    let loads = Loads::new(cohort, plan);
    let mut schools = BTreeSet::new();
    for student in plan.unplaced(cohort) {
        let suitable = adviser.possible_seats(student).iter().map(|seat| seat.school);
        schools.extend(suitable.filter(|&school| cohort.refuses_one_alone(&loads, school)));
    }
    let count = schools.len();
    let schools = all_of(schools.into_iter().map(|school| cohort.school_label(school)), 4);
    (count > 0).then(|| msg!("reason-empty-for-minimums", count, schools))
}

/// The worst shortages, and the students whom no school could take.
fn lack_of_places(cohort: &Cohort, plan: &Plan, adviser: &Adviser) -> Vec<Message> {
    let shortages = adviser.shortages();
    let worst = shortages.found.iter().take(5);
    let mut sentences: Vec<Message> =
        worst.map(|shortage| describe_shortage(cohort, shortage)).collect();
    let without_options: Vec<StudentIx> = plan
        .unplaced(cohort)
        .filter(|&student| adviser.possible_seats(student).is_empty())
        .collect();
    if !without_options.is_empty() {
        let students = name_list(cohort, &without_options, 4);
        let count = without_options.len();
        sentences.push(msg!("reason-students-without-school", students, count));
    }
    if !sentences.is_empty() || plan.unplaced(cohort).next().is_none() {
        return sentences;
    }
    // If a larger plan may exist, the combinations are not known to be at fault.
    if !shortages.is_complete || !adviser.is_maximum() {
        return vec![msg!("reason-limit-not-worked-out")];
    }
    if cohort.has_minimums() {
        return vec![msg!("reason-combinations-and-minimums")];
    }
    let has_pins = cohort.active().any(|student| cohort.students[student].pin.is_some());
    vec![msg!("reason-combinations", has_pins)]
}
