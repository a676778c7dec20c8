//! The manual is true: its examples run, its links lead somewhere, and its lists agree with the program.

mod lists;
mod pages;

use libtest_mimic::Trial;

pub fn trials() -> Vec<Trial> {
    lists::trials().into_iter().chain(pages::trials()).collect()
}
