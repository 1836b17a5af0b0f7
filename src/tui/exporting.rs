//! The questions before and after an export: the folder, what to write, the language of the
//! letters, and whether they are being sent.

use std::path::PathBuf;

use strum::VariantArray;

use super::prompts::parse_folder;
use super::response::Response;
use super::widgets::form::Form;
use super::widgets::picker::Item;
use crate::cohort::Setting;
use crate::controller::{Command, Controller, ExportRequest, SentLetters};
use crate::language::{Language, tr};
use crate::report::export::Format;

/// What to offer for export.
#[derive(Clone, Copy)]
pub enum Offer {
    Everything,
    Documents,
    Letters,
}

/// Asks for the folder to export to, and then for what to export.
pub fn export(controller: &Controller, offer: Offer) -> Response {
    let lists_folder = controller
        .source()
        .main_path()
        .and_then(|home| if home.is_dir() { Some(home) } else { home.parent() });
    let folder = lists_folder.map_or("praktika-export".into(), |folder| folder.join("export"));
    let note = if controller.is_accepted() { String::new() } else { tr!("screen-export-draft") };
    let form = Form::new(
        tr!("screen-export"),
        vec![(&tr!("screen-folder"), folder.display().to_string())],
        &note,
    );
    Response::form(form, move |controller, values| {
        Ok(choose_formats(controller, parse_folder(values[0])?, offer))
    })
}

fn choose_formats(controller: &Controller, folder: PathBuf, offer: Offer) -> Response {
    let request = |formats, separator| ExportRequest {
        folder: folder.clone(),
        formats,
        separator,
        only_changed: false,
        despite_stale_lists: false,
        letter_language: None,
    };
    let item = |text, note, request| Item::new(text, note, Response::Do(Command::Export(request)));
    let documents = |note, separator| {
        item(tr!("screen-export-documents"), note, request(&Format::DOCUMENTS, separator))
    };
    let mut documents = vec![
        documents(tr!("screen-export-with-commas"), b','),
        documents(tr!("screen-export-with-semicolons"), b';'),
    ];
    // The separator that the user's own lists have is offered first.
    if controller.separator() == b';' {
        documents.reverse();
    }
    let letters = letter_items(controller, request(&[Format::Letters], controller.separator()));
    let items = match offer {
        Offer::Documents => documents,
        Offer::Letters => letters,
        Offer::Everything => {
            let models = item(
                tr!("screen-export-models"),
                tr!("screen-export-models-note"),
                request(&[Format::Lp, Format::Dimacs], b','),
            );
            documents.into_iter().chain(letters).chain([models]).collect()
        }
    };
    Response::pick(tr!("screen-export"), items)
}

/// The items for the letters to everyone and, if some were sent before, for those that changed.
fn letter_items(controller: &Controller, request: ExportRequest) -> Vec<Item<Response>> {
    let mut items = Vec::new();
    if let Some(sent) = &controller.workspace().sent {
        let count = controller.outdated_notices().len();
        items.push(Item::new(
            tr!("screen-export-changed-letters"),
            tr!("screen-export-changed-letters-note", count, date = sent.date.to_string()),
            write_letters(controller, ExportRequest { only_changed: true, ..request.clone() }),
        ));
    }
    items.push(Item::new(
        tr!("screen-export-all-letters"),
        tr!("screen-export-all-letters-note"),
        write_letters(controller, request),
    ));
    items
}

/// Exports letters. If their language was never set and is not the screen's, it asks for it first.
fn write_letters(controller: &Controller, request: ExportRequest) -> Response {
    let is_set = !controller.cohort().settings.get(Setting::Language).is_empty();
    if is_set || Language::current() == Language::default() {
        return Response::Do(Command::Export(request));
    }
    // The answer does not change the setting, as that would turn an accepted plan into a draft.
    let item = |&language: &Language| {
        let request = ExportRequest { letter_language: Some(language), ..request.clone() };
        Item::new(language.own_name(), "", Response::Do(Command::Export(request)))
    };
    let mut languages = Language::VARIANTS.to_vec();
    languages.sort_by_key(|&language| language != Language::current());
    Response::ask(
        tr!("screen-letter-language-question"),
        &tr!("screen-letter-language-situation", setting = Setting::Language.label()),
        languages.iter().map(item).collect(),
    )
}

/// Asks what to do about an export that was refused because the lists have changed on disk.
pub fn export_from_stale_lists(request: ExportRequest) -> Response {
    let reload = Response::Do(Command::ReadLists);
    let anyway =
        Response::Do(Command::Export(ExportRequest { despite_stale_lists: true, ..request }));
    Response::ask(
        tr!("screen-stale-title"),
        &tr!("screen-stale-situation"),
        vec![
            Item::new(tr!("screen-stale-reload"), tr!("screen-stale-reload-note"), reload),
            Item::new(tr!("screen-stale-export"), tr!("screen-stale-export-note"), anyway),
        ],
    )
}

/// Asks whether to record the letters that were just exported as sent.
pub fn note_as_sent(letters: SentLetters) -> Response {
    Response::yes_or_no(
        tr!("screen-sent-question"),
        &tr!("screen-sent-situation"),
        Item::new(tr!("screen-sent-no"), tr!("screen-sent-no-note"), Response::Nothing),
        Item::new(tr!("screen-sent-yes"), "", Response::Do(Command::NoteSent(letters))),
    )
}
