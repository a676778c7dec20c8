//! Image, data and text files to and from arrays.
