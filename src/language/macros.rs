//! The three ways to refer to a message. `tests/catalogues` finds their uses by these names.

/// The [`MessageId`] of a message that has no arguments. It can be used in a constant.
macro_rules! msg_id {
    ($id:literal) => {
        $crate::language::MessageId::new($id)
    };
}

/// A [`Message`] with its arguments, as in `msg!("plan-placed", placed, students = list.len())`.
/// Like `format!`, it borrows the arguments.
macro_rules! msg {
    ($id:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::language::MessageId::new($id).with(vec![$((
            stringify!($name),
            $crate::language::ToArgument::to_argument(&$crate::language::msg!(@ $name $($value)?)),
        )),*])
    };
    (@ $name:ident) => { $name };
    (@ $name:ident $value:expr) => { $value };
}

/// The text of a message in the current language. It takes the same arguments as `msg!`.
macro_rules! tr {
    ($($message:tt)*) => {
        $crate::language::msg!($($message)*).to_string()
    };
}

pub(crate) use {msg, msg_id, tr};
