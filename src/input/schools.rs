//! Reads the schools from the school table, which is a grid of places or a teacher list.
//!
//! The other tables refer to the schools, so the schools are read first. Their places are read
//! last, because only the students and the teachers show which columns are subjects.

use std::collections::{BTreeSet, HashMap};

use super::column_inference::schools::Shape;
use super::columns::Field;
use super::diagnostics::Diagnostics;
use super::files::sheet::Row;
use super::school_identity::{Identity, complete_ids};
use super::subjects::SubjectRegistry;
use super::table::cell_parsers::CellParsers;
use super::table::{Basis, Table};
use crate::cohort::{Choice, School, SchoolIx};
use crate::language::{Message, msg};
use crate::text::fold;

pub struct SchoolList {
    pub table: Table,
    pub schools: Vec<School>,
    /// For each school, the index of its first row. Only a teacher list can have further rows.
    first_rows: Vec<usize>,
    /// For each row, its school, or `None` if a fault kept the row from getting one.
    pub schools_of_rows: Vec<Option<SchoolIx>>,
    pub is_teacher_list: bool,
}

/// The schools of the rows that have been read so far.
#[derive(Default)]
struct KnownSchools {
    by_id: HashMap<String, SchoolIx>,
    /// The schools without an id, by their folded names.
    by_name: HashMap<String, Vec<SchoolIx>>,
}

/// A new school is compared with at most this many others, to find a typo that has split one in two.
const MOST_COMPARED: usize = 200;

impl SchoolList {
    /// Reads each school's id, name, type, town, cap and coordinates.
    pub fn read(
        table: Table,
        shape: Shape,
        registry: &mut SubjectRegistry,
        diagnostics: &mut Diagnostics,
    ) -> Self {
        if shape == Shape::Grid {
            register_headers(&table, registry, diagnostics);
        }
        let mut list = Self {
            table,
            schools: Vec::new(),
            first_rows: Vec::new(),
            schools_of_rows: Vec::new(),
            is_teacher_list: shape == Shape::TeacherList,
        };
        let mut known = KnownSchools::default();
        for index in 0..list.table.rows.len() {
            let school = list.read_row(index, &mut known, diagnostics);
            list.schools_of_rows.push(school);
            if let Some(school) = school
                && list.schools[school].point.is_none()
            {
                list.schools[school].point = list.table.point(&list.table.rows[index], diagnostics);
            }
        }
        complete_ids(&mut list.schools, &known.by_name);
        list
    }

    /// Adds the row's school, or finds it among the earlier rows.
    fn read_row(
        &mut self,
        index: usize,
        known: &mut KnownSchools,
        diagnostics: &mut Diagnostics,
    ) -> Option<SchoolIx> {
        let table = &self.table;
        let row = &table.rows[index];
        let id_column = table.identifying_column(row);
        let total = table.places(row, table.column(Field::Total), diagnostics);
        // Teacher lists often name a school only on the first of its rows.
        let above = self.schools_of_rows.last().copied().flatten().filter(|_| self.is_teacher_list);
        let identity = Identity::of(table, row, above.map(|above| &self.schools[above]));

        match self.earlier_schools(&identity, above, known)[..] {
            [] => {}
            [school] if self.is_teacher_list => {
                for field in merge_row(&mut self.schools[school], table, row, total) {
                    let column = table.column(field).unwrap_or(id_column);
                    let first_line = table.rows[self.first_rows[school]].line;
                    let message = disagreement(field, &row.excerpt(column), first_line);
                    diagnostics.fault(table.in_cell(row, column, message));
                }
                return Some(school);
            }
            [first, ..] => {
                let value = row.excerpt(id_column);
                let message = if self.is_teacher_list {
                    msg!("input-school-needs-town", value)
                } else {
                    msg!(
                        "input-school-twice",
                        value,
                        line = table.rows[self.first_rows[first]].line
                    )
                };
                diagnostics.fault(table.in_cell(row, id_column, message));
                return None;
            }
        }
        if identity.id.is_empty() && identity.name.is_empty() {
            diagnostics.fault(table.in_cell(row, id_column, msg!("input-school-without-id")));
            return None;
        }

        let school = self.schools.len();
        if identity.id.is_empty() {
            self.warn_of_similar_school(&identity, row, known, diagnostics);
            known.by_name.entry(fold(&identity.name)).or_default().push(school);
        } else {
            known.by_id.insert(identity.id.clone(), school);
        }
        let Identity { id, name, school_type, town } = identity;
        // In a row with no id, the name serves as one.
        let id = if id.is_empty() { name.clone() } else { id };
        self.first_rows.push(index);
        self.schools.push(School { id, name, school_type, town, total, ..School::default() });
        Some(school)
    }

    /// The schools of earlier rows that this row may describe.
    fn earlier_schools(
        &self,
        identity: &Identity,
        above: Option<SchoolIx>,
        known: &KnownSchools,
    ) -> Vec<SchoolIx> {
        // A name that serves as an id must not be another school's id too.
        let id = if identity.id.is_empty() { &identity.name } else { &identity.id };
        if let Some(&school) = known.by_id.get(id) {
            return vec![school];
        }
        let name = fold(id);
        let mut namesakes = known.by_name.get(&name).into_iter().flatten().copied();
        if !identity.id.is_empty() {
            return Vec::from_iter(namesakes.find(|&school| self.schools[school].id == *id));
        }
        let fits = |school: SchoolIx| identity.fits(&self.schools[school], &self.table);
        if let Some(above) = above
            && (name.is_empty() || name == fold(&self.schools[above].name) && fits(above))
        {
            return vec![above];
        }
        namesakes.filter(|&school| fits(school)).take(2).collect()
    }

    /// Warns if the new school may be an earlier one that is written differently.
    fn warn_of_similar_school(
        &self,
        identity: &Identity,
        row: &Row,
        known: &KnownSchools,
        diagnostics: &mut Diagnostics,
    ) {
        let table = &self.table;
        let others: Vec<SchoolIx> = match table.id_or_name_column() {
            Some(_) => known.by_name.get(&fold(&identity.name)).cloned().unwrap_or_default(),
            None => (0..self.schools.len().min(MOST_COMPARED)).collect(),
        };
        let mut compared = others.into_iter().take(MOST_COMPARED);
        let has_name = table.id_or_name_column().is_some();
        let is_similar = |&other: &SchoolIx| {
            let other = &self.schools[other];
            identity.resembles(other) || has_name && identity.may_be_namesake(other)
        };
        let Some(other) = compared.find(is_similar) else { return };
        let has_same_town = identity.town.key == self.schools[other].town.key;
        if let Some(column) = table.column(if has_same_town { Field::Type } else { Field::Town }) {
            let first = &table.rows[self.first_rows[other]];
            let message = msg!(
                "input-similar-school",
                value = row.excerpt(column),
                other = first.excerpt(column),
                line = first.line
            );
            diagnostics.warn(table.in_cell(row, column, message));
        }
    }

    /// Parses the cells of each column whose declaration in `columns` has a parser. It also reads
    /// `no_visits`, which is kept on the cohort, and so returns the schools that it marks.
    pub fn read_declared_columns(&mut self, diagnostics: &mut Diagnostics) -> Vec<Choice> {
        let parsers = CellParsers::new(&self.table);
        let no_visits_column = self.table.column(Field::NoVisits);
        let mut no_visits = BTreeSet::new();
        for (row, school) in self.table.rows.iter().zip(&self.schools_of_rows) {
            let Some(school) = *school else { continue };
            parsers.read(row, &mut self.schools[school], diagnostics);
            if no_visits_column.is_some_and(|column| self.table.flag(row, column, diagnostics)) {
                no_visits.insert(school);
            }
        }
        no_visits.into_iter().map(Choice::School).collect()
    }

    /// Reads the places and the carried cells. `subject_columns` has the grid's column, if any, for
    /// each subject. The teachers must have been added to the schools already.
    pub fn read_places(
        &mut self,
        subject_columns: &[Option<usize>],
        carried_columns: &[usize],
        diagnostics: &mut Diagnostics,
    ) {
        for (school, &row) in self.schools.iter_mut().zip(&self.first_rows) {
            let row = &self.table.rows[row];
            let mut places = vec![None; subject_columns.len()];
            for (subject, &column) in subject_columns.iter().enumerate() {
                if column.is_some() {
                    places[subject] =
                        Some(self.table.places(row, column, diagnostics).unwrap_or(0));
                }
            }
            school.settle_staff(&places);
            school.extra = row.values(carried_columns);
        }
    }
}

/// Adds the carried headers of a grid to the registry as possible subjects, except where the user
/// has said what the column means.
fn register_headers(table: &Table, registry: &mut SubjectRegistry, diagnostics: &mut Diagnostics) {
    for column in table.carried_columns() {
        if table.bases[column] == Basis::Answer {
            continue;
        }
        let is_new = registry.add_grid_header(&table.headers[column], column);
        if !is_new {
            diagnostics.fault(table.ask_about_column(column, msg!("input-header-twice")));
        }
    }
}

/// Fills in what the school lacks from a further row of it. Returns the fields in which the row
/// contradicts the school.
fn merge_row(school: &mut School, table: &Table, row: &Row, total: Option<u32>) -> Vec<Field> {
    let meant = |text: &str| fold(table.general_alias(text).unwrap_or(text));
    let mut differing = Vec::new();
    if let Some(total) = total
        && *school.total.get_or_insert(total) != total
    {
        differing.push(Field::Total);
    }
    for (field, label) in [(Field::Type, &mut school.school_type), (Field::Town, &mut school.town)]
    {
        let cell = table.get(row, field);
        if label.text.is_empty() {
            *label = cell.into();
        } else if !cell.is_empty() && meant(&label.text) != meant(cell) {
            differing.push(field);
        }
    }
    let name = table.get(row, Field::Name);
    if school.name.is_empty() {
        name.clone_into(&mut school.name);
    } else if !name.is_empty() && fold(&school.name) != fold(name) {
        differing.push(Field::Name);
    }
    differing
}

/// Says that a field's `value` contradicts the school's first row, which is on `line`.
fn disagreement(field: Field, value: &str, line: usize) -> Message {
    let message = msg!("input-school-rows-differ", value, line);
    if field == Field::Total {
        message.followed_by(msg!("input-may-be-teachers-total"))
    } else {
        message
    }
}
