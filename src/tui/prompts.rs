//! The dialogs that belong to no single tab: drawing lots again, starting the next term, storing a
//! scenario and quitting.

use std::path::PathBuf;

use super::commands::Action;
use super::response::Response;
use super::widgets::form::Form;
use super::widgets::picker::Item;
use crate::controller::{Command, Controller};
use crate::language::{Message, msg, tr};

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
    let sent = controller.workspace().sent.as_ref();
    let warning =
        sent.map(|sent| msg!("screen-redraw-after-letters", date = sent.date.to_string()));
    let redraw = Response::Do(Command::Redraw);
    Response::yes_or_no(
        tr!("screen-redraw-question", seed = controller.seed()),
        &msg!("screen-redraw-situation").followed_by(warning).to_string(),
        Item::new(tr!("screen-redraw-no"), tr!("screen-redraw-no-note"), Response::Nothing),
        Item::new(tr!("screen-redraw-yes"), tr!("screen-redraw-yes-note"), redraw),
    )
}

/// Asks for the folder in which to start the next term. It suggests one beside the current lists.
pub fn next_term(controller: &Controller) -> Response {
    if !controller.workspace().accepted {
        return Response::Say(tr!("screen-next-term-needs-plan", key = Action::Accept.key()));
    }
    let parent = controller
        .source()
        .main_path()
        .and_then(|home| Some(home.canonicalize().ok()?.parent()?.to_owned()))
        .unwrap_or_default();
    let folder =
        parent.join(tr!("screen-next-term-folder", name = controller.name())).display().to_string();
    let draft = (!controller.is_accepted()).then(|| msg!("screen-next-term-without-draft"));
    let form = Form::new(
        tr!("screen-next-term"),
        vec![(&tr!("screen-new-folder"), folder)],
        &msg!("screen-next-term-note").followed_by(draft).to_string(),
    );
    Response::form(form, |_, values| Ok(Response::Do(Command::NextTerm(parse_folder(values[0])?))))
}

/// Asks for the scenario's name, and for confirmation if that name is taken.
pub fn store_scenario() -> Response {
    let form = Form::new(
        tr!("screen-scenario"),
        vec![(&tr!("screen-scenario-name"), String::new())],
        &tr!("screen-scenario-note"),
    );
    Response::form(form, |controller, values| {
        let name = values[0];
        if name.is_empty() {
            return Err(msg!("screen-scenario-name-missing"));
        }
        let store = Response::Do(Command::StoreScenario(name.to_owned()));
        if controller.workspace().scenarios.contains_key(name) {
            let question = tr!("screen-scenario-exists", name);
            Ok(Response::confirm(question, &tr!("screen-scenario-replace"), store))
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
    let why = controller.why_not_stored().unwrap_or_else(|| msg!("screen-disk-does-not-answer"));
    let form = Form::new(
        tr!("screen-copy"),
        vec![(&tr!("screen-folder"), tr!("screen-copy-folder", name = controller.name()))],
        &tr!("screen-copy-note"),
    );
    let store = Response::form(form, |_, values| {
        Ok(Response::All(vec![
            Response::Do(Command::StoreCopy(parse_folder(values[0])?)),
            Response::Quit,
        ]))
    });
    Response::ask(
        tr!("screen-quit-title"),
        &why.to_string(),
        vec![
            Item::new(tr!("screen-quit-stay"), "", Response::Nothing),
            Item::new(tr!("screen-quit-copy"), tr!("screen-quit-copy-note"), store),
            Item::new(tr!("screen-quit-anyway"), "", Response::Quit),
        ],
    )
}
