//! A map of the homes and the schools, around one student's options.

use std::collections::BTreeMap;

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::Widget;
use ratatui::widgets::canvas::Canvas;

use crate::cohort::{Cohort, Point, StudentIx, Unit};
use crate::controller::Controller;
use crate::text::printable;
use crate::tui::tab::Mark;
use crate::tui::theme::{ACCENT, BOLD, CHANGED, DIM, GOOD, NOTHING};
use crate::tui::widgets::pane;

const HEIGHT: u16 = 18;
/// The details keep at least this.
const MIN_DETAILS_HEIGHT: u16 = 16;
/// A cell of the terminal is about twice as tall as it is wide.
const CELL_SHAPE: f64 = 2.0;
const MIN_KILOMETRES: f64 = 8.0;
const MARGIN: f64 = 1.2;
/// Of more homes than this, a sample is shown.
const MAX_HOMES: usize = 2_000;
const MAX_TOWNS: usize = 6;
const DOTS_IN_A_RING: u32 = 90;

const HOME: (&str, Style) = ("H", CHANGED.bold());
const PLACED: (&str, Style) = ("@", GOOD.bold());
const OPEN: (&str, Style) = ("o", ACCENT);
const LACKING: (&str, Style) = ("-", ACCENT);
const SCHOOL: (&str, Style) = ("+", DIM);
const LIMIT: (&str, Style) = (".", CHANGED);
const OTHER_HOME: (&str, Style) = (NOTHING, DIM);
pub const MARKS: Mark = Mark::new(
    "H @ 1 o - + ·",
    "On the map: their home, their school, their choices, other schools open to them, those that lack their subjects, the rest, and other homes. A ring is their limit.",
);

/// The details' area, and under it the map's if there is room and anything to draw.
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
    let Some(student) = student.filter(|_| !area.is_empty()) else { return };
    let (cohort, person) = (controller.cohort(), &controller.cohort().students[student]);
    let own = own_marks(controller, student);
    let Some(&(origin, _)) = own.last() else {
        return pane::unfocused("Map: nothing of theirs has coordinates", area)
            .render(area, buffer);
    };
    let inside = pane::unfocused("", area).inner(area);
    let view = View::around(own.iter().map(|(point, _)| point.offset_from(origin)), inside);
    let key = [
        (HOME, "home"),
        (PLACED, "school"),
        (("1", ACCENT), "choice"),
        (OPEN, "open"),
        (LACKING, "lacks a subject"),
    ];
    let key = key.into_iter().flat_map(|((mark, style), word)| {
        [
            Span::styled(format!(" {mark}"), Style::reset().patch(style)),
            Span::raw(format!(" {word} ")),
        ]
    });
    let block =
        pane::unfocused(&format!("Map, {:.0} km across", view.east[1] - view.east[0]), area)
            .title_bottom(key.collect::<Line>());
    let limit = cohort
        .travel_limit(person)
        .filter(|_| cohort.geography.unit == Unit::Kilometres)
        .zip(cohort.home_point(person));
    let canvas = Canvas::default().block(block).x_bounds(view.east).y_bounds(view.north);
    let canvas = canvas.paint(|context| {
        let mut print = |[x, y]: [f64; 2], mark: Span<'static>| context.print(x, y, mark);
        for at in
            limit.into_iter().flat_map(|(limit, home)| ring(home.offset_from(origin), limit.into()))
        {
            print(at, mark(LIMIT));
        }
        for (point, mark) in background(cohort) {
            print(point.offset_from(origin), mark);
        }
        for ([x, y], name) in towns(cohort, origin, &view) {
            print([x + view.column(), y - CELL_SHAPE * view.column()], Span::styled(name, DIM));
        }
        own.iter().for_each(|(point, mark)| print(point.offset_from(origin), mark.clone()));
    });
    canvas.render(area, buffer);
}

fn mark((symbol, style): (&'static str, Style)) -> Span<'static> {
    Span::styled(symbol, Style::reset().patch(style))
}

fn ring([x, y]: [f64; 2], radius: f64) -> impl Iterator<Item = [f64; 2]> {
    let angles = (0..DOTS_IN_A_RING)
        .map(|dot| std::f64::consts::TAU * f64::from(dot) / f64::from(DOTS_IN_A_RING));
    angles.map(move |angle| [x + radius * angle.cos(), y + radius * angle.sin()])
}

fn background(cohort: &Cohort) -> impl Iterator<Item = (Point, Span<'static>)> {
    let sample = cohort.students.iter().step_by(cohort.students.len().div_ceil(MAX_HOMES).max(1));
    let homes = sample.filter_map(|student| Some((cohort.home_point(student)?, mark(OTHER_HOME))));
    homes.chain(
        (0..cohort.schools.len())
            .filter_map(|school| Some((cohort.school_point(school)?, mark(SCHOOL)))),
    )
}

/// The more telling come later, so that they are drawn on top.
fn own_marks(controller: &Controller, student: StudentIx) -> Vec<(Point, Span<'static>)> {
    let (cohort, person) = (controller.cohort(), &controller.cohort().students[student]);
    let variants = cohort.subject_variants(person.subjects);
    let (mut marks, has_no_school) = (Vec::new(), cohort.options(person).is_empty());
    for (school, rank) in cohort.acceptable_schools(person).into_iter().rev() {
        let own = match person.names(school) {
            true if rank < 9 => {
                Span::styled((rank + 1).to_string(), Style::reset().patch(ACCENT).patch(BOLD))
            }
            _ if variants.iter().any(|taught| cohort.schools[school].offers(taught)) => mark(OPEN),
            // With no school open, the map would be empty.
            _ if has_no_school => mark(LACKING),
            _ => continue,
        };
        marks.extend(cohort.school_point(school).map(|point| (point, own)));
    }
    marks.extend(cohort.home_point(person).map(|point| (point, mark(HOME))));
    marks.extend(
        controller
            .plan()
            .school(student)
            .and_then(|school| cohort.school_point(school))
            .map(|point| (point, mark(PLACED))),
    );
    marks
}

/// Those in view that have the most schools, each at its southernmost school.
fn towns(cohort: &Cohort, origin: Point, view: &View) -> Vec<([f64; 2], String)> {
    let mut towns: BTreeMap<&str, (usize, [f64; 2])> = BTreeMap::new();
    for (index, school) in cohort.schools.iter().enumerate() {
        if let Some(at) = cohort
            .school_point(index)
            .map(|point| point.offset_from(origin))
            .filter(|&at| view.shows(at))
        {
            let town = towns.entry(&school.town.text).or_insert((0, at));
            *town = (town.0 + 1, if at[1] < town.1[1] { at } else { town.1 });
        }
    }
    let mut towns = Vec::from_iter(towns);
    towns.sort_by_key(|&(_, (schools, _))| std::cmp::Reverse(schools));
    let label = |(name, (_, [x, y])): (&str, (usize, [f64; 2]))| {
        let width = (name.chars().count() + 2) as f64 * view.column();
        ([(x - width / 2.0).min(view.east[1] - width).max(view.east[0]), y], printable(name))
    };
    towns.into_iter().take(MAX_TOWNS).rev().map(label).collect()
}

/// In kilometres from the origin, at one scale both ways.
struct View {
    east: [f64; 2],
    north: [f64; 2],
    columns: f64,
}

impl View {
    fn around(points: impl Iterator<Item = [f64; 2]> + Clone, area: Rect) -> Self {
        let span = |axis: usize| {
            points
                .clone()
                .fold([0.0f64; 2], |[low, high], at| [low.min(at[axis]), high.max(at[axis])])
        };
        let (east, north) = (span(0), span(1));
        let (columns, height) =
            (f64::from(area.width.max(1)), f64::from(area.height.max(1)) * CELL_SHAPE);
        let needed =
            ((east[1] - east[0]).max(MIN_KILOMETRES) / columns).max((north[1] - north[0]) / height);
        let widen = |[low, high]: [f64; 2], cells: f64| {
            [-1.0, 1.0].map(|side| (low + high + side * MARGIN * needed * cells) / 2.0)
        };
        Self { east: widen(east, columns), north: widen(north, height), columns }
    }

    /// The width of one cell.
    fn column(&self) -> f64 {
        (self.east[1] - self.east[0]) / self.columns
    }

    fn shows(&self, [x, y]: [f64; 2]) -> bool {
        (self.east[0]..=self.east[1]).contains(&x) && (self.north[0]..=self.north[1]).contains(&y)
    }
}
