//! ZeroMQ's transport over TCP, without security: ZMTP 3.0 (ZeroMQ RFC 23) with the NULL mechanism.
//!
//! A kernel only listens and answers on the same connection, so it needs none of ZeroMQ's routing.

use std::io::{self, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex, PoisonError};

const HAS_MORE: u8 = 1;
const IS_LONG: u8 = 2;
const IS_COMMAND: u8 = 4;
const MAX_FRAME: u64 = 1 << 28;

pub type Frames = Vec<Vec<u8>>;

/// The sending side of a connection.
#[derive(Clone)]
pub struct Peer {
    stream: Arc<Mutex<TcpStream>>,
    /// A client gives all its sockets the same one.
    pub identity: Vec<u8>,
}

impl Peer {
    pub fn send(&self, frames: &[Vec<u8>]) -> io::Result<()> {
        let flags = |index: usize| if index + 1 < frames.len() { HAS_MORE } else { 0 };
        let bytes: Vec<_> = frames.iter().enumerate().flat_map(|(index, body)| frame(flags(index), body)).collect();
        self.stream.lock().unwrap_or_else(PoisonError::into_inner).write_all(&bytes)
    }
}

/// Serves each connection on a thread of its own. `handle` is called once without frames when a peer has connected.
pub fn serve(
    listener: TcpListener,
    socket_type: &'static str,
    handle: impl Fn(&Peer, Frames) + Clone + Send + 'static,
) {
    std::thread::spawn(move || {
        for stream in listener.incoming().flatten() {
            let handle = handle.clone();
            std::thread::spawn(move || converse(stream, socket_type, handle));
        }
    });
}

fn converse(mut stream: TcpStream, socket_type: &str, handle: impl Fn(&Peer, Frames)) -> io::Result<()> {
    let mut greeting = [0; 64];
    greeting[..16].copy_from_slice(b"\xff\0\0\0\0\0\0\0\0\x7f\x03\0NULL");
    stream.set_nodelay(true)?;
    stream.write_all(&greeting)?;
    let mut reader = BufReader::new(stream.try_clone()?);
    reader.read_exact(&mut greeting)?;
    let ready =
        [b"\x05READY\x0bSocket-Type", &(socket_type.len() as u32).to_be_bytes()[..], socket_type.as_bytes()].concat();
    stream.write_all(&frame(IS_COMMAND, &ready))?;
    let identity = identity_in(&read_frame(&mut reader)?.1).unwrap_or_default().to_vec();
    let (peer, mut frames) = (Peer { stream: Arc::new(stream.into()), identity }, Frames::new());
    handle(&peer, Frames::new());
    loop {
        let (flags, body) = read_frame(&mut reader)?;
        if flags & IS_COMMAND == 0 {
            frames.push(body);
            if flags & HAS_MORE == 0 {
                handle(&peer, std::mem::take(&mut frames));
            }
        }
    }
}

fn identity_in(ready: &[u8]) -> Option<&[u8]> {
    let mut rest = ready.strip_prefix(b"\x05READY")?;
    loop {
        let (&length, after) = rest.split_first()?;
        let (name, after) = after.split_at_checked(length.into())?;
        let (length, after) = after.split_first_chunk()?;
        let (value, after) = after.split_at_checked(u32::from_be_bytes(*length) as usize)?;
        if name.eq_ignore_ascii_case(b"Identity") {
            return Some(value);
        }
        rest = after;
    }
}

fn frame(flags: u8, body: &[u8]) -> Vec<u8> {
    match u8::try_from(body.len()) {
        Ok(length) => [&[flags, length], body].concat(),
        Err(_) => [&[flags | IS_LONG][..], &(body.len() as u64).to_be_bytes(), body].concat(),
    }
}

fn read_frame(reader: &mut impl Read) -> io::Result<(u8, Vec<u8>)> {
    let (mut flags, mut length) = ([0], [0; 8]);
    reader.read_exact(&mut flags)?;
    reader.read_exact(&mut length[if flags[0] & IS_LONG == 0 { 7 } else { 0 }..])?;
    let (length, mut body) = (u64::from_be_bytes(length), Vec::new());
    if length > MAX_FRAME || reader.take(length).read_to_end(&mut body)? as u64 != length {
        return Err(io::ErrorKind::InvalidData.into());
    }
    Ok((flags[0], body))
}
