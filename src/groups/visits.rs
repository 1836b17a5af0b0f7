//! The schools that each group visits: one of every type that teaches its subject.

use std::collections::BTreeMap;

use crate::cohort::{Cohort, Group, Period, Schedule, SchoolIx};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Visits {
    pub schools: Vec<SchoolIx>,
    /// Types of school of which none teaches the subject.
    pub missing: Vec<String>,
}

/// The schedule with every visit settled, unless it has them all already.
pub fn with_visits(cohort: &Cohort, schedule: &Schedule) -> Option<Schedule> {
    let visits = visits(cohort, schedule);
    let is_settled = schedule.groups.iter().zip(&visits).all(|(group, visits)| group.visits == visits.schools);
    let settle = |(group, visits): (&Group, Visits)| Group { visits: visits.schools, ..group.clone() };
    (!is_settled).then(|| Schedule { groups: schedule.groups.iter().zip(visits).map(settle).collect() })
}

/// The visits of each group. Those that are not settled are spread as evenly as they can be within a period.
pub fn visits(cohort: &Cohort, schedule: &Schedule) -> Vec<Visits> {
    let mut kinds: BTreeMap<&str, Vec<SchoolIx>> = BTreeMap::new();
    for (index, school) in
        cohort.schools.iter().enumerate().filter(|&(index, school)| !school.gone && cohort.takes_visits(index))
    {
        kinds.entry(&school.kind.key).or_default().push(index);
    }
    let mut visits = vec![Visits::default(); schedule.groups.len()];
    for mut schools in kinds.into_values() {
        schools.sort_by_key(|&school| &cohort.schools[school].id);
        let teaching =
            |subject| schools.iter().copied().filter(|&school| cohort.schools[school].places(subject) > 0).collect();
        let hosts: Vec<Vec<SchoolIx>> = (0..cohort.subjects.len()).map(teaching).collect();
        for period in Period::BOTH {
            let mut spread = Spread {
                schedule,
                hosts: &hosts,
                guests: vec![Vec::new(); cohort.schools.len()],
                settled: vec![0; cohort.schools.len()],
            };
            let mut open = Vec::new();
            for (index, group) in schedule.groups.iter().enumerate().filter(|(_, group)| group.period == period) {
                let kind = &cohort.schools[schools[0]].kind;
                let can_host = |&&school: &&SchoolIx| {
                    cohort.can_host(school, group.subject) && cohort.schools[school].kind.key == kind.key
                };
                match group.visits.iter().find(can_host) {
                    Some(&school) => {
                        spread.settled[school] += 1;
                        visits[index].schools.push(school);
                    }
                    None if hosts[group.subject].is_empty() => visits[index].missing.push(kind.text.clone()),
                    None => open.push(index),
                }
            }
            open.into_iter().for_each(|group| spread.add(group));
            for &school in &schools {
                spread.guests[school].iter().for_each(|&group| visits[group].schools.push(school));
            }
        }
    }
    visits
}

struct Spread<'a> {
    schedule: &'a Schedule,
    /// By subject.
    hosts: &'a [Vec<SchoolIx>],
    /// By school.
    guests: Vec<Vec<usize>>,
    /// By school, the visits that cannot be passed on.
    settled: Vec<usize>,
}

impl Spread<'_> {
    /// Adds a visit to the least busy school that can be reached by passing other groups on.
    fn add(&mut self, group: usize) {
        // Each step is a group that could go elsewhere, with its school and the step that wants its place.
        let mut steps: Vec<(usize, Option<(SchoolIx, usize)>)> = vec![(group, None)];
        let mut subject_seen = vec![false; self.hosts.len()];
        subject_seen[self.schedule.groups[group].subject] = true;
        let (mut best, mut next) = ((usize::MAX, 0, 0), 0);
        while next < steps.len() && best.0 > 0 {
            for &school in &self.hosts[self.schedule.groups[steps[next].0].subject] {
                best = best.min((self.guests[school].len() + self.settled[school], next, school));
                if best.0 == 0 {
                    break;
                }
                for &guest in &self.guests[school] {
                    if !std::mem::replace(&mut subject_seen[self.schedule.groups[guest].subject], true) {
                        steps.push((guest, Some((school, next))));
                    }
                }
            }
            next += 1;
        }
        let mut to = Some((best.2, best.1));
        while let Some((school, step)) = to {
            let (mover, from) = steps[step];
            self.guests[school].push(mover);
            from.into_iter().for_each(|(left, _)| self.guests[left].retain(|&guest| guest != mover));
            to = from;
        }
    }
}
