//! A kernel's five sockets.

use std::net::TcpListener;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, SyncSender, channel, sync_channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use serde_json::{Value, json};
use value::{Result, error};

use super::message::{Request, Signer};
use super::wire::{Frames, Peer, serve};

/// Output is gathered for this long, since Jupyter drops messages that come too fast.
const GATHERING: Duration = Duration::from_millis(10);
/// A flood of output waits when so many pieces are still to be sent.
const BACKLOG: usize = 4096;

pub struct Channels {
    /// Those for the interpreter, from the shell socket and the control socket.
    pub requests: Receiver<Request>,
    pub answers: Receiver<Request>,
    pub interrupt: Arc<AtomicBool>,
    signer: Arc<Signer>,
    keyboards: Peers,
    news: SyncSender<News>,
}

#[derive(Clone, Default)]
struct Peers(Arc<Mutex<Vec<Peer>>>);

impl Peers {
    fn list(&self) -> MutexGuard<'_, Vec<Peer>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

struct News {
    kind: &'static str,
    parent: Value,
    content: Value,
}

impl Channels {
    /// Listens where the file that Jupyter has written says.
    pub fn open(connection_file: &Path) -> Result<Self> {
        let failed = |cause: &dyn std::fmt::Display| {
            error!("matte:kernel", "The kernel cannot start from '{}': {cause}.", connection_file.display())
        };
        let text = std::fs::read(connection_file).map_err(|cause| failed(&cause))?;
        let settings: Value = serde_json::from_slice(&text).map_err(|cause| failed(&cause))?;
        let key = settings["key"].as_str().filter(|key| {
            !key.is_empty() && settings["transport"] == "tcp" && settings["signature_scheme"] == "hmac-sha256"
        });
        let signer = Arc::new(Signer::new(key.ok_or_else(|| failed(&"it needs tcp, and a key for hmac-sha256"))?));
        let listen = |name: &str| {
            let port = settings[name]
                .as_u64()
                .and_then(|port| u16::try_from(port).ok())
                .ok_or_else(|| failed(&format!("{name} is missing")))?;
            TcpListener::bind((settings["ip"].as_str().unwrap_or("127.0.0.1"), port)).map_err(|cause| failed(&cause))
        };
        let ((request_sender, requests), (answer_sender, answers), (news, published)) =
            (channel(), channel(), sync_channel(BACKLOG));
        let (interrupt, keyboards, audience) = (crate::console::interrupt_flag(), Peers::default(), Peers::default());
        for name in ["shell_port", "control_port"] {
            let (signer, interrupt, requests) = (signer.clone(), interrupt.clone(), request_sender.clone());
            serve(listen(name)?, "ROUTER", move |peer, frames| {
                let Some(request) = signer.read(peer, &frames) else { return };
                interrupt
                    .fetch_or(matches!(request.kind(), "interrupt_request" | "shutdown_request"), Ordering::Relaxed);
                _ = requests.send(request);
            });
        }
        let (own_signer, own_keyboards, own_audience) = (signer.clone(), keyboards.clone(), audience.clone());
        serve(listen("stdin_port")?, "ROUTER", move |peer, frames: Frames| match own_signer.read(peer, &frames) {
            Some(answer) => _ = answer_sender.send(answer),
            None => own_keyboards.list().extend(frames.is_empty().then(|| peer.clone())),
        });
        serve(listen("iopub_port")?, "PUB", move |peer, frames: Frames| {
            own_audience.list().extend(frames.is_empty().then(|| peer.clone()))
        });
        serve(listen("hb_port")?, "REP", |peer, frames: Frames| _ = peer.send(&frames));
        let own_signer = signer.clone();
        std::thread::spawn(move || broadcast(&published, &own_signer, &audience));
        Ok(Self { requests, answers, interrupt, signer, keyboards, news })
    }

    pub fn publish(&self, kind: &'static str, cause: &Request, content: Value) {
        _ = self.news.send(News { kind, parent: cause.header.clone(), content });
    }

    /// A client that has gone misses its reply.
    pub fn reply(&self, request: &Request, content: &Value) {
        _ = request.peer.send(&self.signer.write(
            &request.kind().replace("_request", "_reply"),
            &request.header,
            content,
        ));
    }

    /// Asks whoever made the request for a line. `None` if they cannot be asked.
    pub fn ask(&self, cause: &Request, prompt: &str) -> Option<()> {
        let keyboard = self.keyboards.list().iter().rfind(|keyboard| keyboard.identity == cause.peer.identity)?.clone();
        // What has been printed comes first.
        std::thread::sleep(3 * GATHERING);
        keyboard
            .send(&self.signer.write("input_request", &cause.header, &json!({ "prompt": prompt, "password": false })))
            .ok()
    }
}

fn broadcast(published: &Receiver<News>, signer: &Signer, audience: &Peers) {
    while let Ok(first) = published.recv() {
        if first.kind == "stream" {
            std::thread::sleep(GATHERING);
        }
        let waiting: Vec<_> = [first].into_iter().chain(published.try_iter().take(BACKLOG)).collect();
        for run in
            waiting.chunk_by(|a, b| a.kind == "stream" && b.kind == a.kind && a.content["name"] == b.content["name"])
        {
            let mut content = run[0].content.clone();
            if run.len() > 1 {
                content["text"] =
                    run.iter().filter_map(|news| news.content["text"].as_str()).collect::<String>().into();
            }
            let frames = signer.write(run[0].kind, &run[0].parent, &content);
            audience.list().retain(|peer| peer.send(&frames).is_ok());
        }
    }
}
