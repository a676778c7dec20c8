//! Raising errors.

use formats::printf;
use interp::prelude::*;

/// Stop with an error.
///
/// error(message)                      taken as it is; an empty one does nothing
/// error(format, A, ...)               formatted as by sprintf
/// error(identifier, format, A, ...)   with an identifier such as 'mytool:badSize'
/// error(s)                            from a struct with the fields message and identifier
///
/// Example:
///     try, error('demo:size', 'Width %d is too small.', 3), catch problem, disp(problem.message), end
#[builtin(name = "error", verbatim)]
fn raise(args: &mut Args) -> Result<()> {
    if args.len() == 1 && args.peek().is_some_and(Value::is_empty) {
        return args.value("the message").map(drop);
    }
    if matches!(args.peek(), Some(Value::Struct(_) | Value::Object(_))) {
        return Err(from_record(args)?);
    }
    let (identifier, message) = identifier_and_message(args)?;
    Err(Error::new(identifier, message.trim_end_matches('\n')))
}

/// Stop with an error unless a condition holds.
///
/// assert(condition)
/// assert(condition, ...)    with the arguments of error
///
/// Example:
///     assert(numel(1:3) == 3, 'Expected three elements.')
#[builtin(verbatim)]
fn assert(args: &mut Args) -> Result<()> {
    let condition = args.checked("the condition", "a logical scalar", |condition| condition.as_f64().is_some())?;
    if condition.is_true()? {
        args.rest();
        return Ok(());
    }
    if args.is_empty() {
        bail!("MATLAB:assertion:failed", "Assertion failed.");
    }
    let (identifier, message) = identifier_and_message(args)?;
    Err(Error::new(identifier, message))
}

/// Raise an exception from here.
///
/// throw(exception)
///
/// Example:
///     try, throw(MException('demo:stop', 'Stopped.')), catch problem, disp(problem.identifier), end
#[builtin(verbatim)]
fn throw(args: &mut Args) -> Result<()> {
    Err(from_record(args)?)
}

/// Raise an exception as if the running function's caller had.
///
/// throwAsCaller(exception)
///
/// Example:
///     try, throwAsCaller(MException('demo:stop', 'Stopped.')), catch problem, disp(problem.identifier), end
#[builtin(name = "throwAsCaller", verbatim)]
fn throw_as_caller(args: &mut Args) -> Result<()> {
    let mut error = from_record(args)?;
    error.trace = args.interp.trace().into_iter().skip_while(|location| location.source.in_stdlib).skip(1).collect();
    Err(error)
}

/// Raise a caught exception again, from the place where it first arose.
///
/// rethrow(exception)
///
/// Example:
///     try
///         try, error('demo:inner', 'Failed.'), catch inner, rethrow(inner), end
///     catch outer
///         disp(outer.identifier)
///     end
#[builtin(verbatim)]
fn rethrow(args: &mut Args) -> Result<()> {
    let mut error = from_record(args)?;
    if let Some(caught) = args.interp.last_error.as_ref().filter(|caught| caught.message == error.message) {
        (error.trace, error.hint) = (caught.trace.clone(), caught.hint.clone());
    }
    Err(error)
}

/// The message of the last error.
///
/// [message, identifier] = lasterr
/// lasterr(message, identifier)       sets them
///
/// Example:
///     try, error('Too dark.'), end
///     message = lasterr
#[builtin]
fn lasterr(args: &mut Args) -> Result<Option<(String, String)>> {
    let last = args.interp.last_error.as_ref().map(|error| (error.message.clone(), error.identifier.clone()));
    let Some(message) = args.optional::<String>("message")? else { return Ok(Some(last.unwrap_or_default())) };
    args.interp.last_error = Some(Error::new(args.optional::<String>("identifier")?.unwrap_or_default(), message));
    Ok((args.nargout > 0).then(|| last.unwrap_or_default()))
}

/// The last error, as a struct with the fields message, identifier and stack.
///
/// s = lasterror
/// lasterror('reset')
///
/// Example:
///     try, error('demo:dark', 'Too dark.'), end
///     s = lasterror
#[builtin]
fn lasterror(args: &mut Args) -> Result<StructArray> {
    let last = match args.keyword(&[("reset", ())])? {
        Some(()) => args.interp.last_error.take(),
        None => args.interp.last_error.clone(),
    };
    let last = last.unwrap_or_else(|| Error::new("", ""));
    Ok(StructArray::scalar([
        ("message", last.message.as_str().into()),
        ("identifier", last.identifier.as_str().into()),
        ("stack", Interpreter::stack_struct(&last.trace)),
    ]))
}

/// The arguments that `error` and `warning` share. Only a message with more after it is a format.
pub(super) fn identifier_and_message(args: &mut Args) -> Result<(String, String)> {
    let first: String = args.get("the message")?;
    if args.is_empty() {
        return Ok((String::new(), first));
    }
    let (identifier, format) =
        if is_identifier(&first) { (first, args.get("the message")?) } else { (String::new(), first) };
    Ok((identifier, printf::format(&format, &args.rest())?))
}

fn is_identifier(text: &str) -> bool {
    let is_part = |part: &str| !part.is_empty() && part.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '-'));
    text.contains(':') && text.split(':').all(is_part)
}

/// The error that an `MException`, or a struct like one, stands for.
fn from_record(args: &mut Args) -> Result<Error> {
    let is_record = |value: &Value| value.is_scalar() && (value.is_a("MException") || value.class() == Class::Struct);
    let record = args.checked("the exception", "an MException or a struct", is_record)?;
    args.finish()?;
    let mut text = |name| args.interp.get_field(&record, name).ok().and_then(|text| text.as_text()).unwrap_or_default();
    let mut error = Error::new(text("identifier"), text("message"));
    error.is_attributed = true;
    error.exception = Some(record).filter(|record| record.class() == Class::Object);
    Ok(error)
}
