//! What a running program has printed so far.

use std::io::Read;
use std::sync::{Arc, Mutex};

use crate::run::eventually;

pub struct Transcript {
    bytes: Arc<Mutex<Vec<u8>>>,
    /// How many of them earlier expectations have used up.
    seen: usize,
}

impl Transcript {
    pub fn of(mut source: impl Read + Send + 'static) -> Self {
        let bytes = Arc::new(Mutex::new(Vec::new()));
        let shared = bytes.clone();
        std::thread::spawn(move || {
            let mut piece = [0; 4096];
            while let Ok(length @ 1..) = source.read(&mut piece) {
                shared.lock().unwrap().extend_from_slice(&piece[..length]);
            }
        });
        Self { bytes, seen: 0 }
    }

    /// Waits for the text, and gives what came before it.
    pub fn expect(&mut self, text: &str) -> String {
        let fresh = || self.bytes.lock().unwrap()[self.seen..].to_vec();
        let found = eventually(|| fresh().windows(text.len()).position(|window| window == text.as_bytes()));
        let fresh = fresh();
        let Some(start) = found else { panic!("{text:?} never came, only {:?}", String::from_utf8_lossy(&fresh)) };
        self.seen += start + text.len();
        String::from_utf8_lossy(&fresh[..start]).into_owned()
    }
}
