//! What a running function can learn about its own call.

use interp::Handle;
use interp::prelude::*;

const INPUTS: usize = 0;
const OUTPUTS: usize = 1;

/// The number of inputs.
///
/// n = nargin       that the running function was given
/// n = nargin(f)    that f declares; negative if the last is varargin
///
/// Example:
///     n = nargin(@(a, b) a + b)
#[builtin]
fn nargin(args: &mut Args) -> Result<f64> {
    count(args, INPUTS)
}

/// The number of outputs.
///
/// n = nargout       that the running function was asked for
/// n = nargout(f)    that f declares; negative if the last is varargout
///
/// Example:
///     n = nargout('deal')
#[builtin]
fn nargout(args: &mut Args) -> Result<f64> {
    count(args, OUTPUTS)
}

fn count(args: &mut Args, side: usize) -> Result<f64> {
    let Some(Function(mut function)) = args.optional("f")? else { return Ok(own_count(args, side)? as f64) };
    if let Some(name) = function.as_text() {
        function = args.interp.handle_from_text(&name)?;
    }
    Ok(Handle::of(&function).ok_or_else(|| args.invalid("f", "a function", &function))?.arity()?[side])
}

fn own_count(args: &Args, side: usize) -> Result<usize> {
    Ok(args
        .interp
        .call_counts()
        .ok_or_else(|| args.error("outsideFunction", "This has a meaning only inside a function."))?[side])
}

/// Fail unless the running function was given an allowed number of inputs.
///
/// narginchk(least, most)
///
/// Example:
///     check = @(varargin) narginchk(1, 2);
///     check('one')
#[builtin(verbatim)]
fn narginchk(args: &mut Args) -> Result<()> {
    check_count(args, INPUTS, "input", ["notEnoughInputs", "tooManyInputs"])
}

/// Fail unless the running function was asked for an allowed number of outputs.
///
/// nargoutchk(least, most)
///
/// Example:
///     check = @() nargoutchk(0, 1);
///     check()
#[builtin(verbatim)]
fn nargoutchk(args: &mut Args) -> Result<()> {
    check_count(args, OUTPUTS, "output", ["notEnoughOutputs", "tooManyOutputs"])
}

fn check_count(args: &mut Args, side: usize, noun: &str, [too_few, too_many]: [&str; 2]) -> Result<()> {
    let (least, most, count) = (args.get::<f64>("least")?, args.get::<f64>("most")?, own_count(args, side)? as f64);
    if count < least {
        return Err(
            args.error(too_few, format!("Not enough {noun} arguments: at least {least} needed, but {count} given."))
        );
    }
    if count > most {
        return Err(
            args.error(too_many, format!("Too many {noun} arguments: at most {most} allowed, but {count} given."))
        );
    }
    Ok(())
}

/// The name of the caller's variable that was passed as an input.
///
/// name = inputname(k)    empty if input k was not just a variable
///
/// Example:
///     name_of = @(x) inputname(1);
///     width = 3;
///     name_of(width)
#[builtin]
fn inputname(args: &mut Args) -> Result<Value> {
    let Count(position) = args.get("k")?;
    if position > own_count(args, INPUTS)? {
        return Err(args.error("argNumberNotValid", format!("The function was given fewer than {position} inputs.")));
    }
    let name = args
        .interp
        .input_name(position - 1)
        .filter(|name| args.interp.variable(interp::Workspace::Caller, name).is_some());
    Ok(name.as_deref().unwrap_or_default().into())
}

/// The name of the running file.
///
/// name = mfilename
/// path = mfilename('fullpath')    with its folder, but without .m
/// name = mfilename('class')       the class whose method is running
///
/// Example:
///     folder = fileparts(mfilename('fullpath'))
#[builtin]
fn mfilename(args: &mut Args) -> Result<String> {
    #[derive(Clone, Copy)]
    enum Wanted {
        Path,
        PathWithExtension,
        Class,
    }
    let wanted = args.keyword(&[
        ("fullpath", Wanted::Path),
        ("fullpathext", Wanted::PathWithExtension),
        ("class", Wanted::Class),
    ])?;
    let path = args.interp.running_source().path.clone().unwrap_or_default();
    Ok(match wanted {
        None => path.file_stem().unwrap_or_default().display().to_string(),
        Some(Wanted::Path) => path.with_extension("").display().to_string(),
        Some(Wanted::PathWithExtension) => path.display().to_string(),
        Some(Wanted::Class) => args.interp.running_class().map(ToString::to_string).unwrap_or_default(),
    })
}

/// The arguments that followed the script's name on the command line.
///
/// words = argv    a column of character vectors
///
/// Example:
///     count = numel(argv)
#[builtin]
fn argv(args: &mut Args) -> Result<Value> {
    Ok(Value::cell_column(args.interp.script_arguments.clone()))
}

/// End the program.
///
/// exit
/// exit(status)
/// exit force       the same, since nothing can cancel it
///
/// Example:
///     if false, exit(1), end
#[builtin(alias = "quit")]
fn exit(args: &mut Args) -> Result<()> {
    args.flag(&[("force", ())]);
    let status = args.optional::<i64>("status")?.unwrap_or(0);
    args.finish()?;
    Err(Error::exit(status as i32))
}
