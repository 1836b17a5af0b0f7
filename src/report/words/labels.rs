//! Short phrases for students, schools, subjects and journeys.

use crate::cohort::{
    Cell, Choice, Cohort, Contacts, Ineligibility, OfficeRule, Plan, SchoolColumn, SchoolIx, Seat,
    Slot, StudentIx, Unit,
};
use crate::language::{Message, MessageId, all_of, any_of, msg, msg_id, tr};

/// This is shown in place of a supervisor who has not been chosen yet.
pub const TO_BE_NAMED: MessageId = msg_id!("label-to-be-named");

/// Lists about `most` of the students by name, and counts the rest, as in "Ada, Bo and 4 more".
pub fn names(cohort: &Cohort, students: &[StudentIx], most: usize) -> String {
    name_list(cohort, students, most).to_string()
}

/// The same list as `names`, as an argument for a message.
pub(super) fn name_list(cohort: &Cohort, students: &[StudentIx], most: usize) -> Message {
    all_of(students.iter().map(|&student| cohort.students[student].label()), most)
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
            names.push(tr!(
                "label-substitute",
                subject = name,
                replaced = cohort.subjects[replaced]
            ));
        } else {
            names.push(name.clone());
        }
    }
    names.join(", ")
}

/// The student's supervisors, in the order of the subjects taught. The list is empty if the student
/// has no place, or the school has no list of teachers.
pub fn supervisors(cohort: &Cohort, plan: &Plan, student: StudentIx) -> Vec<String> {
    let names = supervisor_names(cohort, plan, student).into_iter();
    names.map(|name| name.map_or_else(|| TO_BE_NAMED.to_string(), str::to_owned)).collect()
}

/// The same list as `supervisors`, with `None` for each who has not been chosen yet.
pub fn supervisor_names<'a>(
    cohort: &Cohort,
    plan: &'a Plan,
    student: StudentIx,
) -> Vec<Option<&'a str>> {
    let Some(seat) = plan.seat(student) else { return Vec::new() };
    if !cohort.schools[seat.school].has_teachers() {
        return Vec::new();
    }
    seat.taught.iter().map(|&subject| plan.supervisor(student, subject)).collect()
}

/// The names of these cells' subjects. A school's total is left out.
pub(super) fn subjects_of<'a>(cohort: &'a Cohort, cells: &[Cell]) -> Vec<&'a str> {
    let subjects = cells.iter().filter(|cell| cell.slot != Slot::Total);
    subjects.map(|cell| cohort.slot_name(cell.slot)).collect()
}

/// Whether one of the cells is a school's total.
pub(super) fn has_total(cells: &[Cell]) -> bool {
    cells.iter().any(|cell| cell.slot == Slot::Total)
}

/// Says what is full at a school, as in "full in Biology and Physics".
pub(super) fn full(cohort: &Cohort, cells: &[Cell]) -> Message {
    let subjects = subjects_of(cohort, cells);
    let mut phrases = Vec::new();
    if !subjects.is_empty() {
        phrases.push(msg!("label-full-in", subjects = all_of(&subjects, 2)));
    }
    if subjects.is_empty() || has_total(cells) {
        phrases.push(msg!("label-full"));
    }
    Message::joined(phrases, ", ")
}

/// The school, followed by its town if that is known and the name does not end in it.
pub fn school_in_town(cohort: &Cohort, school: SchoolIx) -> String {
    let label = cohort.school_label(school);
    let town = &cohort.schools[school].town.text;
    if label.ends_with(town) { label } else { tr!("label-school-in-town", school = label, town) }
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
        Choice::Equal(schools) => {
            any_of(schools.iter().map(|&school| cohort.school_label(school))).to_string()
        }
        Choice::Matching(selector) => {
            let value = &selector.value.text;
            match &selector.column {
                SchoolColumn::Town => tr!("label-any-in-town", town = value),
                SchoolColumn::Type => tr!("label-any-of-type", kind = value),
                column => tr!("label-any-with-value", column = column.label(), value),
            }
        }
        Choice::Any => tr!("label-any-other"),
    }
}

/// Where a school ranks on the student's list, or why they may not go there, such as "choice 2" or
/// "not among their choices". It is empty if the student may go there and has no list.
pub fn eligibility_note(cohort: &Cohort, student: StudentIx, school: SchoolIx) -> String {
    rank_or_ineligibility(cohort, student, school).unwrap_or_default().to_string()
}

/// The same phrase as `eligibility_note`, but `None` where there is nothing to say.
pub(super) fn rank_or_ineligibility(
    cohort: &Cohort,
    student: StudentIx,
    school: SchoolIx,
) -> Option<Message> {
    let person = &cohort.students[student];
    let phrase = match cohort.eligibility(person, school) {
        Ok(_) if person.choices.is_empty() => return None,
        Ok(rank) => match person.choices.get(rank) {
            None | Some(Choice::Any) => msg!("label-not-chosen"),
            Some(_) => msg!("label-choice", rank = rank + 1),
        },
        Err(Ineligibility::NotListed) => msg!("label-not-listed"),
        Err(Ineligibility::TooFar) => match cohort.geography.unit {
            Unit::Towns => msg!("label-outside-home-town"),
            unit => {
                let travel = cohort.travel(person, school).unwrap_or_default();
                let limit = cohort.travel_limit(person).unwrap_or_default();
                msg!("label-too-far", travel = unit.describe(travel), limit = unit.describe(limit))
            }
        },
        Err(Ineligibility::OfficeRule(rule)) => {
            msg!("label-against-rule", rule = cohort.office_rules[rule].describe())
        }
        Err(Ineligibility::Unreachable) => msg!("label-unreachable"),
        Err(Ineligibility::Excluded) => msg!("label-excluded"),
        Err(Ineligibility::Repeats) if person.previous.contains(&Choice::School(school)) => {
            msg!("label-repeats-school")
        }
        Err(Ineligibility::Repeats) => msg!("label-repeats-kind"),
    };
    Some(phrase)
}

/// A rule of the office as a sentence, followed by the students who are exempt from it.
pub fn rule_with_exceptions(cohort: &Cohort, rule: &OfficeRule) -> Message {
    let exempt: Vec<StudentIx> = cohort
        .active()
        .filter(|&student| cohort.students[student].exceptions.contains(rule))
        .collect();
    let exceptions = (!exempt.is_empty())
        .then(|| msg!("rule-exceptions", students = name_list(cohort, &exempt, usize::MAX)));
    msg!("rule-sentence", rule = rule.describe()).followed_by(exceptions)
}

/// The journey from the student's home to the school, such as "12 km". It is empty if unknown.
pub fn journey(cohort: &Cohort, student: StudentIx, school: SchoolIx) -> String {
    let Some(travel) = cohort.travel(&cohort.students[student], school) else {
        return String::new();
    };
    match cohort.geography.unit {
        Unit::Towns if travel == 0 => tr!("label-home-town"),
        Unit::Towns => tr!("label-other-town"),
        unit => unit.describe(travel).to_string(),
    }
}
