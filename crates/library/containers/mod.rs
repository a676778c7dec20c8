//! Cell arrays and structs.

mod applying;
mod cells;
mod structs;
