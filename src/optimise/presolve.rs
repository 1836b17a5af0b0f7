//! Shrinks a program to the columns and rows that still have something to decide.

use super::{Objective, Program, Range, Role, Row};
use crate::optimise::Term;

pub struct Presolved {
    /// Its columns all start at zero.
    pub program: Program,
    /// The original index of each column and each row.
    pub original_columns: Vec<usize>,
    pub original_rows: Vec<usize>,
    /// The least value of each original column.
    pub lower_bounds: Vec<i32>,
}

impl Program {
    /// Tightens the columns' ranges by the rows'. False if that leaves a row unable to hold.
    fn propagate(&self, columns: &mut [Range]) -> bool {
        for _ in 0..20 {
            let mut changed = false;
            for row in &self.rows {
                let reach = row.activity_range(columns);
                let (up, down) = (row.range.high - reach.low, reach.high - row.range.low);
                if up < 0 || down < 0 {
                    return false;
                }
                if up.min(down) >= reach.width() {
                    continue;
                }
                for &Term { column, coefficient: weight } in &row.terms {
                    let (range, size) = (&mut columns[column as usize], i64::from(weight).abs());
                    if range.width() * size > up.min(down) {
                        let (rise, fall) = if weight > 0 { (up, down) } else { (down, up) };
                        *range = range.intersect(Range {
                            low: range.high - fall / size,
                            high: range.low + rise / size,
                        });
                        changed = true;
                        if range.width() < 0 {
                            return false;
                        }
                    }
                }
            }
            if !changed {
                break;
            }
        }
        true
    }

    /// The program with its columns kept within `ranges`, or `None` if that has no solution.
    pub(super) fn presolve(&self, mut ranges: Vec<Range>) -> Option<Presolved> {
        if ranges.iter().any(|range| range.width() < 0) || !self.propagate(&mut ranges) {
            return None;
        }
        let columns: Vec<usize> =
            (0..ranges.len()).filter(|&column| ranges[column].width() > 0).collect();
        let mut renumbered = vec![None; ranges.len()];
        columns.iter().zip(0..).for_each(|(&column, index)| renumbered[column] = Some(index));
        let base: Vec<i32> = ranges.iter().map(|range| range.low as i32).collect();
        let mut program = Program {
            columns: columns.iter().map(|&column| Range::up_to(ranges[column].width())).collect(),
            rows: Vec::new(),
        };
        let mut rows = Vec::new();
        for (index, row) in self.rows.iter().enumerate() {
            let reach = row.activity_range(&ranges);
            let range = row.range.intersect(reach);
            if range.width() < 0 {
                return None;
            }
            if range != reach {
                let fixed = row.activity(&base);
                let terms = row
                    .terms
                    .iter()
                    .filter_map(|&Term { column, coefficient: weight }| {
                        Some(Term::new(renumbered[column as usize]?, weight))
                    })
                    .collect();
                program.rows.push(Row {
                    terms,
                    range: Range { low: range.low - fixed, high: range.high - fixed },
                    role: row.role,
                });
                rows.push(index);
            }
        }
        Some(Presolved {
            program,
            original_columns: columns,
            original_rows: rows,
            lower_bounds: base,
        })
    }

    pub(super) fn without_cuts(mut self) -> Self {
        self.rows.retain(|row| row.role != Role::Cut);
        self
    }
}

impl Presolved {
    pub fn objective(&self, objective: &[i32]) -> Objective {
        self.original_columns.iter().map(|&column| objective[column]).collect()
    }

    pub fn project(&self, values: &[i32]) -> Vec<i32> {
        self.original_columns
            .iter()
            .map(|&column| values[column] - self.lower_bounds[column])
            .collect()
    }

    pub fn postsolve(&self, values: &[i32]) -> Vec<i32> {
        let mut all = self.lower_bounds.clone();
        self.original_columns.iter().zip(values).for_each(|(&column, value)| all[column] += value);
        all
    }
}
