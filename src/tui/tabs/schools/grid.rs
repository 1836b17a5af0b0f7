//! Draws the grid of the Schools tab, with a row for each school and a column for each subject.
//!
//! The columns up to the school's total are always visible. If the subjects do not all fit, they
//! are shown one page at a time.

use std::collections::HashSet;
use std::ops::Range;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use crate::cohort::{Cell, Cohort, SchoolIx, Slot};
use crate::controller::Controller;
use crate::language::tr;
use crate::tui::tabs::parts::marks::{IN_CONFLICT_SIGN, JUST_CHANGED_SIGN};
use crate::tui::tabs::parts::panes::{self, ListPane};
use crate::tui::theme::{
    BAD, CHANGED, DIM, FREE_CELL, FULL, FULL_CELL, HEADING, NOTHING, OVERFULL_CELL, PLAIN,
    SHORT_CELL, WARNING,
};
use crate::tui::widgets::cursor::page_of_columns;
use crate::tui::widgets::pane;
use crate::tui::widgets::table::{Column, Selection};

/// A subject's column is wider than this only if its page has room to spare.
const USUAL_SUBJECT_WIDTH: usize = 16;
const MIN_WIDTH_FOR_LEGEND: u16 = 60;
const TOWN_WIDTH: usize = 10;
const MIN_WIDTH_FOR_TOWN: u16 = 100;
/// The index of the column of totals. The mark, id, name, town and minimum come before it.
const TOTAL_COLUMN: usize = 5;

/// How full a cell is.
#[derive(Clone, Copy)]
enum Fill {
    Free,
    Full,
    /// The cell is full, and one more place in it would seat one more student.
    Short,
    /// The cell is over its capacity, or is part of another conflict.
    Overfull,
}

impl Fill {
    fn of(controller: &Controller, cell: Cell) -> Self {
        let derived = controller.derived();
        if derived.cells_in_conflict.contains(&cell) {
            Self::Overfull
        } else if controller.advice().helps(cell) {
            Self::Short
        } else if derived.loads.free(controller.cohort(), cell) == Some(0) {
            Self::Full
        } else {
            Self::Free
        }
    }

    fn mark(self) -> &'static str {
        match self {
            Self::Free => " ",
            Self::Full => FULL,
            Self::Short => "*",
            Self::Overfull => "!",
        }
    }

    fn style(self) -> Style {
        match self {
            Self::Free => FREE_CELL,
            Self::Full => FULL_CELL,
            Self::Short => SHORT_CELL,
            Self::Overfull => OVERFULL_CELL,
        }
    }
}

/// Draws the grid. `slot` is the selected column.
pub fn draw(controller: &Controller, list: &ListPane, slot: Slot, area: Rect, buffer: &mut Buffer) {
    let cohort = controller.cohort();
    let listing = list.listing;
    let selected_subject = if let Slot::Subject(subject) = slot { Some(subject) } else { None };
    let (columns, subjects) =
        columns(cohort, listing.shown(), selected_subject.unwrap_or(0), area.width);
    let column = match selected_subject {
        Some(subject) => TOTAL_COLUMN + 1 + subject - subjects.start,
        None => TOTAL_COLUMN,
    };
    let selection = Selection::Cell { row: listing.cursor() - listing.page().start, column };
    let hidden = hidden_subjects(&subjects, cohort.subjects.len());
    let mut block = list.block(area).title(pane::caption(&hidden, area).right_aligned());
    if area.width >= MIN_WIDTH_FOR_LEGEND {
        block = block.title_bottom(legend());
    }
    let changed = just_changed_schools(controller);
    let row = |school: SchoolIx| {
        let is_selected = listing.selected() == Some(school);
        let mut row = row_header(controller, school, changed.contains(&school), is_selected);
        row.push(minimum_text(controller, school));
        row.push(cell_text(controller, Cell { school, slot: Slot::Total }));
        for subject in subjects.clone() {
            row.push(cell_text(controller, Cell { school, slot: Slot::Subject(subject) }));
        }
        row
    };
    list.draw_in(block, &columns, selection, row, area, buffer);
}

/// The columns for the `shown` schools in a pane of this width, and the range of subjects that they
/// include. That range contains `wanted_subject`.
fn columns(
    cohort: &Cohort,
    shown: &[SchoolIx],
    wanted_subject: usize,
    width: u16,
) -> (Vec<Column>, Range<usize>) {
    let schools = || shown.iter().map(|&school| &cohort.schools[school]);
    let id_title = tr!("schools-id");
    let id_width = match panes::id_width(schools().map(|school| (&school.id, &school.name))) {
        0 => 0,
        width => width.max(id_title.width()),
    };
    let min_name_width = (usize::from(width) / 4).clamp(4, 26);
    let has_towns = schools().any(|school| !school.town.text.is_empty());
    let town_width = if width >= MIN_WIDTH_FOR_TOWN && has_towns { TOWN_WIDTH } else { 0 };
    let minimum_title = tr!("schools-column-minimum");
    let minimum_width = if cohort.has_minimums() { minimum_title.width() } else { 0 };
    let capacities = schools().flat_map(|school| school.listed.iter().chain(&school.total));
    let largest_capacity = capacities.max().copied().unwrap_or(0);
    // The widest cell looks like "~12/12*": two numbers and three symbols.
    let cell_width = 2 * abbreviate(largest_capacity).len() + 3;
    let subject_widths: Vec<usize> = cohort
        .subjects
        .iter()
        .map(|name| name.width().clamp(cell_width, USUAL_SUBJECT_WIDTH))
        .collect();
    // The space lines the title up with the numbers, which are followed by a mark.
    let total_title = tr!("schools-total") + " ";
    let total_width = cell_width.max(total_title.width());
    // Each visible column is followed by a space, and the border takes two more cells.
    let fixed_widths = [1, id_width, min_name_width, town_width, minimum_width, total_width];
    let fixed: usize = fixed_widths.iter().filter(|&&width| width > 0).map(|width| width + 1).sum();
    let room = usize::from(width.saturating_sub(2)).saturating_sub(fixed);
    let subjects = page_of_columns(&subject_widths, room, wanted_subject);

    let mut columns = vec![
        Column::fixed("", 1),
        Column::fixed(&id_title, id_width),
        Column::flexible(&tr!("schools-school"), 1),
        Column::fixed(&tr!("schools-town"), town_width),
        Column::number(&minimum_title, minimum_width),
        Column::number(&total_title, total_width),
    ];
    let used: usize = subject_widths[subjects.clone()].iter().map(|width| width + 1).sum();
    let mut spare = (room + 1).saturating_sub(used);
    for subject in subjects.clone() {
        let name = &cohort.subjects[subject];
        let extra = name.width().saturating_sub(subject_widths[subject]).min(spare);
        spare -= extra;
        let width = subject_widths[subject] + extra;
        // A column grows to fit its header, so a long name would squeeze the names of the schools.
        columns.push(Column::number(&pane::fit(name, width as u16), width));
    }
    (columns, subjects)
}

/// A caption that says how many subjects are off the page on each side.
fn hidden_subjects(shown: &Range<usize>, subjects: usize) -> String {
    match (shown.start, subjects - shown.end) {
        (0, 0) => String::new(),
        (0, after) => format!("{} ›", tr!("schools-more-subjects", count = after)),
        (before, 0) => format!("‹ {}", tr!("schools-more-subjects", count = before)),
        (before, after) => format!("‹ {before}  {after} ›"),
    }
}

fn legend() -> Line<'static> {
    let entries = [
        (Fill::Free, tr!("schools-legend-free")),
        (Fill::Full, tr!("schools-legend-full")),
        (Fill::Short, tr!("schools-legend-short")),
        (Fill::Overfull, tr!("schools-legend-conflict")),
    ];
    let mut line = Line::default();
    for (fill, word) in entries {
        let text = format!("{word}{}", fill.mark().trim());
        line.push_span(" ");
        line.push_span(Span::styled(text, Style::reset().patch(fill.style())));
        line.push_span(" ");
    }
    line
}

/// The current and the baseline schools of the students whom the last edit changed.
fn just_changed_schools(controller: &Controller) -> HashSet<SchoolIx> {
    let schools = |&student: &usize| {
        [controller.plan().school(student), controller.derived().baseline_plan.school(student)]
    };
    controller.last_changed_students().iter().flat_map(schools).flatten().collect()
}

/// The cells at the start of a school's row: its mark, id, name and town.
fn row_header(
    controller: &Controller,
    index: SchoolIx,
    just_changed: bool,
    selected: bool,
) -> Vec<Line<'static>> {
    let school = &controller.cohort().schools[index];
    let in_conflict =
        controller.derived().cells_in_conflict.iter().any(|cell| cell.school == index);
    let (mark, style) = if in_conflict {
        (IN_CONFLICT_SIGN, BAD)
    } else if just_changed {
        (JUST_CHANGED_SIGN, CHANGED)
    } else {
        (" ", if school.closed { DIM } else { PLAIN })
    };
    let name = if school.closed && school.gone {
        tr!("schools-gone", name = school.name)
    } else if school.closed {
        tr!("schools-closed", name = school.name)
    } else {
        school.name.clone()
    };
    vec![
        Line::styled(mark, style),
        Line::styled(school.id.clone(), if selected { HEADING } else { DIM }),
        Line::styled(name, if selected { HEADING } else { style }),
        Line::styled(school.town.text.clone(), DIM),
    ]
}

/// Writes a number in at most three characters.
fn abbreviate(number: u32) -> String {
    if number > 999 { "1k+".to_owned() } else { number.to_string() }
}

/// The school's minimum, which stands out while the school has students but fewer than that.
fn minimum_text(controller: &Controller, school: SchoolIx) -> Line<'static> {
    let minimum = controller.cohort().minimum(school);
    if minimum == 1 {
        return Line::default();
    }
    let trainees = controller.derived().loads.used(Cell { school, slot: Slot::Total });
    Line::styled(abbreviate(minimum), if (1..minimum).contains(&trainees) { WARNING } else { DIM })
}

/// The used and available places of a cell, such as "2/3", with its marks.
fn cell_text(controller: &Controller, cell: Cell) -> Line<'static> {
    let used = controller.derived().loads.used(cell);
    let fill = Fill::of(controller, cell);
    let mut line = Line::default();
    if controller.workspace().baseline_capacity_if_other(cell).is_some() {
        line.push_span(Span::styled("~", CHANGED));
    }
    line.push_span(match controller.cohort().capacity(cell) {
        Some(0) if used == 0 && matches!(fill, Fill::Full) => {
            Span::styled(format!("{NOTHING} "), DIM)
        }
        Some(places) => {
            let text = format!("{}/{}{}", abbreviate(used), abbreviate(places), fill.mark());
            Span::styled(text, fill.style())
        }
        None if matches!(fill, Fill::Overfull) => {
            Span::styled(format!("{}{}", abbreviate(used), fill.mark()), fill.style())
        }
        None => Span::styled(format!("{} ", abbreviate(used)), if used == 0 { DIM } else { PLAIN }),
    });
    line
}
