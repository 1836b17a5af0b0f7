//! The dialogs in which the user says what the values in a column mean.

use super::answering::{answer, columns_of};
use crate::controller::Controller;
use crate::input::{ColumnReading, Question, ValueKind, ValueReading};
use crate::language::{Message, MessageId, msg, tr};
use crate::text::answers::{NO, YES, in_words, spellings};
use crate::text::{excerpt, number, yes_or_no};
use crate::tui::response::Response;
use crate::tui::theme::{BAD, DIM};
use crate::tui::widgets::form::Form;
use crate::tui::widgets::picker::Item;

/// The columns whose values are listed together, as in `Question::Value`.
#[derive(Clone)]
pub struct Columns {
    pub table: String,
    pub header: Option<String>,
}

impl Columns {
    /// The columns that share their answers with this one.
    pub fn around(controller: &Controller, table: &str, header: &str) -> Self {
        let named = columns_of(controller, table).find(|column| column.header == header);
        match named.and_then(|column| column.values.first()).map(|value| &value.question) {
            Some(Question::Value { header, .. }) => {
                Self { table: table.to_owned(), header: header.clone() }
            }
            _ => Self { table: table.to_owned(), header: Some(header.to_owned()) },
        }
    }

    fn readings<'a>(&self, controller: &'a Controller) -> Vec<&'a ColumnReading> {
        let is_ours = |value: &ValueReading| matches!(&value.question, Question::Value { header, .. } if *header == self.header);
        let all = columns_of(controller, &self.table);
        all.filter(|column| column.values.first().is_some_and(is_ours)).collect()
    }

    /// The values of all the columns. Spellings that differ only in case or accents are one.
    fn values(&self, controller: &Controller) -> Vec<ValueReading> {
        let mut merged: Vec<ValueReading> = Vec::new();
        for value in self.readings(controller).into_iter().flat_map(|column| &column.values) {
            match merged.iter_mut().find(|known| known.question == value.question) {
                Some(known) => known.count += value.count,
                None => merged.push(value.clone()),
            }
        }
        merged.sort_by(|a, b| a.order().cmp(&b.order()));
        merged
    }

    /// Says which columns these are, and what they must hold.
    fn describe(&self, controller: &Controller) -> Message {
        match self.readings(controller).first() {
            Some(column) if self.header.is_some() => {
                msg!("lists-values-of-column", header = column.header, meaning = column.about)
            }
            Some(column) if column.kind == ValueKind::Rank => msg!("lists-values-under-schools"),
            _ => msg!("lists-values-under-subjects"),
        }
    }

    /// Lists the values with their counts. `last` is one more item, for the end of the list.
    pub fn list(&self, controller: &Controller, last: Option<Item<Response>>) -> Response {
        let Some(kind) = self.readings(controller).first().map(|column| column.kind) else {
            return Response::say(tr!("lists-values-none"));
        };
        let mut items = Vec::new();
        for value in self.values(controller) {
            let means = reading(&value, kind).to_string();
            let count = format!("{}×", value.count);
            let note = if means == value.text { count } else { format!("{count}, {means}") };
            let style = if value.means.is_some() { DIM } else { BAD };
            let text = excerpt(&value.text);
            let columns = self.clone();
            let ask = Response::later(move |controller| columns.ask(controller, &value, kind));
            items.push(Item::new(text, note, ask).styled(style));
        }
        items.extend(last);
        Response::ask(tr!("lists-values-question"), &self.describe(controller).to_string(), items)
    }

    /// Lists the values once the lists have been read again, if any is not understood by then.
    pub fn list_if_needed(self) -> Response {
        Response::later(move |controller| {
            if self.values(controller).iter().any(|value| value.means.is_none()) {
                self.list(controller, None)
            } else {
                Response::Nothing
            }
        })
    }

    fn ask(&self, controller: &Controller, value: &ValueReading, kind: ValueKind) -> Response {
        let typed = type_meaning(&value.question, &value.text, kind, self.clone());
        if !matches!(kind, ValueKind::YesOrNo | ValueKind::Tick | ValueKind::Tier) {
            return typed;
        }
        let item = |word: MessageId, stored: &str| {
            let response = self.clone().store(&value.question, stored, word.into());
            Item::new(word.to_string(), "", response)
                .with_keywords(String::new(), spellings(word).join(" "))
        };
        let mut items = vec![item(NO, "no"), item(YES, "yes")];
        if kind == ValueKind::Tick {
            items.push(Item::new(tr!("lists-value-places"), "", typed));
        } else if kind == ValueKind::Tier {
            items.push(Item::new(tr!("lists-value-tier"), "", typed));
        }
        let title = tr!("lists-value-question", text = excerpt(&value.text));
        Response::ask(title, &self.describe(controller).to_string(), items)
    }

    /// Stores the answer, and goes on to the next value that is not understood.
    fn store(self, question: &Question, means: &str, shown: Message) -> Response {
        Response::All(vec![answer(question, means, shown), self.list_if_needed()])
    }
}

/// Opens a form for the text that is to be read in place of `text`.
pub fn type_meaning(
    question: &Question,
    text: &str,
    kind: ValueKind,
    columns: Columns,
) -> Response {
    let title = tr!("lists-value-question", text = excerpt(text));
    let advice = match kind {
        ValueKind::Tier => msg!("lists-value-type-tier"),
        ValueKind::Rank => msg!("lists-value-type-rank"),
        ValueKind::Places | ValueKind::Tick => msg!("lists-value-type-places"),
        ValueKind::YesOrNo | ValueKind::Text => msg!("lists-value-type-text"),
    };
    let form = Form::new(title, vec![(&tr!("lists-read-as"), String::new())], &advice.to_string());
    let question = question.clone();
    Response::form(form, move |_, values| {
        let means = values[0];
        if !kind.accepts(means) {
            return Err(advice.clone());
        }
        Ok(columns.clone().store(&question, means, describe_meaning(means)))
    })
}

/// Puts the stored meaning of a value into words.
pub fn describe_meaning(means: &str) -> Message {
    if means.is_empty() { msg!("lists-value-empty") } else { in_words(means) }
}

/// What a value is read as at present.
fn reading(value: &ValueReading, kind: ValueKind) -> Message {
    let Some(means) = &value.means else { return msg!("lists-value-not-understood") };
    let is_flag = kind == ValueKind::YesOrNo
        || matches!(kind, ValueKind::Tick | ValueKind::Tier) && number::places(means).is_err();
    match yes_or_no(means).filter(|_| is_flag) {
        Some(true) => YES.into(),
        Some(false) => NO.into(),
        None => describe_meaning(means),
    }
}
