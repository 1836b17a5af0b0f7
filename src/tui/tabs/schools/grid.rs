//! The grid itself. The schools' names and totals stay, and the subjects turn by pages.

use std::collections::HashSet;
use std::ops::Range;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use crate::cohort::{Cell, SchoolIx, Slot};
use crate::controller::Controller;
use crate::tui::tabs::parts::panes::{self, ListPane};
use crate::tui::theme::{
    BAD, CHANGED, DIM, FREE_CELL, FULL, FULL_CELL, HEADING, NOTHING, OVERFULL_CELL, PLAIN,
    SHORT_CELL,
};
use crate::tui::widgets::pane;
use crate::tui::widgets::table::{Column, Selection};

const MAX_SUBJECT_WIDTH: usize = 16;
const TOWN_WIDTH: usize = 10;
const MIN_WIDTH_FOR_TOWN: u16 = 100;
/// The mark, the id, the name, the town and the total come before the subjects.
const TOTAL_COLUMN: usize = 4;

#[derive(Clone, Copy)]
enum Fill {
    Free,
    Full,
    Short,
    Overfull,
}

impl Fill {
    fn look(self) -> (&'static str, Style) {
        match self {
            Self::Free => (" ", FREE_CELL),
            Self::Full => (FULL, FULL_CELL),
            Self::Short => ("*", SHORT_CELL),
            Self::Overfull => ("!", OVERFULL_CELL),
        }
    }
}

pub fn draw(controller: &Controller, list: &ListPane, slot: Slot, area: Rect, buffer: &mut Buffer) {
    let (cohort, listing) = (controller.cohort(), list.listing);
    let shown = || listing.shown().iter().map(|&school| &cohort.schools[school]);
    let id = panes::id_width(shown().map(|school| (&school.id, &school.name)));
    let name = (usize::from(area.width) / 4).clamp(4, 26);
    let town =
        if area.width >= MIN_WIDTH_FOR_TOWN && shown().any(|school| !school.town.text.is_empty()) {
            TOWN_WIDTH
        } else {
            0
        };
    let most_places = shown()
        .flat_map(|school| school.listed.iter().chain(&school.total))
        .max()
        .copied()
        .unwrap_or(0);
    let least = 2 * short(most_places).len() + 3;
    let widths: Vec<usize> =
        cohort.subjects.iter().map(|name| name.width().clamp(least, MAX_SUBJECT_WIDTH)).collect();
    let frozen: usize =
        [1, id, name, town, least].iter().filter(|&&width| width > 0).map(|width| width + 1).sum();
    let room = usize::from(area.width.saturating_sub(2)).saturating_sub(frozen);
    let selected = if let Slot::Subject(subject) = slot { Some(subject) } else { None };
    let subjects = subject_page(&widths, room, selected.unwrap_or(0));

    let mut columns = vec![
        Column::fixed("", 1),
        Column::fixed("Id", id),
        Column::flexible("School", 1),
        Column::fixed("Town", town),
        Column::number("All ", least),
    ];
    columns.extend(
        subjects.clone().map(|subject| Column::number(&cohort.subjects[subject], widths[subject])),
    );
    let column =
        selected.map_or(TOTAL_COLUMN, |subject| TOTAL_COLUMN + 1 + subject - subjects.start);
    let selection = Selection::Cell { row: listing.cursor() - listing.page().start, column };
    let block = list
        .block(area)
        .title(pane::caption(&hidden(&subjects, widths.len()), area).right_aligned());
    let block = if area.width >= 60 { block.title_bottom(legend()) } else { block };
    let touched = touched_schools(controller);
    let row = |school: SchoolIx| {
        let slots = [Slot::Total].into_iter().chain(subjects.clone().map(Slot::Subject));
        let heading = heading(
            controller,
            school,
            touched.contains(&school),
            listing.selected() == Some(school),
        );
        heading
            .into_iter()
            .chain(slots.map(|slot| figures(controller, Cell { school, slot })))
            .collect()
    };
    list.draw_in(block, &columns, selection, row, area, buffer);
}

/// The page of subjects that has the wanted one.
fn subject_page(widths: &[usize], room: usize, wanted: usize) -> Range<usize> {
    let (mut first, mut used) = (0, 0);
    for (subject, width) in widths.iter().enumerate() {
        if used + width > room && subject > first {
            if subject > wanted {
                return first..subject;
            }
            (first, used) = (subject, 0);
        }
        used += width + 1;
    }
    first..widths.len()
}

fn hidden(shown: &Range<usize>, subjects: usize) -> String {
    match (shown.start, subjects - shown.end) {
        (0, 0) => String::new(),
        (0, after) => format!("{after} more ›"),
        (before, 0) => format!("‹ {before} more"),
        (before, after) => format!("‹ {before}  {after} ›"),
    }
}

fn legend() -> Line<'static> {
    let entry = |(fill, word): (Fill, &str)| {
        let (mark, style) = fill.look();
        [
            Span::raw(" "),
            Span::styled(format!("{word}{}", mark.trim()), Style::reset().patch(style)),
            Span::raw(" "),
        ]
    };
    let fills = [
        (Fill::Free, "free"),
        (Fill::Full, "full"),
        (Fill::Short, "short"),
        (Fill::Overfull, "overfull"),
    ];
    fills.into_iter().flat_map(entry).collect()
}

/// Where the last edit took a student from, or sent one.
fn touched_schools(controller: &Controller) -> HashSet<SchoolIx> {
    let schools = |&student: &usize| {
        [controller.plan().school(student), controller.derived().earlier.school(student)]
    };
    controller.last_changed_students().iter().flat_map(schools).flatten().collect()
}

fn heading(
    controller: &Controller,
    index: SchoolIx,
    touched: bool,
    selected: bool,
) -> [Line<'static>; 4] {
    let school = &controller.cohort().schools[index];
    let (mark, style) =
        match controller.derived().cells_in_conflict.iter().any(|cell| cell.school == index) {
            true => ("!", BAD),
            false if touched => (">", CHANGED),
            false => (" ", if school.closed { DIM } else { PLAIN }),
        };
    let name = match (school.closed, school.gone) {
        (true, true) => format!("(not in the lists) {}", school.name),
        (true, false) => format!("(closed) {}", school.name),
        _ => school.name.clone(),
    };
    [
        Line::styled(mark, style),
        Line::styled(school.id.clone(), if selected { HEADING } else { DIM }),
        Line::styled(name, if selected { HEADING } else { style }),
        Line::styled(school.town.text.clone(), DIM),
    ]
}

fn short(number: u32) -> String {
    if number > 999 { "1k+".to_owned() } else { number.to_string() }
}

fn figures(controller: &Controller, cell: Cell) -> Line<'static> {
    let (used, places) =
        (controller.derived().loads.used(cell), controller.cohort().capacity(cell));
    let fill = if controller.derived().cells_in_conflict.contains(&cell) {
        Fill::Overfull
    } else if controller.advice().helps(cell) {
        Fill::Short
    } else if controller.derived().loads.free(controller.cohort(), cell) == Some(0) {
        Fill::Full
    } else {
        Fill::Free
    };
    let (mark, style) = fill.look();
    let figures = match (used, places, fill) {
        (0, Some(0), Fill::Full) => Span::styled(format!("{NOTHING} "), DIM),
        (_, None, _) => {
            Span::styled(format!("{} ", short(used)), if used == 0 { DIM } else { PLAIN })
        }
        (_, Some(places), _) => {
            Span::styled(format!("{}/{}{mark}", short(used), short(places)), style)
        }
    };
    let changed =
        controller.workspace().baseline_capacity_if_other(cell).map(|_| Span::styled("~", CHANGED));
    changed.into_iter().chain([figures]).collect()
}
