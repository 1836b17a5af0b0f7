//! Writes to standard output and standard error. Unlike `println!`, these functions do not panic
//! if a stream has been closed.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

use anyhow::bail;
use indicatif::{ProgressBar, ProgressStyle};

use crate::language::{MessageId, msg, msg_id, tr};
use crate::text;

/// How long a search runs before its progress bar appears.
const BAR_DELAY: Duration = Duration::from_millis(300);
const BAR_REDRAW_INTERVAL: Duration = Duration::from_millis(250);

/// Writes to standard output. A pipe that its reader has closed, as `head` does, is not an error.
pub fn print(text: &str) -> anyhow::Result<()> {
    let mut out = io::stdout().lock();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        Err(error) => bail!(msg!("cli-cannot-print", error)),
        Ok(()) => Ok(()),
    }
}

pub fn print_json(value: &impl serde::Serialize) -> anyhow::Result<()> {
    print(&(serde_json::to_string(value)? + "\n"))
}

/// Joins lines for printing. Control characters in the user's text are made harmless.
pub fn lines(lines: impl IntoIterator<Item: Display>) -> String {
    lines.into_iter().map(|line| text::printable(&line.to_string()) + "\n").collect()
}

/// A line that is set off by an empty line before it.
pub fn paragraph(line: impl Display) -> String {
    format!("\n{}", lines([line]))
}

/// The word at the start of a line on standard error.
#[derive(Clone, Copy)]
pub enum Prefix {
    Error,
    Warning,
    Note,
    Conflict,
    Question,
    Step,
}

impl Prefix {
    fn label(self) -> MessageId {
        match self {
            Self::Error => msg_id!("cli-prefix-error"),
            Self::Warning => msg_id!("cli-prefix-warning"),
            Self::Note => msg_id!("cli-prefix-note"),
            Self::Conflict => msg_id!("cli-prefix-conflict"),
            Self::Question => msg_id!("cli-prefix-question"),
            Self::Step => msg_id!("cli-prefix-step"),
        }
    }
}

/// Writes a line such as "warning: ..." to standard error.
pub fn tell(prefix: Prefix, message: impl Display) {
    let line = format!("{}: {message}", prefix.label());
    // There is nowhere left to report a failure to write to standard error.
    let _ = io::stderr().write_all(lines([line]).as_bytes());
}

/// Calls `tell` for each message.
pub fn tell_each(prefix: Prefix, messages: impl IntoIterator<Item = impl Display>) {
    for message in messages {
        tell(prefix, message);
    }
}

/// A progress bar on standard error. It appears only on a terminal, and only for a slow search.
pub struct Progress {
    began: Instant,
    bar: Option<ProgressBar>,
}

impl Progress {
    pub fn new() -> Self {
        Self { began: Instant::now(), bar: None }
    }

    /// Like `tell`, but writes the line above the bar.
    pub fn tell(&self, prefix: Prefix, message: impl Display) {
        match &self.bar {
            Some(bar) => bar.suspend(|| tell(prefix, message)),
            None => tell(prefix, message),
        }
    }

    /// Updates the bar. `message` is called only if the bar is visible.
    pub fn show(&mut self, done: usize, total: usize, message: impl FnOnce() -> String) {
        if self.bar.is_none() && self.began.elapsed() > BAR_DELAY && io::stderr().is_terminal() {
            let style = ProgressStyle::with_template("[{bar:16}] {elapsed:>3} {wide_msg}")
                .unwrap_or_else(|_| ProgressStyle::default_bar());
            let bar = ProgressBar::new(0)
                .with_style(style.progress_chars("#> "))
                .with_elapsed(self.began.elapsed());
            bar.enable_steady_tick(BAR_REDRAW_INTERVAL);
            self.bar = Some(bar);
        }
        if let Some(bar) = &self.bar {
            bar.set_length(total as u64);
            bar.set_position(done as u64);
            bar.set_message(tr!("cli-progress", status = message(), key = "Ctrl-C"));
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some(bar) = &self.bar {
            bar.finish_and_clear();
        }
    }
}
