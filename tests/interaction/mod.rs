//! matte as a person meets it: through a terminal, and through a browser.

mod browser;
mod http;
#[cfg(unix)]
mod prompt;
#[cfg(unix)]
mod terminal;
mod transcript;
mod viewer;

use std::time::{Duration, Instant};

use libtest_mimic::Trial;

pub fn trials() -> Vec<Trial> {
    #[cfg(unix)]
    return viewer::trials().into_iter().chain(prompt::trials()).collect();
    #[cfg(not(unix))]
    viewer::trials()
}

/// Tries until there is an answer. The limit only keeps a failure from hanging; it measures nothing.
fn eventually<T>(mut attempt: impl FnMut() -> Option<T>) -> Option<T> {
    let start = Instant::now();
    while start.elapsed() < Duration::from_secs(60) {
        if let Some(answer) = attempt() {
            return Some(answer);
        }
        std::thread::sleep(Duration::from_millis(20));
    }
    None
}
