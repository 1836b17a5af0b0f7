//! [`App`], which connects the keyboard, the tabs and the dialogs to the controller.
//!
//! A key passes through the modules in this order:
//!
//! - `input` gives it to the open dialog, or looks it up in the keymap.
//! - `actions` runs the command, and carries out the `Response` that it returns.
//! - `render` draws the result.
//!
//! `App` does no terminal I/O, so tests can drive it directly.

mod actions;
mod input;
mod render;
mod state;

pub use state::App;
