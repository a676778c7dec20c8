//! Warnings, and switching them on and off.

use interp::Warnings;
use interp::prelude::*;
use value::Record;

use super::errors::identifier_and_message;

/// Show a warning, or choose which warnings are shown.
///
/// warning(message)
/// warning(format, A, ...)
/// warning(identifier, format, A, ...)
/// old = warning('off', identifier)      or 'on'; the identifier may be 'all' or 'last'
/// s = warning('query', identifier)
/// warning(s)                            restores states that were returned earlier
///
/// Example:
///     old = warning('off', 'demo:dark');
///     warning('demo:dark', 'The mean is only %d.', 3)
///     warning(old)
#[builtin]
fn warning(args: &mut Args) -> Result<Option<Value>> {
    if matches!(args.peek(), Some(Value::Struct(_))) {
        let states: StructArray = args.get("s")?;
        let before = states_of(&args.interp.warnings, "all");
        for index in 0..states.len() {
            let [identifier, state] = ["identifier", "state"].map(|field| states.get(index, field)?.as_text());
            let (identifier, state) =
                identifier.zip(state).ok_or_else(|| args.error("state", "s needs identifiers and states."))?;
            switch(&mut args.interp.warnings, &identifier, state == "on");
        }
        return Ok((args.nargout > 0).then_some(before));
    }
    let is_command = |word: &Value| {
        matches!(word.as_text().map(|word| word.to_lowercase()).as_deref(), Some("on" | "off" | "query"))
    };
    if !args.is_empty() && !args.peek().is_some_and(is_command) {
        let (identifier, message) = identifier_and_message(args)?;
        if !message.is_empty() {
            args.interp.warn(&identifier, message.trim_end_matches('\n'))?;
        }
        return Ok(None);
    }
    let is_on = args.keyword(&[("on", Some(true)), ("off", Some(false)), ("query", None)])?.flatten();
    let identifier = match args.optional::<String>("identifier")? {
        Some(last) if last == "last" => args.interp.warnings.last_identifier.clone(),
        given => given.unwrap_or_else(|| "all".to_owned()),
    };
    let before = states_of(&args.interp.warnings, &identifier);
    if let Some(is_on) = is_on {
        switch(&mut args.interp.warnings, &identifier, is_on);
    }
    Ok((args.nargout > 0 || is_on.is_none()).then_some(before))
}

/// The last warning, whether or not it was shown.
///
/// [message, identifier] = lastwarn
/// lastwarn(message, identifier)       sets them
///
/// Example:
///     lastwarn('')
///     isempty(lastwarn)
#[builtin]
fn lastwarn(args: &mut Args) -> Result<Option<(String, String)>> {
    let last = (args.interp.warnings.last_message.clone(), args.interp.warnings.last_identifier.clone());
    let Some(message) = args.optional("message")? else { return Ok(Some(last)) };
    args.interp.warnings.last_message = message;
    args.interp.warnings.last_identifier = args.optional("identifier")?.unwrap_or_default();
    Ok((args.nargout > 0).then_some(last))
}

fn switch(warnings: &mut Warnings, identifier: &str, is_on: bool) {
    if identifier == "all" {
        warnings.all_off = !is_on;
        warnings.exceptions.clear();
    } else {
        warnings.exceptions.insert(identifier.to_owned(), is_on);
    }
}

fn states_of(warnings: &Warnings, identifier: &str) -> Value {
    let others = warnings.exceptions.keys().map(String::as_str).filter(|_| identifier == "all");
    let state = |identifier: &str| {
        Record(vec![identifier.into(), if warnings.is_on(identifier) { "on" } else { "off" }.into()])
    };
    StructArray::new(
        ["identifier", "state"],
        Array::column([identifier].into_iter().chain(others).map(state).collect()),
    )
    .into()
}
