//! A cohort as an integer program.
//!
//! Students who are alike form a class, and a column counts how many of a class take a seat. Classes,
//! columns and rows are ordered by lottery and by name, so the order of the input rows changes nothing.

use std::collections::HashMap;

use super::model_options::classes;
pub use super::model_options::{ExtraPlaces, ModelOptions, Requirement};
use super::seat_assignment::SeatAssignment;
use super::shared_teachers::SharedTeachers;
use crate::cohort::{
    Cell, Cohort, Loads, Plan, SchoolIx, Seat, Slot, Student, StudentIx, Subjects, lottery_number,
};
use crate::optimise::Term;
use crate::optimise::{Ceiling, ClassColumns, Objective, PackingLayout, Program, Range, Role, Row};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Column {
    Seat {
        seat: Seat,
        rank: u32,
        substitutions: u8,
        stays: bool,
    },
    Unplaced {
        priority: bool,
    },
    Extra {
        cell: Cell,
        new_supervisor: bool,
    },
    /// The supervisions in one subject that a pool of teachers takes.
    Share,
}

pub struct Class {
    /// Luckiest first.
    pub members: Vec<StudentIx>,
    /// Its seats, and then its unplaced column if it has one. The class's row has the same index as it.
    pub columns: std::ops::Range<usize>,
    /// Whether some of its members have exclusions that its columns do not show.
    is_blurred: bool,
}

/// The seats that take a place in one cell.
pub(super) struct Demand {
    pub cell: Cell,
    pub terms: Vec<Term>,
    /// The most that could come.
    pub students: i64,
    last_class: usize,
}

pub struct Model<'a> {
    pub(super) cohort: &'a Cohort,
    pub(super) fixed: &'a Plan,
    earlier: Option<&'a Plan>,
    pub classes: Vec<Class>,
    pub columns: Vec<Column>,
    pub program: Program,
    handed_over: &'a [StudentIx],
    by_draw: bool,
    sharers: Vec<SharedTeachers>,
    /// For each pooled subject that also has a ceiling, the two rows.
    pub(super) ceilings: Vec<(usize, usize)>,
}

impl<'a> Model<'a> {
    pub fn new(brief: &ModelOptions<'a>) -> Self {
        let mut model = Self {
            cohort: brief.cohort,
            fixed: brief.fixed,
            earlier: brief.earlier,
            classes: Vec::new(),
            columns: Vec::new(),
            program: Program::default(),
            handed_over: brief.handed_over,
            by_draw: brief.by_draw,
            sharers: Vec::new(),
            ceilings: Vec::new(),
        };
        let loads = Loads::new(brief.cohort, brief.fixed);
        let school_tickets: Vec<u64> = brief
            .cohort
            .schools
            .iter()
            .map(|school| lottery_number(!brief.seed, &school.id))
            .collect();
        let mut stay_rows = Vec::new();
        for members in classes(brief) {
            model.add_class(brief, members, &loads, &school_tickets, &mut stay_rows);
        }
        model.add_capacities(brief, &loads);
        model.program.rows.extend(stay_rows);
        model
    }

    pub(super) fn push(&mut self, column: Column, most: i64) -> Term {
        self.columns.push(column);
        self.program.columns.push(Range::up_to(most));
        Term::new(self.columns.len() - 1, 1)
    }

    fn add_class(
        &mut self,
        brief: &ModelOptions,
        members: Vec<StudentIx>,
        loads: &Loads,
        school_tickets: &[u64],
        stay_rows: &mut Vec<Row>,
    ) {
        let (cohort, size, first) = (self.cohort, members.len() as i64, self.columns.len());
        let (student, hidden) =
            (brief.blur.student(cohort, members[0]), brief.blur.hidden(cohort, &members));
        let own = by_name(cohort, student.subjects);
        let variants = cohort.subject_variants(own);
        let duty = (brief.duty)(members[0]);
        let mut schools = match (student.pin, duty) {
            (Some(only), _) | (_, Requirement::MustStayAt(only)) => {
                vec![(only, cohort.rank(student, only).unwrap_or(0))]
            }
            _ => cohort.acceptable_schools(student),
        };
        schools.retain(|&(school, _)| {
            !cohort.schools[school].closed
                && (brief.extra_places.most > 0
                    || variants.iter().any(|taught| cohort.schools[school].offers(taught)))
        });
        schools.sort_unstable_by_key(|&(school, rank)| (rank, school_tickets[school]));
        let mut were_at: Vec<SchoolIx> =
            members.iter().filter_map(|&member| self.earlier?.school(member)).collect();
        were_at.sort_unstable();
        for (school, rank) in schools {
            let (stayers, willing) =
                (occurrences(&were_at, school), size - occurrences(&hidden, school));
            let mut stay_terms = Vec::new();
            for &taught in &variants {
                let seat = Seat { school, taught };
                let (mut most, mut lacking) = (willing, 0);
                for (cell, free) in seat.cells().filter_map(|cell| {
                    Some((cell, loads.free_ignoring_other_subjects(cohort, cell)?))
                }) {
                    most = most.min(i64::from(free) + i64::from(brief.extra_places.at(cell)));
                    lacking += u32::from(free == 0);
                }
                let column = |stays| Column::Seat {
                    seat,
                    rank: rank as u32,
                    substitutions: taught.substitutions(own) as u8,
                    stays,
                };
                if most > 0 && lacking <= brief.extra_places.most {
                    if stayers > 0 {
                        stay_terms.push(self.push(column(true), most.min(stayers)));
                    }
                    if stayers < most || stayers < size && variants.len() > 1 {
                        self.push(column(false), most);
                    }
                }
            }
            if !stay_terms.is_empty() && stayers < size {
                stay_rows.push(Row {
                    terms: stay_terms,
                    range: Range::up_to(stayers),
                    role: Role::Limit,
                });
            }
        }
        if duty == Requirement::MayBePlaced {
            self.push(Column::Unplaced { priority: student.priority }, size);
        }
        let columns = first..self.columns.len();
        let terms =
            columns.clone().map(|column| Term { column: column as u32, coefficient: 1 }).collect();
        self.program.rows.push(Row { terms, range: Range::exactly(size), role: Role::Class });
        self.classes.push(Class { members, columns, is_blurred: !hidden.is_empty() });
    }

    /// A row for each cell that more students could want than it has places.
    fn add_capacities(&mut self, brief: &ModelOptions, loads: &Loads) {
        let mut demands: Vec<Demand> = Vec::new();
        let mut demand_of = vec![u32::MAX; loads.cell_count()];
        let mut blocks = vec![u32::MAX; self.cohort.schools.len()];
        for (index, class) in self.classes.iter().enumerate() {
            for column in class.columns.clone() {
                let Column::Seat { seat, .. } = self.columns[column] else { continue };
                blocks[seat.school] = blocks[seat.school].min(column as u32);
                for cell in seat.cells().filter(|&cell| self.cohort.capacity(cell).is_some()) {
                    let at = &mut demand_of[loads.index(cell)];
                    if *at == u32::MAX {
                        *at = demands.len() as u32;
                        demands.push(Demand {
                            cell,
                            terms: Vec::new(),
                            students: 0,
                            last_class: usize::MAX,
                        });
                    }
                    let demand = &mut demands[*at as usize];
                    demand.terms.push(Term { column: column as u32, coefficient: 1 });
                    if std::mem::replace(&mut demand.last_class, index) != index {
                        demand.students += class.members.len() as i64;
                    }
                }
            }
        }
        let is_pooled = |demand: &Demand| {
            let school = &brief.cohort.schools[demand.cell.school];
            matches!(demand.cell.slot, Slot::Subject(subject) if school.staff.shared_places.covers(subject))
        };
        let (mut pooled, plain): (Vec<Demand>, Vec<Demand>) =
            demands.into_iter().partition(is_pooled);
        pooled.sort_by_key(|demand| blocks[demand.cell.school]);
        for at_school in pooled.chunk_by(|a, b| a.cell.school == b.cell.school) {
            let sharer = SharedTeachers::add(
                self,
                brief,
                loads,
                at_school,
                blocks[at_school[0].cell.school],
            );
            self.sharers.push(sharer);
        }
        for Demand { cell, terms, students, .. } in plain {
            let free =
                loads.free_ignoring_other_subjects(self.cohort, cell).map_or(i64::MAX, i64::from);
            let mut row = Row {
                terms,
                range: Range::up_to(free),
                role: Role::Capacity { block: blocks[cell.school] },
            };
            if students <= free {
                continue;
            }
            if brief.extra_places.at(cell) > 0 {
                let new_supervisor = self.cohort.needs_new_supervisor(cell);
                let most = (students - free).min(brief.extra_places.most.into());
                row.terms.push(Term {
                    coefficient: -1,
                    ..self.push(Column::Extra { cell, new_supervisor }, most)
                });
                row.range.low = -most;
            }
            self.program.rows.push(row);
        }
    }

    /// The column that counts the class's unplaced, unless all of it must be placed.
    pub fn unplaced_column(&self, class: &Class) -> Option<usize> {
        class
            .columns
            .clone()
            .last()
            .filter(|&last| matches!(self.columns[last], Column::Unplaced { .. }))
    }

    /// A cost for each column, which may depend on a student who stands for the column's class.
    pub fn goal_by_class(&self, cost: impl Fn(Column, Option<&Student>) -> i32) -> Objective {
        let mut goal = Vec::with_capacity(self.columns.len());
        for class in &self.classes {
            let student = &*self.cohort.students[class.members[0]];
            goal.extend(
                self.columns[class.columns.clone()]
                    .iter()
                    .map(|&column| cost(column, Some(student))),
            );
        }
        goal.extend(self.columns[goal.len()..].iter().map(|&column| cost(column, None)));
        goal
    }

    pub fn goal(&self, cost: impl Fn(Column) -> i32) -> Objective {
        self.columns.iter().map(|&column| cost(column)).collect()
    }

    pub fn unplaced_goal(&self) -> Objective {
        self.goal(|column| matches!(column, Column::Unplaced { .. }).into())
    }

    pub fn substitutions_goal(&self) -> Objective {
        self.goal(|column| {
            if let Column::Seat { substitutions, .. } = column { substitutions.into() } else { 0 }
        })
    }

    /// The moves, less a constant: each student who stays counts as −1.
    pub fn moves_goal(&self) -> Objective {
        self.goal(|column| -i32::from(matches!(column, Column::Seat { stays: true, .. })))
    }

    /// Those who stay at their school, but not with their supervisor.
    pub fn handovers_goal(&self) -> Objective {
        let mut goal = vec![0; self.columns.len()];
        for class in self
            .classes
            .iter()
            .filter(|class| self.handed_over.binary_search(&class.members[0]).is_ok())
        {
            class.columns.clone().for_each(|at| {
                goal[at] = matches!(self.columns[at], Column::Seat { stays: true, .. }).into()
            });
        }
        goal
    }

    /// The plan as column values, with the extra places that it needs. Seats that the model does not
    /// have count as unplaced.
    pub fn values(&self, plan: &Plan) -> Vec<i32> {
        let mut values = vec![0; self.columns.len()];
        for class in &self.classes {
            let mut by_seat: HashMap<(Seat, bool), usize> = HashMap::new();
            let find = |wanted: (Seat, bool), column: usize| matches!(self.columns[column], Column::Seat { seat, stays, .. } if (seat.school, stays) == (wanted.0.school, wanted.1) && seat.taught.sorted() == wanted.0.taught.sorted());
            for &member in &class.members {
                let column = plan.seat(member).and_then(|seat| {
                    let wanted = (
                        seat,
                        self.earlier.and_then(|earlier| earlier.school(member))
                            == Some(seat.school),
                    );
                    let column = by_seat
                        .get(&wanted)
                        .copied()
                        .or_else(|| class.columns.clone().find(|&column| find(wanted, column)));
                    let column = column.or_else(|| {
                        class.columns.clone().find(|&column| find((seat, true), column))
                    })?;
                    if class.members.len() > 8 {
                        by_seat.insert(wanted, column);
                    }
                    Some(column)
                });
                values[column.unwrap_or(class.columns.end - 1)] += 1;
            }
        }
        self.sharers.iter().for_each(|sharer| sharer.deal_out(self.cohort, &mut values));
        for row in &self.program.rows {
            if let Some(&Term { column: extra, coefficient: -1 }) =
                row.terms.last().filter(|term| self.columns[term.column as usize] != Column::Share)
            {
                values[extra as usize] += (row.activity(&values) - row.range.high).max(0) as i32;
            }
        }
        values
    }

    /// Hands each class's seats to its members, as nearly as in `like` as the values allow. Under a blur there may
    /// be misfits, whom the values seat and the plan does not.
    pub fn plan_and_misfits(&self, values: &[i32], like: &Plan) -> (Plan, Vec<StudentIx>) {
        let (mut plan, mut misfits) = (self.fixed.clone(), Vec::new());
        let handout = SeatAssignment { cohort: self.cohort, earlier: self.earlier, like };
        for class in &self.classes {
            let in_use = |column: usize| match self.columns[column] {
                Column::Seat { seat, .. } if values[column] > 0 => {
                    Some((seat, values[column] as usize))
                }
                _ => None,
            };
            let seats: Vec<(Seat, usize)> = class.columns.clone().filter_map(in_use).collect();
            let placed = seats.iter().map(|&(_, takers)| takers).sum();
            let members = if self.by_draw { &class.members[..placed] } else { &class.members };
            handout.share(members, seats, &mut plan);
            if class.is_blurred {
                misfits.extend(handout.heed_exclusions(members, &mut plan));
            }
        }
        plan.restore_subjects(self.cohort, self.earlier.unwrap_or(like));
        (plan, misfits)
    }

    pub fn packing_layout(&self) -> PackingLayout {
        let columns = |class: &Class| ClassColumns {
            all: class.columns.clone(),
            unplaced: self.unplaced_column(class),
        };
        let ceiling =
            |&(subject_row, ceiling_row): &(usize, usize)| Ceiling { subject_row, ceiling_row };
        let first_share = self.columns.iter().position(|&column| column == Column::Share);
        PackingLayout {
            classes: self.classes.iter().map(columns).collect(),
            share_columns: first_share.unwrap_or(self.columns.len())..self.columns.len(),
            ceilings: self.ceilings.iter().map(ceiling).collect(),
        }
    }

    pub fn is_blurred(&self) -> bool {
        self.classes.iter().any(|class| class.is_blurred)
    }
}

fn occurrences(sorted: &[SchoolIx], school: SchoolIx) -> i64 {
    (sorted.partition_point(|&at| at <= school) - sorted.partition_point(|&at| at < school)) as i64
}

fn by_name(cohort: &Cohort, subjects: Subjects) -> Subjects {
    match *subjects {
        [first, second] if cohort.subjects[first] > cohort.subjects[second] => {
            Subjects::two(second, first)
        }
        _ => subjects,
    }
}
