//! The load as a linear goal. Each school has a ladder, with a column for each further trainee that it could have.
//!
//! The rung from n to n + 1 trainees costs 2n + 1, so the cheapest rungs add up to the square of the load.

use super::model::{Column, Model};
use crate::cohort::{Cell, SchoolIx, Slot};
use crate::optimise::Term;
use crate::optimise::{Extension, Range, Role, Row};

/// More rungs than this would outweigh the rest of the program.
const MOST_RUNGS: usize = 400_000;

pub struct SumOfSquares {
    /// By column of the model, the ladder of its school.
    ladder_of: Vec<Option<u32>>,
    ladders: Vec<Ladder>,
}

struct Ladder {
    seats: Vec<Term>,
    rungs: std::ops::Range<usize>,
    /// Trainees whose seats are settled already.
    fixed: usize,
}

impl SumOfSquares {
    /// `None` if there would be too many rungs.
    pub fn new(model: &Model) -> Option<Self> {
        let fixed = model.fixed.trainees(model.cohort);
        let (mut ladder_at, mut schools, mut seats) =
            (vec![None; fixed.len()], Vec::new(), Vec::new());
        let mut ladder_of = vec![None; model.columns.len()];
        for (index, column) in model.columns.iter().enumerate() {
            if let Column::Seat { seat, .. } = column {
                let ladder = *ladder_at[seat.school].get_or_insert_with(|| {
                    schools.push(seat.school);
                    seats.push(Vec::new());
                    seats.len() - 1
                });
                seats[ladder].push(Term { column: index as u32, coefficient: 1 });
                ladder_of[index] = Some(ladder as u32);
            }
        }
        let (mut ladders, mut next) = (Vec::new(), model.columns.len());
        for (school, seats) in schools.into_iter().zip(seats) {
            let rungs = next..next + most_trainees(model, school, &seats);
            next = rungs.end;
            ladders.push(Ladder { seats, rungs, fixed: fixed[school] });
        }
        (next - model.columns.len() <= MOST_RUNGS).then_some(Self { ladder_of, ladders })
    }

    pub fn extension(&self) -> Extension {
        let (mut costs, mut rows) = (Vec::new(), Vec::new());
        for Ladder { seats, rungs, fixed } in &self.ladders {
            costs.extend((0..rungs.len()).map(|rung| 2 * (fixed + rung) as i32 + 1));
            let terms = seats
                .iter()
                .copied()
                .chain(rungs.clone().map(|rung| Term { column: rung as u32, coefficient: -1 }))
                .collect();
            rows.push(Row { terms, range: Range::exactly(0), role: Role::Limit });
        }
        Extension { columns: vec![Range::up_to(1); costs.len()], costs, rows }
    }

    /// The values of the model's columns, and after them the rungs that they take.
    pub fn climbed(&self, values: &[i32]) -> Vec<i32> {
        let mut all = values[..self.ladder_of.len()].to_vec();
        for (ladder, height) in self.ladders.iter().zip(self.heights(values)) {
            all.extend((0..ladder.rungs.len()).map(|rung| i32::from(rung < height)));
        }
        all
    }

    /// By ladder, the rungs that the values take.
    pub fn heights(&self, values: &[i32]) -> Vec<usize> {
        self.ladders
            .iter()
            .map(|ladder| {
                ladder
                    .seats
                    .iter()
                    .map(|&Term { column: seat, .. }| values[seat as usize] as usize)
                    .sum()
            })
            .collect()
    }

    /// Goes up for a seat that is taken, or down for one that is left. Returns the rung.
    pub fn step(&self, heights: &mut [usize], seat: u32, is_taken: bool) -> Option<usize> {
        let ladder = self.ladder_of[seat as usize]? as usize;
        let height = &mut heights[ladder];
        *height = if is_taken { *height + 1 } else { *height - 1 };
        Some(self.ladders[ladder].rungs.start + *height - usize::from(is_taken))
    }
}

/// No plan sends more to these seats.
fn most_trainees(model: &Model, school: SchoolIx, seats: &[Term]) -> usize {
    let could_come: i64 = seats
        .iter()
        .map(|&Term { column: seat, .. }| model.program.columns[seat as usize].high)
        .sum();
    let slots = (0..model.cohort.subjects.len()).map(Slot::Subject);
    let capacity = |slot| model.cohort.capacity(Cell { school, slot }).map_or(i64::MAX, i64::from);
    could_come
        .min(slots.map(capacity).sum())
        .min(capacity(Slot::Total))
        .min(model.cohort.students.len() as i64) as usize
}
