//! The debugger's commands.

use std::path::PathBuf;

use interp::prelude::*;
use interp::{Breakpoint, Entry, Located, Resume};

use super::workspace::words;

/// Stop here and take statements from the user, at the prompt K>>.
///
/// keyboard    dbcont goes on, and dbquit gives up
///
/// Example:
///     if false, keyboard, end
#[builtin]
fn keyboard(args: &mut Args) -> Result<()> {
    args.finish()?;
    args.interp.debug_here()
}

/// Choose where a program stops.
///
/// dbstop in file                       at its first statement
/// dbstop in file at line               or at the next line that has a statement
/// dbstop in file at line if condition
/// dbstop if error                      at an error that nothing catches
///
/// Example:
///     dbstop if error
///     dbclear all
#[builtin]
fn dbstop(args: &mut Args) -> Result<()> {
    let Request { file, line, condition } = Request::from_args(args)?;
    let Some(file) = file else { return switch_stop_on_error(args, condition, true) };
    let wanted = line.unwrap_or(0);
    let line = args.interp.statement_lines(&file)?.into_iter().filter(|&line| line >= wanted).min();
    let line = line.ok_or_else(|| {
        args.error("noStatement", format!("'{}' has no statement from line {wanted} on.", file.display()))
    })?;
    let breakpoints = &mut args.interp.debugger.breakpoints;
    breakpoints.retain(|old| old.file != file || old.line != line);
    breakpoints.push(Breakpoint { file, line, condition });
    Ok(())
}

/// Remove places at which a program stops.
///
/// dbclear all
/// dbclear in file
/// dbclear in file at line
/// dbclear if error
///
/// Example:
///     dbclear all
#[builtin]
fn dbclear(args: &mut Args) -> Result<()> {
    if args.next_if(|word| word.as_text().as_deref() == Some("all")).is_some() {
        args.interp.debugger.breakpoints.clear();
        args.interp.debugger.stops_on_error = false;
        return Ok(());
    }
    let Request { file, line, condition } = Request::from_args(args)?;
    let Some(file) = file else { return switch_stop_on_error(args, condition, false) };
    args.interp.debugger.breakpoints.retain(|old| old.file != file || line.is_some_and(|line| line != old.line));
    Ok(())
}

/// List the places at which a program stops.
///
/// dbstatus
///
/// Example:
///     dbstatus
#[builtin]
fn dbstatus(args: &mut Args) -> Result<()> {
    let debugger = &args.interp.debugger;
    let lines = debugger.breakpoints.iter().map(|Breakpoint { file, line, condition }| {
        format!(
            "Stop in {} at line {line}{}.\n",
            file.display(),
            condition.as_ref().map_or(String::new(), |condition| format!(" if {condition}"))
        )
    });
    let text: String = lines.chain(debugger.stops_on_error.then(|| "Stop if error.\n".to_owned())).collect();
    args.interp.print(&text)
}

fn switch_stop_on_error(args: &mut Args, condition: Option<String>, stops: bool) -> Result<()> {
    if !matches!(condition.as_deref(), Some("error" | "all error")) {
        return Err(args.error("condition", "Without a file, the only condition is 'if error'."));
    }
    args.interp.debugger.stops_on_error = stops;
    Ok(())
}

/// `in file at line if condition`, in which the little words may be left out.
struct Request {
    file: Option<PathBuf>,
    line: Option<usize>,
    condition: Option<String>,
}

impl Request {
    fn from_args(args: &mut Args) -> Result<Self> {
        let mut words = words(args)?;
        let start = words.iter().position(|word| word == "if" || word == "error").unwrap_or(words.len());
        let condition = Some(words.split_off(start).join(" "))
            .filter(|text| !text.is_empty())
            .map(|text| text.trim_start_matches("if ").to_owned());
        words.retain(|word| word != "in" && word != "at");
        let line = words
            .get(1)
            .map(|line| line.parse().map_err(|_| args.invalid("line", "a number", &line.as_str().into())))
            .transpose()?;
        let file = words.first().map(|name| match args.interp.locate(name.trim_end_matches(".m")) {
            Some(Located::File(Entry::Disk(path))) => Ok(path),
            _ => args.interp.find_file(name, &["m"]).map(|found| PathBuf::from(found.name())),
        });
        Ok(Self { file: file.transpose()?, line, condition })
    }
}

/// Let a stopped program go on.
///
/// dbcont
///
/// Example:
///     try, dbcont, catch problem, disp(problem.message), end
#[builtin]
fn dbcont(args: &mut Args) -> Result<()> {
    args.interp.debugger.resume(Resume::Continue)
}

/// Run the next statement of a stopped program.
///
/// dbstep
/// dbstep in     and stop inside a function that it calls
/// dbstep out    run until this function has returned
///
/// Example:
///     try, dbstep, catch problem, disp(problem.message), end
#[builtin]
fn dbstep(args: &mut Args) -> Result<()> {
    let how = args.keyword(&[("in", Resume::StepIn), ("out", Resume::StepOut)])?.unwrap_or(Resume::StepOver);
    args.finish()?;
    args.interp.debugger.resume(how)
}

/// Give up a stopped program.
///
/// dbquit
///
/// Example:
///     try, dbquit, catch problem, disp(problem.message), end
#[builtin]
fn dbquit(args: &mut Args) -> Result<()> {
    args.interp.debugger.resume(Resume::Quit)
}

/// Look at the workspace of the stopped function's caller.
///
/// dbup
/// dbup(n)
///
/// Example:
///     try, dbup, catch problem, disp(problem.message), end
#[builtin]
fn dbup(args: &mut Args) -> Result<()> {
    let count = count(args)?.unwrap_or(1);
    args.interp.select_frame(count as isize)
}

/// Go back toward the workspace in which the program has stopped.
///
/// dbdown
/// dbdown(n)
///
/// Example:
///     try, dbdown, catch problem, disp(problem.message), end
#[builtin]
fn dbdown(args: &mut Args) -> Result<()> {
    let count = count(args)?.unwrap_or(1);
    args.interp.select_frame(-(count as isize))
}

/// A number, which command syntax gives as text.
fn count(args: &mut Args) -> Result<Option<u16>> {
    let Some(given) = args.next_value() else { return Ok(None) };
    let count = given.as_text().map_or_else(|| usize::from_arg(&given)?.try_into().ok(), |text| text.parse().ok());
    count.map(Some).ok_or_else(|| args.invalid("n", "a small whole number", &given))
}

/// The calls in progress, innermost first.
///
/// dbstack
/// dbstack(n)                      without the first n
/// [calls, current] = dbstack(...)  with the fields file, name and line; '-completenames' gives whole paths
///
/// Example:
///     calls = dbstack
#[builtin]
fn dbstack(args: &mut Args) -> Result<Option<(Value, usize)>> {
    let with_folders = args.flag(&[("-completenames", ())]).is_some();
    let skipped = count(args)?.unwrap_or(0).into();
    let (trace, selected) = args.interp.call_stack();
    let calls = trace.get(skipped..).unwrap_or_default();
    if args.nargout == 0 {
        let lines = calls.iter().zip(skipped..).map(|(call, index)| {
            format!(
                "{} In {} (line {})\n",
                if index == selected.unwrap_or(0) { '>' } else { ' ' },
                call.function,
                call.line()
            )
        });
        return args.interp.print(&lines.collect::<String>()).map(|()| None);
    }
    let mut calls: StructArray = args.convert("calls", &Interpreter::stack_struct(calls))?;
    for index in (0..calls.len()).filter(|_| !with_folders) {
        let path = PathBuf::from(calls.get(index, "file").and_then(|file| file.as_text()).unwrap_or_default());
        calls.set(index, "file", path.file_name().unwrap_or_default().display().to_string().into());
    }
    Ok(Some((calls.into(), selected.unwrap_or(0) + 1)))
}
