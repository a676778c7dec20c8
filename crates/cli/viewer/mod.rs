//! The viewer: a page on the loopback interface that shows the figures and takes the mouse.
//!
//! It is served from the binary, needs a random token, and offers neither files nor a way to run code:
//! all that a page can send is an [`Action`](interp::picture::Action).

mod messages;
mod server;

use std::collections::BTreeMap;
use std::process::{Command, Stdio};
use std::sync::mpsc::Sender;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};

use interp::picture::{Control, Pick, Picture, Region};
use value::{Result, error};

use crate::console::Event;
use crate::pictures::PAGE_DENSITY;

pub struct Viewer(Arc<Site>);

/// What the interpreter's thread shares with the server's.
struct Site {
    port: u16,
    token: String,
    state: Mutex<State>,
    changed: Condvar,
    events: Sender<Event>,
}

#[derive(Default)]
struct State {
    /// Grows with every change.
    version: u64,
    figures: BTreeMap<u64, Figure>,
    /// With the version at which it was asked, which its answer must name.
    pick: Option<(u64, Pick)>,
}

struct Figure {
    version: u64,
    title: String,
    size: [usize; 2],
    png: Vec<u8>,
    regions: Vec<Region>,
    controls: Vec<Control>,
}

impl Site {
    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn change(&self, edit: impl FnOnce(&mut State)) {
        let mut state = self.state();
        state.version += 1;
        edit(&mut state);
        self.changed.notify_all();
    }
}

impl Viewer {
    pub fn start(events: Sender<Event>) -> Result<Self> {
        let failed = |cause: &dyn std::fmt::Display| error!("matte:viewer", "The viewer cannot start: {cause}.");
        let listener = tiny_http::Server::http("127.0.0.1:0").map_err(|cause| failed(&cause))?;
        let port = listener.server_addr().to_ip().map_or(0, |address| address.port());
        let mut secret = [0; 16];
        getrandom::fill(&mut secret).map_err(|cause| failed(&cause))?;
        let token = format!("{:032x}", u128::from_le_bytes(secret));
        let site = Arc::new(Site { port, token, state: Mutex::default(), changed: Condvar::new(), events });
        server::start(listener, site.clone());
        Ok(Self(site))
    }

    pub fn address(&self) -> String {
        format!("http://127.0.0.1:{}/{}/", self.0.port, self.0.token)
    }

    /// Where there is no desktop, the user has the printed address.
    pub fn open_browser(&self) {
        let has_desktop = ["DISPLAY", "WAYLAND_DISPLAY"].iter().any(|name| std::env::var_os(name).is_some());
        let program = match std::env::consts::OS {
            _ if let Some(chosen) = std::env::var_os("BROWSER") => chosen,
            "windows" => "explorer".into(),
            "macos" => "open".into(),
            _ if has_desktop => "xdg-open".into(),
            _ => return,
        };
        let child = Command::new(program)
            .arg(self.address())
            .stdin(Stdio::null())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn();
        std::thread::spawn(move || child.and_then(|mut child| child.wait()));
    }

    pub fn show(&self, picture: &dyn Picture) -> Result<()> {
        let (title, size, png, regions, controls) =
            (picture.title(), picture.size(), picture.png(PAGE_DENSITY)?, picture.regions(), picture.controls());
        self.0.change(|state| {
            _ = state
                .figures
                .insert(picture.id(), Figure { version: state.version, title, size, png, regions, controls })
        });
        Ok(())
    }

    pub fn remove(&self, figure: u64) {
        self.0.change(|state| _ = state.figures.remove(&figure));
    }

    pub fn ask(&self, pick: Option<Pick>) {
        self.0.change(|state| state.pick = pick.map(|pick| (state.version, pick)));
    }
}
