//! Open files: opening, closing and moving about in them.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, Cursor, Read, Seek, SeekFrom, Write};

use formats::scanf::Input;
use interp::files::{self, Found};
use interp::prelude::*;

/// 0, 1 and 2 are the standard streams.
const FIRST_ID: i64 = 3;
const READ_AHEAD: u64 = 64 << 10;

trait Medium: Read + Write + Seek {}
impl<T: Read + Write + Seek> Medium for T {}

/// Reads are buffered. Writes are not, so that nothing is lost if a script forgets `fclose`.
pub struct Stream {
    medium: Box<dyn Medium>,
    name: String,
    permission: String,
    pub is_big_endian: bool,
    buffer: Vec<u8>,
    /// How much of the buffer has been taken.
    taken: usize,
    /// Whether a read has met the end.
    has_ended: bool,
}

#[derive(Default)]
struct OpenFiles(BTreeMap<i64, Stream>);

impl Stream {
    /// Runs `work` on the open file with this identifier.
    pub fn with<T>(args: &mut Args, id: i64, work: impl FnOnce(&mut Args, &mut Self) -> Result<T>) -> Result<T> {
        let Some(mut stream) = args.interp.state::<OpenFiles>().0.remove(&id) else {
            let error = error!("MATLAB:FileIO:InvalidFid", "{id} is not the identifier of an open file.");
            return Err(if id == -1 {
                error.with_hint("fopen gives -1 when it fails; its second output says why")
            } else {
                error
            });
        };
        let result = work(args, &mut stream);
        args.interp.state::<OpenFiles>().0.insert(id, stream);
        result
    }

    /// Like [`Self::with`], with the identifier as the next argument.
    pub fn with_next<T>(args: &mut Args, work: impl FnOnce(&mut Args, &mut Self) -> Result<T>) -> Result<T> {
        let id = args.get("fid")?;
        Self::with(args, id, work)
    }

    /// Up to `limit` bytes, fewer at the end of the file.
    pub fn read(&mut self, limit: usize) -> Result<Vec<u8>> {
        let mut bytes = self.buffer[self.taken..].iter().take(limit).copied().collect::<Vec<_>>();
        self.taken += bytes.len();
        let wanted = (limit - bytes.len()) as u64;
        if wanted >= READ_AHEAD {
            (&mut self.medium).take(wanted).read_to_end(&mut bytes).map_err(|cause| self.failure("read", &cause))?;
        } else if wanted > 0 && self.peek(0).is_some() {
            bytes.extend(self.read(wanted as usize)?);
        }
        self.has_ended |= bytes.len() < limit;
        Ok(bytes)
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        if !self.permission.contains(['w', 'a', '+']) {
            bail!("MATLAB:FileIO:readOnly", "'{}' was opened for reading only.", self.name);
        }
        if self.taken < self.buffer.len() {
            self.seek(SeekFrom::Current(0)).map_err(|cause| self.failure("write", &cause))?;
        }
        self.medium.write_all(bytes).map_err(|cause| self.failure("write", &cause))
    }

    pub fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let unread = (self.buffer.len() - self.taken) as i64;
        let position = self.medium.seek(if let SeekFrom::Current(offset) = to {
            SeekFrom::Current(offset.saturating_sub(unread))
        } else {
            to
        })?;
        (self.taken, self.has_ended) = (0, false);
        self.buffer.clear();
        Ok(position)
    }

    pub fn position(&mut self) -> io::Result<u64> {
        Ok(self.medium.stream_position()? - (self.buffer.len() - self.taken) as u64)
    }

    fn failure(&self, action: &str, cause: &io::Error) -> Error {
        files::io_error(action, self.name.as_ref(), cause)
    }
}

impl Input for Stream {
    fn peek(&mut self, ahead: usize) -> Option<u8> {
        if self.taken + ahead >= self.buffer.len() {
            self.buffer.drain(..std::mem::take(&mut self.taken));
            (&mut self.medium).take(READ_AHEAD).read_to_end(&mut self.buffer).ok()?;
        }
        let byte = self.buffer.get(self.taken + ahead).copied();
        self.has_ended |= byte.is_none() && ahead == 0;
        byte
    }

    fn advance(&mut self, count: usize) {
        self.taken += count;
    }
}

pub const BYTE_ORDERS: &[Keyword<bool>] = &[
    ("n", cfg!(target_endian = "big")),
    ("native", cfg!(target_endian = "big")),
    ("l", false),
    ("ieee-le", false),
    ("a", false),
    ("ieee-le.l64", false),
    ("b", true),
    ("ieee-be", true),
    ("s", true),
    ("ieee-be.l64", true),
];

/// Open a file.
///
/// [fid, problem] = fopen(name)                fid is -1 if that fails
/// [...] = fopen(name, permission)             'r' (the default), 'w', 'a', 'r+', 'w+' or 'a+'
/// [...] = fopen(name, permission, order)      'native', 'ieee-le' or 'ieee-be'
/// [...] = fopen(name, permission, order, 'UTF-8')
/// fids = fopen('all')
/// [name, permission] = fopen(fid)
///
/// Example:
///     fid = fopen('areas.txt', 'w');
///     fprintf(fid, '%d\n', [12 40]);
///     fclose(fid);
#[builtin]
fn fopen(args: &mut Args) -> Result<(Value, String)> {
    if args.peek().is_some_and(|first| first.class().is_numeric()) {
        return Stream::with_next(args, |_, stream| Ok((stream.name.as_str().into(), stream.permission.clone())));
    }
    let name: String = args.get("name")?;
    if name == "all" && args.is_empty() {
        return Ok((Value::row(args.interp.state::<OpenFiles>().0.keys().map(|&id| id as f64)), String::new()));
    }
    let permission =
        args.optional::<String>("permission")?.unwrap_or("r".to_owned()).to_lowercase().replace(['t', 'b'], "");
    let is_big_endian = args.keyword(BYTE_ORDERS)?.unwrap_or(cfg!(target_endian = "big"));
    args.keyword(&[("UTF-8", ()), ("UTF8", ()), ("US-ASCII", ())])?;
    args.finish()?;
    let mut options = File::options();
    match permission.trim_end_matches('+') {
        "r" => options.read(true).write(permission == "r+"),
        "w" => options.read(permission == "w+").write(true).create(true).truncate(true),
        "a" => options.read(permission == "a+").append(true).create(true),
        _ => return Err(args.invalid("permission", "'r', 'w' or 'a', with or without '+'", &permission.into())),
    };
    let found = if permission.starts_with('r') {
        args.interp.find_file(&name, &[])
    } else {
        files::for_writing(&name).map(Found::Disk)
    };
    let opened = found.and_then(|found| {
        let medium: Box<dyn Medium> = match &found {
            Found::Disk(path) => Box::new(options.open(path).map_err(|cause| files::io_error("open", path, &cause))?),
            Found::Sample(file) => Box::new(Cursor::new(file.bytes.to_vec())),
        };
        Ok(Stream {
            medium,
            name: found.name(),
            permission,
            is_big_endian,
            buffer: Vec::new(),
            taken: 0,
            has_ended: false,
        })
    });
    let OpenFiles(open) = args.interp.state();
    let id = (FIRST_ID..).find(|id| !open.contains_key(id)).unwrap_or(FIRST_ID);
    Ok(match opened.map(|stream| open.insert(id, stream)) {
        Ok(_) => ((id as f64).into(), String::new()),
        Err(error) => ((-1.0).into(), error.message.clone()),
    })
}

/// Close a file.
///
/// status = fclose(fid)      0 on success
/// status = fclose('all')
///
/// Example:
///     fclose('all');
#[builtin]
fn fclose(args: &mut Args) -> Result<f64> {
    if args.keyword(&[("all", ())])?.is_some() {
        args.interp.state::<OpenFiles>().0.clear();
        return Ok(0.0);
    }
    let id = args.get("fid")?;
    Stream::with(args, id, |_, _| Ok(()))?;
    args.interp.state::<OpenFiles>().0.remove(&id);
    Ok(0.0)
}

/// Test whether reading has reached the end of a file.
///
/// tf = feof(fid)
///
/// Example:
///     fid = fopen('notes.txt', 'w+');
///     fgetl(fid);
///     tf = feof(fid)
#[builtin]
fn feof(args: &mut Args) -> Result<f64> {
    Stream::with_next(args, |_, stream| Ok(u8::from(stream.has_ended).into()))
}

/// Move to a position in a file.
///
/// status = fseek(fid, offset, origin)    origin is 'bof', 'cof' or 'eof' (or -1, 0, 1); status is 0 or -1
///
/// Example:
///     fid = fopen('raw.bin', 'w+');
///     fwrite(fid, 1:10);
///     fseek(fid, -2, 'eof');
#[builtin]
fn fseek(args: &mut Args) -> Result<f64> {
    Stream::with_next(args, |args, stream| {
        let offset: i64 = args.get("offset")?;
        let origin = match args.keyword(&[("bof", -1), ("cof", 0), ("eof", 1)])? {
            Some(origin) => origin,
            None => args.optional::<i64>("origin")?.unwrap_or(-1),
        };
        let mut attempt = || {
            let (current, end) = (stream.position()?, stream.seek(SeekFrom::End(0))?);
            let target = [0, current, end][(origin.signum() + 1) as usize]
                .checked_add_signed(offset)
                .filter(|&target| target <= end);
            stream.seek(SeekFrom::Start(target.unwrap_or(current))).map(|_| target.is_some())
        };
        Ok(if attempt().unwrap_or(false) { 0.0 } else { -1.0 })
    })
}

/// The position in a file, in bytes from its start.
///
/// position = ftell(fid)
///
/// Example:
///     fid = fopen('raw.bin', 'w');
///     fwrite(fid, 1:10);
///     position = ftell(fid)
#[builtin]
fn ftell(args: &mut Args) -> Result<f64> {
    Stream::with_next(args, |_, stream| Ok(stream.position().map_or(-1.0, |position| position as f64)))
}

/// Go back to the start of a file.
///
/// frewind(fid)
///
/// Example:
///     fid = fopen('raw.bin', 'w+');
///     fwrite(fid, 1:10);
///     frewind(fid)
#[builtin]
fn frewind(args: &mut Args) -> Result<()> {
    Stream::with_next(args, |_, stream| {
        stream.seek(SeekFrom::Start(0)).map(drop).map_err(|cause| stream.failure("rewind", &cause))
    })
}
