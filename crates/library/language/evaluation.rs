//! Running text, and calling functions that are given as values.

use interp::prelude::*;
use interp::{Change, Handle, Subscript, Workspace, files};
use value::ErrorKind;

const WORKSPACES: &[Keyword<Workspace>] = &[("base", Workspace::Base), ("caller", Workspace::Caller)];

/// Run text as code.
///
/// eval(code)
/// eval(code, fallback)        runs the fallback if the code fails
/// [a, b, ...] = eval(expression)
///
/// Example:
///     area = eval('pi * 3^2')
#[builtin(verbatim)]
fn eval(args: &mut Args) -> Result<Values> {
    evaluate(args, Workspace::Current, args.nargout)
}

/// Run text as code in another workspace.
///
/// evalin(workspace, code)             workspace is 'base' or 'caller'
/// evalin(workspace, code, fallback)
/// [a, b, ...] = evalin(workspace, expression)
///
/// Example:
///     evalin('base', 'level = 128')
#[builtin(verbatim)]
fn evalin(args: &mut Args) -> Result<Values> {
    let workspace = workspace(args)?;
    evaluate(args, workspace, args.nargout)
}

/// Run text as code, and give what it prints.
///
/// printed = evalc(code)
/// [printed, a, b, ...] = evalc(expression)
///
/// Example:
///     printed = evalc('disp(1:3)')
#[builtin(verbatim)]
fn evalc(args: &mut Args) -> Result<Values> {
    let (code, fallback) = code_and_fallback(args)?;
    let nargout = args.nargout.saturating_sub(1);
    let (printed, mut values) =
        args.interp.capture(|interp| run_either(interp, &code, fallback, Workspace::Current, nargout))?;
    values.insert(0, printed.into());
    Ok(values)
}

fn workspace(args: &mut Args) -> Result<Workspace> {
    args.keyword(WORKSPACES)?.ok_or_else(|| args.error("workspace", "The first argument must be 'base' or 'caller'."))
}

fn evaluate(args: &mut Args, workspace: Workspace, nargout: usize) -> Result<Values> {
    let (code, fallback) = code_and_fallback(args)?;
    run_either(args.interp, &code, fallback, workspace, nargout)
}

fn code_and_fallback(args: &mut Args) -> Result<(String, Option<String>)> {
    let code = args.optional("the code")?.unwrap_or_default();
    let fallback = args.optional("the fallback")?;
    args.finish().map(|()| (code, fallback))
}

fn run_either(
    interp: &mut Interpreter,
    code: &str,
    fallback: Option<String>,
    workspace: Workspace,
    nargout: usize,
) -> Result<Values> {
    match (interp.eval(code, workspace, nargout), fallback) {
        (Err(error), Some(fallback)) if error.kind == ErrorKind::Ordinary => {
            interp.last_error = Some(error);
            interp.eval(&fallback, workspace, nargout)
        }
        (outcome, _) => outcome,
    }
}

/// Set a variable in another workspace.
///
/// assignin(workspace, name, value)    workspace is 'base' or 'caller'
///
/// Example:
///     assignin('base', 'level', 128)
#[builtin]
fn assignin(args: &mut Args) -> Result<()> {
    let workspace = workspace(args)?;
    let name = args.checked("name", "a valid variable name", |name| {
        name.as_text().is_some_and(|name| value::is_identifier(&name))
    })?;
    let value = args.value("value")?;
    args.finish()?;
    args.interp.set_variable(workspace, &name.as_text().unwrap_or_default(), value);
    Ok(())
}

/// Run a script from any folder. That folder is the current one while the script runs.
///
/// run(file)
///
/// Example:
///     fid = fopen('hello.m', 'w'); fprintf(fid, 'greeting = 1;'); fclose(fid);
///     run('hello.m')
#[builtin]
fn run(args: &mut Args) -> Result<()> {
    let name: String = args.get("file")?;
    args.finish()?;
    let found = match args.interp.search_file(&name, &["m"])? {
        None if args.interp.locate(&name).is_some() => return args.interp.eval(&name, Workspace::Current, 0).map(drop),
        _ => args.interp.find_file(&name, &["m"])?,
    };
    let script = std::path::PathBuf::from(found.name());
    let (before, folder) = (std::env::current_dir().ok(), script.parent().unwrap_or(&script));
    args.interp.change_folder(folder).map_err(|cause| files::io_error("enter", folder, &cause))?;
    let entered = std::env::current_dir().ok();
    let outcome = args.interp.run_file(&script);
    // A script that has moved on to another folder stays there.
    if let Some(before) = before.filter(|_| std::env::current_dir().ok() == entered) {
        args.interp.change_folder(&before).map_err(|cause| files::io_error("return to", &before, &cause))?;
    }
    outcome
}

/// Call a function that is given by a handle or by name.
///
/// [a, b, ...] = feval(f, x, y, ...)
///
/// Example:
///     largest = feval('max', [1 3 2])
#[builtin(verbatim)]
fn feval(args: &mut Args) -> Result<Values> {
    let (mut function, arguments) = (args.get::<Function>("f")?, args.rest());
    function.call(args.interp, arguments, args.nargout)
}

/// Call matte's own function, although a class or a file overloads it.
///
/// [a, b, ...] = builtin(name, x, y, ...)
///
/// Example:
///     sz = builtin('size', ones(2, 3))
#[builtin(name = "builtin", verbatim)]
fn call_builtin(args: &mut Args) -> Result<Values> {
    let (name, arguments) = (args.get::<String>("name")?, args.rest());
    args.interp.call_builtin(&name, arguments, args.nargout)
}

/// Make a function handle from text.
///
/// f = str2func(name)
/// f = str2func('@(x) ...')    which cannot use the variables around it
///
/// Example:
///     square = str2func('@(x) x.^2');
///     square(3)
#[builtin]
fn str2func(args: &mut Args) -> Result<Value> {
    let text: String = args.get("the text")?;
    args.interp.handle_from_text(&text)
}

/// The text of a function handle.
///
/// text = func2str(f)
///
/// Example:
///     text = func2str(@(x) x + 1)
#[builtin]
fn func2str(args: &mut Args) -> Result<Value> {
    match args.value("f")? {
        Value::Function(function) => Ok(function.text().into()),
        other => Err(args.invalid("f", "a function handle", &other)),
    }
}

/// What a function handle refers to.
///
/// s = functions(f)    with the fields function and type, and workspace for an anonymous function
///
/// Example:
///     gain = 2;
///     s = functions(@(x) gain * x)
#[builtin]
fn functions(args: &mut Args) -> Result<StructArray> {
    let function = args.value("f")?;
    let handle = Handle::of(&function).ok_or_else(|| args.invalid("f", "a function handle", &function))?;
    let kind = if handle.is_anonymous() { "anonymous" } else { "simple" };
    let mut result = StructArray::scalar([
        ("function", value::Callable::text(handle).into()),
        ("type", kind.into()),
        ("file", "".into()),
    ]);
    if handle.is_anonymous() {
        result.set(0, "workspace", Value::cell_row([StructArray::scalar(handle.captured())]));
    }
    Ok(result)
}

/// Index with subscripts that are given as data.
///
/// B = subsref(A, S)    S is a struct array with the fields type and subs, as substruct makes it
///
/// Example:
///     B = subsref([10 20 30], struct('type', '()', 'subs', {{2}}))
#[builtin(verbatim)]
fn subsref(args: &mut Args) -> Result<Values> {
    let (array, subscripts) = (args.value("A")?, Subscript::from_struct(&args.get("S")?)?);
    args.interp.read_builtin(array, &subscripts, args.nargout)
}

/// Assign with subscripts that are given as data.
///
/// A = subsasgn(A, S, B)    S is as for subsref; B = [] deletes if S ends in parentheses
///
/// Example:
///     A = subsasgn([10 20 30], struct('type', '()', 'subs', {{2}}), 7)
#[builtin(verbatim)]
fn subsasgn(args: &mut Args) -> Result<Value> {
    let (mut array, subscripts, value) = (args.value("A")?, Subscript::from_struct(&args.get("S")?)?, args.value("B")?);
    let deletes = value.is_blank() && matches!(subscripts.last(), Some(Subscript::Paren(_)));
    args.interp.change_builtin(&mut array, &subscripts, if deletes { Change::Delete } else { Change::Set(value) })?;
    Ok(array)
}
