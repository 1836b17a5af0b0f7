//! The commands of the Groups tab: changing a group by hand, and forming the groups again.
//!
//! A student is in one group for each of their subjects. Two such groups clash if they meet in the
//! same period.

use crate::cohort::{Cohort, Group, GroupSizes, Period, Schedule, StudentIx};
use crate::controller::{Command, Controller};
use crate::groups::{self, Destination, GroupObjective, GroupSettings};
use crate::language::{Message, msg, msg_id, tr};
use crate::text::excerpt;
use crate::tui::commands::Label;
use crate::tui::response::Response;
use crate::tui::theme::{GOOD, MISSING};
use crate::tui::widgets::form::Form;
use crate::tui::widgets::picker::Item;

pub const LOCK: Label = Label::new("p", msg_id!("groups-lock"));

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
            Response::Say(tr!("groups-is-locked", group = self.name(), key = LOCK.key()))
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
                Some(other) => tr!("groups-also-in", group = other.name(self.controller.cohort())),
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
            let mut note = vec![msg!("groups-student-count", students = other.members.len())];
            if clashes {
                note.push(msg!("groups-would-clash"));
            }
            if is_too_large {
                note.push(msg!("groups-would-be-too-large"));
            }
            let note = Message::joined(note, "; ").to_string();
            let item = Item::new(other.name(self.controller.cohort()), note, respond(index));
            if !clashes && !is_too_large {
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
fn change(label: Message, change: impl Fn(&Cohort, &mut Schedule) + 'static) -> Response {
    Response::later(move |controller| {
        let Some(mut schedule) = controller.schedule().cloned() else { return Response::Nothing };
        change(controller.cohort(), &mut schedule);
        Response::Do(Command::SetGroups { schedule, label: label.clone() })
    })
}

pub fn toggle_lock(selected: &SelectedGroup) -> Response {
    let index = selected.index;
    let label =
        msg!("groups-lock-changed", group = selected.name(), locked = !selected.group().locked);
    change(label, move |_, schedule| {
        let group = &mut schedule.groups[index];
        group.locked = !group.locked;
    })
}

/// Asks which member to move, and then to which group.
pub fn move_member(selected: &SelectedGroup) -> Response {
    selected.unless_locked(|| {
        Response::pick(
            tr!("groups-move-whom", group = selected.name()),
            selected.member_items(|student| choose_group(selected, student)),
        )
    })
}

fn choose_group(selected: &SelectedGroup, student: StudentIx) -> Response {
    let from = selected.index;
    let name = selected.label(student);
    let move_to = |to: Destination| {
        change(msg!("groups-moved", name), move |cohort, schedule| {
            groups::move_student(cohort, schedule, student, from, to)
        })
    };
    let mut items = selected.destination_items(&[student], |to| move_to(Destination::Group(to)));
    for period in Period::BOTH {
        let text = tr!("groups-new-group", period = period.number());
        let note = if selected.is_busy(student, period) {
            tr!("groups-would-clash")
        } else {
            String::new()
        };
        items.push(Item::new(text, note, move_to(Destination::NewGroup(period))).styled(MISSING));
    }
    Response::pick(tr!("groups-move-where", name), items)
}

/// Asks for a member, and swaps the periods in which their two subjects meet.
pub fn swap(selected: &SelectedGroup) -> Response {
    let swap_one = |student: StudentIx| {
        let name = selected.label(student);
        let sizes = selected.sizes();
        if selected.other_group(student).is_some_and(|other| other.locked) {
            return Response::Say(tr!("groups-other-is-locked", name));
        }
        change(msg!("groups-swapped", name), move |cohort, schedule| {
            groups::swap_periods(cohort, schedule, student, sizes)
        })
    };
    selected
        .unless_locked(|| Response::pick(tr!("groups-swap-whom"), selected.member_items(swap_one)))
}

/// Asks which group to move all the members into.
pub fn merge(selected: &SelectedGroup) -> Response {
    let from = selected.index;
    let merge_into = |into: usize| {
        let label = msg!(
            "groups-merged",
            group = selected.name(),
            into = selected.schedule.groups[into].name(selected.controller.cohort())
        );
        change(label, move |cohort, schedule| groups::merge(cohort, schedule, from, into))
    };
    selected.unless_locked(|| {
        let items = selected.destination_items(&selected.group().members, merge_into);
        if items.is_empty() {
            return Response::say(tr!("groups-nothing-to-merge-with"));
        }
        Response::pick(tr!("groups-merge-where", group = selected.name()), items)
    })
}

/// Forms all the unlocked groups again with these settings.
fn regroup(settings: GroupSettings, label: Message) -> Response {
    Response::Do(Command::Regroup { settings, label })
}

pub fn form_again(controller: &Controller) -> Response {
    regroup(controller.workspace().draft.group_settings, msg!("groups-formed-again"))
}

pub fn choose_objective(controller: &Controller) -> Response {
    let item = |name: String, note: String, objective| {
        let settings = GroupSettings { objective, ..controller.workspace().draft.group_settings };
        Item::new(
            &name,
            note,
            regroup(settings, msg!("groups-objective-changed", objective = name)),
        )
    };
    let items = vec![
        item(tr!("groups-fewest-groups"), tr!("groups-fewest-groups-note"), GroupObjective::Groups),
        item(tr!("groups-fewest-sets"), tr!("groups-fewest-sets-note"), GroupObjective::Sets),
        item(tr!("groups-halving"), tr!("groups-halving-note"), GroupObjective::Halving),
    ];
    Response::pick(tr!("groups-objective-title"), items)
}

/// Opens a form for the smallest and the largest size of a group.
pub fn set_sizes(controller: &Controller) -> Response {
    let sizes = controller.workspace().draft.group_settings.sizes;
    let label = tr!("groups-sizes-field");
    let form = Form::new(
        tr!("groups-sizes-title"),
        vec![(&label, sizes.to_string())],
        &tr!("groups-sizes-note"),
    );
    Response::form(form, |controller, values| {
        let sizes: GroupSizes =
            values[0].parse().map_err(|_| msg!("groups-bad-sizes", value = excerpt(values[0])))?;
        let settings = GroupSettings { sizes, ..controller.workspace().draft.group_settings };
        Ok(regroup(settings, msg!("groups-sizes-changed", sizes = sizes.to_string())))
    })
}
