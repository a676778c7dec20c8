//! Just enough HTTP to talk to the servers that the tests start.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;

/// The status and the body. `call` is a method and a path, and `headers` are whole lines.
pub fn request(port: u16, call: &str, headers: &str, body: &str) -> (u16, String) {
    let mut stream = TcpStream::connect(("127.0.0.1", port)).unwrap();
    write!(stream, "{call} HTTP/1.1\r\n{headers}\r\nContent-Length: {}\r\n\r\n{body}", body.len()).unwrap();
    let mut reader = BufReader::new(stream);
    let head: Vec<_> = reader.by_ref().lines().map(Result::unwrap).take_while(|line| !line.is_empty()).collect();
    let length = head.iter().find_map(|line| line.to_lowercase().strip_prefix("content-length:")?.trim().parse().ok());
    let mut body = vec![0; length.unwrap_or(0)];
    reader.read_exact(&mut body).unwrap();
    (head[0][9..12].parse().unwrap(), String::from_utf8_lossy(&body).into_owned())
}
