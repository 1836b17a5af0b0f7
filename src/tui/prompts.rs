//! The dialogs that belong to no tab: exporting, a fresh draw, the next term, scenarios and leaving.

use std::path::PathBuf;

use super::commands::Action;
use super::response::Response;
use super::widgets::form::Form;
use super::widgets::picker::Item;
use crate::controller::{Command, Controller, ExportRequest, SentLetters};
use crate::report::export::Format;

fn typed_folder(typed: &str) -> Result<PathBuf, String> {
    if typed.is_empty() {
        return Err("Name a folder to write to.".to_owned());
    }
    let in_home = typed.strip_prefix("~/").zip(std::env::home_dir());
    Ok(in_home.map_or(typed.into(), |(rest, home)| home.join(rest)))
}

pub fn export(controller: &Controller) -> Response {
    let beside = controller
        .source()
        .home()
        .and_then(|home| if home.is_dir() { Some(home) } else { home.parent() });
    let folder = beside.map_or("praktika-export".into(), |folder| folder.join("export"));
    let note = if controller.is_accepted() {
        ""
    } else {
        "This plan is not accepted, so the documents will be marked as a draft."
    };
    Response::form(
        Form::new("Export", vec![("Folder", folder.display().to_string())], note),
        |controller, values| {
            let folder = typed_folder(values[0])?;
            let item = |text, note, formats, separator| {
                let wish = ExportRequest {
                    folder: folder.clone(),
                    formats,
                    separator,
                    only_changed: false,
                    despite_stale_lists: false,
                };
                Item::new(text, note, Response::Do(Command::Export(wish)))
            };
            let mut items = vec![
                item("Workbook, report and CSV", "for an English Excel", &Format::DOCUMENTS, b','),
                item(
                    "Workbook, report and CSV",
                    "for a Slovak, Czech or German Excel",
                    &Format::DOCUMENTS,
                    b';',
                ),
                item("LP and DIMACS files", "for researchers", &[Format::Lp, Format::Dimacs], b','),
            ];
            items.swap(0, usize::from(controller.separator() == b';'));
            items.insert(
                2,
                item(
                    "Letters to everyone",
                    "students, schools and teachers",
                    &[Format::Letters],
                    controller.separator(),
                ),
            );
            if let Some(sent) = &controller.workspace().sent {
                let (formats, separator) = (&[Format::Letters], controller.separator());
                let wish = ExportRequest {
                    folder,
                    formats,
                    separator,
                    only_changed: true,
                    despite_stale_lists: false,
                };
                let note = format!("{} since {}", controller.outdated_notices().len(), sent.date);
                items.insert(
                    2,
                    Item::new(
                        "Letters to those whom changes concern",
                        note,
                        Response::Do(Command::Export(wish)),
                    ),
                );
            }
            Ok(Response::pick("Export", items))
        },
    )
}

pub fn export_from_stale_lists(wish: ExportRequest) -> Response {
    let anyway = Response::Do(Command::Export(ExportRequest { despite_stale_lists: true, ..wish }));
    Response::ask(
        "The lists have changed on disk",
        "Nothing was exported. The plan on screen was made from the lists as they were.",
        vec![
            Item::new(
                "Read the lists again",
                "then check the plan, and export",
                Response::Do(Command::ReadLists),
            ),
            Item::new("Export as it is", "from the old lists", anyway),
        ],
    )
}

pub fn draw_afresh(controller: &Controller) -> Response {
    let mut situation =
        "Students keep their places in the accepted plan before any draw. A fresh draw can take a place \
                         from one of them."
            .to_owned();
    if let Some(sent) = &controller.workspace().sent {
        situation +=
            &format!(" LETTERS WENT OUT on {}, so you would have to write again.", sent.date);
    }
    Response::ask(
        format!("Draw afresh with seed {}?", controller.seed()),
        &situation,
        vec![
            Item::new(
                "Keep the accepted places",
                "the draw decides only the rest",
                Response::Nothing,
            ),
            Item::new(
                "Draw afresh",
                "as a draft, which you can undo",
                Response::Do(Command::Redraw),
            ),
        ],
    )
}

pub fn note_as_sent(dispatch: SentLetters) -> Response {
    Response::ask(
        "Are these letters going out?",
        "Once they are noted as sent, you can write to just those whom a later change concerns.",
        vec![
            Item::new("Not yet", "S on the Changes tab notes it later", Response::Nothing),
            Item::new("Yes, note them as sent", "", Response::Do(Command::NoteSent(dispatch))),
        ],
    )
}

pub fn next_term(controller: &Controller) -> Response {
    if !controller.workspace().accepted {
        return Response::Say(format!(
            "The next term starts from an accepted plan; {} accepts this one.",
            Action::Accept.key()
        ));
    }
    let beside = controller
        .source()
        .home()
        .and_then(|home| Some(home.canonicalize().ok()?.parent()?.to_owned()))
        .unwrap_or_default();
    let folder = beside.join(format!("{}-next", controller.name())).display().to_string();
    let draft = if controller.is_accepted() { "" } else { " The draft is left out." };
    let note = format!(
        "It gets the lists with your accepted edits, each student's school as previous, and no pins. This term stays as it is.{draft}"
    );
    Response::form(
        Form::new("Start the next term", vec![("New folder", folder)], &note),
        |_, values| Ok(Response::Do(Command::NextTerm(typed_folder(values[0])?))),
    )
}

pub fn store_scenario() -> Response {
    let note = "The Changes tab compares scenarios, and opens them again.";
    Response::form(
        Form::new("Store the draft as a scenario", vec![("Name", String::new())], note),
        |controller, values| {
            let (name, store) =
                (values[0], Response::Do(Command::StoreScenario(values[0].to_owned())));
            match name {
                "" => Err("Give the scenario a name.".to_owned()),
                _ if !controller.workspace().scenarios.contains_key(name) => Ok(store),
                _ => Ok(Response::confirm(
                    format!("There is a scenario \"{name}\""),
                    "Replace it",
                    store,
                )),
            }
        },
    )
}

pub fn quit(controller: &Controller) -> Response {
    if !controller.has_unstored_work() {
        return Response::Quit;
    }
    let why = controller.why_not_stored().unwrap_or("the disk does not answer".to_owned());
    let note = "The lists and your work go into a new folder, which opens like any other cohort.";
    let form =
        Form::new("Store a copy", vec![("Folder", format!("~/{}-copy", controller.name()))], note);
    let store = Response::form(form, |_, values| {
        Ok(Response::All(vec![
            Response::Do(Command::StoreCopy(typed_folder(values[0])?)),
            Response::Quit,
        ]))
    });
    Response::ask(
        "Your work is not stored",
        &format!("It cannot be stored here: {why}."),
        vec![
            Item::new("Stay", "", Response::Nothing),
            Item::new("Store a copy elsewhere", "and then leave", store),
            Item::new("Quit and lose it", "", Response::Quit),
        ],
    )
}
