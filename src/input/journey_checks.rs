//! Reports the journeys that cannot be worked out, and travel data that looks wrong or has no
//! effect.

use std::collections::HashSet;

use super::diagnostics::{Diagnostic, Diagnostics};
use super::gazetteer::Gazetteer;
use super::question::Question;
use crate::cohort::{Cohort, Journeys, Point, TravelGap, Unit};
use crate::language::{all_of, msg};
use crate::text::suggestion;

/// A school or a home that is further than this from most schools must have wrong coordinates.
const OUTLIER_KILOMETRES: u32 = 1_500;

/// Runs all the checks. A journey that cannot be worked out is a fault if a travel limit depends on
/// it, and otherwise a warning.
///
/// Returns each ambiguous town name that was met, with the labels of the towns that have it.
pub fn check_journeys(
    cohort: &Cohort,
    gazetteer: &Gazetteer,
    diagnostics: &mut Diagnostics,
) -> Vec<(String, Vec<String>)> {
    warn_of_ineffective_limits(cohort, diagnostics);
    warn_of_outliers(cohort, diagnostics);
    let mut namesakes = Vec::new();
    let under_limits = cohort.travel_gaps(Journeys::UnderLimits);
    for gap in &under_limits {
        let mut fault =
            describe_gap(gap, cohort, gazetteer, diagnostics.wants_hints(), &mut namesakes);
        fault.append(msg!("input-journey-under-limit"));
        diagnostics.fault(fault);
    }
    let reported: HashSet<TravelGap> = under_limits.into_iter().collect();
    for gap in cohort.travel_gaps(Journeys::All).iter().filter(|gap| !reported.contains(gap)) {
        let mut warning =
            describe_gap(gap, cohort, gazetteer, diagnostics.wants_hints(), &mut namesakes);
        warning.append(msg!("input-journey-counts-as-longest"));
        diagnostics.warn(warning);
    }
    namesakes
}

/// Says what is missing to work out a journey. If the cause is an ambiguous town name, it is added
/// to `namesakes`. Hints take a search each, so they are optional.
fn describe_gap(
    gap: &TravelGap,
    cohort: &Cohort,
    gazetteer: &Gazetteer,
    with_hints: bool,
    namesakes: &mut Vec<(String, Vec<String>)>,
) -> Diagnostic {
    let mut diagnostic =
        Diagnostic::in_lists(msg!("input-journey-unknown").followed_by(gap.describe()));
    let place = match gap {
        TravelGap::School(_) => return diagnostic,
        TravelGap::Minutes { home, .. } => {
            let origins = &cohort.geography.minutes;
            if with_hints && !origins.contains_key(&home.key) {
                diagnostic.append(suggestion(&home.text, origins.keys().map(String::as_str)));
            }
            home
        }
        TravelGap::Town(town) => {
            let towns = gazetteer.namesakes(&town.key);
            if !towns.is_empty() {
                let message =
                    msg!("input-ambiguous-town", town = town.text, towns = all_of(&towns, 8));
                diagnostic = Diagnostic::in_lists(message)
                    .asking(Question::Town { text: town.text.clone() });
                namesakes.push((town.text.clone(), towns));
            } else if with_hints {
                diagnostic.append(suggestion(&town.text, gazetteer.names()));
            }
            town
        }
    };
    if with_hints
        && let Some(student) = cohort.students.iter().find(|student| student.home.key == place.key)
    {
        diagnostic.append(msg!("input-home-of", name = student.label()));
    }
    diagnostic
}

/// Warns of travel limits that cannot rule out any school, for lack of a home or of distances.
fn warn_of_ineffective_limits(cohort: &Cohort, diagnostics: &mut Diagnostics) {
    let students = || cohort.active().map(|student| &cohort.students[student]);
    let without_home = students()
        .filter(|student| student.max_travel.or(cohort.settings.policy().max_travel).is_some())
        .filter(|student| cohort.travel_limit(student).is_none())
        .count();
    if without_home > 0 {
        let message = msg!("input-limit-without-home", count = without_home);
        diagnostics.warn(Diagnostic::in_lists(message));
    }
    if cohort.geography.unit == Unit::Towns
        && students().any(|student| cohort.travel_limit(student) > Some(0))
    {
        let message = msg!("input-limit-without-distances");
        diagnostics.warn(Diagnostic::in_lists(message));
    }
}

/// Warns of points that are far from the median school. Zeros, and a latitude that is swapped with
/// the longitude, are valid coordinates, so only their distance shows the mistake.
fn warn_of_outliers(cohort: &Cohort, diagnostics: &mut Diagnostics) {
    let mut points: Vec<Point> =
        (0..cohort.schools.len()).filter_map(|school| cohort.school_point(school)).collect();
    points.sort_unstable();
    let Some(&median) = points.get(points.len() / 2) else { return };
    let is_outlier = |point: Point| point.kilometres_to(median) > OUTLIER_KILOMETRES;
    let schools = (0..cohort.schools.len())
        .filter(|&school| cohort.school_point(school).is_some_and(is_outlier))
        .map(|school| &cohort.schools[school].id);
    let students = cohort
        .students
        .iter()
        .filter(|student| cohort.home_point(student).is_some_and(is_outlier))
        .map(|student| &student.id);
    let ids: Vec<&String> = schools.chain(students).collect();
    if !ids.is_empty() {
        let message =
            msg!("input-far-coordinates", ids = all_of(ids, 6), kilometres = OUTLIER_KILOMETRES);
        diagnostics.warn(Diagnostic::in_lists(message));
    }
}
