//! FULL-TAP as a formula in the DIMACS format, for other SAT solvers.

use varisat::CnfFormula;

use super::lp_format::describe;
use crate::cohort::{Cohort, Plan};
use crate::language::msg;
use crate::model::{Column, Model, ModelOptions, Requirement};
use crate::optimise::{Encoding, Row};
use crate::rules;
use crate::text::printable;

const MOST_CLAUSES: u64 = 50_000_000;

/// The formula is satisfiable exactly if every student can be placed.
pub fn formula(cohort: &Cohort) -> anyhow::Result<Vec<u8>> {
    let no_fixed_seats = Plan::default();
    let options = ModelOptions::new(cohort, 0, &no_fixed_seats, &|_| Requirement::MustBePlaced);
    let model = rules::build_model(&options);
    let program = &model.program;
    let clauses = |row: &Row| Encoding::estimated_clauses(row, &program.columns);
    let size: u64 = program.rows.iter().map(clauses).sum();
    anyhow::ensure!(
        size <= MOST_CLAUSES,
        msg!("export-formula-too-large", size, most = MOST_CLAUSES)
    );
    let mut formula = CnfFormula::new();
    let encoding = Encoding::new(&mut formula, program);
    for row in &program.rows {
        encoding.add_row(&mut formula, row, false);
    }
    let mut bytes = legend(&model, &encoding).into_bytes();
    varisat::dimacs::write_dimacs(&mut bytes, &formula)?;
    Ok(bytes)
}

/// Comments that list each class's students, and the variables of each of its seats.
fn legend(model: &Model, encoding: &Encoding) -> String {
    let cohort = model.cohort();
    let mut text = "c FULL-TAP: can every student be placed?\n".to_owned();
    text += "c As many students of a class take a seat as there are true variables on its line.\n";
    for (class, number) in model.classes.iter().zip(1..) {
        let ids: Vec<&str> =
            class.members.iter().map(|&member| cohort.students[member].id.as_str()).collect();
        text += &format!("c class {number}: {}\n", printable(&ids.join(" ")));
        for column in class.columns.clone() {
            if let Column::Seat { seat, .. } = model.columns[column] {
                let literals = encoding.columns[column].iter();
                let variables: Vec<String> =
                    literals.map(|literal| literal.to_dimacs().to_string()).collect();
                text += &format!("c   {}: {}\n", describe(cohort, seat), variables.join(" "));
            }
        }
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::random;

    #[test]
    fn the_formula_is_satisfiable_exactly_if_everybody_fits_under_the_minimums() {
        let mut prevented = 0;
        for seed in 0..400 {
            let rng = &mut fastrand::Rng::with_seed(seed);
            let mut cohort = random::small(rng);
            let everybody = Some(cohort.active().count());
            let fitted_before = random::most_placed(&cohort) == everybody;
            random::add_minimums(&mut cohort, rng);
            let mut solver = varisat::Solver::new();
            solver.add_dimacs_cnf(formula(&cohort).unwrap().as_slice()).unwrap();
            let fits = random::most_placed(&cohort) == everybody;
            assert_eq!(solver.solve().unwrap(), fits, "seed {seed}");
            prevented += usize::from(fitted_before && !fits);
        }
        assert!(prevented > 20, "{prevented}");
    }
}
