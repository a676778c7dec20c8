//! Bytes to text, in whatever encoding an editor saved them.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

/// Goes by a byte-order mark, then tries UTF-16 and UTF-8, and only then guesses a legacy code page.
pub fn decode_text(bytes: &[u8]) -> String {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes), 0));
    encoding.decode_without_bom_handling(&bytes[mark..]).0.into_owned()
}

/// Like [`decode_text`], with every line ended by `\n` and without the end-of-file mark of DOS.
pub fn decode_source(bytes: &[u8]) -> String {
    decode_text(bytes).trim_end_matches(['\x1a', '\0']).replace("\r\n", "\n").replace('\r', "\n")
}

/// One stray byte must not garble every other letter. Text in a code page is seldom valid by chance.
fn is_nearly_utf8(bytes: &[u8]) -> bool {
    let strays = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    let letters = || bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii()).count();
    strays == 0 || letters() >= 4 * strays
}

fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    // Program text and tables are mostly ASCII, so UTF-16 shows as a zero in every other byte.
    let zeros_from = |first| bytes.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    match [zeros_from(0), zeros_from(1)].map(|zeros| zeros * 4 > bytes.len()) {
        [false, true] => UTF_16LE,
        [true, false] => UTF_16BE,
        _ if is_nearly_utf8(bytes) => UTF_8,
        _ => {
            let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
            detector.feed(bytes, true);
            detector.guess(None, Utf8Detection::Deny)
        }
    }
}
