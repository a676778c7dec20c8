//! Other programs, environment variables, and what scripts ask about their platform.

use std::collections::HashMap;
use std::io::Read;
use std::process::{Command, Stdio};

use interp::prelude::*;

use crate::text::texts::Texts;

/// The MATLAB release whose documentation matte follows, for scripts that branch on it.
pub(super) const LANGUAGE_VERSION: &str = "24.2.0";
pub(super) const LANGUAGE_RELEASE: &str = "2024b";

/// What `setenv` has set. The process's own environment cannot be changed safely while other threads run.
#[derive(Default)]
struct Overrides(HashMap<String, String>);

/// The value of an environment variable.
///
/// text = getenv(name)    empty if it is not set
///
/// Example:
///     home = getenv('HOME')
#[builtin]
fn getenv(args: &mut Args) -> Result<Value> {
    let names: Texts = args.get("name")?;
    let Overrides(own) = args.interp.state();
    let value = |name: &str| own.get(name).cloned().or_else(|| std::env::var(name).ok()).unwrap_or_default();
    if names.is_one_piece() { Ok(value(names.paired(0)).into()) } else { names.map(value) }
}

/// Set an environment variable, for getenv and for the programs that system runs.
///
/// setenv(name, text)
///
/// Example:
///     setenv('DATA_FOLDER', 'images')
#[builtin]
fn setenv(args: &mut Args) -> Result<()> {
    let (name, text) = (args.get::<String>("name")?, args.optional("text")?.unwrap_or_default());
    if name.is_empty() || name.contains(['=', '\0']) {
        return Err(args.invalid("name", "the name of an environment variable", &name.into()));
    }
    args.interp.state::<Overrides>().0.insert(name, text);
    Ok(())
}

/// Run a command in the system's shell.
///
/// status = system(command)
/// [status, output] = system(command)             gives what it prints instead of showing it
/// [status, output] = system(command, '-echo')    does both
///
/// Example:
///     [status, output] = system('echo ready')
#[builtin(alias = "unix", alias = "dos")]
fn system(args: &mut Args) -> Result<(f64, String)> {
    let line: String = args.get("command")?;
    let is_shown = args.keyword(&[("-echo", ())])?.is_some() || args.nargout < 2;
    args.finish()?;
    args.interp.host.flush()?;
    let failed = |cause: std::io::Error| error!("MATLAB:system:failed", "The shell cannot be run: {cause}.");
    let (shell, flag) = if cfg!(windows) { ("cmd", "/C") } else { ("sh", "-c") };
    let mut command = Command::new(shell);
    command.args([flag, &line]).envs(&args.interp.state::<Overrides>().0);
    if args.nargout < 2 && args.interp.host.is_interactive() {
        return Ok((command.status().map_err(failed)?.code().unwrap_or(-1).into(), String::new()));
    }
    let (mut reader, writer) = std::io::pipe().map_err(failed)?;
    let mut child = command
        .stdin(Stdio::null())
        .stdout(writer.try_clone().map_err(failed)?)
        .stderr(writer)
        .spawn()
        .map_err(failed)?;
    // The command holds the pipe's other end, which must close before the reading can finish.
    drop(command);
    let mut bytes = Vec::new();
    reader.read_to_end(&mut bytes).map_err(failed)?;
    let (status, output) = (child.wait().map_err(failed)?.code().unwrap_or(-1), syntax::decode_text(&bytes));
    if is_shown {
        args.interp.print(&output)?;
    }
    Ok((status.into(), output))
}

/// Test whether this is Windows.
///
/// tf = ispc
///
/// Example:
///     tf = ispc
#[builtin]
fn ispc(_: &mut Args) -> Result<bool> {
    Ok(cfg!(windows))
}

/// Test whether this is Linux, macOS or another Unix.
///
/// tf = isunix
///
/// Example:
///     tf = isunix
#[builtin]
fn isunix(_: &mut Args) -> Result<bool> {
    Ok(cfg!(unix))
}

/// Test whether this is macOS.
///
/// tf = ismac
///
/// Example:
///     tf = ismac
#[builtin]
fn ismac(_: &mut Args) -> Result<bool> {
    Ok(cfg!(target_os = "macos"))
}

/// Test whether the code runs as a compiled application, which in matte it never does.
///
/// tf = isdeployed
///
/// Example:
///     tf = isdeployed
#[builtin]
fn isdeployed(_: &mut Args) -> Result<bool> {
    Ok(false)
}

/// The kind of computer, by MATLAB's name for it.
///
/// [name, largestArray, byteOrder] = computer
/// name = computer('arch')
///
/// Example:
///     name = computer
#[builtin]
fn computer(args: &mut Args) -> Result<(&'static str, f64, &'static str)> {
    let (name, architecture) = match std::env::consts::OS {
        "windows" => ("PCWIN64", "win64"),
        "macos" if cfg!(target_arch = "aarch64") => ("MACA64", "maca64"),
        "macos" => ("MACI64", "maci64"),
        _ => ("GLNXA64", "glnxa64"),
    };
    let name = args.keyword(&[("arch", architecture)])?.unwrap_or(name);
    Ok((name, 2_f64.powi(48) - 1.0, if cfg!(target_endian = "big") { "B" } else { "L" }))
}

/// The version of the language that matte follows, and matte's own.
///
/// text = version
/// release = version('-release')
///
/// Example:
///     text = version
#[builtin]
fn version(args: &mut Args) -> Result<String> {
    let release = args.keyword(&[("-release", LANGUAGE_RELEASE)])?.map(str::to_owned);
    Ok(release.unwrap_or(format!("{LANGUAGE_VERSION} (R{LANGUAGE_RELEASE}) matte {}", env!("CARGO_PKG_VERSION"))))
}

/// Matte's licence, or whether it has a toolbox's functions.
///
/// text = license
/// tf = license('test', feature)    1 for 'MATLAB' and 'Image_Toolbox'; 'checkout' does the same
///
/// Example:
///     tf = license('test', 'Image_Toolbox')
#[builtin]
fn license(args: &mut Args) -> Result<Value> {
    if args.keyword(&[("test", ()), ("checkout", ())])?.is_none() {
        return Ok(env!("CARGO_PKG_LICENSE").into());
    }
    let feature = args.get::<String>("feature")?.to_lowercase();
    Ok(usize::from(matches!(&*feature, "matlab" | "image_toolbox")).into())
}

/// Accept Octave's way of loading a package. All of matte's functions are always there.
///
/// pkg load name ...
///
/// Example:
///     pkg load image
#[builtin]
fn pkg(args: &mut Args) -> Result<()> {
    args.keyword(&[("load", ()), ("unload", ())])?;
    args.rest();
    Ok(())
}
