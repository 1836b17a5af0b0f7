//! The dialogs that belong to no single tab: drawing lots again, starting the next term, storing a
//! scenario and quitting.

use std::path::PathBuf;

use super::commands::Action;
use super::response::Response;
use super::widgets::form::Form;
use super::widgets::picker::Item;
use crate::controller::{Command, Controller};
use crate::language::{Message, msg};

/// Reads a folder from a form's field, and expands a leading `~/` to the home directory.
pub fn parse_folder(typed: &str) -> Result<PathBuf, Message> {
    if typed.is_empty() {
        return Err(msg!("screen-folder-missing"));
    }
    match (typed.strip_prefix("~/"), std::env::home_dir()) {
        (Some(rest), Some(home)) => Ok(home.join(rest)),
        _ => Ok(typed.into()),
    }
}

/// Asks whether a new draw may take places away from students in the accepted plan.
pub fn draw_afresh(controller: &Controller) -> Response {
    let mut situation = String::from(
        "Students keep their places in the accepted plan before any draw. \
         A fresh draw can take a place from one of them.",
    );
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

/// Asks for the folder in which to start the next term. It suggests one beside the current lists.
pub fn next_term(controller: &Controller) -> Response {
    if !controller.workspace().accepted {
        return Response::Say(format!(
            "The next term starts from an accepted plan; {} accepts this one.",
            Action::Accept.key()
        ));
    }
    let parent = controller
        .source()
        .main_path()
        .and_then(|home| Some(home.canonicalize().ok()?.parent()?.to_owned()))
        .unwrap_or_default();
    let folder = parent.join(format!("{}-next", controller.name())).display().to_string();
    let draft = if controller.is_accepted() { "" } else { " The draft is left out." };
    let note = format!(
        "It gets the lists with your accepted edits, each student's school as previous, and no \
         pins. This term stays as it is.{draft}"
    );
    Response::form(
        Form::new("Start the next term", vec![("New folder", folder)], &note),
        |_, values| Ok(Response::Do(Command::NextTerm(parse_folder(values[0])?))),
    )
}

/// Asks for the scenario's name, and for confirmation if that name is taken.
pub fn store_scenario() -> Response {
    let note = "The Changes tab compares scenarios, and opens them again.";
    let form = Form::new("Store the draft as a scenario", vec![("Name", String::new())], note);
    Response::form(form, |controller, values| {
        let name = values[0];
        if name.is_empty() {
            return Err("Give the scenario a name.".to_owned().into());
        }
        let store = Response::Do(Command::StoreScenario(name.to_owned()));
        if controller.workspace().scenarios.contains_key(name) {
            Ok(Response::confirm(format!("There is a scenario \"{name}\""), "Replace it", store))
        } else {
            Ok(store)
        }
    })
}

/// Quits at once if all work is stored. Otherwise it offers to store a copy first.
pub fn quit(controller: &Controller) -> Response {
    if !controller.has_unstored_work() {
        return Response::Quit;
    }
    let why = controller.why_not_stored().unwrap_or("the disk does not answer".to_owned().into());
    let note = "The lists and your work go into a new folder, which opens like any other cohort.";
    let form =
        Form::new("Store a copy", vec![("Folder", format!("~/{}-copy", controller.name()))], note);
    let store = Response::form(form, |_, values| {
        Ok(Response::All(vec![
            Response::Do(Command::StoreCopy(parse_folder(values[0])?)),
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
