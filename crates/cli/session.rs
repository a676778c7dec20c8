//! One run of the program, from its options to its exit status.

use std::io::{IsTerminal, Read};
use std::path::{Path, PathBuf};

use interp::native::Accelerator;
use interp::{Interpreter, help};
use value::{ErrorKind, Result, error};

use crate::command_line::{Job, Options};
use crate::console::Console;
use crate::notebook::{self, Kernel};
use crate::stdlib::STDLIB;

const SCRIPT_FAILED: i32 = 1;
const WRONG_CALL: i32 = 2;
const INTERRUPTED: i32 = 130;

pub fn run(options: Options) -> i32 {
    if let Some(count) = options.threads {
        // This fails only if the pool has started already, and nothing has run yet.
        _ = rayon::ThreadPoolBuilder::new().num_threads(count).build_global();
    }
    let kernel = if let Job::Kernel(file) = &options.job { Kernel::connect(file).map(Some) } else { Ok(None) };
    let host = if let Ok(Some(kernel)) = &kernel { kernel.host() } else { Box::new(Console::new(&options)) };
    let mut interp = Interpreter::new(host, STDLIB);
    interp.accelerator = options.jit_threshold.map_or(Accelerator::NONE, jit::accelerator);
    interp.script_arguments = options.script_arguments;
    interp.set_search_path(initial_path(&options.job));
    let wants_prompt = options.stays_at_prompt || matches!(options.job, Job::Listen);
    let mut outcome = match &options.job {
        Job::Listen => Ok(()),
        Job::Code(code) => interp.run_typed(code),
        Job::Script(script) => match find_script(script) {
            Some(path) => interp.run_main_file(&path),
            None => {
                interp.report(&error!("MATLAB:fileNotFound", "Cannot find the script '{}'.", script.display()));
                return WRONG_CALL;
            }
        },
        Job::Check(files) => return check(&mut interp, files),
        Job::ListFunctions => list_functions(&mut interp),
        Job::InstallKernel => notebook::install()
            .and_then(|folder| interp.print(&format!("The kernel is registered in {}.\n", folder.display()))),
        Job::Kernel(_) => kernel.map(|kernel| kernel.into_iter().for_each(|mut kernel| kernel.serve(&mut interp))),
    };
    // An interrupt may have cut the output of the very last statement short.
    outcome = outcome.and_then(|()| interp.check_interrupt());
    if wants_prompt && !matches!(&outcome, Err(error) if matches!(error.kind, ErrorKind::Exit(_))) {
        status_of(&mut interp, outcome);
        outcome = if std::io::stdin().is_terminal() { prompt(&mut interp) } else { run_input(&mut interp) };
    } else if outcome.is_ok() {
        outcome = linger(&mut interp);
    }
    let status = status_of(&mut interp, outcome);
    let ending = interp.guarded(library::finish);
    interp.shut_down();
    let ending = ending.and_then(|()| interp.host.flush());
    if status == 0 { status_of(&mut interp, ending) } else { status }
}

/// Reads and runs statements until the input ends or one calls `exit`.
fn prompt(interp: &mut Interpreter) -> Result<()> {
    interp.print(concat!("matte ", env!("CARGO_PKG_VERSION"), ". Type help for help, and exit to leave.\n"))?;
    while let Some(text) = interp.read_statement(">> ")? {
        match interp.run_typed(&text).and_then(|()| interp.check_interrupt()) {
            Err(error) if matches!(error.kind, ErrorKind::Exit(_)) => return Err(error),
            Err(error) => interp.report(&error),
            Ok(()) => {}
        }
    }
    Ok(())
}

/// The viewer goes when matte does, so a script that has used it waits for its figures to be closed.
fn linger(interp: &mut Interpreter) -> Result<()> {
    if !interp.host.is_interactive() || !interp.host.has_viewer() {
        return Ok(());
    }
    interp.note("The script is over. Close its figures, or press Ctrl-C.")?;
    interp
        .guarded(library::serve_until_closed)
        .or_else(|error| if error.kind == ErrorKind::Interrupt { Ok(()) } else { Err(error) })
}

/// Reports an error, if there is one.
fn status_of(interp: &mut Interpreter, outcome: Result<()>) -> i32 {
    let Err(error) = outcome else { return 0 };
    let status = match error.kind {
        ErrorKind::Exit(status) => return status,
        ErrorKind::Interrupt => INTERRUPTED,
        ErrorKind::Ordinary => SCRIPT_FAILED,
    };
    interp.report(&error);
    status
}

fn initial_path(job: &Job) -> Vec<PathBuf> {
    let script = if let Job::Script(script) = job { find_script(script) } else { None };
    let own_folder = script.and_then(|script| Some(std::path::absolute(script).ok()?.parent()?.to_owned()));
    let listed = std::env::var_os("MATLABPATH").unwrap_or_default();
    own_folder
        .into_iter()
        .chain(std::env::split_paths(&listed).filter_map(|folder| std::path::absolute(folder).ok()))
        .collect()
}

fn find_script(script: &Path) -> Option<PathBuf> {
    let name = script.to_string_lossy();
    let inexact =
        [name.to_string(), format!("{name}.m")].into_iter().filter_map(|name| interp::files::existing(&name).ok()?);
    [script.to_owned()].into_iter().chain(inexact).find(|path| path.exists() && !path.is_dir())
}

fn run_input(interp: &mut Interpreter) -> Result<()> {
    let mut bytes = Vec::new();
    std::io::stdin()
        .read_to_end(&mut bytes)
        .map_err(|cause| error!("MATLAB:fileIO", "Cannot read the input: {cause}."))?;
    interp.run_typed(&syntax::decode_source(&bytes))
}

fn check(interp: &mut Interpreter, files: &[PathBuf]) -> i32 {
    let statuses = files.iter().map(|file| {
        let outcome = interp.guarded(|interp| interp.check_file(file));
        status_of(interp, outcome)
    });
    statuses.max().unwrap_or(0)
}

fn list_functions(interp: &mut Interpreter) -> Result<()> {
    let mut names: Vec<_> = help::topics(STDLIB).map(|topic| topic.name + "\n").collect();
    names.sort();
    interp.print(&names.concat())
}
