//! The command that sends a group to another school for one of its visits.

use super::edits::SelectedGroup;
use crate::cohort::{Schedule, SchoolIx};
use crate::controller::{Command, Controller};
use crate::groups;
use crate::language::{msg, tr};
use crate::report::words;

use crate::tui::response::Response;
use crate::tui::widgets::picker::Item;

/// The schedule with every group's visits written into it. Fixing them all keeps the other visits
/// from being reassigned when one is changed.
fn with_fixed_visits(controller: &Controller) -> Schedule {
    let schedule = controller.schedule().cloned().unwrap_or_default();
    groups::with_visits(controller.cohort(), &schedule).unwrap_or(schedule)
}

/// Offers, for each of the group's visits, every other school of the same type that can host it.
pub fn change(&SelectedGroup { controller, index, .. }: &SelectedGroup) -> Response {
    let cohort = controller.cohort();
    let schedule = with_fixed_visits(controller);
    let group = &schedule.groups[index];
    let mut items = Vec::new();
    for &old in &group.visits {
        let school_type = &cohort.schools[old].school_type.key;
        let can_host = |&new: &SchoolIx| {
            new != old
                && cohort.schools[new].school_type.key == *school_type
                && cohort.can_host(new, group.subject)
        };
        for new in (0..cohort.schools.len()).filter(can_host) {
            let visits = schedule
                .groups
                .iter()
                .filter(|other| other.period == group.period && other.visits.contains(&new))
                .count();
            let note = tr!("groups-visit-instead", school = cohort.school_label(old), visits);
            let replace =
                Response::later(move |controller| replace_host(controller, index, old, new));
            items.push(Item::new(words::school_in_town(cohort, new), note, replace));
        }
    }
    if items.is_empty() {
        return Response::say(tr!("groups-no-other-host"));
    }
    Response::pick(tr!("groups-visit-title", group = group.name(cohort)), items)
}

fn replace_host(controller: &Controller, index: usize, old: SchoolIx, new: SchoolIx) -> Response {
    let cohort = controller.cohort();
    let mut schedule = with_fixed_visits(controller);
    let Some(group) = schedule.groups.get_mut(index) else { return Response::Nothing };
    for host in &mut group.visits {
        if *host == old {
            *host = new;
        }
    }
    let label = msg!(
        "groups-visit-changed",
        group = group.name(cohort),
        new = cohort.school_label(new),
        old = cohort.school_label(old)
    );
    Response::Do(Command::SetGroups { schedule, label })
}
