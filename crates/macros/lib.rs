//! The attribute that declares a builtin.
