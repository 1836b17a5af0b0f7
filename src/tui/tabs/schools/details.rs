//! The details on the Schools tab: the selected cell, its school, and the school's trainees.

use super::additions::ADD_SUBJECT;
use crate::cohort::{Cell, Cohort, Contacts, Quota, SchoolIx, Slot, StudentIx, Teacher};
use crate::controller::Controller;
use crate::language::{Message, all_of, any_of, msg, tr};
use crate::report::words;
use crate::rules::Conflict;
use crate::tui::tab::Section;
use crate::tui::theme::{BAD, BOLD, CHANGED, DIM, WARNING};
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
    if cohort.awaits_subjects() {
        paras.push(Para::new(tr!("schools-no-subjects", key = ADD_SUBJECT.key())).styled(BOLD));
    }
    for conflict in &controller.derived().conflicts {
        let is_whole_school =
            matches!(conflict, Conflict::BelowMinimum { school, .. } if *school == cell.school);
        if conflict.cell() == Some(cell) || is_whole_school {
            paras.push(Para::labelled("!", words::conflict(cohort, plan, conflict)).styled(BAD));
        }
    }
    paras.push(Para::labelled(tr!("schools-places"), usage(controller, cell).to_string()));
    paras.extend(minimum(controller, cell.school));
    let holders = plan.holders(cell).map(|student| cohort.students[student].name_or_id());
    let holders = all_of(holders, limit).to_string();
    if !holders.is_empty() {
        paras.push(Para::labelled(tr!("schools-holders"), holders));
    }
    let leavers = leavers(controller, cell, limit);
    if !leavers.is_empty() {
        paras.push(Para::labelled(tr!("schools-leavers"), leavers).styled(CHANGED));
    }
    if controller.advice().helps(cell) {
        paras.push(Para::labelled("*", tr!("schools-one-more-helps")).styled(WARNING));
    } else if cohort.refused_cells(&controller.workspace().refusals).contains(&cell) {
        paras.push(Para::labelled("", tr!("schools-refused")).styled(DIM));
    }
    if let Some(contact) = words::contact(cohort, cell.school) {
        paras.push(Para::labelled(tr!("schools-contact"), contact));
    }
    let title = format!("{}, {}", cohort.school_label(cell.school), cohort.slot_label(cell.slot));
    Section::new(title, paras)
}

/// Gives the school's minimum, if it has one, and warns if that is lifted or out of reach.
fn minimum(controller: &Controller, school: SchoolIx) -> Option<Para> {
    let cohort = controller.cohort();
    let minimum = cohort.minimum(school);
    if minimum == 1 {
        return None;
    }
    let labelled = |text: Message| Para::labelled(tr!("schools-minimum"), text.to_string());
    let mut lifted = words::lifted_minimums(cohort, controller.plan()).into_iter();
    if let Some((_, warning)) = lifted.find(|&(other, _)| other == school) {
        return Some(labelled(warning).styled(WARNING));
    }
    let rule = msg!("schools-takes-at-least", minimum);
    let most = cohort.most_trainees()[school];
    Some(if (1..minimum).contains(&most) {
        labelled(rule.followed_by(msg!("schools-minimum-unreachable", most))).styled(WARNING)
    } else {
        labelled(rule)
    })
}

/// Says how many of the cell's places are used, and the baseline's capacity if that differs.
fn usage(controller: &Controller, cell: Cell) -> Message {
    let cohort = controller.cohort();
    let loads = &controller.derived().loads;
    let used = loads.used(cell);
    let now = match cohort.capacity(cell) {
        Some(places) => {
            let teachers_are_busy = used < places && loads.free(cohort, cell) == Some(0);
            msg!("schools-used", used, places)
                .followed_by(teachers_are_busy.then(|| msg!("schools-teachers-busy")))
        }
        None => msg!("schools-used-without-limit", used),
    };
    let before = controller.workspace().baseline_capacity_if_other(cell).map(|was| match was {
        Some(places) => msg!("schools-places-before", places),
        None => msg!("schools-no-limit-before"),
    });
    now.followed_by(before)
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
        let name = cohort.students[student].name_or_id();
        match plan.school(student) {
            Some(school) => msg!("schools-now-at", name, school = cohort.school_label(school)),
            None => msg!("schools-now-unplaced", name),
        }
    };
    let leavers = controller.derived().baseline_plan.holders(cell).filter(has_left);
    all_of(leavers.map(describe), limit).to_string()
}

/// What the lists say about the school, including its teachers of the cell's subject.
fn school_section(controller: &Controller, cell: Cell) -> Section {
    let cohort = controller.cohort();
    let school = &cohort.schools[cell.school];
    let mut facts = vec![
        (tr!("schools-type"), school.school_type.text.clone()),
        (tr!("schools-town"), school.town.text.clone()),
    ];
    if !cohort.takes_visits(cell.school) {
        facts.push((tr!("schools-visits"), tr!("schools-takes-no-visits")));
    }
    if let Slot::Subject(subject) = cell.slot {
        for teacher in &school.staff.teachers {
            if teacher.teaches(subject) && !teacher.name.is_empty() {
                facts.push((tr!("schools-teacher"), describe_teacher(cohort, teacher)));
            }
        }
    }
    for (header, value) in cohort.school_columns.iter().zip(&school.extra) {
        facts.push((header.clone(), value.clone()));
    }
    facts.retain(|(_, value)| !value.is_empty());
    Section::new(
        tr!("schools-about"),
        facts.into_iter().map(|(label, value)| Para::labelled(label, value)),
    )
}

fn describe_teacher(cohort: &Cohort, teacher: &Teacher) -> String {
    let state = if teacher.absent {
        tr!("schools-teacher-absent")
    } else {
        tr!("schools-place-count", places = teacher.places())
    };
    let contact =
        Contacts::new(cohort).teacher(teacher).quickest().map(|contact| format!(", {contact}"));
    format!("{}, {state}{}", teacher.name, contact.unwrap_or_default())
}

/// A quota's subjects and places, such as "Biology or Chemistry: 2".
pub fn describe_quota(cohort: &Cohort, quota: &Quota) -> String {
    format!("{}: {}", any_of(cohort.sorted_names(&quota.subjects)), quota.places)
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
    Section::new(tr!("schools-trainees"), Para::bullets(lines))
}
