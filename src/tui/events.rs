//! Decides how to show each of the controller's events: as a status message or as a dialog.

use super::commands::{Action, DRAW_LOTS};
use super::prompts;
use super::response::{Response, Target};
use super::widgets::prose::Para;
use crate::controller::{Command, Controller, Event, Export};
use crate::language::Message;
use crate::text::count;

/// The response that shows an event to the user. If a dialog is already open, most events become a
/// status message, so that what the user has typed is not lost.
pub fn respond_to(event: Event, controller: &Controller, has_dialog: bool) -> Response {
    match event {
        Event::Message(sentence) => Response::Say(sentence.to_string()),
        Event::Changed { label, awaits_replan: true, .. } => {
            Response::Say(format!("Not re-planned ({} does). {label}", Action::Replan.key()))
        }
        Event::Changed { label, effect: Some(effect), .. } => {
            let mut effect = effect.to_string();
            effect[..1].make_ascii_uppercase();
            Response::Say(format!("{effect}. {label}"))
        }
        Event::Changed { label, .. } => Response::Say(label.to_string()),
        Event::DrawIsOutranked if has_dialog => Response::Say(format!(
            "The accepted plan comes before the draw; {} on the Overview draws afresh.",
            DRAW_LOTS.key()
        )),
        Event::DrawIsOutranked => prompts::draw_afresh(controller),
        Event::AcceptWaits => Response::Say(format!(
            "The plan will be accepted once the search ends; {} ends it now.",
            Action::StopSearch.key()
        )),
        Event::AcceptRefused => Response::SayOverConflict(format!(
            "Not accepted: settle the conflicts first ({} goes to each).",
            Action::NextConflict.key()
        )),
        Event::Accepted if controller.has_unstored_work() => Response::Say(format!(
            "Accepted in this window only: NOT STORED. {} offers to store a copy.",
            Action::Quit.key()
        )),
        Event::Accepted => Response::Say(format!(
            "Accepted. Moves now count against this plan; {} exports it.",
            Action::Export.key()
        )),
        Event::WorkspaceReplaced => Response::Nothing,
        Event::Faults => Response::Reveal(Target::Faults),
        Event::ListsChanged { changes, consequences } => {
            lists_changed(controller, changes, consequences)
        }
        Event::StoreUnreadable(why) if has_dialog => Response::Say(format!("{why}.")),
        Event::StoreUnreadable(why) => {
            let advice = "The file is kept as it is, and nothing that you do now is stored. \
                          To start afresh, quit and move the file away.";
            Response::show_text(
                "The stored work cannot be opened",
                vec![Para::new(format!("{why}.")), Para::new(advice)],
            )
        }
        Event::ExportIsStale(request) => prompts::export_from_stale_lists(request),
        Event::ExportWouldReplace(_) if has_dialog => {
            Response::say("Nothing was exported, as the folder holds an earlier export.")
        }
        Event::ExportWouldReplace(export) => confirm_overwrite(export),
        Event::Exported(export) => exported(export, has_dialog),
        Event::ExportFailed(why) if has_dialog => Response::Say(why.to_string()),
        Event::ExportFailed(why) => Response::All(vec![
            Response::say(""),
            Response::show_text("The export failed", vec![Para::new(why)]),
        ]),
    }
}

/// Reports what has changed in the reloaded lists, and how that affects the user's work.
fn lists_changed(
    controller: &Controller,
    changes: Vec<Message>,
    consequences: Vec<Message>,
) -> Response {
    let mut paras: Vec<Para> = Para::bullets(changes).collect();
    if !consequences.is_empty() {
        if !paras.is_empty() {
            paras.push(Para::default());
        }
        paras.push(Para::heading("What that means for your work"));
        paras.extend(Para::bullets(consequences));
    }
    if controller.workspace().has_unused_lottery() {
        paras.push(Para::new(format!(
            "The accepted plan comes before the new draw. {} on the Overview draws afresh.",
            DRAW_LOTS.key()
        )));
    }
    Response::show_text("The lists have changed. The rest of your work is kept", paras)
}

/// Clears the status line, and asks whether to replace the files of an earlier export.
fn confirm_overwrite(export: Export) -> Response {
    let question = format!(
        "{} would be replaced or removed in {}",
        count(export.existing, "file"),
        export.folder.display()
    );
    let warning = export.warning.clone().unwrap_or_default().to_string();
    let replace = Response::Do(Command::Overwrite(export));
    let confirm = Response::confirm_with_warning(question, &warning, "Replace them", replace);
    Response::All(vec![Response::say(""), confirm])
}

/// Reports a finished export. After letters of the accepted plan, it also asks whether they are
/// being sent.
fn exported(export: Export, has_dialog: bool) -> Response {
    let Export { folder, files, warning, sent_letters, .. } = export;
    let mut message = if sent_letters.is_some() {
        format!("Wrote the letters to {}", folder.join("letters").display())
    } else {
        format!("Wrote {} to {}", count(files.len(), "file"), folder.display())
    };
    if let Some(warning) = warning {
        // The warning comes first, because the end of the line may be cut off.
        message = format!("{warning}. {message}");
    }
    match sent_letters {
        Some(letters) if !has_dialog => {
            Response::All(vec![Response::Say(message), prompts::note_as_sent(letters)])
        }
        _ => Response::Say(message),
    }
}
