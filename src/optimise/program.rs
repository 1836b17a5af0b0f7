//! An integer program in which every column (variable) and every row (constraint) has a finite
//! range. A solution is a slice with one value for each column.

/// A cost for each column. The sum of cost times value is minimised.
pub type Objective = Vec<i32>;

pub fn objective_value(objective: &[i32], values: &[i32]) -> i64 {
    objective.iter().zip(values).map(|(&cost, &value)| i64::from(cost) * i64::from(value)).sum()
}

/// The same for a solution of the LP relaxation. Values beyond the last cost are ignored.
pub fn lp_objective_value(objective: &[i32], values: &[f64]) -> f64 {
    objective.iter().zip(values).map(|(&cost, value)| f64::from(cost) * value).sum()
}

/// Whether two solutions can differ in this objective.
pub fn has_costs(objective: &[i32]) -> bool {
    objective.iter().any(|&cost| cost != 0)
}

/// The integers from `low` to `high`, both included. It is empty if `high` is below `low`.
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

    /// It is 0 for a single value, and negative for an empty range.
    pub fn width(self) -> i64 {
        self.high - self.low
    }

    pub fn is_empty(self) -> bool {
        self.high < self.low
    }

    pub fn contains(self, value: i64) -> bool {
        self.low <= value && value <= self.high
    }

    pub fn intersect(self, other: Self) -> Self {
        Self { low: self.low.max(other.low), high: self.high.min(other.high) }
    }

    /// The range with `offset` subtracted from both ends.
    pub fn minus(self, offset: i64) -> Self {
        Self { low: self.low - offset, high: self.high - offset }
    }
}

/// What kind of constraint a row is. The cuts and heuristics use this to exploit its structure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// An assignment row: its columns add up to the number of students in one class. No column is
    /// in two classes.
    Class,
    /// A school's capacity. The rows of one school have the same `block`, and odd-set cuts combine
    /// them.
    Capacity { block: u32 },
    /// Any other upper limit on a plain sum of columns.
    Limit,
    /// A row of any shape. The local search does not see it, so the solutions that it proposes
    /// may be rejected.
    General,
    /// A cutting plane. For integer solutions it follows from the other rows.
    Cut,
    /// It keeps the objective of an earlier stage at the value that was reached.
    Objective { index: usize },
}

/// One column of a row, with its coefficient.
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

/// A linear constraint: the sum of its terms, called its activity, must lie within `range`.
#[derive(Clone, Debug)]
pub struct Row {
    pub terms: Vec<Term>,
    pub range: Range,
    pub role: Role,
}

impl Row {
    /// The row that keeps the objective of stage `index` within `range`.
    pub fn of_objective(index: usize, objective: &[i32], range: Range) -> Self {
        let costs = objective.iter().enumerate().filter(|&(_, &cost)| cost != 0);
        let terms = costs.map(|(column, &cost)| Term::new(column, cost)).collect();
        Self { terms, range, role: Role::Objective { index } }
    }

    /// Moves the low end down to the least possible activity, so that only the high end binds.
    pub fn without_lower_limit(mut self, columns: &[Range]) -> Self {
        self.range.low = self.activity_range(columns).low;
        self
    }

    /// Whether the solver added this row, as opposed to the model.
    pub fn is_derived(&self) -> bool {
        matches!(self.role, Role::Cut | Role::Objective { .. })
    }

    pub fn activity(&self, values: &[i32]) -> i64 {
        let product = |term: &Term| i64::from(term.coefficient) * i64::from(values[term.index()]);
        self.terms.iter().map(product).sum()
    }

    /// The activity in a solution of the LP relaxation.
    pub fn lp_activity(&self, values: &[f64]) -> f64 {
        self.terms.iter().map(|term| f64::from(term.coefficient) * values[term.index()]).sum()
    }

    /// The least and the greatest activity that these ranges of the columns allow.
    pub fn activity_range(&self, columns: &[Range]) -> Range {
        let mut activity = Range::exactly(0);
        for term in &self.terms {
            let range = columns[term.index()];
            let at_low = i64::from(term.coefficient) * range.low;
            let at_high = i64::from(term.coefficient) * range.high;
            activity.low += at_low.min(at_high);
            activity.high += at_low.max(at_high);
        }
        activity
    }
}

#[derive(Clone, Debug, Default)]
pub struct Program {
    /// The range of each column. No column is ever negative, which the cuts rely on.
    pub columns: Vec<Range>,
    pub rows: Vec<Row>,
}

/// Further columns that an objective needs, and the rows that link them to the existing ones.
#[derive(Default)]
pub struct Extension {
    pub columns: Vec<Range>,
    /// The cost of each new column. The existing columns cost nothing.
    pub costs: Vec<i32>,
    pub rows: Vec<Row>,
}

impl Program {
    pub fn term_count(&self) -> usize {
        self.rows.iter().map(|row| row.terms.len()).sum()
    }

    pub fn is_feasible(&self, values: &[i32]) -> bool {
        self.columns.iter().zip(values).all(|(range, &value)| range.contains(value.into()))
            && self.rows.iter().all(|row| row.range.contains(row.activity(values)))
    }

    /// Adds the extension's columns and rows, and returns its objective over all columns.
    pub fn extend(&mut self, extension: Extension) -> Objective {
        let mut objective = vec![0; self.columns.len()];
        objective.extend(extension.costs);
        self.columns.extend(extension.columns);
        self.rows.extend(extension.rows);
        objective
    }

    /// Adds the cuts that the program does not have yet, and returns their number.
    pub(super) fn add_cuts(&mut self, cuts: Vec<Row>) -> usize {
        let rows_before = self.rows.len();
        for cut in cuts {
            // Derived rows are appended, so only the end of the list is searched.
            let mut known = self.rows.iter().rev().take_while(|row| row.is_derived());
            if !known.any(|row| row.terms == cut.terms && row.range.high <= cut.range.high) {
                self.rows.push(cut);
            }
        }
        self.rows.len() - rows_before
    }
}
