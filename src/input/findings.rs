//! Faults and warnings, each with the place where it was found.

use std::fmt;

use super::limits;
use crate::text;

#[derive(Clone, Debug, Default, PartialEq, serde::Serialize)]
pub struct Finding {
    pub file: String,
    pub line: Option<usize>,
    pub column: Option<String>,
    pub value: Option<String>,
    /// What is wrong and what to do. It continues the value as a sentence, if there is one.
    pub message: String,
}

impl Finding {
    pub fn in_file(file: &str, message: impl Into<String>) -> Self {
        Self { file: file.to_owned(), message: message.into(), ..Self::default() }
    }

    pub fn on_line(file: &str, line: usize, message: impl Into<String>) -> Self {
        Self { line: Some(line), ..Self::in_file(file, message) }
    }
}

impl std::error::Error for Finding {}

impl fmt::Display for Finding {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let line = self.line.map(|line| format!(", line {line}")).unwrap_or_default();
        let column = self.column.as_ref().map(|column| format!(", column {column}")).unwrap_or_default();
        let value = self.value.as_ref().map(|value| match value.char_indices().nth(60) {
            Some((end, _)) => format!("\"{}...\" ", &value[..end]),
            None => format!("\"{value}\" "),
        });
        out.write_str(&text::printable(&format!(
            "{}{line}{column}: {}{}",
            self.file,
            value.unwrap_or_default(),
            self.message
        )))
    }
}

#[derive(Debug, Default)]
pub struct Findings {
    pub faults: Vec<Finding>,
    pub warnings: Vec<Finding>,
    unlisted: [usize; 2],
}

impl Findings {
    pub fn fault(&mut self, finding: Finding) {
        keep(&mut self.faults, &mut self.unlisted[0], finding);
    }

    pub fn warn(&mut self, finding: Finding) {
        keep(&mut self.warnings, &mut self.unlisted[1], finding);
    }

    /// Searching for near misses is slow, and past a screenful of findings it helps nobody.
    pub fn wants_hints(&self) -> bool {
        self.faults.len() + self.warnings.len() < 100
    }

    /// Puts the findings in reading order, and says how many were left out.
    pub fn finish(&mut self) {
        for (findings, unlisted) in [&mut self.faults, &mut self.warnings].into_iter().zip(self.unlisted) {
            findings.sort_by(|a, b| (&a.file, a.line).cmp(&(&b.file, b.line)));
            if unlisted > 0 {
                findings
                    .push(Finding::in_file("the lists", format!("{unlisted} more are not shown. Mend these first.")));
            }
        }
    }
}

fn keep(findings: &mut Vec<Finding>, unlisted: &mut usize, finding: Finding) {
    if findings.len() < limits::FINDINGS {
        findings.push(finding);
    } else {
        *unlisted += 1;
    }
}
