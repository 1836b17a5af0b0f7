//! Builds the rows of the Lists tab from the import report and the user's stored answers.

use ratatui::text::Line;

use super::answers::{self, ACCEPT, ANSWER, TAKE_BACK};
use crate::controller::Controller;
use crate::input::{ColumnReading, Diagnostic, ImportReport, Question, TableReport, describe_file};
use crate::language::{Message, tr};

use crate::tui::tab::Section;
use crate::tui::theme::{BAD, CHANGED, DIM, HEADING, PLAIN, WARNING};
use crate::tui::widgets::prose::Para;

#[derive(Clone, Copy, PartialEq)]
enum RowKind {
    Fault,
    /// A column that is not used, and about which the user has not decided yet.
    Review,
    Warning,
    /// A file or a sheet that was read as a table.
    Table,
    /// A column that the program interprets, or a stored answer.
    Used,
    /// A column that is only carried along, or a file that was not read.
    Unused,
}

pub struct ListsRow {
    kind: RowKind,
    mark: &'static str,
    text: RowText,
    /// The question that Enter lets the user answer, if the row has one.
    pub question: Option<Question>,
    /// The text of the details pane.
    pub paras: Vec<Para>,
}

/// The text of the three columns after the mark.
struct RowText {
    /// The file, header or value as it appears in the lists.
    source: String,
    /// How it was read, or what is wrong with it.
    meaning: String,
    /// Sample values, the number of rows, or the line that a diagnostic refers to.
    examples: String,
}

impl ListsRow {
    /// Whether the row waits for the user, and goes away once it is settled.
    pub fn is_open(&self) -> bool {
        matches!(self.kind, RowKind::Fault | RowKind::Review | RowKind::Warning)
    }

    /// The text of each column, starting with the mark.
    pub fn texts(&self) -> [&str; 4] {
        [self.mark, &self.text.source, &self.text.meaning, &self.text.examples]
    }

    pub fn cells(&self) -> Vec<Line<'static>> {
        let styles = match self.kind {
            RowKind::Fault => [BAD, BAD, PLAIN, DIM],
            RowKind::Review => [WARNING, WARNING, PLAIN, PLAIN],
            RowKind::Warning => [WARNING, WARNING, PLAIN, DIM],
            RowKind::Table => [CHANGED, HEADING, HEADING, DIM],
            RowKind::Used => [CHANGED, PLAIN, PLAIN, DIM],
            RowKind::Unused => [CHANGED, PLAIN, DIM, DIM],
        };
        let cells = self.texts().into_iter().zip(styles);
        cells.map(|(text, style)| Line::styled(text.to_owned(), style)).collect()
    }

    pub fn details(&self) -> Section {
        let title = match (self.kind, &self.question) {
            (RowKind::Fault, Some(_)) => tr!("lists-fault-with-question", key = ANSWER.key()),
            (RowKind::Fault, None) => tr!("lists-fault"),
            (RowKind::Warning, Some(_)) => tr!("lists-warning-with-question", key = ANSWER.key()),
            (RowKind::Warning, None) => tr!("lists-warning"),
            (RowKind::Review, _) => tr!("lists-review-details", header = self.text.source),
            _ => self.text.source.trim().to_owned(),
        };
        Section::new(title, self.paras.clone())
    }

    fn of_diagnostic(kind: RowKind, diagnostic: &Diagnostic) -> Self {
        let Diagnostic { file, line, column, value, message, .. } = diagnostic;
        let file = describe_file(file).to_string();
        let text = RowText {
            source: value.as_ref().or(column.as_ref()).unwrap_or(&file).clone(),
            meaning: message.to_string(),
            examples: line.map_or(String::new(), |line| tr!("lists-line", line, file)),
        };
        Self {
            kind,
            mark: if kind == RowKind::Fault { "!" } else { "?" },
            text,
            question: diagnostic.question.as_deref().cloned(),
            paras: vec![Para::new(diagnostic.to_string())],
        }
    }

    /// A warning about the stored work, which belongs to no file.
    fn of_note(note: &Message) -> Self {
        let text = RowText {
            source: tr!("lists-your-work"),
            meaning: note.to_string(),
            examples: String::new(),
        };
        let paras = vec![Para::new(&text.meaning)];
        Self { kind: RowKind::Warning, mark: "?", text, question: None, paras }
    }

    /// A row about something whose meaning the user can set. It is marked if they have done so.
    fn of_question(
        controller: &Controller,
        kind: RowKind,
        question: Question,
        text: RowText,
        paras: Vec<Para>,
    ) -> Self {
        let mark = if controller.answers().get(&question).is_some() { "~" } else { "" };
        Self { kind, mark, text, question: Some(question), paras }
    }
}

/// All the rows: the faults, the columns to review and the warnings, and then each table with its
/// columns, the files that were not read, and the stored answers that none of those rows shows.
pub fn all(controller: &Controller) -> Vec<ListsRow> {
    let report = controller.import_report();
    let mut rows = Vec::new();
    for fault in &report.faults {
        rows.push(ListsRow::of_diagnostic(RowKind::Fault, fault));
    }
    let unused = controller.unused_columns();
    for reading in &report.readings {
        for column in &reading.columns {
            if unused.contains(&reading.question(column)) {
                rows.push(review_row(report, reading, column));
            }
        }
    }
    for warning in &report.warnings {
        // A warning about a column under review is in that column's details.
        if warning.question.as_deref().is_none_or(|question| !unused.contains(question)) {
            rows.push(ListsRow::of_diagnostic(RowKind::Warning, warning));
        }
    }
    for note in controller.notes() {
        rows.push(ListsRow::of_note(note));
    }
    for reading in &report.readings {
        rows.push(table_row(controller, reading));
        rows.extend(column_rows(controller, reading));
    }
    for file in &report.unread {
        rows.push(unread_file_row(controller, file));
    }
    for (question, answer) in controller.answers().iter() {
        let is_shown =
            rows.iter().any(|row| !row.is_open() && row.question.as_ref() == Some(question));
        if !is_shown {
            rows.push(answer_row(controller, question, answer));
        }
    }
    rows
}

fn review_row(report: &ImportReport, reading: &TableReport, column: &ColumnReading) -> ListsRow {
    let question = reading.question(column);
    let examples = column.examples();
    let mut paras = vec![
        Para::labelled(tr!("lists-label-holds"), &examples),
        Para::new(tr!("lists-review-advice", answer = ANSWER.key(), accept = ACCEPT.key())),
    ];
    for warning in &report.warnings {
        if warning.question.as_deref() == Some(&question) {
            paras.push(Para::new(warning.message.to_string()).styled(WARNING));
        }
    }
    let meaning = tr!("lists-review-not-used", table = reading.kind.label());
    let text = RowText { source: column.header.clone(), meaning, examples };
    ListsRow { kind: RowKind::Review, mark: "?", text, question: Some(question), paras }
}

fn table_row(controller: &Controller, reading: &TableReport) -> ListsRow {
    let table = reading.kind.label().to_string();
    let rows = tr!("lists-rows", count = reading.rows);
    let paras = vec![
        Para::labelled(tr!("lists-read-as"), &table),
        Para::labelled(tr!("lists-label-holds"), format!("{rows}, {}", reading.header())),
        Para::labelled(tr!("lists-label-format"), reading.form.to_string()),
    ];
    let text = RowText {
        source: describe_file(&reading.file).to_string(),
        meaning: table,
        examples: rows,
    };
    let question = Question::File { file: reading.file.clone() };
    ListsRow::of_question(controller, RowKind::Table, question, text, paras)
}

fn column_rows(controller: &Controller, reading: &TableReport) -> Vec<ListsRow> {
    let mut rows = Vec::new();
    for column in &reading.columns {
        let read_as = reading.meaning_in(column, controller.cohort());
        let is_only_copied =
            column.is_carried() && !reading.is_selected_on(column, controller.cohort());
        let kind = if is_only_copied { RowKind::Unused } else { RowKind::Used };
        // The readers are the people whose letters include this column.
        let (readers, meaning) = if column.sent_to.is_empty() {
            (tr!("lists-sent-to-nobody"), read_as.to_string())
        } else {
            let readers = column.readers().to_string();
            let meaning = tr!("lists-meaning-with-readers", meaning = read_as, readers);
            (readers, meaning)
        };
        let examples = column.examples();
        let paras = vec![
            Para::labelled(tr!("lists-label-header"), &column.header),
            Para::labelled(tr!("lists-read-as"), read_as.to_string()),
            Para::labelled(tr!("lists-label-sent-to"), readers),
            Para::labelled(tr!("lists-label-holds"), &examples),
        ];
        let text = RowText { source: format!("  {}", column.header), meaning, examples };
        rows.push(ListsRow::of_question(controller, kind, reading.question(column), text, paras));
    }
    rows
}

fn unread_file_row(controller: &Controller, file: &str) -> ListsRow {
    let text = RowText {
        source: describe_file(file).to_string(),
        meaning: tr!("lists-not-read"),
        examples: String::new(),
    };
    let paras = vec![Para::new(tr!("lists-not-read-explained", key = ANSWER.key()))];
    let question = Question::File { file: file.to_owned() };
    ListsRow::of_question(controller, RowKind::Unused, question, text, paras)
}

fn answer_row(controller: &Controller, question: &Question, answer: &str) -> ListsRow {
    let meaning = answers::describe(question, answer).to_string();
    let paras = vec![
        Para::labelled(tr!("lists-read-as"), &meaning),
        Para::new(tr!("lists-answer-explained", key = TAKE_BACK.key())),
    ];
    let source = match question {
        Question::Value { header: Some(header), text, .. } => format!("{header}: {text}"),
        _ => question.text().to_owned(),
    };
    let text = RowText { source, meaning, examples: String::new() };
    ListsRow::of_question(controller, RowKind::Used, question.clone(), text, paras)
}
