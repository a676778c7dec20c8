//! Showing values, and the settings of the command window.

use interp::prelude::*;
use value::display::{Format, Notation};

use super::workspace::words;

/// Show a value without its name.
///
/// disp(A)
///
/// Example:
///     disp([1 2; 3 4])
#[builtin]
fn disp(args: &mut Args) -> Result<()> {
    let value = args.value("A")?;
    args.finish()?;
    args.interp.disp(&value)
}

/// Show a value as a statement without a semicolon does.
///
/// display(A)
/// display(A, name)
///
/// Example:
///     level = 128;
///     display(level)
#[builtin]
fn display(args: &mut Args) -> Result<()> {
    let value = args.value("A")?;
    let name =
        args.optional::<String>("name")?.or_else(|| args.interp.builtin_argument_name(0).map(|name| name.to_string()));
    args.finish()?;
    match name {
        Some(name) => args.interp.show_builtin(&name, &value),
        None => args.interp.call("disp", [value], 0).map(drop),
    }
}

/// Choose how numbers are shown.
///
/// format short     four decimals (the default); also shortE and shortG
/// format long      fifteen; also longE and longG
/// format bank      two
/// format compact   no blank lines; loose brings them back
/// format           the defaults
///
/// Example:
///     format long
///     pi
#[builtin]
fn format(args: &mut Args) -> Result<()> {
    let style = words(args)?.concat().to_lowercase();
    let old = args.interp.format;
    let digits = |is_long, notation| Format { is_long, notation, ..old };
    args.interp.format = match style.as_str() {
        "" | "default" => Format::default(),
        "compact" | "loose" => Format { is_compact: style == "compact", ..old },
        "short" | "long" => digits(style == "long", Notation::Scaled),
        "shorte" | "longe" => digits(style == "longe", Notation::Exponential),
        "shortg" | "longg" => digits(style == "longg", Notation::General),
        "bank" => digits(false, Notation::Bank),
        _ => {
            return Err(args.error(
                "unsupported",
                format!("The style '{style}' is not supported. Try short, long, shortG or longG."),
            ));
        }
    };
    Ok(())
}

/// Clear the terminal. Off a terminal it does nothing.
///
/// clc
///
/// Example:
///     clc
#[builtin(alias = "home")]
fn clc(args: &mut Args) -> Result<()> {
    args.interp.host.clear_screen()
}

/// Output is never paged, so this only accepts switching the pager off.
///
/// more off
///
/// Example:
///     more off
#[builtin]
fn more(args: &mut Args) -> Result<()> {
    only_off(args, "Output is not paged; scroll the terminal, or pipe matte into a pager.")
}

/// Statements are never echoed, so this only accepts switching the echo off.
///
/// echo off
///
/// Example:
///     echo off
#[builtin]
fn echo(args: &mut Args) -> Result<()> {
    only_off(args, "Statements are not echoed as they run.")
}

/// A script that only wanted to look different goes on, with a warning.
fn only_off(args: &mut Args, explanation: &str) -> Result<()> {
    if words(args)?.iter().any(|word| word == "off") {
        Ok(())
    } else {
        args.interp.warn("matte:unsupportedSetting", explanation)
    }
}

#[derive(Default)]
struct IsMuted(bool);

/// Ring the terminal's bell.
///
/// beep
/// beep on, beep off
/// state = beep
///
/// Example:
///     beep
#[builtin]
fn beep(args: &mut Args) -> Result<Option<&'static str>> {
    let (setting, was_muted) = (args.keyword(&[("on", false), ("off", true)])?, args.interp.state::<IsMuted>().0);
    match setting {
        Some(is_muted) => args.interp.state::<IsMuted>().0 = is_muted,
        None if args.nargout == 0 && !was_muted && args.interp.host.is_interactive() => args.interp.print("\x07")?,
        None => {}
    }
    Ok((args.nargout > 0).then_some(if was_muted { "off" } else { "on" }))
}

/// reportprogress(task, fraction) shows a bar in the terminal; a fraction of [] removes it.
#[builtin(private)]
fn reportprogress(args: &mut Args) -> Result<()> {
    let (task, fraction) = (args.get::<String>("task")?, args.optional("fraction")?);
    args.interp.host.report_progress(&task, fraction);
    Ok(())
}
