//! The two protocols that carry a PNG file: kitty's and iTerm2's.

use base64::prelude::{BASE64_STANDARD, Engine};

pub fn kitty(png: &[u8]) -> String {
    // Three bytes make four characters, and an escape may carry 4096 of those.
    let chunks = png.chunks(3072);
    let last = chunks.len() - 1;
    let escapes = chunks.enumerate().map(|(index, chunk)| {
        let opening = if index == 0 { "a=T,f=100,q=2," } else { "" };
        format!("\x1b_G{opening}m={};{}\x1b\\", u8::from(index < last), BASE64_STANDARD.encode(chunk))
    });
    escapes.collect::<String>() + "\n"
}

pub fn iterm(png: &[u8]) -> String {
    format!("\x1b]1337;File=inline=1;size={}:{}\x07\n", png.len(), BASE64_STANDARD.encode(png))
}
