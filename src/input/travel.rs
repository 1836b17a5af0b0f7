//! The office's own minutes between towns, and what is missing to work the journeys out.

use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

use super::aliases::Aliases;
use super::columns::Field;
use super::diagnostics::{Diagnostic, Diagnostics};
use super::directory::Directory;
use super::gazetteer::Gazetteer;
use super::question::Question;
use super::subjects::SubjectRegistry;
use super::table::Table;
use super::vocabulary::keywords;
use crate::cohort::{Cohort, Gap, Geography, Journeys, Label, MOST_TRAVEL, Point, School, Unit};
use crate::text::{count, did_you_mean, listing, quantity};

/// No office places students this far from the rest of its schools.
const ASTRAY_KILOMETRES: u32 = 1_500;

/// The places that the other tables name, by which a column of homes is recognised.
pub struct KnownTowns<'a> {
    pub gazetteer: &'a Gazetteer,
    pub geography: &'a Geography,
}

impl KnownTowns<'_> {
    pub fn contains(&self, text: &str) -> bool {
        let town = self.geography.town(text);
        self.geography.minutes.contains_key(&town.key)
            || self.gazetteer.knows(&town.text)
            || self.gazetteer.point_of_address(&town.text).is_some()
    }
}

/// The rows of the table of aliases that can be about towns. "Sabinov means K05" is about a school,
/// and must not rename the town of Sabinov.
pub fn town_aliases(
    listed: &Aliases,
    schools: &[Arc<School>],
    subjects: &SubjectRegistry,
) -> BTreeMap<String, Label> {
    let directory = Directory::new(schools);
    let school_towns: HashSet<&str> =
        schools.iter().map(|school| school.town.key.as_str()).collect();
    let mut aliases = BTreeMap::new();
    for (key, means) in listed.iter() {
        let town = Label::from(means);
        let is_something_else = keywords::is_no_choice(means)
            || directory.is_named_in(means)
            || subjects.is_named_in(means);
        if school_towns.contains(town.key.as_str()) || !is_something_else {
            aliases.insert(key.to_owned(), town);
        }
    }
    aliases
}

pub fn read_minutes(
    table: &Table,
    geography: &Geography,
    diagnostics: &mut Diagnostics,
) -> BTreeMap<String, BTreeMap<String, u32>> {
    let (column, mut all) =
        (table.column(Field::Minutes).unwrap_or(0), BTreeMap::<_, BTreeMap<_, _>>::new());
    let mut has_fractions = false;
    for row in &table.rows {
        let [from, to] =
            [Field::From, Field::To].map(|field| geography.town(table.get(row, field)).key);
        match quantity::minutes(row.at(column)) {
            _ if from.is_empty() || to.is_empty() => {
                diagnostics.warn(table.on_line(row.line, "needs two towns, so it is skipped."))
            }
            None => diagnostics.warn(table.in_cell(
                row,
                column,
                "is no number of minutes, so the row is skipped.",
            )),
            Some(minutes) => {
                if minutes.fract() != 0.0 && !std::mem::replace(&mut has_fractions, true) {
                    let message = format!(
                        "is rounded to {}, as is every journey to whole minutes.",
                        minutes.round()
                    );
                    diagnostics.warn(table.in_cell(row, column, message));
                }
                let minutes = (minutes.round() as u32).min(MOST_TRAVEL);
                if *all.entry(from).or_default().entry(to).or_insert(minutes) != minutes {
                    diagnostics.warn(table.in_cell(
                        row,
                        column,
                        "differs from a row further up, which is the one that counts.",
                    ));
                }
            }
        }
    }
    if all.is_empty() && !table.rows.is_empty() {
        let message = "has no minutes that can be read, so no journey and no limit is in minutes.";
        diagnostics.warn(Diagnostic::in_file(&table.file, message));
    }
    all
}

/// Chooses the unit, and finds the homes that are given as addresses.
pub fn finish_geography(cohort: &mut Cohort, gazetteer: &Gazetteer, has_locations: bool) {
    let has_points = cohort.students.iter().any(|student| student.point.is_some())
        || cohort.schools.iter().any(|school| school.point.is_some());
    let geography = Arc::make_mut(&mut cohort.geography);
    geography.unit = match () {
        _ if !geography.minutes.is_empty() => Unit::Minutes,
        _ if has_locations || has_points => Unit::Kilometres,
        _ => Unit::Towns,
    };
    for home in cohort.students.iter().map(|student| &student.home).filter(|_| has_locations) {
        if !geography.towns.contains_key(&home.key) {
            geography.towns.extend(
                gazetteer.point_of_address(&home.text).map(|point| (home.key.clone(), point)),
            );
        }
    }
    cohort.update_journey_bound();
}

pub fn warn_of_other_units(
    unit: Unit,
    stated: &[(Unit, Diagnostic)],
    diagnostics: &mut Diagnostics,
) {
    let message = match unit {
        Unit::Minutes => "is read as minutes, as the table travel gives minutes.",
        Unit::Kilometres => "is read as kilometres, as there is no table travel with minutes.",
        Unit::Towns => return,
    };
    for (_, place) in stated.iter().filter(|(own, _)| *own != unit) {
        diagnostics.warn(Diagnostic { message: message.to_owned(), ..place.clone() });
    }
}

/// Zeros, and a latitude in place of a longitude, are coordinates too.
fn warn_of_stray_points(cohort: &Cohort, diagnostics: &mut Diagnostics) {
    let schools = (0..cohort.schools.len())
        .filter_map(|at| Some((&cohort.schools[at].id, cohort.school_point(at)?)));
    let mut points: Vec<Point> = schools.clone().map(|(_, point)| point).collect();
    points.sort_unstable();
    let Some(&middle) = points.get(points.len() / 2) else { return };
    let homes = cohort
        .students
        .iter()
        .filter_map(|student| Some((&student.id, cohort.home_point(student)?)));
    let astray =
        schools.chain(homes).filter(|&(_, point)| point.kilometres_to(middle) > ASTRAY_KILOMETRES);
    let ids = listing(astray.map(|(id, _)| id), 6);
    if !ids.is_empty() {
        let message = format!(
            "the coordinates of {ids} are more than {ASTRAY_KILOMETRES} km from most schools. \
             Are lat and lon swapped, or 0?"
        );
        diagnostics.warn(Diagnostic::in_file("the lists", message));
    }
}

/// A journey that cannot be worked out is a fault under a limit, and else a warning. Returns each
/// name that several towns have, with those towns.
pub fn check_journeys(
    cohort: &Cohort,
    gazetteer: &Gazetteer,
    diagnostics: &mut Diagnostics,
) -> Vec<(String, Vec<String>)> {
    warn_of_idle_limits(cohort, diagnostics);
    warn_of_stray_points(cohort, diagnostics);
    let mut namesakes = Vec::new();
    let under_limits = cohort.gaps(Journeys::UnderLimits);
    for gap in &under_limits {
        let diagnostic =
            describe_gap(gap, cohort, gazetteer, diagnostics.wants_hints(), &mut namesakes);
        diagnostics.fault(Diagnostic {
            message: diagnostic.message + " A limit on travel depends on it.",
            ..diagnostic
        });
    }
    let reported: HashSet<Gap> = under_limits.into_iter().collect();
    for gap in cohort.gaps(Journeys::All).iter().filter(|gap| !reported.contains(gap)) {
        let diagnostic =
            describe_gap(gap, cohort, gazetteer, diagnostics.wants_hints(), &mut namesakes);
        let message =
            diagnostic.message + " Until then it counts as longer than any known journey.";
        diagnostics.warn(Diagnostic { message, ..diagnostic });
    }
    namesakes
}

/// A town whose name several towns have is added to `namesakes`. Hints take a search each, so they
/// are optional.
fn describe_gap(
    gap: &Gap,
    cohort: &Cohort,
    gazetteer: &Gazetteer,
    with_hints: bool,
    namesakes: &mut Vec<(String, Vec<String>)>,
) -> Diagnostic {
    let mut diagnostic = Diagnostic::in_file(
        "the lists",
        format!("a journey cannot be worked out: {}.", gap.describe()),
    );
    let place = match gap {
        Gap::School(_) => return diagnostic,
        Gap::Minutes { home, .. } => {
            let origins = &cohort.geography.minutes;
            if with_hints && !origins.contains_key(&home.key) {
                diagnostic.message += &did_you_mean(&home.text, origins.keys().map(String::as_str));
            }
            home
        }
        Gap::Town(town) => {
            let towns = gazetteer.namesakes(&town.key);
            if !towns.is_empty() {
                let choices = listing(&towns, 8).replace(" and ", " or ");
                let message = format!(
                    "{} could be {choices}. Say which: on the full screen, or by writing it so.",
                    town.text
                );
                diagnostic = Diagnostic::in_file("the lists", message)
                    .asking(Question::Town { text: town.text.clone() });
                namesakes.push((town.text.clone(), towns));
            } else if with_hints {
                diagnostic.message += &did_you_mean(&town.text, gazetteer.names());
            }
            town
        }
    };
    if with_hints
        && let Some(student) = cohort.students.iter().find(|student| student.home.key == place.key)
    {
        diagnostic.message += &format!(" It is the home of {}.", student.label());
    }
    diagnostic
}

fn warn_of_idle_limits(cohort: &Cohort, diagnostics: &mut Diagnostics) {
    let students = || cohort.active().map(|student| &cohort.students[student]);
    let has_limit = students()
        .filter(|student| student.max_travel.or(cohort.settings.policy().max_travel).is_some());
    let homeless = has_limit.filter(|student| cohort.travel_limit(student).is_none()).count();
    if homeless > 0 {
        let message =
            format!("max_travel does nothing for {} without a home.", count(homeless, "student"));
        diagnostics.warn(Diagnostic::in_file("the lists", message));
    }
    if cohort.geography.unit == Unit::Towns
        && students().any(|student| cohort.travel_limit(student) > Some(0))
    {
        let message = "max_travel above 0 rules nothing out without distances. Add coordinates, \
                       or a table locations or travel.";
        diagnostics.warn(Diagnostic::in_file("the lists", message));
    }
}
