//! The controller's news as a line at the bottom, or as a dialog.

use super::commands::{Action, DRAW_LOTS};
use super::prompts;
use super::response::{Response, Target};
use super::widgets::prose::Para;
use crate::controller::{Command, Controller, Event, Export};
use crate::text::count;

/// With a dialog open already, news does not take its place: what the user has typed must not be lost.
pub fn tell(news: Event, controller: &Controller, has_dialog: bool) -> Response {
    match news {
        Event::Plain(sentence) => Response::Say(sentence),
        Event::Changed { label, awaits_replan: true, .. } => {
            Response::Say(format!("Not re-planned ({} does). {label}", Action::Replan.key()))
        }
        Event::Changed { label, effect: Some(mut effect), .. } => {
            effect[..1].make_ascii_uppercase();
            Response::Say(format!("{effect}. {label}"))
        }
        Event::Changed { label, .. } => Response::Say(label),
        Event::DrawIsOutranked if has_dialog => Response::Say(format!(
            "The accepted plan comes before the draw; {} on the Overview draws afresh.",
            DRAW_LOTS.key()
        )),
        Event::DrawIsOutranked => prompts::draw_afresh(controller),
        Event::AcceptWaits => Response::Say(format!(
            "The plan will be accepted once the search ends; {} ends it now.",
            Action::StopSearch.key()
        )),
        Event::AcceptRefused => Response::Say(format!(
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
        Event::Renumbered => Response::Nothing,
        Event::Faults => Response::Reveal(Target::Faults),
        Event::ListsChanged { changes, consequences } => {
            let mut paras: Vec<Para> = Para::bullets(changes).collect();
            if !consequences.is_empty() {
                paras.extend((!paras.is_empty()).then(Para::default));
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
        Event::StoreUnreadable(why) if has_dialog => Response::Say(format!("{why}.")),
        Event::StoreUnreadable(why) => {
            let advice = "The file is kept as it is, and nothing that you do now is stored. \
                          To start afresh, quit and move the file away.";
            Response::show_text(
                "The stored work cannot be opened",
                vec![Para::new(format!("{why}.")), Para::new(advice)],
            )
        }
        Event::ExportIsStale(wish) => prompts::export_from_stale_lists(wish),
        Event::ExportWouldReplace(_) if has_dialog => {
            Response::say("Nothing was exported, as the folder holds an earlier export.")
        }
        Event::ExportWouldReplace(export) => {
            let question = format!(
                "{} would be replaced or removed in {}",
                count(export.existing, "file"),
                export.folder.display()
            );
            let warning = export.warning.clone().unwrap_or_default();
            let replace = Response::Do(Command::Overwrite(export));
            let confirm =
                Response::confirm_with_warning(question, &warning, "Replace them", replace);
            Response::All(vec![Response::say(""), confirm])
        }
        Event::Exported(Export { folder, files, warning, sent_letters: dispatch, .. }) => {
            let written = match dispatch {
                Some(_) => format!("Wrote the letters to {}", folder.join("letters").display()),
                None => format!("Wrote {} to {}", count(files.len(), "file"), folder.display()),
            };
            // The warning comes first, as the line may be cut.
            let said = Response::Say(
                warning.map_or(written.clone(), |warning| format!("{warning}. {written}")),
            );
            match dispatch {
                Some(dispatch) if !has_dialog => {
                    Response::All(vec![said, prompts::note_as_sent(dispatch)])
                }
                _ => said,
            }
        }
        Event::ExportFailed(why) if has_dialog => Response::Say(why),
        Event::ExportFailed(why) => Response::All(vec![
            Response::say(""),
            Response::show_text("The export failed", vec![Para::new(why)]),
        ]),
    }
}
