//! Edits on the Groups tab.

use super::{Pick, Purpose};
use crate::cohort::{Cohort, Period, Schedule, StudentIx};
use crate::groups::{self, Objective, Settings};
use crate::text::count;
use crate::tui::app::App;
use crate::tui::commands::GroupAction;
use crate::tui::dialog::{Dialog, Item};

impl App {
    pub(super) fn on_group(&mut self, action: GroupAction) {
        let Some((index, schedule)) = self.list().selected().zip(self.schedule()).filter(|_| !self.regrouping) else {
            return;
        };
        let (cohort, group) = (self.cohort(), &schedule.groups[index]);
        let name = group.name(cohort);
        let members = |pick: &dyn Fn(StudentIx) -> Pick| {
            let other = |student| {
                schedule
                    .groups_of(student)
                    .find(|&other| other != index)
                    .map(|other| format!("also in {}", schedule.groups[other].name(cohort)))
            };
            group
                .members
                .iter()
                .map(|&student| {
                    Item::new(cohort.students[student].label(), other(student).unwrap_or_default(), pick(student))
                })
                .collect()
        };
        let (title, items): (String, Vec<Item>) = match action {
            GroupAction::Lock => {
                let label = format!("{name} {}", if group.locked { "unlocked" } else { "locked" });
                return self.change_groups(label, |_, schedule| schedule.groups[index].locked ^= true);
            }
            _ if group.locked => return self.say(format!("{name} is locked.")),
            GroupAction::Move => {
                (format!("Move out of {name}"), members(&|student| Pick::MemberToMove(student, index)))
            }
            GroupAction::Swap => ("Swap the periods of".to_owned(), members(&Pick::SwapPeriods)),
            GroupAction::Merge => (
                format!("Merge {name} into"),
                self.other_groups(index, &group.members, |into| Pick::Merge(index, into)),
            ),
        };
        if items.is_empty() {
            return self.say("This subject has no other unlocked group.");
        }
        self.dialog = Some(Dialog::picker(title, items));
    }

    /// The subject's other open groups, each with what would go wrong if the students joined it.
    fn other_groups(&self, from: usize, students: &[StudentIx], pick: impl Fn(usize) -> Pick) -> Vec<Item> {
        let Some(schedule) = self.schedule() else { return Vec::new() };
        let others =
            schedule.groups.iter().enumerate().filter(|&(index, group)| {
                index != from && group.subject == schedule.groups[from].subject && !group.locked
            });
        let busy = Period::BOTH.map(|period| students.iter().any(|&student| self.is_busy(student, from, period)));
        let item = |(index, group): (usize, &crate::cohort::Group)| {
            let trouble = match group.members.len() + students.len() > self.workspace.draft.group_settings.sizes.most {
                true if busy[group.period as usize] => ", would clash and be too large",
                _ if busy[group.period as usize] => ", would clash",
                true => ", would be too large",
                false => "",
            };
            Item {
                good: trouble.is_empty(),
                ..Item::new(group.name(self.cohort()), count(group.members.len(), "student") + trouble, pick(index))
            }
        };
        let mut items: Vec<Item> = others.map(item).collect();
        items.sort_by_key(|item| !item.good);
        items
    }

    fn is_busy(&self, student: StudentIx, leaving: usize, period: Period) -> bool {
        self.schedule().is_some_and(|schedule| {
            schedule.groups_of(student).any(|group| group != leaving && schedule.groups[group].period == period)
        })
    }

    pub(super) fn choose_new_group(&mut self, student: StudentIx, from: usize) {
        let mut items = self.other_groups(from, &[student], |to| Pick::MoveToGroup(student, from, Ok(to)));
        items.extend(Period::BOTH.map(|period| {
            let note = if self.is_busy(student, from, period) { "would clash" } else { "" };
            Item::new(
                format!("A new group in period {}", period.number()),
                note,
                Pick::MoveToGroup(student, from, Err(period)),
            )
        }));
        self.dialog = Some(Dialog::picker(format!("Move {} to", self.cohort().students[student].label()), items));
    }

    fn change_groups(&mut self, label: String, change: impl FnOnce(&Cohort, &mut Schedule)) {
        let Some(mut schedule) = self.schedule().cloned() else { return };
        let mut draft = self.workspace.draft.clone();
        change(&draft.cohort, &mut schedule);
        draft.set_schedule(schedule, draft.group_settings);
        self.change(draft, label, self.workspace.automatic);
    }

    pub(super) fn move_to_group(&mut self, student: StudentIx, from: usize, to: Result<usize, Period>) {
        let label = format!("{} moved to another group", self.cohort().students[student].label());
        self.change_groups(label, |cohort, schedule| groups::move_student(cohort, schedule, student, from, to));
    }

    pub(super) fn swap_periods(&mut self, student: StudentIx) {
        let (name, sizes) = (self.cohort().students[student].label(), self.workspace.draft.group_settings.sizes);
        if self
            .schedule()
            .is_some_and(|schedule| schedule.groups_of(student).any(|group| schedule.groups[group].locked))
        {
            return self.say(format!("{name} is in a locked group."));
        }
        self.change_groups(format!("{name} has swapped periods"), |cohort, schedule| {
            groups::swap_periods(cohort, schedule, student, sizes)
        });
    }

    pub(super) fn merge_groups(&mut self, from: usize, into: usize) {
        let name = |group: usize| {
            self.schedule().map(|schedule| schedule.groups[group].name(self.cohort())).unwrap_or_default()
        };
        self.change_groups(format!("{} merged into {}", name(from), name(into)), |cohort, schedule| {
            groups::merge(cohort, schedule, from, into)
        });
    }

    pub(super) fn regroup(&mut self, settings: Settings, label: String) {
        let mut draft = self.workspace.draft.clone();
        draft.set_schedule(
            self.schedule().cloned().unwrap_or_else(|| groups::baseline(self.cohort(), settings.sizes)),
            settings,
        );
        self.change(draft, label, self.workspace.automatic);
        self.regrouping = true;
        self.start_groups();
    }

    pub(super) fn choose_objective(&mut self) {
        let items = [
            ("groups", "the fewest groups, then the fewest small ones", Objective::Groups),
            ("sets", "the fewest subjects that meet in both periods", Objective::Sets),
            ("halving", "the published rule of thumb, to compare with", Objective::Halving),
        ];
        self.dialog = Some(Dialog::picker(
            "Form the groups by",
            items.map(|(name, note, objective)| Item::new(name, note, Pick::Objective(objective))).into(),
        ));
    }

    pub(super) fn set_objective(&mut self, objective: Objective) {
        self.regroup(
            Settings { objective, ..self.workspace.draft.group_settings },
            "Groups formed by another objective".to_owned(),
        );
    }

    pub(super) fn sizes_form(&mut self) {
        let field = ("Smallest-largest", self.workspace.draft.group_settings.sizes.to_string());
        self.dialog =
            Some(Dialog::form("Group size", vec![field], "The unlocked groups are formed again.", Purpose::GroupSizes));
    }

    pub(super) fn set_sizes(&mut self, typed: &str) -> Result<(), String> {
        let sizes = typed.parse().map_err(|why| format!("Please {why}."))?;
        self.regroup(Settings { sizes, ..self.workspace.draft.group_settings }, format!("Groups of {sizes}"));
        Ok(())
    }
}
