//! The answers that each question can be given.

use crate::controller::{Command, Controller};
use crate::input::answers::{LATER_ROW, MORE_STUDENTS, TWO_PEOPLE, UNUSED};
use crate::input::{Question, TableKind};
use crate::text::{count, fold, words};
use crate::tui::response::Response;
use crate::tui::widgets::picker::Item;

pub fn ask(controller: &Controller, question: &Question) -> Response {
    let item =
        |text: &str, note: &str, means: &str| Item::new(text, note, answer(question, means, text));
    let about = question.subject();
    match question {
        Question::File { .. } => {
            let mut items = vec![
                item(UNUSED, "it does not belong to the lists", UNUSED),
                item(MORE_STUDENTS, "as well as the student table", MORE_STUDENTS),
            ];
            items
                .extend(TableKind::COHORT.map(|kind| {
                    item(kind.name(), "in place of any other such table", kind.name())
                }));
            Response::pick(format!("What is {about}?"), items)
        }
        Question::Column { table, header } => {
            let meanings = TableKind::COHORT
                .into_iter()
                .filter(|kind| kind.name() == table)
                .flat_map(TableKind::meanings);
            let columns = controller
                .import_report()
                .readings
                .iter()
                .filter(|reading| reading.table == table)
                .flat_map(|reading| &reading.columns);
            let samples = columns
                .into_iter()
                .find(|column| column.header == *header)
                .map(|column| column.samples.join("; "));
            let items = meanings.map(|(name, note)| item(&name, &note, &name)).collect();
            Response::ask(
                "What does the column mean?",
                &format!("{header}: {}", samples.unwrap_or_default()),
                items,
            )
        }
        Question::Subject { .. } if controller.import_report().subjects.is_empty() => {
            Response::say("No subject is known yet. First settle the columns of the schools.")
        }
        Question::Subject { .. } => {
            let first = |subject: &String| {
                let (question, subject) = (question.clone(), subject.clone());
                Item::new(
                    subject.clone(),
                    "",
                    Response::later(move |controller| {
                        second_subject(controller, &question, &subject)
                    }),
                )
            };
            let situation =
                format!("\"{about}\", in every row. For a programme, choose its first subject.");
            Response::ask(
                "Which subject is this?",
                &situation,
                likeliest_first(about, &controller.import_report().subjects, |name| name)
                    .map(first)
                    .collect(),
            )
        }
        Question::School { .. } => {
            let schools =
                likeliest_first(about, &controller.import_report().schools, |(_, name)| name)
                    .map(|(id, name)| item(name.trim(), "", id));
            let none = item("no school", "a list that is left empty accepts any school", "-");
            Response::ask(
                "Which school is this?",
                &format!("\"{about}\", in every row."),
                schools.chain([none]).collect(),
            )
        }
        Question::Town { text } => match controller
            .import_report()
            .namesakes
            .iter()
            .find(|(name, _)| name == text)
        {
            Some((_, towns)) => {
                let items = towns.iter().map(|town| item(town, "", town)).collect();
                Response::ask("Which town is this?", &format!("\"{about}\", in every row."), items)
            }
            None => Response::say("Delete takes your answer back, and then you can give another."),
        },
        Question::Person { .. } => {
            let mut items = vec![
                item("Keep the later row", "one person; the lower row counts", LATER_ROW),
                item("Keep both rows", "they are two people", TWO_PEOPLE),
            ];
            let open = controller
                .import_report()
                .faults
                .iter()
                .chain(&controller.import_report().warnings)
                .filter_map(|diagnostic| diagnostic.question.as_deref());
            let answers: Vec<_> = open
                .filter(|open| matches!(open, Question::Person { .. }))
                .map(|open| (open.clone(), Some(LATER_ROW.to_owned())))
                .collect();
            if answers.len() > 1 {
                let label =
                    format!("The later row is kept for {}", count(answers.len(), "student"));
                items.push(Item::new(
                    "Keep the later row of all",
                    format!("the {} that are listed", answers.len()),
                    Response::Do(Command::Answer { answers, label }),
                ));
            }
            Response::pick(format!("{about} is on two rows"), items)
        }
    }
}

fn second_subject(controller: &Controller, question: &Question, first: &str) -> Response {
    let others =
        likeliest_first(question.subject(), &controller.import_report().subjects, |name| name)
            .filter(|other| *other != first);
    let pair = |other: &String| {
        let both = format!("{first} and {other}");
        Item::new(both.clone(), "", answer(question, &format!("{first}|{other}"), &both))
    };
    let alone = Item::new(format!("{first} alone"), "", answer(question, first, first));
    Response::ask(
        "Is there a second subject?",
        &format!("\"{}\"", question.subject()),
        [alone].into_iter().chain(others.map(pair)).collect(),
    )
}

/// Those that have the stem of a word in common with the text come first, and then those that begin like it.
fn likeliest_first<'a, T>(
    text: &str,
    items: &'a [T],
    name: impl Fn(&T) -> &String,
) -> impl Iterator<Item = &'a T> {
    let stems = |text: &str| {
        words(&fold(text)).map(|word| word.chars().take(4).collect()).collect::<Vec<String>>()
    };
    let (wanted, mut items) = (stems(text), Vec::from_iter(items));
    items.sort_by_cached_key(|item| {
        let shared = stems(name(item)).iter().filter(|stem| wanted.contains(stem)).count();
        (
            std::cmp::Reverse(shared),
            crate::text::near_miss(text, name(item).split(' ').next()).is_none(),
        )
    });
    items.into_iter()
}

fn answer(question: &Question, means: &str, shown: &str) -> Response {
    let label = format!("Noted: {shown}, for \"{}\"", question.subject());
    Response::Do(Command::Answer {
        answers: vec![(question.clone(), Some(means.to_owned()))],
        label,
    })
}

pub fn take_back(question: &Question) -> Response {
    let label = format!("Taken back: your answer about \"{}\"", question.subject());
    Response::Do(Command::Answer { answers: vec![(question.clone(), None)], label })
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
