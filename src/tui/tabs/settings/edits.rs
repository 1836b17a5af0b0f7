//! The commands of the Settings tab: switching and reordering goals, and changing settings.

use super::descriptions;
use crate::cohort::{Edit, Goal, Goals, Setting};
use crate::controller::{Command, Controller};
use crate::input::Question;
use crate::language::{msg, msg_id, tr};
use crate::tui::commands::Label;
use crate::tui::response::Response;
use crate::tui::widgets::form::Form;
use crate::tui::widgets::picker::Item;

pub const CHANGE: Label = Label::new("Enter", msg_id!("settings-change"));

fn set_goals(goals: Goals) -> Response {
    Response::edit(Edit::setting(Setting::Goals, goals.spelling()))
}

/// Switches a goal on or off. The number of placed students cannot be switched off.
pub fn toggle_goal(controller: &Controller, goal: Goal) -> Response {
    let goals = controller.cohort().goals();
    if goal == Goal::Placed {
        Response::Say(descriptions::goal(goal).to_string())
    } else if goals.has(goal) {
        set_goals(Goals(goals.0.iter().copied().filter(|&other| other != goal).collect()))
    } else {
        set_goals(goals.with(goal))
    }
}

/// Moves a goal one position earlier (`by` is -1) or later (`by` is 1).
pub fn move_goal(controller: &Controller, goal: Goal, by: isize) -> Response {
    let Goals(mut order) = controller.cohort().goals().clone();
    let Some(from) = order.iter().position(|&other| other == goal) else {
        return match goal {
            Goal::Placed => Response::Say(descriptions::goal(goal).to_string()),
            _ => Response::Say(tr!("settings-goal-is-off", key = CHANGE.key())),
        };
    };
    match from.checked_add_signed(by) {
        None => Response::Say(tr!("settings-goal-is-first")),
        Some(to) if to >= order.len() => Response::Say(tr!("settings-goal-is-last")),
        Some(to) => {
            order.swap(from, to);
            set_goals(Goals(order))
        }
    }
}

/// A setting that the import needs is stored as an answer about the lists, and any other as an edit.
fn set(setting: Setting, value: &str) -> Response {
    if !setting.affects_import() {
        return Response::edit(Edit::setting(setting, value));
    }
    let label =
        msg!("edit-setting", setting = setting.label(), value = setting.describe_value(value));
    let answers = vec![(Question::setting(setting), Some(value.to_owned()))];
    Response::Do(Command::Answer { answers, label })
}

/// Asks for a new value, with a picker if the setting has fixed choices and with a form otherwise.
pub fn change_setting(controller: &Controller, setting: Setting) -> Response {
    let settings = &controller.cohort().settings;
    let title = setting.label().to_string();
    let description = descriptions::setting(setting).to_string();
    let choices = descriptions::choices(setting, settings);
    if !choices.is_empty() {
        let items = choices.into_iter().map(|choice| {
            let edit = set(setting, choice.value);
            Item::new(choice.label, choice.meaning, edit)
                .with_keywords(String::new(), choice.value.to_owned())
        });
        return Response::ask(title, &description, items.collect());
    }
    let value = settings.get(setting).to_owned();
    let form = Form::new(tr!("settings-form"), vec![(&title, value)], &description);
    // The form replaces line breaks. Comparing with what it showed keeps that from counting as an
    // edit.
    let initial = form.values()[0].to_owned();
    Response::form(form, move |_, values| {
        if values[0] == initial {
            Ok(Response::Nothing)
        } else {
            Ok(Response::edits(vec![Edit::setting(setting, values[0])]))
        }
    })
}
