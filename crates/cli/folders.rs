//! The folders in which a user's own settings are kept.

use std::env;
use std::path::PathBuf;

/// An empty variable counts as unset.
pub fn named_by(variable: &str) -> Option<PathBuf> {
    env::var_os(variable).filter(|value| !value.is_empty()).map(PathBuf::from)
}

/// The folder that a variable names, or else the usual one below the home folder.
pub fn user_folder(variable: &str, usual: &str) -> Option<PathBuf> {
    named_by(variable).or_else(|| Some(env::home_dir()?.join(usual)))
}
