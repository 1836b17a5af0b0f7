//! The details on the Schools tab: the selected cell, its school, and the school's trainees.

use crate::cohort::{Cell, Cohort, Contacts, Slot, StudentIx, Teacher};
use crate::controller::Controller;
use crate::report::words;
use crate::text::{count, listing};
use crate::tui::tab::Section;
use crate::tui::theme::{BAD, CHANGED, DIM, WARNING};
use crate::tui::widgets::prose::Para;

pub fn sections(controller: &Controller, cell: Cell, limit: usize) -> Vec<Section> {
    let mut sections = vec![
        cell_section(controller, cell, limit),
        school_section(controller, cell),
        trainees(controller, cell, limit),
    ];
    sections.retain(|section| !section.paras.is_empty());
    sections
}

/// The cell's conflicts, who uses its places, who has left, and whether another place would help.
fn cell_section(controller: &Controller, cell: Cell, limit: usize) -> Section {
    let cohort = controller.cohort();
    let plan = controller.plan();
    let mut paras = Vec::new();
    for conflict in &controller.derived().conflicts {
        if conflict.cell() == Some(cell) {
            paras.push(Para::labelled("!", words::conflict(cohort, plan, conflict)).styled(BAD));
        }
    }
    let usage = usage(controller, cell);
    let holders =
        listing(plan.holders(cell).map(|student| cohort.students[student].name_or_id()), limit);
    let now = if holders.is_empty() { usage } else { format!("{usage}: {holders}") };
    paras.push(Para::labelled("Now", now));
    let leavers = leavers(controller, cell, limit);
    if !leavers.is_empty() {
        paras.push(Para::labelled("Left", leavers).styled(CHANGED));
    }
    if controller.advice().helps(cell) {
        paras.push(
            Para::labelled("*", "One more place here would seat one more student.").styled(WARNING),
        );
    } else if cohort.refused_cells(&controller.workspace().refusals).contains(&cell) {
        paras.push(Para::labelled("", "The school has said no to more.").styled(DIM));
    }
    if let Some(contact) = words::contact(cohort, cell.school) {
        paras.push(Para::labelled("Call", contact));
    }
    let title = format!("{}, {}", cohort.school_label(cell.school), cohort.slot_name(cell.slot));
    Section::new(title, paras)
}

/// Says how many of the cell's places are used, and the baseline's capacity if that differs.
fn usage(controller: &Controller, cell: Cell) -> String {
    let cohort = controller.cohort();
    let loads = &controller.derived().loads;
    let used = loads.used(cell);
    let mut text = match cohort.capacity(cell) {
        Some(places) if used < places && loads.free(cohort, cell) == Some(0) => {
            let places = count(places, "place");
            format!("{used} of {places} used, and the teachers are taken for another subject")
        }
        Some(places) => format!("{used} of {} used", count(places, "place")),
        None => format!("{}, no cap", count(used, "student")),
    };
    if let Some(was) = controller.workspace().baseline_capacity_if_other(cell) {
        text += &format!(" (was {})", was.map_or("no cap".to_owned(), |places| places.to_string()));
    }
    text
}

/// Lists the students who used the cell in the baseline and have left its school, with where each
/// is now. Students who have withdrawn are left out.
fn leavers(controller: &Controller, cell: Cell, limit: usize) -> String {
    let cohort = controller.cohort();
    let plan = controller.plan();
    let has_left = |&student: &StudentIx| {
        plan.school(student) != Some(cell.school) && !cohort.students[student].withdrawn
    };
    let describe = |student: StudentIx| {
        let now = match plan.school(student) {
            Some(school) => format!("at {}", cohort.school_label(school)),
            None => "unplaced".to_owned(),
        };
        format!("{} (now {now})", cohort.students[student].name_or_id())
    };
    listing(controller.derived().baseline_plan.holders(cell).filter(has_left).map(describe), limit)
}

/// What the lists say about the school, including its teachers of the cell's subject.
fn school_section(controller: &Controller, cell: Cell) -> Section {
    let cohort = controller.cohort();
    let school = &cohort.schools[cell.school];
    let mut facts =
        vec![("Type", school.school_type.text.clone()), ("Town", school.town.text.clone())];
    if !cohort.takes_visits(cell.school) {
        facts.push(("Visits", "none".to_owned()));
    }
    if let Slot::Subject(subject) = cell.slot {
        for teacher in &school.staff.teachers {
            if teacher.teaches(subject) && !teacher.name.is_empty() {
                facts.push(("Teacher", describe_teacher(cohort, teacher)));
            }
        }
    }
    for (header, value) in cohort.school_columns.iter().zip(&school.extra) {
        facts.push((header, value.clone()));
    }
    facts.retain(|(_, value)| !value.is_empty());
    Section::new("The school", facts.into_iter().map(|(label, value)| Para::labelled(label, value)))
}

fn describe_teacher(cohort: &Cohort, teacher: &Teacher) -> String {
    let state = if teacher.absent { "absent".to_owned() } else { count(teacher.places(), "place") };
    let contact =
        Contacts::new(cohort).teacher(teacher).quickest().map(|contact| format!(", {contact}"));
    format!("{}, {state}{}", teacher.name, contact.unwrap_or_default())
}

/// The students who are placed at the cell's school, in any subject.
fn trainees(controller: &Controller, cell: Cell, limit: usize) -> Section {
    let cohort = controller.cohort();
    let here = controller
        .plan()
        .seats()
        .filter(|(_, seat)| seat.school == cell.school)
        .take(limit.saturating_mul(2));
    let lines = here.map(|(student, seat)| {
        format!(
            "{}: {}",
            cohort.students[student].name_or_id(),
            words::taught(cohort, student, seat)
        )
    });
    Section::new("Its trainees", Para::bullets(lines))
}
