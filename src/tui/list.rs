//! The rows of each tab after search, filter and sort, and the cursor among them.

use super::app::App;
use super::commands::{Step, Tab};
use crate::cohort::{Cell, Cohort, Period, Slot, StudentIx};
use crate::text::fold;

#[derive(Clone, Default)]
pub struct List {
    /// Students, schools, groups or changes, by index.
    pub rows: Vec<usize>,
    pub cursor: usize,
    /// The subject, remedy, period or scenario that Left and Right choose.
    pub column: usize,
    pub search: String,
    pub filter: usize,
    pub sort: usize,
    pub fresh: bool,
}

impl List {
    pub fn selected(&self) -> Option<usize> {
        self.rows.get(self.cursor).copied()
    }

    pub fn select(&mut self, item: usize) {
        self.cursor =
            self.rows.iter().position(|&row| row == item).unwrap_or(self.cursor).min(self.rows.len().saturating_sub(1));
    }
}

/// The cursor after an up or down step among `rows` rows.
pub fn stepped(cursor: usize, step: Step, rows: usize, page: usize) -> usize {
    let cursor = match step {
        Step::Up => cursor.saturating_sub(1),
        Step::Down => cursor + 1,
        Step::PageUp => cursor.saturating_sub(page),
        Step::PageDown => cursor + page,
        Step::First => 0,
        Step::Last => rows,
        Step::Left | Step::Right => cursor,
    };
    cursor.min(rows.saturating_sub(1))
}

type Filter = (&'static str, fn(&App, usize) -> bool);
type Sort = (&'static str, fn(&App, usize) -> (usize, String));

const STUDENT_FILTERS: &[Filter] = &[
    ("all", |_, _| true),
    ("unplaced", |app, student| app.plan().seat(student).is_none() && !app.cohort().students[student].withdrawn),
    ("placed", |app, student| app.plan().seat(student).is_some()),
    ("changed", |app, student| app.derived.changed.binary_search(&student).is_ok()),
    ("in conflict", |app, student| app.derived.students_in_conflict.contains(&student)),
    ("pinned", |app, student| app.cohort().students[student].pin.is_some()),
    ("priority", |app, student| app.cohort().students[student].priority),
    ("withdrawn", |app, student| app.cohort().students[student].withdrawn),
];

const STUDENT_SORTS: &[Sort] = &[
    ("as listed", |_, student| (student, String::new())),
    ("by name", |app, student| (0, fold(app.cohort().students[student].name_or_id()))),
    ("by surname", |app, student| {
        (0, fold(app.cohort().students[student].name_or_id().rsplit(' ').next().unwrap_or_default()))
    }),
    ("by subjects", |app, student| (0, app.cohort().subject_names(app.cohort().students[student].subjects).concat())),
    ("by school", |app, student| (app.plan().school(student).map_or(0, |school| school + 1), String::new())),
    ("worst choice first", |app, student| {
        let rank =
            app.plan().school(student).and_then(|school| app.cohort().rank(&app.cohort().students[student], school));
        (rank.map_or(0, |rank| usize::MAX - rank), String::new())
    }),
];

fn cells(cohort: &Cohort, school: usize) -> impl Iterator<Item = Cell> {
    (0..cohort.subjects.len()).map(move |subject| Cell { school, slot: Slot::Subject(subject) })
}

fn free_places(app: &App, school: usize) -> usize {
    let free = |cell| app.derived.loads.free(app.cohort(), cell).unwrap_or(u32::MAX) as usize;
    cells(app.cohort(), school).map(free).sum::<usize>().min(free(Cell { school, slot: Slot::Total }))
}

const SCHOOL_FILTERS: &[Filter] = &[
    ("all", |_, _| true),
    ("with students", |app, school| app.derived.loads.used(Cell { school, slot: Slot::Total }) > 0),
    ("with free places", |app, school| free_places(app, school) > 0),
    ("worth phoning", |app, school| {
        cells(app.cohort(), school).chain([Cell { school, slot: Slot::Total }]).any(|cell| app.advice.helps(cell))
    }),
    ("in conflict", |app, school| app.derived.cells_in_conflict.iter().any(|cell| cell.school == school)),
];

const SCHOOL_SORTS: &[Sort] = &[
    ("as listed", |_, school| (school, String::new())),
    ("by name", |app, school| (0, fold(&app.cohort().school_label(school)))),
    ("by town", |app, school| (0, app.cohort().schools[school].town.key.clone())),
    ("most students first", |app, school| {
        (usize::MAX - app.derived.loads.used(Cell { school, slot: Slot::Total }) as usize, String::new())
    }),
    ("most free places first", |app, school| (usize::MAX - free_places(app, school), String::new())),
];

pub fn filters(tab: Tab) -> &'static [Filter] {
    match tab {
        Tab::Students => STUDENT_FILTERS,
        Tab::Schools => SCHOOL_FILTERS,
        _ => &STUDENT_FILTERS[..1],
    }
}

pub fn sorts(tab: Tab) -> &'static [Sort] {
    match tab {
        Tab::Students => STUDENT_SORTS,
        Tab::Schools => SCHOOL_SORTS,
        _ => &STUDENT_SORTS[..1],
    }
}

/// Whether every word of the search is in the text.
pub fn matches(words: &[String], text: &str) -> bool {
    let text = fold(text);
    words.iter().all(|word| text.contains(word))
}

pub fn search_words(search: &str) -> Vec<String> {
    search.split_whitespace().map(fold).collect()
}

impl App {
    pub fn list(&self) -> &List {
        &self.lists[self.tab as usize]
    }

    pub fn list_mut(&mut self) -> &mut List {
        &mut self.lists[self.tab as usize]
    }

    pub fn selected_student(&self) -> Option<StudentIx> {
        self.list().selected().filter(|_| matches!(self.tab, Tab::Students | Tab::Unplaced))
    }

    /// Column 0 of the grid is the total.
    pub fn selected_cell(&self) -> Option<Cell> {
        let list = &self.lists[Tab::Schools as usize];
        Some(Cell { school: list.selected()?, slot: list.column.checked_sub(1).map_or(Slot::Total, Slot::Subject) })
    }

    pub fn groups_in(&self, period: Period) -> Vec<usize> {
        let (words, cohort) = (search_words(&self.lists[Tab::Groups as usize].search), self.cohort());
        let groups = self
            .schedule()
            .into_iter()
            .flat_map(|schedule| &schedule.groups)
            .enumerate()
            .filter(|(_, group)| group.period == period);
        let found = groups.filter(|(_, group)| {
            let members = group.members.iter().map(|&member| cohort.students[member].label());
            words.is_empty() || matches(&words, &(group.name(cohort) + " " + &members.collect::<Vec<_>>().join(" ")))
        });
        found.map(|(index, _)| index).collect()
    }

    fn columns(&self) -> usize {
        match self.tab {
            Tab::Schools => self.cohort().subjects.len() + 1,
            Tab::Unplaced => self
                .selected_student()
                .and_then(|student| self.advice.explanations.get(&student))
                .map_or(1, |explanation| explanation.remedies.len()),
            Tab::Groups => 2,
            Tab::Changes => 1 + self.workspace.scenarios.len(),
            Tab::Overview | Tab::Students => 1,
        }
    }

    /// Brings the shown tab's rows up to date, keeping the cursor on its item.
    pub fn refresh_list(&mut self) {
        if !self.list().fresh {
            let (selected, rows) = (self.list().selected(), self.rows());
            let list = self.list_mut();
            (list.rows, list.fresh) = (rows, true);
            list.select(selected.unwrap_or(usize::MAX));
        }
        self.list_mut().column = self.list().column.min(self.columns().saturating_sub(1));
    }

    fn rows(&self) -> Vec<usize> {
        let (cohort, list) = (self.cohort(), self.list());
        let words = search_words(&list.search);
        let school_text = |school: usize| {
            let school = &cohort.schools[school];
            [&school.id, &school.name, &school.town.text, &school.kind.text].map(String::as_str).join(" ")
        };
        // A word at a time and each name once, as this runs on every key of a search.
        let found_in = |names: Vec<String>| -> Vec<Vec<bool>> {
            let folded: Vec<String> = names.iter().map(|name| fold(name)).collect();
            words.iter().map(|word| folded.iter().map(|name| name.contains(word)).collect()).collect()
        };
        let (subjects, schools) = if words.is_empty() {
            Default::default()
        } else {
            (found_in(cohort.subjects.clone()), found_in((0..cohort.schools.len()).map(school_text).collect()))
        };
        let student_matches = |&index: &StudentIx| {
            let student = &cohort.students[index];
            let own = std::cell::LazyCell::new(|| [fold(&student.name), fold(&student.id)]);
            let elsewhere = |word: usize| {
                student.subjects.iter().any(|&subject| subjects[word][subject])
                    || self.plan().school(index).is_some_and(|school| schools[word][school])
            };
            words
                .iter()
                .enumerate()
                .all(|(number, word)| elsewhere(number) || own.iter().any(|text| text.contains(word)))
        };
        let mut rows: Vec<usize> = match self.tab {
            Tab::Overview => (0..cohort.subjects.len()).collect(),
            Tab::Students => (0..cohort.students.len()).filter(student_matches).collect(),
            Tab::Schools => {
                (0..cohort.schools.len()).filter(|&school| schools.iter().all(|found| found[school])).collect()
            }
            Tab::Unplaced => self.plan().unplaced(cohort).filter(student_matches).collect(),
            Tab::Groups => self.groups_in(Period::BOTH[list.column.min(1)]),
            Tab::Changes => {
                let other = self.compared().1;
                let changed = crate::report::listings::changed_students(cohort, &other.plan_in(cohort), self.plan());
                let edits = self.workspace.draft.edits_since(other).into_iter().enumerate();
                // Edits are numbered after the students.
                let edits = edits
                    .filter(|(_, edit)| words.is_empty() || matches(&words, &edit.describe(&other.cohort)))
                    .map(|(edit, _)| cohort.students.len() + edit);
                return edits.chain(changed.into_iter().filter(student_matches)).collect();
            }
        };
        rows.retain(|&row| filters(self.tab)[list.filter].1(self, row));
        if list.sort > 0 {
            rows.sort_by_cached_key(|&row| sorts(self.tab)[list.sort].1(self, row));
        }
        rows
    }

    pub fn step(&mut self, step: Step) {
        let (tab, page) = (self.tab, self.page);
        let list = self.list_mut();
        match step {
            Step::Left => list.column = list.column.saturating_sub(1),
            Step::Right => list.column += 1,
            Step::Up | Step::Down if tab == Tab::Overview => {
                list.cursor = stepped(
                    list.cursor,
                    if step == Step::Up { Step::PageUp } else { Step::PageDown },
                    list.rows.len(),
                    page,
                )
            }
            _ => list.cursor = stepped(list.cursor, step, list.rows.len(), page),
        }
        match (tab, matches!(step, Step::Left | Step::Right)) {
            (Tab::Groups | Tab::Changes, true) => list.fresh = false,
            (Tab::Unplaced, false) => list.column = 0,
            _ => {}
        }
    }
}
