//! The world outside: files, folders, clocks, the environment and the user.

mod binary_io;
mod clock;
mod environment;
mod file_names;
mod folders;
mod interaction;
mod listing;
mod search_path;
mod session;
pub mod stream;
mod text_io;
