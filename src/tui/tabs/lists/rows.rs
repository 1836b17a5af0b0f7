//! The rows of the Lists tab.

use ratatui::style::Style;

use crate::controller::Controller;
use crate::input::{Diagnostic, Question, Reading};
use crate::text::count;
use crate::tui::tab::Section;
use crate::tui::theme::{BAD, CHANGED, HEADING, PLAIN, QUIET, WARNING};
use crate::tui::widgets::prose::Para;

#[derive(Clone, Copy, PartialEq)]
enum Sort {
    Fault,
    Warning,
    Table,
    Used,
    Unused,
}

pub struct ListsRow {
    sort: Sort,
    /// A mark, what stands in the lists, how it was read, and examples.
    pub cells: [String; 4],
    pub question: Option<Question>,
    paras: Vec<Para>,
}

impl ListsRow {
    pub fn is_finding(&self) -> bool {
        matches!(self.sort, Sort::Fault | Sort::Warning)
    }

    pub fn styles(&self) -> [Style; 4] {
        match self.sort {
            Sort::Fault => [BAD, BAD, PLAIN, QUIET],
            Sort::Warning => [WARNING, WARNING, PLAIN, QUIET],
            Sort::Table => [CHANGED, HEADING, HEADING, QUIET],
            Sort::Used => [CHANGED, PLAIN, PLAIN, QUIET],
            Sort::Unused => [CHANGED, PLAIN, QUIET, QUIET],
        }
    }

    pub fn details(&self) -> Section {
        let title = match (self.sort, &self.question) {
            (Sort::Fault, Some(_)) => "Fault: Enter settles it here",
            (Sort::Fault, None) => "Fault",
            (Sort::Warning, Some(_)) => "Warning: Enter settles it here",
            (Sort::Warning, None) => "Warning",
            _ => self.cells[1].trim(),
        };
        Section::new(title, self.paras.clone())
    }

    fn of_finding(sort: Sort, finding: &Diagnostic) -> Self {
        let what = finding.value.as_ref().or(finding.column.as_ref()).unwrap_or(&finding.file);
        let place =
            finding.line.map_or(String::new(), |line| format!("line {line}, {}", finding.file));
        let mark = if sort == Sort::Fault { "!" } else { "?" };
        let cells = [mark.to_owned(), what.clone(), finding.message.clone(), place];
        Self {
            sort,
            cells,
            question: finding.question.as_deref().cloned(),
            paras: vec![Para::new(finding.to_string())],
        }
    }

    fn about(
        controller: &Controller,
        sort: Sort,
        question: Question,
        [what, meaning, examples]: [String; 3],
        paras: Vec<Para>,
    ) -> Self {
        let mark = if controller.answers().get(&question).is_some() { "~" } else { "" };
        Self {
            sort,
            cells: [mark.to_owned(), what, meaning, examples],
            question: Some(question),
            paras,
        }
    }
}

pub fn all(controller: &Controller) -> Vec<ListsRow> {
    let account = controller.import_report();
    let mut entries: Vec<ListsRow> =
        account.faults.iter().map(|fault| ListsRow::of_finding(Sort::Fault, fault)).collect();
    entries.extend(
        account.warnings.iter().map(|warning| ListsRow::of_finding(Sort::Warning, warning)),
    );
    entries.extend(
        controller.notes().iter().map(|note| {
            ListsRow::of_finding(Sort::Warning, &Diagnostic::in_file("your work", note))
        }),
    );
    entries.extend(account.readings.iter().flat_map(|reading| table(controller, reading)));
    for file in &account.unread {
        let cells = [file.clone(), "not read".to_owned(), String::new()];
        let paras = vec![Para::new("Nothing in it counts. Enter says which table it is.")];
        entries.push(ListsRow::about(
            controller,
            Sort::Unused,
            Question::File { file: file.clone() },
            cells,
            paras,
        ));
    }
    for (question, answer) in controller.answers().iter() {
        if entries
            .iter()
            .all(|entry| entry.is_finding() || entry.question.as_ref() != Some(question))
        {
            let meaning = answer.replace('|', " and ");
            let paras = vec![
                Para::labelled("Means", meaning.clone()),
                Para::new("You have said so. Delete takes it back."),
            ];
            let cells = [question.subject().to_owned(), meaning, String::new()];
            entries.push(ListsRow::about(controller, Sort::Used, question.clone(), cells, paras));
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
        vec![ListsRow::about(controller, Sort::Table, question, cells, vec![Para::new(facts)])];
    for column in &reading.columns {
        let sort = if column.is_carried() { Sort::Unused } else { Sort::Used };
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
            sort,
            reading.question(column),
            cells,
            paras.map(|(label, text)| Para::labelled(label, text)).into(),
        ));
    }
    entries
}
