//! The Schools tab: the grid of places used and offered, with names and headings frozen.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::paint::{BAD, BOLD, CHANGED, CURSOR, GOOD, PLAIN, Pen, page};
use super::students::id_width;
use crate::cohort::{Cell, Slot};
use crate::report::words;
use crate::text::{count, listing};
use crate::tui::app::App;

const CELL: usize = 6;

fn figures(app: &App, cell: Cell) -> String {
    let short = |number: u32| if number > 999 { "1k+".to_owned() } else { number.to_string() };
    match (app.derived.loads.used(cell), app.cohort().capacity(cell)) {
        (0, Some(0)) if cell.slot != Slot::Total => ".".to_owned(),
        (used, places) => format!("{}/{}", short(used), places.map_or("-".to_owned(), short)),
    }
}

pub fn draw(app: &App, buffer: &mut Buffer, area: Rect) {
    let (cohort, list) = (app.cohort(), app.list());
    let shown = page(list.cursor, list.rows.len(), app.page);
    let id = id_width(
        list.rows[shown.clone()].iter().map(|&school| (&cohort.schools[school].id, &cohort.schools[school].name)),
    );
    let name = (usize::from(area.width) / 4).clamp(4, 32);
    let room = usize::from(area.width).saturating_sub(id + name + 3);
    let large = list.rows[shown.clone()].iter().any(|&school| {
        cohort.schools[school].listed.iter().chain(&cohort.schools[school].total).any(|&places| places > 99)
    });
    let width = (room / (cohort.subjects.len() + 1)).saturating_sub(1).clamp(if large { CELL + 2 } else { CELL }, 12);
    let subjects =
        page(list.column.saturating_sub(1), cohort.subjects.len(), (room / (width + 1)).saturating_sub(1).max(1));
    let slots = || [Slot::Total].into_iter().chain(subjects.clone().map(Slot::Subject));
    let selected = app.selected_cell();

    let mut pen = Pen::new(buffer, area, 0);
    let more = match (subjects.start, cohort.subjects.len() - subjects.end) {
        (0, 0) => String::new(),
        (0, after) => format!("({after} more >)"),
        (before, 0) => format!("(< {before} more)"),
        (before, after) => format!("(< {before}, {after} >)"),
    };
    pen.put(" ", PLAIN).cell("School", id + name - more.len().min(name), BOLD).number(
        &more,
        more.len().min(name),
        PLAIN,
    );
    for slot in slots() {
        let title: String =
            if slot == Slot::Total { "Total".to_owned() } else { cohort.slot_name(slot).chars().take(width).collect() };
        pen.number(if title.chars().count() < width { title + " " } else { title }, width, BOLD);
    }
    for (row, index) in shown.enumerate() {
        let (at, school) = (list.rows[index], &cohort.schools[list.rows[index]]);
        let in_conflict = app.derived.cells_in_conflict.iter().any(|cell| cell.school == at);
        let touched = app
            .marked
            .iter()
            .take(200)
            .any(|&student| [app.plan(), &app.derived.earlier].iter().any(|plan| plan.school(student) == Some(at)));
        let (mark, style) = if in_conflict {
            ("!", BAD)
        } else if touched {
            (">", CHANGED)
        } else {
            (" ", PLAIN)
        };
        let style = if index == list.cursor { style.patch(BOLD) } else { style };
        let mut pen = Pen::new(buffer, area, row + 1);
        pen.put(mark, style).cell(&school.id, id, style).cell(
            &if school.closed {
                format!("({}) {}", if school.gone { "not in the lists" } else { "closed" }, school.name)
            } else {
                school.name.clone()
            },
            name,
            style,
        );
        for cell in slots().map(|slot| Cell { school: at, slot }) {
            let (mark, style) = match () {
                () if app.derived.cells_in_conflict.contains(&cell) => ("!", BAD),
                () if was(app, cell).is_some() => ("~", CHANGED),
                () if app.advice.helps(cell) => ("*", GOOD),
                () => (" ", PLAIN),
            };
            pen.number(figures(app, cell) + mark, width, if selected == Some(cell) { CURSOR } else { style });
        }
    }
}

/// The cell's capacity in the baseline, if it differs.
fn was(app: &App, cell: Cell) -> Option<Option<u32>> {
    let (now, then) = (app.cohort(), &*app.workspace.baseline.cohort);
    let same_school = then.schools.get(cell.school).is_some_and(|school| school.id == now.schools[cell.school].id);
    same_school.then(|| then.capacity(cell)).filter(|&was| was != now.capacity(cell))
}

pub fn details(app: &App, most: usize) -> Vec<String> {
    let Some(cell) = app.selected_cell() else { return Vec::new() };
    let (cohort, plan, school) = (app.cohort(), app.plan(), &app.cohort().schools[cell.school]);
    let used = app.derived.loads.used(cell);
    let state = cohort.capacity(cell).map_or(format!("{}, no cap", count(used, "student")), |places| {
        format!("{used} of {} used", count(places, "place"))
    });
    let was = was(app, cell)
        .map(|was| format!(" (was {})", was.map_or("no cap".to_owned(), |places| places.to_string())))
        .unwrap_or_default();
    let mut lines =
        vec![format!("{}, {}: {state}{was}", cohort.school_label(cell.school), cohort.slot_name(cell.slot))];
    let conflicts = app.derived.conflicts.iter().filter(|conflict| conflict.cell() == Some(cell));
    lines.extend(conflicts.map(|conflict| format!("! {}", words::conflict(cohort, plan, conflict))));
    let here = listing(
        plan.holders(cell)
            .map(|student| format!("{} ({})", cohort.students[student].name_or_id(), words::subjects(cohort, student))),
        most,
    );
    lines.extend((!here.is_empty()).then(|| format!("Here: {here}")));
    let left = app
        .derived
        .earlier
        .holders(cell)
        .filter(|&student| plan.school(student) != Some(cell.school) && !cohort.students[student].withdrawn);
    let left = listing(
        left.map(|student| {
            format!(
                "{} (now {})",
                cohort.students[student].name_or_id(),
                plan.school(student)
                    .map_or("unplaced".to_owned(), |school| format!("at {}", cohort.school_label(school)))
            )
        }),
        most,
    );
    lines.extend((!left.is_empty()).then(|| format!("Left: {left}")));
    lines.extend(app.advice.helps(cell).then(|| "* One more place here would seat one more student.".to_owned()));
    let teachers = school
        .teachers
        .iter()
        .filter(|teacher| cell.slot == Slot::Subject(teacher.subject) && !teacher.name.is_empty());
    let own = cohort
        .school_columns
        .iter()
        .zip(&school.extra)
        .filter(|(_, value)| !value.is_empty())
        .map(|(header, value)| format!("{header}: {value}"));
    let teacher = |teacher: &crate::cohort::Teacher| {
        [&teacher.name].into_iter().chain(&teacher.extra).map(String::as_str).collect::<Vec<_>>().join(" ")
    };
    let facts = [school.kind.text.clone(), school.town.text.clone()]
        .into_iter()
        .chain(teachers.map(teacher))
        .chain(own)
        .filter(|fact| !fact.is_empty());
    let facts = facts.collect::<Vec<_>>().join(", ");
    let contact = words::contact(cohort, cell.school).filter(|contact| !facts.contains(contact));
    lines.push(contact.map_or(facts.clone(), |contact| format!("{facts}, {contact}")));
    lines
}
