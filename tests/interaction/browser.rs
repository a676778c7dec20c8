//! Headless Chromium, driven through WebDriver.

use std::process::{Command, Stdio};

use base64::prelude::*;
use serde_json::{Value, json};

use super::http;
use super::transcript::Transcript;
use crate::run::{Running, eventually};

pub struct Browser {
    port: u16,
    session: String,
    _driver: Running,
}

impl Browser {
    pub fn is_installed() -> bool {
        Command::new("chromedriver").arg("--version").output().is_ok_and(|outcome| outcome.status.success())
    }

    pub fn open(address: &str) -> Self {
        let mut driver = Running(Command::new("chromedriver").arg("--port=0").stdout(Stdio::piped()).spawn().unwrap());
        let mut output = Transcript::of(driver.0.stdout.take().unwrap());
        output.expect("successfully on port ");
        let mut browser = Self { port: output.expect(".").parse().unwrap(), session: String::new(), _driver: driver };
        let mut flags =
            vec!["--headless", "--disable-gpu", "--window-size=1300,900", "--no-first-run", "--disable-quic"];
        flags.extend(["--disable-background-networking", "--disable-component-update", "--disable-sync"]);
        // Chromium's own sandbox does not start for root, which is who runs most containers.
        #[cfg(unix)]
        flags.extend(rustix::process::geteuid().is_root().then_some("--no-sandbox"));
        let opened =
            browser.post("", json!({ "capabilities": { "alwaysMatch": { "goog:chromeOptions": { "args": flags } } } }));
        browser.session = format!("/{}", opened["sessionId"].as_str().unwrap());
        browser.post("/url", json!({ "url": address }));
        browser
    }

    fn call(&self, method: &str, path: &str, body: &str) -> (u16, String) {
        http::request(
            self.port,
            &format!("{method} /session{}{path}", self.session),
            &format!("Host: 127.0.0.1:{}", self.port),
            body,
        )
    }

    fn post(&self, path: &str, body: Value) -> Value {
        let (status, answer) = self.call("POST", path, &body.to_string());
        assert_eq!(status, 200, "{answer}");
        serde_json::from_str::<Value>(&answer).unwrap()["value"].take()
    }

    /// Waits until the expression, in which `$` finds an element, is neither false nor missing.
    pub fn wait_for(&self, expression: &str) -> Value {
        let script = format!("const $ = (selector) => document.querySelector(selector); return ({expression}) || null");
        let attempt = || {
            Some(self.post("/execute/sync", json!({ "script": script, "args": [] }))).filter(|value| !value.is_null())
        };
        eventually(attempt).unwrap_or_else(|| panic!("{expression} never held"))
    }

    /// The place on the page that lies so many pixels from an element's corner.
    pub fn place_in(&self, selector: &str, [x, y]: [f64; 2]) -> [f64; 2] {
        let corner = self.wait_for(&format!("$('{selector}')?.getBoundingClientRect()"));
        [corner["x"].as_f64().unwrap() + x, corner["y"].as_f64().unwrap() + y]
    }

    pub fn hover(&self, place: [f64; 2]) {
        self.mouse(json!([move_to(place)]));
    }

    pub fn click(&self, place: [f64; 2], button: u8) {
        self.mouse(json!([move_to(place), { "type": "pointerDown", "button": button }, { "type": "pointerUp", "button": button }]));
    }

    pub fn drag(&self, from: [f64; 2], to: [f64; 2]) {
        self.mouse(json!([move_to(from), { "type": "pointerDown", "button": 0 }, move_to(to), { "type": "pointerUp", "button": 0 }]));
    }

    pub fn scroll(&self, [x, y]: [f64; 2], amount: i32) {
        let turn = json!({ "type": "scroll", "x": x as i32, "y": y as i32, "deltaX": 0, "deltaY": amount });
        self.post("/actions", json!({ "actions": [{ "type": "wheel", "id": "wheel", "actions": [turn] }] }));
    }

    fn mouse(&self, actions: Value) {
        self.post("/actions", json!({ "actions": [{ "type": "pointer", "id": "mouse", "actions": actions }] }));
    }

    /// Saves a picture of the page in the folder that `SCREENSHOTS` names, if it is set.
    pub fn screenshot(&self, name: &str) {
        let Some(folder) = std::env::var_os("SCREENSHOTS") else { return };
        let answer: Value = serde_json::from_str(&self.call("GET", "/screenshot", "").1).unwrap();
        let png = BASE64_STANDARD.decode(answer["value"].as_str().unwrap()).unwrap();
        std::fs::write(std::path::Path::new(&folder).join(name), png).unwrap();
    }
}

fn move_to([x, y]: [f64; 2]) -> Value {
    json!({ "type": "pointerMove", "x": x.round(), "y": y.round(), "duration": 0 })
}

impl Drop for Browser {
    fn drop(&mut self) {
        if !self.session.is_empty() {
            self.call("DELETE", "", "");
        }
    }
}
