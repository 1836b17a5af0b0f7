//! What the dialogs of the Lists tab share: finding a table's columns, and storing an answer.

use crate::controller::{Command, Controller};
use crate::input::{ColumnReading, Question};
use crate::language::{Message, msg};
use crate::tui::response::Response;

/// The columns of the table with this canonical name, which is how questions store it.
pub fn columns_of<'a>(
    controller: &'a Controller,
    table: &str,
) -> impl Iterator<Item = &'a ColumnReading> {
    let readings = controller.import_report().readings.iter();
    readings.filter(move |reading| reading.table == table).flat_map(|reading| &reading.columns)
}

/// Stores `value` as the answer to the question. `shown` describes the answer to the user.
pub fn answer(question: &Question, value: &str, shown: Message) -> Response {
    let label = msg!("lists-answer-noted", text = question.text(), answer = shown);
    Response::Do(Command::Answer {
        answers: vec![(question.clone(), Some(value.to_owned()))],
        label,
    })
}

/// Removes the stored answer to the question.
pub fn take_back(question: &Question) -> Response {
    let label = msg!("lists-answer-taken-back", text = question.text());
    Response::Do(Command::Answer { answers: vec![(question.clone(), None)], label })
}
