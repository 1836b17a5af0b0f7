//! The Groups tab.

mod edits;
mod visits;

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::{Line, Span};
use ratatui::widgets::Widget;

use super::parts::marks::IN_CONFLICT;
use super::parts::panes::{self, ListPane};
use super::parts::views::{FILTER, Filter, Views};
use crate::cohort::{Group, Period, StudentIx};
use crate::controller::Controller;
use crate::groups::{GroupConflict, GroupObjective, Visits};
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
    listing: Listing,
}

impl TabDefinition for Groups {
    const LABEL: Label = Label::new("5 ť ř", "", "Groups");
    const KEYS: &[Key<Self>] = &[
        Key::on_row(
            Label::new("m Enter", "move", "Move a student to another group"),
            |tab, controller| tab.with_group(controller, edits::move_member),
        ),
        Key::on_row(Label::new("w", "swap", "Swap a student's periods"), |tab, controller| {
            tab.with_group(controller, edits::swap)
        }),
        Key::on_row(Label::new("g", "merge", "Merge the group into another"), |tab, controller| {
            tab.with_group(controller, edits::merge)
        }),
        Key::on_row(Label::new("p", "lock", "Lock or unlock the group"), |tab, controller| {
            tab.with_group(controller, edits::lock)
        }),
        Key::on_row(
            Label::new("v", "visit", "Send the group to another school"),
            |tab, controller| tab.with_group(controller, visits::change),
        ),
        Key::on_tab(
            Label::new("F", "form again", "Form all but the locked groups again"),
            |_, controller| edits::form_again(controller),
        ),
        Key::on_tab(
            Label::new("O", "", "Choose what the groups are to have fewest of"),
            |_, controller| edits::choose_objective(controller),
        ),
        Key::on_tab(Label::new("e", "", "Set the group size"), |_, controller| {
            edits::set_sizes(controller)
        }),
        Key::on_tab(FILTER, |_, _| VIEWS.choose_filter()),
    ];
    const MARKS: &[Mark] = &[
        Mark::new(
            "Biology 2A",
            "The subject, the period and a letter. Left and Right go between the periods.",
        ),
        Mark::new("small", "Below the least size, which is allowed where it cannot be helped."),
        Mark::new("locked", "Stays as it is when the groups are formed again."),
        IN_CONFLICT,
    ];
}

fn all(controller: &Controller) -> &[Group] {
    controller.schedule().map_or(&[], |schedule| &schedule.groups)
}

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
        Filter::new("all", |_, _| true),
        Filter::new("period 1", |controller, group| all(controller)[group].period == Period::First),
        Filter::new("period 2", |controller, group| {
            all(controller)[group].period == Period::Second
        }),
        Filter::new("small", |controller, group| {
            conflicts_of(controller, group).any(|conflict| conflict.is_tolerated())
        }),
        Filter::new("in conflict", |controller, group| {
            conflicts_of(controller, group).any(|conflict| !conflict.is_tolerated())
        }),
        Filter::new("locked", |controller, group| all(controller)[group].locked),
    ],
    sorts: &[],
};

impl Groups {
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

/// The headline, the list and the details.
fn split(area: Rect) -> [Rect; 3] {
    let [headline, rest] =
        area.layout(&Layout::vertical([Constraint::Length(1), Constraint::Fill(1)]));
    let panes::Panes { list, details } = panes::split(rest);
    [headline, list, details]
}

impl Tab for Groups {
    fn listing(&mut self) -> &mut Listing {
        &mut self.listing
    }

    fn prepare(&mut self, controller: &Controller, area: Rect) {
        self.listing.set_page_height(panes::page_height(split(area)[1]));
        if self.listing.is_outdated(controller.version()) {
            let (cohort, words) = (controller.cohort(), self.listing.search_terms());
            let text = |group: &Group| {
                format!(
                    "{} {}",
                    group.name(cohort),
                    words::names(cohort, &group.members, usize::MAX)
                )
            };
            let found = (0..all(controller).len())
                .filter(|&group| words.all_occur_in(|| text(&all(controller)[group])));
            self.listing.set_rows(
                VIEWS.apply(&self.listing.view, controller, found.collect()),
                controller.version(),
            );
        }
    }

    fn draw(&self, controller: &Controller, area: Rect, buffer: &mut Buffer) {
        let [top, list, details] = split(area);
        let settings = controller.workspace().draft.group_settings;
        let headline = match (controller.grouped(), controller.schedule()) {
            (Some(grouped), _) => {
                words::groups::headline(&grouped.formed, settings, &grouped.baseline)
            }
            (None, Some(schedule)) if !controller.is_regrouping() => {
                count(schedule.groups.len(), "group")
            }
            _ => "Forming the groups…".to_owned(),
        };
        Line::styled(fit(&format!(" {headline}"), top.width), BOLD).render(top, buffer);
        let columns = [
            Column::fixed("", 1),
            Column::fixed("Group", (usize::from(list.width) / 4).min(18)),
            Column::number("Size", 4),
            Column::flexible("Students", 3),
            Column::flexible("Visits", 2).min_table_width(95),
        ];
        let title = format!("Groups of {}", settings.sizes);
        let pane =
            ListPane { title: &title, listing: &self.listing, views: &VIEWS, when_empty: "" };
        pane.draw(&columns, |group| row(controller, group), list, buffer);
        panes::draw_details(&self.details(controller, usize::MAX), details, buffer);
    }

    fn details(&self, controller: &Controller, _: usize) -> Vec<Section> {
        let Some((index, schedule)) = self.listing.selected().zip(controller.schedule()) else {
            return Vec::new();
        };
        let (cohort, group, settings) = (
            controller.cohort(),
            &schedule.groups[index],
            controller.workspace().draft.group_settings,
        );
        let proven = settings.objective == GroupObjective::Groups
            && controller.grouped().is_some_and(|grouped| grouped.formed.optimal);
        let conflict = |conflict: GroupConflict| {
            let text = words::groups::conflict(cohort, schedule, conflict, settings.sizes, proven);
            if conflict.is_tolerated() {
                Para::labelled("Note", text)
            } else {
                Para::labelled("!", text).styled(BAD)
            }
        };
        let mut paras: Vec<Para> = conflicts_of(controller, index).map(conflict).collect();
        if let Some(visits) = visits_of(controller, index) {
            let schools =
                visits.schools.iter().map(|&school| words::school_in_town(cohort, school));
            let missing = words::groups::missing_visits(visits, &cohort.subjects[group.subject]);
            paras.extend(Para::under("Visits", schools.chain(missing)));
        }
        let member = |&member: &StudentIx| {
            let other = schedule.groups_of(member).find(|&other| other != index);
            let also =
                other.map(|other| format!(", also in {}", schedule.groups[other].name(cohort)));
            let para = Para::labelled(
                "-",
                cohort.students[member].name_or_id().to_owned() + &also.unwrap_or_default(),
            );
            para.styled(if controller.derived().students_in_conflict.contains(&member) {
                BAD
            } else {
                PLAIN
            })
        };
        vec![
            Section::new(group.name(cohort), paras),
            Section::new("Its students", group.members.iter().map(member)),
        ]
    }

    /// Left and Right go to the same subject in the other period, or as near as can be.
    fn step(&mut self, step: Step, controller: &Controller) {
        self.listing.step(step);
        let (Some(selected), Step::Left | Step::Right) = (self.listing.selected(), step) else {
            return;
        };
        let (groups, period) = (all(controller), Period::BOTH[usize::from(step == Step::Right)]);
        let in_period =
            self.listing.rows().iter().copied().filter(|&group| groups[group].period == period);
        if let Some(nearest) = in_period.min_by_key(|&group| {
            (group != selected, groups[group].subject != groups[selected].subject)
        }) {
            self.listing.select(nearest);
        }
    }

    fn locate(&mut self, target: Target) -> Option<usize> {
        if let Target::Group(group) = target { Some(group) } else { None }
    }
}

fn row(controller: &Controller, index: usize) -> Vec<Line<'static>> {
    let (cohort, group) = (controller.cohort(), &all(controller)[index]);
    let (mark, word, style) =
        match conflicts_of(controller, index).min_by_key(|conflict| conflict.is_tolerated()) {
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
        // The period and letter tell groups apart, so it is the subject that gets cut.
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
