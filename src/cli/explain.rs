//! The `explain` command, which says why students are unplaced and what would seat them.

use anyhow::bail;
use serde_json::json;

use super::args::Explain;
use super::job::Job;
use super::output::{lines, print, print_json};
use super::planning::Planned;
use super::status::Status;
use crate::advice::{Adviser, Explanation, overall_bound};
use crate::cohort::{Cohort, Loads, Plan, StudentIx};
use crate::language::{msg, tr};
use crate::placement::{CauseDetail, ExclusionCauses, Outcome};
use crate::report::words::fairness::ExclusionReport;
use crate::report::{json, words};
use crate::text;
use crate::text::join_filled;

/// The longest list of names in the reason for one student who was asked about.
const MAX_NAMES_IN_REASON: usize = 100;
/// The longest list in the description of a placed student.
const MAX_NAMES_FOR_PLACED: usize = 20;
/// The most students that the error for an ambiguous name lists.
const MAX_NAMESAKES: usize = 8;

/// What there is to say about a student who was asked about, but is placed or has withdrawn.
struct Description {
    student: StudentIx,
    sentences: Vec<String>,
}

pub fn explain(mut args: Explain) -> anyhow::Result<Status> {
    reinterpret_lone_argument(&mut args);
    let mut job = Job::new(&args.common)?;
    job.require_sound_pins()?;
    let asked = args.student.as_ref().map(|typed| find_student(&job.cohort, typed)).transpose()?;
    let Planned { outcome, keep, .. } = job.plan_to_advise_on(&args.earlier)?;
    let cohort = &*job.cohort;
    let plan = &outcome.plan;
    let bound = overall_bound(outcome.bound, keep);
    let adviser =
        Adviser::new(cohort, plan, bound, job.seed, &job.stop).with_refusals(&job.refusals);

    let causes = if asked.is_none_or(|student| plan.seat(student).is_none()) {
        adviser.exclusion_causes(&outcome.decision, CauseDetail::Goal)
    } else {
        ExclusionCauses::new()
    };
    let exclusions = ExclusionReport::new(cohort, causes, &outcome.decision);
    let description = asked.and_then(|student| describe_unless_unplaced(cohort, &outcome, student));
    let explanations = match asked {
        None => adviser.explain_all(),
        Some(_) if description.is_some() => Vec::new(),
        Some(student) => vec![adviser.explain(student)],
    };

    if args.common.json {
        let mut answer = json::explained(cohort, plan, &explanations, &exclusions)?;
        answer.standing = description.map(|Description { student, sentences }| {
            json!({"student": cohort.students[student].id, "text": sentences.join(" ")})
        });
        print_json(&answer)?;
        return Ok(Status::Done);
    }
    let mut text = lines([words::headline(cohort, &outcome, keep)]);
    if let Some(Description { student, sentences }) = description {
        text += &student_paragraph(cohort, student, &sentences);
    }
    let max_names =
        if asked.is_some() { MAX_NAMES_IN_REASON } else { words::advice::SHORT_LIST_LENGTH };
    for explanation in &explanations {
        let sentences = reason_and_remedies(cohort, plan, explanation, &exclusions, max_names);
        text += &student_paragraph(cohort, explanation.student, &sentences);
    }
    print(&text)?;
    Ok(Status::Done)
}

/// In `explain --students FILE --schools FILE S017`, clap takes the lone argument for the cohort.
/// If there is no such path, it is the student.
fn reinterpret_lone_argument(args: &mut Explain) {
    let lists = &mut args.common.lists;
    if args.student.is_none()
        && lists.students.is_some()
        && let Some(argument) = lists.cohort.take_if(|path| !path.exists())
    {
        args.student = Some(argument.to_string_lossy().into_owned());
    }
}

/// Finds a student by their exact id, or else by their id or name without case and accents.
fn find_student(cohort: &Cohort, typed: &str) -> anyhow::Result<StudentIx> {
    if let Some(&student) = cohort.student_ids().get(typed) {
        return Ok(student);
    }
    let key = text::fold(typed);
    let mut matches = Vec::new();
    for (index, student) in cohort.students.iter().enumerate() {
        if text::fold(&student.id) == key || text::fold(&student.name) == key {
            matches.push(index);
        }
    }
    match matches.as_slice() {
        [only] => Ok(*only),
        [] => {
            let students = cohort.students.iter();
            let known = students.flat_map(|student| [student.id.as_str(), &student.name]);
            let unknown = msg!("cli-unknown-student", value = text::excerpt(typed));
            bail!(unknown.followed_by(text::suggestion(typed, known)))
        }
        several => {
            let names = words::names(cohort, several, MAX_NAMESAKES);
            bail!(msg!("cli-ambiguous-student", value = text::excerpt(typed), names))
        }
    }
}

fn describe_unless_unplaced(
    cohort: &Cohort,
    outcome: &Outcome,
    student: StudentIx,
) -> Option<Description> {
    let Outcome { plan, decision, .. } = outcome;
    let sentences = if cohort.students[student].withdrawn {
        vec![tr!("cli-withdrawn", name = cohort.students[student].name_or_id())]
    } else if plan.seat(student).is_some() {
        let loads = Loads::new(cohort, plan);
        words::advice::placed(cohort, plan, decision, &loads, student, MAX_NAMES_FOR_PLACED)
    } else {
        return None;
    };
    Some(Description { student, sentences })
}

fn reason_and_remedies(
    cohort: &Cohort,
    plan: &Plan,
    explanation: &Explanation,
    exclusions: &ExclusionReport,
    max_names: usize,
) -> Vec<String> {
    let student = explanation.student;
    let mut sentences = words::advice::reason(cohort, student, &explanation.reason, max_names);
    sentences.extend(exclusions.sentence(cohort, student));
    for (index, remedy) in explanation.remedies.iter().enumerate() {
        let remedy = words::advice::remedy(cohort, plan, student, remedy);
        sentences.push(format!("{}. {remedy}", index + 1));
    }
    if !explanation.is_complete {
        sentences.push(words::advice::INCOMPLETE.to_string());
    }
    sentences
}

/// An empty line, a heading with the student's name and subjects, and the indented sentences.
fn student_paragraph(cohort: &Cohort, student: StudentIx, sentences: &[String]) -> String {
    let label = cohort.students[student].label();
    let heading = join_filled(&[label, words::subjects(cohort, student)], ": ");
    let indented = sentences.iter().map(|sentence| format!("  {sentence}"));
    lines([String::new(), heading]) + &lines(indented)
}
