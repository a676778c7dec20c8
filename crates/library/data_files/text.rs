//! Whole text files, and JSON.

use formats::json::{self, Style};
use formats::printf::unescape;
use interp::prelude::*;
use value::Record;

use super::Input;

/// Finds the encoding from the content, unless one is named.
pub(super) fn decode(bytes: &[u8], encoding: Option<&str>) -> Result<String> {
    match encoding {
        None | Some("" | "system") => Ok(syntax::decode_text(bytes)),
        Some(encoding) => formats::text::decode(bytes, encoding),
    }
}

/// A delimiter as itself, as an escape or by its name.
pub(super) fn delimiter(word: &str) -> String {
    match word {
        "comma" => ",".into(),
        "space" => " ".into(),
        "tab" => "\t".into(),
        "semi" | "semicolon" => ";".into(),
        "bar" => "|".into(),
        _ => unescape(word),
    }
}

/// Read a whole file as one row of characters.
///
/// text = fileread(filename)                       the encoding is found from the content
/// text = fileread(filename, 'Encoding', name)
///
/// Example:
///     writematrix([1 2], 'numbers.txt');
///     text = fileread('numbers.txt')
#[builtin]
fn fileread(args: &mut Args) -> Result<Array<Char>> {
    let (input, encoding) = (Input::take(args, &[])?, args.options(&["Encoding"])?.get::<String>("Encoding")?);
    input.parse(|bytes| Ok(Array::row(value::encode(&decode(bytes, encoding.as_deref())?))))
}

/// Decode JSON text.
///
/// value = jsondecode(text)
///
/// An object becomes a struct, and null becomes []. A list of numbers, of truth values or of like objects
/// becomes a column; a list of equal lists, a matrix; and any other list, a cell array.
///
/// Example:
///     value = jsondecode('{"size": [480, 640], "name": "coins"}')
#[builtin]
fn jsondecode(args: &mut Args) -> Result<Value> {
    json::decode(&args.get::<String>("text")?)
}

/// Encode a value as JSON text.
///
/// text = jsonencode(value)
/// text = jsonencode(value, 'PrettyPrint', true)           on indented lines
/// text = jsonencode(value, 'ConvertInfAndNaN', false)     NaN and Infinity instead of null
///
/// Example:
///     text = jsonencode(struct('size', [480 640], 'name', 'coins'))
#[builtin]
fn jsonencode(args: &mut Args) -> Result<String> {
    let (value, given) = (args.value("value")?, args.options(&["PrettyPrint", "ConvertInfAndNaN"])?);
    let style = Style {
        is_indented: given.get("PrettyPrint")?.unwrap_or(false),
        nulls_non_finite: given.get("ConvertInfAndNaN")?.unwrap_or(true),
    };
    json::encode(&value, style, &mut |object| plain_data(args.interp, object))
}

/// A map by its keys, a table by its rows, what has a text form as text, and any other object by its public properties.
fn plain_data(interp: &mut Interpreter, value: &Value) -> Result<Value> {
    let Value::Object(objects) = value else { return Ok(value.clone()) };
    if objects.class.is_a("containers.Map") {
        let mut list = |part| {
            interp
                .call_one(part, [value.clone()])
                .map(|cells| Array::<Value>::from_arg(&cells).unwrap_or_else(Array::empty))
        };
        let (keys, values) = (list("keys")?, list("values")?);
        let name = |key: &Value| {
            key.as_text().or(key.as_f64().map(|number| value::number_text::general(number, 15))).unwrap_or_default()
        };
        return Ok(StructArray::scalar(keys.iter().map(name).zip(values.into_vec())).into());
    }
    if objects.class.is_a("table") {
        return interp.call_one("table2struct", [value.clone()]);
    }
    if interp.has_method(value, "string") {
        return interp.call_one("string", [value.clone()]).and_then(|texts| Ok(texts.to_strings()?.into()));
    }
    let names = Interpreter::property_names(&objects.class);
    let record = |index| {
        names.iter().map(|name| interp.get_field(&value.element(index), name)).collect::<Result<_>>().map(Record)
    };
    let records = (0..value.numel()).map(record).collect::<Result<_>>()?;
    Ok(StructArray::new(names, Array::new(value.shape(), records)).into())
}
