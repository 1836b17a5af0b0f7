//! Changing one of a group's visits.

use super::edits::SelectedGroup;
use crate::cohort::{Schedule, SchoolIx};
use crate::controller::{Command, Controller};
use crate::groups;
use crate::report::words;
use crate::text::count;
use crate::tui::response::Response;
use crate::tui::widgets::picker::Item;

/// Every other visit is settled with it, so that none gives way.
fn settled(controller: &Controller) -> Schedule {
    let schedule = controller.schedule().cloned().unwrap_or_default();
    groups::with_visits(controller.cohort(), &schedule).unwrap_or(schedule)
}

pub fn change(&SelectedGroup { controller, index, .. }: &SelectedGroup) -> Response {
    let (cohort, schedule) = (controller.cohort(), settled(controller));
    let (group, mut items) = (&schedule.groups[index], Vec::new());
    for &old in &group.visits {
        let kind = &cohort.schools[old].school_type.key;
        let can_host = |&new: &SchoolIx| {
            new != old
                && cohort.schools[new].school_type.key == *kind
                && cohort.can_host(new, group.subject)
        };
        for new in (0..cohort.schools.len()).filter(can_host) {
            let guests = schedule
                .groups
                .iter()
                .filter(|other| other.period == group.period && other.visits.contains(&new))
                .count();
            let note =
                format!("instead of {}; has {}", cohort.school_label(old), count(guests, "visit"));
            items.push(Item::new(
                words::school_in_town(cohort, new),
                note,
                Response::later(move |controller| send(controller, index, old, new)),
            ));
        }
    }
    match items.is_empty() {
        true => Response::say("No other school of the same type teaches this subject."),
        false => Response::pick(format!("{} is to visit", group.name(cohort)), items),
    }
}

fn send(controller: &Controller, index: usize, old: SchoolIx, new: SchoolIx) -> Response {
    let (cohort, mut schedule) = (controller.cohort(), settled(controller));
    let Some(group) = schedule.groups.get_mut(index) else { return Response::Nothing };
    group.visits.iter_mut().filter(|host| **host == old).for_each(|host| *host = new);
    let label = format!(
        "{} visits {}, not {}",
        group.name(cohort),
        cohort.school_label(new),
        cohort.school_label(old)
    );
    Response::Do(Command::SetGroups { schedule, label })
}
