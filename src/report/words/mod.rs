//! Answers in the officer's words: plans and conflicts here, and the rest beside it.

pub mod advice;
pub mod fairness;
pub mod goals;
pub mod groups;
pub mod steps;

use std::path::Path;

use crate::cohort::{
    Cell, Choice, Cohort, Contacts, Goal, Ineligibility, Plan, SchoolIx, Seat, Slot, StudentIx,
    Unit,
};
use crate::placement::{Outcome, Progress};
use crate::rules::{self, Conflict};
use crate::text::{count, listing};

pub const TO_BE_NAMED: &str = "(to be named)";

/// What may be said of a count against its bound.
pub fn verdict(placed: usize, bound: usize, keep: bool) -> String {
    match (placed >= bound, keep) {
        (true, false) => "best possible".to_owned(),
        (true, true) => "best with nobody moved".to_owned(),
        (false, _) => format!("at most {bound} can fit"),
    }
}

pub fn progress(progress: Progress) -> String {
    match progress.goal {
        Goal::Placed => format!("at most {} can fit", progress.bound),
        Goal::Priority => "weighing priority".to_owned(),
        Goal::Moves | Goal::Handovers => "saving moves".to_owned(),
        Goal::Substitutions => "saving substitutions".to_owned(),
        Goal::Ranks => "improving choices".to_owned(),
        Goal::Draw => "going through the draw".to_owned(),
        Goal::Travel => "shortening journeys".to_owned(),
        Goal::Load => "evening out the load".to_owned(),
    }
}

pub fn headline(cohort: &Cohort, outcome: &Outcome, keep: bool) -> String {
    let (placed, students) = (outcome.plan.placed(), cohort.active().count());
    format!(
        "Placed {placed}/{students}, {}",
        verdict(placed, outcome.bound, keep && placed < students)
    )
}

/// "1 loses their place, 2 change school". Nobody is counted twice.
pub fn effect(cohort: &Cohort, before: &Plan, after: &Plan) -> String {
    let gain = cohort
        .active()
        .filter(|&student| before.seat(student).is_none() && after.seat(student).is_some())
        .count();
    let moved = after.moved_from(before, cohort);
    let lose = moved.iter().filter(|&&student| after.seat(student).is_none()).count();
    let part = |(number, one, several): (usize, &str, &str)| match number {
        0 => None,
        1 => Some(format!("1 {one}")),
        _ => Some(format!("{number} {several}")),
    };
    let parts = [
        (gain, "gains a place", "gain a place"),
        (lose, "loses their place", "lose their place"),
        (moved.len() - lose, "changes school", "change school"),
        (
            cohort.active().filter(|&student| after.changes_supervisor(before, student)).count(),
            "changes supervisor",
            "change supervisor",
        ),
    ];
    let parts: Vec<String> = parts.into_iter().filter_map(part).collect();
    if parts.is_empty() { "nobody is affected".to_owned() } else { parts.join(", ") }
}

pub fn next_term(placements: usize, folder: &Path) -> String {
    format!(
        "Wrote the next term, with {} as previous. Open it with: praktika {}",
        count(placements, "placement"),
        folder.display()
    )
}

/// What goes into the next term although it may have held for this one alone.
pub fn carried_over(cohort: &Cohort, edits: usize) -> impl Iterator<Item = String> + use<> {
    let edits = (edits > 0)
        .then(|| format!("Its lists have this term's {}, absences too.", count(edits, "edit")));
    let numbers = goals::has_own_numbers(cohort).then(|| {
        "The column draw is as it was: renew it, or the same students come last again.".to_owned()
    });
    edits.into_iter().chain(numbers)
}

/// The school, and its town if that is known.
pub fn school_in_town(cohort: &Cohort, school: SchoolIx) -> String {
    match &cohort.schools[school].town.text {
        town if town.is_empty() => cohort.school_label(school),
        town => format!("{} in {town}", cohort.school_label(school)),
    }
}

/// "ZŠ Pažitná in Košice", "any school in Košice".
pub fn choice(cohort: &Cohort, choice: &Choice) -> String {
    match choice {
        Choice::School(school) => school_in_town(cohort, *school),
        Choice::Town(town) => format!("any school in {}", town.text),
        Choice::SchoolType(kind) => format!("any school of the type {}", kind.text),
        Choice::Any => "any other school".to_owned(),
    }
}

/// What a school is to a student: "choice 2", "ruled out by them". It is empty for one who has no list.
pub fn standing(cohort: &Cohort, student: StudentIx, school: SchoolIx) -> String {
    let person = &cohort.students[student];
    match cohort.eligibility(person, school) {
        Ok(_) if person.choices.is_empty() => String::new(),
        Ok(rank) if matches!(person.choices.get(rank), None | Some(Choice::Any)) => {
            "beyond their wishes".to_owned()
        }
        Ok(rank) => format!("choice {}", rank + 1),
        Err(Ineligibility::NotListed) => "not on their list".to_owned(),
        Err(Ineligibility::TooFar) => {
            let [travel, limit] = [cohort.travel(person, school), cohort.travel_limit(person)]
                .map(Option::unwrap_or_default);
            match cohort.geography.unit {
                Unit::Towns => "outside their home town".to_owned(),
                unit => format!("{} from home, and their limit is {limit}", unit.describe(travel)),
            }
        }
        Err(Ineligibility::Excluded) => "ruled out by them".to_owned(),
        Err(Ineligibility::Repeats) if person.previous.contains(&Choice::School(school)) => {
            "they have been there".to_owned()
        }
        Err(Ineligibility::Repeats) => "they have been at such a school".to_owned(),
    }
}

/// "12 km". It is empty where there is no home or no distance.
pub fn journey(cohort: &Cohort, student: StudentIx, school: SchoolIx) -> String {
    match (cohort.geography.unit, cohort.travel(&cohort.students[student], school)) {
        (_, None) => String::new(),
        (Unit::Towns, Some(travel)) => {
            if travel == 0 { "home town" } else { "other town" }.to_owned()
        }
        (unit, Some(travel)) => unit.describe(travel),
    }
}

/// What a column or a chart of travel is called.
pub fn travel_heading(cohort: &Cohort) -> &'static str {
    match cohort.geography.unit {
        Unit::Minutes => "Travel, minutes",
        Unit::Kilometres => "Travel, straight km",
        Unit::Towns => "Travel out of town",
    }
}

pub fn names(cohort: &Cohort, students: &[StudentIx], most: usize) -> String {
    listing(students.iter().map(|&student| cohort.students[student].label()), most)
}

pub fn subjects(cohort: &Cohort, student: StudentIx) -> String {
    cohort.subject_names(cohort.students[student].subjects).join(", ")
}

/// "Biology, Ethics (for Psychology)".
pub fn taught(cohort: &Cohort, student: StudentIx, seat: Seat) -> String {
    let own = cohort.students[student].subjects;
    let name = |(place, subject): (usize, &usize)| match own.get(place).filter(|&&replaced| {
        cohort.substitutions.contains(&(replaced, *subject)) && !own.contains(subject)
    }) {
        Some(&replaced) => {
            format!("{} (for {})", cohort.subjects[*subject], cohort.subjects[replaced])
        }
        None => cohort.subjects[*subject].clone(),
    };
    seat.taught.iter().enumerate().map(name).collect::<Vec<_>>().join(", ")
}

/// "2 Geography places", "3 places in total".
pub fn places(cohort: &Cohort, slot: Slot, number: impl std::fmt::Display) -> String {
    match slot {
        Slot::Subject(subject) => count(number, &format!("{} place", cohort.subjects[subject])),
        Slot::Total => count(number, "place") + " in total",
    }
}

pub fn slots(cohort: &Cohort, cells: &[Cell]) -> String {
    listing(cells.iter().map(|cell| cohort.slot_name(cell.slot)), 3)
}

/// The school's phone number or e-mail address. Failing those, a teacher's who is present, with their name.
pub fn contact(cohort: &Cohort, school: SchoolIx) -> Option<String> {
    let contacts = Contacts::new(cohort);
    let mut present =
        cohort.schools[school].staff.teachers.iter().filter(|teacher| teacher.is_available());
    let of_teacher = || {
        present.find_map(|teacher| {
            Some(format!("{} {}", teacher.name, contacts.teacher(teacher).quickest()?))
        })
    };
    contacts.school(school).quickest().map(String::from).or_else(of_teacher)
}

/// In the order of the subjects taught. Empty at a school without teachers.
pub fn supervisors<'a>(cohort: &Cohort, plan: &'a Plan, student: StudentIx) -> Vec<&'a str> {
    let Some(seat) = plan.seat(student).filter(|seat| cohort.schools[seat.school].has_teachers())
    else {
        return Vec::new();
    };
    seat.taught
        .iter()
        .map(|&subject| plan.supervisor(student, subject).unwrap_or(TO_BE_NAMED))
        .collect()
}

pub fn conflict(cohort: &Cohort, plan: &Plan, conflict: &Conflict) -> String {
    let who = names(cohort, conflict.students(), 8);
    let crowd = |cell: Cell, verb: &str| {
        let students = conflict.students().len();
        let places = if cohort.schools[cell.school].closed {
            "a closed school".to_owned()
        } else if cohort.capacity(cell).is_some_and(|places| students <= places as usize) {
            format!(
                "{}, whose teachers are needed for another subject too",
                cohort.slot_name(cell.slot)
            )
        } else {
            places(cohort, cell.slot, cohort.capacity(cell).unwrap_or(0))
        };
        format!(
            "{}: {} {} {verb} {places}: {who}",
            cohort.school_label(cell.school),
            count(students, "student"),
            if students == 1 { "is" } else { "are" }
        )
    };
    match *conflict {
        Conflict::Overfull { cell, .. } => crowd(cell, "placed in"),
        Conflict::PinsClash { cell, .. } => crowd(cell, "pinned to"),
        Conflict::NotAccepted { student, school } => {
            match cohort.eligibility(&cohort.students[student], school) {
                Err(Ineligibility::NotListed | Ineligibility::Excluded) => {
                    format!("{who} does not accept {}", cohort.school_label(school))
                }
                _ => format!(
                    "{who} may not go to {}: {}",
                    cohort.school_label(school),
                    standing(cohort, student, school)
                ),
            }
        }
        Conflict::AwayFromPin { pin, .. } => {
            format!("{who} is pinned to {} but not placed there", cohort.school_label(pin))
        }
        Conflict::MayNotTeach { student } => {
            let taught = plan
                .seat(student)
                .map(|seat| cohort.subject_names(seat.taught).join(" and "))
                .unwrap_or_default();
            format!(
                "{who} studies {} and may not teach {taught}",
                cohort.subject_names(cohort.students[student].subjects).join(" and ")
            )
        }
        Conflict::Withdrawn { .. } => format!("{who} has withdrawn but holds a place"),
        Conflict::CannotSupervise { school, ref teacher, .. } => {
            let why = match cohort.schools[school].staff.teacher(teacher) {
                None => "is not a teacher there",
                Some(teacher) if teacher.absent => "is absent",
                Some(_) => "has not the places in that subject",
            };
            format!("{}: {teacher} is to supervise {who}, but {why}", cohort.school_label(school))
        }
    }
}

pub fn pin_warnings(cohort: &Cohort) -> Vec<String> {
    let warning = |(student, pin): (StudentIx, SchoolIx)| {
        let (who, school) = (cohort.students[student].label(), cohort.schools[pin].id_and_name());
        match cohort.eligibility(&cohort.students[student], pin) {
            Err(Ineligibility::NotListed | Ineligibility::Excluded) => {
                format!("{who} is pinned to {school}, which is not on their list. The pin holds.")
            }
            _ => format!(
                "{who} is pinned to {school} ({}). The pin holds.",
                standing(cohort, student, pin)
            ),
        }
    };
    rules::pins_outside_lists(cohort).map(warning).collect()
}
