//! The details about one student: their place or the reason why they have none, their list of
//! choices, and what blocks them at each of their schools.

use crate::advice::{self, Explanation, Obstacle};
use crate::cohort::{Choice, Cohort, SchoolIx, StudentIx};
use crate::controller::Controller;
use crate::language::{all_of, msg, msg_id, tr};
use crate::report::words;
use crate::text::join_filled;
use crate::tui::commands::Label;
use crate::tui::tab::Section;
use crate::tui::theme::{BAD, CHANGED, DIM, GOOD, HEADING};
use crate::tui::widgets::prose::Para;

/// A command of the Unplaced tab. It is declared here because the details mention it.
pub const TRY_REMEDY: Label = Label::new("Enter", msg_id!("unplaced-try-remedy"));

/// The most schools or names to list, even in the dialog that shows the details in full.
const MAX_NAMES: usize = 500;

/// The panes of details about a student. `remedy` is the index of the selected remedy, on a tab
/// where the user can try one.
pub fn sections(
    controller: &Controller,
    student: StudentIx,
    remedy: Option<usize>,
    limit: usize,
) -> Vec<Section> {
    let limit = limit.min(MAX_NAMES);
    let mut sections =
        vec![status(controller, student, remedy, limit), choices(controller, student, limit)];
    let has_withdrawn = controller.cohort().students[student].withdrawn;
    if controller.plan().seat(student).is_none() && !has_withdrawn {
        sections.push(obstacles(controller, student, limit));
    }
    sections.retain(|section| !section.paras.is_empty());
    sections
}

/// The student's conflicts, their place or why they have none, and their school in the baseline.
fn status(
    controller: &Controller,
    student: StudentIx,
    remedy: Option<usize>,
    limit: usize,
) -> Section {
    let cohort = controller.cohort();
    let plan = controller.plan();
    let derived = controller.derived();
    let person = &cohort.students[student];
    let mut paras = Vec::new();
    for conflict in &derived.conflicts {
        if conflict.students().contains(&student) {
            paras.push(Para::labelled("!", words::conflict(cohort, plan, conflict)).styled(BAD));
        }
    }
    if person.withdrawn {
        paras.push(Para::new(tr!("students-has-withdrawn", name = person.name_or_id())));
    } else if plan.seat(student).is_some() {
        paras.extend(placement(controller, student, limit));
    } else if let Some(explanation) = controller.advice().explanations.get(&student) {
        paras.extend(reason_and_remedies(controller, explanation, remedy, limit));
    } else if !derived.plan_is_valid() && !controller.is_planning() {
        paras.push(Para::new(tr!("students-reason-after-conflicts")).styled(DIM));
    } else {
        paras.push(Para::new(tr!("students-reason-pending")).styled(DIM));
    }
    if let Some(was) = derived.baseline_plan.school(student)
        && plan.school(student) != Some(was)
    {
        let accepted = controller.workspace().accepted;
        let text = tr!("students-earlier-school", school = cohort.school_label(was), accepted);
        paras.push(Para::labelled(tr!("students-label-before"), text).styled(CHANGED));
    }
    Section::new(
        join_filled(&[person.label(), subjects_and_priority(cohort, student)], ": "),
        paras,
    )
}

/// The student's subjects, followed by a note if they have priority.
pub fn subjects_and_priority(cohort: &Cohort, student: StudentIx) -> String {
    let subjects = words::subjects(cohort, student);
    match cohort.students[student].priority {
        None => subjects,
        Some(tier) if cohort.has_tiers() => {
            tr!("students-subjects-with-tier", subjects, tier = tier.number())
        }
        Some(_) => tr!("students-subjects-with-priority", subjects),
    }
}

/// Describes a placed student's school, supervisors and groups, and why they are at that school.
fn placement(controller: &Controller, student: StudentIx, limit: usize) -> Vec<Para> {
    let cohort = controller.cohort();
    let plan = controller.plan();
    let loads = &controller.derived().loads;
    // The first sentence names the place, and the others explain it.
    let mut sentences =
        words::advice::placed(cohort, plan, controller.decision(), loads, student, limit)
            .into_iter();
    let mut paras: Vec<Para> =
        Para::under(&tr!("students-label-place"), sentences.next()).collect();
    let supervisors = words::supervisors(cohort, plan, student).join(", ");
    if !supervisors.is_empty() {
        paras.push(Para::labelled(tr!("students-label-supervisors"), supervisors));
    }
    if let Some(schedule) = controller.schedule() {
        let groups = schedule.groups_of(student).map(|group| schedule.groups[group].name(cohort));
        paras.push(Para::labelled(tr!("students-label-groups"), all_of(groups, 2).to_string()));
    }
    paras.extend(Para::under(&tr!("students-label-why"), sentences));
    paras
}

/// Explains why a student has no place. The first sentence of the reason and the remedies come
/// before the rest of the reason, so that even a small window shows what to do.
fn reason_and_remedies(
    controller: &Controller,
    explanation: &Explanation,
    chosen: Option<usize>,
    limit: usize,
) -> Vec<Para> {
    let cohort = controller.cohort();
    let student = explanation.student;
    let mut reason = words::advice::reason(cohort, student, &explanation.reason, limit).into_iter();
    let mut paras: Vec<Para> = Para::under(&tr!("students-label-why"), reason.next()).collect();
    paras.extend(Para::under(
        &tr!("students-label-decision"),
        controller.advice().exclusions.sentence(cohort, student),
    ));
    // Where the user can choose among the remedies, blank lines set them apart.
    if chosen.is_some() {
        paras.push(Para::default());
    }
    for (index, remedy) in explanation.remedies.iter().enumerate() {
        let text = words::advice::remedy(cohort, controller.plan(), student, remedy);
        if chosen == Some(index) {
            paras.push(Para::labelled(format!("> {}", index + 1), text).styled(HEADING));
        } else {
            paras.push(Para::labelled(format!("  {}", index + 1), text));
        }
    }
    if !explanation.is_complete {
        paras.push(Para::labelled("", words::advice::INCOMPLETE.to_string()).styled(DIM));
    } else if explanation.remedies.is_empty() {
        paras.push(Para::labelled("", tr!("students-no-remedy")));
    } else if chosen.is_some() && explanation.remedies.len() > 1 {
        let text = tr!("students-choose-remedy", key = TRY_REMEDY.key());
        paras.push(Para::labelled("", text).styled(DIM));
    }
    if chosen.is_some() && reason.len() > 0 {
        paras.push(Para::default());
    }
    paras.extend(Para::under(&tr!("students-label-details"), reason));
    paras
}

/// What the lists say about the student: choices, excluded and previous schools, home, and the
/// values in the user's own columns.
fn choices(controller: &Controller, student: StudentIx, limit: usize) -> Section {
    let cohort = controller.cohort();
    let person = &cohort.students[student];
    let mut paras = Vec::new();
    for (rank, choice) in person.choices.iter().enumerate().take(limit) {
        paras.push(Para::labelled((rank + 1).to_string(), words::choice(cohort, choice)));
    }
    if person.choices.is_empty() {
        paras.push(Para::new(tr!("students-no-choices")));
    } else if person.choices.len() > limit {
        let rest = tr!("students-more-choices", count = person.choices.len() - limit);
        paras.push(Para::labelled("", rest).styled(DIM));
    } else if cohort.has_open_end(person) && !person.choices.contains(&Choice::Any) {
        paras.push(Para::labelled("", tr!("students-open-end")).styled(DIM));
    }
    let exceptions = [
        (msg_id!("students-label-excluded"), &person.exclude),
        (msg_id!("students-label-previous"), &person.previous),
    ];
    for (label, schools) in exceptions {
        if !schools.is_empty() {
            let names = schools.iter().map(|choice| words::choice(cohort, choice));
            paras.push(Para::labelled(label.to_string(), all_of(names, limit).to_string()));
        }
    }
    let friends = cohort.friends_of(student);
    if !friends.is_empty() {
        paras.push(Para::labelled(
            tr!("students-label-friends"),
            words::names(cohort, &friends, limit),
        ));
    }
    for restriction in &person.restrictions {
        let rule = cohort.office_rules[restriction.rule].describe();
        paras.push(Para::labelled(tr!("students-label-rule"), rule.to_string()));
    }
    for rule in person.exceptions.iter().filter(|rule| cohort.office_rules.contains(rule)) {
        paras.push(Para::labelled(tr!("students-label-exempt"), rule.describe().to_string()));
    }
    let travel = cohort.travel_limit(person).map(|distance| {
        tr!("students-travel-limit", limit = cohort.geography.unit.describe(distance))
    });
    let home = join_filled(&[person.home.text.clone(), travel.unwrap_or_default()], ", ");
    if !home.is_empty() {
        paras.push(Para::labelled(tr!("students-label-home"), home));
    }
    for (header, value) in cohort.student_columns.iter().zip(&person.extra) {
        if !value.is_empty() {
            paras.push(Para::new(format!("{header}: {value}")).styled(DIM));
        }
    }
    Section::new(tr!("students-choices-title"), paras)
}

/// Says what blocks an unplaced student at each school that they accept.
fn obstacles(controller: &Controller, student: StudentIx, limit: usize) -> Section {
    let cohort = controller.cohort();
    let acceptable = cohort.acceptable_schools(&cohort.students[student]);
    let shown = acceptable.len().min(2 * limit);
    let mut paras = Vec::new();
    for &(school, _rank) in &acceptable[..shown] {
        paras.push(obstacle_at(controller, student, school));
    }
    if shown < acceptable.len() {
        let rest = tr!("students-more-schools", count = acceptable.len() - shown);
        paras.push(Para::new(rest).styled(DIM));
    }
    Section::new(tr!("students-obstacles-title"), paras)
}

fn obstacle_at(controller: &Controller, student: StudentIx, school: SchoolIx) -> Para {
    let cohort = controller.cohort();
    let loads = &controller.derived().loads;
    let obstacle = advice::obstacle(cohort, loads, None, student, school);
    let place = join_filled(
        &[words::school_in_town(cohort, school), words::journey(cohort, student, school)],
        ", ",
    );
    let text = format!("{place}: {}", words::advice::obstacle(cohort, &obstacle));
    match obstacle {
        Obstacle::Full(cells) => {
            let first_cell = &cells[..cells.len().min(1)];
            let holders = words::advice::holders(cohort, controller.plan(), loads, first_cell);
            if holders.is_empty() {
                return Para::labelled("-", text);
            }
            let names = words::names(cohort, &holders, 2);
            Para::labelled(
                "-",
                format!("{text}. {}", msg!("students-held-by", names, count = holders.len())),
            )
        }
        Obstacle::None(_) => Para::labelled("-", text).styled(GOOD),
        _ => Para::labelled("-", text).styled(DIM),
    }
}
