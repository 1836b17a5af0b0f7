//! The office's own minutes between towns, and what is missing to work the journeys out.

use std::collections::{BTreeMap, HashSet};

use super::answers::Question;
use super::findings::{Finding, Findings};
use super::gazetteer::Gazetteer;
use super::table::Table;
use super::vocabulary::Field;
use crate::cohort::{Cohort, Gap, MOST_TRAVEL, Unit};
use crate::text::{count, fold, listing, number};

pub fn read_minutes(table: &Table, findings: &mut Findings) -> BTreeMap<String, BTreeMap<String, u32>> {
    let (column, mut all) = (table.column(Field::Minutes).unwrap_or(0), BTreeMap::<_, BTreeMap<_, _>>::new());
    for row in &table.rows {
        let [from, to] = [Field::From, Field::To].map(|field| fold(table.get(row, field)));
        match number::decimal(row.at(column)).filter(|&minutes| minutes >= 0.0) {
            _ if from.is_empty() || to.is_empty() => {
                findings.warn(table.on_line(row.line, "needs two towns, so it is skipped."))
            }
            None => findings.warn(table.at(row, column, "is no number of minutes, so the row is skipped.")),
            Some(minutes) => {
                let minutes = (minutes.round() as u32).min(MOST_TRAVEL);
                if *all.entry(from).or_default().entry(to).or_insert(minutes) != minutes {
                    findings.warn(table.at(
                        row,
                        column,
                        "differs from a row further up, which is the one that counts.",
                    ));
                }
            }
        }
    }
    all
}

pub fn unit(cohort: &Cohort, has_locations: bool) -> Unit {
    let has_points = cohort.students.iter().any(|student| student.point.is_some())
        || cohort.schools.iter().any(|school| school.point.is_some());
    match () {
        _ if !cohort.geography.minutes.is_empty() => Unit::Minutes,
        _ if has_locations || has_points => Unit::Kilometres,
        _ => Unit::Towns,
    }
}

/// A journey that cannot be worked out is a fault under a limit, and else a warning. Returns each name that several
/// towns have, with those towns.
pub fn check(cohort: &Cohort, gazetteer: &Gazetteer, findings: &mut Findings) -> Vec<(String, Vec<String>)> {
    warn_of_idle_limits(cohort, findings);
    let (under_limits, mut asked): (HashSet<Gap>, _) = (cohort.gaps(true).into_iter().collect(), Vec::new());
    for gap in cohort.gaps(false) {
        let mut finding = Finding::in_file("the lists", format!("a journey cannot be worked out: {}.", gap.describe()));
        if let Gap::Town(town) = &gap {
            let namesakes = gazetteer.namesakes(&town.key);
            if !namesakes.is_empty() {
                let message = format!(
                    "{} could be {}. Say which: on the full screen, or by writing it so.",
                    town.text,
                    listing(&namesakes, 8).replace(" and ", " or ")
                );
                finding = Finding::in_file("the lists", message).asking(Question::Town { text: town.text.clone() });
                asked.push((town.text.clone(), namesakes));
            }
        }
        if under_limits.contains(&gap) {
            findings.fault(Finding { message: finding.message + " A limit on travel depends on it.", ..finding });
        } else {
            findings.warn(finding);
        }
    }
    asked
}

fn warn_of_idle_limits(cohort: &Cohort, findings: &mut Findings) {
    let students = || cohort.active().map(|student| &cohort.students[student]);
    let has_limit = students().filter(|student| student.max_travel.or(cohort.settings.policy().max_travel).is_some());
    let homeless = has_limit.filter(|student| cohort.travel_limit(student).is_none()).count();
    if homeless > 0 {
        let message = format!("max_travel does nothing for {} without a home.", count(homeless, "student"));
        findings.warn(Finding::in_file("the lists", message));
    }
    if cohort.geography.unit == Unit::Towns && students().any(|student| cohort.travel_limit(student) > Some(0)) {
        let message =
            "max_travel above 0 rules nothing out without distances. Add coordinates, or a table locations or travel.";
        findings.warn(Finding::in_file("the lists", message));
    }
}
