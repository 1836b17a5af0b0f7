//! Describes a schedule of observation groups: how good it is, its conflicts and its visits.

use crate::cohort::{Cohort, GroupSizes, Schedule};
use crate::groups::{GroupConflict, GroupObjective, GroupOutcome, GroupSettings, Visits};
use crate::text::{count, listing};

/// How the published heuristic is named to the user.
const HALVING: &str = "halving each subject pair";

/// The first line about a schedule. It gives the value of the objective, and compares that with the
/// lower bound and with `baseline`, which is the schedule of the halving heuristic.
pub fn headline(formed: &GroupOutcome, settings: GroupSettings, baseline: &Schedule) -> String {
    let schedule = &formed.schedule;
    let groups = count(schedule.groups.len(), "group");
    let sets = count(schedule.sets(), "set") + " (a subject in a period)";
    let minimises_sets = match settings.objective {
        GroupObjective::Halving => return format!("{groups} in {sets}, by {HALVING}"),
        GroupObjective::Groups => false,
        GroupObjective::Sets => true,
    };
    let mut text = if minimises_sets { sets } else { groups.clone() };
    // The bound does not apply to a schedule with oversized groups, so no comparison is made.
    if schedule.groups.iter().any(|group| group.members.len() > settings.sizes.most) {
        return text;
    }

    let value_of =
        |schedule: &Schedule| if minimises_sets { schedule.sets() } else { schedule.groups.len() };
    let value = value_of(schedule);
    if value == formed.bound {
        text += ", the fewest possible";
    } else {
        text += &format!(", at least {} needed", formed.bound);
    }
    if schedule.groups.iter().any(|group| group.locked) {
        text += " around the locked";
    }
    if minimises_sets {
        text += &format!(", in {groups}");
    }
    let baseline_value = value_of(baseline);
    if value < baseline_value {
        format!("{text}; {} fewer than by {HALVING}", baseline_value - value)
    } else {
        format!("{text}; {HALVING} gives {baseline_value}")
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
        let take = if students == 1 { "takes" } else { "take" };
        format!("only {} {take} {subject}", count(students, "student"))
    } else if sizes.shortfall(students) > 0 {
        format!("the {students} students of {subject} cannot be cut into groups of {sizes}")
    } else if subject_groups().any(|other| other.locked) {
        format!("it has {size}, and a locked {subject} group cannot change")
    } else if proven {
        format!(
            "the other {subject} students cannot join it without more groups, or a small one \
             elsewhere"
        )
    } else {
        format!("it has {size}, and a group should have {}", sizes.least)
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
            let who = cohort.students[student].label();
            let period = schedule.groups[one].period.number();
            format!("{who} is in two places in period {period}: {} and {}", name(one), name(other))
        }
        GroupConflict::TooLarge { group } => {
            let size = schedule.groups[group].members.len();
            format!("{} is too large: {size} students, and the most is {}", name(group), sizes.most)
        }
        GroupConflict::TooSmall { group } => {
            let why = why_small(cohort, schedule, group, sizes, proven);
            format!("{} is small: {why}", name(group))
        }
        GroupConflict::Misplaced { student, subject } => {
            let who = cohort.students[student].label();
            format!("{who} is not in the right group for {}", cohort.subjects[subject])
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
        return Some(format!("no school teaches {subject}"));
    }
    let types = visits.missing.iter().map(|name| if name.is_empty() { "untyped" } else { name });
    let types = listing(types, 5).replace(" and ", " or ");
    Some(format!("no {types} school teaches {subject}"))
}
