//! matte behind a pseudo-terminal.

use std::fs::File;
use std::io::Write;
use std::os::fd::OwnedFd;

use pty_process::blocking::{Command, open};

use super::transcript::Transcript;
use crate::run::{Running, Scratch, eventually};

pub struct Terminal {
    keys: File,
    pub screen: Transcript,
    matte: Running,
}

impl Terminal {
    /// Starts without colours, and waits for the prompt.
    pub fn start(scratch: &Scratch) -> Self {
        Self::start_with(scratch, &[("NO_COLOR", "1")])
    }

    pub fn start_with(scratch: &Scratch, environment: &[(&str, &str)]) -> Self {
        let (controller, device) = open().unwrap();
        controller.resize(pty_process::Size::new(40, 120)).unwrap();
        let command =
            Command::new(env!("CARGO_BIN_EXE_matte")).args(["--display", "none"]).current_dir(scratch.path(""));
        let command = command.env("TERM", "xterm").env("XDG_STATE_HOME", scratch.path("state")).env_remove("NO_COLOR");
        let matte = Running(command.envs(environment.iter().copied()).spawn(device).unwrap());
        let keys = File::from(OwnedFd::from(controller));
        let mut screen = Transcript::of(keys.try_clone().unwrap());
        screen.expect(">> ");
        Self { keys, screen, matte }
    }

    pub fn press(&mut self, keys: &str) {
        self.keys.write_all(keys.as_bytes()).unwrap();
    }

    /// Types the keys and Enter, and gives what is printed up to the next prompt.
    pub fn enter(&mut self, keys: &str) -> String {
        self.press(&format!("{keys}\r"));
        // The editor switches bracketed pasting off when it has read a statement.
        self.screen.expect("\x1b[?2004l");
        self.screen.expect(">> ")
    }

    pub fn status(mut self) -> Option<i32> {
        eventually(|| self.matte.0.try_wait().unwrap())?.code()
    }
}
