//! Writing JPEG streams.

use jpeg_encoder::{ChromaSubsamplingMethod, ColorType, Encoder, SamplingFactor};
use value::{Class, Result, error};

use super::segments::marker;
use crate::bytes::{Endian, width_of};
use crate::images::picture::levels;
use crate::images::{Picture, WriteOptions};
use crate::raster::Raster;

pub fn write(picture: Picture, options: &WriteOptions) -> Result<Vec<u8>> {
    let picture = picture.without_map()?;
    picture.check_fits("JPEG", 65500)?;
    let is_wide = picture.pixels.class() == Class::UInt16;
    let mut file = match (options.bit_depth, options.is_lossless) {
        (None, _) if is_wide => unsupported!(
            "uint16 pixels need 'Mode', 'lossless' and a BitDepth of 12 or 16 in JPEG; or convert them with im2uint8"
        ),
        (None | Some(8), false) => {
            encode_lossy(&Raster::from_value(&levels(&picture.pixels, 255)?)?, options.quality.unwrap_or(75))?
        }
        (None | Some(8 | 12 | 16), true) => {
            let bits = options.bit_depth.unwrap_or(8);
            let white = (1 << bits) - 1;
            if is_wide && picture.pixels.to_real::<u16>()?.iter().any(|&level| usize::from(level) > white) {
                unsupported!("a pixel exceeds {white}, the most that {bits} bits hold");
            }
            let samples = if is_wide { picture.pixels } else { levels(&picture.pixels, white)? };
            encode_lossless(&Raster::from_value(&samples)?, bits)
        }
        _ => unsupported!("JPEG is written with a BitDepth of 8, or of 12 or 16 with 'Mode', 'lossless'"),
    };
    let mut comments = Vec::new();
    for part in options.comments.iter().flat_map(|comment| comment.as_bytes().chunks(65533)) {
        push_segment(&mut comments, marker::COMMENT, part);
    }
    let after_first_segment = 4 + Endian::Big.unsigned(&file[4..6]) as usize;
    file.splice(after_first_segment..after_first_segment, comments);
    Ok(file)
}

/// Baseline JPEG of 8-bit grey, or of RGB with its chroma halved both ways.
pub fn encode_lossy(raster: &Raster, quality: u8) -> Result<Vec<u8>> {
    let (Ok(width), Ok(height), Class::UInt8, 1 | 3) =
        (raster.width.try_into(), raster.height.try_into(), raster.class, raster.channels)
    else {
        unsupported!("lossy JPEG holds 8-bit grey or RGB, with at most 65535 pixels on a side");
    };
    let mut stream = Vec::new();
    let mut encoder = Encoder::new(&mut stream, quality.max(1));
    encoder.set_sampling_factor(SamplingFactor::R_4_2_0);
    encoder.set_chroma_subsampling_method(ChromaSubsamplingMethod::Average);
    let colors = if raster.channels == 1 { ColorType::Luma } else { ColorType::Rgb };
    encoder
        .encode(&raster.bytes, width, height, colors)
        .map_err(|cause| error!("matte:file:unsupported", "{cause}"))?;
    Ok(stream)
}

fn push_segment(stream: &mut Vec<u8>, code: u8, content: &[u8]) {
    stream.extend([0xFF, code]);
    Endian::Big.push(stream, content.len() + 2, 2);
    stream.extend(content);
}

/// Predicts each sample from the one on its left. The code is fixed, and favours small differences.
pub fn encode_lossless(raster: &Raster, precision: usize) -> Vec<u8> {
    const CODE_LENGTHS: [u8; 17] = [3, 3, 3, 3, 3, 3, 4, 4, 4, 5, 6, 7, 8, 9, 10, 11, 12];
    let mut stream = vec![0xFF, marker::START];
    let ids = if raster.channels == 3 { b"RGB".to_vec() } else { (1..=raster.channels as u8).collect() };
    let mut frame = vec![precision as u8];
    Endian::Big.extend(&mut frame, &[raster.height, raster.width], 2);
    frame.extend([ids.len() as u8].into_iter().chain(ids.iter().flat_map(|&id| [id, 0x11, 0])));
    push_segment(&mut stream, marker::LOSSLESS_FRAME, &frame);
    let counts = (1..=16).map(|length| CODE_LENGTHS.iter().filter(|&&other| other == length).count() as u8);
    push_segment(&mut stream, marker::HUFFMAN, &[0].into_iter().chain(counts).chain(0..=16).collect::<Vec<_>>());
    let members = ids.iter().flat_map(|&id| [id, 0]);
    let header: Vec<_> = [ids.len() as u8].into_iter().chain(members).chain([1, 0, 0]).collect();
    push_segment(&mut stream, marker::SCAN, &header);

    let mut codes = [0; 17];
    (1..17).for_each(|size| codes[size] = (codes[size - 1] + 1) << (CODE_LENGTHS[size] - CODE_LENGTHS[size - 1]));
    let (mut held, mut count) = (0_u64, 0);
    let mut put = |bits: u32, length: u32| {
        (held, count) = (held << length | u64::from(bits & ((1 << length) - 1)), count + length);
        while count >= 8 {
            count -= 8;
            let byte = (held >> count) as u8;
            stream.extend(&[byte, 0][..1 + usize::from(byte == 0xFF)]);
        }
    };
    let samples = raster.bytes.chunks_exact(width_of(raster.class));
    let samples: Vec<_> = samples.map(|sample| Endian::NATIVE.unsigned(sample) as u16).collect();
    let stride = raster.width * raster.channels;
    for (index, sample) in samples.iter().enumerate() {
        let distance = if index % stride < raster.channels { stride } else { raster.channels };
        let prediction = index.checked_sub(distance).map_or(1 << (precision - 1), |index| samples[index]);
        let difference = i32::from(sample.wrapping_sub(prediction) as i16);
        let size = 32 - difference.unsigned_abs().leading_zeros();
        put(codes[size as usize], CODE_LENGTHS[size as usize].into());
        put((difference - i32::from(difference < 0)) as u32, size % 16);
    }
    put(0x7F, 7);
    stream.extend([0xFF, marker::END]);
    stream
}
