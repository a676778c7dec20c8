//! An image as `imread` gives it and `imwrite` takes it, and its conversion to what a format can store.

use value::{Array, Class, Dense, Real, Result, Shape, Value, kernel};

use super::{Span, basic_fields};
use crate::Fields;
use crate::bytes::width_of;
use crate::raster::Raster;

#[derive(Clone)]
pub struct Picture {
    pub pixels: Value,
    /// A colour in each row, if the pixels are indices.
    pub map: Option<Array<f64>>,
    pub alpha: Option<Value>,
}

impl From<Value> for Picture {
    fn from(pixels: Value) -> Self {
        Self { pixels, map: None, alpha: None }
    }
}

impl Picture {
    pub(super) fn indexed(raster: &Raster, palette: &[[u8; 3]]) -> Self {
        Self { pixels: raster.to_value(), map: Some(colormap(palette)), alpha: None }
    }

    /// Takes the last of two or four channels as alpha.
    pub(super) fn with_alpha_channel(raster: &Raster) -> Self {
        fn split<T: Dense>(planes: Array<T>, [height, width, channels]: [usize; 3]) -> Picture {
            let mut colors = planes.into_vec();
            let alpha = Array::new([height, width], colors.split_off(height * width * (channels - 1)));
            Picture {
                pixels: Array::new([height, width, channels - 1], colors).into(),
                map: None,
                alpha: Some(alpha.into()),
            }
        }
        let size = [raster.height, raster.width, raster.channels];
        match (raster.to_value(), raster.channels) {
            (Value::UInt8(planes), 2 | 4) => split(planes, size),
            (Value::UInt16(planes), 2 | 4) => split(planes, size),
            (pixels, _) => pixels.into(),
        }
    }

    pub(super) fn size(&self) -> [usize; 2] {
        [self.pixels.shape().rows(), self.pixels.shape().cols()]
    }

    pub(super) fn channels(&self) -> usize {
        self.pixels.shape().dim(2)
    }

    pub(super) fn is_binary(&self) -> bool {
        self.pixels.class() == Class::Logical && self.channels() == 1
    }

    pub(super) fn describe(&self) -> Fields {
        let bits = if self.is_binary() { 1 } else { 8 * width_of(self.pixels.class()) * self.channels() };
        let plain = if self.channels() == 1 { "grayscale" } else { "truecolor" };
        basic_fields(Value::empty(), self.size(), bits, if self.map.is_some() { "indexed" } else { plain })
    }

    pub(super) fn cropped(self, [rows, cols]: [Span; 2]) -> Result<Self> {
        let [height, width] = self.size();
        let (rows, cols) = (rows.within(height)?, cols.within(width)?);
        let crop = |image: &Value| {
            let planes = 0..image.shape().extent(2, 3);
            let starts = planes.flat_map(|plane| cols.iter().map(move |col| (plane * width + col) * height));
            let indices: Vec<_> = starts.flat_map(|start| rows.iter().map(move |row| start + row)).collect();
            image.gather(&indices, image.shape().with_dim(0, rows.len()).with_dim(1, cols.len()))
        };
        Ok(Self { pixels: crop(&self.pixels)?, alpha: self.alpha.as_ref().map(crop).transpose()?, map: self.map })
    }

    pub(super) fn check_single_frame(&self) -> Result<()> {
        if self.pixels.is_empty() || self.pixels.shape().ndims() > 3 {
            unsupported!("a {} array is not one image", self.pixels.shape());
        }
        if self.map.is_some() && self.channels() != 1 {
            unsupported!("an image with a colormap has one plane, not {}", self.channels());
        }
        Ok(())
    }

    /// Refuses what is neither grey nor RGB, or is larger than the format's size fields allow.
    pub(super) fn check_fits(&self, format: &str, longest_side: usize) -> Result<()> {
        if !matches!(self.channels(), 1 | 3) {
            unsupported!("a {format} image has 1 or 3 planes, not {}", self.channels());
        }
        if self.size().iter().any(|&side| side > longest_side) {
            unsupported!("a {format} image has at most {longest_side} pixels on a side");
        }
        Ok(())
    }

    /// The samples for a format that has only 8 bits: indices, or levels from 0 to 255.
    pub(super) fn eight_bit_samples(&self, format: &str) -> Result<Value> {
        match &self.map {
            Some(_) => indices(&self.pixels, 8),
            None if self.pixels.class() == Class::UInt16 => {
                unsupported!("{format} cannot hold uint16 pixels; convert them with im2uint8, or use PNG or TIFF")
            }
            None => levels(&self.pixels, 255),
        }
    }

    /// The colormap in 8 bits, or else the greys that the pixels stand for.
    pub(super) fn palette(&self) -> Result<Vec<[u8; 3]>> {
        let Some(map) = &self.map else { return Ok((0..=255).map(|grey| [grey; 3]).collect()) };
        if map.rows() > 256 {
            unsupported!("the format holds 256 colours, but the colormap has {}", map.rows());
        }
        let color = |row| [0, 1, 2].map(|channel| u8::from_f64(255.0 * map[channel * map.rows() + row]));
        Ok((0..map.rows()).map(color).collect())
    }

    /// Looks indices up in the colormap.
    pub(super) fn without_map(self) -> Result<Self> {
        let Some(map) = &self.map else { return Ok(self) };
        let indices = indices(&self.pixels, 16)?.to_real::<u16>()?;
        let shape = Shape::from([indices.rows(), indices.cols(), 3]);
        let colors = Array::from_fn(shape, |index| {
            let row = usize::from(indices[index % indices.len()]).min(map.rows() - 1);
            map[index / indices.len() * map.rows() + row]
        })?;
        Ok(Value::from(colors).into())
    }
}

pub(super) fn colormap(palette: &[[u8; 3]]) -> Array<f64> {
    let channel = |channel| palette.iter().map(move |color| f64::from(color[channel]) / 255.0);
    Array::new([palette.len(), 3], (0..3_usize).flat_map(channel).collect())
}

/// Intensities rescaled to run from 0 to `white`, as uint8 or, above 255, as uint16.
pub(crate) fn levels(pixels: &Value, white: usize) -> Result<Value> {
    let old_white = match pixels.class() {
        Class::UInt8 => 255,
        Class::UInt16 => 65535,
        Class::Double | Class::Single | Class::Logical => 1,
        class => unsupported!("the format cannot hold {class} pixels; convert them to uint8, uint16 or double"),
    };
    rescaled(pixels, old_white, white)
}

pub(super) fn rescaled(pixels: &Value, old_white: usize, white: usize) -> Result<Value> {
    let class = if white > 255 { Class::UInt16 } else { Class::UInt8 };
    if old_white == white && pixels.class() == class {
        return Ok(pixels.clone());
    }
    let (factor, white) = (white as f64 / old_white as f64, white as f64);
    let numbers = pixels.to_real::<f64>()?;
    Ok(match class {
        Class::UInt8 => kernel::map(&numbers, |x| u8::from_f64((x * factor).clamp(0.0, white))).into(),
        _ => kernel::map(&numbers, |x| u16::from_f64((x * factor).clamp(0.0, white))).into(),
    })
}

/// Colormap indices counted from 0, as uint8 or, above 8 bits, as uint16. Floats saturate, as in a cast.
pub(crate) fn indices(pixels: &Value, bits: usize) -> Result<Value> {
    let (mut numbers, last) = (pixels.to_real::<f64>()?, f64::from((1 << bits) - 1));
    if pixels.class().is_float() {
        numbers = kernel::map_owned(numbers, |index| (index - 1.0).clamp(0.0, last));
    } else if let Some(beyond) = numbers.iter().find(|&&index| index > last) {
        unsupported!("the index {beyond} does not fit in {bits} bits");
    }
    Value::from(numbers).cast(if bits > 8 { Class::UInt16 } else { Class::UInt8 })
}

/// Takes the colours out of pixels of up to 32 bits, each channel by its mask, and stretches them to 8 bits.
pub(super) fn unmask(pixel: u32, masks: &[u32], channels: &mut [u8]) {
    for (channel, &mask) in channels.iter_mut().zip(masks).filter(|&(_, &mask)| mask != 0) {
        let [level, white] = [pixel & mask, mask].map(|bits| u64::from(bits >> mask.trailing_zeros()));
        *channel = ((level * 255 + white / 2) / white) as u8;
    }
}
