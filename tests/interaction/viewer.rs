//! The viewer: who may reach it, and what a script receives from the mouse.

use std::process::Stdio;

use libtest_mimic::Trial;
use serde_json::Value;

use super::browser::Browser;
use super::http;
use super::transcript::Transcript;
use crate::run::{Running, Scratch, eventually, project, trials};

const LEFT: u8 = 0;
const RIGHT: u8 = 2;

pub fn trials() -> Vec<Trial> {
    let has_browser = Browser::is_installed();
    if !has_browser {
        eprintln!("Skipping the viewer's test in Chromium: chromedriver is not installed.");
    }
    let mut trials = trials!("viewer": only_its_own_page_is_served, the_mouse_is_refused_without_a_person);
    trials.extend(
        trials!("viewer": a_script_receives_the_mouse).into_iter().map(|trial| trial.with_ignored_flag(!has_browser)),
    );
    trials
}

struct Served {
    port: u16,
    token: String,
    output: Transcript,
    _matte: Running,
}

impl Served {
    fn start(scratch: &Scratch, arguments: &[&str]) -> Self {
        let (reader, writer) = std::io::pipe().unwrap();
        let mut command = scratch.command(&["--display", "browser"]);
        command.args(arguments).stdin(Stdio::null());
        let matte = Running(command.stdout(writer.try_clone().unwrap()).stderr(writer).spawn().unwrap());
        let mut output = Transcript::of(reader);
        output.expect("http://127.0.0.1:");
        Self { port: output.expect("/").parse().unwrap(), token: output.expect("/"), output, _matte: matte }
    }

    /// The pixel of the newest figure at which an axes, counted from the oldest, shows a point of data.
    fn pixel_of(&self, axes: usize, point: [f64; 2]) -> [f64; 2] {
        let region = eventually(|| {
            let (_, news) = http::request(
                self.port,
                &format!("GET /{}/news/0", self.token),
                &format!("Host: localhost:{}", self.port),
                "",
            );
            serde_json::from_str::<Value>(&news).ok()?["figures"].as_array()?.last()?["regions"].get(axes).cloned()
        });
        let region = region.expect("the axes is shown");
        [0, 1].map(|axis| {
            let [start, length] = [axis, axis + 2].map(|index| region["place"][index].as_f64().unwrap());
            let [first, last] = [0, 1].map(|end| region["edges"][axis][end].as_f64().unwrap());
            start + length * (point[axis] - first) / (last - first)
        })
    }
}

fn only_its_own_page_is_served(scratch: &Scratch) {
    scratch.write("private.txt", "");
    let Served { port, token, .. } = &Served::start(scratch, &["-e", "plot(1:3), uiwait"]);
    let own = &format!("Host: 127.0.0.1:{port}");
    let status = |call: String, headers: &str| http::request(*port, &call, headers, "{}").0;
    assert_eq!(status(format!("GET /{token}/"), own), 200);
    assert_eq!(status("GET /".to_owned(), own), 403);
    assert_eq!(status(format!("GET /{}/", &token[1..]), own), 403);
    assert_eq!(status(format!("GET /{token}/"), &format!("Host: other.example:{port}")), 403);
    assert_eq!(status(format!("POST /{token}/action"), &format!("{own}\r\nOrigin: http://other.example")), 403);
    assert_eq!(status(format!("GET /{token}/private.txt"), own), 404);
    assert_eq!(status(format!("POST /{token}/action"), own), 404);
}

fn the_mouse_is_refused_without_a_person(scratch: &Scratch) {
    for (call, advice) in [
        ("ginput(1)", "coordinates"),
        ("imcrop(eye(4))", "imcrop(I, ["),
        ("roipoly(eye(4))", "roipoly(I, "),
        ("drawcircle", "'Radius'"),
    ] {
        let outcome = scratch.run(&["-e", call]);
        assert!(outcome.status == Some(1) && outcome.errors.contains(advice), "{outcome:?}");
    }
}

fn a_script_receives_the_mouse(scratch: &Scratch) {
    let mut matte = Served::start(scratch, &[project("tests/interaction/mouse.m").to_str().unwrap()]);
    let browser = Browser::open(&format!("http://127.0.0.1:{}/{}/", matte.port, matte.token));
    let at = |matte: &Served, axes, point| browser.place_in(".figure:last-child img", matte.pixel_of(axes, point));
    let wait_for_task =
        |words: &str| browser.wait_for(&format!("$('.picking .task span')?.textContent.includes('{words}')"));
    let finish = || browser.click(browser.place_in(".picking .done", [5.0, 5.0]), LEFT);

    wait_for_task("corners");
    browser.wait_for("$('h2').textContent.includes('<b>bold</b>') && !$('b')");
    browser.hover(at(&matte, 0, [7.0, 3.0]));
    browser.wait_for("$('.readout').textContent.includes('1063')");
    for corner in [[2.5, 2.5], [8.5, 2.5], [8.5, 6.5], [2.5, 6.5]] {
        browser.click(at(&matte, 0, corner), LEFT);
    }
    browser.screenshot("roipoly.png");
    finish();
    matte.output.expect("mask: 24 pixels, rows 3 to 6, columns 3 to 8");

    wait_for_task("opposite");
    browser.drag(at(&matte, 0, [2.0, 3.0]), at(&matte, 0, [6.0, 5.0]));
    matte.output.expect("crop: 3 by 5, from 1013");

    wait_for_task("feature");
    for (axes, point) in
        [(0, [2.0, 2.0]), (1, [3.0, 3.0]), (0, [5.0, 5.0]), (1, [6.0, 6.0]), (0, [8.0, 2.0]), (1, [9.0, 3.0])]
    {
        browser.click(at(&matte, axes, point), LEFT);
    }
    browser.drag(at(&matte, 1, [3.0, 3.0]), at(&matte, 1, [4.0, 1.0]));
    browser.screenshot("cpselect.png");
    browser.click(at(&matte, 0, [5.0, 5.0]), RIGHT);
    finish();
    matte.output.expect("pairs: [2 2 4 1;8 2 9 3]");

    browser.wait_for("$('.slider input')");
    browser.scroll(at(&matte, 0, [5.0, 5.0]), -100);
    browser.screenshot("controls.png");
    browser.click(browser.place_in(".slider input", [150.0, 8.0]), LEFT);
    matte.output.expect("slider: 8, zoomed: 1");

    browser.click(browser.place_in(".figure:last-child .controls button:nth-of-type(2)", [5.0, 5.0]), LEFT);
    matte.output.expect("answer: No");
}
