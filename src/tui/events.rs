//! Decides how to show each of the controller's events: as a status message or as a dialog.

use super::commands::{Action, DRAW_LOTS};
use super::response::{Response, Target};
use super::widgets::prose::Para;
use super::{exporting, prompts};
use crate::controller::{Command, Controller, Event, Export};
use crate::language::{Message, MessageId, msg, msg_id, tr};

/// The response that shows an event to the user. If a dialog is already open, most events become a
/// status message, so that what the user has typed is not lost.
pub fn respond_to(event: Event, controller: &Controller, has_dialog: bool) -> Response {
    match event {
        Event::Message(sentence) => say(sentence),
        Event::Changed { label, awaits_replan: true, .. } => {
            say(msg!("screen-not-replanned", key = Action::Replan.key()).followed_by(label))
        }
        Event::Changed { label, effect: Some(effect), .. } => say(effect.followed_by(label)),
        Event::Changed { label, .. } => say(label),
        Event::DrawIsOutranked if has_dialog => say(draw_is_outranked()),
        Event::DrawIsOutranked => prompts::draw_afresh(controller),
        Event::AcceptWaits => say(msg!("screen-accept-waits", key = Action::StopSearch.key())),
        Event::AcceptRefused => Response::SayOverConflict(tr!(
            "screen-accept-refused",
            key = Action::NextConflict.key()
        )),
        Event::Accepted if controller.has_unstored_work() => {
            say(msg!("screen-accepted-not-stored", key = Action::Quit.key()))
        }
        Event::Accepted => say(msg!("screen-accepted-and-stored", key = Action::Export.key())),
        Event::WorkspaceReplaced => Response::Nothing,
        Event::Faults | Event::NewUnusedColumns => Response::Reveal(Target::OpenQuestions),
        Event::ListsChanged { changes, consequences } => {
            Response::later(move |controller| lists_changed(controller, &changes, &consequences))
        }
        Event::StoreUnreadable(why) if has_dialog => say(why),
        Event::StoreUnreadable(why) => explain(
            msg_id!("screen-store-unreadable"),
            vec![why, msg!("screen-store-unreadable-advice")],
        ),
        Event::ExportIsStale(request) => exporting::export_from_stale_lists(request),
        Event::ExportWouldReplace(_) if has_dialog => say(msg!("screen-export-folder-in-use")),
        Event::ExportWouldReplace(export) => confirm_overwrite(export),
        Event::Exported(export) => exported(export, has_dialog),
        Event::ExportFailed(why) if has_dialog => say(why),
        Event::ExportFailed(why) => Response::All(vec![
            Response::say(""),
            explain(msg_id!("screen-export-failed"), vec![why]),
        ]),
    }
}

fn say(message: Message) -> Response {
    Response::Say(message.to_string())
}

/// Opens a text dialog. It is built by `Response::later`, so that it can change its language.
fn explain(title: MessageId, paragraphs: Vec<Message>) -> Response {
    Response::later(move |_| {
        let paras = paragraphs.iter().map(|paragraph| Para::new(paragraph.to_string()));
        Response::show_text(title.to_string(), paras.collect())
    })
}

fn draw_is_outranked() -> Message {
    msg!("screen-draw-is-outranked", key = DRAW_LOTS.key())
}

/// Reports what has changed in the reloaded lists, and how that affects the user's work.
fn lists_changed(
    controller: &Controller,
    changes: &[Message],
    consequences: &[Message],
) -> Response {
    let mut paras: Vec<Para> = Para::bullets(changes).collect();
    if !consequences.is_empty() {
        if !paras.is_empty() {
            paras.push(Para::default());
        }
        paras.push(Para::heading(tr!("screen-lists-changed-consequences")));
        paras.extend(Para::bullets(consequences));
    }
    if controller.workspace().has_unused_lottery() {
        paras.push(Para::new(draw_is_outranked().to_string()));
    }
    Response::show_text(tr!("screen-lists-changed"), paras)
}

/// Clears the status line, and asks whether to replace the files of an earlier export.
fn confirm_overwrite(export: Export) -> Response {
    let situation =
        msg!("screen-overwrite-situation", count = export.existing, folder = export.folder);
    let confirm = Response::confirm_with_warning(
        tr!("screen-overwrite-question"),
        &situation.followed_by(export.warning.clone()).to_string(),
        &tr!("screen-overwrite-yes"),
        Response::Do(Command::Overwrite(export)),
    );
    Response::All(vec![Response::say(""), confirm])
}

/// Reports a finished export. After letters of the accepted plan, it also asks whether they are
/// being sent.
fn exported(export: Export, has_dialog: bool) -> Response {
    let Export { folder, files, warning, sent_letters, .. } = export;
    let written = if sent_letters.is_some() {
        msg!("screen-wrote-letters", folder = folder.join("letters"))
    } else {
        msg!("screen-wrote-files", count = files.len(), folder)
    };
    // The warning comes first, because the end of a long message may be cut off.
    let message = Message::sentences(warning.into_iter().chain([written]));
    match sent_letters {
        Some(letters) if !has_dialog => {
            Response::All(vec![say(message), exporting::note_as_sent(letters)])
        }
        _ => say(message),
    }
}
