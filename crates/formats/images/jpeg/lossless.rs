//! The lossless process, which codes each sample's difference from its neighbours. DICOM files use it.

use value::{Class, Result, Value};

use super::entropy::Bits;
use super::scan::{Scan, defined};
use super::segments::{Frame, Segments};
use super::{Tables, for_each_scan};
use crate::bytes::truncation;
use crate::raster::Raster;

pub fn decode(frame: &Frame, mut segments: Segments, mut tables: Tables) -> Result<Value> {
    if frame.sampling != [1, 1] {
        unsupported!("lossless JPEG with subsampled components is not supported");
    }
    let size = [frame.height, frame.width, frame.components.len()];
    let mut samples = vec![0; size.iter().product()];
    for_each_scan(frame, &mut segments, &mut tables, &mut |scan, tables| {
        decode_scan(frame, scan, tables, &mut samples)
    })?;
    let image = Raster::new(size, Class::UInt16, bytemuck::cast_slice(&samples).to_vec())?.to_value();
    if frame.precision <= 8 { image.cast(Class::UInt8) } else { Ok(image) }
}

fn decode_scan(frame: &Frame, scan: &Scan, tables: &Tables, samples: &mut [u16]) -> Result<()> {
    let (channels, stride) = (frame.components.len(), frame.width * frame.components.len());
    if !(1..=7).contains(&scan.first)
        || scan.shift >= frame.precision
        || !tables.restart_interval.is_multiple_of(frame.width)
    {
        damaged!("a scan header is invalid");
    }
    let rows = if tables.restart_interval == 0 { frame.height } else { tables.restart_interval / frame.width };
    let mut pieces = scan.pieces.iter();
    for band in samples.chunks_mut(rows * stride) {
        let mut bits = Bits::new(pieces.next().ok_or_else(truncation)?);
        for pixel in 0..band.len() / channels {
            for member in &scan.members {
                let index = pixel * channels + member.index;
                let back = |distance: usize| i32::from(band[index - distance] >> scan.shift);
                let prediction = match (pixel / frame.width, pixel % frame.width) {
                    (0, 0) => 1 << (frame.precision - scan.shift - 1),
                    (0, _) => back(channels),
                    (_, 0) => back(stride),
                    _ => predict(scan.first, back(channels), back(stride), back(stride + channels)),
                };
                let difference = bits.difference(defined(&tables.dc[member.dc_table])?);
                band[index] = ((prediction + difference) as u16) << scan.shift;
            }
        }
        bits.check()?;
    }
    Ok(())
}

fn predict(predictor: usize, left: i32, above: i32, corner: i32) -> i32 {
    match predictor {
        1 => left,
        2 => above,
        3 => corner,
        4 => left + above - corner,
        5 => left + ((above - corner) >> 1),
        6 => above + ((left - corner) >> 1),
        _ => (left + above) >> 1,
    }
}
