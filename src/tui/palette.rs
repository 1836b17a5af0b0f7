//! The command palette: a picker of every command, and of shortcuts to exports and settings.
//!
//! Names are shown in the current language, but the user can search in any language of the screen.

use super::commands::Action;
use super::exporting::{self, Offer};
use super::keyboard;
use super::keymap::{Effect, KeyBinding, Keymap};
use super::response::Response;
use super::tabs::settings;
use super::widgets::picker::Item;
use super::widgets::search::in_every_language;
use crate::cohort::Setting;
use crate::language::{Message, MessageId, msg, msg_id, tr};

/// Opens the palette, with the commands that work on `tab` first and those for moving around last.
pub fn open(keymap: &Keymap, tab: usize, is_available: impl Fn(Effect) -> bool) -> Response {
    let mut here = Vec::new();
    let mut elsewhere = Vec::new();
    let mut navigation = Vec::new();
    for (index, binding) in keymap.bindings.iter().enumerate() {
        if !is_available(binding.effect) {
            continue;
        }
        let key = keyboard::display_name(binding.label.key());
        match binding.tab() {
            Some(owner) if owner != tab => {
                let note = tr!("command-key-on-tab", key, tab = keymap.tab_names[owner]);
                elsewhere.push(command(binding, index, note));
            }
            _ if binding.is_navigation() => navigation.push(command(binding, index, key)),
            _ => here.push(command(binding, index, key)),
        }
    }
    // Like an export, the shortcuts need lists without faults.
    if is_available(Effect::Global(Action::Export)) {
        here.extend(shortcuts());
    }
    let items = here.into_iter().chain(elsewhere).chain(navigation).collect();
    Response::pick(tr!("command-palette-title"), items)
}

/// The item for the binding with this index. The everyday words of a global command put it first,
/// so that such a word finds the same command on every tab.
fn command(binding: &KeyBinding, index: usize, note: String) -> Item<Response> {
    let item = Item::new(binding.name(), note, Response::Run(index));
    let names = in_every_language(|| binding.name());
    let words = everyday_words(binding.label.id);
    match binding.effect {
        Effect::Global(_) => item.with_keywords(names, words),
        _ => item.with_keywords(format!("{names} {words}"), String::new()),
    }
}

/// The items that lead straight to one kind of export or to one setting.
fn shortcuts() -> Vec<Item<Response>> {
    let shortcut = |name: Message, words: MessageId, response| {
        Item::new(name.to_string(), "", response)
            .with_keywords(in_every_language(|| name.to_string()), everyday_words(words))
    };
    let mut items = Vec::new();
    for (name, offer) in [
        (msg_id!("command-export-documents"), Offer::Documents),
        (msg_id!("command-export-letters"), Offer::Letters),
    ] {
        let export = Response::later(move |controller| exporting::export(controller, offer));
        items.push(shortcut(name.into(), name, export));
    }
    for setting in Setting::all().filter(|&setting| setting != Setting::Goals) {
        let name = msg!("command-change-setting", setting = setting.label());
        let change =
            Response::later(move |controller| settings::change_setting(controller, setting));
        items.push(shortcut(name, settings::describe_setting(setting), change));
    }
    items
}

fn everyday_words(message: MessageId) -> String {
    in_every_language(|| message.attribute("words").unwrap_or_default())
}
