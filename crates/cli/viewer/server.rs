//! Answering the page's requests.

use std::io::Read;
use std::sync::Arc;
use std::time::Duration;

use tiny_http::{Header, Method, Request, Response, Server};

use super::{Site, messages};
use crate::console::Event;

const ASSETS: [(&str, &str, &str); 6] = [
    ("", "text/html", include_str!("page/index.html")),
    ("viewer.css", "text/css", include_str!("page/viewer.css")),
    ("viewer.js", "text/javascript", include_str!("page/viewer.js")),
    ("figure.js", "text/javascript", include_str!("page/figure.js")),
    ("controls.js", "text/javascript", include_str!("page/controls.js")),
    ("picking.js", "text/javascript", include_str!("page/picking.js")),
];

const SAFEGUARDS: [(&str, &str); 4] = [
    ("Content-Security-Policy", "default-src 'self'; frame-ancestors 'none'; base-uri 'none'; form-action 'none'"),
    ("Referrer-Policy", "no-referrer"),
    ("X-Content-Type-Options", "nosniff"),
    ("Cache-Control", "no-store"),
];

/// How long a request for news is kept waiting.
const NEWS_PATIENCE: Duration = Duration::from_secs(20);
const MAX_BODY: u64 = 4 << 20;

pub(super) fn start(listener: Server, site: Arc<Site>) {
    std::thread::spawn(move || {
        for mut request in listener.incoming_requests() {
            let Some(route) = admitted_route(&request, &site) else {
                _ = request.respond(
                    Response::from_string("This page needs the address that matte printed.").with_status_code(403),
                );
                continue;
            };
            let site = site.clone();
            // A request for news waits, and must not hold up the others.
            std::thread::spawn(move || {
                let found = answer(&mut request, &route, &site);
                let status = if found.is_some() { 200 } else { 404 };
                let (kind, body) = found.unwrap_or(("text/plain", Vec::new()));
                let headers = SAFEGUARDS
                    .into_iter()
                    .chain([("Content-Type", kind)])
                    .filter_map(|(name, value)| Header::from_bytes(name, value).ok());
                request.respond(headers.fold(Response::from_data(body).with_status_code(status), Response::with_header))
            });
        }
    });
}

/// What follows the token in the path, if the request has the token and comes from our own page.
/// Checking `Host` stops another site's name that has been pointed at this computer.
fn admitted_route(request: &Request, site: &Site) -> Option<String> {
    let header =
        |name| request.headers().iter().find(|header| header.field.equiv(name)).map(|header| header.value.as_str());
    let host = header("Host")
        .filter(|host| ["127.0.0.1", "localhost"].iter().any(|name| *host == format!("{name}:{}", site.port)))?;
    let (token, route) = request.url().strip_prefix('/')?.split_once('/')?;
    // Every byte is compared, so that the time taken tells nothing of the token.
    let differences = token
        .bytes()
        .zip(site.token.bytes())
        .fold(token.len() ^ site.token.len(), |seen, (a, b)| seen | usize::from(a ^ b));
    (differences == 0 && header("Origin").is_none_or(|origin| origin == format!("http://{host}")))
        .then(|| route.to_owned())
}

/// The type and the bytes of the answer.
fn answer(request: &mut Request, route: &str, site: &Site) -> Option<(&'static str, Vec<u8>)> {
    match (request.method(), &route.split('/').collect::<Vec<_>>()[..]) {
        (Method::Get, ["news", known]) => {
            let known: u64 = known.parse().ok()?;
            let (state, _) =
                site.changed.wait_timeout_while(site.state(), NEWS_PATIENCE, |state| state.version == known).ok()?;
            Some(("application/json", messages::news(&state).to_string().into_bytes()))
        }
        (Method::Get, ["picture", figure, _version]) => {
            Some(("image/png", site.state().figures.get(&figure.parse().ok()?)?.png.clone()))
        }
        (Method::Get, ["pixel", region, x, y]) => {
            let (state, id) = (site.state(), region.parse::<u64>().ok()?);
            let probe = state
                .figures
                .values()
                .flat_map(|figure| &figure.regions)
                .find(|region| region.id == id)?
                .probe
                .as_ref()?;
            Some(("text/plain", probe([x.parse().ok()?, y.parse().ok()?]).unwrap_or_default().into_bytes()))
        }
        (Method::Post, ["action"]) => {
            let message = serde_json::from_reader(std::io::BufReader::new(request.as_reader().take(MAX_BODY))).ok()?;
            let action = messages::action(&message, &mut site.state())?;
            site.events.send(Event::Action(action)).ok().map(|()| ("text/plain", Vec::new()))
        }
        (Method::Get, [name]) => {
            ASSETS.iter().find(|asset| asset.0 == *name).map(|&(_, kind, text)| (kind, text.into()))
        }
        _ => None,
    }
}
