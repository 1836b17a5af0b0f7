//! [`Response`] describes what should happen after a key, a chosen item or a submitted form.
//!
//! Tabs and dialogs only read the controller. They return a response, and the app carries it out. A
//! response can open a dialog that holds further responses, which is how a series of questions is
//! built.

use std::rc::Rc;

use tui_input::Input;

use super::commands::Hint;
use super::widgets::form::Form;
use super::widgets::picker::{Item, Picker};
use super::widgets::prose::Para;
use super::widgets::reader::Reader;
use crate::cohort::{Cell, Edit, StudentIx};
use crate::controller::{Command, Controller};
use crate::language::{Message, MessageId, tr};
use crate::text::answers::{NO, YES, initial, spellings};

#[derive(Clone, Default)]
pub enum Response {
    #[default]
    Nothing,
    /// Shows a message on the status line.
    Say(String),
    /// Shows a message on the status line, even if there is a conflict that would be shown there.
    SayOverConflict(String),
    /// Sends a command to the controller.
    Do(Command),
    Open(Box<Dialog>),
    /// Switches to the tab that shows the target, and selects it.
    Reveal(Target),
    /// Applies the visible tab's filter with this index.
    Filter(usize),
    /// Applies the visible tab's sort order with this index.
    Sort(usize),
    /// Runs the key binding with this index in the keymap.
    Run(usize),
    /// Changes the screen to its next language.
    SwitchLanguage,
    Quit,
    /// Computes the response only when it is carried out. This keeps a picker with many items cheap
    /// to build.
    Later(Rc<dyn Fn(&Controller) -> Response>),
    /// Carries out the responses in order, and stops at the first that fails.
    All(Vec<Response>),
}

/// Something that a tab can select.
#[derive(Clone, Copy)]
pub enum Target {
    Student(StudentIx),
    Cell(Cell),
    Group(usize),
    /// The first fault in the lists, or else the first column that is not used.
    OpenQuestions,
    /// The summary of the plan.
    Summary,
}

/// Turns the values of a form's fields into a response. An error is shown in the form, which stays
/// open.
type Submit = Rc<dyn Fn(&Controller, &[&str]) -> Result<Response, Message>>;

/// A modal dialog. At most one is open at a time.
#[derive(Clone)]
pub enum Dialog {
    /// The search field on the status line.
    Search(Input),
    Form(Form, Submit),
    Picker(Picker<Response>),
    Reader(Reader),
}

/// The hint that says which letters answer a yes/no question.
pub fn yes_or_no_hint() -> Hint {
    Hint::new(format!("{}/{}", initial(YES), initial(NO)), format!("{YES}/{NO}"))
}

impl Response {
    pub fn say(sentence: impl Into<String>) -> Self {
        Self::Say(sentence.into())
    }

    pub fn edit(edit: Edit) -> Self {
        Self::Do(Command::edit(edit))
    }

    /// Applies the edits as a single undo step.
    pub fn edits(edits: Vec<Edit>) -> Self {
        if edits.is_empty() {
            Self::Nothing
        } else {
            Self::Do(Command::Edit { edits, seats: Vec::new() })
        }
    }

    pub fn later(respond: impl Fn(&Controller) -> Self + 'static) -> Self {
        Self::Later(Rc::new(respond))
    }

    pub fn open(dialog: Dialog) -> Self {
        Self::Open(Box::new(dialog))
    }

    pub fn form(
        form: Form,
        submit: impl Fn(&Controller, &[&str]) -> Result<Self, Message> + 'static,
    ) -> Self {
        Self::open(Dialog::Form(form, Rc::new(submit)))
    }

    /// Opens a picker, and carries out the response of the item that the user chooses.
    pub fn pick(title: impl Into<String>, items: Vec<Item<Self>>) -> Self {
        Self::open(Dialog::Picker(Picker::new(title, items)))
    }

    /// Opens a picker whose items are sorted by the keys that they are paired with.
    pub fn pick_sorted<K: Ord + Copy>(
        title: impl Into<String>,
        mut items: Vec<(K, Item<Self>)>,
    ) -> Self {
        items.sort_by_key(|(key, _)| *key);
        Self::pick(title, items.into_iter().map(|(_, item)| item).collect())
    }

    /// Opens a picker with an explanation above the answers. The first answer should be harmless,
    /// because a stray Enter chooses it.
    pub fn ask(title: impl Into<String>, situation: &str, answers: Vec<Item<Self>>) -> Self {
        Self::open(Dialog::Picker(Picker::new(title, answers).with_preamble(situation)))
    }

    /// Like `ask`, for two answers that can also be chosen by typing "yes" or "no", or their first
    /// letters, in English or in the screen's language. A bare Enter chooses `no`.
    pub fn yes_or_no(question: String, situation: &str, no: Item<Self>, yes: Item<Self>) -> Self {
        let chosen_by = |answer: Item<Self>, word: MessageId| {
            answer.with_keywords(String::new(), spellings(word).join(" "))
        };
        let answers = vec![chosen_by(no, NO), chosen_by(yes, YES)];
        let mut picker = Picker::new(question, answers).with_preamble(situation);
        picker.is_yes_or_no = true;
        Self::open(Dialog::Picker(picker))
    }

    /// Offers "Cancel" and `answer`, and carries out `then` if the user chooses `answer`.
    pub fn confirm(question: String, answer: &str, then: Self) -> Self {
        Self::confirm_with_warning(question, "", answer, then)
    }

    pub fn confirm_with_warning(question: String, warning: &str, answer: &str, then: Self) -> Self {
        let cancel = Item::new(tr!("screen-cancel"), "", Self::Nothing);
        Self::yes_or_no(question, warning, cancel, Item::new(answer, "", then))
    }

    /// Opens a read-only text dialog.
    pub fn show_text(title: impl Into<String>, paras: Vec<Para>) -> Self {
        Self::open(Dialog::Reader(Reader::new(title, paras)))
    }
}
