//! `textscan`: the builtin, over the scanner of `formats`.

use formats::printf::unescape;
use formats::textscan::{Rules, scan};
use interp::prelude::*;

#[rustfmt::skip]
const OPTIONS: &[&str] = &[
    "Delimiter", "HeaderLines", "Whitespace", "EndOfLine", "CommentStyle", "EmptyValue", "TreatAsEmpty",
    "MultipleDelimsAsOne", "CollectOutput", "ReturnOnError", "TextType",
];

/// Read formatted text into a cell array, with a column for each conversion.
///
/// C = textscan(fileID, format)             from where the file stands
/// C = textscan(text, format)
/// C = textscan(..., N)                     applies the format N times at most
/// C = textscan(..., name, value)
/// [C, position] = textscan(...)
///
/// The conversions are %f, %f32, %n, %d, %d8 to %d64, %u, %u8 to %u64, %s, %q (quoted), %c, %[...] and %[^...].
/// A width may follow the %, and * skips the field. An empty format reads as many numbers as the first line has.
///
/// Options:
///     'Delimiter', 'Whitespace', 'EndOfLine', 'HeaderLines', 'CommentStyle', 'MultipleDelimsAsOne',
///     'EmptyValue', 'TreatAsEmpty', 'CollectOutput', 'TextType', and 'ReturnOnError', which is true
///
/// Example:
///     C = textscan('coin,12.5', '%s %f', 'Delimiter', ',')
#[builtin]
fn textscan(args: &mut Args) -> Result<(Value, usize)> {
    let source =
        args.checked("The source", "a file identifier or text", |value| value.is_text() || value.as_f64().is_some())?;
    let format = unescape(&args.optional::<String>("format")?.unwrap_or_default());
    let repeats = args.optional::<f64>("N")?.filter(|&count| count >= 0.0).map_or(usize::MAX, |count| count as usize);
    let given = args.options(OPTIONS)?;
    let (rules, collects) = (rules(&given, repeats)?, given.get("CollectOutput")?.unwrap_or(false));
    let (columns, position) = match source.as_text() {
        Some(text) => {
            scan(&text, &format, &rules).map(|(columns, used)| (columns, text[..used].encode_utf16().count()))?
        }
        None => scan_file(args.interp, &source, &format, &rules)?,
    };
    let groups = columns.chunk_by(|left, right| collects && left.class() == right.class()).map(join_columns);
    Ok((Value::cell_row(groups.collect::<Result<Vec<_>>>()?), position))
}

fn rules(given: &Options, repeats: usize) -> Result<Rules> {
    let texts = |name| {
        Ok::<_, Error>(
            given.get::<Vec<String>>(name)?.unwrap_or_default().iter().map(|text| unescape(text)).collect::<Vec<_>>(),
        )
    };
    let delimiters = match given.value("Delimiter") {
        Some(characters) if characters.is_text() => texts("Delimiter")?.concat().chars().map(String::from).collect(),
        _ => texts("Delimiter")?,
    };
    let line_end = given.get::<String>("EndOfLine")?.map(|text| unescape(&text)).filter(|text| text != "\r\n");
    Ok(Rules {
        delimiters,
        whitespace: given.get::<String>("Whitespace")?.map_or(" \x08\t".into(), |text| unescape(&text)),
        line_ends: line_end.map_or_else(|| ["\r\n", "\n", "\r"].map(String::from).into(), |text| vec![text]),
        comment: texts("CommentStyle")?,
        empty_markers: texts("TreatAsEmpty")?,
        empty_value: given.get("EmptyValue")?.unwrap_or(f64::NAN),
        header_lines: given.get("HeaderLines")?.unwrap_or(0),
        repeats,
        joins_delimiters: given.get("MultipleDelimsAsOne")?.unwrap_or(false),
        stops_at_mismatch: given.get("ReturnOnError")?.unwrap_or(true),
        makes_strings: given.keyword("TextType", &[("char", false), ("string", true)])?.unwrap_or(false),
    })
}

/// Scans the rest of a file, and leaves it standing after what was used.
fn scan_file(interp: &mut Interpreter, file: &Value, format: &str, rules: &Rules) -> Result<(Vec<Value>, usize)> {
    let start = interp.call_one("ftell", [file.clone()])?.as_f64().unwrap_or(0.0) as usize;
    let bytes = interp.call_one("fread", [file.clone(), f64::INFINITY.into(), "*uint8".into()])?.to_real::<u8>()?;
    let text = syntax::decode_text(bytes.data());
    let (columns, used) = scan(&text, format, rules)?;
    if used == text.len() {
        return Ok((columns, start + bytes.len()));
    }
    let position = start + bytes.len() - stored_length(bytes.data(), &text, used);
    interp.call("fseek", [file.clone(), position.into(), "bof".into()], 0)?;
    Ok((columns, position))
}

/// How many of a file's last bytes hold the text from `used` on.
fn stored_length(bytes: &[u8], text: &str, used: usize) -> usize {
    let rest = &text[used..];
    if bytes.ends_with(rest.as_bytes()) {
        return rest.len();
    }
    if bytes.contains(&0) {
        return 2 * rest.encode_utf16().count();
    }
    // In every legacy code page, the bytes below '0' stand for themselves. The nearest one anchors the count.
    let is_anchor = |byte: &u8| *byte < b'0';
    let anchors = text.as_bytes()[..used].iter().filter(|byte| is_anchor(byte)).count();
    let after_anchor = bytes.split_inclusive(is_anchor).take(anchors).map(<[u8]>::len).sum::<usize>();
    bytes.len().saturating_sub(after_anchor + text[..used].chars().rev().take_while(|&c| c >= '0').count())
}

/// Puts columns side by side. Those that the text ended in are filled up.
fn join_columns(columns: &[Value]) -> Result<Value> {
    let height = columns[0].shape().rows();
    let fill = |column: &Value| {
        let gap = [height - column.shape().rows(), column.shape().cols()];
        let filler =
            if column.class().is_float() { Array::filled(gap, f64::NAN)?.into() } else { column.zeros_like(gap)? };
        if gap[0] == 0 { Ok(column.clone()) } else { value::concat::vertical(vec![column.clone(), filler]) }
    };
    if let [only] = columns {
        Ok(only.clone())
    } else {
        value::concat::horizontal(columns.iter().map(fill).collect::<Result<_>>()?)
    }
}
