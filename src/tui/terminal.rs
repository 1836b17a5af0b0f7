//! Taking the terminal over, and giving it back however the program ends.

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

pub enum LoopEvent {
    Terminal(event::Event),
    Controller(controller::WorkerMessage),
    Suspend,
    Resume,
    /// With the signal that asked for it, if one did.
    Quit(Option<i32>),
}

pub struct Screen {
    /// Never dropped: its drop reports errors with `eprintln!`, which panics on a dead terminal.
    terminal: ManuallyDrop<Terminal<CrosstermBackend<BufWriter<Stdout>>>>,
    shown: Buffer,
    look: Capabilities,
}

impl Screen {
    pub fn enter(events: Sender<LoopEvent>, ascii: bool) -> io::Result<Self> {
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            restore();
            report(panic);
            // A worker's panic must not leave the others running behind a restored terminal.
            std::process::exit(101);
        }));
        #[cfg(unix)]
        watch_signals(events.clone())?;
        let terminal = ManuallyDrop::new(Terminal::new(CrosstermBackend::new(
            BufWriter::with_capacity(1 << 16, io::stdout()),
        ))?);
        let screen = Self { terminal, shown: Buffer::default(), look: look(ascii) };
        take_over()?;
        // On a dead terminal `read` spins and never returns, so it gets a thread that nobody waits for.
        thread::spawn(move || {
            while let Ok(input) = event::read() {
                let _ = events.send(LoopEvent::Terminal(input));
            }
            let _ = events.send(LoopEvent::Quit(None));
        });
        Ok(screen)
    }

    /// Writes nothing if the picture is the same.
    pub fn show(&mut self, draw: impl FnOnce(Rect) -> Buffer) -> io::Result<()> {
        let size = self.terminal.size()?;
        let mut picture = draw(Rect::new(0, 0, size.width, size.height));
        self.look.apply(&mut picture);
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

    /// The next picture is written whole.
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

    /// The shell may have changed the terminal's modes and drawn on it, even after a stop that gave no warning.
    pub fn resume(&mut self) -> io::Result<()> {
        self.request_full_redraw();
        disable_raw_mode()?;
        take_over()
    }
}

fn take_over() -> io::Result<()> {
    enable_raw_mode()?;
    execute!(io::stdout(), EnterAlternateScreen)?;
    // Old Windows consoles have no such mode.
    let _ = execute!(io::stdout(), EnableBracketedPaste);
    Ok(())
}

impl Drop for Screen {
    fn drop(&mut self) {
        restore();
    }
}

/// Errors are ignored: the terminal may be gone.
fn restore() {
    let _ = disable_raw_mode();
    let _ = execute!(io::stdout(), DisableBracketedPaste);
    let _ = execute!(io::stdout(), LeaveAlternateScreen, cursor::Show);
}

#[cfg(unix)]
fn watch_signals(events: Sender<LoopEvent>) -> io::Result<()> {
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
    let mut signals =
        signal_hook::iterator::Signals::new([SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP])?;
    thread::spawn(move || {
        for signal in signals.forever() {
            if signal == SIGTSTP || signal == SIGCONT {
                let _ = events.send(if signal == SIGTSTP {
                    LoopEvent::Suspend
                } else {
                    LoopEvent::Resume
                });
                continue;
            }
            let _ = events.send(LoopEvent::Quit(Some(signal)));
            // The main thread may be stuck writing to a stalled connection.
            thread::sleep(std::time::Duration::from_secs(3));
            let _no_more_writes = disk::finish_writes();
            let _ = disable_raw_mode();
            let _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    });
    Ok(())
}

fn look(ascii: bool) -> Capabilities {
    let setting = |name| env::var(name).ok().filter(|value| !value.is_empty());
    let locale = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(setting);
    let old_terminal = setting("TERM").is_some_and(|name| name == "dumb" || name.starts_with("vt"));
    Capabilities {
        colour: setting("NO_COLOR").is_none() && !old_terminal,
        ascii: ascii
            || old_terminal
            || locale.is_some_and(|locale| !locale.to_lowercase().contains("utf")),
    }
}
