//! The dialogs in which the user answers a [`Question`] about the lists, such as what a column
//! means or which school a name refers to. The controller stores the answer and reads the lists
//! again.

use super::answering::{answer, columns_of, take_back};
use super::values::{self, Columns};
use crate::cohort::Setting;
use crate::controller::{Command, Controller};
use crate::input::answers::{LATER_ROW, LEAVE_OUT, MORE_STUDENTS, READ, TWO_PEOPLE, UNUSED};
use crate::input::{Question, TableKind, ValueKind, describe_file};
use crate::language::{Message, all_of, msg, msg_id, tr};
use crate::text::{fold, near_miss, words};
use crate::tui::commands::{Action, Label};
use crate::tui::response::{Response, Target};
use crate::tui::tabs::parts::rule_builder;
use crate::tui::tabs::settings::change_setting;
use crate::tui::widgets::picker::Item;

pub const ANSWER: Label = Label::new("Enter", msg_id!("lists-answer"));
pub const ACCEPT: Label = Label::new("a", msg_id!("lists-accept"));
pub const TAKE_BACK: Label = Label::new("Delete", msg_id!("lists-take-back"));

/// The answer that a text in the lists names no school.
const NO_SCHOOL: &str = "-";

/// Opens the dialog that offers the possible answers to a question.
pub fn ask(controller: &Controller, question: &Question) -> Response {
    match question {
        Question::File { .. } => ask_file(question),
        Question::Column { table, .. } => ask_column(controller, question, table),
        Question::Subject { .. } => ask_first_subject(controller, question),
        Question::School { .. } => ask_school(controller, question),
        Question::Town { text } => ask_town(controller, question, text),
        Question::Person { .. } => ask_duplicate(controller, question),
        Question::Setting { setting } => Setting::find(setting)
            .map(|setting| change_setting(controller, setting))
            .unwrap_or_default(),
        Question::Struck { .. } => ask_struck(question),
        Question::Missing { table, field: None } => ask_which_file(controller, table),
        Question::Missing { table, field: Some(field) } => {
            ask_which_column(controller, table, field)
        }
        Question::Value { table, header, .. } => ask_value(
            controller,
            question,
            Columns { table: table.clone(), header: header.clone() },
        ),
    }
}

/// Accepts that the remaining unused columns are only copied, and shows the plan if there is one.
pub fn accept_unused_columns(controller: &Controller) -> Response {
    let columns = controller.unused_columns();
    if columns.is_empty() {
        return Response::say(tr!("lists-nothing-to-review"));
    }
    let label = msg!("lists-accepted", count = columns.len());
    let answers = columns.into_iter().map(|column| (column, Some(UNUSED.to_owned()))).collect();
    let accept = Response::Do(Command::Answer { answers, label });
    if controller.import_report().faults.is_empty() {
        Response::All(vec![accept, Response::Reveal(Target::Summary)])
    } else {
        accept
    }
}

/// Puts a stored answer into words. An answer that the program does not know is shown as it is.
pub fn describe(question: &Question, value: &str) -> Message {
    let described = match (question, value) {
        (Question::File { .. } | Question::Column { .. }, UNUSED) => {
            Some(msg!("lists-file-unused"))
        }
        (Question::File { .. }, MORE_STUDENTS) => Some(msg!("lists-file-more-students")),
        (Question::File { .. }, _) => table_named(value).map(|kind| kind.label().into()),
        (Question::Column { table, .. }, _) => {
            meanings(table).into_iter().find(|(name, _)| name == value).map(|(_, about)| about)
        }
        (Question::Subject { .. }, _) => Some(all_of(value.split('|'), usize::MAX)),
        (Question::School { .. }, NO_SCHOOL) => Some(msg!("lists-no-school")),
        (Question::Person { .. }, LATER_ROW) => Some(msg!("lists-keep-later-row")),
        (Question::Person { .. }, TWO_PEOPLE) => Some(msg!("lists-keep-both-rows")),
        (Question::Struck { .. }, LEAVE_OUT) => Some(msg!("lists-struck-leave-out")),
        (Question::Struck { .. }, READ) => Some(msg!("lists-struck-read")),
        (Question::Setting { setting }, _) => {
            Setting::find(setting).map(|setting| setting.describe_value(value))
        }
        (Question::Value { .. }, _) => Some(values::describe_meaning(value)),
        _ => None,
    };
    described.unwrap_or_else(|| Message::verbatim(value))
}

/// The table with this canonical name, which is how questions and answers store it.
fn table_named(name: &str) -> Option<TableKind> {
    TableKind::COHORT.into_iter().find(|kind| kind.name() == name)
}

fn meanings(table: &str) -> Vec<(String, Message)> {
    table_named(table).map(TableKind::meanings).unwrap_or_default()
}

/// A picker item that answers the question with `value`.
fn item(question: &Question, value: &str, note: String) -> Item<Response> {
    item_shown_as(question, value, describe(question, value), note)
}

fn item_shown_as(question: &Question, value: &str, shown: Message, note: String) -> Item<Response> {
    Item::new(shown.to_string(), note, answer(question, value, shown))
}

fn ask_file(question: &Question) -> Response {
    let mut items = vec![
        item(question, UNUSED, tr!("lists-file-unused-note")),
        item(question, MORE_STUDENTS, tr!("lists-file-more-students-note")),
    ];
    for kind in TableKind::COHORT {
        items.push(item(question, kind.name(), tr!("lists-file-table-note")));
    }
    Response::pick(tr!("lists-file-question", file = describe_file(question.text())), items)
}

fn ask_struck(question: &Question) -> Response {
    let items = [READ, LEAVE_OUT].map(|value| item(question, value, String::new()));
    let situation = tr!("lists-struck-situation", file = describe_file(question.text()));
    Response::ask(tr!("lists-struck-question"), &situation, items.into())
}

/// Offers every file and sheet as the table that is missing, starting with those not in use.
fn ask_which_file(controller: &Controller, table: &str) -> Response {
    let report = controller.import_report();
    let files = report.unread.iter().chain(report.readings.iter().map(|reading| &reading.file));
    let mut items = Vec::new();
    for file in files {
        let question = Question::File { file: file.clone() };
        let response = answer(&question, table, describe(&question, table));
        items.push(Item::new(describe_file(file).to_string(), "", response));
    }
    match table_named(table) {
        Some(kind) if !items.is_empty() => {
            Response::pick(tr!("lists-which-file", table = kind.label()), items)
        }
        _ => Response::say(tr!("lists-no-files", key = Action::Reload.key())),
    }
}

/// Offers every column of the table for a field that it lacks, starting with those not in use.
fn ask_which_column(controller: &Controller, table: &str, field: &str) -> Response {
    let mut items = Vec::new();
    let mut about = Message::default();
    for column in columns_of(controller, table) {
        let question = Question::Column { table: table.to_owned(), header: column.header.clone() };
        about = describe(&question, field);
        let response = answer(&question, field, about.clone());
        items.push((!column.is_carried(), Item::new(&column.header, column.examples(), response)));
    }
    items.sort_by_key(|(is_in_use, _)| *is_in_use);
    let items = items.into_iter().map(|(_, item)| item).collect();
    Response::ask(tr!("lists-which-column", about), &tr!("lists-which-column-note"), items)
}

/// Offers each meaning by its description. Typing the name that flags use finds it too. Any values
/// that do not fit the chosen meaning are asked about next.
fn ask_column(controller: &Controller, question: &Question, table: &str) -> Response {
    let header = question.text();
    let mut items = Vec::new();
    for (name, about) in meanings(table) {
        let (table, header) = (table.to_owned(), header.to_owned());
        let then = Response::later(move |controller| {
            Columns::around(controller, &table, &header).list_if_needed()
        });
        let response = Response::All(vec![answer(question, &name, about.clone()), then]);
        items.push(Item::new(about.to_string(), "", response).with_keywords(name, String::new()));
    }
    let column = columns_of(controller, table).find(|column| column.header == header);
    let has_rows_for_rules = matches!(
        table_named(table),
        Some(TableKind::Students | TableKind::Schools | TableKind::Teachers)
    );
    if has_rows_for_rules && column.is_some_and(|column| column.is_carried()) {
        items.insert(1, Item::new(tr!("lists-for-a-rule"), "", Response::later(start_rule)));
    }
    let samples = column.map(|column| column.examples()).unwrap_or_default();
    Response::ask(tr!("lists-column-question"), &format!("{header}: {samples}"), items)
}

/// A rule is an edit to the plan, so it needs lists without faults.
fn start_rule(controller: &Controller) -> Response {
    if controller.import_report().faults.is_empty() {
        rule_builder::start(controller)
    } else {
        Response::say(tr!("lists-rule-after-faults"))
    }
}

/// A value that cannot be used may need explaining, or its whole column may have been misread.
fn ask_value(controller: &Controller, question: &Question, columns: Columns) -> Response {
    let Some(header) = columns.header.clone() else { return columns.list(controller, None) };
    let table = &columns.table;
    let column = columns_of(controller, table).find(|column| column.header == header);
    let about_column = Question::Column { table: table.clone(), header: header.clone() };
    let other_meaning = Item::new(
        tr!("lists-value-other-meaning"),
        "",
        ask_column(controller, &about_column, table),
    );
    if column.is_some_and(|column| column.kind != ValueKind::Text && !column.values.is_empty()) {
        return columns.list(controller, Some(other_meaning));
    }
    let text = question.text();
    let typed = values::type_meaning(question, text, ValueKind::Text, columns);
    let items = vec![Item::new(tr!("lists-value-other-text"), "", typed), other_meaning];
    let situation = tr!("lists-in-every-cell", text, header);
    Response::ask(tr!("lists-value-question", text), &situation, items)
}

/// The text may name a programme of two subjects, so a second dialog follows this one.
fn ask_first_subject(controller: &Controller, question: &Question) -> Response {
    let subjects = &controller.import_report().subjects;
    if subjects.is_empty() {
        return Response::say(tr!("lists-no-subjects"));
    }
    let text = question.text();
    let mut items = Vec::new();
    for subject in likeliest_first(text, subjects, |name| name) {
        let question = question.clone();
        let first = subject.clone();
        let next =
            Response::later(move |controller| ask_second_subject(controller, &question, &first));
        items.push(Item::new(subject, "", next));
    }
    let situation = msg!("lists-in-every-row", text).followed_by(msg!("lists-subject-programme"));
    Response::ask(tr!("lists-subject-question"), &situation.to_string(), items)
}

fn ask_second_subject(controller: &Controller, question: &Question, first: &str) -> Response {
    let text = question.text();
    let alone = msg!("lists-subject-alone", subject = first);
    let mut items = vec![item_shown_as(question, first, alone, String::new())];
    for second in likeliest_first(text, &controller.import_report().subjects, |name| name) {
        if second != first {
            items.push(item(question, &format!("{first}|{second}"), String::new()));
        }
    }
    Response::ask(tr!("lists-second-subject-question"), &tr!("lists-in-every-row", text), items)
}

fn ask_school(controller: &Controller, question: &Question) -> Response {
    let text = question.text();
    let schools = &controller.import_report().schools;
    let mut items = Vec::new();
    for (id, name) in likeliest_first(text, schools, |(_, name)| name) {
        items.push(item_shown_as(question, id, Message::verbatim(name.trim()), String::new()));
    }
    items.push(item(question, NO_SCHOOL, tr!("lists-no-school-note")));
    Response::ask(tr!("lists-school-question"), &tr!("lists-in-every-row", text), items)
}

/// Asks which of several towns with this name is meant.
fn ask_town(controller: &Controller, question: &Question, name: &str) -> Response {
    let namesakes = &controller.import_report().namesakes;
    // The report lists the candidates only while the question is unanswered.
    let Some((_, towns)) = namesakes.iter().find(|(shared, _)| shared == name) else {
        if controller.answers().get(question).is_none() {
            return Response::say(tr!("lists-no-answer"));
        }
        let again = question.clone();
        let ask_again = Response::later(move |controller| ask(controller, &again));
        return Response::All(vec![take_back(question), ask_again]);
    };
    let items = towns.iter().map(|town| item(question, town, String::new())).collect();
    let situation = tr!("lists-in-every-row", text = question.text());
    Response::ask(tr!("lists-town-question"), &situation, items)
}

/// Asks what to do about a student who is on two rows. If there are several such students, one
/// answer can settle them all.
fn ask_duplicate(controller: &Controller, question: &Question) -> Response {
    let mut items = vec![
        item(question, LATER_ROW, tr!("lists-keep-later-row-note")),
        item(question, TWO_PEOPLE, tr!("lists-keep-both-rows-note")),
    ];
    let report = controller.import_report();
    let mut answers = Vec::new();
    for diagnostic in report.faults.iter().chain(&report.warnings) {
        if let Some(open @ Question::Person { .. }) = diagnostic.question.as_deref() {
            answers.push((open.clone(), Some(LATER_ROW.to_owned())));
        }
    }
    if answers.len() > 1 {
        let label = msg!("lists-later-rows-kept", count = answers.len());
        let note = tr!("lists-keep-all-later-rows-note", count = answers.len());
        let answer_all = Response::Do(Command::Answer { answers, label });
        items.push(Item::new(tr!("lists-keep-all-later-rows"), note, answer_all));
    }
    Response::pick(tr!("lists-duplicate-question", person = question.text()), items)
}

/// Sorts the items by how closely their names resemble `text`. Names that share more word stems
/// with it come first. Among equals, a name comes first if its first word is a near miss for it.
fn likeliest_first<'a, T>(
    text: &str,
    items: &'a [T],
    name: impl Fn(&T) -> &String,
) -> impl Iterator<Item = &'a T> {
    let wanted = stems(text);
    let mut items: Vec<&T> = items.iter().collect();
    items.sort_by_cached_key(|item| {
        let shared = stems(name(item)).iter().filter(|stem| wanted.contains(stem)).count();
        let first_word = name(item).split(' ').next();
        let is_near_miss = near_miss(text, first_word).is_some();
        std::cmp::Reverse((shared, is_near_miss))
    });
    items.into_iter()
}

/// The first four letters of each word, ignoring case and accents.
fn stems(text: &str) -> Vec<String> {
    words(&fold(text)).map(|word| word.chars().take(4).collect()).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_school_that_a_fault_suggests_is_offered_first() {
        let schools = ["K01 Lesná", "K09 Letná"].map(String::from);
        assert_eq!(
            super::likeliest_first("K99", &schools, |name| name).next().unwrap(),
            "K09 Letná"
        );
    }
}
