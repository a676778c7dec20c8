//! The builtins of the base language.
