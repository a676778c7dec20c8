//! Writing and reading text.

use formats::printf;
use formats::scanf::Input;
use interp::prelude::*;

use super::stream::Stream;
use crate::text::printf::format_argument;
use crate::text::scanf;

/// Print formatted text, or write it to a file.
///
/// fprintf(format, A, ...)         the format is as for sprintf
/// fprintf(fid, format, A, ...)    1 is the standard output, 2 the standard error
/// bytes = fprintf(...)
///
/// Example:
///     fprintf('%d grains, mean area %.1f\n', 95, 177.9)
#[builtin]
fn fprintf(args: &mut Args) -> Result<Option<usize>> {
    let has_id = args.len() > 1 && args.peek().is_some_and(|first| first.class().is_numeric());
    let id = if has_id { args.get("fid")? } else { 1 };
    let text = printf::format(&format_argument(args)?, &args.rest())?;
    write(args, id, text.as_bytes())?;
    Ok((args.nargout > 0).then_some(text.len()))
}

pub(super) fn write(args: &mut Args, id: i64, bytes: &[u8]) -> Result<()> {
    match id {
        1 => args.interp.print(&String::from_utf8_lossy(bytes)),
        2 => args.interp.print_to(interp::Stream::Diagnostics, &String::from_utf8_lossy(bytes)),
        _ => Stream::with(args, id, |_, stream| stream.write(bytes)),
    }
}

/// Read values from a file, following a format.
///
/// [A, count] = fscanf(fid, format)
/// [A, count] = fscanf(fid, format, size)    the format and the size are as for sscanf
///
/// Example:
///     fid = fopen('areas.txt', 'w+'); fprintf(fid, '12 40 7'); frewind(fid);
///     areas = fscanf(fid, '%d')
#[builtin]
fn fscanf(args: &mut Args) -> Result<(Value, usize)> {
    Stream::with_next(args, |args, stream| {
        skip_byte_order_mark(stream);
        let result = scanf::scan(args, stream);
        stream.peek(0);
        result
    })
}

/// Read a line from a file, without its end.
///
/// line = fgetl(fid)    -1 at the end of the file
///
/// Example:
///     fid = fopen('notes.txt', 'w+'); fprintf(fid, 'one\ntwo\n'); frewind(fid);
///     line = fgetl(fid)
#[builtin]
fn fgetl(args: &mut Args) -> Result<Value> {
    Stream::with_next(args, |_, stream| {
        Ok(read_line(stream, usize::MAX)?.map_or((-1.0).into(), |line| line.trim_end_matches(['\r', '\n']).into()))
    })
}

/// Read a line from a file, with its end.
///
/// line = fgets(fid)       -1 at the end of the file
/// line = fgets(fid, n)    at most n bytes of it
///
/// Example:
///     fid = fopen('notes.txt', 'w+'); fprintf(fid, 'one\ntwo\n'); frewind(fid);
///     line = fgets(fid)
#[builtin]
fn fgets(args: &mut Args) -> Result<Value> {
    Stream::with_next(args, |args, stream| {
        Ok(read_line(stream, args.optional("n")?.unwrap_or(usize::MAX))?.map_or((-1.0).into(), Value::from))
    })
}

fn read_line(stream: &mut Stream, limit: usize) -> Result<Option<String>> {
    skip_byte_order_mark(stream);
    let mut length = 0;
    while length < limit
        && let Some(byte) = stream.peek(length)
    {
        length += 1;
        if byte == b'\n' || byte == b'\r' && stream.peek(length) != Some(b'\n') {
            break;
        }
    }
    let line = stream.read(length)?;
    // Looking on makes `feof` true after the last line, as loops over `fgetl` expect.
    let has_more = stream.peek(0).is_some();
    Ok((has_more || length > 0).then(|| syntax::decode_text(&line)))
}

fn skip_byte_order_mark(stream: &mut Stream) {
    let mark = "\u{feff}".as_bytes();
    if mark.iter().enumerate().all(|(ahead, &byte)| stream.peek(ahead) == Some(byte)) {
        stream.advance(mark.len());
    }
}
