//! The Groups tab: both periods side by side.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::paint::{BAD, BOLD, CHANGED, PLAIN, Pen, fit, page};
use super::{columns_of, rows_of};
use crate::cohort::Period;
use crate::groups::{GroupConflict, Objective};
use crate::report::words;
use crate::text::count;
use crate::tui::app::App;

fn conflicts_of(app: &App, group: usize) -> impl Iterator<Item = GroupConflict> + '_ {
    app.derived.group_conflicts.iter().copied().filter(move |conflict| conflict.groups().contains(&group))
}

pub fn draw(app: &App, buffer: &mut Buffer, area: Rect) {
    let (cohort, list, settings) = (app.cohort(), app.list(), app.workspace.draft.group_settings);
    let headline = match (app.schedule(), &app.grouped) {
        (Some(_), Some(grouped)) if !app.regrouping => {
            words::groups::headline(&grouped.formed, settings, &grouped.baseline)
        }
        (Some(schedule), None) if !app.regrouping => count(schedule.groups.len(), "group"),
        _ => "Forming the groups…".to_owned(),
    };
    Pen::new(buffer, area, 0).put(" ", PLAIN).put(&headline, BOLD).right(&format!("size {}", settings.sizes), PLAIN);
    let Some(schedule) = app.schedule() else { return };
    for (side, period) in Period::BOTH.into_iter().enumerate() {
        let area =
            rows_of(columns_of(area, side as u16 * (area.width / 2), (area.width / 2).saturating_sub(1)), 1, u16::MAX);
        let (groups, name) = (app.groups_in(period), (usize::from(area.width) * 2 / 5).min(24));
        Pen::new(buffer, area, 0).put(&format!(" Period {}: {}", period.number(), count(groups.len(), "group")), BOLD);
        for (row, index) in page(list.cursor.min(groups.len().saturating_sub(1)), groups.len(), app.page).enumerate() {
            let group = &schedule.groups[groups[index]];
            let (mark, word, style) =
                match conflicts_of(app, groups[index]).min_by_key(|conflict| conflict.is_tolerated()) {
                    Some(GroupConflict::TooSmall { .. }) => (" ", "small: ", CHANGED),
                    Some(GroupConflict::TooLarge { .. }) => ("!", "too large: ", BAD),
                    Some(_) => ("!", "clash: ", BAD),
                    None => (" ", "", PLAIN),
                };
            let members: Vec<&str> = group.members.iter().map(|&member| cohort.students[member].name_or_id()).collect();
            let mut pen = Pen::new(buffer, area, row + 1).selected(side == list.column && index == list.cursor);
            // The period and letter tell groups apart, so it is the subject that gets cut.
            let (subject, whole) = (&cohort.subjects[group.subject], group.name(cohort));
            let suffix = &whole[subject.len()..];
            pen.put(mark, style).cell(&(fit(subject, name.saturating_sub(suffix.len())) + suffix), name, style).number(
                members.len(),
                2,
                style,
            );
            pen.put(if group.locked { "locked " } else { "" }, BOLD).put(word, style).put(&members.join(", "), PLAIN);
        }
    }
}

pub fn details(app: &App) -> Vec<String> {
    let Some((index, schedule)) = app.list().selected().zip(app.schedule()) else { return Vec::new() };
    let (cohort, group, settings) = (app.cohort(), &schedule.groups[index], app.workspace.draft.group_settings);
    let grouped = app.grouped.as_ref().filter(|_| !app.regrouping);
    let proven = settings.objective == Objective::Groups && grouped.is_some_and(|grouped| grouped.formed.optimal);
    let member = |&member: &usize| {
        format!(
            "{}{}",
            if app.derived.students_in_conflict.contains(&member) { "!" } else { "" },
            cohort.students[member].name_or_id()
        )
    };
    let mut lines =
        vec![format!("{}: {}", group.name(cohort), group.members.iter().map(member).collect::<Vec<_>>().join(", "))];
    let conflict = |conflict: GroupConflict| {
        format!(
            "{}{}",
            if conflict.is_tolerated() { "" } else { "! " },
            words::groups::conflict(cohort, schedule, conflict, settings.sizes, proven)
        )
    };
    lines.extend(conflicts_of(app, index).map(conflict));
    if let Some(visits) = grouped.and_then(|grouped| grouped.visits.get(index)) {
        lines
            .extend((!visits.schools.is_empty()).then(|| format!("Visits: {}", words::groups::visits(cohort, visits))));
        lines.extend(
            words::groups::missing_visits(visits, &cohort.subjects[group.subject])
                .map(|missing| format!("No visit: {missing}")),
        );
    }
    lines
}
