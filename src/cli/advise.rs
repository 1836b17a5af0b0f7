//! The `advise` command, which says which extra places would help and whom to phone for them.
//!
//! It answers two questions: which set of extra places lets everyone be placed, and which single
//! places would each seat at least one more student.

use serde_json::{Value, json};

use super::args::{Common, Earlier};
use super::job::Job;
use super::output::{lines, paragraph, print, print_json};
use super::status::Status;
use crate::advice::{
    Adviser, Ask, Extra, ExtraPlacesPlan, PlaceEveryone, Remedy, SinglePlaces, WishGain,
};
use crate::cohort::{Cohort, Plan, SchoolIx};
use crate::language::{Message, MessageId, msg, msg_id};
use crate::report::words::fairness;
use crate::report::{ReportTable, Title, column, json, row, words};

/// The most students named as those whom no extra place would seat.
const MAX_NAMES: usize = 8;

pub fn advise(args: &Common) -> anyhow::Result<Status> {
    let mut job = Job::new(args)?;
    job.require_sound_pins()?;
    let outcome = job.plan_to_advise_on(&Earlier::default())?.outcome;
    let cohort = &*job.cohort;
    let plan = &outcome.plan;
    let adviser =
        Adviser::new(cohort, plan, outcome.bound, job.seed, &job.stop).with_refusals(&job.refusals);

    let bottlenecks =
        if args.json { Vec::new() } else { words::advice::bottlenecks(cohort, plan, &adviser) };
    let as_wishes = adviser.gain_from_wishes();
    let everyone = adviser.place_everyone();
    anyhow::ensure!(
        Remedy::Extra(everyone.extra_places.clone()).works(cohort, plan),
        msg!("cli-advice-failed-check")
    );
    let singles = adviser.single_places();

    if args.json {
        print_json(&advice_json(cohort, plan, everyone, &singles, as_wishes))?;
        return Ok(Status::Done);
    }
    let mut text = lines([words::headline(cohort, &outcome, false)]);
    text += &lines(bottlenecks);
    if let Some(gain) = fairness::wishes(as_wishes) {
        text += &lines([gain + "."]);
    }
    if plan.unplaced(cohort).next().is_none() {
        text += &lines([msg!("cli-nobody-to-phone")]);
    } else {
        text += &place_everyone_text(cohort, plan, &everyone);
        text += &single_places_text(cohort, &singles);
    }
    print(&text)?;
    Ok(Status::Done)
}

fn advice_json(
    cohort: &Cohort,
    plan: &Plan,
    everyone: PlaceEveryone,
    singles: &SinglePlaces,
    as_wishes: WishGain,
) -> Value {
    let extra_places = &everyone.extra_places;
    let single_places: Value = extras(singles).map(|extra| json::extra(cohort, extra)).collect();
    json!({
        "single_places": single_places,
        "single_places_complete": singles.complete,
        "more_as_wishes": as_wishes.students,
        "more_as_wishes_complete": as_wishes.is_proven,
        "place_everyone": {
            "extra": json::extras(cohort, extra_places),
            "optimal": is_proven_fewest(extra_places),
            "bound": extra_places.least,
            "unplaceable": json::ids(cohort, everyone.left_out),
            "complete": everyone.is_complete,
            "placements": json::placements(cohort, &plan_with(plan, extra_places)),
        },
    })
}

fn place_everyone_text(cohort: &Cohort, plan: &Plan, everyone: &PlaceEveryone) -> String {
    let extra_places = &everyone.extra_places;
    let places = extra_places.places();
    let moves = plan_with(plan, extra_places).moved_from(plan, cohort).len();
    let needed = if everyone.left_out.is_empty() {
        msg!("cli-places-for-everyone", places)
    } else {
        msg!("cli-places-for-the-others", places)
    };
    let proof = if is_proven_fewest(extra_places) {
        msg!("cli-places-are-fewest")
    } else {
        msg!("cli-places-at-least", least = extra_places.least)
    };

    let mut text = String::new();
    if !extra_places.moves.is_empty() {
        text += &paragraph(needed.followed_by(proof));
        text += &lines([msg!("cli-places-moves", moves)]);
    }
    text += &phone_list(
        cohort,
        words::advice::calls(cohort, &Ask::for_places(&extra_places.extra)),
        msg_id!("cli-column-ask-for"),
    );
    if !everyone.left_out.is_empty() {
        let names = words::names(cohort, &everyone.left_out, MAX_NAMES);
        let sentence = if everyone.is_complete {
            msg!("cli-no-school-to-ask", names)
        } else {
            msg!("cli-no-school-found", names)
        };
        text += &lines([sentence]);
    }
    text
}

/// Lists the single places in two tables, as those that need no new supervisor are easier to get.
fn single_places_text(cohort: &Cohort, singles: &SinglePlaces) -> String {
    let mut text = String::new();
    if singles.cells.is_empty() && singles.complete {
        text += &paragraph(msg!("cli-no-single-place"));
    }
    let needs_new_supervisor =
        |extra: &Extra| extra.needs_new_supervisor(cohort) && extra.teacher(cohort).is_none();
    let (with_new, with_present): (Vec<_>, Vec<_>) =
        extras(singles).partition(needs_new_supervisor);
    text += &single_places_table(cohort, &with_present, msg!("cli-single-places-present"));
    text += &single_places_table(cohort, &with_new, msg!("cli-single-places-new"));
    if !singles.complete {
        text += &paragraph(msg!("cli-single-places-incomplete"));
    }
    text
}

/// Renders a heading and one row for each school, or nothing if there are no places.
fn single_places_table(cohort: &Cohort, extras: &[Extra], heading: Message) -> String {
    if extras.is_empty() {
        return String::new();
    }
    let mut calls = Vec::new();
    for at_school in extras.chunk_by(|a, b| a.cell.school == b.cell.school) {
        let slots = at_school.iter().map(|extra| cohort.slot_label(extra.cell.slot));
        calls.push((at_school[0].cell.school, Message::joined(slots, ", ").to_string()));
    }
    paragraph(heading) + &phone_list(cohort, calls, msg_id!("cli-column-one-more-place"))
}

/// Renders a table of schools with their contact details and what to ask each one for.
fn phone_list(
    cohort: &Cohort,
    calls: Vec<(SchoolIx, String)>,
    request_header: MessageId,
) -> String {
    let columns = [column::ID, column::SCHOOL, msg_id!("cli-column-contact"), request_header];
    let mut table = ReportTable::with_columns(Title::Schools, &columns);
    for (index, request) in calls {
        let school = &cohort.schools[index];
        table.push(row![&school.id, &school.name, words::contact(cohort, index), request]);
    }
    // Selecting drops the columns that are empty.
    table.select(&columns).to_text()
}

/// Each single place, as a request for one more place in its cell.
fn extras(singles: &SinglePlaces) -> impl Iterator<Item = Extra> {
    singles.cells.iter().map(|&cell| Extra { cell, add: 1 })
}

/// Whether the number of extra places meets its lower bound.
fn is_proven_fewest(extra_places: &ExtraPlacesPlan) -> bool {
    extra_places.places() <= extra_places.least
}

/// Returns the plan that results if the schools grant the extra places.
fn plan_with(plan: &Plan, extra_places: &ExtraPlacesPlan) -> Plan {
    let mut plan = plan.clone();
    plan.extend(extra_places.moves.iter().copied());
    plan
}
