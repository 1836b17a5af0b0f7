//! Builds the rows of the Lists tab from the import report and the user's stored answers.

use ratatui::text::Line;

use super::answers;
use crate::controller::Controller;
use crate::input::{Diagnostic, Question, TableReport};
use crate::text::count;
use crate::tui::tab::Section;
use crate::tui::theme::{BAD, CHANGED, DIM, HEADING, PLAIN, WARNING};
use crate::tui::widgets::prose::Para;

#[derive(Clone, Copy, PartialEq)]
enum RowKind {
    Fault,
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
    paras: Vec<Para>,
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
    pub fn is_diagnostic(&self) -> bool {
        matches!(self.kind, RowKind::Fault | RowKind::Warning)
    }

    /// The text of each column, starting with the mark.
    pub fn texts(&self) -> [&str; 4] {
        [self.mark, &self.text.source, &self.text.meaning, &self.text.examples]
    }

    pub fn cells(&self) -> Vec<Line<'static>> {
        let styles = match self.kind {
            RowKind::Fault => [BAD, BAD, PLAIN, DIM],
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
            (RowKind::Fault, Some(_)) => "Fault: Enter settles it here",
            (RowKind::Fault, None) => "Fault",
            (RowKind::Warning, Some(_)) => "Warning: Enter settles it here",
            (RowKind::Warning, None) => "Warning",
            _ => self.text.source.trim(),
        };
        Section::new(title, self.paras.clone())
    }

    fn of_diagnostic(kind: RowKind, diagnostic: &Diagnostic) -> Self {
        let Diagnostic { file, line, column, value, message, .. } = diagnostic;
        let text = RowText {
            source: value.as_ref().or(column.as_ref()).unwrap_or(file).clone(),
            meaning: message.clone(),
            examples: line.map_or(String::new(), |line| format!("line {line}, {file}")),
        };
        Self {
            kind,
            mark: if kind == RowKind::Fault { "!" } else { "?" },
            text,
            question: diagnostic.question.as_deref().cloned(),
            paras: vec![Para::new(diagnostic.to_string())],
        }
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

/// All the rows: the faults and warnings, each table with its columns, the files that were not
/// read, and the stored answers that none of those rows shows.
pub fn all(controller: &Controller) -> Vec<ListsRow> {
    let report = controller.import_report();
    let mut rows = Vec::new();
    for fault in &report.faults {
        rows.push(ListsRow::of_diagnostic(RowKind::Fault, fault));
    }
    for warning in &report.warnings {
        rows.push(ListsRow::of_diagnostic(RowKind::Warning, warning));
    }
    for note in controller.notes() {
        let warning = Diagnostic::in_file("your work", note.to_string());
        rows.push(ListsRow::of_diagnostic(RowKind::Warning, &warning));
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
            rows.iter().any(|row| !row.is_diagnostic() && row.question.as_ref() == Some(question));
        if !is_shown {
            rows.push(answer_row(controller, question, answer));
        }
    }
    rows
}

fn table_row(controller: &Controller, reading: &TableReport) -> ListsRow {
    let rows = count(reading.rows, "row");
    let facts = format!("{rows} of {}, {}. {}.", reading.table, reading.header(), reading.form);
    let text =
        RowText { source: reading.file.clone(), meaning: reading.table.to_owned(), examples: rows };
    let question = Question::File { file: reading.file.clone() };
    ListsRow::of_question(controller, RowKind::Table, question, text, vec![Para::new(facts)])
}

fn column_rows(controller: &Controller, reading: &TableReport) -> Vec<ListsRow> {
    let mut rows = Vec::new();
    for column in &reading.columns {
        let kind = if column.is_carried() { RowKind::Unused } else { RowKind::Used };
        // The readers are the people whose letters include this column.
        let readers = column.readers().to_string();
        let examples = column.samples.join("; ");
        let paras = vec![
            Para::labelled("Header", &column.header),
            Para::labelled("Read as", column.meaning.to_string()),
            Para::labelled("Sent to", if readers.is_empty() { "nobody" } else { &readers }),
            Para::labelled("Holds", &examples),
        ];
        let meaning = if readers.is_empty() {
            column.meaning.to_string()
        } else {
            format!("{}, to {readers}", column.meaning).into()
        };
        let text = RowText { source: format!("  {}", column.header), meaning, examples };
        rows.push(ListsRow::of_question(controller, kind, reading.question(column), text, paras));
    }
    rows
}

fn unread_file_row(controller: &Controller, file: &str) -> ListsRow {
    let text = RowText {
        source: file.to_owned(),
        meaning: "not read".to_owned(),
        examples: String::new(),
    };
    let paras = vec![Para::new("Nothing in it counts. Enter says which table it is.")];
    let question = Question::File { file: file.to_owned() };
    ListsRow::of_question(controller, RowKind::Unused, question, text, paras)
}

fn answer_row(controller: &Controller, question: &Question, answer: &str) -> ListsRow {
    let meaning = answers::describe(question, answer).to_string();
    let paras = vec![
        Para::labelled("Means", &meaning),
        Para::new("You have said so. Delete takes it back."),
    ];
    let text = RowText { source: question.text().to_owned(), meaning, examples: String::new() };
    ListsRow::of_question(controller, RowKind::Used, question.clone(), text, paras)
}
