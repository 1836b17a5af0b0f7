//! The built program, from outside. It is one test program, as each would be linked by itself.

mod claims;
mod commands;
mod documents;
mod first_release;
mod misreadings;
mod privacy;
mod rules;
mod support;
mod terminal;
