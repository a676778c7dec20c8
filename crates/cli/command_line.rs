//! The options of the command.

use std::ffi::OsString;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use clap::{Arg, ArgAction, Command, value_parser};

use crate::pictures::Protocol;

pub struct Options {
    pub job: Job,
    pub script_arguments: Vec<String>,
    pub stays_at_prompt: bool,
    pub figure_folder: Option<PathBuf>,
    /// `None` if figures are not shown in the terminal.
    pub display: Option<Protocol>,
    pub wants_viewer: bool,
    pub threads: Option<usize>,
    /// How often a loop goes round before it is compiled; `None` if it never is.
    pub jit_threshold: Option<i64>,
}

pub enum Job {
    /// The prompt, or whatever comes in if standard input is no terminal.
    Listen,
    Script(PathBuf),
    Code(String),
    Check(Vec<PathBuf>),
    ListFunctions,
    InstallKernel,
    /// With the file in which Jupyter names the ports.
    Kernel(PathBuf),
}

/// Ends the program with status 2 if the call is wrong.
pub fn parse(arguments: impl Iterator<Item = OsString>) -> Options {
    let mut command = command();
    command.build();
    let (own, script_arguments) = split(&command, arguments);
    let mut matches = command.get_matches_from(own);
    let job = if matches.get_flag("functions") {
        Job::ListFunctions
    } else if matches.get_flag("install-kernel") {
        Job::InstallKernel
    } else if let Some(file) = matches.remove_one("kernel") {
        Job::Kernel(file)
    } else if let Some(files) = matches.remove_many("check") {
        Job::Check(files.collect())
    } else {
        let script = matches.remove_one("script").map(Job::Script);
        matches.remove_one("eval").map(Job::Code).or(script).unwrap_or(Job::Listen)
    };
    Options {
        job,
        script_arguments,
        stays_at_prompt: matches.get_flag("interactive"),
        figure_folder: matches.remove_one("figures"),
        display: matches.get_one::<String>("display").and_then(|mode| Protocol::named(mode)),
        wants_viewer: matches.get_one::<String>("display").is_some_and(|mode| mode == "browser"),
        jit_threshold: (!matches.get_flag("no-jit")).then(jit_threshold),
        threads: matches.get_one::<u16>("threads").map(|&count| count.into()),
    }
}

/// The variable lets tests compile every loop at once.
fn jit_threshold() -> i64 {
    std::env::var("MATTE_JIT_THRESHOLD").ok().and_then(|count| count.parse().ok()).unwrap_or(jit::THRESHOLD)
}

fn command() -> Command {
    let option = |name: &'static str, help: &'static str| Arg::new(name).long(name).help(help);
    let switch = |name, help| option(name, help).action(ArgAction::SetTrue);
    Command::new("matte")
        .version(env!("CARGO_PKG_VERSION"))
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .override_usage("matte [OPTIONS] [SCRIPT [ARG]...]")
        .after_help("With no script, matte opens a prompt, or runs standard input if that is no terminal.\nMATLABPATH extends the search path.")
        .args([
            Arg::new("script")
                .value_name("SCRIPT")
                .value_parser(value_parser!(PathBuf))
                .conflicts_with("eval")
                .help("Run this file; argv gives the arguments after it (put -- before any that look like matte's own)"),
            option("eval", "Run this code; -batch means the same").short('e').value_name("CODE").allow_hyphen_values(true),
            switch("interactive", "Stay at the prompt afterwards").short('i'),
            option("check", "Only parse these files, and report their syntax errors")
                .value_name("FILE")
                .num_args(1..)
                .value_parser(value_parser!(PathBuf)),
            option("figures", "Save each figure here as a PNG when it closes or the run ends")
                .value_name("DIR")
                .value_parser(value_parser!(PathBuf)),
            option("display", "How figures are shown").value_name("MODE").value_parser(Protocol::NAMES).default_value("auto"),
            switch("functions", "List every function's name"),
            switch("install-kernel", "Register matte with Jupyter, for this user"),
            option("kernel", "Serve Jupyter").value_name("FILE").value_parser(value_parser!(PathBuf)).hide(true),
            option("threads", "Use this many threads").value_name("N").value_parser(value_parser!(u16).range(1..=1024)),
            switch("no-jit", "Compile no loop to machine code"),
        ])
}

/// Parts matte's own arguments from the script's. Matte's options count on either side of the script's name,
/// unless the script is a command of its own.
fn split(command: &Command, mut arguments: impl Iterator<Item = OsString>) -> (Vec<OsString>, Vec<String>) {
    let (mut own, mut for_script) = (Vec::from_iter(arguments.next()), Vec::new());
    let mut has_script = false;
    let text_of = |argument: OsString| argument.to_string_lossy().into_owned();
    while let Some(argument) = arguments.next() {
        let argument = if argument == "-batch" { "--eval".into() } else { argument };
        let text = text_of(argument.clone());
        let name = text.split('=').next().unwrap_or_default();
        let known = command.get_arguments().find(|option| {
            let long = option.get_long().is_some_and(|long| name.strip_prefix("--") == Some(long));
            long || option.get_short().is_some_and(|short| name == format!("-{short}"))
        });
        match known {
            Some(option) if option.get_id() == "check" => own.extend([argument].into_iter().chain(arguments.by_ref())),
            Some(option) => {
                own.push(argument);
                if option.get_action().takes_values() && name == text {
                    own.extend(arguments.next());
                }
            }
            None if text == "--" => for_script.extend(arguments.by_ref().map(text_of)),
            None if has_script => for_script.push(text),
            None => {
                has_script = !text.starts_with('-');
                if has_script && is_command(argument.as_ref()) {
                    for_script.extend(arguments.by_ref().map(text_of));
                }
                own.push(argument);
            }
        }
    }
    (own, for_script)
}

/// Whether a file begins with `#!`. A pipe is not tried, since that would use up its first bytes.
fn is_command(script: &Path) -> bool {
    let mut start = [0; 2];
    script.is_file() && File::open(script).and_then(|mut file| file.read_exact(&mut start)).is_ok() && start == *b"#!"
}
