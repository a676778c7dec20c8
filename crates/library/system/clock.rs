//! Time.

use std::sync::LazyLock;
use std::time::{Instant, SystemTime};

use interp::prelude::*;
use jiff::civil::{DateTime, date};

/// What the timers count from.
static START: LazyLock<Instant> = LazyLock::new(Instant::now);

#[derive(Default)]
struct LastTic(Option<u64>);

fn nanoseconds() -> u64 {
    START.elapsed().as_nanos() as u64
}

/// Start a stopwatch.
///
/// tic
/// start = tic    for toc(start), so that several can run
///
/// Example:
///     tic, sum(1:1e5); toc
#[builtin]
fn tic(args: &mut Args) -> Result<Option<Value>> {
    if args.nargout == 0 {
        args.interp.state::<LastTic>().0 = Some(nanoseconds());
    }
    Ok((args.nargout > 0).then(|| nanoseconds().into()))
}

/// Read a stopwatch.
///
/// toc
/// seconds = toc
/// seconds = toc(start)
///
/// Example:
///     start = tic;
///     seconds = toc(start)
#[builtin]
fn toc(args: &mut Args) -> Result<Option<f64>> {
    let start = match args.next_value() {
        Some(Value::UInt64(start)) if start.len() == 1 => start[0],
        Some(other) => return Err(args.invalid("start", "what tic gave", &other)),
        None => {
            args.interp.state::<LastTic>().0.ok_or_else(|| args.error("callTicFirstNoInputs", "Call tic first."))?
        }
    };
    let seconds = nanoseconds().saturating_sub(start) as f64 / 1e9;
    if args.nargout > 0 {
        Ok(Some(seconds))
    } else {
        args.interp.print(&format!("Elapsed time is {seconds:.6} seconds.\n")).map(|()| None)
    }
}

/// The processor time that matte has used, in seconds, on all its threads together.
///
/// seconds = cputime
///
/// Example:
///     before = cputime; sum(1:1e5); used = cputime - before
#[builtin]
fn cputime(_: &mut Args) -> Result<f64> {
    let used = cpu_time::ProcessTime::try_now()
        .map_err(|cause| error!("MATLAB:cputime", "The system does not tell: {cause}."))?;
    Ok(used.as_duration().as_secs_f64())
}

/// The local date and time.
///
/// c = clock    [year month day hour minute seconds]
///
/// Example:
///     c = clock
#[builtin]
fn clock(_: &mut Args) -> Result<Value> {
    let now = local(SystemTime::now());
    let seconds = f64::from(now.second()) + f64::from(now.subsec_nanosecond()) / 1e9;
    Ok(Value::row([
        now.year().into(),
        now.month().into(),
        now.day().into(),
        now.hour().into(),
        now.minute().into(),
        seconds,
    ]))
}

pub(super) fn local(time: SystemTime) -> DateTime {
    jiff::ZonedDateTime::try_from(time).map(|zoned| zoned.datetime()).unwrap_or_default()
}

/// What `datenum` gives: 1 January of the year 0 is day 1.
pub(super) fn serial_day(time: DateTime) -> f64 {
    time.duration_since(date(0, 1, 1).into()).as_secs() as f64 / 86_400.0 + 1.0
}
