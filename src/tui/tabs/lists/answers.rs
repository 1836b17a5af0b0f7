//! The dialogs in which the user answers a [`Question`] about the lists, such as what a column
//! means or which school a name refers to. The controller stores the answer and reads the lists
//! again.

use crate::controller::{Command, Controller};
use crate::input::answers::{LATER_ROW, MORE_STUDENTS, TWO_PEOPLE, UNUSED};
use crate::input::{Question, TableKind};
use crate::text::{count, fold, near_miss, words};
use crate::tui::response::Response;
use crate::tui::widgets::picker::Item;

/// Opens the dialog that offers the possible answers to a question.
pub fn ask(controller: &Controller, question: &Question) -> Response {
    match question {
        Question::File { .. } => ask_file(question),
        Question::Column { table, header } => ask_column(controller, question, table, header),
        Question::Subject { .. } => ask_first_subject(controller, question),
        Question::School { .. } => ask_school(controller, question),
        Question::Town { text } => ask_town(controller, question, text),
        Question::Person { .. } => ask_duplicate(controller, question),
    }
}

/// A picker item that shows `text` and `note`, and answers the question with `value`.
fn item(question: &Question, text: &str, note: &str, value: &str) -> Item<Response> {
    Item::new(text, note, answer(question, value, text))
}

fn ask_file(question: &Question) -> Response {
    let mut items = vec![
        item(question, UNUSED, "it does not belong to the lists", UNUSED),
        item(question, MORE_STUDENTS, "as well as the student table", MORE_STUDENTS),
    ];
    for kind in TableKind::COHORT {
        items.push(item(question, kind.name(), "in place of any other such table", kind.name()));
    }
    Response::pick(format!("What is {}?", question.text()), items)
}

fn ask_column(controller: &Controller, question: &Question, table: &str, header: &str) -> Response {
    let meanings = TableKind::COHORT
        .into_iter()
        .filter(|kind| kind.name() == table)
        .flat_map(TableKind::meanings);
    let items =
        meanings.map(|(name, note)| item(question, &name, &note.to_string(), &name)).collect();
    let column = controller
        .import_report()
        .readings
        .iter()
        .filter(|reading| reading.table == table)
        .flat_map(|reading| &reading.columns)
        .find(|column| column.header == header);
    let samples = column.map(|column| column.samples.join("; ")).unwrap_or_default();
    Response::ask("What does the column mean?", &format!("{header}: {samples}"), items)
}

/// The text may name a programme of two subjects, so a second dialog follows this one.
fn ask_first_subject(controller: &Controller, question: &Question) -> Response {
    let subjects = &controller.import_report().subjects;
    if subjects.is_empty() {
        return Response::say("No subject is known yet. First settle the columns of the schools.");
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
    let situation = format!("\"{text}\", in every row. For a programme, choose its first subject.");
    Response::ask("Which subject is this?", &situation, items)
}

fn ask_second_subject(controller: &Controller, question: &Question, first: &str) -> Response {
    let text = question.text();
    let mut items = vec![Item::new(format!("{first} alone"), "", answer(question, first, first))];
    for second in likeliest_first(text, &controller.import_report().subjects, |name| name) {
        if second != first {
            let both = format!("{first} and {second}");
            items.push(item(question, &both, "", &format!("{first}|{second}")));
        }
    }
    Response::ask("Is there a second subject?", &format!("\"{text}\""), items)
}

fn ask_school(controller: &Controller, question: &Question) -> Response {
    let text = question.text();
    let schools = &controller.import_report().schools;
    let mut items = Vec::new();
    for (id, name) in likeliest_first(text, schools, |(_, name)| name) {
        items.push(item(question, name.trim(), "", id));
    }
    items.push(item(question, "no school", "a list that is left empty accepts any school", "-"));
    Response::ask("Which school is this?", &format!("\"{text}\", in every row."), items)
}

/// Asks which of several towns with this name is meant.
fn ask_town(controller: &Controller, question: &Question, name: &str) -> Response {
    let namesakes = &controller.import_report().namesakes;
    // The report lists the candidates only while the question is unanswered.
    let Some((_, towns)) = namesakes.iter().find(|(shared, _)| shared == name) else {
        return Response::say("Delete takes your answer back, and then you can give another.");
    };
    let items = towns.iter().map(|town| item(question, town, "", town)).collect();
    let situation = format!("\"{}\", in every row.", question.text());
    Response::ask("Which town is this?", &situation, items)
}

/// Asks what to do about a student who is on two rows. If there are several such students, one
/// answer can settle them all.
fn ask_duplicate(controller: &Controller, question: &Question) -> Response {
    let mut items = vec![
        item(question, "Keep the later row", "one person; the lower row counts", LATER_ROW),
        item(question, "Keep both rows", "they are two people", TWO_PEOPLE),
    ];
    let report = controller.import_report();
    let mut answers = Vec::new();
    for diagnostic in report.faults.iter().chain(&report.warnings) {
        if let Some(open @ Question::Person { .. }) = diagnostic.question.as_deref() {
            answers.push((open.clone(), Some(LATER_ROW.to_owned())));
        }
    }
    if answers.len() > 1 {
        let label = format!("The later row is kept for {}", count(answers.len(), "student"));
        let note = format!("the {} that are listed", answers.len());
        let answer_all = Response::Do(Command::Answer { answers, label: label.into() });
        items.push(Item::new("Keep the later row of all", note, answer_all));
    }
    Response::pick(format!("{} is on two rows", question.text()), items)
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

/// Stores `value` as the answer to the question. `shown` describes the answer to the user.
fn answer(question: &Question, value: &str, shown: &str) -> Response {
    let label = format!("Noted: {shown}, for \"{}\"", question.text());
    Response::Do(Command::Answer {
        answers: vec![(question.clone(), Some(value.to_owned()))],
        label: label.into(),
    })
}

/// Removes the stored answer to the question.
pub fn take_back(question: &Question) -> Response {
    let label = format!("Taken back: your answer about \"{}\"", question.text());
    Response::Do(Command::Answer { answers: vec![(question.clone(), None)], label: label.into() })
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
