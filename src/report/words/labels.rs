//! Short phrases for students, schools, subjects and journeys, from which sentences are built.

use crate::cohort::{
    Cell, Choice, Cohort, Contacts, Ineligibility, Plan, SchoolIx, Seat, StudentIx, Unit,
};
use crate::language::{Message, MessageId, msg_id};
use crate::text::listing;

/// This is shown in place of a supervisor who has not been chosen yet.
pub const TO_BE_NAMED: MessageId = msg_id!("label-to-be-named");

/// Lists about `most` of the students by name, and counts the rest, as in "Ada, Bo and 4 more".
pub fn names(cohort: &Cohort, students: &[StudentIx], most: usize) -> String {
    listing(students.iter().map(|&student| cohort.students[student].label()), most)
}

/// The subjects that the student studies.
pub fn subjects(cohort: &Cohort, student: StudentIx) -> String {
    cohort.subject_names(cohort.students[student].subjects).join(", ")
}

/// The subjects that the student teaches at a seat. A substitute is followed by the subject that it
/// replaces, as in "Biology, Ethics (for Psychology)".
pub fn taught(cohort: &Cohort, student: StudentIx, seat: Seat) -> String {
    let studied = cohort.students[student].subjects;
    let mut names = Vec::new();
    for (position, &subject) in seat.taught.iter().enumerate() {
        let name = &cohort.subjects[subject];
        if let Some(&replaced) = studied.get(position)
            && !studied.contains(&subject)
            && cohort.substitutions.contains(&(replaced, subject))
        {
            names.push(format!("{name} (for {})", cohort.subjects[replaced]));
        } else {
            names.push(name.clone());
        }
    }
    names.join(", ")
}

/// The student's supervisors, in the order of the subjects taught. The list is empty if the student
/// has no place, or the school has no list of teachers.
pub fn supervisors(cohort: &Cohort, plan: &Plan, student: StudentIx) -> Vec<String> {
    let Some(seat) = plan.seat(student) else { return Vec::new() };
    if !cohort.schools[seat.school].has_teachers() {
        return Vec::new();
    }
    seat.taught
        .iter()
        .map(|&subject| {
            plan.supervisor(student, subject).map_or_else(|| TO_BE_NAMED.to_string(), str::to_owned)
        })
        .collect()
}

/// Lists the slots of these cells by name, as in "Biology and Physics".
pub(super) fn slots(cohort: &Cohort, cells: &[Cell]) -> String {
    listing(cells.iter().map(|cell| cohort.slot_name(cell.slot)), 3)
}

/// The school, followed by its town if that is known.
pub fn school_in_town(cohort: &Cohort, school: SchoolIx) -> String {
    let label = cohort.school_label(school);
    let town = &cohort.schools[school].town.text;
    if town.is_empty() { label } else { format!("{label} in {town}") }
}

/// The school's phone number or e-mail address. If it has neither, this gives the name and contact
/// of the first available teacher who has one.
pub fn contact(cohort: &Cohort, school: SchoolIx) -> Option<String> {
    let contacts = Contacts::new(cohort);
    if let Some(own) = contacts.school(school).quickest() {
        return Some(own.to_owned());
    }
    for teacher in &cohort.schools[school].staff.teachers {
        if teacher.is_available()
            && let Some(contact) = contacts.teacher(teacher).quickest()
        {
            return Some(format!("{} {contact}", teacher.name));
        }
    }
    None
}

/// One entry of a student's list, such as "ZŠ Pažitná in Košice" or "any school in Košice".
pub fn choice(cohort: &Cohort, choice: &Choice) -> String {
    match choice {
        Choice::School(school) => school_in_town(cohort, *school),
        Choice::Town(town) => format!("any school in {}", town.text),
        Choice::SchoolType(school_type) => format!("any school of the type {}", school_type.text),
        Choice::Any => "any other school".to_owned(),
    }
}

/// Where a school ranks on the student's list, or why they may not go there, such as "choice 2" or
/// "ruled out by them". It is empty if the student may go there and has no list.
pub fn eligibility_note(cohort: &Cohort, student: StudentIx, school: SchoolIx) -> String {
    rank_or_ineligibility(cohort, student, school).unwrap_or_default()
}

/// The same phrase as `standing`, but `None` where there is nothing to say.
pub(super) fn rank_or_ineligibility(
    cohort: &Cohort,
    student: StudentIx,
    school: SchoolIx,
) -> Option<String> {
    let person = &cohort.students[student];
    let phrase = match cohort.eligibility(person, school) {
        Ok(_) if person.choices.is_empty() => return None,
        Ok(rank) => match person.choices.get(rank) {
            None | Some(Choice::Any) => "beyond their wishes".to_owned(),
            Some(_) => format!("choice {}", rank + 1),
        },
        Err(Ineligibility::NotListed) => "not on their list".to_owned(),
        Err(Ineligibility::TooFar) => match cohort.geography.unit {
            Unit::Towns => "outside their home town".to_owned(),
            unit => {
                let travel = cohort.travel(person, school).unwrap_or_default();
                let limit = cohort.travel_limit(person).unwrap_or_default();
                format!("{} from home, and their limit is {limit}", unit.describe(travel))
            }
        },
        Err(Ineligibility::Excluded) => "ruled out by them".to_owned(),
        Err(Ineligibility::Repeats) if person.previous.contains(&Choice::School(school)) => {
            "they have been there".to_owned()
        }
        Err(Ineligibility::Repeats) => "they have been at such a school".to_owned(),
    };
    Some(phrase)
}

/// The journey from the student's home to the school, such as "12 km". It is empty if unknown.
pub fn journey(cohort: &Cohort, student: StudentIx, school: SchoolIx) -> String {
    let Some(travel) = cohort.travel(&cohort.students[student], school) else {
        return String::new();
    };
    match cohort.geography.unit {
        Unit::Towns if travel == 0 => "home town".to_owned(),
        Unit::Towns => "other town".to_owned(),
        unit => unit.describe(travel).to_string(),
    }
}

/// The heading for a column or a chart of journeys, which names the unit.
pub fn travel_heading(cohort: &Cohort) -> Message {
    match cohort.geography.unit {
        Unit::Minutes => "Travel, minutes".into(),
        Unit::Kilometres => "Travel, straight km".into(),
        Unit::Towns => "Travel out of town".into(),
    }
}
