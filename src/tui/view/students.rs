//! The Students and Unplaced tabs.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use unicode_width::UnicodeWidthStr;

use super::paint::{BAD, BOLD, CHANGED, PLAIN, Pen, page};
use crate::cohort::{Choice, StudentIx};
use crate::report::{Supervisors, words};
use crate::tui::app::App;
use crate::tui::commands::Tab;

pub fn mark(app: &App, student: StudentIx) -> (&'static str, Style) {
    if app.derived.students_in_conflict.contains(&student) {
        ("!", BAD)
    } else if app.marked.binary_search(&student).is_ok() {
        (">", CHANGED.patch(BOLD))
    } else if app.derived.changed.binary_search(&student).is_ok() {
        ("~", CHANGED)
    } else {
        (" ", PLAIN)
    }
}

/// The width for the ids of these (id, name) rows: none where the names are the ids.
pub fn id_width<'a>(rows: impl Iterator<Item = (&'a String, &'a String)>) -> usize {
    rows.filter(|(id, name)| id != name).map(|(id, _)| id.width().clamp(2, 12)).max().unwrap_or(0)
}

pub fn draw(app: &App, buffer: &mut Buffer, area: Rect) {
    let (cohort, list) = (app.cohort(), app.list());
    let shown = page(list.cursor, list.rows.len(), app.page);
    let id = id_width(
        list.rows[shown.clone()].iter().map(|&student| (&cohort.students[student].id, &cohort.students[student].name)),
    );
    let third = usize::from(area.width).saturating_sub(id + 15) / 3;
    Pen::new(buffer, area, 0)
        .put(" ", PLAIN)
        .cell("Id", id, BOLD)
        .cell("Name", third - third / 10, BOLD)
        .cell("Subjects", third + third / 10, BOLD)
        .cell("School", third, BOLD)
        .put("Choice", BOLD);
    for (row, index) in shown.enumerate() {
        let (student, person) = (list.rows[index], &cohort.students[list.rows[index]]);
        let (mark, style) = mark(app, student);
        let seat = app.plan().seat(student);
        let school = match seat {
            Some(seat) => cohort.school_label(seat.school),
            None => if person.withdrawn { "(withdrawn)" } else { "- unplaced -" }.to_owned(),
        };
        let rank = seat.map(|seat| {
            cohort.rank(person, seat.school).map_or("out".to_owned(), |rank| {
                if person.choices.is_empty() { "any".to_owned() } else { (rank + 1).to_string() }
            })
        });
        let flags = [
            (person.pin.is_some(), "pin"),
            (person.priority, "pri"),
            (seat.is_some_and(|seat| seat.taught.substitutions(person.subjects) > 0), "sub"),
        ];
        let flags: Vec<&str> =
            rank.as_deref().into_iter().chain(flags.iter().filter(|flag| flag.0).map(|flag| flag.1)).collect();
        let mut pen = Pen::new(buffer, area, row + 1).selected(index == list.cursor);
        pen.put(mark, style).cell(&person.id, id, style).cell(&person.name, third - third / 10, style).cell(
            &words::subjects(cohort, student),
            third + third / 10,
            PLAIN,
        );
        pen.cell(&school, third, if seat.is_none() && !person.withdrawn { BAD } else { style })
            .put(&flags.join(" "), PLAIN);
    }
}

pub fn draw_unplaced(app: &App, buffer: &mut Buffer, area: Rect) {
    let (cohort, list) = (app.cohort(), app.list());
    Pen::new(buffer, area, 0)
        .put(if app.derived.placed == app.derived.students { " Everyone is placed." } else { " Unplaced" }, BOLD);
    for (row, index) in page(list.cursor, list.rows.len(), app.page).enumerate() {
        let student = list.rows[index];
        let (mark, style) = mark(app, student);
        let mut pen = Pen::new(buffer, area, row + 1).selected(index == list.cursor);
        pen.put(mark, style).cell(cohort.students[student].name_or_id(), 24, style);
        if pen.room() > 10 {
            pen.put(&words::subjects(cohort, student), PLAIN);
        }
    }
}

pub fn details(app: &App, most: usize) -> Vec<String> {
    let Some(student) = app.selected_student() else { return Vec::new() };
    let (cohort, plan, person) = (app.cohort(), app.plan(), &app.cohort().students[student]);
    let mut lines = vec![format!(
        "{}: {}{}",
        person.label(),
        words::subjects(cohort, student),
        if person.priority { "; has priority" } else { "" }
    )];
    let conflicts = app.derived.conflicts.iter().filter(|conflict| conflict.students().contains(&student));
    lines.extend(conflicts.map(|conflict| format!("! {}", words::conflict(cohort, plan, conflict))));
    if let Some(was) = app.derived.earlier.school(student).filter(|&was| plan.school(student) != Some(was)) {
        lines.push(format!("In the {}: {}.", app.baseline_name(), cohort.school_label(was)));
    }
    match plan.seat(student) {
        _ if person.withdrawn => lines.push("Has withdrawn, and counts nowhere.".to_owned()),
        Some(seat) => {
            lines.extend(words::advice::placed(cohort, plan, &app.derived.loads, student, most.min(50)));
            let here = plan.seats().filter(|(_, other)| other.school == seat.school).collect();
            let supervisors = Supervisors::new(cohort, &here).names(student, seat).join(", ");
            lines.extend((!supervisors.is_empty()).then(|| format!("Supervised by {supervisors}.")));
        }
        None => lines.extend(advice(app, student, most)),
    }
    let list = |choices: &[Choice]| crate::text::listing(Choice::spellings(choices, cohort), most);
    let except = if person.exclude.is_empty() { String::new() } else { format!(", except {}", list(&person.exclude)) };
    lines.extend((app.tab == Tab::Unplaced).then(String::new));
    lines.push(format!(
        "Accepts {}{except}.",
        if person.choices.is_empty() { "any school".to_owned() } else { list(&person.choices) }
    ));
    lines.extend(
        cohort
            .student_columns
            .iter()
            .zip(&person.extra)
            .filter(|(_, value)| !value.is_empty())
            .map(|(header, value)| format!("{header}: {value}")),
    );
    lines
}

/// The main reason and the remedies come first, so that a small window shows what to do.
fn advice(app: &App, student: StudentIx, most: usize) -> Vec<String> {
    let (cohort, plan) = (app.cohort(), app.plan());
    let Some(explanation) = app.advice.explanations.get(&student) else {
        let blocked = !app.derived.plan_is_sound() && app.search.is_none();
        return vec![
            if blocked { "The reason will show once the conflicts are settled." } else { "Working out why…" }
                .to_owned(),
        ];
    };
    let mut reason = words::advice::reason(cohort, plan, student, &explanation.reason, most.min(1_000));
    let (rest, gap) = (reason.split_off(1), (app.tab == Tab::Unplaced).then(String::new));
    let remedy = |(index, remedy)| {
        let chosen = app.tab == Tab::Unplaced && index == app.list().column;
        format!(
            "{} {}. {}",
            if chosen { ">" } else { " " },
            index + 1,
            words::advice::remedy(cohort, plan, student, remedy)
        )
    };
    let several = app.tab == Tab::Unplaced && explanation.remedies.len() > 1;
    let choose = several.then(|| "  Left and Right choose; Enter tries.".to_owned());
    reason
        .into_iter()
        .chain(gap.clone())
        .chain(explanation.remedies.iter().enumerate().map(remedy))
        .chain(choose)
        .chain(gap.filter(|_| !rest.is_empty()))
        .chain(rest)
        .collect()
}
