//! What a key, a chosen item or a filled form asks for.

use std::rc::Rc;

use tui_input::Input;

use super::widgets::form::Form;
use super::widgets::picker::{Item, Picker};
use super::widgets::prose::Para;
use super::widgets::reader::Reader;
use crate::cohort::{Cell, Edit, StudentIx};
use crate::controller::{Command, Controller};

#[derive(Clone, Default)]
pub enum Response {
    #[default]
    Nothing,
    Say(String),
    Do(Command),
    Open(Box<Dialog>),
    /// Goes to the tab that shows it.
    Reveal(Target),
    Filter(usize),
    Sort(usize),
    /// A command, by its place in the table.
    Run(usize),
    Quit,
    /// Worked out only if it comes to be carried out, as for one of many items.
    Later(Rc<dyn Fn(&Controller) -> Response>),
    /// In turn, until one fails.
    All(Vec<Response>),
}

#[derive(Clone, Copy)]
pub enum Target {
    Student(StudentIx),
    Cell(Cell),
    Group(usize),
    Faults,
}

/// An error keeps the form open.
type Submit = Rc<dyn Fn(&Controller, &[&str]) -> Result<Response, String>>;

#[derive(Clone)]
pub enum Dialog {
    Search(Input),
    Form(Form, Submit),
    Picker(Picker<Response>),
    Reader(Reader),
}

impl Response {
    pub fn say(sentence: impl Into<String>) -> Self {
        Self::Say(sentence.into())
    }

    pub fn edit(edit: Edit) -> Self {
        Self::Do(Command::edit(edit))
    }

    /// As one step to undo.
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
        submit: impl Fn(&Controller, &[&str]) -> Result<Self, String> + 'static,
    ) -> Self {
        Self::open(Dialog::Form(form, Rc::new(submit)))
    }

    pub fn pick(title: impl Into<String>, items: Vec<Item<Self>>) -> Self {
        Self::open(Dialog::Picker(Picker::new(title, items)))
    }

    /// The first answer should be the harmless one, as a stray Enter takes it.
    pub fn ask(title: impl Into<String>, situation: &str, answers: Vec<Item<Self>>) -> Self {
        Self::open(Dialog::Picker(Picker::new(title, answers).with_preamble(situation)))
    }

    pub fn confirm(question: String, answer: &str, then: Self) -> Self {
        Self::confirm_with_warning(question, "", answer, then)
    }

    pub fn confirm_with_warning(question: String, warning: &str, answer: &str, then: Self) -> Self {
        Self::ask(
            question,
            warning,
            vec![Item::new("Cancel", "", Self::Nothing), Item::new(answer, "", then)],
        )
    }

    pub fn show_text(title: impl Into<String>, paras: Vec<Para>) -> Self {
        Self::open(Dialog::Reader(Reader::new(title, paras)))
    }
}
