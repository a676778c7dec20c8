//! Graphics objects, their layout and their rendering.
