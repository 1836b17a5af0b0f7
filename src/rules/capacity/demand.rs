//! Collects, for each cell with a capacity, the model's columns that take a place in it.

use crate::cohort::{Cell, Loads};
use crate::model::{Column, Model};
use crate::optimise::Term;

pub struct Demand {
    pub cell: Cell,
    /// It is the same for all cells of one school. See `Role::Capacity`.
    pub block: u32,
    pub terms: Vec<Term>,
    /// The number of students who could come.
    pub students: i64,
    /// The last class that was counted in `students`.
    last_class: Option<usize>,
}

/// The cells are in the order in which the columns first use them, so the order of the input rows
/// has no effect. `loads` serves only to index the cells.
pub fn demands(model: &Model, loads: &Loads) -> Vec<Demand> {
    let cohort = model.cohort();
    let mut demands: Vec<Demand> = Vec::new();
    let mut demand_of_cell: Vec<Option<u32>> = vec![None; loads.cell_count()];
    // A school's block is its first column.
    let mut blocks: Vec<Option<u32>> = vec![None; cohort.schools.len()];
    for (class_index, class) in model.classes.iter().enumerate() {
        for column in class.columns.clone() {
            let Column::Seat { seat, .. } = model.columns[column] else { continue };
            let block = *blocks[seat.school].get_or_insert(column as u32);
            for cell in seat.cells().filter(|&cell| cohort.capacity(cell).is_some()) {
                let index = *demand_of_cell[loads.index(cell)].get_or_insert_with(|| {
                    demands.push(Demand {
                        cell,
                        block,
                        terms: Vec::new(),
                        students: 0,
                        last_class: None,
                    });
                    demands.len() as u32 - 1
                });
                let demand = &mut demands[index as usize];
                demand.terms.push(Term::new(column, 1));
                if demand.last_class != Some(class_index) {
                    demand.last_class = Some(class_index);
                    demand.students += class.members.len() as i64;
                }
            }
        }
    }
    demands
}
