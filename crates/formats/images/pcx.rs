//! ZSoft's PCX.

use value::{Class, Result};

use super::Picture;
use crate::bytes::{Cursor, Endian};
use crate::raster::{Raster, unpack};

const HEADER: usize = 128;
const PALETTE_MARK: u8 = 12;
/// A byte with both of these bits set counts the repeats of the next.
const RUN: u8 = 0xC0;

pub(super) fn read(bytes: &[u8]) -> Result<Picture> {
    let file = Cursor::new(bytes, Endian::Little);
    let ([is_compressed, bits], [left, top, right, bottom]) = (file.at(2).numbers(1)?, file.at(4).numbers(2)?);
    let (planes, stride) = (file.at(65).number(1)?, file.at(66).number(2)?);
    let [height, width] = [(bottom + 1).saturating_sub(top), (right + 1).saturating_sub(left)];
    if height == 0 || width == 0 || 8 * stride < width * bits || !(1..=4).contains(&planes) {
        damaged!("its header is invalid");
    }
    let (mut cursor, mut lines) = (file.at(HEADER), Vec::new());
    while lines.len() < height * planes * stride {
        match cursor.byte()? {
            count @ RUN.. if is_compressed == 1 => lines.resize(lines.len() + usize::from(count - RUN), cursor.byte()?),
            byte => lines.push(byte),
        }
    }
    let channels = if bits == 8 { planes } else { 1 };
    let mut raster =
        Raster::zeroed([height, width, channels], if bits * planes == 1 { Class::Logical } else { Class::UInt8 })?;
    for (row, lines) in raster.rows_mut().zip(lines.chunks(planes * stride)) {
        for (plane, line) in lines.chunks(stride).enumerate() {
            let (channel, shift) = if bits == 8 { (plane, 0) } else { (0, plane * bits) };
            let targets = row[channel..].iter_mut().step_by(channels);
            targets.zip(unpack(line, bits)).for_each(|(target, sample)| *target |= (sample << shift) as u8);
        }
    }
    Ok(match (bits * planes, cursor.rest().last_chunk::<769>()) {
        (1, _) => Picture::indexed(&raster, &[[0; 3], [255; 3]]),
        (depth @ ..=4, _) => Picture::indexed(&raster, file.at(16).take(3 << depth)?.as_chunks().0),
        (8, Some([PALETTE_MARK, palette @ ..])) => Picture::indexed(&raster, palette.as_chunks().0),
        _ => Picture::with_alpha_channel(&raster),
    })
}

pub(super) fn write(picture: Picture) -> Result<Vec<u8>> {
    picture.check_fits("PCX", 65534)?;
    let raster = Raster::from_value(&picture.eight_bit_samples("PCX")?)?;
    let stride = raster.width.next_multiple_of(2);
    let mut file = vec![10, 5, 1, 8];
    Endian::Little.extend(&mut file, &[0, 0, raster.width - 1, raster.height - 1, 72, 72], 2);
    file.resize(65, 0);
    file.push(raster.channels as u8);
    Endian::Little.extend(&mut file, &[stride, 1], 2);
    file.resize(HEADER, 0);
    for (row, plane) in raster.rows().flat_map(|row| (0..raster.channels).map(move |plane| (row, plane))) {
        let mut line: Vec<_> = row[plane..].iter().step_by(raster.channels).copied().collect();
        line.resize(stride, 0);
        for run in line.chunk_by(|a, b| a == b).flat_map(|run| run.chunks(63)) {
            if run.len() > 1 || run[0] >= RUN {
                file.push(RUN + run.len() as u8);
            }
            file.push(run[0]);
        }
    }
    if raster.channels == 1 {
        let mut palette = picture.palette()?;
        palette.resize(256, [0; 3]);
        file.push(PALETTE_MARK);
        file.extend(palette.concat());
    }
    Ok(file)
}
