//! The types that can be arguments of a message.

use std::borrow::Cow;
use std::path::{Path, PathBuf};

use super::message::{Argument, Message, MessageId, ToArgument};

impl<T: ToArgument + ?Sized> ToArgument for &T {
    fn to_argument(&self) -> Argument {
        (**self).to_argument()
    }
}

impl ToArgument for Argument {
    fn to_argument(&self) -> Argument {
        self.clone()
    }
}

impl ToArgument for Message {
    fn to_argument(&self) -> Argument {
        Argument::Message(self.clone())
    }
}

impl ToArgument for MessageId {
    fn to_argument(&self) -> Argument {
        Argument::Message((*self).into())
    }
}

/// A flag selects the variant `[yes]` or `[no]`.
impl ToArgument for bool {
    fn to_argument(&self) -> Argument {
        Argument::Text(if *self { "yes" } else { "no" }.to_owned())
    }
}

impl ToArgument for Path {
    fn to_argument(&self) -> Argument {
        Argument::Text(self.display().to_string())
    }
}

impl ToArgument for PathBuf {
    fn to_argument(&self) -> Argument {
        self.as_path().to_argument()
    }
}

macro_rules! text_arguments {
    ($($type:ty),*) => {$(
        impl ToArgument for $type {
            fn to_argument(&self) -> Argument {
                Argument::Text(self.to_string())
            }
        }
    )*};
}

// A `u64` is a seed. It is text, because Fluent's floating-point numbers would round a large one.
text_arguments!(str, String, Cow<'_, str>, char, u64);

macro_rules! number_arguments {
    ($($type:ty),*) => {$(
        impl ToArgument for $type {
            fn to_argument(&self) -> Argument {
                Argument::Number(*self as f64)
            }
        }
    )*};
}

number_arguments!(u8, u16, u32, usize, i32, i64, f64);
