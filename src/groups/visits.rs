//! Chooses the schools that each group visits: one of every school type that teaches its subject.
//!
//! A visit that is stored in a group is *settled*, and stays as long as its school can host it. The
//! other visits are spread evenly over the schools by `VisitBalancer`, for each school type and
//! period separately.

use std::collections::BTreeMap;

use super::visit_balancer::VisitBalancer;
use crate::cohort::{Cohort, Group, Period, Schedule, SchoolIx};

/// The visits of one group.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Visits {
    pub schools: Vec<SchoolIx>,
    /// The names of the school types in which no school teaches the group's subject.
    pub missing: Vec<String>,
}

/// A copy of the schedule with all visits stored in their groups, or `None` if they already are.
pub fn with_visits(cohort: &Cohort, schedule: &Schedule) -> Option<Schedule> {
    let visits = visits(cohort, schedule);
    if schedule.groups.iter().zip(&visits).all(|(group, visits)| group.visits == visits.schools) {
        return None;
    }
    let mut settled = schedule.clone();
    for (group, visits) in settled.groups.iter_mut().zip(visits) {
        group.visits = visits.schools;
    }
    Some(settled)
}

/// The visits of each group, in the order of `schedule.groups`.
pub fn visits(cohort: &Cohort, schedule: &Schedule) -> Vec<Visits> {
    let mut visits = vec![Visits::default(); schedule.groups.len()];
    for schools in schools_by_type(cohort) {
        let hosts = hosts_by_subject(cohort, &schools);
        for period in Period::BOTH {
            add_visits(cohort, &schedule.groups, period, &schools, &hosts, &mut visits);
        }
    }
    visits
}

/// The schools that take visits, as one non-empty list for each type. The lists are sorted by id so
/// that the order of the input rows cannot affect the result.
fn schools_by_type(cohort: &Cohort) -> Vec<Vec<SchoolIx>> {
    let mut by_type: BTreeMap<&str, Vec<SchoolIx>> = BTreeMap::new();
    for (index, school) in cohort.schools.iter().enumerate() {
        if !school.gone && cohort.takes_visits(index) {
            by_type.entry(&school.school_type.key).or_default().push(index);
        }
    }
    for schools in by_type.values_mut() {
        schools.sort_by_key(|&school| &cohort.schools[school].id);
    }
    by_type.into_values().collect()
}

/// For each subject, those of the schools that have places in it.
fn hosts_by_subject(cohort: &Cohort, schools: &[SchoolIx]) -> Vec<Vec<SchoolIx>> {
    let mut hosts = Vec::new();
    for subject in 0..cohort.subjects.len() {
        let teaches = |&school: &SchoolIx| cohort.schools[school].places(subject) > 0;
        hosts.push(schools.iter().copied().filter(teaches).collect());
    }
    hosts
}

/// Gives each group of the period a visit to one of `schools`, which are all of one type, or notes
/// that the type is missing for it.
fn add_visits(
    cohort: &Cohort,
    groups: &[Group],
    period: Period,
    schools: &[SchoolIx],
    hosts: &[Vec<SchoolIx>],
    visits: &mut [Visits],
) {
    let school_type = &cohort.schools[schools[0]].school_type;
    let mut balancer = VisitBalancer::new(groups, hosts, cohort.schools.len());
    let mut unsettled = Vec::new();
    for (index, group) in groups.iter().enumerate() {
        if group.period != period {
            continue;
        }
        let settled = group.visits.iter().copied().find(|&school| {
            cohort.can_host(school, group.subject)
                && cohort.schools[school].school_type.key == school_type.key
        });
        if let Some(school) = settled {
            balancer.add_settled_visit(school);
            visits[index].schools.push(school);
        } else if hosts[group.subject].is_empty() {
            visits[index].missing.push(school_type.text.clone());
        } else {
            unsettled.push(index);
        }
    }
    for group in unsettled {
        balancer.assign(group);
    }
    for &school in schools {
        for &group in balancer.groups_at(school) {
            visits[group].schools.push(school);
        }
    }
}
