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

pub struct Scratch(TempDir);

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
        Self(TempDir::new().expect("a scratch folder can be made"))
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().expect("a file has a folder")).and_then(|()| fs::write(path, text)).unwrap();
    }

    pub fn run(&self, arguments: &[&str]) -> Outcome {
        self.run_with_input(arguments, "")
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_matte"));
        command.args(arguments).current_dir(self.0.path());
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
        shell.args(["-e", "-c", commands]).current_dir(self.0.path()).env_clear();
        Outcome::of(shell.env("PATH", path).env("HOME", self.0.path()), "")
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
