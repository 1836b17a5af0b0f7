//! `explain` and `advise`.

use anyhow::bail;
use serde_json::{Value, json};

use super::args::{Common, Earlier, Explain};
use super::job::Job;
use super::output::{lines, print, print_json};
use super::planning::Planned;
use super::status::Status;
use crate::advice::{Adviser, Extra, PlaceEveryone, Remedy, overall_bound};
use crate::cohort::{Cohort, Loads, StudentIx};
use crate::placement::{CauseDetail, ExclusionCauses};
use crate::report::words::fairness::{self, ExclusionReport};
use crate::report::{Table, json, row, words};
use crate::text::{self, count};

fn find_student(cohort: &Cohort, typed: &str) -> anyhow::Result<StudentIx> {
    if let Some(&student) = cohort.student_ids().get(typed) {
        return Ok(student);
    }
    let key = text::fold(typed);
    let is_called = |&student: &StudentIx| {
        [&cohort.students[student].id, &cohort.students[student].name]
            .iter()
            .any(|name| text::fold(name) == key)
    };
    match (0..cohort.students.len()).filter(is_called).collect::<Vec<_>>().as_slice() {
        [only] => Ok(*only),
        [] => bail!(
            "there is no student \"{typed}\".{}",
            text::did_you_mean(
                typed,
                cohort.students.iter().flat_map(|student| [student.id.as_str(), &student.name])
            )
        ),
        several => bail!("\"{typed}\" could be {}. Give the id.", words::names(cohort, several, 8)),
    }
}

pub fn explain(mut args: Explain) -> anyhow::Result<Status> {
    // With the tables named one by one, a lone word is the student.
    let lists = &mut args.common.lists;
    if args.student.is_none() && lists.students.is_some() {
        args.student = lists
            .cohort
            .take_if(|word| !word.exists())
            .map(|word| word.to_string_lossy().into_owned());
    }
    let mut job = Job::new(&args.common)?;
    job.require_sound_pins()?;
    let asked = args.student.as_ref().map(|typed| find_student(&job.cohort, typed)).transpose()?;
    let Planned { outcome, keep, .. } = job.plan_to_advise_on(&args.earlier)?;
    let (cohort, plan) = (&*job.cohort, &outcome.plan);
    let adviser =
        Adviser::new(cohort, plan, overall_bound(outcome.bound, keep), job.seed, &job.stop)
            .with_refusals(&job.refusals);
    let causes = if asked.is_none_or(|student| plan.seat(student).is_none()) {
        adviser.exclusion_causes(&outcome.decision, CauseDetail::Goal)
    } else {
        ExclusionCauses::new()
    };
    let exclusions = ExclusionReport::new(cohort, causes, &outcome.decision);
    let (explanations, standing) = match asked {
        None => (adviser.explain_all(), None),
        Some(student) if cohort.students[student].withdrawn => {
            (Vec::new(), Some((student, vec!["Has withdrawn, and counts nowhere.".to_owned()])))
        }
        Some(student) if plan.seat(student).is_none() => (vec![adviser.explain(student)], None),
        Some(student) => (
            Vec::new(),
            Some((
                student,
                words::advice::placed(
                    cohort,
                    plan,
                    &outcome.decision,
                    &Loads::new(cohort, plan),
                    student,
                    20,
                ),
            )),
        ),
    };
    if args.common.json {
        let mut answer = json::explained(cohort, plan, &explanations, &exclusions)?;
        answer.standing = standing
            .map(|(student, sentences)| json!({"student": cohort.students[student].id, "text": sentences.join(" ")}));
        return print_json(&answer).map(|()| Status::Done);
    }
    let entry = |student: StudentIx, sentences: Vec<String>| {
        let title =
            format!("{}: {}", cohort.students[student].label(), words::subjects(cohort, student));
        lines(
            [String::new(), title]
                .into_iter()
                .chain(sentences.into_iter().map(|sentence| format!("  {sentence}"))),
        )
    };
    let mut text = lines([words::headline(cohort, &outcome, keep)]);
    text.extend(standing.map(|(student, sentences)| entry(student, sentences)));
    for explanation in &explanations {
        let mut sentences = words::advice::reason(
            cohort,
            explanation.student,
            &explanation.reason,
            if asked.is_some() { 100 } else { words::advice::BRIEFLY },
        );
        sentences.extend(exclusions.sentence(cohort, explanation.student));
        let remedy = |(remedy, number): (&Remedy, usize)| {
            format!(
                "{number}. {}",
                words::advice::remedy(cohort, plan, explanation.student, remedy)
            )
        };
        sentences.extend(explanation.remedies.iter().zip(1..).map(remedy));
        sentences.extend((!explanation.is_complete).then(|| words::advice::INCOMPLETE.to_owned()));
        text += &entry(explanation.student, sentences);
    }
    print(&text).map(|()| Status::Done)
}

pub fn advise(args: &Common) -> anyhow::Result<Status> {
    let mut job = Job::new(args)?;
    job.require_sound_pins()?;
    let outcome = job.plan_to_advise_on(&Earlier::default())?.outcome;
    let (cohort, plan) = (&*job.cohort, &outcome.plan);
    let adviser =
        Adviser::new(cohort, plan, outcome.bound, job.seed, &job.stop).with_refusals(&job.refusals);
    let bottlenecks =
        if args.json { Vec::new() } else { words::advice::bottlenecks(cohort, plan, &adviser) };
    let as_wishes = adviser.gain_from_wishes();
    let PlaceEveryone { purchase, left_out, is_complete } = adviser.place_everyone();
    anyhow::ensure!(
        Remedy::Extra(purchase.clone()).works(cohort, plan),
        "the advice failed the independent check and is not shown; please report this"
    );
    let singles = adviser.single_places();
    let extras = || singles.cells.iter().map(|&cell| Extra { cell, add: 1 });
    let mut everyone = plan.clone();
    everyone.extend(purchase.moves.iter().copied());
    let fewest = purchase.places() <= purchase.least;
    if args.json {
        let answer = json!({
            "single_places": extras().map(|extra| json::extra(cohort, extra)).collect::<Value>(),
            "single_places_complete": singles.complete,
            "more_as_wishes": as_wishes.students,
            "more_as_wishes_complete": as_wishes.is_proven,
            "place_everyone": {
                "extra": json::extras(cohort, &purchase),
                "optimal": fewest,
                "bound": purchase.least,
                "unplaceable": json::ids(cohort, left_out),
                "complete": is_complete,
                "placements": json::placements(cohort, &everyone),
            },
        });
        return print_json(&answer).map(|()| Status::Done);
    }
    let mut text = lines(
        [words::headline(cohort, &outcome, false)]
            .into_iter()
            .chain(bottlenecks)
            .chain(fairness::wishes(as_wishes).map(|gain| gain + ".")),
    );
    if plan.unplaced(cohort).next().is_none() {
        return print(&(text + "Everyone is placed, so there is nobody to phone.\n"))
            .map(|()| Status::Done);
    }
    let proof = if fewest {
        "the fewest possible".to_owned()
    } else {
        format!("at least {} are needed", purchase.least)
    };
    let moved = count(everyone.moved_from(plan, cohort).len(), "move");
    text += &format!(
        "\nTo place {}: {} ({proof}), and {moved}\n",
        if left_out.is_empty() { "everyone" } else { "all but those named below" },
        count(purchase.places(), "extra place")
    );
    text += &phone_list(cohort, words::advice::calls(cohort, &purchase.extra), "Ask for");
    if !left_out.is_empty() {
        let names = words::names(cohort, &left_out, 8);
        text += &lines([if is_complete {
            format!("There is no school left to ask for {names}.")
        } else {
            format!("No school to ask was found for {names}, but the search was not finished.")
        }]);
    }
    if singles.cells.is_empty() && singles.complete {
        text += "\nNo single extra place would seat one more student.\n";
    }
    for (new_supervisor, how) in
        [(false, "with a present supervisor"), (true, "with a new supervisor")]
    {
        let extras: Vec<Extra> = extras()
            .filter(|extra| {
                (extra.needs_new_supervisor(cohort) && extra.teacher(cohort).is_none())
                    == new_supervisor
            })
            .collect();
        let by_school = extras.chunk_by(|a, b| a.cell.school == b.cell.school).map(|extras| {
            (
                extras[0].cell.school,
                extras
                    .iter()
                    .map(|extra| cohort.slot_name(extra.cell.slot))
                    .collect::<Vec<_>>()
                    .join(", "),
            )
        });
        if !extras.is_empty() {
            text += &format!("\nAny one of these places, {how}, seats one more student\n");
            text += &phone_list(cohort, by_school.collect(), "One more place in");
        }
    }
    if !singles.complete {
        text += "\nThe search for single places was not finished, so there may be others.\n";
    }
    print(&text).map(|()| Status::Done)
}

fn phone_list(cohort: &Cohort, calls: Vec<(usize, String)>, wish: &str) -> String {
    let headers = ["Id", "School", "Contact", wish];
    let mut table = Table::new("Calls", &headers);
    for (school, wish) in calls {
        table.push(row![
            &cohort.schools[school].id,
            &cohort.schools[school].name,
            words::contact(cohort, school),
            wish
        ]);
    }
    table.select(&headers).to_text()
}
