//! matte as a person meets it: through a terminal, and through a browser.

mod browser;
mod http;
#[cfg(unix)]
mod prompt;
#[cfg(unix)]
mod terminal;
mod transcript;
mod viewer;

use libtest_mimic::Trial;

pub fn trials() -> Vec<Trial> {
    #[cfg(unix)]
    return viewer::trials().into_iter().chain(prompt::trials()).collect();
    #[cfg(not(unix))]
    viewer::trials()
}
