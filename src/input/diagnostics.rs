//! Faults and warnings, each with the place where it was found.
//!
//! One mistake can repeat in thousands of rows, so diagnostics with the same cause are merged into
//! one message that lists the other lines.

use std::collections::HashMap;
use std::fmt;

use super::file_label::{WHOLE_LISTS, describe_file};
use super::limits;
use super::question::Question;
use crate::language::{Message, MessageId, all_of, msg};
use crate::text;

/// For one cause, this many different values get a message of their own.
const VALUES_PER_CAUSE: usize = 10;
/// A merged message lists at most this many other lines.
const LINES_LISTED: usize = 8;
/// After this many diagnostics, messages no longer get a "Did you mean" hint.
const MAX_WITH_HINTS: usize = 100;

/// A fault or a warning about the lists.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize)]
pub struct Diagnostic {
    /// The label of the file or the sheet, which is never translated.
    pub file: String,
    pub line: Option<usize>,
    pub column: Option<String>,
    /// The text in the lists that it is about.
    pub value: Option<String>,
    /// Whole sentences that say what is wrong and what to do. They quote the value themselves. The
    /// box keeps a `Result` with this error small.
    pub message: Box<Message>,
    /// The question whose answer would resolve it.
    #[serde(skip)]
    pub question: Option<Box<Question>>,
}

impl Diagnostic {
    pub fn in_file(file: &str, message: Message) -> Self {
        Self { file: file.to_owned(), message: Box::new(message), ..Self::default() }
    }

    /// A diagnostic about the lists as a whole.
    pub fn in_lists(message: Message) -> Self {
        Self::in_file(WHOLE_LISTS, message)
    }

    pub fn on_line(file: &str, line: usize, message: Message) -> Self {
        Self { line: Some(line), ..Self::in_file(file, message) }
    }

    pub fn asking(self, question: Question) -> Self {
        Self { question: Some(Box::new(question)), ..self }
    }

    /// The value as a message quotes it.
    pub(super) fn quoted_value(&self) -> String {
        text::excerpt(self.value.as_deref().unwrap_or_default())
    }

    /// Adds a sentence to the message, if there is one to add.
    pub fn append(&mut self, sentence: impl Into<Option<Message>>) {
        *self.message = std::mem::take(&mut *self.message).followed_by(sentence);
    }

    /// A diagnostic with the same place, value and question.
    pub(super) fn with_message(&self, message: Message) -> Self {
        Self { message: Box::new(message), ..self.clone() }
    }

    /// The file, the line and the column, and then the message.
    pub fn describe(&self) -> Message {
        let mut place = vec![describe_file(&self.file)];
        if let Some(line) = self.line {
            place.push(msg!("input-line", line));
        }
        if let Some(column) = &self.column {
            place.push(msg!("input-column", column));
        }
        Message::joined([&Message::joined(place, ", "), &*self.message], ": ")
    }
}

impl std::error::Error for Diagnostic {}

impl fmt::Display for Diagnostic {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&text::printable(&self.describe().to_string()))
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
        for (index, warning) in self.warnings.iter().enumerate() {
            if warning.question.as_deref() == Some(question) {
                self.warning_merger.withdraw(index, warning);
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
    /// The positions of the diagnostics that `finish` will remove. They stay in the list until
    /// then, so that the other positions stay valid.
    withdrawn: Vec<usize>,
    /// The number of diagnostics so far, whether they were kept or not.
    added: usize,
    /// The number that were dropped because the list was full.
    dropped: usize,
}

#[derive(Debug, PartialEq, Eq, Hash)]
struct Cause {
    file: String,
    column: Option<String>,
    /// The id of the first sentence. The hints after it differ where the cause does not.
    kind: Option<MessageId>,
    /// What that sentence names besides the cell's value, such as a teacher. It would be false for
    /// a line about somebody else.
    about: Vec<String>,
}

impl Cause {
    fn of(diagnostic: &Diagnostic) -> Self {
        let mut about = diagnostic.message.texts_named("value");
        // Without a cell's value, only its phrases tell one warning from another.
        if diagnostic.value.is_none() {
            about.extend(diagnostic.message.phrases());
        }
        Self {
            file: diagnostic.file.clone(),
            column: diagnostic.column.clone(),
            kind: diagnostic.message.id(),
            about,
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

    fn describe(&self) -> Message {
        let count = self.count;
        let lines = all_of(&self.lines, LINES_LISTED);
        if count > self.lines.len() {
            msg!("input-likewise-many", count, lines)
        } else {
            msg!("input-likewise", count, lines)
        }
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

    /// Marks the diagnostic at this position for removal. No later one is merged into it.
    fn withdraw(&mut self, index: usize, diagnostic: &Diagnostic) {
        self.withdrawn.push(index);
        if let Some(kept) = self.kept.get_mut(&Cause::of(diagnostic)) {
            kept.retain(|&other| other != index);
        }
    }

    fn finish(self, list: &mut Vec<Diagnostic>) {
        let merged = std::mem::take(list).into_iter().zip(self.repeats);
        for (index, (mut diagnostic, repeats)) in merged.enumerate() {
            if self.withdrawn.contains(&index) {
                continue;
            }
            if repeats.count > 0 {
                diagnostic.append(repeats.describe());
            }
            list.push(diagnostic);
        }
        list.sort_by(|a, b| (&a.file, a.line).cmp(&(&b.file, b.line)));
        if self.dropped > 0 {
            list.push(Diagnostic::in_lists(msg!("input-more-problems", count = self.dropped)));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::language::Language;

    fn warning(line: usize) -> Diagnostic {
        Diagnostic::on_line("a.csv", line, msg!("input-row-skipped")).asking(question())
    }

    fn question() -> Question {
        Question::School { text: "K9".to_owned() }
    }

    #[test]
    fn a_withdrawn_warning_leaves_nothing_behind_and_hides_no_later_one() {
        let mut diagnostics = Diagnostics::default();
        diagnostics.warn(warning(2));
        diagnostics.warn(warning(3));
        diagnostics.withdraw(&question());
        diagnostics.warn(warning(4));
        diagnostics.finish();
        assert_eq!(diagnostics.warnings, [warning(4)]);
    }

    #[test]
    fn the_place_is_translated_on_the_screen_but_not_in_json() {
        let in_sheet = Diagnostic {
            file: "a.xlsx, sheet Školy".to_owned(),
            column: Some("M".to_owned()),
            ..warning(2)
        };
        let in_lists = Diagnostic::in_lists(msg!("input-row-skipped"));
        Language::Slovak.scope(|| {
            assert_eq!(
                in_sheet.to_string(),
                "a.xlsx, hárok Školy, riadok 2, stĺpec M: Riadok sa preskočí."
            );
            assert_eq!(in_lists.to_string(), "zoznamy: Riadok sa preskočí.");
            let json = serde_json::json!([in_sheet, in_lists]);
            assert_eq!([&json[0]["file"], &json[1]["file"]], ["a.xlsx, sheet Školy", "the lists"]);
            assert_eq!(json[0]["message"], "Riadok sa preskočí.");
        });
    }
}
