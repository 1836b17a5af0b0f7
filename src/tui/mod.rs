//! The full-screen front end: key → action → update, then draw if the picture changed.

mod actions;
mod advising;
mod app;
mod background;
mod commands;
mod derived;
mod dialog;
mod keys;
mod list;
mod opening;
mod replan;
mod store;
mod terminal;
#[cfg(test)]
mod tests;
mod view;

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc;
use std::time::{Duration, Instant};

use anyhow::bail;

use crate::input::Source;
use app::App;
use terminal::Screen;

/// How often an idle screen checks that its terminal is alive, and tries a failed write again.
const HEARTBEAT: Duration = Duration::from_secs(1);

pub fn run(source: Source, seed: u64, ascii: bool) -> anyhow::Result<()> {
    if let Some(missing) = source.cohort.iter().chain(source.tables.iter().flatten()).find(|path| !path.exists()) {
        bail!("{}: there is no such file, folder or command. See `praktika --help`.", missing.display());
    }
    if !io::stdout().is_terminal() || !io::stdin().is_terminal() {
        bail!(
            "the full screen needs a terminal (over SSH, use `ssh -t`). For plain text, run `praktika solve COHORT`."
        );
    }
    let (sender, events) = mpsc::channel();
    let mut app = App::new(source, seed, sender.clone());
    // Most cohorts are planned within this, and then never show an empty plan.
    app.await_plan(&events, Duration::from_millis(200));
    let mut screen = Screen::enter(sender, ascii)?;
    while !app.quit && screen.draw(&mut app).is_ok() {
        match events.recv_timeout(HEARTBEAT) {
            Ok(event) => app.handle(event),
            Err(_) if io::stdin().is_terminal() => app.retry_store(),
            Err(_) => break,
        }
        // Keys that piled up are drawn once, but never for so long that the screen stands still.
        let began = Instant::now();
        while !app.quit && began.elapsed() < Duration::from_millis(8) {
            let Ok(event) = events.try_recv() else { break };
            app.handle(event);
        }
    }
    let farewell = app.finish(&events);
    drop(screen);
    if let Some(farewell) = farewell {
        // The terminal may be gone.
        let _ = writeln!(io::stderr(), "{}", crate::text::printable(&farewell));
    }
    if let Some(signal) = app.signal {
        signal_hook::low_level::emulate_default_handler(signal)?;
    }
    Ok(())
}
