//! The `matte` command: the prompt and the script runner.

mod allocator;
mod command_line;
mod console;
mod editor;
mod folders;
mod notebook;
mod pictures;
mod session;
mod stdlib;
mod viewer;

use std::process::ExitCode;

// The builtins register themselves, but only if their crates are linked.
use {library as _, toolbox as _};

fn main() -> ExitCode {
    let options = command_line::parse(std::env::args_os());
    // A panic is caught at the statement and reported there.
    if std::env::var_os("RUST_BACKTRACE").is_none() {
        std::panic::set_hook(Box::new(|_| {}));
    }
    let interpreter = std::thread::Builder::new().stack_size(interp::STACK_BYTES).spawn(move || session::run(options));
    match interpreter.map(std::thread::JoinHandle::join) {
        Ok(Ok(status)) => ExitCode::from(status as u8),
        Ok(Err(_)) => ExitCode::FAILURE,
        Err(cause) => {
            eprintln!("matte: cannot start: {cause}");
            ExitCode::FAILURE
        }
    }
}

#[cfg(test)]
#[path = "../../tests/manual/countabove.rs"]
mod countabove;

/// The builtin of `docs/extending.md` is tried here, where it joins no real program's table.
#[test]
fn the_manuals_builtin_works() {
    let code =
        "assert(countabove([1 5 9], 4) == 2 && countabove(uint8([0 3])) == 1 && contains(help('countabove'), 'limit'))";
    assert_eq!(session::run(command_line::parse(["matte", "-e", code].into_iter().map(Into::into))), 0);
}
