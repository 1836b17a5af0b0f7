//! The Groups tab: the observation groups of both periods, with their members and school visits.

mod edits;
mod visits;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use ratatui::widgets::Widget;
use unicode_width::UnicodeWidthStr;

use super::parts::marks::IN_CONFLICT;
use super::parts::panes::{self, ListPane, Panes};
use super::parts::views::{FILTER, Filter, Views};
use super::students::Students;
use crate::cohort::{Group, Period, Schedule};
use crate::controller::Controller;
use crate::groups::{GroupConflict, GroupObjective, Visits};
use crate::language::{msg_id, tr};
use crate::report::words;

use crate::tui::commands::Label;
use crate::tui::response::{Response, Target};
use crate::tui::tab::{Key, Mark, Section, Tab, TabDefinition};
use crate::tui::theme::{ACCENT, BAD, BOLD, DIM, PLAIN, WARNING};
use crate::tui::widgets::cursor::Step;
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::pane::fit;
use crate::tui::widgets::prose::Para;
use crate::tui::widgets::table::Column;

/// The room for a group's code after its subject, such as " 2AB".
const CODE_WIDTH: usize = 4;

#[derive(Default)]
pub struct Groups {
    /// Each row is a group's index in the schedule.
    listing: Listing,
}

impl TabDefinition for Groups {
    const LABEL: Label = Label::new("5 ť ř", msg_id!("tab-groups"));
    const KEYS: &[Key<Self>] = &[
        Key::on_row(Label::new("m Enter", msg_id!("groups-move")), |tab, controller| {
            tab.with_group(controller, edits::move_member)
        }),
        Key::on_row(Label::new("w", msg_id!("groups-swap")), |tab, controller| {
            tab.with_group(controller, edits::swap)
        }),
        Key::on_row(Label::new("g", msg_id!("groups-merge")), |tab, controller| {
            tab.with_group(controller, edits::merge)
        }),
        Key::on_row(edits::LOCK, |tab, controller| tab.with_group(controller, edits::toggle_lock)),
        Key::on_row(Label::new("v", msg_id!("groups-visit")), |tab, controller| {
            tab.with_group(controller, visits::change)
        }),
        Key::on_tab(Label::new("F", msg_id!("groups-form-again")), |_, controller| {
            edits::form_again(controller)
        }),
        Key::on_tab(Label::new("O", msg_id!("groups-objective")), |_, controller| {
            edits::choose_objective(controller)
        }),
        Key::on_tab(Label::new("e", msg_id!("groups-sizes")), |_, controller| {
            edits::set_sizes(controller)
        }),
        Key::on_tab(FILTER, |_, _| VIEWS.choose_filter()),
    ];
    const MARKS: &[Mark] = &[
        Mark::sign("2A", msg_id!("groups-mark-code")),
        Mark::word(msg_id!("groups-small"), msg_id!("groups-mark-small")),
        Mark::word(msg_id!("groups-clash"), msg_id!("groups-mark-clash")),
        Mark::word(msg_id!("groups-locked"), msg_id!("groups-mark-locked")),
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
        Filter::new(msg_id!("groups-filter-all"), |_, _| true),
        Filter::new(msg_id!("groups-filter-first-period"), |controller, group| {
            all(controller)[group].period == Period::First
        }),
        Filter::new(msg_id!("groups-filter-second-period"), |controller, group| {
            all(controller)[group].period == Period::Second
        }),
        Filter::new(msg_id!("groups-filter-small"), |controller, group| {
            conflicts_of(controller, group).any(|conflict| conflict.is_tolerated())
        }),
        Filter::new(msg_id!("groups-filter-conflict"), |controller, group| {
            conflicts_of(controller, group).any(|conflict| !conflict.is_tolerated())
        }),
        Filter::new(msg_id!("groups-filter-locked"), |controller, group| {
            all(controller)[group].locked
        }),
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
            _ if controller.is_regrouping() => Response::say(tr!("groups-still-forming")),
            Some((index, schedule)) => {
                respond(&edits::SelectedGroup { controller, schedule, index })
            }
            None if controller.derived().students == 0 => Response::say(when_empty(controller)),
            None => Response::Nothing,
        }
    }
}

/// Why the list has no rows.
fn when_empty(controller: &Controller) -> String {
    if controller.derived().students == 0 {
        tr!("groups-no-students", key = Students::LABEL.key())
    } else if controller.cohort().is_without_subjects() {
        tr!("groups-without-subjects")
    } else {
        tr!("groups-forming")
    }
}

fn headline(controller: &Controller) -> String {
    if controller.derived().students == 0 {
        return tr!("groups-none");
    }
    if let Some(grouped) = controller.grouped() {
        let settings = controller.workspace().draft.group_settings;
        return words::groups::headline(&grouped.formed, settings, &grouped.by_halving);
    }
    match controller.schedule() {
        Some(schedule) if !controller.is_regrouping() => {
            tr!("groups-count", groups = schedule.groups.len())
        }
        _ => tr!("groups-forming"),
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
        let widest_subject = controller.cohort().subjects.iter().map(|name| name.width()).max();
        let name_title = tr!("groups-column-group");
        let name_width = (widest_subject.unwrap_or(0) + CODE_WIDTH)
            .min(usize::from(list.width) * 2 / 5)
            .max(name_title.width());
        let size_title = tr!("groups-column-size");
        let columns = [
            Column::fixed("", 1),
            Column::fixed(&name_title, name_width),
            Column::number(&size_title, size_title.width()),
            Column::flexible(&tr!("groups-students"), 3),
            Column::flexible(&tr!("groups-visits"), 2).min_table_width(95),
        ];
        let sizes = controller.workspace().draft.group_settings.sizes;
        let title = tr!("groups-title", sizes = sizes.to_string());
        let pane = ListPane {
            title: &title,
            listing: &self.listing,
            views: &VIEWS,
            when_empty: &when_empty(controller),
        };
        pane.draw(&columns, |group| row(controller, group, name_width), list, buffer);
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
            paras.push(Para::labelled(tr!("groups-note"), text));
        } else {
            paras.push(Para::labelled("!", text).styled(BAD));
        }
    }
    if let Some(visits) = visits_of(controller, index) {
        let schools = visits.schools.iter().map(|&school| words::school_in_town(cohort, school));
        let missing = words::groups::missing_visits(visits, &cohort.subjects[group.subject]);
        paras.extend(Para::under(&tr!("groups-visits"), schools.chain(missing)));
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
            let also = tr!("groups-also-in", group = schedule.groups[other].name(cohort));
            text = format!("{text} ({also})");
        }
        let in_conflict = controller.derived().students_in_conflict.contains(&member);
        paras.push(Para::labelled("-", text).styled(if in_conflict { BAD } else { PLAIN }));
    }
    Section::new(tr!("groups-members"), paras)
}

fn row(controller: &Controller, index: usize, name_width: usize) -> Vec<Line<'static>> {
    let cohort = controller.cohort();
    let group = &all(controller)[index];
    let worst_conflict =
        conflicts_of(controller, index).min_by_key(|conflict| conflict.is_tolerated());
    let flag = |word: String| format!("{word}: ");
    let (mark, word, style) = match worst_conflict {
        Some(GroupConflict::TooSmall { .. }) => (" ", flag(tr!("groups-small")), WARNING),
        Some(GroupConflict::TooLarge { .. }) => ("!", flag(tr!("groups-too-large")), BAD),
        Some(_) => ("!", flag(tr!("groups-clash")), BAD),
        None => (" ", String::new(), PLAIN),
    };
    let members: Vec<&str> =
        group.members.iter().map(|&member| cohort.students[member].name_or_id()).collect();
    let locked = if group.locked { flag(tr!("groups-locked")) } else { String::new() };
    let subject_width = name_width.saturating_sub(CODE_WIDTH) as u16;
    vec![
        Line::styled(mark, style),
        // Only the subject is truncated, because the code is what tells groups apart.
        Line::from(vec![
            Span::styled(fit(&cohort.subjects[group.subject], subject_width), style),
            Span::styled(format!(" {}", group.code()), ACCENT),
        ]),
        Line::styled(members.len().to_string(), style),
        Line::from(vec![
            Span::styled(locked, ACCENT),
            Span::styled(word, style),
            Span::raw(members.join(", ")),
        ]),
        Line::styled(
            visits_of(controller, index)
                .map(|visits| words::groups::visits(cohort, visits))
                .unwrap_or_default(),
            DIM,
        ),
    ]
}
