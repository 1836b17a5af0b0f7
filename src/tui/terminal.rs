//! Puts the terminal into full-screen mode, and restores it however the program ends.
//!
//! This module also starts the two threads that send keys and signals to the main loop.

use std::env;
use std::io::{self, BufWriter, Stdout};
use std::mem::ManuallyDrop;
use std::sync::mpsc::Sender;
use std::thread;

use crossterm::event::{self, DisableBracketedPaste, EnableBracketedPaste};
use crossterm::terminal::{
    EnterAlternateScreen, LeaveAlternateScreen, disable_raw_mode, enable_raw_mode,
};
use crossterm::{cursor, execute};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::theme::Capabilities;
use crate::{controller, disk};

/// An event that the main loop must handle.
pub enum LoopEvent {
    /// A key, pasted text or a change of size.
    Terminal(event::Event),
    Controller(controller::WorkerMessage),
    /// The process was asked to stop (SIGTSTP).
    Suspend,
    /// The process was continued after a stop (SIGCONT).
    Resume,
    /// The program must end because of this signal or, with `None`, because the input has closed.
    Quit(Option<i32>),
}

/// The terminal in full-screen mode. Dropping it restores the normal mode.
pub struct Screen {
    /// This is never dropped, because its destructor reports errors with `eprintln!`, which panics
    /// on a dead terminal.
    terminal: ManuallyDrop<Terminal<CrosstermBackend<BufWriter<Stdout>>>>,
    /// The frame that the terminal currently shows.
    shown: Buffer,
    capabilities: Capabilities,
}

impl Screen {
    /// Enters full-screen mode, and starts sending keys and signals to `events`.
    pub fn enter(events: Sender<LoopEvent>, ascii: bool) -> io::Result<Self> {
        restore_on_panic();
        #[cfg(unix)]
        watch_signals(events.clone())?;
        let output = BufWriter::with_capacity(1 << 16, io::stdout());
        let screen = Self {
            terminal: ManuallyDrop::new(Terminal::new(CrosstermBackend::new(output))?),
            shown: Buffer::default(),
            capabilities: detect_capabilities(ascii),
        };
        enter_full_screen()?;
        watch_input(events);
        Ok(screen)
    }

    /// Renders a frame with `draw`, and writes it to the terminal unless it equals the last one.
    pub fn show(&mut self, draw: impl FnOnce(Rect) -> Buffer) -> io::Result<()> {
        let size = self.terminal.size()?;
        let mut picture = draw(Rect::new(0, 0, size.width, size.height));
        self.capabilities.apply(&mut picture);
        if picture == self.shown {
            return Ok(());
        }
        if picture.area != self.shown.area {
            self.terminal.resize(picture.area)?;
        }
        self.terminal.draw(|frame| {
            if frame.area() == picture.area {
                frame.buffer_mut().clone_from(&picture);
            }
        })?;
        self.shown = picture;
        Ok(())
    }

    /// Makes the next call of `show` write every cell.
    pub fn request_full_redraw(&mut self) {
        self.shown = Buffer::default();
    }

    /// Gives the terminal back to the shell, and stops the process until it is continued.
    pub fn suspend(&mut self) -> io::Result<()> {
        restore();
        #[cfg(unix)]
        signal_hook::low_level::emulate_default_handler(signal_hook::consts::SIGTSTP)?;
        self.resume()
    }

    /// Enters full-screen mode again. The shell may have changed the terminal's modes and drawn on
    /// it, even if the process was stopped without a call of `suspend`.
    pub fn resume(&mut self) -> io::Result<()> {
        self.request_full_redraw();
        disable_raw_mode()?;
        enter_full_screen()
    }
}

fn enter_full_screen() -> io::Result<()> {
    enable_raw_mode()?;
    execute!(io::stdout(), EnterAlternateScreen)?;
    // The error is ignored because old Windows consoles do not support bracketed paste.
    let _ = execute!(io::stdout(), EnableBracketedPaste);
    Ok(())
}

impl Drop for Screen {
    fn drop(&mut self) {
        restore();
    }
}

/// Returns the terminal to its normal mode. Errors are ignored because the terminal may be gone.
fn restore() {
    let _ = disable_raw_mode();
    let _ = execute!(io::stdout(), DisableBracketedPaste);
    let _ = execute!(io::stdout(), LeaveAlternateScreen, cursor::Show);
}

/// Installs a panic hook that restores the terminal before the panic message is printed.
fn restore_on_panic() {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        restore();
        report(panic);
        // A worker's panic must not leave the other threads running behind a restored terminal.
        std::process::exit(101);
    }));
}

/// Forwards terminal input from a thread that is never joined, because crossterm's `read` spins for
/// ever on a dead terminal.
fn watch_input(events: Sender<LoopEvent>) {
    thread::spawn(move || {
        while let Ok(input) = event::read() {
            let _ = events.send(LoopEvent::Terminal(input));
        }
        let _ = events.send(LoopEvent::Quit(None));
    });
}

/// Forwards job-control and termination signals from a thread of their own.
#[cfg(unix)]
fn watch_signals(events: Sender<LoopEvent>) -> io::Result<()> {
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
    let mut signals =
        signal_hook::iterator::Signals::new([SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP])?;
    thread::spawn(move || {
        for signal in signals.forever() {
            if signal == SIGTSTP {
                let _ = events.send(LoopEvent::Suspend);
            } else if signal == SIGCONT {
                let _ = events.send(LoopEvent::Resume);
            } else {
                let _ = events.send(LoopEvent::Quit(Some(signal)));
                // The main thread may be stuck writing to a stalled connection. If it has not ended
                // the process in time, this thread does.
                thread::sleep(std::time::Duration::from_secs(3));
                let _no_more_writes = disk::finish_writes();
                let _ = disable_raw_mode();
                let _ = signal_hook::low_level::emulate_default_handler(signal);
            }
        }
    });
    Ok(())
}

/// Infers from the environment variables whether the terminal can show colour and Unicode.
fn detect_capabilities(force_ascii: bool) -> Capabilities {
    let variable = |name| env::var(name).ok().filter(|value| !value.is_empty());
    let locale = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(variable);
    let lacks_unicode = locale.is_some_and(|locale| !locale.to_lowercase().contains("utf"));
    let old_terminal =
        variable("TERM").is_some_and(|name| name == "dumb" || name.starts_with("vt"));
    Capabilities {
        colour: variable("NO_COLOR").is_none() && !old_terminal,
        ascii: force_ascii || old_terminal || lacks_unicode,
    }
}
