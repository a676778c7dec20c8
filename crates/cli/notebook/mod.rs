//! The Jupyter kernel.

mod cell;
mod channels;
mod install;
mod message;
mod wire;

use std::cell::RefCell;
use std::path::Path;
use std::rc::Rc;

use cell::{CellHost, Running};
use channels::Channels;
pub use install::install;
use interp::{Host, Interpreter};
use message::{PROTOCOL_VERSION, Request};
use serde_json::{Value, json};
use value::{ErrorKind, Result};

use crate::editor::completion::complete;

pub struct Kernel {
    channels: Rc<Channels>,
    running: Rc<RefCell<Option<Running>>>,
    cells_run: usize,
    is_over: bool,
}

impl Kernel {
    pub fn connect(connection_file: &Path) -> Result<Self> {
        Ok(Self {
            channels: Channels::open(connection_file)?.into(),
            running: Rc::default(),
            cells_run: 0,
            is_over: false,
        })
    }

    pub fn host(&self) -> Box<dyn Host> {
        Box::new(CellHost { channels: self.channels.clone(), running: self.running.clone() })
    }

    /// Answers requests until Jupyter or a cell ends the kernel.
    pub fn serve(&mut self, interp: &mut Interpreter) {
        while !self.is_over
            && let Ok(request) = self.channels.requests.recv()
        {
            if self.answer(interp, &request, false) && request.content["stop_on_error"] != false {
                // The cells that wait behind one that has failed are not run.
                for waiting in self.channels.requests.try_iter().collect::<Vec<_>>() {
                    self.answer(interp, &waiting, true);
                }
            }
        }
    }

    /// Says whether the request failed.
    fn answer(&mut self, interp: &mut Interpreter, request: &Request, skips_cells: bool) -> bool {
        self.channels.publish("status", request, json!({ "execution_state": "busy" }));
        let code = request.content["code"].as_str().unwrap_or_default();
        // Jupyter counts characters, not bytes.
        let cursor = request.content["cursor_pos"].as_u64().and_then(|place| code.char_indices().nth(place as usize));
        let (before, after) = code.split_at(cursor.map_or(code.len(), |(index, _)| index));
        let mut reply = match request.kind() {
            "execute_request" if skips_cells => json!({ "status": "aborted" }),
            "execute_request" => self.execute(interp, request, code),
            "kernel_info_request" => description(),
            "complete_request" => {
                let (start, matches) = complete(before, &interp.completions());
                json!({ "matches": matches, "cursor_start": before[..start].chars().count(), "cursor_end": before.chars().count(), "metadata": {} })
            }
            "inspect_request" => {
                let help = interp.guarded(|interp| Ok(interp.help(&name_at(before, after)))).ok().flatten();
                json!({ "found": help.is_some(), "data": help.map_or(json!({}), |help| json!({ "text/plain": help })), "metadata": {} })
            }
            "is_complete_request" => {
                json!({ "status": if Interpreter::is_unfinished(code) { "incomplete" } else { "complete" }, "indent": "" })
            }
            "history_request" => json!({ "history": [] }),
            "comm_info_request" => json!({ "comms": {} }),
            "shutdown_request" => {
                self.is_over = true;
                // The request has raised the flag, to stop a cell that was running.
                _ = interp.check_interrupt();
                json!({ "restart": request.content["restart"] })
            }
            _ => json!({}),
        };
        if reply["status"].is_null() {
            reply["status"] = "ok".into();
        }
        if request.kind().ends_with("_request") {
            self.channels.reply(request, &reply);
        }
        self.channels.publish("status", request, json!({ "execution_state": "idle" }));
        reply["status"] == "error"
    }

    fn execute(&mut self, interp: &mut Interpreter, request: &Request, code: &str) -> Value {
        if request.content["silent"] != true {
            self.cells_run += 1;
            self.channels.publish("execute_input", request, json!({ "code": code, "execution_count": self.cells_run }));
            self.running.replace(Some(Running { request: request.clone(), shown: Vec::new() }));
        }
        // An interrupt that came too late for the last cell is not meant for this one.
        _ = interp.check_interrupt();
        let outcome = interp
            .run_typed(code)
            .and_then(|()| interp.check_interrupt())
            .and(interp.guarded(library::present_figures));
        self.running.take();
        let mut reply = match outcome {
            Ok(()) => json!({ "payload": [], "user_expressions": {} }),
            Err(error) if matches!(error.kind, ErrorKind::Exit(_)) => {
                self.is_over = true;
                json!({ "payload": [{ "source": "ask_exit", "keepkernel": false }], "user_expressions": {} })
            }
            Err(error) => {
                let lines: Vec<_> = interp::report(&error, true).lines().map(str::to_owned).collect();
                let failure = json!({ "status": "error", "ename": error.identifier, "evalue": error.message, "traceback": lines });
                self.channels.publish(
                    "error",
                    request,
                    json!({ "ename": failure["ename"], "evalue": failure["evalue"], "traceback": lines }),
                );
                failure
            }
        };
        reply["execution_count"] = self.cells_run.into();
        reply
    }
}

/// The name that the cursor touches, or whose opening parenthesis it follows.
fn name_at(before: &str, after: &str) -> String {
    let is_outside = |c: char| !c.is_ascii_alphanumeric() && c != '_' && c != '.';
    match before.strip_suffix('(') {
        Some(before) => name_at(before, ""),
        None => [before.rsplit(is_outside).next(), after.split(is_outside).next()].into_iter().flatten().collect(),
    }
}

fn description() -> Value {
    json!({
        "protocol_version": PROTOCOL_VERSION,
        "implementation": "matte",
        "implementation_version": env!("CARGO_PKG_VERSION"),
        "banner": env!("CARGO_PKG_DESCRIPTION"),
        "language_info": {
            "name": "matlab",
            "version": env!("CARGO_PKG_VERSION"),
            "mimetype": "text/x-matlab",
            "file_extension": ".m",
            "codemirror_mode": "octave",
        },
    })
}
