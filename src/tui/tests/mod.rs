//! Drives the app with keys and reads its screen as text. tests/outside/terminal.rs does so on a real terminal.

mod answering;
mod keyboard;
mod manual;
mod planning;
mod snapshots;
mod storing;
mod svg;
mod teaching;
mod window;
