//! Waiting for the user.

use std::time::{Duration, Instant};

use formats::printf::unescape;
use interp::Workspace;
use interp::prelude::*;
use value::ErrorKind;

use crate::graphics::{present_figures, serve_viewer};

/// Ask the user for a value.
///
/// x = input(prompt)            evaluates what is typed; an empty line gives []
/// text = input(prompt, 's')    gives it as it is
///
/// Off a terminal it reads a line of standard input.
///
/// Example:
///     if false, level = input('Threshold: '); end
#[builtin]
fn input(args: &mut Args) -> Result<Value> {
    let prompt = unescape(&args.get::<String>("prompt")?);
    let wants_text = args.keyword(&[("s", ())])?.is_some();
    args.finish()?;
    present_figures(args.interp)?;
    let (above, last_line) = prompt.split_at(prompt.rfind('\n').map_or(0, |end| end + 1));
    loop {
        args.interp.print(above)?;
        let Some(line) = args.interp.host.read_line(last_line)? else {
            return Err(
                args.error("endOfInput", format!("The input has ended, so there is no answer to '{}'.", prompt.trim()))
            );
        };
        if wants_text || line.trim().is_empty() {
            return Ok(if wants_text { line.into() } else { Value::empty() });
        }
        match args.interp.eval(&line, Workspace::Current, 1) {
            // A person can try again; a pipe cannot.
            Err(error) if error.kind == ErrorKind::Ordinary && args.interp.host.is_interactive() => {
                args.interp.print_to(interp::Stream::Diagnostics, &format!("{error}\n"))?;
            }
            outcome => return Ok(outcome?.into_iter().next().unwrap_or_default()),
        }
    }
}

#[derive(Default)]
struct IsSwitchedOff(bool);

/// Show the figures and wait.
///
/// pause             for Enter; off a terminal it goes straight on
/// pause(seconds)
/// pause on, pause off, state = pause('query')
///
/// Example:
///     pause(0.01)
#[builtin]
fn pause(args: &mut Args) -> Result<Option<&'static str>> {
    let was_off = args.interp.state::<IsSwitchedOff>().0;
    let typed_seconds = args.peek().and_then(|text| value::number_text::parse(&text.as_text()?));
    if typed_seconds.is_some() {
        args.next_value();
    } else if let Some(is_off) = args.keyword(&[("on", Some(false)), ("off", Some(true)), ("query", None)])? {
        args.interp.state::<IsSwitchedOff>().0 = is_off.unwrap_or(was_off);
        return Ok((args.nargout > 0 || is_off.is_none()).then_some(if was_off { "off" } else { "on" }));
    }
    let seconds = typed_seconds.or(args.optional("seconds")?);
    args.finish()?;
    present_figures(args.interp)?;
    args.interp.host.flush()?;
    match seconds {
        _ if was_off => {}
        Some(seconds) => sleep(args.interp, seconds)?,
        None if args.interp.host.is_interactive() => _ = args.interp.host.read_line("Press Enter to go on. ")?,
        None => {}
    }
    Ok(None)
}

/// In short naps, so that an interrupt is noticed.
fn sleep(interp: &mut Interpreter, seconds: f64) -> Result<()> {
    let start = Instant::now();
    while let left = seconds - start.elapsed().as_secs_f64()
        && left > 0.0
    {
        interp.check_interrupt()?;
        serve_viewer(interp, Duration::from_secs_f64(left.min(0.05)))?;
    }
    Ok(())
}
