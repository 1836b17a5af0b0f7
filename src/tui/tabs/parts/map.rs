//! A map of homes and schools, zoomed to the selected student's home and possible schools.
//!
//! Positions are `[x, y]` in kilometres east and north of an origin, which is one of the student's
//! own points. Symbols that are drawn later cover earlier ones.

use std::collections::BTreeMap;

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::Widget;
use ratatui::widgets::canvas::Canvas;

use crate::cohort::{Cohort, Point, StudentIx, Unit};
use crate::controller::Controller;
use crate::language::{msg_id, tr};
use crate::text::printable;
use crate::tui::tab::Mark;
use crate::tui::theme::{ACCENT, BOLD, CHANGED, DIM, GOOD, NOTHING};
use crate::tui::widgets::pane;

const HEIGHT: u16 = 18;
/// The map is only shown if this many rows remain for the details above it.
const MIN_DETAILS_HEIGHT: u16 = 16;
/// A terminal cell is about twice as tall as it is wide.
const CELL_SHAPE: f64 = 2.0;
/// The map is at least this wide.
const MIN_KILOMETRES: f64 = 8.0;
/// The map is larger than its points need by this factor.
const MARGIN: f64 = 1.2;
/// If there are more homes than this, only a sample of them is drawn.
const MAX_HOMES: usize = 2_000;
/// The most towns whose names are drawn.
const MAX_TOWNS: usize = 6;
const DOTS_IN_A_RING: u32 = 90;

#[derive(Clone, Copy)]
struct Symbol {
    text: &'static str,
    style: Style,
}

const HOME: Symbol = Symbol { text: "H", style: CHANGED.bold() };
const PLACED: Symbol = Symbol { text: "@", style: GOOD.bold() };
const OPEN: Symbol = Symbol { text: "o", style: ACCENT };
const LACKING: Symbol = Symbol { text: "-", style: ACCENT };
const SCHOOL: Symbol = Symbol { text: "+", style: DIM };
const LIMIT: Symbol = Symbol { text: ".", style: CHANGED };
const OTHER_HOME: Symbol = Symbol { text: NOTHING, style: DIM };
/// The explanation of the symbols, for the help.
pub const MARKS: Mark = Mark::sign("H @ 1 o - + ·", msg_id!("students-map-symbols"));

/// Splits an area into the details and, below them, the map. The map's area is empty if there is
/// too little room or no school has coordinates.
pub fn split(controller: &Controller, area: Rect) -> [Rect; 2] {
    let cohort = controller.cohort();
    let has_room = area.height >= HEIGHT + MIN_DETAILS_HEIGHT;
    let is_shown =
        has_room && (0..cohort.schools.len()).any(|school| cohort.school_point(school).is_some());
    area.layout(&Layout::vertical([
        Constraint::Fill(1),
        Constraint::Length(if is_shown { HEIGHT } else { 0 }),
    ]))
}

pub fn draw(controller: &Controller, student: Option<StudentIx>, area: Rect, buffer: &mut Buffer) {
    let Some(student) = student else { return };
    if area.is_empty() {
        return;
    }
    let cohort = controller.cohort();
    let person = &cohort.students[student];
    let markers = student_markers(controller, student);
    let Some(origin) = markers.last().map(|marker| marker.point) else {
        pane::unfocused(&tr!("students-map-no-coordinates"), area).render(area, buffer);
        return;
    };
    let inside = pane::unfocused("", area).inner(area);
    let positions = markers.iter().map(|marker| marker.point.offset_from(origin));
    let viewport = Viewport::around(positions, inside);
    let title = tr!("students-map-title", kilometres = viewport.x.length().round());
    let canvas = Canvas::default()
        .block(pane::unfocused(&title, area).title_bottom(legend()))
        .x_bounds([viewport.x.low, viewport.x.high])
        .y_bounds([viewport.y.low, viewport.y.high]);
    let canvas = canvas.paint(|context| {
        let mut print = |[x, y]: [f64; 2], span: Span<'static>| context.print(x, y, span);
        if cohort.geography.unit == Unit::Kilometres
            && let Some(limit) = cohort.travel_limit(person)
            && let Some(home) = cohort.home_point(person)
        {
            for position in ring(home.offset_from(origin), limit.into()) {
                print(position, LIMIT.span());
            }
        }
        for Marker { point, span } in background(cohort) {
            print(point.offset_from(origin), span);
        }
        for town in largest_towns(cohort, origin, &viewport) {
            print(town.label_position(&viewport), Span::styled(printable(town.name), DIM));
        }
        for marker in &markers {
            print(marker.point.offset_from(origin), marker.span.clone());
        }
    });
    canvas.render(area, buffer);
}

fn legend() -> Line<'static> {
    let entries = [
        (HOME, msg_id!("students-map-home")),
        (PLACED, msg_id!("students-map-school")),
        (Symbol { text: "1", style: ACCENT }, msg_id!("students-map-choice")),
        (OPEN, msg_id!("students-map-open")),
        (LACKING, msg_id!("students-map-lacking")),
    ];
    let mut line = Line::default();
    for (Symbol { text, style }, meaning) in entries {
        line.push_span(Span::styled(format!(" {text}"), Style::reset().patch(style)));
        line.push_span(Span::raw(format!(" {meaning} ")));
    }
    line
}

impl Symbol {
    /// The style is reset first, so that nothing is inherited from a symbol underneath.
    fn span(self) -> Span<'static> {
        Span::styled(self.text, Style::reset().patch(self.style))
    }
}

/// A symbol at a point on the map.
struct Marker {
    point: Point,
    span: Span<'static>,
}

/// Evenly spaced positions on a circle.
fn ring([x, y]: [f64; 2], radius: f64) -> impl Iterator<Item = [f64; 2]> {
    let angles = (0..DOTS_IN_A_RING)
        .map(|dot| std::f64::consts::TAU * f64::from(dot) / f64::from(DOTS_IN_A_RING));
    angles.map(move |angle| [x + radius * angle.cos(), y + radius * angle.sin()])
}

/// The markers of the students' homes and of all schools.
fn background(cohort: &Cohort) -> impl Iterator<Item = Marker> {
    let stride = cohort.students.len().div_ceil(MAX_HOMES).max(1);
    let homes = cohort
        .students
        .iter()
        .step_by(stride)
        .filter_map(|student| cohort.home_point(student))
        .map(|point| Marker { point, span: OTHER_HOME.span() });
    let schools = (0..cohort.schools.len())
        .filter_map(|school| cohort.school_point(school))
        .map(|point| Marker { point, span: SCHOOL.span() });
    homes.chain(schools)
}

/// The markers of the student's acceptable schools, home and school. The more important ones come
/// later, so that they are drawn on top.
fn student_markers(controller: &Controller, student: StudentIx) -> Vec<Marker> {
    let cohort = controller.cohort();
    let person = &cohort.students[student];
    let variants = cohort.subject_variants(person.subjects);
    let has_no_option = cohort.possible_seats(person).is_empty();
    let mut markers = Vec::new();
    for (school, rank) in cohort.acceptable_schools(person).into_iter().rev() {
        let span = if person.chooses_by_name(school) && rank < 9 {
            Span::styled((rank + 1).to_string(), Style::reset().patch(ACCENT).patch(BOLD))
        } else if variants.iter().any(|taught| cohort.schools[school].offers(taught)) {
            OPEN.span()
        } else if has_no_option {
            // Schools that lack the subjects are only marked if the map would otherwise be empty.
            LACKING.span()
        } else {
            continue;
        };
        if let Some(point) = cohort.school_point(school) {
            markers.push(Marker { point, span });
        }
    }
    if let Some(point) = cohort.home_point(person) {
        markers.push(Marker { point, span: HOME.span() });
    }
    if let Some(school) = controller.plan().school(student)
        && let Some(point) = cohort.school_point(school)
    {
        markers.push(Marker { point, span: PLACED.span() });
    }
    markers
}

/// A town that has schools within the viewport.
struct Town<'a> {
    name: &'a str,
    schools: usize,
    /// The position of its southernmost school.
    x: f64,
    y: f64,
}

impl Town<'_> {
    /// Where the name starts, so that it is centred one row below the town and stays on the map.
    fn label_position(&self, viewport: &Viewport) -> [f64; 2] {
        let column = viewport.column_width();
        // The width includes one column of margin on each side.
        let width = (self.name.chars().count() + 2) as f64 * column;
        let left = (self.x - width / 2.0).min(viewport.x.high - width).max(viewport.x.low);
        [left + column, self.y - CELL_SHAPE * column]
    }
}

/// The towns that have the most schools in view. The largest comes last, so it is drawn on top.
fn largest_towns<'a>(cohort: &'a Cohort, origin: Point, viewport: &Viewport) -> Vec<Town<'a>> {
    let mut by_name = BTreeMap::new();
    for (index, school) in cohort.schools.iter().enumerate() {
        let Some(point) = cohort.school_point(index) else { continue };
        let [x, y] = point.offset_from(origin);
        if !viewport.x.contains(x) || !viewport.y.contains(y) {
            continue;
        }
        let name = school.town.text.as_str();
        let town = by_name.entry(name).or_insert(Town { name, schools: 0, x, y });
        town.schools += 1;
        if y < town.y {
            town.x = x;
            town.y = y;
        }
    }
    let mut towns: Vec<Town> = by_name.into_values().collect();
    towns.sort_by_key(|town| std::cmp::Reverse(town.schools));
    towns.truncate(MAX_TOWNS);
    towns.reverse();
    towns
}

/// The part of the plane that the map shows. Both axes have the same scale.
struct Viewport {
    x: Interval,
    y: Interval,
    /// The width of the map in terminal cells.
    columns: f64,
}

impl Viewport {
    /// The viewport for `area` that holds the origin and all the positions, with a margin.
    fn around(positions: impl Iterator<Item = [f64; 2]>, area: Rect) -> Self {
        let mut x = Interval::default();
        let mut y = Interval::default();
        for [east, north] in positions {
            x.include(east);
            y.include(north);
        }
        // Both sizes are measured in column widths.
        let columns = f64::from(area.width.max(1));
        let height = f64::from(area.height.max(1)) * CELL_SHAPE;
        let km_per_column = (x.length().max(MIN_KILOMETRES) / columns).max(y.length() / height);
        Self {
            x: x.resized(MARGIN * km_per_column * columns),
            y: y.resized(MARGIN * km_per_column * height),
            columns,
        }
    }

    /// The width of one terminal cell in kilometres.
    fn column_width(&self) -> f64 {
        self.x.length() / self.columns
    }
}

/// A range of kilometres on one axis.
#[derive(Clone, Copy, Default)]
struct Interval {
    low: f64,
    high: f64,
}

impl Interval {
    fn length(self) -> f64 {
        self.high - self.low
    }

    fn contains(self, value: f64) -> bool {
        (self.low..=self.high).contains(&value)
    }

    fn include(&mut self, value: f64) {
        self.low = self.low.min(value);
        self.high = self.high.max(value);
    }

    /// The interval of this length that has the same centre.
    fn resized(self, length: f64) -> Self {
        let sum = self.low + self.high;
        Self { low: (sum - length) / 2.0, high: (sum + length) / 2.0 }
    }
}
