//! Handles signals during a command, so that Ctrl-C keeps the best answer so far and no signal
//! leaves an export half written.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{SigId, flag, low_level};

use crate::sat::Stop;

/// Identifies the handler that ends the process on a second Ctrl-C, so that it can be removed.
pub struct SecondInterrupt(SigId);

/// Makes the first Ctrl-C end the search, and a second one end the process.
pub fn stop_on_interrupt(stop: &Stop) -> io::Result<SecondInterrupt> {
    // Handlers run in the order of registration. The first one ends the process only if the flag
    // is already set, which the second one does.
    let second = flag::register_conditional_default(SIGINT, stop.flag())?;
    flag::register(SIGINT, stop.flag())?;
    Ok(SecondInterrupt(second))
}

/// Runs `write` while ignoring the signals that would end the process, because stopping halfway
/// could leave the files of two plans mixed.
///
/// Such a signal is dropped, not delayed, as all that remains afterwards is to report the result.
pub fn write_uninterrupted<T>(
    second_interrupt: Option<&SecondInterrupt>,
    write: impl FnOnce() -> anyhow::Result<T>,
) -> anyhow::Result<T> {
    if let Some(SecondInterrupt(handler)) = second_interrupt {
        low_level::unregister(*handler);
    }
    // Each signal gets its default action back once this flag is set.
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
