//! Images, DICOM and NIfTI. WebP and JPEG 2000 are left to the crates that read them.

#![no_main]

use std::io::Cursor;

use formats::images::{self, Background, Format, Frames, ReadOptions, Span};
use formats::{dicom, nifti};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(document) = dicom::Document::parse(bytes) {
        _ = (document.describe(), document.frames(None), document.palette(), document.overlays());
    }
    if let Ok(header) = nifti::Header::read(bytes) {
        _ = (header.describe(), header.volume(bytes));
    }
    let format = match Format::of(&mut Cursor::new(bytes)) {
        Err(_) | Ok(Format::WebP | Format::Jpeg2000) => return,
        Ok(format) => format,
    };
    // The file's length picks the options, so that any image file is a seed as it stands.
    let options = ReadOptions {
        frames: match bytes.len() % 13 {
            0 => Frames::All,
            1 => Frames::Listed(vec![1]),
            _ => Frames::First,
        },
        region: bytes.len().is_multiple_of(3).then_some([Span { first: 1, step: 2, last: 40 }; 2]),
        background: if bytes.len().is_multiple_of(2) { Background::Suggested } else { Background::None },
    };
    _ = images::read(format, &mut Cursor::new(bytes), &options);
    _ = images::describe(format, &mut Cursor::new(bytes), &Vec::new());
});
