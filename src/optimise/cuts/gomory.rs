//! Gomory's cuts, for fractions other than halves.

use super::Combiner;
use crate::optimise::simplex::Simplex;
use crate::optimise::{Program, Row};

/// Cuts from the rows of the basis inverse that belong to fractional columns, the sharpest first.
pub fn gomory_cuts(program: &Program, simplex: &mut Simplex, most: usize) -> Vec<Row> {
    let values = simplex.values().to_vec();
    let near_top = |row: usize| {
        2.0 * values[program.columns.len() + row] >= (program.rows[row].range.low + program.rows[row].range.high) as f64
    };
    let mut combiner = Combiner::new(program, &values);
    let mut found: Vec<(f64, Row)> = Vec::new();
    let mut sources: Vec<Vec<(usize, f64)>> = Vec::new();
    for column in simplex.fractional_columns().into_iter().take(20 * most) {
        let inverse: Vec<_> =
            simplex.inverse_row(column).into_iter().filter(|(_, entry)| (entry - entry.round()).abs() > 1e-6).collect();
        if !sources
            .iter()
            .any(|known| known.len() == inverse.len() && known.iter().zip(&inverse).all(|(a, b)| a.0 == b.0))
        {
            sources.push(inverse);
        }
    }
    sources.sort_by_key(Vec::len);
    for inverse in sources.iter().take(3 * most) {
        let whole = |divisor: &i64| {
            inverse.iter().all(|(_, entry)| (entry * *divisor as f64 - (entry * *divisor as f64).round()).abs() < 1e-5)
        };
        let Some(divisor) = (2..=24).find(whole) else { continue };
        let cuts = (1..divisor).take(6).filter_map(|times| {
            let multiplier = |&(row, entry): &(usize, f64)| {
                let rest = (times * (entry * divisor as f64).round() as i64).rem_euclid(divisor);
                (rest != 0).then(|| (row, if near_top(row) { rest } else { rest - divisor }))
            };
            let (excess, cut) =
                combiner.cut(&inverse.iter().filter_map(multiplier).collect::<Vec<_>>(), divisor, true)?;
            let length = cut.terms.iter().map(|&(_, weight)| f64::from(weight * weight)).sum::<f64>().sqrt();
            (cut.terms.len() <= 600).then_some((excess / length, cut))
        });
        found.extend(cuts.max_by(|a, b| a.0.total_cmp(&b.0)));
    }
    found.sort_by(|a, b| b.0.total_cmp(&a.0));
    found.dedup_by(|a, b| a.1.terms == b.1.terms);
    found.into_iter().take(most).map(|(_, cut)| cut).collect()
}
