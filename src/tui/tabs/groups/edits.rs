//! Edits to the groups.

use crate::cohort::{Cohort, Group, Period, Schedule, Sizes, StudentIx};
use crate::controller::{Command, Controller};
use crate::groups::{self, GroupObjective, GroupSettings};
use crate::text::count;
use crate::tui::response::Response;
use crate::tui::theme::{GOOD, MISSING};
use crate::tui::widgets::form::Form;
use crate::tui::widgets::picker::Item;

/// The group under the cursor.
pub struct SelectedGroup<'a> {
    pub controller: &'a Controller,
    pub schedule: &'a Schedule,
    pub index: usize,
}

impl SelectedGroup<'_> {
    fn group(&self) -> &Group {
        &self.schedule.groups[self.index]
    }

    fn name(&self) -> String {
        self.group().name(self.controller.cohort())
    }

    fn sizes(&self) -> Sizes {
        self.controller.workspace().draft.group_settings.sizes
    }

    fn label(&self, student: StudentIx) -> String {
        self.controller.cohort().students[student].label()
    }

    fn unless_locked(&self, respond: impl FnOnce() -> Response) -> Response {
        if self.group().locked {
            Response::Say(format!("{} is locked.", self.name()))
        } else {
            respond()
        }
    }

    fn other_group(&self, student: StudentIx) -> Option<&Group> {
        self.schedule
            .groups_of(student)
            .find(|&other| other != self.index)
            .map(|other| &self.schedule.groups[other])
    }

    fn is_busy(&self, student: StudentIx, period: Period) -> bool {
        self.other_group(student).is_some_and(|other| other.period == period)
    }

    fn members(&self, respond: impl Fn(StudentIx) -> Response) -> Vec<Item<Response>> {
        let item = |&student: &StudentIx| {
            let also = self
                .other_group(student)
                .map(|other| format!("also in {}", other.name(self.controller.cohort())));
            Item::new(self.label(student), also.unwrap_or_default(), respond(student))
        };
        self.group().members.iter().map(item).collect()
    }

    /// The subject's other open groups, each with what would go wrong if the students joined it.
    fn other_groups(
        &self,
        students: &[StudentIx],
        respond: impl Fn(usize) -> Response,
    ) -> Vec<Item<Response>> {
        let is_open = |&(index, other): &(usize, &Group)| {
            index != self.index && other.subject == self.group().subject && !other.locked
        };
        let clashes = Period::BOTH
            .map(|period| students.iter().any(|&student| self.is_busy(student, period)));
        let entry = |(index, other): (usize, &Group)| {
            let trouble = match (
                clashes[other.period as usize],
                other.members.len() + students.len() > self.sizes().most,
            ) {
                (true, true) => ", would clash and be too large",
                (true, false) => ", would clash",
                (false, true) => ", would be too large",
                (false, false) => "",
            };
            let item = Item::new(
                other.name(self.controller.cohort()),
                count(other.members.len(), "student") + trouble,
                respond(index),
            );
            (!trouble.is_empty(), item.styled(if trouble.is_empty() { GOOD } else { MISSING }))
        };
        let mut entries: Vec<_> =
            self.schedule.groups.iter().enumerate().filter(is_open).map(entry).collect();
        entries.sort_by_key(|&(has_trouble, _)| has_trouble);
        entries.into_iter().map(|(_, item)| item).collect()
    }
}

/// The schedule is copied only if this is what gets chosen.
fn change(label: String, change: impl Fn(&Cohort, &mut Schedule) + 'static) -> Response {
    Response::later(move |controller| {
        let Some(mut schedule) = controller.schedule().cloned() else { return Response::Nothing };
        change(controller.cohort(), &mut schedule);
        Response::Do(Command::SetGroups { schedule, label: label.clone() })
    })
}

pub fn lock(selected: &SelectedGroup) -> Response {
    let (index, state) =
        (selected.index, if selected.group().locked { "unlocked" } else { "locked" });
    change(format!("{} {state}", selected.name()), move |_, schedule| {
        schedule.groups[index].locked ^= true
    })
}

pub fn move_member(selected: &SelectedGroup) -> Response {
    selected.unless_locked(|| {
        Response::pick(
            format!("Move out of {}", selected.name()),
            selected.members(|student| choose_group(selected, student)),
        )
    })
}

fn choose_group(selected: &SelectedGroup, student: StudentIx) -> Response {
    let (from, name) = (selected.index, selected.label(student));
    let move_to = |to: Result<usize, Period>| {
        change(format!("{name} moved to another group"), move |cohort, schedule| {
            groups::move_student(cohort, schedule, student, from, to)
        })
    };
    let mut items = selected.other_groups(&[student], |to| move_to(Ok(to)));
    items.extend(Period::BOTH.map(|period| {
        let note = if selected.is_busy(student, period) { "would clash" } else { "" };
        Item::new(format!("A new group in period {}", period.number()), note, move_to(Err(period)))
            .styled(MISSING)
    }));
    Response::pick(format!("Move {name} to"), items)
}

pub fn swap(selected: &SelectedGroup) -> Response {
    let swap_one = |student: StudentIx| {
        let (name, sizes) = (selected.label(student), selected.sizes());
        if selected.other_group(student).is_some_and(|other| other.locked) {
            return Response::Say(format!("{name} is in a locked group."));
        }
        change(format!("{name} has swapped periods"), move |cohort, schedule| {
            groups::swap_periods(cohort, schedule, student, sizes)
        })
    };
    selected.unless_locked(|| Response::pick("Swap the periods of", selected.members(swap_one)))
}

pub fn merge(selected: &SelectedGroup) -> Response {
    let from = selected.index;
    let merge_into = |into: usize| {
        let label = format!(
            "{} merged into {}",
            selected.name(),
            selected.schedule.groups[into].name(selected.controller.cohort())
        );
        change(label, move |cohort, schedule| groups::merge(cohort, schedule, from, into))
    };
    selected.unless_locked(|| match selected.other_groups(&selected.group().members, merge_into) {
        items if items.is_empty() => Response::say("This subject has no other unlocked group."),
        items => Response::pick(format!("Merge {} into", selected.name()), items),
    })
}

fn regroup(settings: GroupSettings, label: &str) -> Response {
    Response::Do(Command::Regroup { settings, label: label.to_owned() })
}

pub fn form_again(controller: &Controller) -> Response {
    regroup(
        controller.workspace().draft.group_settings,
        "Groups formed again; only the locked ones were kept",
    )
}

pub fn choose_objective(controller: &Controller) -> Response {
    let item = |(name, note, objective)| {
        let settings = GroupSettings { objective, ..controller.workspace().draft.group_settings };
        Item::new(name, note, regroup(settings, "Groups formed by another objective"))
    };
    let objectives = [
        ("groups", "the fewest groups, then the fewest small ones", GroupObjective::Groups),
        ("sets", "the fewest subjects that meet in both periods", GroupObjective::Sets),
        (
            "halving",
            "half of each subject pair goes first; to compare with",
            GroupObjective::Halving,
        ),
    ];
    Response::pick("Form the groups by", objectives.map(item).into())
}

pub fn set_sizes(controller: &Controller) -> Response {
    let field = ("Smallest-largest", controller.workspace().draft.group_settings.sizes.to_string());
    Response::form(
        Form::new("Group size", vec![field], "The unlocked groups are formed again."),
        |controller, values| {
            let sizes: Sizes = values[0].parse().map_err(|why| format!("Please {why}."))?;
            Ok(regroup(
                GroupSettings { sizes, ..controller.workspace().draft.group_settings },
                &format!("Groups of {sizes}"),
            ))
        },
    )
}
