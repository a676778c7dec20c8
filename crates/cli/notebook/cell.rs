//! The host for code that runs in a notebook's cell.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use base64::prelude::*;
use interp::host::{Host, Input, Stream};
use interp::picture::{Action, Pick, Picture};
use serde_json::json;
use value::{Error, Result};

use super::channels::Channels;
use super::message::Request;
use crate::pictures::PAGE_DENSITY;

pub struct CellHost {
    pub channels: Rc<Channels>,
    pub running: Rc<RefCell<Option<Running>>>,
}

pub struct Running {
    pub request: Request,
    /// These figures have a place under the cell already, where they are updated.
    pub shown: Vec<u64>,
}

impl Host for CellHost {
    fn print(&mut self, stream: Stream, text: &str) -> Result<()> {
        if let Some(Running { request, .. }) = self.running.borrow().as_ref().filter(|_| !text.is_empty()) {
            self.channels.publish(
                "stream",
                request,
                json!({ "name": if stream == Stream::Output { "stdout" } else { "stderr" }, "text": text }),
            );
        }
        Ok(())
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }

    fn read_line(&mut self, prompt: &str) -> Result<Option<String>> {
        // An answer to a question that was interrupted is not meant for this one.
        self.channels.answers.try_iter().for_each(drop);
        let running = self.running.borrow();
        if running
            .as_ref()
            .filter(|_| self.is_interactive())
            .and_then(|running| self.channels.ask(&running.request, prompt))
            .is_none()
        {
            return Ok(None);
        }
        while !self.channels.interrupt.swap(false, Ordering::Relaxed) {
            if let Ok(answer) = self.channels.answers.recv_timeout(Duration::from_millis(50)) {
                return Ok(answer.content["value"].as_str().map(str::to_owned));
            }
        }
        Err(Error::interrupt())
    }

    fn read_statement(&mut self, prompt: &str, _: Vec<String>) -> Result<Input> {
        Ok(self.read_line(prompt)?.map_or(Input::Ended, Input::Statement))
    }

    fn is_interactive(&self) -> bool {
        self.running.borrow().as_ref().is_some_and(|running| running.request.content["allow_stdin"] == true)
    }

    fn shows_color(&self) -> bool {
        true
    }

    fn columns(&self) -> usize {
        100
    }

    fn clear_screen(&mut self) -> Result<()> {
        if let Some(Running { request, shown }) = &mut *self.running.borrow_mut() {
            shown.clear();
            self.channels.publish("clear_output", request, json!({ "wait": true }));
        }
        Ok(())
    }

    fn show_figure(&mut self, figure: &dyn Picture) -> Result<()> {
        let Some(Running { request, shown }) = &mut *self.running.borrow_mut() else { return Ok(()) };
        let [width, height] = figure.size();
        let content = json!({
            "data": { "image/png": BASE64_STANDARD.encode(figure.png(PAGE_DENSITY)?), "text/plain": figure.title() },
            "metadata": { "image/png": { "width": width, "height": height } },
            "transient": { "display_id": format!("{}-{}", request.header["msg_id"].as_str().unwrap_or_default(), figure.id()) },
        });
        self.channels.publish(
            if shown.contains(&figure.id()) { "update_display_data" } else { "display_data" },
            request,
            content,
        );
        shown.push(figure.id());
        Ok(())
    }

    fn shows_figures(&self) -> bool {
        true
    }

    fn retire_figure(&mut self, _: &dyn Picture) -> Result<()> {
        Ok(())
    }

    // A notebook's user may be on another computer, where a page on the loopback interface is of no use.
    fn has_viewer(&self) -> bool {
        false
    }

    fn open_viewer(&mut self) -> Result<()> {
        Ok(())
    }

    fn request_pick(&mut self, _: Option<Pick>) {}

    fn next_action(&mut self, patience: Duration) -> Option<Action> {
        std::thread::sleep(patience);
        None
    }

    fn report_progress(&mut self, _: &str, _: Option<f64>) {}

    fn interrupt_flag(&self) -> Arc<AtomicBool> {
        self.channels.interrupt.clone()
    }
}
