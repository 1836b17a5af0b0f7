//! One cell of the grid, and its school.

use crate::cohort::{Cell, Contacts, Slot, StudentIx, Teacher};
use crate::controller::Controller;
use crate::report::words;
use crate::text::{count, listing};
use crate::tui::tab::Section;
use crate::tui::theme::{BAD, CHANGED, DIM, WARNING};
use crate::tui::widgets::prose::Para;

pub fn sections(controller: &Controller, cell: Cell, limit: usize) -> Vec<Section> {
    let mut sections = vec![
        of_cell(controller, cell, limit),
        of_school(controller, cell),
        trainees(controller, cell, limit),
    ];
    sections.retain(|section| !section.paras.is_empty());
    sections
}

fn of_cell(controller: &Controller, cell: Cell, limit: usize) -> Section {
    let (cohort, plan, derived) = (controller.cohort(), controller.plan(), controller.derived());
    let used = derived.loads.used(cell);
    let mut state = match cohort.capacity(cell) {
        Some(places) if used < places && derived.loads.free(cohort, cell) == Some(0) => {
            format!(
                "{used} of {} used, and the teachers are taken for another subject",
                count(places, "place")
            )
        }
        Some(places) => format!("{used} of {} used", count(places, "place")),
        None => format!("{}, no cap", count(used, "student")),
    };
    if let Some(was) = controller.workspace().baseline_capacity_if_other(cell) {
        state +=
            &format!(" (was {})", was.map_or("no cap".to_owned(), |places| places.to_string()));
    }
    let here =
        listing(plan.holders(cell).map(|student| cohort.students[student].name_or_id()), limit);
    let conflicts = derived.conflicts.iter().filter(|conflict| conflict.cell() == Some(cell));
    let mut paras: Vec<Para> = conflicts
        .map(|conflict| Para::labelled("!", words::conflict(cohort, plan, conflict)).styled(BAD))
        .collect();
    paras.push(Para::labelled(
        "Now",
        if here.is_empty() { state } else { format!("{state}: {here}") },
    ));

    let has_left = |&student: &StudentIx| {
        plan.school(student) != Some(cell.school) && !cohort.students[student].withdrawn
    };
    let whereabouts = |student: StudentIx| {
        let now = plan
            .school(student)
            .map_or("unplaced".to_owned(), |school| format!("at {}", cohort.school_label(school)));
        format!("{} (now {now})", cohort.students[student].name_or_id())
    };
    let left = listing(derived.earlier.holders(cell).filter(has_left).map(whereabouts), limit);
    paras.extend((!left.is_empty()).then(|| Para::labelled("Left", left).styled(CHANGED)));
    if controller.advice().helps(cell) {
        paras.push(
            Para::labelled("*", "One more place here would seat one more student.").styled(WARNING),
        );
    } else if cohort.refused_cells(&controller.workspace().refusals).contains(&cell) {
        paras.push(Para::labelled("", "The school has said no to more.").styled(DIM));
    }
    paras
        .extend(words::contact(cohort, cell.school).map(|contact| Para::labelled("Call", contact)));
    Section::new(
        format!("{}, {}", cohort.school_label(cell.school), cohort.slot_name(cell.slot)),
        paras,
    )
}

fn of_school(controller: &Controller, cell: Cell) -> Section {
    let (cohort, school) = (controller.cohort(), &controller.cohort().schools[cell.school]);
    let teaches_it = |teacher: &&Teacher| matches!(cell.slot, Slot::Subject(subject) if teacher.teaches(subject) && !teacher.name.is_empty());
    let teacher = |teacher: &Teacher| {
        let state =
            if teacher.absent { "absent".to_owned() } else { count(teacher.places(), "place") };
        let contact =
            Contacts::new(cohort).teacher(teacher).quickest().map(|contact| format!(", {contact}"));
        format!("{}, {state}{}", teacher.name, contact.unwrap_or_default())
    };
    let visits = if cohort.takes_visits(cell.school) { "" } else { "none" };
    let known = [
        ("Type", school.school_type.text.clone()),
        ("Town", school.town.text.clone()),
        ("Visits", visits.to_owned()),
    ];
    let teachers =
        school.staff.teachers.iter().filter(teaches_it).map(|one| ("Teacher", teacher(one)));
    let own = cohort.school_columns.iter().map(String::as_str).zip(school.extra.iter().cloned());
    let facts = known.into_iter().chain(teachers).chain(own).filter(|(_, value)| !value.is_empty());
    Section::new("The school", facts.map(|(label, value)| Para::labelled(label, value)))
}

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
