//! One student's marks and details.

use ratatui::style::Style;

use crate::advice::{self, Explanation, Obstacle};
use crate::cohort::{Choice, SchoolIx, StudentIx};
use crate::controller::Controller;
use crate::report::words;
use crate::text::{count, join_filled, listing};
use crate::tui::tab::{Mark, Section};
use crate::tui::theme::{BAD, BOLD, CHANGED, DIM, GOOD, HEADING, PLAIN};
use crate::tui::widgets::prose::Para;

pub const IN_CONFLICT: Mark = Mark::new("!", "In a conflict. The header counts them.");
pub const JUST_CHANGED: Mark = Mark::new(">", "Changed by the last edit.");
pub const DIFFERS: Mark = Mark::new("~", "Differs from the accepted plan.");

/// Even in full, a list of schools or names ends here.
const MAX_NAMES: usize = 500;

pub fn mark(controller: &Controller, student: StudentIx) -> (&'static str, Style) {
    if controller.derived().students_in_conflict.contains(&student) {
        (IN_CONFLICT.symbol, BAD)
    } else if controller.last_changed_students().binary_search(&student).is_ok() {
        (JUST_CHANGED.symbol, CHANGED.patch(BOLD))
    } else if controller.derived().changed.binary_search(&student).is_ok() {
        (DIFFERS.symbol, CHANGED)
    } else {
        (" ", PLAIN)
    }
}

pub fn baseline_name(controller: &Controller) -> &'static str {
    if controller.workspace().accepted { "accepted plan" } else { "first plan" }
}

/// `remedy` is the one that Enter would try, on a tab where it does.
pub fn sections(
    controller: &Controller,
    student: StudentIx,
    remedy: Option<usize>,
    limit: usize,
) -> Vec<Section> {
    let (cohort, plan, limit) = (controller.cohort(), controller.plan(), limit.min(MAX_NAMES));
    let person = &cohort.students[student];
    let conflicts = controller
        .derived()
        .conflicts
        .iter()
        .filter(|conflict| conflict.students().contains(&student));
    let mut paras: Vec<Para> = conflicts
        .map(|conflict| Para::labelled("!", words::conflict(cohort, plan, conflict)).styled(BAD))
        .collect();
    match (plan.seat(student), controller.advice().explanations.get(&student)) {
        _ if person.withdrawn => paras.push(Para::new("Has withdrawn, and counts nowhere.")),
        (Some(_), _) => paras.extend(placement(controller, student, limit)),
        (None, Some(explanation)) => {
            paras.extend(reason_and_remedies(controller, explanation, remedy, limit))
        }
        (None, None) if !controller.derived().plan_is_valid() && !controller.is_planning() => {
            paras.push(
                Para::new("The reason will show once the conflicts are settled.").styled(DIM),
            );
        }
        (None, None) => paras.push(Para::new("Working out why…").styled(DIM)),
    }
    if let Some(was) = controller
        .derived()
        .earlier
        .school(student)
        .filter(|&was| plan.school(student) != Some(was))
    {
        let text = format!("At {} in the {}.", cohort.school_label(was), baseline_name(controller));
        paras.push(Para::labelled("Was", text).styled(CHANGED));
    }
    let priority = if person.priority { "; has priority" } else { "" };
    let title = format!("{}: {}{priority}", person.label(), words::subjects(cohort, student));
    let mut sections = vec![Section::new(title, paras), wishes(controller, student, limit)];
    if plan.seat(student).is_none() && !person.withdrawn {
        sections.push(prospects(controller, student, limit));
    }
    sections.retain(|section| !section.paras.is_empty());
    sections
}

fn placement(controller: &Controller, student: StudentIx, limit: usize) -> Vec<Para> {
    let (cohort, plan) = (controller.cohort(), controller.plan());
    let mut sentences = words::advice::placed(
        cohort,
        plan,
        controller.decision(),
        &controller.derived().loads,
        student,
        limit,
    )
    .into_iter();
    let mut paras: Vec<Para> = Para::under("Place", sentences.next()).collect();
    let supervisors = words::supervisors(cohort, plan, student).join(", ");
    paras.extend((!supervisors.is_empty()).then(|| Para::labelled("With", supervisors)));
    if let Some(schedule) = controller.schedule() {
        let groups = schedule.groups_of(student).map(|group| schedule.groups[group].name(cohort));
        paras.push(Para::labelled("Groups", listing(groups, 2)));
    }
    paras.extend(Para::under("Why", sentences));
    paras
}

/// The main reason and the remedies come first, so that a small window shows what to do.
fn reason_and_remedies(
    controller: &Controller,
    explanation: &Explanation,
    chosen: Option<usize>,
    limit: usize,
) -> Vec<Para> {
    let (cohort, plan, student) = (controller.cohort(), controller.plan(), explanation.student);
    let mut reason = words::advice::reason(cohort, student, &explanation.reason, limit).into_iter();
    let mut paras: Vec<Para> = Para::under("Why", reason.next()).collect();
    paras.extend(Para::under("Rule", controller.advice().exclusions.sentence(cohort, student)));
    let gap = chosen.map(|_| Para::default());
    paras.extend(gap.clone());
    for (index, remedy) in explanation.remedies.iter().enumerate() {
        let text = words::advice::remedy(cohort, plan, student, remedy);
        paras.push(match chosen == Some(index) {
            true => Para::labelled(format!("> {}", index + 1), text).styled(HEADING),
            false => Para::labelled(format!("  {}", index + 1), text),
        });
    }
    if !explanation.is_complete {
        paras.push(Para::labelled("", words::advice::INCOMPLETE).styled(DIM));
    } else if explanation.remedies.is_empty() {
        paras.push(Para::labelled("", "There is no school left to ask."));
    } else if chosen.is_some() && explanation.remedies.len() > 1 {
        paras.push(Para::labelled("", "Left and Right choose; Enter tries.").styled(DIM));
    }
    paras.extend(gap.filter(|_| reason.len() > 0));
    paras.extend(Para::under("Now", reason));
    paras
}

fn wishes(controller: &Controller, student: StudentIx, limit: usize) -> Section {
    let (cohort, person) = (controller.cohort(), &controller.cohort().students[student]);
    let choice = |(choice, rank): (&Choice, usize)| {
        Para::labelled(rank.to_string(), words::choice(cohort, choice))
    };
    let mut paras: Vec<Para> = person.choices.iter().zip(1..).take(limit).map(choice).collect();
    if person.choices.is_empty() {
        paras.push(Para::new("No list, so any school."));
    } else if person.choices.len() > limit {
        paras.push(
            Para::labelled("", format!("and {} more", person.choices.len() - limit)).styled(DIM),
        );
    } else if cohort.has_open_end(person) && !person.choices.contains(&Choice::Any) {
        paras.push(Para::labelled("", "then any other school, as lists are wishes").styled(DIM));
    }
    if !person.exclude.is_empty() {
        paras.push(Para::labelled(
            "Not",
            listing(person.exclude.iter().map(|choice| words::choice(cohort, choice)), limit),
        ));
    }
    if !person.previous.is_empty() {
        paras.push(Para::labelled(
            "Was at",
            listing(person.previous.iter().map(|choice| words::choice(cohort, choice)), limit),
        ));
    }
    let limit = cohort
        .travel_limit(person)
        .map(|limit| format!("travels up to {}", cohort.geography.unit.describe(limit)));
    let home = join_filled(&[person.home.text.clone(), limit.unwrap_or_default()], ", ");
    paras.extend((!home.is_empty()).then(|| Para::labelled("Home", home)));
    let own =
        cohort.student_columns.iter().zip(&person.extra).filter(|(_, value)| !value.is_empty());
    paras.extend(own.map(|(header, value)| Para::new(format!("{header}: {value}")).styled(DIM)));
    Section::new("Their list, best first", paras)
}

/// What stands in the way at each school that an unplaced student accepts.
fn prospects(controller: &Controller, student: StudentIx, limit: usize) -> Section {
    let (cohort, plan) = (controller.cohort(), controller.plan());
    let acceptable = cohort.acceptable_schools(&cohort.students[student]);
    let prospect = |&(school, _): &(SchoolIx, usize)| {
        let obstacle = advice::obstacle(cohort, &controller.derived().loads, None, student, school);
        let place = join_filled(
            &[words::school_in_town(cohort, school), words::journey(cohort, student, school)],
            ", ",
        );
        let text = format!("{place}: {}", words::advice::obstacle(cohort, &obstacle));
        match obstacle {
            Obstacle::Full(cells) => {
                let holders: Vec<StudentIx> = words::advice::holders(
                    cohort,
                    plan,
                    &controller.derived().loads,
                    &cells[..cells.len().min(1)],
                );
                Para::labelled("-", format!("{text}, with {}", words::names(cohort, &holders, 2)))
            }
            Obstacle::None(_) => Para::labelled("-", text).styled(GOOD),
            _ => Para::labelled("-", text).styled(DIM),
        }
    };
    let shown = acceptable.len().min(2 * limit);
    let mut paras: Vec<Para> = acceptable[..shown].iter().map(prospect).collect();
    paras.extend((shown < acceptable.len()).then(|| {
        Para::new(format!("And {}.", count(acceptable.len() - shown, "more school"))).styled(DIM)
    }));
    Section::new("Their schools", paras)
}
