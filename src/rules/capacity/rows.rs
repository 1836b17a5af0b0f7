//! The capacity rows of the model: one for each cell that more students could want than it has
//! places for.

use super::demand::{Demand, demands};
use super::shared_teachers::add_school;
use crate::cohort::{Cell, Cohort, Loads, Slot};
use crate::model::{Column, Model};
use crate::optimise::{Range, Role, Row, Term};

pub fn add_rows(model: &mut Model, fixed_loads: &Loads) {
    let cohort = model.cohort();
    let (mut shared, plain): (Vec<Demand>, Vec<Demand>) = demands(model, fixed_loads)
        .into_iter()
        .partition(|demand| has_shared_teachers(cohort, demand.cell));
    shared.sort_by_key(|demand| demand.block);
    let first_share = model.columns.len();
    for at_one_school in shared.chunk_by(|a, b| a.block == b.block) {
        add_school(model, fixed_loads, at_one_school);
    }
    model.share_columns = first_share..model.columns.len();
    for demand in plain {
        add_plain_row(model, fixed_loads, demand);
    }
}

fn has_shared_teachers(cohort: &Cohort, cell: Cell) -> bool {
    match cell.slot {
        Slot::Subject(subject) => cohort.schools[cell.school].staff.shared_places.covers(subject),
        Slot::Total => false,
    }
}

/// The cell's seats, less its extra places, are at most its free places.
fn add_plain_row(model: &mut Model, fixed_loads: &Loads, demand: Demand) {
    let Demand { cell, block, mut terms, students, .. } = demand;
    let cohort = model.cohort();
    let free = fixed_loads.free_ignoring_other_subjects(cohort, cell).map_or(i64::MAX, i64::from);
    if students <= free {
        return;
    }
    let most_extra = (students - free).min(model.options.extra_places.most_at(cell).into());
    if most_extra > 0 {
        let column = Column::Extra { cell, new_supervisor: cohort.needs_new_supervisor(cell) };
        terms.push(Term::new(model.add_column(column, most_extra), -1));
    }
    let range = Range { low: -most_extra, high: free };
    model.program.rows.push(Row { terms, range, role: Role::Capacity { block } });
}
