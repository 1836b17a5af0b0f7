//! The rows of the Lists tab.

use ratatui::style::Style;

use crate::controller::Controller;
use crate::input::{Diagnostic, Question, Reading};
use crate::text::count;
use crate::tui::tab::Section;
use crate::tui::theme::{BAD, CHANGED, DIM, HEADING, PLAIN, WARNING};
use crate::tui::widgets::prose::Para;

#[derive(Clone, Copy, PartialEq)]
enum RowKind {
    Fault,
    Warning,
    Table,
    Used,
    Unused,
}

pub struct ListsRow {
    kind: RowKind,
    /// A mark, what stands in the lists, how it was read, and examples.
    pub cells: [String; 4],
    pub question: Option<Question>,
    paras: Vec<Para>,
}

impl ListsRow {
    pub fn is_diagnostic(&self) -> bool {
        matches!(self.kind, RowKind::Fault | RowKind::Warning)
    }

    pub fn styles(&self) -> [Style; 4] {
        match self.kind {
            RowKind::Fault => [BAD, BAD, PLAIN, DIM],
            RowKind::Warning => [WARNING, WARNING, PLAIN, DIM],
            RowKind::Table => [CHANGED, HEADING, HEADING, DIM],
            RowKind::Used => [CHANGED, PLAIN, PLAIN, DIM],
            RowKind::Unused => [CHANGED, PLAIN, DIM, DIM],
        }
    }

    pub fn details(&self) -> Section {
        let title = match (self.kind, &self.question) {
            (RowKind::Fault, Some(_)) => "Fault: Enter settles it here",
            (RowKind::Fault, None) => "Fault",
            (RowKind::Warning, Some(_)) => "Warning: Enter settles it here",
            (RowKind::Warning, None) => "Warning",
            _ => self.cells[1].trim(),
        };
        Section::new(title, self.paras.clone())
    }

    fn of_diagnostic(kind: RowKind, diagnostic: &Diagnostic) -> Self {
        let what =
            diagnostic.value.as_ref().or(diagnostic.column.as_ref()).unwrap_or(&diagnostic.file);
        let place = diagnostic
            .line
            .map_or(String::new(), |line| format!("line {line}, {}", diagnostic.file));
        let mark = if kind == RowKind::Fault { "!" } else { "?" };
        let cells = [mark.to_owned(), what.clone(), diagnostic.message.clone(), place];
        Self {
            kind,
            cells,
            question: diagnostic.question.as_deref().cloned(),
            paras: vec![Para::new(diagnostic.to_string())],
        }
    }

    fn about(
        controller: &Controller,
        kind: RowKind,
        question: Question,
        [what, meaning, examples]: [String; 3],
        paras: Vec<Para>,
    ) -> Self {
        let mark = if controller.answers().get(&question).is_some() { "~" } else { "" };
        Self {
            kind,
            cells: [mark.to_owned(), what, meaning, examples],
            question: Some(question),
            paras,
        }
    }
}

pub fn all(controller: &Controller) -> Vec<ListsRow> {
    let report = controller.import_report();
    let mut entries: Vec<ListsRow> =
        report.faults.iter().map(|fault| ListsRow::of_diagnostic(RowKind::Fault, fault)).collect();
    entries.extend(
        report.warnings.iter().map(|warning| ListsRow::of_diagnostic(RowKind::Warning, warning)),
    );
    entries.extend(controller.notes().iter().map(|note| {
        ListsRow::of_diagnostic(RowKind::Warning, &Diagnostic::in_file("your work", note))
    }));
    entries.extend(report.readings.iter().flat_map(|reading| table(controller, reading)));
    for file in &report.unread {
        let cells = [file.clone(), "not read".to_owned(), String::new()];
        let paras = vec![Para::new("Nothing in it counts. Enter says which table it is.")];
        entries.push(ListsRow::about(
            controller,
            RowKind::Unused,
            Question::File { file: file.clone() },
            cells,
            paras,
        ));
    }
    for (question, answer) in controller.answers().iter() {
        if entries
            .iter()
            .all(|entry| entry.is_diagnostic() || entry.question.as_ref() != Some(question))
        {
            let meaning = answer.replace('|', " and ");
            let paras = vec![
                Para::labelled("Means", meaning.clone()),
                Para::new("You have said so. Delete takes it back."),
            ];
            let cells = [question.subject().to_owned(), meaning, String::new()];
            entries.push(ListsRow::about(
                controller,
                RowKind::Used,
                question.clone(),
                cells,
                paras,
            ));
        }
    }
    entries
}

fn table(controller: &Controller, reading: &Reading) -> Vec<ListsRow> {
    let cells = [reading.file.clone(), reading.table.to_owned(), count(reading.rows, "row")];
    let facts =
        format!("{} of {}, {}. {}.", cells[2], reading.table, reading.header(), reading.form);
    let question = Question::File { file: reading.file.clone() };
    let mut entries =
        vec![ListsRow::about(controller, RowKind::Table, question, cells, vec![Para::new(facts)])];
    for column in &reading.columns {
        let kind = if column.is_carried() { RowKind::Unused } else { RowKind::Used };
        let readers = column.readers();
        let paras = [
            ("Header", column.header.clone()),
            ("Read as", column.meaning.clone()),
            ("Sent to", if readers.is_empty() { "nobody".to_owned() } else { readers.clone() }),
            ("Holds", column.samples.join("; ")),
        ];
        let meaning = if readers.is_empty() {
            column.meaning.clone()
        } else {
            format!("{}, to {readers}", column.meaning)
        };
        let cells = [format!("  {}", column.header), meaning, column.samples.join("; ")];
        entries.push(ListsRow::about(
            controller,
            kind,
            reading.question(column),
            cells,
            paras.map(|(label, text)| Para::labelled(label, text)).into(),
        ));
    }
    entries
}
