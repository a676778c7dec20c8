//! Jupyter's signed messages, in version 5.3 of its protocol.

use std::sync::atomic::{AtomicU64, Ordering};

use hmac::{Hmac, Mac};
use serde_json::{Value, json};
use sha2::Sha256;

use super::wire::{Frames, Peer};

pub const PROTOCOL_VERSION: &str = "5.3";
const DELIMITER: &[u8] = b"<IDS|MSG>";

#[derive(Clone)]
pub struct Request {
    pub peer: Peer,
    pub header: Value,
    pub content: Value,
}

impl Request {
    pub fn kind(&self) -> &str {
        self.header["msg_type"].as_str().unwrap_or_default()
    }
}

pub struct Signer {
    key: Hmac<Sha256>,
    session: String,
    sent: AtomicU64,
}

impl Signer {
    pub fn new(key: &str) -> Self {
        let session = format!("matte-{}-{}", std::process::id(), jiff::Timestamp::now().as_nanosecond());
        Self { key: Hmac::new_from_slice(key.as_bytes()).expect("a key may have any length"), session, sent: 0.into() }
    }

    fn digest(&self, parts: &[Vec<u8>]) -> Hmac<Sha256> {
        parts.iter().fold(self.key.clone(), Mac::chain_update)
    }

    /// `None` unless the message is whole and has been signed with the key.
    pub fn read(&self, peer: &Peer, frames: &Frames) -> Option<Request> {
        let start = frames.iter().position(|frame| frame == DELIMITER)?;
        let (signature, parts) = frames.get(start + 1..start + 6)?.split_first()?;
        let bytes = signature.chunks(2).map(|digits| u8::from_str_radix(str::from_utf8(digits).ok()?, 16).ok());
        self.digest(parts).verify_slice(&bytes.collect::<Option<Vec<_>>>()?).ok()?;
        Some(Request {
            peer: peer.clone(),
            header: serde_json::from_slice(&parts[0]).ok()?,
            content: serde_json::from_slice(&parts[3]).ok()?,
        })
    }

    pub fn write(&self, kind: &str, parent: &Value, content: &Value) -> Frames {
        let header = json!({
            "msg_id": format!("{}-{}", self.session, self.sent.fetch_add(1, Ordering::Relaxed)),
            "msg_type": kind,
            "session": self.session,
            "username": "matte",
            "date": format!("{:.6}", jiff::Timestamp::now()),
            "version": PROTOCOL_VERSION,
        });
        let parts = [&header, parent, &json!({}), content].map(|part| part.to_string().into_bytes());
        let signature = format!("{:x}", self.digest(&parts).finalize().into_bytes());
        [DELIMITER.to_vec(), signature.into_bytes()].into_iter().chain(parts).collect()
    }
}
