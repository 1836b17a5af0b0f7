//! How much a fork on each column has raised the bound so far (pseudo-costs).

#[derive(Clone, Copy, Default)]
struct Mean {
    sum: f64,
    count: f64,
}

/// For each unit that a column was pushed, downward and upward.
#[derive(Clone)]
pub struct Gains {
    by_column: Vec<[Mean; 2]>,
    overall: [Mean; 2],
}

impl Gains {
    pub fn new(columns: usize) -> Self {
        Self { by_column: vec![Default::default(); columns], overall: [Mean { sum: 1.0, count: 1.0 }; 2] }
    }

    pub fn note(&mut self, column: usize, fraction: f64, is_upward: bool, gain: f64) {
        let (side, way) = (usize::from(is_upward), if is_upward { 1.0 - fraction } else { fraction });
        for mean in [&mut self.by_column[column][side], &mut self.overall[side]] {
            mean.sum += gain.max(0.0) / way.max(0.01);
            mean.count += 1.0;
        }
    }

    /// High where both branches are likely to gain.
    pub fn score(&self, column: usize, fraction: f64) -> f64 {
        let expected = |side: usize| {
            let (own, overall) = (self.by_column[column][side], self.overall[side]);
            (own.sum + overall.sum / overall.count) / (own.count + 1.0)
        };
        expected(0) * fraction * expected(1) * (1.0 - fraction)
    }
}
