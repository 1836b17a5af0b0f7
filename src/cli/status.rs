//! The exit status of a command.

/// Scripts rely on these numbers, which docs/commands.md lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Done = 0,
    /// The answer to the question is no, or the plan has conflicts.
    NoOrConflicts = 1,
    BadInput = 2,
    /// The search ended before it could answer the question.
    Undecided = 3,
}

/// An error whose message has already been printed. It only carries the exit status up to `run`.
#[derive(Debug)]
pub struct Reported(pub Status);

impl std::fmt::Display for Reported {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        let Self(status) = self;
        write!(out, "exit status {}", *status as u8)
    }
}

impl std::error::Error for Reported {}
