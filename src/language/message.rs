//! A message as data, and its conversion to text.

use std::fmt;

use fluent_bundle::{FluentArgs, FluentValue};
use serde::{Serialize, Serializer};

use super::catalogue;
use super::choice::Language;

/// The id of a message in the catalogues. Make one with `msg_id!`, so that the tests can check it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct MessageId(&'static str);

impl MessageId {
    pub const fn new(id: &'static str) -> Self {
        Self(id)
    }

    /// The message with these arguments. `msg!` calls this.
    pub fn with(self, arguments: Vec<(&'static str, Argument)>) -> Message {
        Message(Form::Catalogued { id: self, arguments })
    }

    /// The text of one of the message's attributes, such as `.hint`, in the current language.
    pub fn attribute(self, name: &str) -> Option<String> {
        self.look_up(Some(name), None)
    }

    /// A message that the current language lacks is taken from English.
    fn look_up(self, attribute: Option<&str>, arguments: Option<&FluentArgs>) -> Option<String> {
        catalogue::format(Language::current(), self.0, attribute, arguments)
            .or_else(|| catalogue::format(Language::English, self.0, attribute, arguments))
    }

    fn write(self, arguments: Option<&FluentArgs>, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.look_up(None, arguments).as_deref().unwrap_or(self.0))
    }
}

/// Writes the text in the current language.
impl fmt::Display for MessageId {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.write(None, out)
    }
}

/// Something to tell the user, in no particular language yet. The default message is empty.
#[derive(Clone, Debug, PartialEq)]
pub struct Message(Form);

#[derive(Clone, Debug, PartialEq)]
enum Form {
    Catalogued { id: MessageId, arguments: Vec<(&'static str, Argument)> },
    Joined { parts: Vec<Argument>, separator: &'static str },
}

/// The value of an argument. A number can select a plural form, and a text any other variant.
#[derive(Clone, Debug, PartialEq)]
pub enum Argument {
    Text(String),
    Number(f64),
    Message(Message),
}

/// A type that can be an argument of a message.
pub trait ToArgument {
    fn to_argument(&self) -> Argument;
}

impl Message {
    /// Text that is the same in every language, such as a name from the lists.
    pub fn verbatim(text: impl Into<String>) -> Self {
        Self(Form::Joined { parts: vec![Argument::Text(text.into())], separator: "" })
    }

    /// The parts one after another. The separator must be punctuation, never a word.
    pub fn joined(parts: impl IntoIterator<Item: ToArgument>, separator: &'static str) -> Self {
        let parts = parts.into_iter().map(|part| part.to_argument()).collect();
        Self(Form::Joined { parts, separator })
    }

    /// Whole sentences, one after another.
    pub fn sentences(sentences: impl IntoIterator<Item = Self>) -> Self {
        let parts = sentences.into_iter().map(Argument::Message).collect();
        Self(Form::Joined { parts, separator: " " })
    }

    /// This sentence, followed by another if there is one.
    pub fn followed_by(self, next: impl Into<Option<Self>>) -> Self {
        match next.into() {
            Some(next) => Self::sentences([self, next]),
            None => self,
        }
    }

    /// The id of the message, or of its first sentence. Messages of one kind have the same id.
    pub fn id(&self) -> Option<MessageId> {
        self.first_sentence().map(|(id, _)| id)
    }

    /// The phrases within the first sentence, such as a list of names, in the current language.
    pub fn phrases(&self) -> Vec<String> {
        let arguments = self.first_sentence().map_or(&[][..], |(_, arguments)| arguments);
        let phrases = arguments.iter().filter_map(|(_, argument)| match argument {
            Argument::Message(phrase) => Some(phrase.to_string()),
            _ => None,
        });
        phrases.collect()
    }

    /// The texts that the first sentence names, apart from the argument called `except`.
    pub fn texts_named(&self, except: &str) -> Vec<String> {
        let mut texts = Vec::new();
        for (name, argument) in self.first_sentence().map_or(&[][..], |(_, arguments)| arguments) {
            if let Argument::Text(text) = argument
                && *name != except
            {
                texts.push(text.clone());
            }
        }
        texts
    }

    fn first_sentence(&self) -> Option<(MessageId, &[(&'static str, Argument)])> {
        match &self.0 {
            Form::Catalogued { id, arguments } => Some((*id, arguments)),
            Form::Joined { parts, .. } => match parts.first()? {
                Argument::Message(first) => first.first_sentence(),
                Argument::Text(_) | Argument::Number(_) => None,
            },
        }
    }
}

impl Default for Message {
    fn default() -> Self {
        Self(Form::Joined { parts: Vec::new(), separator: "" })
    }
}

impl From<MessageId> for Message {
    fn from(id: MessageId) -> Self {
        id.with(Vec::new())
    }
}

/// Writes the text in the current language.
impl fmt::Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match &self.0 {
            Form::Catalogued { id, arguments } => {
                let values = arguments.iter().map(|(name, argument)| (*name, argument.to_value()));
                id.write(Some(&values.collect()), out)
            }
            Form::Joined { parts, separator } => {
                for (index, part) in parts.iter().enumerate() {
                    if index > 0 {
                        out.write_str(separator)?;
                    }
                    match part {
                        Argument::Text(text) => out.write_str(text)?,
                        Argument::Number(number) => write!(out, "{number}")?,
                        Argument::Message(message) => message.fmt(out)?,
                    }
                }
                Ok(())
            }
        }
    }
}

impl std::error::Error for Message {}

/// JSON gets the text in the current language. So a message must never be part of stored work.
impl Serialize for Message {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl Argument {
    fn to_value(&self) -> FluentValue<'_> {
        match self {
            Self::Text(text) => text.as_str().into(),
            Self::Number(number) => (*number).into(),
            Self::Message(message) => message.to_string().into(),
        }
    }
}
