//! Tests that only sentences follow the language.

use serde_json::json;

use super::*;
use crate::advice::Adviser;
use crate::cohort::{Cohort, Plan, Seat};
use crate::input::{self, Source};
use crate::language::Language;
use crate::placement::{CauseDetail, Request, solve};
use crate::report::words::fairness::ExclusionReport;
use crate::sat::Stop;

fn demo() -> Cohort {
    input::read(&Source::default(), &Default::default(), None, true).cohort
}

#[test]
fn a_missing_supervisor_is_the_same_in_every_language() {
    let cohort = demo();
    let mut plan = Plan::default();
    plan.set(0, Some(Seat { school: 0, taught: cohort.students[0].subjects }));
    let entries = Language::Slovak.scope(|| placements(&cohort, &plan));
    assert_eq!(entries[0]["supervisors"][0], "(to be named)");
}

#[test]
fn what_decided_is_the_same_in_every_language() {
    let (cohort, stop) = (demo(), Stop::default());
    let outcome = solve(&cohort, &Request::default(), &stop).unwrap();
    let adviser = Adviser::new(&cohort, &outcome.plan, outcome.bound, 0, &stop);
    let causes = adviser.exclusion_causes(&outcome.decision, CauseDetail::Goal);
    let exclusions = ExclusionReport::new(&cohort, causes, &outcome.decision);
    let unplaced = outcome.plan.unplaced(&cohort).take(2);
    let explanations: Vec<_> = unplaced.map(|student| adviser.explain(student)).collect();
    let [english, slovak] = Language::COMPLETE.map(|language| {
        let answer =
            language.scope(|| explained(&cohort, &outcome.plan, &explanations, &exclusions));
        json!(answer.unwrap())["explanations"].clone()
    });
    for entries in [&english, &slovak] {
        assert_eq!([&entries[0]["decided_by"], &entries[1]["decided_by"]], ["count", "draw"]);
    }
    assert_ne!(english[0]["text"], slovak[0]["text"]);
}
