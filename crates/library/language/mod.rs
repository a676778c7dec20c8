//! The functions through which code reaches the language itself.

mod calls;
mod debugging;
mod display;
mod errors;
mod evaluation;
mod help;
mod objects;
mod operators;
mod warnings;
mod whos;
mod workspace;
