//! Reasons and remedies in the officer's words.

use std::collections::BTreeSet;

use super::names;
use crate::advice::{self, Adviser, Extra, Obstacle, Reason, Remedy, Shortage};
use crate::cohort::{
    Cell, Cohort, Contacts, Ineligibility, Loads, Plan, SchoolIx, Seat, Slot, StudentIx, Unit,
};
use crate::placement::Decision;
use crate::text::{count, join_filled, listing};

pub fn shortage(cohort: &Cohort, shortage: &Shortage) -> String {
    let students = count(shortage.students.len(), "student");
    let (schools, have) = match shortage.cells.chunk_by(|a, b| a.school == b.school).count() {
        1 => (
            format!("their only school, {},", cohort.school_label(shortage.cells[0].school)),
            "has",
        ),
        schools => (format!("the {schools} schools open to them"), "have"),
    };
    if shortage.slots == [Slot::Total] {
        return format!(
            "{students} compete for the same schools; {schools} will take only {} in total.",
            shortage.places
        );
    }
    let subjects: Vec<&str> = shortage.slots.iter().map(|&slot| cohort.slot_name(slot)).collect();
    format!(
        "{students} need {}; {schools} {have} {}.",
        subjects.join(" or "),
        count(shortage.places, "such place")
    )
}

/// The students who hold these cells' places, in their subjects or through teachers who also teach another.
pub fn holders(cohort: &Cohort, plan: &Plan, loads: &Loads, cells: &[Cell]) -> Vec<StudentIx> {
    let cells: BTreeSet<Cell> =
        cells.iter().flat_map(|&cell| loads.with_competing_cells(cohort, cell)).collect();
    plan.seats()
        .filter(|(_, seat)| seat.cells().any(|cell| cells.contains(&cell)))
        .map(|(holder, _)| holder)
        .collect()
}

/// How many to name where there is no more room to be had.
pub const BRIEFLY: usize = 6;

pub const INCOMPLETE: &str =
    "The search was not finished, so there may be other and cheaper remedies.";

/// The reason as sentences, the main one first, naming at most `most` students or schools in each.
pub fn reason(cohort: &Cohort, student: StudentIx, reason: &Reason, most: usize) -> Vec<String> {
    let name = cohort.students[student].name_or_id();
    match reason {
        Reason::NoSchool { near_misses, barred, accepts_some } => {
            let describe = |&school: &SchoolIx| {
                format!(
                    "{} ({})",
                    cohort.school_label(school),
                    super::standing(cohort, student, school)
                )
            };
            let mut sentences = vec![no_school(cohort, student, *accepts_some, !barred.is_empty())];
            if !barred.is_empty() {
                sentences.push(format!(
                    "The rules keep them from {}.",
                    listing(barred.iter().map(describe), most / 2)
                ));
            }
            sentences.extend(
                near_misses
                    .iter()
                    .take(most / 2)
                    .map(|&(seat, lacking)| near_miss(cohort, seat, lacking)),
            );
            sentences
        }
        Reason::NotWorkedOut => {
            vec![format!("Why {name} has no place was not worked out in time.")]
        }
        Reason::Pins { pinned } => {
            let pin = |&other: &StudentIx| {
                let other = &cohort.students[other];
                format!(
                    "{} to {}",
                    other.label(),
                    other.pin.map(|pin| cohort.school_label(pin)).unwrap_or_default()
                )
            };
            vec![format!(
                "{name} would fit without the {} of {}.",
                if pinned.len() == 1 { "pin" } else { "pins" },
                listing(pinned.iter().map(pin), 4)
            )]
        }
        Reason::Competition { shortage: short, blocked, holders, swap } => {
            if let Some((school, _)) = blocked.iter().find(|(_, full)| full.is_empty()) {
                return vec![format!(
                    "{} has room for {name}, which this plan does not use. Plan again.",
                    cohort.school_label(*school)
                )];
            }
            let mut sentences = match short {
                Some(short) => {
                    let held = (!short.holders.is_empty()).then(|| {
                        format!("Those places are held by {}.", names(cohort, &short.holders, most))
                    });
                    let own = cohort.students[student].subjects;
                    let stands_in = short.slots.iter().all(
                        |slot| matches!(slot, Slot::Subject(subject) if !own.contains(subject)),
                    );
                    let aside = if stands_in {
                        format!(" {name} needs it as a substitute.")
                    } else {
                        String::new()
                    };
                    [shortage(cohort, short) + &aside].into_iter().chain(held).collect()
                }
                None => {
                    let full = blocked.iter().map(|(school, full)| {
                        format!(
                            "{} is full in {}",
                            cohort.school_label(*school),
                            super::slots(cohort, full)
                        )
                    });
                    let is_shared =
                        blocked.iter().any(|&(school, _)| cohort.schools[school].shares_places());
                    let aside = if is_shared {
                        ", or its teachers are taken for their other subject"
                    } else {
                        ""
                    };
                    vec![
                        format!(
                            "Each subject by itself has room; only the combinations fail{aside}."
                        ),
                        format!("{}.", listing(full, most)),
                        format!("Those places are held by {}.", names(cohort, holders, most)),
                    ]
                }
            };
            sentences.extend(swap.iter().map(|(seat, leavers)| {
                format!(
                    "With no extra place, {name} could go to {} only instead of {}.",
                    cohort.school_label(seat.school),
                    names(cohort, leavers, 3)
                )
            }));
            sentences
        }
    }
}

fn no_school(cohort: &Cohort, student: StudentIx, accepts_some: bool, is_ruled: bool) -> String {
    let person = &cohort.students[student];
    let (name, subjects) = (person.name_or_id(), cohort.subject_names(person.subjects));
    match accepts_some {
        false if cohort.has_open_end(person) => format!("No school is open to {name}."),
        false => format!("No school is open to {name}. Widen the list, or add a school."),
        true => format!(
            "No school that {} can take a student of {}{}.",
            if is_ruled { format!("is open to {name}") } else { format!("{name} accepts") },
            if subjects.len() == 2 { "both " } else { "" },
            subjects.join(" and ")
        ),
    }
}

fn near_miss(cohort: &Cohort, seat: Seat, lacking: Slot) -> String {
    let school = cohort.school_label(seat.school);
    let offered = seat.taught.iter().filter(|&&subject| Slot::Subject(subject) != lacking);
    match (lacking, listing(offered.map(|&subject| &cohort.subjects[subject]), 2)) {
        (Slot::Total, has) => format!("{school} has {has} but takes no trainees."),
        _ if cohort.capacity(Cell { school: seat.school, slot: lacking }) != Some(0) => {
            format!("{school} has one teacher for both, who has only one place.")
        }
        (_, has) if has.is_empty() => {
            format!("{school} has nobody for {}.", cohort.slot_name(lacking))
        }
        (_, has) => format!("{school} has {has} but nobody for {}.", cohort.slot_name(lacking)),
    }
}

/// "1 more Geography place", naming who would supervise.
pub fn request(cohort: &Cohort, extra: Extra) -> String {
    let Slot::Subject(subject) = extra.cell.slot else {
        return count(extra.add, "more trainee") + " in total";
    };
    let places = count(extra.add, &format!("more {} place", cohort.subjects[subject]));
    match extra.teacher(cohort) {
        Some(teacher) => {
            let contact = Contacts::new(cohort)
                .teacher(teacher)
                .quickest()
                .map(|contact| format!(" ({contact})"));
            format!("{places} with {}{}", teacher.name, contact.unwrap_or_default())
        }
        None if extra.needs_new_supervisor(cohort) => {
            format!(
                "a new {} supervisor for {}",
                cohort.subjects[subject],
                count(extra.add, "student")
            )
        }
        None => places,
    }
}

/// That of the teacher who is asked, or else the school's.
pub fn contact_for(cohort: &Cohort, extra: Extra) -> Option<String> {
    let own =
        extra.teacher(cohort).and_then(|teacher| Contacts::new(cohort).teacher(teacher).quickest());
    own.map(String::from).or_else(|| super::contact(cohort, extra.cell.school))
}

/// Each school to phone, with all that it is asked for.
pub fn calls(cohort: &Cohort, extra: &[Extra]) -> Vec<(SchoolIx, String)> {
    let by_school = extra.chunk_by(|a, b| a.cell.school == b.cell.school);
    by_school
        .map(|extras| {
            (
                extras[0].cell.school,
                listing(extras.iter().map(|&extra| request(cohort, extra)), usize::MAX),
            )
        })
        .collect()
}

/// With its contact, unless that is a teacher's and the request names one who has their own.
pub fn school_to_phone(cohort: &Cohort, school: SchoolIx, extra: &[Extra]) -> String {
    let contacts = Contacts::new(cohort);
    let asked = extra
        .iter()
        .filter(|extra| extra.cell.school == school)
        .filter_map(|extra| extra.teacher(cohort));
    let names_a_contact =
        asked.into_iter().any(|teacher| contacts.teacher(teacher).quickest().is_some());
    let contact = super::contact(cohort, school)
        .filter(|_| !names_a_contact || contacts.school(school).quickest().is_some());
    super::school_in_town(cohort, school)
        + &contact.map(|contact| format!(" ({contact})")).unwrap_or_default()
}

pub fn remedy(cohort: &Cohort, plan: &Plan, student: StudentIx, remedy: &Remedy) -> String {
    let name = cohort.students[student].name_or_id();
    let goal = remedy.moves().iter().find(|&&(mover, _)| mover == student).map(|&(_, seat)| seat);
    let school = goal.map(|seat| super::school_in_town(cohort, seat.school)).unwrap_or_default();
    let (action, named) = match remedy {
        Remedy::OutsideList { .. } => {
            return match goal
                .and_then(|seat| cohort.eligibility(&cohort.students[student], seat.school).err())
            {
                Some(Ineligibility::Excluded) => {
                    format!(
                        "Ask {name} to accept {school}, which has room now, although they have ruled it out."
                    )
                }
                Some(Ineligibility::Repeats) => {
                    format!(
                        "Send {name} to {school}, which has room now, although it repeats an earlier placement."
                    )
                }
                _ => format!("Ask {name} to accept {school}, which has room now."),
            };
        }
        &Remedy::Further { limit, .. } => {
            let further =
                limit.saturating_sub(cohort.travel_limit(&cohort.students[student]).unwrap_or(0));
            match cohort.geography.unit {
                Unit::Towns => (format!("Ask {name} to travel outside their home town."), false),
                unit => (
                    format!(
                        "Ask {name} to travel {} further, {} in all.",
                        unit.describe(further),
                        unit.describe(limit)
                    ),
                    false,
                ),
            }
        }
        Remedy::AllowSubstitution { .. } => ("Switch substitution on.".to_owned(), false),
        Remedy::Unpin { pinned, .. } => (format!("Unpin {}.", names(cohort, pinned, 4)), false),
        Remedy::Extra(purchase) if purchase.extra.is_empty() => {
            ("No extra place is needed.".to_owned(), false)
        }
        Remedy::Extra(purchase) => {
            let calls = calls(cohort, &purchase.extra);
            let named =
                matches!(*calls, [(only, _)] if goal.is_some_and(|seat| seat.school == only));
            let asks: Vec<String> = calls
                .into_iter()
                .map(|(school, wish)| {
                    format!("{} for {wish}", school_to_phone(cohort, school, &purchase.extra))
                })
                .collect();
            (format!("Ask {}.", asks.join(", and ")), named)
        }
    };
    let others =
        remedy.moves().iter().filter(|&&(mover, _)| mover != student).map(|&(mover, seat)| {
            match plan.school(mover) == Some(seat.school) {
                true => format!(
                    "{} teaches {}",
                    cohort.students[mover].label(),
                    super::taught(cohort, mover, seat)
                ),
                false => {
                    format!(
                        "{} moves to {}",
                        cohort.students[mover].label(),
                        super::school_in_town(cohort, seat.school)
                    )
                }
            }
        });
    let handed_over = remedy.handovers(cohort, plan).into_iter();
    let others = others.chain(
        handed_over.map(|other| format!("{} changes supervisor", cohort.students[other].label())),
    );
    let others = Some(listing(others, 4))
        .filter(|others| !others.is_empty())
        .unwrap_or("nobody moves".to_owned());
    let substituted =
        goal.filter(|seat| seat.taught.substitutions(cohort.students[student].subjects) > 0);
    let teaching = substituted
        .map(|seat| format!(" to teach {}", super::taught(cohort, student, seat)))
        .unwrap_or_default();
    format!(
        "{action} Then {name} goes {}{teaching}; {others}.",
        if named { "there".to_owned() } else { format!("to {school}") }
    )
}

pub fn obstacle(cohort: &Cohort, obstacle: &Obstacle) -> String {
    match obstacle {
        Obstacle::Closed => "closed".to_owned(),
        Obstacle::NotOffered(cells) if cells.iter().any(|cell| cell.slot == Slot::Total) => {
            "takes no trainees".to_owned()
        }
        Obstacle::NotOffered(cells) => format!("nobody for {}", super::slots(cohort, cells)),
        Obstacle::Full(cells) => format!("full in {}", super::slots(cohort, cells)),
        Obstacle::None(_) => "has room".to_owned(),
    }
}

/// Where a placed student is, and why not at the first `most` better choices.
pub fn placed(
    cohort: &Cohort,
    plan: &Plan,
    decision: &Decision,
    loads: &Loads,
    student: StudentIx,
    most: usize,
) -> Vec<String> {
    let (person, Some(seat)) = (&cohort.students[student], plan.seat(student)) else {
        return Vec::new();
    };
    let standing =
        Some(super::standing(cohort, student, seat.school)).filter(|standing| !standing.is_empty());
    let standing = standing.unwrap_or("with no list".to_owned());
    let is_too_far = cohort.eligibility(person, seat.school) == Err(Ineligibility::TooFar);
    let standing = join_filled(
        &[
            standing,
            if is_too_far { String::new() } else { super::journey(cohort, student, seat.school) },
        ],
        ", ",
    );
    let verb = if person.pin == Some(seat.school) { "Pinned to" } else { "At" };
    let mut sentences = vec![format!(
        "{verb} {}, {standing}, teaching {}.",
        cohort.school_label(seat.school),
        super::taught(cohort, student, seat)
    )];
    let has_stayed = decision
        .earlier
        .as_ref()
        .is_some_and(|earlier| earlier.school(student) == Some(seat.school));
    let better = advice::better_choices(cohort, plan, loads, student);
    for (school, why) in better.iter().take(most) {
        let detail = match why {
            Obstacle::Full(cells) => {
                format!(
                    ", held by {}",
                    names(cohort, &holders(cohort, plan, loads, &cells[..1]), 2)
                )
            }
            Obstacle::None(_) if person.pin.is_some() => ", but the pin holds".to_owned(),
            Obstacle::None(other)
                if other.taught.substitutions(person.subjects)
                    > seat.taught.substitutions(person.subjects) =>
            {
                ", but only with a substitution".to_owned()
            }
            Obstacle::None(_) if has_stayed => ", but going there would be a move".to_owned(),
            Obstacle::None(_) if decision.is_all_proven() => {
                ", but the goals prefer this plan".to_owned()
            }
            Obstacle::None(_) => ", and this plan is not proven best on every goal".to_owned(),
            _ => String::new(),
        };
        sentences.push(format!(
            "Not at {}: {}{detail}.",
            cohort.school_label(*school),
            obstacle(cohort, why)
        ));
    }
    sentences.extend(
        (better.len() > most).then(|| {
            format!("And {} higher on the list.", count(better.len() - most, "more school"))
        }),
    );
    sentences
}

/// Why more students cannot fit.
pub fn bottlenecks(cohort: &Cohort, plan: &Plan, adviser: &Adviser) -> Vec<String> {
    let shortages = adviser.shortages();
    let mut sentences: Vec<String> =
        shortages.found.iter().take(5).map(|short| shortage(cohort, short)).collect();
    let stranded: Vec<StudentIx> =
        plan.unplaced(cohort).filter(|&student| adviser.options(student).is_empty()).collect();
    if !stranded.is_empty() {
        sentences.push(format!(
            "No acceptable school offers the subjects of {}.",
            names(cohort, &stranded, 4)
        ));
    }
    if sentences.is_empty() && plan.unplaced(cohort).next().is_some() {
        if !shortages.is_complete {
            return vec!["What keeps more students from a place was not worked out.".to_owned()];
        }
        let pins = cohort.active().any(|student| cohort.students[student].pin.is_some());
        sentences.push(format!(
            "Each subject by itself has room; only the combinations of subjects{} fail.",
            if pins { " and pins" } else { "" }
        ));
    }
    sentences
}
