//! Every function is called with awkward arguments, and must answer with a result or an ordinary error,
//! under a cap on memory and time. `SWEEP_CALLS` raises the number of calls of each.

use std::fs::{self, File};
use std::process::Stdio;

use libtest_mimic::{Failed, Trial};

use crate::run::{Running, Scratch, eventually};
use crate::stdlib::STDLIB;

/// These run commands, change files outside the scratch folder, wait or exit.
const LEFT_OUT: &str =
    "system dos unix edit delete rmdir movefile copyfile mkdir cd pause input keyboard uiwait waitfor exit quit";

pub fn trials() -> Vec<Trial> {
    let names = interp::help::topics(STDLIB).map(|topic| topic.name);
    let swept = names.filter(|name| !LEFT_OUT.split(' ').any(|left_out| left_out == name));
    swept.map(|name| Trial::test(format!("sweep: {name}"), move || sweep(&name))).collect()
}

fn sweep(name: &str) -> Result<(), Failed> {
    let (scratch, calls) = (Scratch::capped(), std::env::var("SWEEP_CALLS").unwrap_or("30".to_owned()));
    let mut command = scratch.command(&["-e", &format!("sweep('{name}', {calls})")]);
    let mut matte =
        Running(command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(File::create(scratch.path("log"))?).spawn()?);
    let status = eventually(|| matte.0.try_wait().unwrap());
    if status.is_some_and(|status| status.success()) {
        return Ok(());
    }
    let log = fs::read(scratch.path("log"))?;
    Err(format!("{status:?} after {}", String::from_utf8_lossy(&log).rsplit("\ncall: ").next().unwrap_or_default())
        .into())
}
