//! Writing to the two streams, either of which may have been closed.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

use anyhow::Context;
use indicatif::{ProgressBar, ProgressStyle};

use crate::text;

/// A reader that has had enough, such as `head`, is no error.
pub fn print(text: &str) -> anyhow::Result<()> {
    let mut out = io::stdout().lock();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        written => written.context("cannot write the answer"),
    }
}

pub fn print_json(value: &impl serde::Serialize) -> anyhow::Result<()> {
    print(&(serde_json::to_string(value)? + "\n"))
}

/// Lines that may hold a user's text.
pub fn lines<T: AsRef<str>>(lines: impl IntoIterator<Item = T>) -> String {
    lines.into_iter().map(|line| text::printable(line.as_ref()) + "\n").collect()
}

pub fn tell(kind: &str, message: impl Display) {
    // There is nowhere left to report a failure to write to standard error.
    let _ = io::stderr().write_all(lines([format!("{kind}: {message}")]).as_bytes());
}

/// Appears on a terminal once a search has taken a noticeable time.
pub struct Progress {
    began: Instant,
    bar: Option<ProgressBar>,
}

impl Progress {
    pub fn new() -> Self {
        Self { began: Instant::now(), bar: None }
    }

    /// Writes a line above the bar.
    pub fn tell(&self, kind: &str, message: impl Display) {
        match &self.bar {
            Some(bar) => bar.suspend(|| tell(kind, message)),
            None => tell(kind, message),
        }
    }

    pub fn show(&mut self, done: usize, of: usize, message: impl FnOnce() -> String) {
        if self.bar.is_none()
            && self.began.elapsed() > Duration::from_millis(300)
            && io::stderr().is_terminal()
        {
            let style = ProgressStyle::with_template("[{bar:16}] {elapsed:>3} {wide_msg}")
                .unwrap_or_else(|_| ProgressStyle::default_bar());
            let bar = ProgressBar::new(0)
                .with_style(style.progress_chars("#> "))
                .with_elapsed(self.began.elapsed());
            bar.enable_steady_tick(Duration::from_millis(250));
            self.bar = Some(bar);
        }
        if let Some(bar) = &self.bar {
            bar.set_length(of as u64);
            bar.set_position(done as u64);
            bar.set_message(message() + " (Ctrl-C stops)");
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.bar.iter().for_each(ProgressBar::finish_and_clear);
    }
}
