//! The image-processing builtins.
