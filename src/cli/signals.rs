//! What the signals do to a command.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{SigId, flag, low_level};

use crate::sat::Stop;

/// The handler by which a second Ctrl-C ends the process.
pub struct SecondInterrupt(SigId);

/// The first Ctrl-C ends the search and keeps its best answer. A second one ends the process.
pub fn stop_on_interrupt(stop: &Stop) -> io::Result<SecondInterrupt> {
    let second = flag::register_conditional_default(SIGINT, stop.flag())?;
    flag::register(SIGINT, stop.flag())?;
    Ok(SecondInterrupt(second))
}

/// Writes a set of files with no signal able to end the process halfway, which would leave two plans mixed.
///
/// A signal that arrives meanwhile is dropped, as the command has nothing left to do but report what it wrote.
pub fn write_uninterrupted<T>(
    second_interrupt: Option<&SecondInterrupt>,
    write: impl FnOnce() -> anyhow::Result<T>,
) -> anyhow::Result<T> {
    if let Some(SecondInterrupt(handler)) = second_interrupt {
        low_level::unregister(*handler);
    }
    let is_written = Arc::new(AtomicBool::new(false));
    for signal in [SIGINT, SIGTERM] {
        flag::register_conditional_default(signal, is_written.clone())?;
    }
    #[cfg(unix)]
    {
        flag::register_conditional_default(signal_hook::consts::SIGQUIT, is_written.clone())?;
        // A hang-up stays ignored, since the command may have been started with nohup.
        flag::register(signal_hook::consts::SIGHUP, Arc::default())?;
    }
    let result = write();
    is_written.store(true, Ordering::SeqCst);
    result
}
