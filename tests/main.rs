//! The integration tests. Each runs the `matte` command in a folder of its own.

mod cases;
mod command;
mod demos;
mod examples;
mod pictures;
mod run;
#[path = "../crates/cli/stdlib.rs"]
mod stdlib;

use {library as _, toolbox as _};

fn main() -> std::process::ExitCode {
    let trials = [cases::trials(), examples::trials(), demos::trials(), command::trials(), pictures::trials()]
        .into_iter()
        .flatten()
        .collect();
    libtest_mimic::run(&libtest_mimic::Arguments::from_args(), trials).exit_code()
}
