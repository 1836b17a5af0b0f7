//! Tests that a rule of a new shape needs nothing but the `Rule` trait to be solved exactly.

use fastrand::Rng;

use super::all::RULES;
use super::conflict::Conflict;
use super::rule::Rule;
use crate::cohort::{Cohort, Loads, Plan};
use crate::model::{AuxiliaryColumns, Column, Model, ModelOptions, Requirement};
use crate::optimise::{
    self, Effort, Importance, Problem, Range, Role, Row, SolveOptions, Stage, Strategy, Task, Term,
    Unobserved,
};
use crate::sat::Stop;
use crate::testing::random;

/// The first school takes nobody, or at least this many. The local search cannot see such a rule.
struct MinimumAtFirstSchool(i32);

/// A column that is 1 if any of the seats is taken.
struct IsUsed {
    column: usize,
    seats: Vec<Term>,
}

impl AuxiliaryColumns for IsUsed {
    fn set_values(&self, _: &Cohort, values: &mut [i32]) {
        values[self.column] = self.seats.iter().any(|seat| values[seat.index()] > 0).into();
    }
}

impl Rule for MinimumAtFirstSchool {
    fn add_constraints(&self, model: &mut Model, _: &Loads) {
        let is_here = |&column: &usize| matches!(model.columns[column], Column::Seat { seat, .. } if seat.school == 0);
        let seats: Vec<Term> =
            (0..model.columns.len()).filter(is_here).map(|column| Term::new(column, 1)).collect();
        let column = model.add_column(Column::Auxiliary, 1);
        let all = model.cohort().students.len() as i32;
        let at_least_minimum = (self.0, Range::up_to(all.into()));
        let nobody_if_unused = (all, Range { low: (-all).into(), high: 0 });
        for (factor, range) in [at_least_minimum, nobody_if_unused] {
            let terms = [&seats[..], &[Term::new(column, -factor)]].concat();
            model.program.rows.push(Row { terms, range, role: Role::General });
        }
        model.auxiliary.push(Box::new(IsUsed { column, seats }));
    }

    fn check(&self, cohort: &Cohort, plan: &Plan, conflicts: &mut Vec<Conflict>) {
        let here = &plan.by_school(cohort)[0];
        if here.len() < self.0 as usize {
            let conflict =
                |&(student, _): &(usize, _)| Conflict::NotAccepted { student, school: 0 };
            conflicts.extend(here.iter().map(conflict));
        }
    }
}

fn keeps(rule: &dyn Rule, cohort: &Cohort, plan: &Plan) -> bool {
    let mut conflicts = Vec::new();
    rule.check(cohort, plan, &mut conflicts);
    conflicts.is_empty()
}

#[test]
fn a_rule_with_a_lower_limit_and_its_own_column_is_solved_exactly() {
    let mut lowered = 0;
    for seed in 0..400 {
        let cohort = random::small(&mut Rng::with_seed(seed));
        let minimum = MinimumAtFirstSchool(2 + (seed % 2) as i32);
        let mut best_plan = Plan::default();
        random::every_plan(&cohort, &mut |plan| {
            if plan.placed() > best_plan.placed() && keeps(&minimum, &cohort, plan) {
                best_plan = plan.clone();
            }
        });
        let empty = Plan::default();
        let options = ModelOptions::new(&cohort, seed, &empty, &|_| Requirement::MayBePlaced);
        let model = Model::new(&options, |model, loads| {
            for rule in RULES.iter().chain([&(&minimum as &dyn Rule)]) {
                rule.add_constraints(model, loads);
            }
        });
        assert!(model.program.is_feasible(&model.encode(&best_plan)), "seed {seed}");
        let unplaced = model.objective(|column| matches!(column, Column::Unplaced { .. }).into());
        let problem = Problem {
            program: &model.program,
            start: model.encode(&empty),
            stages: vec![Stage::new(Task::Minimise(unplaced), Importance::Primary)],
            layout: Some(model.packing_layout()),
        };
        let options = SolveOptions { strategy: Strategy::SatFirst, effort: Effort::Usual, seed };
        let solution = optimise::solve(&problem, options, &Stop::default(), &mut Unobserved);
        let plan = model.decode(&solution.values, &empty).plan;
        assert!(solution.stages[0].is_proven && keeps(&minimum, &cohort, &plan), "seed {seed}");
        assert_eq!(plan.placed(), best_plan.placed(), "seed {seed}");
        lowered += usize::from(Some(plan.placed()) < random::most_placed(&cohort));
    }
    assert!(lowered > 40, "the rule mattered in only {lowered} cohorts");
}
