//! Faults and warnings, each with the place where it was found.
//!
//! One mistake can repeat in thousands of rows, so diagnostics with the same cause are merged into
//! one message that lists the other lines.

use std::collections::HashMap;
use std::fmt;

use super::limits;
use super::question::Question;
use crate::text;

/// A longer value is cut short in a message.
const VALUE_CHARS_SHOWN: usize = 60;
/// For one cause, this many different values get a message of their own.
const VALUES_PER_CAUSE: usize = 10;
/// A merged message lists at most this many other lines.
const LINES_LISTED: usize = 8;
/// After this many diagnostics, messages no longer get a "Did you mean" hint.
const MAX_WITH_HINTS: usize = 100;

/// A fault or a warning about the lists.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize)]
pub struct Diagnostic {
    pub file: String,
    pub line: Option<usize>,
    pub column: Option<String>,
    pub value: Option<String>,
    /// What is wrong and what to do. It continues the value as a sentence, if there is one.
    pub message: String,
    /// The question whose answer would resolve it.
    #[serde(skip)]
    pub question: Option<Box<Question>>,
}

impl Diagnostic {
    pub fn in_file(file: &str, message: impl Into<String>) -> Self {
        Self { file: file.to_owned(), message: message.into(), ..Self::default() }
    }

    pub fn on_line(file: &str, line: usize, message: impl Into<String>) -> Self {
        Self { line: Some(line), ..Self::in_file(file, message) }
    }

    pub fn asking(self, question: Question) -> Self {
        Self { question: Some(Box::new(question)), ..self }
    }
}

impl std::error::Error for Diagnostic {}

impl fmt::Display for Diagnostic {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut text = self.file.clone();
        if let Some(line) = self.line {
            text += &format!(", line {line}");
        }
        if let Some(column) = &self.column {
            text += &format!(", column {column}");
        }
        text += ": ";
        if let Some(value) = &self.value {
            text += &match value.char_indices().nth(VALUE_CHARS_SHOWN) {
                Some((end, _)) => format!("\"{}...\" ", &value[..end]),
                None => format!("\"{value}\" "),
            };
        }
        text += &self.message;
        out.write_str(&text::printable(&text))
    }
}

/// Collects the faults and warnings of one import. Call `finish` before showing them.
#[derive(Debug, Default)]
pub struct Diagnostics {
    pub faults: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
    fault_merger: Merger,
    warning_merger: Merger,
}

impl Diagnostics {
    pub fn fault(&mut self, diagnostic: Diagnostic) {
        self.fault_merger.add(&mut self.faults, diagnostic);
    }

    pub fn warn(&mut self, diagnostic: Diagnostic) {
        self.warning_merger.add(&mut self.warnings, diagnostic);
    }

    /// Takes back the warnings that ask this question, because it has been resolved another way.
    pub fn withdraw(&mut self, question: &Question) {
        for warning in &mut self.warnings {
            if warning.question.as_deref() == Some(question) {
                // The merger refers to warnings by position, so this one is only emptied here.
                // `finish` removes it.
                warning.message.clear();
            }
        }
    }

    /// Whether messages should still suggest near misses. The search for them is slow, and it helps
    /// nobody once there is more than a screenful of diagnostics.
    pub fn wants_hints(&self) -> bool {
        self.fault_merger.added + self.warning_merger.added < MAX_WITH_HINTS
    }

    /// Completes the merged messages, sorts by file and line, and says how many were left out.
    pub fn finish(&mut self) {
        std::mem::take(&mut self.fault_merger).finish(&mut self.faults);
        std::mem::take(&mut self.warning_merger).finish(&mut self.warnings);
    }
}

/// Merges the diagnostics of one list that have the same cause.
#[derive(Debug, Default)]
struct Merger {
    /// For each cause, the positions in the list of the diagnostics that were kept.
    kept: HashMap<Cause, Vec<usize>>,
    /// For each diagnostic in the list, the others that were merged into it.
    repeats: Vec<Repeats>,
    /// The number of diagnostics so far, whether they were kept or not.
    added: usize,
    /// The number that were dropped because the list was full.
    dropped: usize,
}

#[derive(Debug, PartialEq, Eq, Hash)]
struct Cause {
    file: String,
    column: Option<String>,
    /// The first clause of the message without its digits, as line numbers and hints differ where
    /// the cause does not.
    summary: String,
}

impl Cause {
    fn of(diagnostic: &Diagnostic) -> Self {
        let first_clause = diagnostic.message.split(['.', ':']).next().unwrap_or_default();
        Self {
            file: diagnostic.file.clone(),
            column: diagnostic.column.clone(),
            summary: first_clause.replace(|letter: char| letter.is_ascii_digit(), ""),
        }
    }
}

#[derive(Debug, Default)]
struct Repeats {
    count: usize,
    /// The lines of the first few.
    lines: Vec<usize>,
}

impl Repeats {
    fn add(&mut self, line: usize) {
        self.count += 1;
        if self.lines.len() < LINES_LISTED {
            self.lines.push(line);
        }
    }

    fn describe(&self) -> String {
        let rows = text::count(self.count, "more row");
        let lines: Vec<String> = self.lines.iter().map(usize::to_string).collect();
        let ending = if self.count > lines.len() { ", ..." } else { "." };
        format!(" Likewise in {rows}: {}{ending}", lines.join(", "))
    }
}

impl Merger {
    /// Appends the diagnostic to `list`, unless an earlier one can stand for it.
    fn add(&mut self, list: &mut Vec<Diagnostic>, diagnostic: Diagnostic) {
        self.added += 1;
        let kept = self.kept.entry(Cause::of(&diagnostic)).or_default();
        let mut merge_into = kept.iter().find(|&&index| list[index].value == diagnostic.value);
        if merge_into.is_none() && kept.len() == VALUES_PER_CAUSE {
            merge_into = kept.last();
        }
        match (merge_into, diagnostic.line) {
            (Some(&index), _) if list[index] == diagnostic => {}
            (Some(&index), Some(line)) => self.repeats[index].add(line),
            _ if list.len() >= limits::DIAGNOSTICS => self.dropped += 1,
            _ => {
                kept.push(list.len());
                list.push(diagnostic);
                self.repeats.push(Repeats::default());
            }
        }
    }

    fn finish(self, list: &mut Vec<Diagnostic>) {
        for (diagnostic, repeats) in list.iter_mut().zip(self.repeats) {
            if repeats.count > 0 {
                diagnostic.message += &repeats.describe();
            }
        }
        list.retain(|diagnostic| !diagnostic.message.is_empty());
        list.sort_by(|a, b| (&a.file, a.line).cmp(&(&b.file, b.line)));
        if self.dropped > 0 {
            let message = format!("{} more are not shown. Mend these first.", self.dropped);
            list.push(Diagnostic::in_file("the lists", message));
        }
    }
}
