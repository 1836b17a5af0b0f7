//! The full-screen front end: key → response → controller, and then a frame if the picture has changed.

mod app;
mod commands;
mod conflicts;
mod dialog;
mod events;
mod frame;
mod keyboard;
mod keymap;
mod prompts;
mod response;
mod tab;
mod tabs;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod widgets;

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use anyhow::bail;

use crate::controller::{Command, Controller};
use crate::input::Source;
use crate::text::printable;
use app::App;
use terminal::{LoopEvent, Screen};

/// How often the terminal, the lists and the storage are looked at.
const HEARTBEAT: Duration = Duration::from_secs(1);
/// Most cohorts are planned within this, and then never show an empty plan.
const FIRST_PLAN: Duration = Duration::from_millis(200);
/// Events that have piled up are drawn once, but never for so long that the screen stands still.
const CATCHING_UP: Duration = Duration::from_millis(4);

pub fn run(source: Source, seed: Option<u64>, ascii: bool) -> anyhow::Result<()> {
    if let Some(missing) = source.named_paths().find(|path| !path.exists()) {
        bail!(
            "{}: there is no such file, folder or command. See `praktika --help`.",
            missing.display()
        );
    }
    if !io::stdout().is_terminal() || !io::stdin().is_terminal() {
        bail!(
            "the full screen needs a terminal (over SSH, use `ssh -t`). For plain text, run `praktika solve COHORT`."
        );
    }
    let (sender, events) = mpsc::channel();
    let from_controller = sender.clone();
    // A send fails only while the program is ending.
    let mut controller = Controller::open(source, seed, move |event| {
        drop(from_controller.send(LoopEvent::Controller(event)))
    });
    wait_while(&mut controller, &events, FIRST_PLAN, Controller::is_planning);
    let mut app = App::new(controller);
    let mut screen = Screen::enter(sender, ascii)?;
    let signal = work(&mut app, &mut screen, &events);
    let last_word = finish(app.into_controller(), &events);
    drop(screen);
    let _no_more_writes = crate::disk::finish_writes();
    if let Some(last_word) = last_word {
        // The terminal may be gone.
        let _ = writeln!(io::stderr(), "{}", printable(&last_word));
    }
    signal.map_or(Ok(()), |signal| Ok(signal_hook::low_level::emulate_default_handler(signal)?))
}

/// Until the user leaves or the terminal goes. Returns the signal that ended it, if one did.
fn work(app: &mut App, screen: &mut Screen, events: &Receiver<LoopEvent>) -> Option<i32> {
    let mut last_beat = Instant::now();
    while !app.wants_to_quit() {
        if app.take_repaint_request() {
            screen.request_full_redraw();
        }
        screen.show(|area| app.render(area)).ok()?;
        let first = events.recv_timeout(HEARTBEAT.saturating_sub(last_beat.elapsed())).ok();
        let began = Instant::now();
        for event in first.into_iter().chain(events.try_iter()) {
            match event {
                LoopEvent::Terminal(input) => app.handle_input(input),
                LoopEvent::Controller(event) => app.handle_worker_message(event),
                LoopEvent::Suspend => screen.suspend().ok()?,
                LoopEvent::Resume => screen.resume().ok()?,
                LoopEvent::Quit(signal) => return signal,
            }
            if app.wants_to_quit() || began.elapsed() > CATCHING_UP {
                break;
            }
        }
        if last_beat.elapsed() >= HEARTBEAT {
            io::stdin().is_terminal().then(|| app.tick())?;
            last_beat = Instant::now();
        }
    }
    None
}

/// Finishes what the user has asked for. Returns a last word, if the work is not stored in its usual place.
fn finish(mut controller: Controller, events: &Receiver<LoopEvent>) -> Option<String> {
    wait_while(&mut controller, events, Duration::from_secs(1), Controller::has_pending_work);
    // It is no matter if no search is running.
    let _ = controller.execute(Command::StopSearch);
    wait_while(&mut controller, events, Duration::from_secs(5), Controller::has_pending_work);
    wait_while(&mut controller, events, Duration::from_secs(20), Controller::is_exporting);
    controller.close()
}

/// Takes the workers' answers, and no keys, while `busy` holds.
fn wait_while(
    controller: &mut Controller,
    events: &Receiver<LoopEvent>,
    limit: Duration,
    busy: fn(&Controller) -> bool,
) {
    let began = Instant::now();
    while busy(controller) {
        match events.recv_timeout(limit.saturating_sub(began.elapsed())) {
            Ok(LoopEvent::Controller(event)) => controller.handle(event),
            Ok(_) => {}
            Err(_) => return,
        }
    }
}
