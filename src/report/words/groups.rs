//! Describes a schedule of observation groups: how good it is, its conflicts and its visits.

use crate::cohort::{Cohort, GroupSizes, Schedule};
use crate::groups::{GroupConflict, GroupObjective, GroupOutcome, GroupSettings, Visits};
use crate::language::{all_of, msg, tr};

/// The first line about a schedule. It gives the value of the objective, and compares that with the
/// lower bound and with `baseline`, which is the schedule of the halving heuristic.
pub fn headline(formed: &GroupOutcome, settings: GroupSettings, baseline: &Schedule) -> String {
    let schedule = &formed.schedule;
    let groups = msg!("group-count", count = schedule.groups.len());
    let sets = msg!("group-sets", count = schedule.sets());
    let minimises_sets = match settings.objective {
        GroupObjective::Halving => return format!("{groups}, {sets}; {}", tr!("group-by-halving")),
        GroupObjective::Groups => false,
        GroupObjective::Sets => true,
    };
    let value = if minimises_sets { &sets } else { &groups };
    // The bound does not apply to a schedule with oversized groups, so no comparison is made.
    if schedule.groups.iter().any(|group| group.members.len() > settings.sizes.most) {
        return value.to_string();
    }

    let value_of =
        |schedule: &Schedule| if minimises_sets { schedule.sets() } else { schedule.groups.len() };
    let has_locked = schedule.groups.iter().any(|group| group.locked);
    let proof = if value_of(schedule) == formed.bound {
        msg!("group-fewest", has_locked)
    } else {
        msg!("group-lower-bound", bound = formed.bound, has_locked)
    };
    let halving = msg!("group-halving-gives", count = value_of(baseline));
    if minimises_sets {
        format!("{sets}, {proof}; {halving}; {groups}")
    } else {
        format!("{groups}, {proof}; {halving}")
    }
}

/// Why the group with this index is below the least size. `proven` says that no schedule has fewer
/// groups or less shortfall.
pub fn why_small(
    cohort: &Cohort,
    schedule: &Schedule,
    group: usize,
    sizes: GroupSizes,
    proven: bool,
) -> String {
    let group = &schedule.groups[group];
    let size = group.members.len();
    let subject = &cohort.subjects[group.subject];
    let subject_groups = || schedule.groups.iter().filter(|other| other.subject == group.subject);
    let students: usize = subject_groups().map(|other| other.members.len()).sum();
    if students < sizes.least {
        tr!("group-few-students", count = students, subject)
    } else if sizes.shortfall(students) > 0 {
        tr!("group-indivisible", count = students, subject, sizes = sizes.to_string())
    } else if subject_groups().any(|other| other.locked) {
        tr!("group-beside-locked", size, subject)
    } else if proven {
        tr!("group-cannot-grow", subject)
    } else {
        tr!("group-below-least", size, least = sizes.least)
    }
}

/// One line that describes a conflict. `proven` has the same meaning as for `why_small`.
pub fn conflict(
    cohort: &Cohort,
    schedule: &Schedule,
    conflict: GroupConflict,
    sizes: GroupSizes,
    proven: bool,
) -> String {
    let name = |group: usize| schedule.groups[group].name(cohort);
    match conflict {
        GroupConflict::Clash { student, groups: [one, other] } => {
            let student = cohort.students[student].label();
            let period = schedule.groups[one].period.number();
            tr!("group-clash", student, period, one = name(one), other = name(other))
        }
        GroupConflict::TooLarge { group } => {
            let size = schedule.groups[group].members.len();
            tr!("group-too-large", group = name(group), size, most = sizes.most)
        }
        GroupConflict::TooSmall { group } => {
            let why = why_small(cohort, schedule, group, sizes, proven);
            tr!("group-too-small", group = name(group), why)
        }
        GroupConflict::Misplaced { student, subject } => {
            let student = cohort.students[student].label();
            tr!("group-misplaced", student, subject = cohort.subjects[subject])
        }
    }
}

/// The schools that a group visits.
pub fn visits(cohort: &Cohort, visits: &Visits) -> String {
    visits.schools.iter().map(|&school| cohort.school_label(school)).collect::<Vec<_>>().join("; ")
}

/// A note on the school types that a group cannot visit, or `None` if it visits all of them.
pub fn missing_visits(visits: &Visits, subject: &str) -> Option<String> {
    if visits.missing.is_empty() {
        return None;
    }
    if visits.schools.is_empty() {
        return Some(tr!("group-no-school", subject));
    }
    let label = |name: &String| if name.is_empty() { tr!("group-no-type") } else { name.clone() };
    let types = all_of(visits.missing.iter().map(label), 5);
    Some(tr!("group-missing-types", subject, types, count = visits.missing.len()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::language::Language;

    #[test]
    fn a_missing_type_keeps_its_name() {
        let missing = vec!["Arts and Crafts".to_owned(), String::new()];
        let visits = Visits { schools: vec![0], missing };
        let note = || missing_visits(&visits, "Latin").unwrap();
        assert_eq!(note(), "no school of these types teaches Latin: Arts and Crafts and (no type)");
        assert_eq!(
            Language::Slovak.scope(note),
            "predmet Latin neponúka žiadna škola týchto typov: Arts and Crafts a (bez typu)"
        );
    }
}
