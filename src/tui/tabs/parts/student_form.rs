//! The forms that add a student and edit one.
//!
//! Both have the standard fields of [`Fields`], followed by one field for each of the extra columns
//! that the user's student list has.

use std::collections::HashSet;

use super::form_values::{NewSubject, parse_subjects};
use crate::cohort::{
    Choice, Cohort, ContactDetail, Contacts, Edit, Party, Student, StudentIx, Tier, TravelLimit,
};
use crate::controller::Controller;
use crate::input::{Directory, FriendFinder, SchoolColumns, UnknownSchool};
use crate::language::{Message, MessageId, msg, msg_id, tr};
use crate::tui::response::{Response, Target};
use crate::tui::widgets::form::Form;

/// The labels of the standard fields. `Fields::new` and `initial_values` use the same order.
const LABELS: [MessageId; 10] = [
    msg_id!("students-field-name"),
    msg_id!("students-field-first-subject"),
    msg_id!("students-field-second-subject"),
    msg_id!("students-field-schools"),
    msg_id!("students-field-exclude"),
    msg_id!("students-field-previous"),
    msg_id!("students-field-home"),
    msg_id!("students-field-max-travel"),
    msg_id!("students-field-priority"),
    msg_id!("students-field-with"),
];

/// The text in the standard fields.
#[derive(Default)]
struct Fields<'a> {
    name: &'a str,
    subjects: [&'a str; 2],
    schools: &'a str,
    exclude: &'a str,
    previous: &'a str,
    home: &'a str,
    max_travel: &'a str,
    priority: &'a str,
    with: &'a str,
}

impl<'a> Fields<'a> {
    fn new(values: &[&'a str]) -> Self {
        Self {
            name: values[0],
            subjects: [values[1], values[2]],
            schools: values[3],
            exclude: values[4],
            previous: values[5],
            home: values[6],
            max_travel: values[7],
            priority: values[8],
            with: values[9],
        }
    }

    /// The edits that set where the student with this id may go, and how the goals treat them.
    fn placement_edits(&self, cohort: &Cohort, id: &str) -> Result<Vec<Edit>, Message> {
        let schools = parse_schools(cohort, self.schools, Directory::read_list)?;
        let exclude = parse_schools(cohort, self.exclude, Directory::read_exceptions)?;
        let previous = parse_schools(cohort, self.previous, Directory::read_exceptions)?;
        let most = TravelLimit::parse_in(cohort.geography.unit, self.max_travel)?;
        let tier = Tier::parse(self.priority).ok_or_else(|| msg!("students-bad-priority"))?;
        Ok(vec![
            Edit::List { student: id.to_owned(), schools, exclude },
            Edit::Previous { student: id.to_owned(), schools: previous },
            Edit::Home { student: id.to_owned(), home: self.home.to_owned() },
            Edit::MaxTravel { student: id.to_owned(), most },
            Edit::priority(id, tier),
            Edit::With { student: id.to_owned(), with: parse_friends(cohort, id, self.with)? },
        ])
    }
}

fn initial_values(cohort: &Cohort, person: &Student) -> [String; LABELS.len()] {
    let subject = |position: usize| match person.subjects.get(position) {
        Some(&subject) => cohort.subjects[subject].clone(),
        None => String::new(),
    };
    let list = |choices: &[Choice]| Choice::spellings(choices, cohort).join(" | ");
    [
        person.name.clone(),
        subject(0),
        subject(1),
        list(&person.choices),
        list(&person.exclude),
        list(&person.previous),
        person.home.text.clone(),
        person.max_travel.map(|limit| limit.to_string()).unwrap_or_default(),
        person.priority.map(|tier| tier.number().to_string()).unwrap_or_default(),
        person.with.join(" | "),
    ]
}

/// Opens the form for an existing student. Only the fields that the user changes become edits.
pub fn edit(controller: &Controller, student: StudentIx) -> Response {
    let cohort = controller.cohort();
    let person = &cohort.students[student];
    let columns = extra_columns(cohort);
    let labels = labels(cohort, &columns);
    let extra_values =
        (0..columns.len()).map(|index| person.extra.get(index).cloned().unwrap_or_default());
    let values = initial_values(cohort, person).into_iter().chain(extra_values);
    let fields = labels.iter().map(String::as_str).zip(values).collect();
    let title = tr!("students-edit-title", name = person.label());
    let form = Form::new(title, fields, &tr!("students-form-note"));
    // The form trims its values and replaces line breaks. Comparing with what it showed keeps that
    // from counting as an edit.
    let initial: Vec<String> =
        form.values()[LABELS.len()..].iter().map(|&value| value.to_owned()).collect();
    Response::form(form, move |controller, values| {
        let cohort = controller.cohort();
        let person = &cohort.students[student];
        let mut edits = changed_standard_fields(cohort, person, &Fields::new(values))?;
        edits.extend(changed_extra_fields(
            cohort,
            &person.id,
            &columns,
            &initial,
            &values[LABELS.len()..],
        )?);
        Ok(Response::edits(edits))
    })
}

fn changed_standard_fields(
    cohort: &Cohort,
    person: &Student,
    fields: &Fields,
) -> Result<Vec<Edit>, Message> {
    let mut edits = vec![Edit::Student {
        student: person.id.clone(),
        name: fields.name.to_owned(),
        subjects: parse_subjects(cohort, &fields.subjects, NewSubject::Unusual)?,
    }];
    edits.extend(fields.placement_edits(cohort, &person.id)?);
    edits.retain(|edit| !edit.holds_in(cohort));
    if person.point.is_some() && edits.iter().any(|edit| matches!(edit, Edit::Home { .. })) {
        return Err(msg!("students-home-has-coordinates"));
    }
    Ok(edits)
}

/// The edits for the extra columns whose `typed` value differs from its `initial` one. A missing
/// initial value counts as empty.
fn changed_extra_fields(
    cohort: &Cohort,
    id: &str,
    columns: &[String],
    initial: &[String],
    typed: &[&str],
) -> Result<Vec<Edit>, Message> {
    let contacts = Contacts::new(cohort);
    let mut edits = Vec::new();
    for (index, (column, &value)) in columns.iter().zip(typed).enumerate() {
        if initial.get(index).map_or("", String::as_str) != value {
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

/// The headers of the user's extra columns. One for an e-mail address is added if there is none.
fn extra_columns(cohort: &Cohort) -> Vec<String> {
    let mut columns = cohort.student_columns.clone();
    let email = Contacts::new(cohort).header(Party::Student, ContactDetail::Email).to_owned();
    if !columns.contains(&email) {
        columns.push(email);
    }
    columns
}

/// The labels of the standard fields and of the extra `columns`. A column that the lists have keeps
/// its header, and the only other one is for the e-mail address.
fn labels(cohort: &Cohort, columns: &[String]) -> Vec<String> {
    let mut labels: Vec<String> = LABELS.iter().map(MessageId::to_string).collect();
    labels.extend_from_slice(&cohort.student_columns);
    if columns.len() > cohort.student_columns.len() {
        labels.push(tr!("students-field-email"));
    }
    labels
}

/// Opens the form for a new student, which starts with a field for the id.
pub fn add(controller: &Controller) -> Response {
    let columns = extra_columns(controller.cohort());
    let mut labels = labels(controller.cohort(), &columns);
    labels.insert(0, tr!("students-field-id"));
    let fields = labels.iter().map(|label| (label.as_str(), String::new())).collect();
    let note = msg!("students-add-note").followed_by(msg!("students-form-note"));
    let form = Form::new(tr!("students-add-title"), fields, &note.to_string());
    Response::form(form, move |controller, values| submit_new_student(controller, &columns, values))
}

/// Adds the student, and selects them on the Students tab.
fn submit_new_student(
    controller: &Controller,
    columns: &[String],
    values: &[&str],
) -> Result<Response, Message> {
    let cohort = controller.cohort();
    let fields = Fields::new(&values[1..]);
    let extra_values = &values[1 + LABELS.len()..];
    let id = match values[0] {
        "" if fields.name.is_empty() => {
            return Err(msg!("students-needs-id-or-name"));
        }
        "" => unused_id(controller),
        id => id.to_owned(),
    };
    let mut edits = vec![Edit::AddStudent {
        student: id.clone(),
        name: fields.name.to_owned(),
        subjects: parse_subjects(cohort, &fields.subjects, NewSubject::Unusual)?,
    }];
    let typed = fields.placement_edits(cohort, &id)?;
    // A field that was left empty needs no edit.
    let blank = Fields::default().placement_edits(cohort, &id)?;
    edits.extend(typed.into_iter().filter(|edit| !blank.contains(edit)));
    edits.extend(changed_extra_fields(cohort, &id, columns, &[], extra_values)?);
    let new_student = Target::Student(cohort.students.len());
    Ok(Response::All(vec![Response::edits(edits), Response::Reveal(new_student)]))
}

/// An id such as `new-1` that no stored version uses. It is unlike the ids that an office assigns,
/// so a later list is unlikely to give it to somebody else.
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

/// Parses a typed list of schools with `read`, and returns their standard spellings. The error
/// names the first entry that is not known.
fn parse_schools<'a>(
    cohort: &'a Cohort,
    typed: &str,
    read: fn(&Directory<'a>, &str, &mut Vec<Choice>) -> Vec<UnknownSchool>,
) -> Result<Vec<String>, Message> {
    let mut choices = Vec::new();
    let directory = Directory::new(&cohort.schools).with_selectors(SchoolColumns::new(cohort));
    match read(&directory, typed, &mut choices).first() {
        Some((_, why)) => Err(why.clone()),
        None => Ok(Choice::spellings(&choices, cohort)),
    }
}

/// The ids of the students whom the typed text names. The error is about the first unclear entry.
fn parse_friends(cohort: &Cohort, own_id: &str, typed: &str) -> Result<Vec<String>, Message> {
    let finder = FriendFinder::new(cohort.students.iter().map(|student| &**student));
    let friends = finder.read(own_id, typed, true);
    friends.problems.into_iter().next().map_or(Ok(friends.ids), Err)
}
