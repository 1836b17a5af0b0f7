//! Edits to a student.

use std::collections::HashSet;

use super::form_values::parse_subjects;
use crate::advice::{self, Obstacle};
use crate::cohort::{
    Cell, Choice, Cohort, Contacts, Detail, Edit, Ineligibility, Party, SchoolIx, Seat, StudentIx,
    TravelLimit,
};
use crate::controller::{Command, Controller};
use crate::input::{Directory, Unknown};
use crate::report::words;
use crate::text::{join_filled, listing};
use crate::tui::commands::Label;
use crate::tui::response::{Response, Target};
use crate::tui::theme::{DIM, GOOD, PLAIN};
use crate::tui::widgets::form::Form;
use crate::tui::widgets::picker::Item;

pub const MOVE: Label = Label::new("m", "move", "Move the student to a school, and pin them");
pub const EDIT: Label = Label::new("e", "edit", "Edit the student's name, subjects, list and home");
pub const WITHDRAW: Label = Label::new("w", "withdraw", "Withdraw the student, or bring them back");
pub const PRIORITY: Label = Label::new("i", "", "Give or take priority");

const LIST_NOTE: &str = "Schools, best first: ids, names, town:NAME, type:NAME or any, with | between them. Empty means any school.";

pub fn withdraw(controller: &Controller, student: StudentIx) -> Response {
    let person = &controller.cohort().students[student];
    Response::edit(Edit::Withdraw { student: person.id.clone(), withdrawn: !person.withdrawn })
}

pub fn priority(controller: &Controller, student: StudentIx) -> Response {
    let person = &controller.cohort().students[student];
    Response::edit(Edit::Priority { student: person.id.clone(), priority: !person.priority })
}

pub fn pin_or_unpin(controller: &Controller, student: StudentIx) -> Response {
    let person = &controller.cohort().students[student];
    match controller.plan().seat(student) {
        _ if person.pin.is_some() => Response::edit(Edit::pin(controller.cohort(), student, None)),
        Some(seat) => pin(controller.cohort(), student, seat),
        None => choose_school(controller, student),
    }
}

fn pin(cohort: &Cohort, student: StudentIx, seat: Seat) -> Response {
    pin_all(cohort, vec![(student, seat)])
}

fn pin_all(cohort: &Cohort, seats: Vec<(StudentIx, Seat)>) -> Response {
    let pin = |&(student, seat): &(StudentIx, Seat)| Edit::pin(cohort, student, Some(seat.school));
    Response::Do(Command::Edit { edits: seats.iter().map(pin).collect(), seats })
}

/// The schools that fit come first, by the student's own order; then the rest, each with what blocks it.
pub fn choose_school(controller: &Controller, student: StudentIx) -> Response {
    let (cohort, person, held) = (
        controller.cohort(),
        &controller.cohort().students[student],
        controller.plan().seat(student),
    );
    if person.withdrawn {
        return Response::say("This student has withdrawn.");
    }
    let (variants, by_school) =
        (cohort.subject_variants(person.subjects), controller.plan().by_school(cohort));
    let entry = |school: SchoolIx| {
        let (rank, obstacle) = (
            cohort.rank(person, school),
            advice::obstacle(cohort, &controller.derived().loads, held, student, school),
        );
        let offered = variants.iter().copied().find(|taught| cohort.schools[school].offers(taught));
        let (taught, style, remark) = match &obstacle {
            Obstacle::None(seat) => {
                (seat.taught, if rank.is_some() { GOOD } else { PLAIN }, String::new())
            }
            Obstacle::Full(cells) => (
                offered.unwrap_or(person.subjects),
                PLAIN,
                who_would_leave(controller, &by_school[school], cells, student),
            ),
            _ => (
                person.subjects,
                DIM,
                "The pin would be a conflict until the school has the places.".to_owned(),
            ),
        };
        let is_here = held.is_some_and(|seat| seat.school == school);
        let state = if is_here {
            "here now".to_owned()
        } else {
            words::advice::obstacle(cohort, &obstacle)
        };
        let is_too_far = cohort.eligibility(person, school) == Err(Ineligibility::TooFar);
        let journey =
            if is_too_far { String::new() } else { words::journey(cohort, student, school) };
        let (name, town) =
            (cohort.schools[school].id_and_name(), &cohort.schools[school].town.text);
        let name = if town.is_empty() { name } else { format!("{name}, {town}") };
        let item = Item::new(
            name,
            join_filled(&[state, words::standing(cohort, student, school), journey], ", "),
            pin(cohort, student, Seat { school, taught }),
        );
        let order = (
            style == DIM,
            rank.is_none(),
            matches!(obstacle, Obstacle::Full(_)),
            rank,
            cohort.travel(person, school),
        );
        (order, item.styled(style).with_remark(remark))
    };
    let mut entries: Vec<_> = (0..cohort.schools.len()).map(entry).collect();
    entries.sort_by_key(|(order, _)| *order);
    Response::pick(
        format!("Move and pin {} to", person.label()),
        entries.into_iter().map(|(_, item)| item).collect(),
    )
}

/// Those with whom a swap fits come first.
pub fn swap(controller: &Controller, student: StudentIx) -> Response {
    let (cohort, plan) = (controller.cohort(), controller.plan());
    let Some(own) = plan.seat(student) else {
        return Response::say("This student has no school to swap.");
    };
    let entry = |(other, theirs): (StudentIx, Seat)| {
        let mut troubles = Vec::new();
        let mut go = |mover: StudentIx, to: Seat| {
            let (person, obstacle) = (
                &cohort.students[mover],
                advice::obstacle(cohort, &controller.derived().loads, Some(to), mover, to.school),
            );
            let Obstacle::None(seat) = obstacle else {
                troubles.push((2, words::advice::obstacle(cohort, &obstacle)));
                return (mover, Seat { taught: person.subjects, ..to });
            };
            troubles.extend(
                cohort
                    .rank(person, to.school)
                    .is_none()
                    .then(|| (1, format!("not on {}'s list", person.name_or_id()))),
            );
            (mover, seat)
        };
        let seats = vec![go(student, theirs), go(other, own)];
        let (trouble, note) = troubles.into_iter().max().unwrap_or((0, "fits".to_owned()));
        let text =
            format!("{}, {}", cohort.students[other].label(), cohort.school_label(theirs.school));
        (
            trouble,
            Item::new(
                text,
                note,
                Response::later(move |controller| pin_all(controller.cohort(), seats.clone())),
            )
            .styled([GOOD, PLAIN, DIM][trouble]),
        )
    };
    let mut entries: Vec<_> =
        plan.seats().filter(|(_, seat)| seat.school != own.school).map(entry).collect();
    entries.sort_by_key(|(trouble, _)| *trouble);
    Response::pick(
        format!("{} swaps schools with", cohort.students[student].label()),
        entries.into_iter().map(|(_, item)| item).collect(),
    )
}

fn who_would_leave(
    controller: &Controller,
    here: &[(StudentIx, Seat)],
    full: &[Cell],
    newcomer: StudentIx,
) -> String {
    let cohort = controller.cohort();
    let sentence = |&cell: &Cell| {
        let cells = controller.derived().loads.with_competing_cells(cohort, cell);
        let holders = here.iter().filter(|&&(holder, seat)| {
            holder != newcomer && cells.iter().any(|&cell| seat.uses(cell))
        });
        let movable = holders
            .map(|&(holder, _)| &cohort.students[holder])
            .filter(|holder| holder.pin.is_none());
        let names: Vec<&str> = movable.map(|holder| holder.name_or_id()).collect();
        match *names {
            [] => format!("All who have its {} places are pinned.", cohort.slot_name(cell.slot)),
            [only] => format!("{only} would have to leave ({}).", cohort.slot_name(cell.slot)),
            _ => format!(
                "One of {} would have to leave ({}).",
                listing(&names, 3),
                cohort.slot_name(cell.slot)
            ),
        }
    };
    full.iter().map(sentence).collect::<Vec<_>>().join(" ")
}

pub fn edit(controller: &Controller, student: StudentIx) -> Response {
    let (cohort, person) = (controller.cohort(), &controller.cohort().students[student]);
    let subject = |place| {
        person
            .subjects
            .get(place)
            .map_or(String::new(), |&subject: &usize| cohort.subjects[subject].clone())
    };
    let list = |choices: &[Choice]| Choice::spellings(choices, cohort).join(" | ");
    let (home, limit) = (
        person.home.text.clone(),
        person.max_travel.map(|limit| limit.to_string()).unwrap_or_default(),
    );
    let [schools, exclude, previous] =
        [&person.choices, &person.exclude, &person.previous].map(|choices| list(choices));
    let values =
        [person.name.clone(), subject(0), subject(1), schools, exclude, previous, home, limit];
    let own = own_columns(cohort);
    let own_fields = own
        .iter()
        .enumerate()
        .map(|(at, header)| (&**header, person.extra.get(at).cloned().unwrap_or_default()));
    let form = Form::new(
        format!("Edit {}", person.label()),
        FIELDS.into_iter().zip(values).chain(own_fields).collect(),
        LIST_NOTE,
    );
    let shown: Vec<String> =
        form.values()[FIELDS.len()..].iter().map(|&value| value.to_owned()).collect();
    Response::form(form, move |controller, values| {
        let (cohort, id) = (controller.cohort(), &controller.cohort().students[student].id);
        let Typed { name, subjects, rules } = Typed::read(cohort, id, values)?;
        let mut edits =
            [vec![Edit::Student { student: id.clone(), name, subjects }], rules].concat();
        edits.retain(|edit| edit.value_in(cohort).as_ref() != Some(edit));
        if cohort.students[student].point.is_some()
            && edits.iter().any(|edit| matches!(edit, Edit::Home { .. }))
        {
            return Err(
                "The lists give this student's home by its coordinates, so change it there."
                    .to_owned(),
            );
        }
        edits.extend(own_edits(cohort, id, &own, &shown, &values[FIELDS.len()..])?);
        Ok(Response::edits(edits))
    })
}

/// The user's own columns, and one for an e-mail address if none is.
fn own_columns(cohort: &Cohort) -> Vec<String> {
    let mut columns = cohort.student_columns.clone();
    let email = Contacts::new(cohort).header(Party::Student, Detail::Email).to_owned();
    if !columns.contains(&email) {
        columns.push(email);
    }
    columns
}

/// The edits for the own columns whose typed value differs from the one that the form `shown` at first.
fn own_edits(
    cohort: &Cohort,
    id: &str,
    columns: &[String],
    shown: &[String],
    typed: &[&str],
) -> Result<Vec<Edit>, String> {
    let contacts = Contacts::new(cohort);
    let mut edits = Vec::new();
    for (index, (column, &value)) in columns.iter().zip(typed).enumerate() {
        if shown.get(index).map_or("", String::as_str) != value {
            contacts.check_typed(Party::Student, column, value)?;
            edits.push(Edit::Own {
                student: id.to_owned(),
                column: column.clone(),
                value: value.to_owned(),
            });
        }
    }
    Ok(edits)
}

pub fn add(controller: &Controller) -> Response {
    let own = own_columns(controller.cohort());
    let fields = ["Id"]
        .into_iter()
        .chain(FIELDS)
        .chain(own.iter().map(String::as_str))
        .map(|label| (label, String::new()));
    let note = format!("{LIST_NOTE} Without an id, the student gets one.");
    Response::form(
        Form::new("Add a student", fields.collect(), &note),
        move |controller, values| {
            let id = match values[..2] {
                ["", ""] => return Err("Give the student an id or a name.".to_owned()),
                ["", _] => unused_id(controller),
                _ => values[0].to_owned(),
            };
            let Typed { name, subjects, rules } =
                Typed::read(controller.cohort(), &id, &values[1..])?;
            let mut edits = vec![Edit::AddStudent { student: id.clone(), name, subjects }];
            let blank = Typed::rules(controller.cohort(), &id, &[""; RULE_FIELDS])?;
            edits.extend(rules.into_iter().filter(|rule| !blank.contains(rule)));
            edits.extend(own_edits(
                controller.cohort(),
                &id,
                &own,
                &[],
                &values[1 + FIELDS.len()..],
            )?);
            let reveal = Response::Reveal(Target::Student(controller.cohort().students.len()));
            Ok(Response::All(vec![Response::edits(edits), reveal]))
        },
    )
}

/// Unlike the office's own ids, so that no later list gives it to somebody else.
fn unused_id(controller: &Controller) -> String {
    let workspace = controller.workspace();
    let states =
        [&workspace.draft, &workspace.baseline].into_iter().chain(workspace.scenarios.values());
    let used: HashSet<&str> =
        states.flat_map(|state| &state.cohort.students).map(|student| &*student.id).collect();
    (1..)
        .map(|number| format!("new-{number}"))
        .find(|id| !used.contains(id.as_str()))
        .unwrap_or_default()
}

const FIELDS: [&str; 8] = [
    "Name",
    "Subject 1",
    "Subject 2",
    "Schools",
    "Exclude",
    "Previous",
    "Home town",
    "Max. travel",
];
/// The last so many say where the student may go.
const RULE_FIELDS: usize = 5;

/// The values of `FIELDS`, understood.
struct Typed {
    name: String,
    subjects: Vec<String>,
    rules: Vec<Edit>,
}

impl Typed {
    fn read(cohort: &Cohort, id: &str, values: &[&str]) -> Result<Self, String> {
        let subjects = parse_subjects(cohort, &values[1..3])?;
        let rules = Self::rules(cohort, id, &values[FIELDS.len() - RULE_FIELDS..])?;
        Ok(Self { name: values[0].to_owned(), subjects, rules })
    }

    fn rules(cohort: &Cohort, id: &str, values: &[&str]) -> Result<Vec<Edit>, String> {
        let schools = known_schools(cohort, values[0], Directory::read_list)?;
        let exclude = known_schools(cohort, values[1], Directory::read_exceptions)?;
        let previous = known_schools(cohort, values[2], Directory::read_exceptions)?;
        let most = TravelLimit::parse_in(cohort.geography.unit, values[4])
            .map_err(|why| format!("\"{}\" {why}", values[4]))?;
        Ok(vec![
            Edit::List { student: id.to_owned(), schools, exclude },
            Edit::Previous { student: id.to_owned(), schools: previous },
            Edit::Home { student: id.to_owned(), home: values[3].to_owned() },
            Edit::MaxTravel { student: id.to_owned(), most },
        ])
    }
}

fn known_schools<'a>(
    cohort: &'a Cohort,
    typed: &str,
    read: fn(&Directory<'a>, &str, &mut Vec<Choice>) -> Vec<Unknown>,
) -> Result<Vec<String>, String> {
    let mut choices = Vec::new();
    match read(&Directory::new(&cohort.schools), typed, &mut choices).first() {
        Some((part, why)) => Err(format!("\"{part}\" {why}")),
        None => Ok(Choice::spellings(&choices, cohort)),
    }
}
