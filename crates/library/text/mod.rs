//! Text, as character arrays, cell arrays of them, and strings alike.

mod comparing;
mod converting;
mod editing;
mod extracting;
mod number_writing;
pub mod patterns;
pub mod printf;
mod regexp;
pub mod scanf;
mod searching;
mod splitting;
pub mod texts;
