//! The commands of the Groups tab: changing a group by hand, and forming the groups again.
//!
//! A student is in one group for each of their subjects. Two such groups clash if they meet in the
//! same period.

use crate::cohort::{Cohort, Group, GroupSizes, Period, Schedule, StudentIx};
use crate::controller::{Command, Controller};
use crate::groups::{self, Destination, GroupObjective, GroupSettings};
use crate::text::count;
use crate::tui::response::Response;
use crate::tui::theme::{GOOD, MISSING};
use crate::tui::widgets::form::Form;
use crate::tui::widgets::picker::Item;

/// The selected group, which a command acts on.
pub struct SelectedGroup<'a> {
    pub controller: &'a Controller,
    pub schedule: &'a Schedule,
    /// The group's index in the schedule.
    pub index: usize,
}

impl SelectedGroup<'_> {
    fn group(&self) -> &Group {
        &self.schedule.groups[self.index]
    }

    fn name(&self) -> String {
        self.group().name(self.controller.cohort())
    }

    fn sizes(&self) -> GroupSizes {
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

    /// The group of the student's other subject.
    fn other_group(&self, student: StudentIx) -> Option<&Group> {
        self.schedule
            .groups_of(student)
            .find(|&other| other != self.index)
            .map(|other| &self.schedule.groups[other])
    }

    /// Whether the student's other group meets in this period.
    fn is_busy(&self, student: StudentIx, period: Period) -> bool {
        self.other_group(student).is_some_and(|other| other.period == period)
    }

    /// One picker item for each member of the group.
    fn member_items(&self, respond: impl Fn(StudentIx) -> Response) -> Vec<Item<Response>> {
        let mut items = Vec::new();
        for &student in &self.group().members {
            let note = match self.other_group(student) {
                Some(other) => format!("also in {}", other.name(self.controller.cohort())),
                None => String::new(),
            };
            items.push(Item::new(self.label(student), note, respond(student)));
        }
        items
    }

    /// One picker item for each other unlocked group of the subject, with a note on what would go
    /// wrong if `students` joined it. The groups without a problem come first.
    fn destination_items(
        &self,
        students: &[StudentIx],
        respond: impl Fn(usize) -> Response,
    ) -> Vec<Item<Response>> {
        let clashes_in = Period::BOTH
            .map(|period| students.iter().any(|&student| self.is_busy(student, period)));
        let mut items = Vec::new();
        let mut problematic = Vec::new();
        for (index, other) in self.schedule.groups.iter().enumerate() {
            if index == self.index || other.subject != self.group().subject || other.locked {
                continue;
            }
            let clashes = clashes_in[other.period as usize];
            let is_too_large = other.members.len() + students.len() > self.sizes().most;
            let problem = match (clashes, is_too_large) {
                (true, true) => ", would clash and be too large",
                (true, false) => ", would clash",
                (false, true) => ", would be too large",
                (false, false) => "",
            };
            let note = count(other.members.len(), "student") + problem;
            let item = Item::new(other.name(self.controller.cohort()), note, respond(index));
            if problem.is_empty() {
                items.push(item.styled(GOOD));
            } else {
                problematic.push(item.styled(MISSING));
            }
        }
        items.extend(problematic);
        items
    }
}

/// A response that applies `change` to a copy of the schedule. The copy is made only if the
/// response is carried out. `label` describes the change to the user.
fn change(label: String, change: impl Fn(&Cohort, &mut Schedule) + 'static) -> Response {
    Response::later(move |controller| {
        let Some(mut schedule) = controller.schedule().cloned() else { return Response::Nothing };
        change(controller.cohort(), &mut schedule);
        Response::Do(Command::SetGroups { schedule, label: label.clone().into() })
    })
}

pub fn toggle_lock(selected: &SelectedGroup) -> Response {
    let index = selected.index;
    let state = if selected.group().locked { "unlocked" } else { "locked" };
    change(format!("{} {state}", selected.name()), move |_, schedule| {
        let group = &mut schedule.groups[index];
        group.locked = !group.locked;
    })
}

/// Asks which member to move, and then to which group.
pub fn move_member(selected: &SelectedGroup) -> Response {
    selected.unless_locked(|| {
        Response::pick(
            format!("Move out of {}", selected.name()),
            selected.member_items(|student| choose_group(selected, student)),
        )
    })
}

fn choose_group(selected: &SelectedGroup, student: StudentIx) -> Response {
    let from = selected.index;
    let name = selected.label(student);
    let move_to = |to: Destination| {
        change(format!("{name} moved to another group"), move |cohort, schedule| {
            groups::move_student(cohort, schedule, student, from, to)
        })
    };
    let mut items = selected.destination_items(&[student], |to| move_to(Destination::Group(to)));
    for period in Period::BOTH {
        let text = format!("A new group in period {}", period.number());
        let note = if selected.is_busy(student, period) { "would clash" } else { "" };
        items.push(Item::new(text, note, move_to(Destination::NewGroup(period))).styled(MISSING));
    }
    Response::pick(format!("Move {name} to"), items)
}

/// Asks for a member, and swaps the periods in which their two subjects meet.
pub fn swap(selected: &SelectedGroup) -> Response {
    let swap_one = |student: StudentIx| {
        let name = selected.label(student);
        let sizes = selected.sizes();
        if selected.other_group(student).is_some_and(|other| other.locked) {
            return Response::Say(format!("{name} is in a locked group."));
        }
        change(format!("{name} has swapped periods"), move |cohort, schedule| {
            groups::swap_periods(cohort, schedule, student, sizes)
        })
    };
    selected
        .unless_locked(|| Response::pick("Swap the periods of", selected.member_items(swap_one)))
}

/// Asks which group to move all the members into.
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
    selected.unless_locked(|| {
        let items = selected.destination_items(&selected.group().members, merge_into);
        if items.is_empty() {
            return Response::say("This subject has no other unlocked group.");
        }
        Response::pick(format!("Merge {} into", selected.name()), items)
    })
}

/// Forms all the unlocked groups again with these settings.
fn regroup(settings: GroupSettings, label: &str) -> Response {
    Response::Do(Command::Regroup { settings, label: label.to_owned().into() })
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

/// Opens a form for the smallest and the largest size of a group.
pub fn set_sizes(controller: &Controller) -> Response {
    let field = ("Smallest-largest", controller.workspace().draft.group_settings.sizes.to_string());
    let form = Form::new("Group size", vec![field], "The unlocked groups are formed again.");
    Response::form(form, |controller, values| {
        let sizes: GroupSizes = values[0].parse().map_err(|why| format!("Please {why}."))?;
        let settings = GroupSettings { sizes, ..controller.workspace().draft.group_settings };
        Ok(regroup(settings, &format!("Groups of {sizes}")))
    })
}
