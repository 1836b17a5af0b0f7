//! The school table: a grid of places, or a list of supervising teachers.

use std::collections::{BTreeSet, HashMap};

use super::column_inference::schools::Shape;
use super::columns::Field;
use super::diagnostics::Diagnostics;
use super::subjects::SubjectRegistry;
use super::table::cell_parsers::CellParsers;
use super::table::{Basis, Table};
use crate::cohort::{Choice, School, SchoolIx};
use crate::text::fold;

pub struct SchoolList {
    pub table: Table,
    pub schools: Vec<School>,
    /// The first row of each school, and the school of each row.
    first_rows: Vec<usize>,
    pub schools_of_rows: Vec<Option<SchoolIx>>,
    pub is_teacher_list: bool,
}

impl SchoolList {
    /// Reads all but the places: which columns are subjects is known only once the students are.
    pub fn read(
        table: Table,
        shape: Shape,
        registry: &mut SubjectRegistry,
        diagnostics: &mut Diagnostics,
    ) -> Self {
        let is_teacher_list = shape == Shape::TeacherList;
        for column in table
            .carried_columns()
            .into_iter()
            .filter(|&column| !is_teacher_list && table.bases[column] != Basis::Answer)
        {
            if registry.add_grid_header(&table.headers[column], column).is_err() {
                diagnostics.fault(table.ask_about_column(
                    column,
                    "stands twice in the header. Rename or remove one of them.",
                ));
            }
        }
        let (schools, first_rows, schools_of_rows) = Default::default();
        let mut list = Self { table, schools, first_rows, schools_of_rows, is_teacher_list };
        let (mut by_id, mut above) = (HashMap::new(), None);
        for index in 0..list.table.rows.len() {
            above = list.school_of_row(index, &mut by_id, above, diagnostics);
            list.schools_of_rows.push(above);
            if let Some(school) = above.map(|school| &mut list.schools[school]) {
                school.point =
                    school.point.or_else(|| list.table.point(&list.table.rows[index], diagnostics));
            }
        }
        list
    }

    /// Parses the columns that declare a parser, and returns the schools that get no visits.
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

    fn school_of_row(
        &mut self,
        index: usize,
        by_id: &mut HashMap<String, SchoolIx>,
        above: Option<SchoolIx>,
        diagnostics: &mut Diagnostics,
    ) -> Option<SchoolIx> {
        let (table, row) = (&self.table, &self.table.rows[index]);
        let column = table.identifying_column(row);
        let id = row.at(column);
        let total = table.places(row, table.column(Field::Total), diagnostics);
        let text = |field| table.get(row, field);
        let key = if text(Field::Id).is_empty() { fold(id) } else { id.to_owned() };
        // Teacher lists often name a school once, in merged cells, for the rows below it.
        let as_above = |&school: &SchoolIx| {
            self.is_teacher_list
                && text(Field::Id).is_empty()
                && (id.is_empty() || key == fold(&self.schools[school].name))
        };
        let Some(known) = above.filter(as_above).or_else(|| by_id.get(&key).copied()) else {
            if id.is_empty() {
                diagnostics.fault(table.in_cell(
                    row,
                    column,
                    "is empty. Give the school an id or a name.",
                ));
                return None;
            }
            by_id.insert(key, self.schools.len());
            let (kind, town) = (text(Field::Type).into(), text(Field::Town).into());
            self.schools.push(School {
                id: id.to_owned(),
                name: text(Field::Name).to_owned(),
                school_type: kind,
                town,
                total,
                ..School::default()
            });
            self.first_rows.push(index);
            return Some(self.schools.len() - 1);
        };
        let first_line = table.rows[self.first_rows[known]].line;
        if !self.is_teacher_list {
            diagnostics.fault(table.in_cell(
                row,
                column,
                format!(
                    "is also on line {first_line}. Give each school one row and an id of its own."
                ),
            ));
            return None;
        }
        let school = &mut self.schools[known];
        let mut differs = |field| {
            let message = format!(
                "differs from line {first_line}, for the same school. Make them agree, or give \
                 each school an id of its own.{}",
                if field == Field::Total {
                    " If it is the teacher's own cap, call the column teacher_total."
                } else {
                    ""
                }
            );
            diagnostics.fault(table.in_cell(row, table.column(field).unwrap_or(column), message));
        };
        if total.is_some() && *school.total.get_or_insert(total.unwrap_or(0)) != total.unwrap_or(0)
        {
            differs(Field::Total);
        }
        for (field, label) in
            [(Field::Type, &mut school.school_type), (Field::Town, &mut school.town)]
        {
            if label.text.is_empty() {
                *label = text(field).into();
            } else if !text(field).is_empty() && label.key != fold(text(field)) {
                differs(field);
            }
        }
        if school.name.is_empty() {
            text(Field::Name).clone_into(&mut school.name);
        } else if !text(Field::Name).is_empty() && fold(&school.name) != fold(text(Field::Name)) {
            differs(Field::Name);
        }
        Some(known)
    }

    /// Reads the grid's columns, given for each subject, and carries `carried_columns` along. The
    /// teachers must be in.
    pub fn read_places(
        &mut self,
        subject_columns: &[Option<usize>],
        carried_columns: &[usize],
        diagnostics: &mut Diagnostics,
    ) {
        for (school, &row) in self.schools.iter_mut().zip(&self.first_rows) {
            let row = &self.table.rows[row];
            let places = |&column: &Option<usize>| {
                column.map(|_| self.table.places(row, column, diagnostics).unwrap_or(0))
            };
            school.settle_staff(&subject_columns.iter().map(places).collect::<Vec<_>>());
            school.extra = row.values(carried_columns);
        }
    }
}
