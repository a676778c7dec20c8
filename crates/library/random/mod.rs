//! Random numbers.
//!
//! Other builtins draw from the user's stream with `args.interp.state::<Generator>()`.

mod arrays;
mod generator;
mod seeding;
mod twister;
mod ziggurat;

pub use generator::Generator;
