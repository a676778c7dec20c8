//! JSON text, with the correspondence to arrays that `jsondecode` and `jsonencode` have.

mod decode;
mod encode;

pub use decode::decode;
pub use encode::{Style, encode};

const MAX_DEPTH: usize = 256;
