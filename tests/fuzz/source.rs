//! Decoding, parsing and lowering source text.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = syntax::decode_source(bytes);
    interp::Interpreter::is_unfinished(&text);
    if let Err(error) = interp::check_source(text) {
        interp::report(&error, false);
    }
});
