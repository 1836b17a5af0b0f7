//! How a remedy leads to the student's place: who moves, and which place that frees for whom.
//!
//! A remedy may ask for Biology although the student lacks Geography, because the Biology place
//! lets somebody else leave a Geography place. Without that link, the remedy looks like a mistake.

use super::remedy::Remedy;
use crate::cohort::{Cell, Cohort, Loads, Plan, Seat, Slot, StudentIx};

#[derive(Debug, Default, PartialEq)]
pub struct Chain {
    /// The other students' moves. Each comes before the move that needs the place which it frees.
    pub moves: Vec<ChainMove>,
    /// The full cells of the student's seat that are neither asked for nor freed by a move. They
    /// get room from extra places in another subject, with which they share teachers.
    pub freed_by_teachers: Vec<Cell>,
    /// The subjects of the seat that have room without the extra places. It is filled only if
    /// nobody else moves.
    pub already_free: Vec<Cell>,
}

#[derive(Debug, PartialEq)]
pub struct ChainMove {
    pub student: StudentIx,
    pub seat: Seat,
    /// It is `None` if this move by itself frees nothing that another student lacks.
    pub frees: Option<Freed>,
}

/// Full cells of one school in which a move makes room, and the student who needs them.
#[derive(Debug, PartialEq)]
pub struct Freed {
    pub cells: Vec<Cell>,
    pub taker: StudentIx,
}

impl Remedy {
    /// The chain that ends with a place for `student`, whom this remedy is for.
    pub fn chain(&self, cohort: &Cohort, plan: &Plan, student: StudentIx) -> Chain {
        let Some(seat) = self.seat_of(student) else { return Chain::default() };
        let may_free_teachers = cohort.schools[seat.school].shares_places()
            && self.extras().iter().any(|extra| extra.cell.school == seat.school);
        // Most remedies move nobody, and then the loads need not be counted.
        if self.moves().len() == 1 && !may_free_teachers {
            return Chain { already_free: self.not_asked_for(seat, &[]), ..Chain::default() };
        }
        let mut loads = Loads::new(cohort, plan);
        let mut unexplained: Vec<Cell> = loads.blockers(cohort, seat).collect();
        let moves = self.linked_moves(cohort, plan, &mut loads, student, seat);
        let freed = moves.iter().filter_map(|one| one.frees.as_ref());
        let freed: Vec<Cell> = freed
            .filter(|freed| freed.taker == student)
            .flat_map(|freed| freed.cells.clone())
            .collect();
        unexplained.retain(|cell| {
            may_free_teachers
                && cell.slot != Slot::Total
                && !freed.contains(cell)
                && self.extras().iter().all(|extra| extra.cell != *cell)
        });
        let already_free =
            if moves.is_empty() { self.not_asked_for(seat, &unexplained) } else { Vec::new() };
        Chain { moves, freed_by_teachers: unexplained, already_free }
    }

    /// The cells of the seat's subjects that get no extra place and are not among `full`. There are
    /// none if the remedy asks for no place.
    fn not_asked_for(&self, seat: Seat, full: &[Cell]) -> Vec<Cell> {
        let mut cells = Vec::new();
        for &subject in seat.taught.iter() {
            let cell = Cell { school: seat.school, slot: Slot::Subject(subject) };
            let is_asked_for = self.extras().iter().any(|extra| extra.cell == cell);
            if !self.extras().is_empty() && !is_asked_for && !full.contains(&cell) {
                cells.push(cell);
            }
        }
        cells
    }

    /// Follows the moves back from the student, and returns them with the last one found first.
    fn linked_moves(
        &self,
        cohort: &Cohort,
        plan: &Plan,
        loads: &mut Loads,
        student: StudentIx,
        seat: Seat,
    ) -> Vec<ChainMove> {
        let mut unlinked = self.moves().to_vec();
        unlinked.retain(|&(mover, _)| mover != student);
        let mut linked = Vec::new();
        let mut takers = vec![(student, seat)];
        while let Some((taker, wanted)) = takers.pop() {
            // A student who only changes subjects is not in their own way.
            let held = plan.seat(taker);
            if let Some(held) = held {
                loads.remove(held);
            }
            let mut lacking: Vec<Cell> = loads.blockers(cohort, wanted).collect();
            unlinked.retain(|&(mover, new_seat)| {
                let Some(old_seat) = plan.seat(mover) else { return true };
                let full = full_after_move(cohort, loads, old_seat, new_seat, wanted);
                let cells: Vec<Cell> =
                    lacking.extract_if(.., |cell| !full.contains(cell)).collect();
                if cells.is_empty() {
                    return true;
                }
                let frees = Some(Freed { cells, taker });
                linked.push(ChainMove { student: mover, seat: new_seat, frees });
                takers.push((mover, new_seat));
                false
            });
            if let Some(held) = held {
                loads.add(held);
            }
        }
        let others =
            unlinked.into_iter().map(|(student, seat)| ChainMove { student, seat, frees: None });
        others.chain(linked.into_iter().rev()).collect()
    }
}

/// The cells of `wanted` that are still full once a student has moved. `loads` is left as it was.
fn full_after_move(
    cohort: &Cohort,
    loads: &mut Loads,
    old_seat: Seat,
    new_seat: Seat,
    wanted: Seat,
) -> Vec<Cell> {
    loads.remove(old_seat);
    loads.add(new_seat);
    let full = loads.blockers(cohort, wanted).collect();
    loads.remove(new_seat);
    loads.add(old_seat);
    full
}
