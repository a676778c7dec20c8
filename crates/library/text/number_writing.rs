//! Numbers as text, without a format to write.

use formats::printf;
use interp::prelude::*;
use value::number_text::{brief, brief_complex, fixed, general};

/// Write numbers as characters, one row of text for each row.
///
/// text = num2str(A)            whole numbers in full, others with about four decimals
/// text = num2str(A, digits)    this many significant digits
/// text = num2str(A, format)    as sprintf writes each row
///
/// Example:
///     title_text = ['sigma = ' num2str(1.5)]
#[builtin]
fn num2str(args: &mut Args) -> Result<Value> {
    if let Some(text) = args.next_if(|value| matches!(value, Value::Char(_) | Value::String(_))) {
        args.next_value();
        return text.cast(Class::Char);
    }
    let numbers = args.plain("A")?;
    let mut lines = if args.next_is_text() && numbers.is_complex() {
        let (format, values): (String, _) = (args.get("format")?, numbers.to_complex::<f64>()?);
        let part = |x: f64| printf::format(&format, &[x.into()]);
        let entry = |z: &C64| {
            Ok(format!("{}{}{}i", part(z.re)?.trim_end(), if z.im < 0.0 { '-' } else { '+' }, part(z.im.abs())?.trim()))
        };
        let line = |row: ndarray::ArrayView1<C64>| Ok(row.iter().map(entry).collect::<Result<Vec<_>>>()?.join(" "));
        values.view2().rows().into_iter().map(line).collect::<Result<_>>()?
    } else if args.next_is_text() {
        let format: String = args.get("format")?;
        let row = |row: usize| value::index::read(&numbers, &[Value::from(row + 1).into(), value::index::Index::Colon]);
        (0..numbers.shape().rows()).map(|index| printf::format(&format, &[row(index)?])).collect::<Result<_>>()?
    } else {
        let digits = args.optional("digits")?.map(|Count(digits)| digits.min(100));
        in_columns(&numbers, digits)?
    };
    if numbers.is_empty() {
        return Ok("".into());
    }
    let indent = lines.iter().map(|line| line.len() - line.trim_start_matches(' ').len()).min().unwrap_or(0);
    lines.iter_mut().for_each(|line| *line = line[indent..].trim_end().to_owned());
    Ok(Array::from_lines(&lines).into())
}

fn in_columns(numbers: &Value, digits: Option<usize>) -> Result<Vec<String>> {
    let values = numbers.to_complex::<f64>()?;
    let finite = || values.iter().flat_map(|z| [z.re, z.im]).filter(|x| x.is_finite());
    let largest = finite().map(f64::abs).fold(0.0, f64::max);
    let is_whole =
        digits.is_none() && finite().all(|x| x.fract() == 0.0) && (largest < 1e15 || numbers.class().is_integer());
    let digits_used = digits.unwrap_or((largest.log10().floor() + 5.0).clamp(5.0, 16.0) as usize);
    let real = |x: f64| if is_whole { fixed(x + 0.0, 0) } else { general(x, digits_used) };
    let texts: Vec<_> = dispatch!(numbers,
        integer(array) => array.iter().map(|n| if is_whole { n.to_string() } else { real(n.to_f64()) }).collect(),
        _ if numbers.is_scalar() && digits.is_none() => vec![if numbers.is_complex() { brief_complex(values[0]) } else { brief(values[0].re) }],
        _ if numbers.is_complex() => values.iter().map(|&z| with_imaginary(z, &real)).collect(),
        _ => values.iter().map(|z| real(z.re)).collect(),
    );
    // A leading minus sign goes into the gap between columns.
    let widest = texts.iter().map(|text| text.trim_start_matches('-').len()).max().unwrap_or(0);
    let width = match is_whole || numbers.is_complex() {
        true => widest + 2 + usize::from(numbers.is_complex()),
        false => digits_used + 7 + usize::from(finite().any(|x| x < 0.0)),
    };
    let rows = numbers.shape().rows();
    Ok((0..rows)
        .map(|row| texts.iter().skip(row).step_by(rows).map(|text| format!("{text:>width$}")).collect())
        .collect())
}

fn with_imaginary(z: C64, write: &dyn Fn(f64) -> String) -> String {
    format!("{}{}{}i", write(z.re), if z.im < 0.0 { '-' } else { '+' }, write(z.im.abs()))
}

/// Write a matrix as the code that would make it.
///
/// text = mat2str(A)
/// text = mat2str(A, digits)      15 by default
/// text = mat2str(..., 'class')   inside a call of its class
///
/// Example:
///     text = mat2str([1 2; 3 4.5])
#[builtin]
fn mat2str(args: &mut Args) -> Result<String> {
    let is_writable =
        |value: &Value| value.shape().is_matrix() && (value.class().is_plain() || value.class() == Class::String);
    let matrix = args.checked("A", "a matrix of numbers or text", is_writable)?.full()?;
    let default_digits = if matrix.class() == Class::Single { 7 } else { 15 };
    let digits = args.optional("digits")?.map_or(default_digits, |Count(digits)| digits.min(100));
    let names_class = args.keyword(&[("class", ())])?.is_some() && matrix.class().is_numeric();
    let real = |x: f64| general(x, digits);
    let texts: Vec<_> = dispatch!(&matrix,
        integer(array) => array.iter().map(ToString::to_string).collect(),
        Value::Logical(mask) => mask.iter().map(ToString::to_string).collect(),
        Value::Char(chars) if chars.is_empty() => vec!["''".to_owned()],
        Value::Char(chars) => chars.lines().iter().map(|line| format!("'{}'", line.replace('\'', "''"))).collect(),
        Value::String(texts) => texts.iter().map(|text| format!("\"{}\"", text.get().unwrap_or_default().replace('"', "\"\""))).collect(),
        _ if matrix.is_complex() => matrix.to_complex()?.iter().map(|&z| with_imaginary(z, &real)).collect(),
        _ => matrix.to_real()?.iter().map(|&x| real(x)).collect(),
    );
    let (rows, cols) = (matrix.shape().rows(), matrix.shape().cols());
    let row = |row| texts.iter().skip(row).step_by(rows).cloned().collect::<Vec<_>>().join(" ");
    let code = match &texts[..] {
        [] if matrix.class() == Class::Logical => format!("false({rows},{cols})"),
        [] => format!("zeros({rows},{cols})"),
        [only] => only.clone(),
        _ => format!("[{}]", (0..rows).map(row).collect::<Vec<_>>().join(";")),
    };
    Ok(if names_class { format!("{}({code})", matrix.class()) } else { code })
}
