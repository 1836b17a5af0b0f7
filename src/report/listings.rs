//! The tables that are printed and exported.

use std::collections::BTreeMap;

use super::words::fairness::{Decider, ExclusionReport};
use super::{Table, Value, row, words};
use crate::advice::Explanation;
use crate::cohort::{
    Cell, Choice, Cohort, Loads, Plan, Schedule, SchoolIx, Seat, Sizes, Slot, StudentIx, SubjectIx,
    Subjects,
};
use crate::groups::Visits;
use crate::placement::Decision;

fn padded(values: &[String], width: usize) -> impl Iterator<Item = Value> + '_ {
    (0..width).map(|column| values.get(column).into())
}

/// The form that `--from` and `check --plan` read back.
pub fn plan(cohort: &Cohort, plan: &Plan) -> Table {
    let mut table = Table::new("Plan", &["student", "school", "subject1", "subject2"]);
    let has_teachers = cohort.has_teachers();
    table.headers.extend(
        ["supervisor1", "supervisor2"].map(String::from).into_iter().filter(|_| has_teachers),
    );
    for student in cohort.active() {
        let taught = plan.seat(student).map(|seat| seat.taught);
        let subjects = [0, 1].map(|place| taught.and_then(|taught| taught.get(place).copied()));
        let mut row = row![
            &cohort.students[student].id,
            plan.school(student).map(|school| &cohort.schools[school].id)
        ];
        row.extend(subjects.map(|subject| subject.map(|subject| &cohort.subjects[subject]).into()));
        row.extend(
            subjects.map(|subject| {
                subject.and_then(|subject| plan.supervisor(student, subject)).into()
            }),
        );
        table.push(row);
    }
    table
}

pub fn students(cohort: &Cohort, plan: &Plan) -> Table {
    let mut table = Table::new(
        "Students",
        &[
            "Id",
            "Name",
            "Subjects",
            "Status",
            "School id",
            "School",
            "Town",
            "Choice",
            "Teaches",
            "Supervisors",
        ],
    );
    table.headers.extend(cohort.student_columns.iter().cloned());
    for (index, student) in cohort.students.iter().enumerate() {
        let mut row = row![&student.id, &student.name, words::subjects(cohort, index)];
        row.extend(match plan.seat(index) {
            _ if student.withdrawn => row!["withdrawn", "", "", "", "", "", ""],
            None => row!["unplaced", "", "", "", "", "", ""],
            Some(seat) => {
                let (school, status) = (
                    &cohort.schools[seat.school],
                    if student.pin.is_some() { "pinned" } else { "placed" },
                );
                let choice = cohort
                    .rank(student, seat.school)
                    .filter(|_| !student.choices.is_empty())
                    .map(|rank| rank + 1);
                row![
                    status,
                    &school.id,
                    &school.name,
                    &school.town.text,
                    choice,
                    words::taught(cohort, index, seat),
                    words::supervisors(cohort, plan, index).join(", ")
                ]
            }
        });
        row.extend(padded(&student.extra, cohort.student_columns.len()));
        table.push(row);
    }
    let students = || cohort.students.iter().enumerate();
    table.add_if_filled("Home", students().map(|(_, student)| &student.home.text));
    let journeys = students().map(|(index, student)| cohort.travel(student, plan.school(index)?));
    table.add_if_filled(words::travel_heading(cohort), journeys);
    let previous =
        students().map(|(_, student)| Choice::spellings(&student.previous, cohort).join("|"));
    table.add_if_filled("Previous", previous);
    table
}

/// A row for each student at each school, and one for a school that has none.
pub fn schools(cohort: &Cohort, plan: &Plan) -> Table {
    let mut table = Table::new(
        "Schools",
        &["School id", "School", "Type", "Town", "Student id", "Student", "Teaches", "Supervisors"],
    );
    table.headers.extend(cohort.school_columns.iter().cloned());
    for (school, here) in cohort.schools.iter().zip(plan.by_school(cohort)) {
        let person = |&(index, seat): &(StudentIx, Seat)| {
            row![
                &cohort.students[index].id,
                &cohort.students[index].name,
                words::taught(cohort, index, seat),
                words::supervisors(cohort, plan, index).join(", ")
            ]
        };
        for person in here.iter().map(person).chain(here.is_empty().then(|| row!["", "", "", ""])) {
            let school_part =
                row![&school.id, &school.name, &school.school_type.text, &school.town.text];
            table.push(
                school_part
                    .into_iter()
                    .chain(person)
                    .chain(padded(&school.extra, cohort.school_columns.len()))
                    .collect(),
            );
        }
    }
    table
}

pub fn groups(
    cohort: &Cohort,
    schedule: &Schedule,
    visits: &[Visits],
    sizes: Sizes,
    proven: bool,
) -> Table {
    let mut table =
        Table::new("Groups", &["Group", "Subject", "Period", "Size", "Students", "Visits", "Note"]);
    for (index, (group, visits)) in schedule.groups.iter().zip(visits).enumerate() {
        let subject = &cohort.subjects[group.subject];
        let small = (group.members.len() < sizes.least).then(|| {
            format!("small: {}", words::groups::why_small(cohort, schedule, index, sizes, proven))
        });
        let notes: Vec<String> =
            small.into_iter().chain(words::groups::missing_visits(visits, subject)).collect();
        let members: Vec<String> =
            group.members.iter().map(|&member| cohort.students[member].label()).collect();
        table.push(row![
            group.name(cohort),
            subject,
            group.period.number(),
            members.len(),
            members.join(", "),
            words::groups::visits(cohort, visits),
            notes.join("; ")
        ]);
    }
    table
}

pub fn unplaced(
    cohort: &Cohort,
    plan: &Plan,
    explanations: &[Explanation],
    exclusions: &ExclusionReport,
) -> Table {
    let mut table = Table::new(
        "Unplaced",
        &["Id", "Name", "Subjects", "Reason", "Why", "What to do", "Decided by"],
    );
    let explained: BTreeMap<StudentIx, &Explanation> =
        explanations.iter().map(|explanation| (explanation.student, explanation)).collect();
    for student in plan.unplaced(cohort) {
        let mut row = row![
            &cohort.students[student].id,
            &cohort.students[student].name,
            words::subjects(cohort, student)
        ];
        if let Some(Explanation { reason, remedies, is_complete, .. }) = explained.get(&student) {
            let remedies: Vec<String> = remedies
                .iter()
                .map(|remedy| words::advice::remedy(cohort, plan, student, remedy))
                .collect();
            let mut why = words::advice::reason(cohort, student, reason, words::advice::BRIEFLY);
            why.extend(exclusions.sentence(cohort, student));
            why.extend((!is_complete).then(|| words::advice::INCOMPLETE.to_owned()));
            row.extend(row![
                reason.code(),
                why.join(" "),
                remedies.join(" Or: "),
                exclusions.decided_by(student).map(Decider::name)
            ]);
        }
        table.push(row);
    }
    table
}

/// With its seed on every row, so that anybody can repeat it from this table and the lists.
pub fn draw(
    cohort: &Cohort,
    plan: &Plan,
    decision: &Decision,
    exclusions: &ExclusionReport,
) -> Table {
    let seed = decision.seed;
    let order = cohort.lottery_order(seed);
    let mut table =
        Table::new("Draw", &["Number", "Id", "Name", "Own number", "Priority", "Result", "Seed"]);
    for (student, number) in order.iter().copied().zip(1_usize..) {
        let person = &cohort.students[student];
        let result = match plan.seat(student) {
            None => "unplaced",
            Some(_) if person.pin.is_some() => "pinned",
            Some(_) => "placed",
        };
        table.push(row![
            number,
            &person.id,
            &person.name,
            person.draw,
            person.priority.then_some("yes"),
            result,
            seed.to_string()
        ]);
    }
    let earlier = decision.earlier_before_draw();
    let had_place = |&student: &StudentIx| earlier?.seat(student).map(|_| "yes");
    table.add_if_filled("Had a place, which comes first", order.iter().map(had_place));
    table.add_if_filled(
        "Why not placed in turn",
        order.iter().map(|&student| exclusions.exception(student)),
    );
    table
}

pub fn free_places(cohort: &Cohort, plan: &Plan) -> Table {
    let mut table = Table::new(
        "Free places",
        &["School id", "School", "Town", "Subject", "Places", "Used", "Free", "Free in total"],
    );
    let loads = Loads::new(cohort, plan);
    for (index, school) in cohort.schools.iter().enumerate() {
        let overall = loads.free(cohort, Cell { school: index, slot: Slot::Total });
        for (subject, name) in cohort.subjects.iter().enumerate().filter(|_| overall != Some(0)) {
            let cell = Cell { school: index, slot: Slot::Subject(subject) };
            if let Some(free @ 1..) = loads.free(cohort, cell) {
                table.push(row![
                    &school.id,
                    &school.name,
                    &school.town.text,
                    name,
                    school.places(subject),
                    loads.used(cell),
                    free,
                    overall
                ]);
            }
        }
    }
    table
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Demand {
    pub subject: SubjectIx,
    pub students: usize,
    pub unplaced: usize,
    pub places: usize,
    /// Including students who teach it as a substitute.
    pub used: usize,
    /// Its students who are placed, but teach a substitute for it.
    pub substituted: usize,
}

impl Demand {
    pub fn spare(&self) -> usize {
        self.places.saturating_sub(self.used)
    }
}

/// Most wanted first.
pub fn demand(cohort: &Cohort, plan: &Plan) -> Vec<Demand> {
    let mut demand: Vec<Demand> =
        (0..cohort.subjects.len()).map(|subject| Demand { subject, ..Demand::default() }).collect();
    for student in cohort.active() {
        for &subject in cohort.students[student].subjects.iter() {
            demand[subject].students += 1;
            demand[subject].unplaced += usize::from(plan.seat(student).is_none());
            demand[subject].substituted +=
                usize::from(plan.seat(student).is_some_and(|seat| !seat.taught.contains(&subject)));
        }
    }
    plan.seats()
        .for_each(|(_, seat)| seat.taught.iter().for_each(|&subject| demand[subject].used += 1));
    for school in &cohort.schools {
        demand.iter_mut().for_each(|demand| {
            demand.places +=
                school.places(demand.subject).min(school.cap().unwrap_or(u32::MAX)) as usize
        });
    }
    demand.sort_by_key(|demand| {
        (std::cmp::Reverse(demand.students), &cohort.subjects[demand.subject])
    });
    demand
}

pub fn subjects(cohort: &Cohort, plan: &Plan) -> Table {
    let mut table =
        Table::new("Subjects", &["Subject", "Students", "Unplaced", "Places", "Places used"]);
    for Demand { subject, students, unplaced, places, used, .. } in demand(cohort, plan) {
        table.push(row![&cohort.subjects[subject], students, unplaced, places, used]);
    }
    table
}

/// Subject pairs with how many of them are unplaced, most first.
pub fn pairs_left_out(cohort: &Cohort, plan: &Plan) -> Vec<(Subjects, usize)> {
    let mut pairs: BTreeMap<Subjects, usize> = BTreeMap::new();
    plan.unplaced(cohort).for_each(|student| {
        *pairs.entry(cohort.students[student].subjects.sorted()).or_default() += 1
    });
    let mut pairs: Vec<_> = pairs.into_iter().collect();
    pairs.sort_by_key(|&(_, unplaced)| std::cmp::Reverse(unplaced));
    pairs
}

/// Students whose school, subjects or supervisors differ between the plans.
pub fn changed_students(cohort: &Cohort, earlier: &Plan, plan: &Plan) -> Vec<StudentIx> {
    let seat =
        |plan: &Plan, student| plan.seat(student).map(|seat| (seat.school, seat.taught.sorted()));
    (0..cohort.students.len())
        .filter(|&student| {
            seat(earlier, student) != seat(plan, student)
                || plan.changes_supervisor(earlier, student)
        })
        .collect()
}

/// The kind of change, and where the student was and is.
pub fn change(cohort: &Cohort, earlier: &Plan, plan: &Plan, student: StudentIx) -> [String; 3] {
    let school = |school: Option<SchoolIx>| {
        school.map_or("no place".to_owned(), |school| cohort.school_label(school))
    };
    let kind = match (earlier.seat(student), plan.seat(student)) {
        _ if cohort.students[student].withdrawn => "withdrawn",
        (None, _) => "now placed",
        (_, None) => "lost place",
        (Some(was), Some(is))
            if (was.school, was.taught.sorted()) == (is.school, is.taught.sorted()) =>
        {
            let [before, now] =
                [earlier, plan].map(|plan| words::supervisors(cohort, plan, student).join(", "));
            return ["supervisor".to_owned(), before, now];
        }
        (Some(was), Some(is)) if was.school == is.school => {
            return [
                "subjects".to_owned(),
                words::taught(cohort, student, was),
                words::taught(cohort, student, is),
            ];
        }
        _ => "moved",
    };
    [kind.to_owned(), school(earlier.school(student)), school(plan.school(student))]
}

pub fn changes(cohort: &Cohort, earlier: &Plan, plan: &Plan) -> Table {
    let mut table = Table::new("Changes", &["Id", "Name", "Change", "Before", "Now"]);
    for student in changed_students(cohort, earlier, plan) {
        let [kind, before, now] = change(cohort, earlier, plan, student);
        table.push(row![
            &cohort.students[student].id,
            &cohort.students[student].name,
            kind,
            before,
            now
        ]);
    }
    table
}
