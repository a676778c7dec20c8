//! The integration tests. Each runs the `matte` command in a folder of its own.

mod batch;
mod cases;
mod command;
mod demos;
mod examples;
mod interaction;
mod jit;
mod manual;
mod pictures;
mod run;
#[cfg(target_os = "linux")]
mod shortages;
#[path = "../crates/cli/stdlib.rs"]
mod stdlib;
mod sweep;

use {library as _, toolbox as _};

fn main() -> std::process::ExitCode {
    let groups = [
        batch::trials,
        cases::trials,
        command::trials,
        demos::trials,
        examples::trials,
        interaction::trials,
        jit::trials,
        manual::trials,
        pictures::trials,
        #[cfg(target_os = "linux")]
        shortages::trials,
        sweep::trials,
    ];
    let trials = groups.into_iter().flat_map(|trials| trials()).collect();
    libtest_mimic::run(&libtest_mimic::Arguments::from_args(), trials).exit_code()
}
