//! Groups in the officer's words.

use crate::cohort::{Cohort, Schedule, Sizes};
use crate::groups::{Formed, GroupConflict, GroupObjective, GroupSettings, Visits};
use crate::text::{count, listing};

const HALVING: &str = "halving each subject pair";

fn sets(schedule: &Schedule) -> String {
    count(schedule.sets(), "set") + " (a subject in a period)"
}

/// `baseline` is the halving heuristic's schedule.
pub fn headline(formed: &Formed, settings: GroupSettings, baseline: &Schedule) -> String {
    let schedule = &formed.schedule;
    let by_sets = settings.objective == GroupObjective::Sets;
    let figure =
        |schedule: &Schedule| if by_sets { schedule.sets() } else { schedule.groups.len() };
    let mut text = if by_sets { sets(schedule) } else { count(figure(schedule), "group") };
    let around =
        if schedule.groups.iter().any(|group| group.locked) { " around the locked" } else { "" };
    if settings.objective == GroupObjective::Halving {
        return format!("{text} in {}, by {HALVING}", sets(schedule));
    }
    if schedule.groups.iter().any(|group| group.members.len() > settings.sizes.most) {
        return text;
    }
    text += &if figure(schedule) == formed.bound {
        format!(", the fewest possible{around}")
    } else {
        format!(", at least {} needed{around}", formed.bound)
    };
    if by_sets {
        text += &format!(", in {}", count(schedule.groups.len(), "group"));
    }
    match figure(baseline).checked_sub(figure(schedule)) {
        Some(saved @ 1..) => format!("{text}; {saved} fewer than by {HALVING}"),
        _ => format!("{text}; {HALVING} gives {}", figure(baseline)),
    }
}

/// Why a group is small. `proven` says that no schedule has fewer groups or fewer missing seats.
pub fn why_small(
    cohort: &Cohort,
    schedule: &Schedule,
    group: usize,
    sizes: Sizes,
    proven: bool,
) -> String {
    let group = &schedule.groups[group];
    let subject = &cohort.subjects[group.subject];
    let all: usize = schedule
        .groups
        .iter()
        .filter(|other| other.subject == group.subject)
        .map(|other| other.members.len())
        .sum();
    if all < sizes.least {
        format!("only {} take{} {subject}", count(all, "student"), if all == 1 { "s" } else { "" })
    } else if sizes.shortfall(all) > 0 {
        format!("the {all} students of {subject} cannot be cut into groups of {sizes}")
    } else if schedule.groups.iter().any(|other| other.locked && other.subject == group.subject) {
        format!("it has {}, and a locked {subject} group cannot change", group.members.len())
    } else if proven {
        format!(
            "the other {subject} students cannot join it without more groups, or a small one elsewhere"
        )
    } else {
        format!("it has {}, and a group should have {}", group.members.len(), sizes.least)
    }
}

pub fn conflict(
    cohort: &Cohort,
    schedule: &Schedule,
    conflict: GroupConflict,
    sizes: Sizes,
    proven: bool,
) -> String {
    let name = |group: usize| schedule.groups[group].name(cohort);
    match conflict {
        GroupConflict::Clash { student, groups: [one, other] } => {
            format!(
                "{} is in two places in period {}: {} and {}",
                cohort.students[student].label(),
                schedule.groups[one].period.number(),
                name(one),
                name(other)
            )
        }
        GroupConflict::TooLarge { group } => format!(
            "{} is too large: {} students, and the most is {}",
            name(group),
            schedule.groups[group].members.len(),
            sizes.most
        ),
        GroupConflict::TooSmall { group } => {
            format!(
                "{} is small: {}",
                name(group),
                why_small(cohort, schedule, group, sizes, proven)
            )
        }
        GroupConflict::Misplaced { student, subject } => {
            format!(
                "{} is not in the right group for {}",
                cohort.students[student].label(),
                cohort.subjects[subject]
            )
        }
    }
}

pub fn visits(cohort: &Cohort, visits: &Visits) -> String {
    visits.schools.iter().map(|&school| cohort.school_label(school)).collect::<Vec<_>>().join("; ")
}

pub fn missing_visits(visits: &Visits, subject: &str) -> Option<String> {
    let kinds = visits.missing.iter().map(|kind| if kind.is_empty() { "untyped" } else { kind });
    match visits.missing.as_slice() {
        [] => None,
        _ if visits.schools.is_empty() => Some(format!("no school teaches {subject}")),
        _ => Some(format!(
            "no {} school teaches {subject}",
            listing(kinds, 5).replace(" and ", " or ")
        )),
    }
}
