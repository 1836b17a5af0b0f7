//! The commands of the Schools tab: changing a cell's places or a school's minimum, and closing it.

use super::additions::{self, ADD_SUBJECT};
use super::details::describe_quota;
use crate::cohort::{
    Cell, Choice, Edit, SchoolColumn, SchoolIndex, SchoolIx, Slot, SubjectIx, Teacher,
};
use crate::controller::Controller;
use crate::language::{all_of, msg_id, tr};
use crate::report::words;

use crate::text::number;
use crate::tui::commands::Label;
use crate::tui::response::Response;

use crate::tui::widgets::form::Form;
use crate::tui::widgets::picker::Item;

pub const CLOSE: Label = Label::new("x", msg_id!("schools-close"));
pub const SET_PLACES: Label = Label::new("Enter", msg_id!("schools-set-places"));

pub fn toggle_closed(controller: &Controller, cell: Cell) -> Response {
    let school = &controller.cohort().schools[cell.school];
    Response::edit(Edit::Close { school: school.id.clone(), closed: !school.closed })
}

/// Calls `respond` with the cell's capacity, unless the school is closed. The capacity is `None`
/// for a total that has no cap.
fn if_open(
    controller: &Controller,
    cell: Cell,
    respond: impl FnOnce(Option<u32>) -> Response,
) -> Response {
    if controller.cohort().schools[cell.school].closed {
        return Response::Say(tr!("schools-is-closed", key = CLOSE.key()));
    }
    respond(controller.cohort().capacity(cell))
}

pub fn add_subject(controller: &Controller, cell: Cell) -> Response {
    if controller.cohort().is_without_subjects() {
        return Response::say(tr!("edit-without-subjects"));
    }
    if_open(controller, cell, |_| additions::add_subject(controller, cell.school))
}

pub fn add_place(controller: &Controller, cell: Cell) -> Response {
    if_open(controller, cell, |places| match places {
        None if controller.cohort().awaits_subjects() => {
            Response::say(tr!("schools-no-subjects", key = ADD_SUBJECT.key()))
        }
        None => Response::say(tr!("schools-has-no-limit", key = SET_PLACES.key())),
        Some(places) => change_by(controller, cell, places, 1),
    })
}

/// Removes one place. A total that has no cap gets a cap of one less than its current use.
pub fn remove_place(controller: &Controller, cell: Cell) -> Response {
    if_open(controller, cell, |places| {
        if places == Some(0) || (places.is_none() && controller.cohort().awaits_subjects()) {
            return Response::say(tr!("schools-no-places-to-remove"));
        }
        change_by(controller, cell, places.unwrap_or(controller.derived().loads.used(cell)), -1)
    })
}

/// Changes a cell that has `places` places by one, in the direction of `by`.
///
/// If the teachers' quotas are what limits the cell, it changes one of those quotas, and asks which
/// if there are several. Otherwise it changes the cell's capacity without naming a teacher.
fn change_by(controller: &Controller, cell: Cell, places: u32, by: i32) -> Response {
    let cohort = controller.cohort();
    let school = &cohort.schools[cell.school];
    let without_teacher =
        Response::edit(Edit::capacity(cohort, cell, Some(places.saturating_add_signed(by))));
    let Slot::Subject(subject) = cell.slot else { return without_teacher };
    let mut items = Vec::new();
    if school.staff.teachable_places(subject) <= places {
        for teacher in school.staff.teachers.iter().filter(|teacher| teacher.is_available()) {
            items.extend(quota_items(controller, cell.school, subject, teacher, by));
        }
    }
    let has_unstaffed_places = school.unstaffed(subject) > 0
        || school.staff.teacher("").is_some_and(|nameless| nameless.teaches(subject));
    if items.is_empty() || (by < 0 && has_unstaffed_places) {
        items.push(Item::new(words::TO_BE_NAMED.to_string(), "", without_teacher));
    }
    if items.len() == 1 {
        return items.remove(0).into_value();
    }
    Response::pick(tr!("schools-which-teacher", more = by > 0), items)
}

/// One picker item for each of the teacher's quotas in the subject that can change by `by`.
fn quota_items(
    controller: &Controller,
    school: SchoolIx,
    subject: SubjectIx,
    teacher: &Teacher,
    by: i32,
) -> Vec<Item<Response>> {
    let cohort = controller.cohort();
    let plan = controller.plan();
    let supervised = plan.seats().filter(|&(student, seat)| {
        seat.school == school && plan.supervisor(student, subject) == Some(&teacher.name)
    });
    let names = supervised.map(|(student, _)| cohort.students[student].name_or_id());
    let names = all_of(names, 2).to_string();
    let students = if names.is_empty() { tr!("schools-no-student") } else { names };
    let mut items = Vec::new();
    for quota in &teacher.quotas {
        if quota.subjects.contains(&subject) && (by > 0 || quota.places > 0) {
            let note = format!("{}; {students}", describe_quota(cohort, quota));
            let edits = Edit::change_quota(cohort, school, teacher, &quota.subjects, by);
            items.push(Item::new(&teacher.name, note, Response::edits(edits)));
        }
    }
    items
}

/// Offers to exclude the school or its whole town from observation visits, or to allow them again.
pub fn toggle_visits(controller: &Controller, cell: Cell) -> Response {
    let cohort = controller.cohort();
    let excluded = Choice::spellings(&cohort.no_visits, cohort);
    let item = |place: Choice, text: &dyn Fn(bool) -> String| {
        let at = place.spelling(cohort);
        let is_excluded = excluded.contains(&at);

        let edit = Edit::Visits { at, allowed: is_excluded };
        Item::new(text(is_excluded), "", Response::edit(edit))
    };
    let school = cohort.school_label(cell.school);
    let for_school = |allow: bool| tr!("schools-visits-at-school", allow, school);
    let mut items = vec![item(Choice::School(cell.school), &for_school)];
    let town = &cohort.schools[cell.school].town;
    if !town.text.is_empty() {
        let for_town = |allow: bool| tr!("schools-visits-in-town", allow, town = town.text);
        items.push(item(
            Choice::Matching(SchoolIndex::new(cohort).select(&SchoolColumn::Town, &town.text)),
            &for_town,
        ));
    }
    Response::pick(tr!("schools-visits-title"), items)
}

/// Opens a form for the cell's capacity.
pub fn set_places(controller: &Controller, cell: Cell) -> Response {
    if_open(controller, cell, |places| {
        let cohort = controller.cohort();
        let title =
            format!("{}: {}", cohort.school_label(cell.school), cohort.slot_label(cell.slot));
        let value = places.map(|places| places.to_string()).unwrap_or_default();
        let (label, note) = match cell.slot {
            Slot::Total => (tr!("schools-field-limit"), tr!("schools-limit-note")),
            Slot::Subject(_) => (tr!("schools-places"), String::new()),
        };
        let form = Form::new(title, vec![(&label, value)], &note);
        Response::form(form, move |controller, values| {
            let edit = Edit::capacity(controller.cohort(), cell, number::places(values[0])?);
            let is_unchanged = edit.holds_in(controller.cohort());
            Ok(if is_unchanged { Response::Nothing } else { Response::edit(edit) })
        })
    })
}

/// Opens a form for the school's own minimum.
pub fn set_minimum(controller: &Controller, cell: Cell) -> Response {
    let cohort = controller.cohort();
    let value = cohort.schools[cell.school].minimum.map(|minimum| minimum.to_string());
    let label = tr!("schools-minimum");
    let fields = vec![(label.as_str(), value.unwrap_or_default())];
    let form = Form::new(cohort.school_label(cell.school), fields, &tr!("schools-minimum-note"));
    Response::form(form, move |controller, values| {
        let edit = Edit::minimum(controller.cohort(), cell.school, number::places(values[0])?);
        let is_unchanged = edit.holds_in(controller.cohort());
        Ok(if is_unchanged { Response::Nothing } else { Response::edit(edit) })
    })
}
