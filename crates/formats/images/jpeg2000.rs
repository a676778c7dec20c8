//! JPEG 2000, as a JP2 file or a bare codestream.

use hayro_jpeg2000::{DecodeSettings, DecoderContext, Image};
use value::memory::ensure_fits;
use value::{Array, Class, Result, Value, concat};

use crate::bytes::damage;

/// The start of a codestream: its first marker, and then that of the image's size.
const CODESTREAM: [u8; 4] = [0xFF, 0x4F, 0xFF, 0x51];
/// From there to the first component's depth, whose top bit says that samples have a sign.
const DEPTH_OFFSET: usize = 42;

pub(crate) fn decode(bytes: &[u8]) -> Result<Value> {
    let codestream = &bytes[memchr::memmem::find(bytes, &CODESTREAM).unwrap_or(0)..];
    let settings = DecodeSettings { strict: true, ..DecodeSettings::default() };
    // Some DICOM writers put faulty boxes round a sound codestream.
    let image = Image::new(bytes, &settings).or_else(|_| Image::new(codestream, &settings)).map_err(damage)?;
    let (height, width) = (image.height() as usize, image.width() as usize);
    ensure_fits::<[f32; 8]>(&[height, width].into())?;
    let is_signed = codestream.get(DEPTH_OFFSET).is_some_and(|depth| depth >> 7 == 1);
    let mut context = DecoderContext::default();
    let mut planes = Vec::new();
    for component in image.decode(&mut context).map_err(damage)?.components() {
        let class = match (component.bit_depth(), is_signed) {
            _ if component.samples().len() != height * width => damaged!("a component has the wrong size"),
            (..=8, false) => Class::UInt8,
            (..=8, true) => Class::Int8,
            (..=16, false) => Class::UInt16,
            (..=16, true) => Class::Int16,
            (bits, _) => unsupported!("JPEG 2000 samples of {bits} bits are not supported"),
        };
        // The decoder shifts every component into the unsigned range.
        let range = f32::from(component.bit_depth()).exp2();
        let shift = if is_signed { range / 2.0 } else { 0.0 };
        let levels = component.samples().iter().map(|level| level.clamp(0.0, range - 1.0) - shift);
        planes.push(Value::from(Array::new([width, height], levels.collect())).cast(class)?.transpose()?);
    }
    concat::along(2, planes)
}
