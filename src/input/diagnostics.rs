//! Faults and warnings, each with the place where it was found.

use std::collections::HashMap;
use std::fmt;

use super::limits;
use super::question::Question;
use crate::text;

#[derive(Clone, Debug, Default, PartialEq, serde::Serialize)]
pub struct Diagnostic {
    pub file: String,
    pub line: Option<usize>,
    pub column: Option<String>,
    pub value: Option<String>,
    /// What is wrong and what to do. It continues the value as a sentence, if there is one.
    pub message: String,
    /// What the officer can answer to settle it.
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
        let line = self.line.map(|line| format!(", line {line}")).unwrap_or_default();
        let column =
            self.column.as_ref().map(|column| format!(", column {column}")).unwrap_or_default();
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
pub struct Diagnostics {
    pub faults: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
    tallies: [Tally; 2],
}

impl Diagnostics {
    pub fn fault(&mut self, diagnostic: Diagnostic) {
        self.tallies[0].keep(&mut self.faults, diagnostic);
    }

    pub fn warn(&mut self, diagnostic: Diagnostic) {
        self.tallies[1].keep(&mut self.warnings, diagnostic);
    }

    /// Takes back the warnings that asked this, once it has been settled another way.
    pub fn withdraw(&mut self, question: &Question) {
        for warning in
            self.warnings.iter_mut().filter(|warning| warning.question.as_deref() == Some(question))
        {
            warning.message.clear();
        }
    }

    /// Searching for near misses is slow, and past a screenful of diagnostics it helps nobody.
    pub fn wants_hints(&self) -> bool {
        self.tallies.iter().map(|tally| tally.met).sum::<usize>() < 100
    }

    /// Puts the diagnostics in reading order, and says how many were left out.
    pub fn finish(&mut self) {
        for (diagnostics, tally) in [&mut self.faults, &mut self.warnings]
            .into_iter()
            .zip(std::mem::take(&mut self.tallies))
        {
            for (diagnostic, alike) in
                diagnostics.iter_mut().zip(tally.alike).filter(|(_, alike)| alike.count > 0)
            {
                let lines: Vec<String> = alike.lines.iter().map(usize::to_string).collect();
                let (rows, rest) = (
                    text::count(alike.count, "more row"),
                    if alike.count > lines.len() { ", ..." } else { "" },
                );
                diagnostic.message += &format!(" Likewise in {rows}: {}{rest}.", lines.join(", "))
                    .replace("....", "...");
            }
            diagnostics.retain(|diagnostic| !diagnostic.message.is_empty());
            diagnostics.sort_by(|a, b| (&a.file, a.line).cmp(&(&b.file, b.line)));
            if tally.unlisted > 0 {
                let message = format!("{} more are not shown. Mend these first.", tally.unlisted);
                diagnostics.push(Diagnostic::in_file("the lists", message));
            }
        }
    }
}

/// Of one cause in one column, this many different values get a message of their own.
const VALUES_PER_CAUSE: usize = 10;
const LINES_NAMED: usize = 8;

/// Keeps one message for one cause.
#[derive(Debug, Default)]
struct Tally {
    /// By file, column and kind of message: the diagnostics that were kept.
    causes: HashMap<(String, Option<String>, String), Vec<usize>>,
    /// For each diagnostic that was kept, the others that it stands for.
    alike: Vec<Alike>,
    met: usize,
    unlisted: usize,
}

#[derive(Debug, Default)]
struct Alike {
    count: usize,
    lines: Vec<usize>,
}

impl Tally {
    fn keep(&mut self, diagnostics: &mut Vec<Diagnostic>, diagnostic: Diagnostic) {
        self.met += 1;
        // Line numbers and hints differ where the cause does not.
        let kind = diagnostic
            .message
            .split(['.', ':'])
            .next()
            .unwrap_or_default()
            .replace(|letter: char| letter.is_ascii_digit(), "");
        let kept = self
            .causes
            .entry((diagnostic.file.clone(), diagnostic.column.clone(), kind))
            .or_default();
        let same_value = kept.iter().find(|&&index| diagnostics[index].value == diagnostic.value);
        let stand_in = same_value.or(kept.last().filter(|_| kept.len() == VALUES_PER_CAUSE));
        match (stand_in, diagnostic.line) {
            (Some(&index), _) if diagnostics[index] == diagnostic => {}
            (Some(&index), Some(line)) => {
                let alike = &mut self.alike[index];
                alike.count += 1;
                alike.lines.extend((alike.lines.len() < LINES_NAMED).then_some(line));
            }
            _ if diagnostics.len() >= limits::DIAGNOSTICS => self.unlisted += 1,
            _ => {
                kept.push(diagnostics.len());
                diagnostics.push(diagnostic);
                self.alike.push(Alike::default());
            }
        }
    }
}
