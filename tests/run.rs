//! Running the command in a scratch folder.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use libtest_mimic::Failed;
use tempfile::TempDir;

/// One trial for each function, which is given a scratch folder.
macro_rules! trials {
    ($group:literal: $($test:ident),* $(,)?) => {
        vec![$(libtest_mimic::Trial::test(concat!($group, ": ", stringify!($test)), || {
            $test(&$crate::run::Scratch::new());
            Ok(())
        })),*]
    };
}

pub(crate) use trials;

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// A file of the project, with Unix line ends however it was checked out.
pub fn read(path: &str) -> String {
    fs::read_to_string(project(path)).unwrap_or_else(|error| panic!("{path}: {error}")).replace("\r\n", "\n")
}

pub struct Scratch {
    folder: TempDir,
    /// A shell command that ends in `exec`, through which matte is started.
    launcher: Option<String>,
}

#[derive(Debug)]
pub struct Outcome {
    pub status: Option<i32>,
    pub output: String,
    pub errors: String,
}

impl Outcome {
    fn of(command: &mut Command, input: &str) -> Self {
        let piped = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = piped.spawn().expect("the program starts");
        child.stdin.take().expect("the input is a pipe").write_all(input.as_bytes()).expect("it reads its input");
        let result = child.wait_with_output().expect("it ends");
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Self { status: result.status.code(), output: text(&result.stdout), errors: text(&result.stderr) }
    }
}

impl Scratch {
    pub fn new() -> Self {
        Self { folder: TempDir::new().expect("a scratch folder can be made"), launcher: None }
    }

    /// On Linux, matte gets 4 GB of address space and two minutes of the processor.
    pub fn capped() -> Self {
        let mut scratch = Self::new();
        if cfg!(target_os = "linux") {
            // Each thread takes address space, so their number must not depend on the machine.
            scratch.launch_with("ulimit -v 4000000; ulimit -t 120; export RAYON_NUM_THREADS=2; exec");
        }
        scratch
    }

    pub fn launch_with(&mut self, launcher: &str) {
        self.launcher = Some(launcher.to_owned());
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().expect("a file has a folder")).and_then(|()| fs::write(path, text)).unwrap();
    }

    pub fn run(&self, arguments: &[&str]) -> Outcome {
        self.run_with_input(arguments, "")
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let matte = env!("CARGO_BIN_EXE_matte");
        let mut command = Command::new(if self.launcher.is_some() { "sh" } else { matte });
        if let Some(launcher) = &self.launcher {
            command.args(["-c", &format!(r#"{launcher} "$0" "$@""#), matte]);
        }
        command.args(arguments).current_dir(self.folder.path());
        command.env("MATLABPATH", project("tests/helpers")).env("CASE_DATA", project("tests/data"));
        command
    }

    pub fn run_with_input(&self, arguments: &[&str], input: &str) -> Outcome {
        Outcome::of(&mut self.command(arguments), input)
    }

    /// Runs commands until one fails. `matte` is the program under test, and home is the scratch folder.
    pub fn shell(&self, commands: &str) -> Outcome {
        let folder = Path::new(env!("CARGO_BIN_EXE_matte")).parent().expect("a program has a folder");
        let path = format!("{}:{}", folder.display(), std::env::var("PATH").unwrap_or_default());
        let mut shell = Command::new("sh");
        shell.args(["-e", "-c", commands]).current_dir(self.folder.path()).env_clear();
        Outcome::of(shell.env("PATH", path).env("HOME", self.folder.path()), "")
    }

    /// Runs `the_case.m`, which must reach its end.
    pub fn run_case(&self) -> Result<(), Failed> {
        let outcome = self.run(&["-e", "the_case; disp('case finished')"]);
        let finished = outcome.status == Some(0) && outcome.output.ends_with("case finished\n");
        if finished { Ok(()) } else { Err(format!("status {:?}\n{}", outcome.status, outcome.errors).into()) }
    }
}

/// A process that ends with its test, even if that fails.
pub struct Running(pub Child);

impl Drop for Running {
    fn drop(&mut self) {
        _ = self.0.kill();
        _ = self.0.wait();
    }
}

/// Tries until there is an answer. The limit only keeps a failure from hanging; it measures nothing.
pub fn eventually<T>(mut attempt: impl FnMut() -> Option<T>) -> Option<T> {
    let start = Instant::now();
    while start.elapsed() < Duration::from_secs(60) {
        if let Some(answer) = attempt() {
            return Some(answer);
        }
        std::thread::sleep(Duration::from_millis(5));
    }
    None
}
