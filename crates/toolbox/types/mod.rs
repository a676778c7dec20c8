//! Converting between the classes and kinds of image, and arithmetic on them.

pub mod arithmetic;
pub mod classes;
pub mod gray;
