//! An integer program in which every column and every row has a finite range.

/// A cost per column, to be minimised.
pub type Objective = Vec<i32>;

pub fn objective_value(objective: &[i32], values: &[i32]) -> i64 {
    objective.iter().zip(values).map(|(&cost, &value)| i64::from(cost) * i64::from(value)).sum()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Range {
    pub low: i64,
    pub high: i64,
}

impl Range {
    pub fn up_to(high: i64) -> Self {
        Self { low: 0, high }
    }

    pub fn exactly(value: i64) -> Self {
        Self { low: value, high: value }
    }

    pub fn width(self) -> i64 {
        self.high - self.low
    }

    pub fn contains(self, value: i64) -> bool {
        self.low <= value && value <= self.high
    }

    pub fn intersect(self, other: Self) -> Self {
        Self { low: self.low.max(other.low), high: self.high.min(other.high) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Every student of a class takes one column. No column is in two classes.
    Class,
    Limit,
    /// A capacity. Odd-set cuts combine the capacities of one block.
    Capacity {
        block: u32,
    },
    /// Follows from the other rows, for whole numbers.
    Cut,
    /// Holds an earlier objective at its value.
    Objective {
        index: usize,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Term {
    pub column: u32,
    pub coefficient: i32,
}

impl Term {
    pub fn new(column: usize, coefficient: i32) -> Self {
        Self { column: column as u32, coefficient }
    }

    /// The column as an index.
    pub fn index(self) -> usize {
        self.column as usize
    }
}

#[derive(Clone, Debug)]
pub struct Row {
    /// Columns with their coefficients.
    pub terms: Vec<Term>,
    pub range: Range,
    pub role: Role,
}

impl Row {
    pub fn of_objective(index: usize, objective: &[i32], range: Range) -> Self {
        let terms = (0..)
            .zip(objective.iter().copied())
            .filter(|&(_, cost)| cost != 0)
            .map(|(column, cost)| Term::new(column, cost))
            .collect();
        Self { terms, range, role: Role::Objective { index } }
    }

    pub fn activity(&self, values: &[i32]) -> i64 {
        self.terms
            .iter()
            .map(|&Term { column, coefficient: weight }| {
                i64::from(weight) * i64::from(values[column as usize])
            })
            .sum()
    }

    pub fn lp_activity(&self, values: &[f64]) -> f64 {
        self.terms
            .iter()
            .map(|&Term { column, coefficient: weight }| {
                f64::from(weight) * values[column as usize]
            })
            .sum()
    }

    /// The least and the most that the terms can add up to.
    pub fn activity_range(&self, columns: &[Range]) -> Range {
        let mut reach = Range::exactly(0);
        for &Term { column, coefficient: weight } in &self.terms {
            let range = columns[column as usize];
            let ends = (i64::from(weight) * range.low, i64::from(weight) * range.high);
            reach.low += ends.0.min(ends.1);
            reach.high += ends.0.max(ends.1);
        }
        reach
    }
}

/// No column is ever negative.
#[derive(Clone, Debug, Default)]
pub struct Program {
    pub columns: Vec<Range>,
    pub rows: Vec<Row>,
}

/// Further columns, each with its cost in a new objective, and the rows that tie them to the others.
pub struct Extension {
    pub columns: Vec<(Range, i32)>,
    pub rows: Vec<Row>,
}

impl Program {
    pub fn term_count(&self) -> usize {
        self.rows.iter().map(|row| row.terms.len()).sum()
    }

    /// Returns the new objective.
    pub fn extend(&mut self, extension: Extension) -> Objective {
        let objective = self
            .columns
            .iter()
            .map(|_| 0)
            .chain(extension.columns.iter().map(|&(_, cost)| cost))
            .collect();
        self.columns.extend(extension.columns.iter().map(|&(range, _)| range));
        self.rows.extend(extension.rows);
        objective
    }

    /// Adds the cuts that are new, and says how many were.
    pub(super) fn add_cuts(&mut self, cuts: Vec<Row>) -> usize {
        let before = self.rows.len();
        for cut in cuts {
            let mut known = self
                .rows
                .iter()
                .rev()
                .take_while(|row| matches!(row.role, Role::Cut | Role::Objective { .. }));
            if !known.any(|row| row.terms == cut.terms && row.range.high <= cut.range.high) {
                self.rows.push(cut);
            }
        }
        self.rows.len() - before
    }

    pub fn is_feasible(&self, values: &[i32]) -> bool {
        self.columns.iter().zip(values).all(|(range, &value)| range.contains(value.into()))
            && self.rows.iter().all(|row| row.range.contains(row.activity(values)))
    }
}
