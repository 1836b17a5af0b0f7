//! The full-screen terminal interface, and its main loop.
//!
//! One channel carries all events to the main loop: keys, signals and the results of the
//! controller's background workers. [`App`] turns a key into a `Response`, which usually holds a
//! command for the controller. The loop then renders the screen, and writes it to the terminal only
//! if it has changed.

mod app;
mod commands;
mod conflicts;
mod dialog;
mod events;
mod exporting;
mod frame;
mod keyboard;
mod keymap;
mod palette;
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
use crate::language::{Message, msg};
use crate::text::printable;
use app::App;
use terminal::{LoopEvent, Screen};

/// How often the loop checks for a lost terminal, changed lists and work that is not yet stored.
const HEARTBEAT: Duration = Duration::from_secs(1);
/// How long to wait for a plan before the first frame. Most cohorts are planned within this time,
/// so the user never sees an empty plan.
const FIRST_PLAN: Duration = Duration::from_millis(200);
/// Queued events are handled in one batch before the next frame. This limit on a batch keeps a
/// flood of events from freezing the screen.
const MAX_BATCH_TIME: Duration = Duration::from_millis(4);

/// Opens the lists in `source` and runs the interface until the user quits.
pub fn run(source: Source, seed: Option<u64>, ascii: bool) -> anyhow::Result<()> {
    if let Some(missing) = source.named_paths().find(|path| !path.exists()) {
        bail!(msg!("screen-no-such-path", path = missing));
    }
    if !io::stdout().is_terminal() || !io::stdin().is_terminal() {
        bail!(msg!("screen-needs-terminal"));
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
    let signal = event_loop(&mut app, &mut screen, &events);
    let storage_warning = shut_down(app.into_controller(), &events);
    drop(screen);
    let _no_more_writes = crate::disk::finish_writes();
    if let Some(warning) = storage_warning {
        // The error is ignored because the terminal may be gone.
        let _ = writeln!(io::stderr(), "{}", printable(&warning.to_string()));
    }
    if let Some(signal) = signal {
        // Dying of the signal tells the parent process why the program ended.
        signal_hook::low_level::emulate_default_handler(signal)?;
    }
    Ok(())
}

/// Draws and handles events until the user quits or the terminal is lost. Returns the signal that
/// ended the loop, if there was one.
fn event_loop(app: &mut App, screen: &mut Screen, events: &Receiver<LoopEvent>) -> Option<i32> {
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
            if app.wants_to_quit() || began.elapsed() > MAX_BATCH_TIME {
                break;
            }
        }
        if last_beat.elapsed() >= HEARTBEAT {
            if !io::stdin().is_terminal() {
                return None;
            }
            app.tick();
            last_beat = Instant::now();
        }
    }
    None
}

/// Gives pending work a little time to finish, and closes the controller. Returns a warning if the
/// work is not stored in its usual place.
fn shut_down(mut controller: Controller, events: &Receiver<LoopEvent>) -> Option<Message> {
    wait_while(&mut controller, events, Duration::from_secs(1), Controller::has_pending_work);
    // This fails if no search is running, which is harmless.
    let _ = controller.execute(Command::StopSearch);
    wait_while(&mut controller, events, Duration::from_secs(5), Controller::has_pending_work);
    wait_while(&mut controller, events, Duration::from_secs(20), Controller::is_exporting);
    controller.close()
}

/// Passes the workers' messages to the controller while `busy` holds, for at most `limit`. All
/// other events are discarded.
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
