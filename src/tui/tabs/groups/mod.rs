//! The Groups tab: the observation groups of both periods, with their members and school visits.

mod edits;
mod visits;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use ratatui::widgets::Widget;

use super::parts::marks::IN_CONFLICT;
use super::parts::panes::{self, ListPane, Panes};
use super::parts::views::{FILTER, Filter, Views};
use crate::cohort::{Group, Period, Schedule};
use crate::controller::Controller;
use crate::groups::{GroupConflict, GroupObjective, Visits};
use crate::language::MessageId;
use crate::report::words;
use crate::text::count;
use crate::tui::commands::Label;
use crate::tui::response::{Response, Target};
use crate::tui::tab::{Key, Mark, Section, Tab, TabDefinition};
use crate::tui::theme::{ACCENT, BAD, BOLD, DIM, PLAIN, WARNING};
use crate::tui::widgets::cursor::Step;
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::pane::fit;
use crate::tui::widgets::prose::Para;
use crate::tui::widgets::table::Column;

#[derive(Default)]
pub struct Groups {
    /// Each row is a group's index in the schedule.
    listing: Listing,
}

impl TabDefinition for Groups {
    const LABEL: Label = Label::untranslated("5 ť ř", "", "Groups");
    const KEYS: &[Key<Self>] = &[
        Key::on_row(
            Label::untranslated("m Enter", "move", "Move a student to another group"),
            |tab, controller| tab.with_group(controller, edits::move_member),
        ),
        Key::on_row(
            Label::untranslated("w", "swap", "Swap a student's periods"),
            |tab, controller| tab.with_group(controller, edits::swap),
        ),
        Key::on_row(
            Label::untranslated("g", "merge", "Merge the group into another"),
            |tab, controller| tab.with_group(controller, edits::merge),
        ),
        Key::on_row(
            Label::untranslated("p", "lock", "Lock or unlock the group"),
            |tab, controller| tab.with_group(controller, edits::toggle_lock),
        ),
        Key::on_row(
            Label::untranslated("v", "visit", "Send the group to another school"),
            |tab, controller| tab.with_group(controller, visits::change),
        ),
        Key::on_tab(
            Label::untranslated("F", "form again", "Form all but the locked groups again"),
            |_, controller| edits::form_again(controller),
        ),
        Key::on_tab(
            Label::untranslated("O", "", "Choose what the groups are to have fewest of"),
            |_, controller| edits::choose_objective(controller),
        ),
        Key::on_tab(Label::untranslated("e", "", "Set the group size"), |_, controller| {
            edits::set_sizes(controller)
        }),
        Key::on_tab(FILTER, |_, _| VIEWS.choose_filter()),
    ];
    const MARKS: &[Mark] = &[
        Mark::untranslated(
            "Biology 2A",
            "The subject, the period and a letter. Left and Right go between the periods.",
        ),
        Mark::untranslated(
            "small",
            "Below the least size, which is allowed where it cannot be helped.",
        ),
        Mark::untranslated("locked", "Stays as it is when the groups are formed again."),
        IN_CONFLICT,
    ];
}

/// All the groups. There are none until a schedule has been formed.
fn all(controller: &Controller) -> &[Group] {
    controller.schedule().map_or(&[], |schedule| &schedule.groups)
}

/// The group's conflicts, including the tolerated one of being too small.
fn conflicts_of(controller: &Controller, group: usize) -> impl Iterator<Item = GroupConflict> + '_ {
    controller
        .derived()
        .group_conflicts
        .iter()
        .copied()
        .filter(move |conflict| conflict.groups().contains(&group))
}

fn visits_of(controller: &Controller, group: usize) -> Option<&Visits> {
    controller.grouped()?.visits.get(group)
}

const VIEWS: Views = Views {
    filters: &[
        Filter::new(MessageId::new("all"), |_, _| true),
        Filter::new(MessageId::new("period 1"), |controller, group| {
            all(controller)[group].period == Period::First
        }),
        Filter::new(MessageId::new("period 2"), |controller, group| {
            all(controller)[group].period == Period::Second
        }),
        Filter::new(MessageId::new("small"), |controller, group| {
            conflicts_of(controller, group).any(|conflict| conflict.is_tolerated())
        }),
        Filter::new(MessageId::new("in conflict"), |controller, group| {
            conflicts_of(controller, group).any(|conflict| !conflict.is_tolerated())
        }),
        Filter::new(MessageId::new("locked"), |controller, group| all(controller)[group].locked),
    ],
    sorts: &[],
};

impl Groups {
    /// Runs a command on the selected group, unless the groups are about to be replaced.
    fn with_group(
        &self,
        controller: &Controller,
        respond: fn(&edits::SelectedGroup) -> Response,
    ) -> Response {
        match self.listing.selected().zip(controller.schedule()) {
            _ if controller.is_regrouping() => Response::say("The groups are still being formed."),
            Some((index, schedule)) => {
                respond(&edits::SelectedGroup { controller, schedule, index })
            }
            None => Response::Nothing,
        }
    }
}

fn headline(controller: &Controller) -> String {
    if let Some(grouped) = controller.grouped() {
        let settings = controller.workspace().draft.group_settings;
        return words::groups::headline(&grouped.formed, settings, &grouped.by_halving);
    }
    match controller.schedule() {
        Some(schedule) if !controller.is_regrouping() => count(schedule.groups.len(), "group"),
        _ => "Forming the groups…".to_owned(),
    }
}

impl Tab for Groups {
    fn listing(&mut self) -> &mut Listing {
        &mut self.listing
    }

    fn prepare(&mut self, controller: &Controller, area: Rect) {
        let (_, Panes { list, .. }) = panes::split_with_headline(area);
        self.listing.set_page_height(panes::page_height(list));
        if !self.listing.is_outdated(controller.version()) {
            return;
        }
        let cohort = controller.cohort();
        let groups = all(controller);
        let terms = self.listing.search_terms();
        let searchable_text = |group: &Group| {
            let members = words::names(cohort, &group.members, usize::MAX);
            format!("{} {members}", group.name(cohort))
        };
        let found = (0..groups.len())
            .filter(|&index| terms.all_occur_in(|| searchable_text(&groups[index])));
        let rows = VIEWS.apply(&self.listing.view, controller, found.collect());
        self.listing.set_rows(rows, controller.version());
    }

    fn draw(&self, controller: &Controller, area: Rect, buffer: &mut Buffer) {
        let (top, Panes { list, details }) = panes::split_with_headline(area);
        let headline = headline(controller);
        Line::styled(fit(&format!(" {headline}"), top.width), BOLD).render(top, buffer);
        let columns = [
            Column::fixed("", 1),
            Column::fixed("Group", (usize::from(list.width) / 4).min(18)),
            Column::number("Size", 4),
            Column::flexible("Students", 3),
            Column::flexible("Visits", 2).min_table_width(95),
        ];
        let title = format!("Groups of {}", controller.workspace().draft.group_settings.sizes);
        let pane =
            ListPane { title: &title, listing: &self.listing, views: &VIEWS, when_empty: "" };
        pane.draw(&columns, |group| row(controller, group), list, buffer);
        panes::draw_details(&self.details(controller, usize::MAX), details, buffer);
    }

    fn details(&self, controller: &Controller, _: usize) -> Vec<Section> {
        let Some((index, schedule)) = self.listing.selected().zip(controller.schedule()) else {
            return Vec::new();
        };
        vec![status(controller, schedule, index), members(controller, schedule, index)]
    }

    /// Left and Right select a group of the first or the second period, in the same subject if
    /// there is one.
    fn step(&mut self, step: Step, controller: &Controller) {
        self.listing.step(step);
        let period = match step {
            Step::Left => Period::First,
            Step::Right => Period::Second,
            _ => return,
        };
        let Some(selected) = self.listing.selected() else { return };
        let groups = all(controller);
        let in_period =
            self.listing.rows().iter().copied().filter(|&group| groups[group].period == period);
        // `false` sorts first, so this prefers the selected group itself, and then its subject.
        let nearest = in_period.min_by_key(|&group| {
            (group != selected, groups[group].subject != groups[selected].subject)
        });
        if let Some(nearest) = nearest {
            self.listing.select(nearest);
        }
    }

    fn locate(&mut self, target: Target) -> Option<usize> {
        if let Target::Group(group) = target { Some(group) } else { None }
    }
}

/// The group's conflicts, and the schools that it visits.
fn status(controller: &Controller, schedule: &Schedule, index: usize) -> Section {
    let cohort = controller.cohort();
    let group = &schedule.groups[index];
    let settings = controller.workspace().draft.group_settings;
    let proven = settings.objective == GroupObjective::Groups
        && controller.grouped().is_some_and(|grouped| grouped.formed.optimal);
    let mut paras = Vec::new();
    for conflict in conflicts_of(controller, index) {
        let text = words::groups::conflict(cohort, schedule, conflict, settings.sizes, proven);
        if conflict.is_tolerated() {
            paras.push(Para::labelled("Note", text));
        } else {
            paras.push(Para::labelled("!", text).styled(BAD));
        }
    }
    if let Some(visits) = visits_of(controller, index) {
        let schools = visits.schools.iter().map(|&school| words::school_in_town(cohort, school));
        let missing = words::groups::missing_visits(visits, &cohort.subjects[group.subject]);
        paras.extend(Para::under("Visits", schools.chain(missing)));
    }
    Section::new(group.name(cohort), paras)
}

/// The group's members, each with their other group.
fn members(controller: &Controller, schedule: &Schedule, index: usize) -> Section {
    let cohort = controller.cohort();
    let mut paras = Vec::new();
    for &member in &schedule.groups[index].members {
        let mut text = cohort.students[member].name_or_id().to_owned();
        if let Some(other) = schedule.groups_of(member).find(|&other| other != index) {
            text += &format!(", also in {}", schedule.groups[other].name(cohort));
        }
        let in_conflict = controller.derived().students_in_conflict.contains(&member);
        paras.push(Para::labelled("-", text).styled(if in_conflict { BAD } else { PLAIN }));
    }
    Section::new("Its students", paras)
}

fn row(controller: &Controller, index: usize) -> Vec<Line<'static>> {
    let cohort = controller.cohort();
    let group = &all(controller)[index];
    let worst_conflict =
        conflicts_of(controller, index).min_by_key(|conflict| conflict.is_tolerated());
    let (mark, word, style) = match worst_conflict {
        Some(GroupConflict::TooSmall { .. }) => (" ", "small: ", WARNING),
        Some(GroupConflict::TooLarge { .. }) => ("!", "too large: ", BAD),
        Some(_) => ("!", "clash: ", BAD),
        None => (" ", "", PLAIN),
    };
    let members: Vec<&str> =
        group.members.iter().map(|&member| cohort.students[member].name_or_id()).collect();
    let locked = Span::styled(if group.locked { "locked: " } else { "" }, ACCENT);
    vec![
        Line::styled(mark, style),
        // Only the subject is truncated, because the code is what tells groups apart.
        Line::from(vec![
            Span::styled(fit(&cohort.subjects[group.subject], 11), style),
            Span::styled(format!(" {}", group.code()), ACCENT),
        ]),
        Line::styled(members.len().to_string(), style),
        Line::from(vec![locked, Span::styled(word, style), Span::raw(members.join(", "))]),
        Line::styled(
            visits_of(controller, index)
                .map(|visits| words::groups::visits(cohort, visits))
                .unwrap_or_default(),
            DIM,
        ),
    ]
}
