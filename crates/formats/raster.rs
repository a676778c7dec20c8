//! Pixels as files lay them out, row after row with the channels interleaved, and the way to and from arrays.

use value::memory::ensure_fits;
use value::{Array, Class, Result, Value, dispatch, with_class};

use crate::bytes::{truncation, width_of};
use crate::transpose::transpose;

pub(crate) struct Raster {
    pub height: usize,
    pub width: usize,
    pub channels: usize,
    pub class: Class,
    /// In the machine's byte order, with no padding. A logical takes a byte.
    pub bytes: Vec<u8>,
}

impl Raster {
    pub fn zeroed([height, width, channels]: [usize; 3], class: Class) -> Result<Self> {
        ensure_room([height, width, channels], class)?;
        Ok(Self { height, width, channels, class, bytes: vec![0; height * width * channels * width_of(class)] })
    }

    /// Takes the pixels from the start of `bytes`.
    pub fn new([height, width, channels]: [usize; 3], class: Class, mut bytes: Vec<u8>) -> Result<Self> {
        let length = value::Shape::from([height, width, channels, width_of(class)]).numel();
        if bytes.len() < length {
            return Err(truncation());
        }
        ensure_room([height, width, channels], class)?;
        bytes.truncate(length);
        Ok(Self { height, width, channels, class, bytes })
    }

    /// From rows that begin `stride` bytes apart, and whose samples take `bits` bits each, at most 8.
    /// One-bit samples become logical.
    pub fn unpacked(size: [usize; 3], bits: usize, stride: usize, bytes: &[u8]) -> Result<Self> {
        let [height, width, channels] = size;
        let used = width.saturating_mul(channels * bits).div_ceil(8);
        if height == 0 || used == 0 || stride < used {
            damaged!("its size of {width} by {height} pixels is impossible");
        }
        if bytes.len() < stride.saturating_mul(height - 1).saturating_add(used) {
            return Err(truncation());
        }
        let mut raster = Self::zeroed(size, if bits == 1 { Class::Logical } else { Class::UInt8 })?;
        for (row, packed) in raster.rows_mut().zip(bytes.chunks(stride)) {
            match bits {
                8 => row.copy_from_slice(&packed[..used]),
                _ => row.iter_mut().zip(unpack(packed, bits)).for_each(|(out, sample)| *out = sample as u8),
            }
        }
        Ok(raster)
    }

    /// Rows of `stride` bytes whose samples take `bits` bits each: 1, 2, 4 or 8.
    pub fn packed(&self, bits: usize, stride: usize) -> Vec<u8> {
        let mut packed = vec![0; stride * self.height];
        for (out, row) in packed.chunks_exact_mut(stride).zip(self.rows()) {
            for (byte, samples) in out.iter_mut().zip(row.chunks(8 / bits)) {
                *byte = (1..).zip(samples).fold(0, |byte, (place, sample)| byte | sample << (8 - place * bits));
            }
        }
        packed
    }

    pub fn pixel_bytes(&self) -> usize {
        self.channels * width_of(self.class)
    }

    pub fn row_bytes(&self) -> usize {
        self.width * self.pixel_bytes()
    }

    pub fn rows(&self) -> std::slice::ChunksExact<'_, u8> {
        self.bytes.chunks_exact(self.row_bytes().max(1))
    }

    pub fn rows_mut(&mut self) -> std::slice::ChunksExactMut<'_, u8> {
        let length = self.row_bytes().max(1);
        self.bytes.chunks_exact_mut(length)
    }

    pub fn flip_vertically(&mut self) {
        let mut rows = self.rows_mut();
        while let (Some(top), Some(bottom)) = (rows.next(), rows.next_back()) {
            top.swap_with_slice(bottom);
        }
    }

    /// Turns blue, green, red into red, green, blue, or back.
    pub fn swap_red_and_blue(&mut self) {
        self.bytes.chunks_exact_mut(self.channels).for_each(|pixel| pixel.swap(0, 2));
    }

    /// Every dimension after the second counts as channels.
    pub fn from_value(value: &Value) -> Result<Self> {
        let shape = value.shape();
        let mut raster = Self::zeroed([shape.rows(), shape.cols(), shape.extent(2, 3)], value.class())?;
        let planes: &[u8] = dispatch!(value,
            numeric(array) => bytemuck::cast_slice(array.data()),
            Value::Logical(mask) => bytemuck::cast_slice(mask.data()),
            _ => unsupported!("a {} array is no image", value.describe()),
        );
        let columns = raster.in_file_order(planes.chunks(raster.column_bytes()));
        transpose(&columns, &mut raster.rows_mut().collect::<Vec<_>>(), width_of(value.class()));
        Ok(raster)
    }

    pub fn to_value(&self) -> Value {
        let shape = [self.height, self.width, self.channels];
        with_class!(self.class,
            numeric(T) => {
                let mut samples = vec![T::default(); self.bytes.len() / size_of::<T>()];
                self.separate(bytemuck::cast_slice_mut(&mut samples));
                Array::new(shape, samples).into()
            },
            _ => {
                let mut bits = vec![0; self.bytes.len()];
                self.separate(&mut bits);
                Array::new(shape, bits.into_iter().map(|bit| bit != 0).collect()).into()
            },
        )
    }

    fn separate(&self, planes: &mut [u8]) {
        let mut columns = self.in_file_order(planes.chunks_mut(self.column_bytes()));
        transpose(&self.rows().collect::<Vec<_>>(), &mut columns, width_of(self.class));
    }

    fn column_bytes(&self) -> usize {
        (self.height * width_of(self.class)).max(1)
    }

    /// Puts an array's columns, which come plane by plane, in the order of the samples along a row.
    fn in_file_order<T>(&self, columns: impl Iterator<Item = T>) -> Vec<T> {
        let mut numbered: Vec<_> = columns.enumerate().collect();
        numbered.sort_by_key(|(index, _)| index % self.width);
        numbered.into_iter().map(|(_, column)| column).collect()
    }
}

/// A raster becomes an array by way of a copy, and of a list of all its rows and columns.
fn ensure_room([height, width, channels]: [usize; 3], class: Class) -> Result<()> {
    let shape = [height, width, channels].into();
    with_class!(class, numeric(T) => ensure_fits::<[T; 2]>(&shape), _ => ensure_fits::<[bool; 2]>(&shape))?;
    ensure_fits::<[usize; 6]>(&[width.saturating_mul(channels).saturating_add(height), 1].into())
}

/// Samples of up to 32 bits, with the first in the highest bits of the first byte.
pub(crate) fn unpack(bytes: &[u8], bits: usize) -> impl Iterator<Item = u32> {
    let (mut bytes, mut held, mut count) = (bytes.iter(), 0_u64, 0);
    std::iter::from_fn(move || {
        while count < bits {
            held = held << 8 | u64::from(*bytes.next()?);
            count += 8;
        }
        count -= bits;
        Some((held >> count & ((1 << bits) - 1)) as u32)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn channels_interleave_along_rows_and_come_back() {
        let image = Array::from_fn([70, 131, 3], |index| index as u16).unwrap();
        let raster = Raster::from_value(&image.clone().into()).unwrap();
        let first: Vec<_> = raster.bytes.as_chunks().0[..4].iter().map(|&pair| u16::from_ne_bytes(pair)).collect();
        assert_eq!(first, [0, 9170, 18340, 70]);
        assert_eq!(raster.to_value().to_real::<u16>().unwrap().data(), image.data());
    }

    #[test]
    fn samples_may_straddle_bytes() {
        assert_eq!(unpack(&[0xAB, 0xCD, 0xEF], 12).collect::<Vec<_>>(), [0xABC, 0xDEF]);
    }
}
