//! Numbers in either byte order, read with every length checked.

use std::fmt::Display;
use std::io::{self, Read, Write};

use value::memory::ensure_fits;
use value::{Array, Class, Error, Result, Shape, Value, dispatch, error, with_class};

/// The most bytes that one byte of a Deflate stream can give.
pub(crate) const DEFLATE_RATIO: usize = 1032;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Endian {
    Little,
    Big,
}

impl Endian {
    pub const NATIVE: Self = if cfg!(target_endian = "big") { Self::Big } else { Self::Little };

    /// The number that up to eight bytes spell.
    pub(crate) fn unsigned(self, bytes: &[u8]) -> u64 {
        let join = |number: u64, &byte: &u8| number << 8 | u64::from(byte);
        match self {
            Self::Little => bytes.iter().rev().fold(0, join),
            Self::Big => bytes.iter().fold(0, join),
        }
    }

    /// Appends the low `width` bytes of a number.
    pub(crate) fn push(self, out: &mut Vec<u8>, number: usize, width: usize) {
        match self {
            Self::Little => out.extend(&(number as u64).to_le_bytes()[..width]),
            Self::Big => out.extend(&(number as u64).to_be_bytes()[8 - width..]),
        }
    }

    /// Appends numbers that are all `width` bytes wide.
    pub(crate) fn extend(self, out: &mut Vec<u8>, numbers: &[usize], width: usize) {
        numbers.iter().for_each(|&number| self.push(out, number, width));
    }

    /// Converts between this order and the machine's, in either direction.
    pub(crate) fn swap(self, bytes: &mut [u8], width: usize) {
        match width {
            _ if self == Self::NATIVE => {}
            0 | 1 => {}
            2 => bytes.as_chunks_mut::<2>().0.iter_mut().for_each(|pair| pair.reverse()),
            _ => bytes.chunks_exact_mut(width).for_each(<[u8]>::reverse),
        }
    }

    /// A column of the numbers of a numeric class that the bytes hold.
    pub fn decode(self, bytes: &[u8], class: Class) -> Result<Value> {
        with_class!(class,
            numeric(T) => {
                ensure_fits::<T>(&Shape::column(bytes.len() / size_of::<T>()))?;
                let mut numbers = vec![T::default(); bytes.len() / size_of::<T>()];
                let target: &mut [u8] = bytemuck::cast_slice_mut(&mut numbers);
                target.copy_from_slice(&bytes[..target.len()]);
                self.swap(target, size_of::<T>());
                Ok(Array::column(numbers).into())
            },
            _ => unsupported!("{class} values are not numbers"),
        )
    }

    /// The elements of a real array. A logical takes one byte, and a character two.
    pub fn encode(self, value: &Value) -> Result<Vec<u8>> {
        let mut bytes = dispatch!(value,
            numeric(array) => bytemuck::cast_slice(array.data()).to_vec(),
            Value::Logical(mask) => bytemuck::cast_slice(mask.data()).to_vec(),
            Value::Char(text) => text.iter().flat_map(|unit| unit.0.to_ne_bytes()).collect(),
            _ => unsupported!("a {} array cannot be stored as real numbers", value.describe()),
        );
        self.swap(&mut bytes, width_of(value.class()));
        Ok(bytes)
    }
}

/// The bytes that one element of a plain class takes.
pub(crate) fn width_of(class: Class) -> usize {
    class.element_bytes().unwrap_or(1)
}

#[derive(Clone)]
pub(crate) struct Cursor<'a> {
    bytes: &'a [u8],
    pub position: usize,
    pub endian: Endian,
}

impl<'a> Cursor<'a> {
    pub fn new(bytes: &'a [u8], endian: Endian) -> Self {
        Self { bytes, position: 0, endian }
    }

    /// Another cursor over the same bytes.
    pub fn at(&self, position: usize) -> Self {
        Self { position, ..*self }
    }

    pub fn rest(&self) -> &'a [u8] {
        self.bytes.get(self.position..).unwrap_or_default()
    }

    pub fn is_done(&self) -> bool {
        self.position >= self.bytes.len()
    }

    pub fn take(&mut self, length: usize) -> Result<&'a [u8]> {
        let taken = self.rest().get(..length).ok_or_else(truncation)?;
        self.position += length;
        Ok(taken)
    }

    /// A cursor over the next `length` bytes alone.
    pub fn section(&mut self, length: usize) -> Result<Self> {
        Ok(Self::new(self.take(length)?, self.endian))
    }

    pub fn skip(&mut self, length: usize) -> &mut Self {
        self.position = self.position.saturating_add(length);
        self
    }

    /// An unsigned number of `width` bytes.
    pub fn number(&mut self, width: usize) -> Result<usize> {
        Ok(usize::try_from(self.endian.unsigned(self.take(width)?)).unwrap_or(usize::MAX))
    }

    pub fn numbers<const N: usize>(&mut self, width: usize) -> Result<[usize; N]> {
        let mut numbers = [0; N];
        for number in &mut numbers {
            *number = self.number(width)?;
        }
        Ok(numbers)
    }

    pub fn byte(&mut self) -> Result<u8> {
        Ok(self.take(1)?[0])
    }

    /// A column of `count` numbers of a numeric class.
    pub fn values(&mut self, count: usize, class: Class) -> Result<Value> {
        self.endian.decode(self.take(count.saturating_mul(width_of(class)))?, class)
    }
}

/// The text before the first zero byte: UTF-8 if it can be, and otherwise Windows-1252.
pub(crate) fn text_of(bytes: &[u8]) -> String {
    let bytes = bytes.split(|&byte| byte == 0).next().unwrap_or_default();
    str::from_utf8(bytes).map_or_else(|_| encoding_rs::WINDOWS_1252.decode(bytes).0.into_owned(), str::to_owned)
}

/// Expands a zlib stream.
pub(crate) fn inflate(bytes: &[u8]) -> Result<Vec<u8>> {
    read_expanding(&mut flate2::bufread::ZlibDecoder::new(bytes))
}

/// Reads from a decompressor, which may give a thousand times what it was given, for as long as there is memory.
pub(crate) fn read_expanding(source: &mut dyn Read) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    loop {
        let step = bytes.len().max(16 << 20);
        ensure_fits::<u8>(&Shape::column(bytes.len() + step))?;
        if source.take(step as u64).read_to_end(&mut bytes).map_err(io_failure)? < step {
            return Ok(bytes);
        }
    }
}

/// Refuses a header that claims more than its data can hold, where one stored byte gives `ratio` at most.
/// Some files leave out what is blank, so a modest claim always passes.
pub(crate) fn check_claim(claimed: usize, stored: usize, ratio: usize) -> Result<()> {
    const MODEST: usize = 1 << 24;
    if claimed > stored.saturating_mul(ratio).saturating_add(MODEST) { Err(truncation()) } else { Ok(()) }
}

/// Makes a zlib stream.
pub(crate) fn deflate(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::new(3));
    encoder.write_all(bytes).and_then(|()| encoder.finish()).expect("a vector takes every byte")
}

pub(crate) fn read_all(source: &mut dyn Read) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.read_to_end(&mut bytes).map_err(io_failure)?;
    Ok(bytes)
}

pub(crate) fn damage(cause: impl Display) -> Error {
    error!("matte:file:damaged", "it is damaged: {}", cause.to_string().trim_end_matches('.'))
}

pub(crate) fn truncation() -> Error {
    error!("matte:file:damaged", "it is truncated: the data ends too early")
}

pub fn io_failure(failure: io::Error) -> Error {
    match failure.kind() {
        io::ErrorKind::UnexpectedEof => truncation(),
        io::ErrorKind::InvalidData | io::ErrorKind::InvalidInput => damage(failure),
        _ => error!("matte:file:io", "{failure}"),
    }
}
