//! An approximate primal and dual solution of the LP relaxation.

use crate::optimise::program::{Program, Role, Row, lp_objective_value};

/// An LP value this near an integer counts as that integer. PDHG is not more accurate than this.
pub const INTEGRALITY_TOLERANCE: f64 = 0.02;

#[derive(Clone, Default)]
pub struct LpSolution {
    /// A value for each column.
    pub values: Vec<f64>,
    /// A dual value for each row.
    pub duals: Vec<f64>,
    /// For each column, its cost less the duals of its rows.
    pub reduced_costs: Vec<f64>,
}

/// What a class pays for each student in one column, and how many the column can take.
struct ColumnOffer {
    reduced_cost: f64,
    room: i64,
}

impl LpSolution {
    /// A starting point with no duals yet.
    pub fn starting_at(values: Vec<f64>) -> Self {
        Self { values, ..Self::default() }
    }

    /// The values as integers, if all of them are nearly that.
    pub fn integer_values(&self) -> Option<Vec<i32>> {
        let integer = |value: &f64| {
            let nearest = value.round();
            ((value - nearest).abs() < INTEGRALITY_TOLERANCE).then_some(nearest as i32)
        };
        self.values.iter().map(integer).collect()
    }

    pub fn objective_value(&self, objective: &[i32]) -> f64 {
        lp_objective_value(objective, &self.values)
    }

    pub fn update_reduced_costs(&mut self, program: &Program, objective: &[i32]) {
        self.reduced_costs = objective.iter().map(|&cost| cost.into()).collect();
        for (row, &dual) in program.rows.iter().zip(&self.duals) {
            if dual != 0.0 {
                for term in &row.terms {
                    self.reduced_costs[term.index()] -= dual * f64::from(term.coefficient);
                }
            }
        }
    }

    /// The duals, with that of each class row set to the value that gives the best bound. Classes
    /// share no columns, so each can be optimised by itself.
    pub fn polished_duals(&self, program: &Program) -> Vec<f64> {
        let mut duals = self.duals.clone();
        for (row, dual) in program.rows.iter().zip(&mut duals) {
            if row.role == Role::Class {
                *dual += self.marginal_cost(program, row);
            }
        }
        duals
    }

    /// The reduced cost that the last student of a class pays, if the class fills its cheapest
    /// columns first.
    fn marginal_cost(&self, program: &Program, class: &Row) -> f64 {
        let mut students_left = class.range.high;
        let mut offers = Vec::with_capacity(class.terms.len());
        for term in &class.terms {
            let range = program.columns[term.index()];
            students_left -= range.low;
            if range.width() > 0 {
                let reduced_cost = self.reduced_costs[term.index()];
                offers.push(ColumnOffer { reduced_cost, room: range.width() });
            }
        }
        offers.sort_unstable_by(|a, b| a.reduced_cost.total_cmp(&b.reduced_cost));
        for offer in offers {
            students_left -= offer.room;
            if students_left <= 0 {
                return offer.reduced_cost;
            }
        }
        0.0
    }
}
