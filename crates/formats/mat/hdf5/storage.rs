//! The elements of an HDF5 dataset: in its header, in one block, or in filtered chunks.

use value::memory::ensure_fits;
use value::{Result, Shape};

use super::{Node, message};
use crate::bytes::{Cursor, DEFLATE_RATIO, check_claim, inflate};

const COMPACT: usize = 0;
const CHUNKED: usize = 2;
const DEFLATE: usize = 1;
const SHUFFLE: usize = 2;
const CHECKSUM: usize = 3;
/// The address of data that was never written.
const UNDEFINED: usize = usize::MAX;

impl Node<'_> {
    /// The bytes of all the elements, with the last dimension fastest.
    pub fn data(&self) -> Result<Vec<u8>> {
        // An element's bytes count as one more dimension, as they do in the layout message.
        let mut dims = self.dims()?;
        dims.push(self.message(message::DATATYPE)?.skip(4).number(4)?);
        let length = Shape::new(&dims).numel();
        check_claim(length, self.file.at(0).rest().len(), DEFLATE_RATIO)?;
        ensure_fits::<u8>(&Shape::new(&dims))?;

        let mut layout = self.message(message::LAYOUT)?;
        let kind = match layout.byte()? {
            1 | 2 => {
                let kind = layout.skip(1).number(1)?;
                layout.skip(if kind == COMPACT { 5 + 4 * dims.len() + 4 } else { 5 });
                kind
            }
            3 => {
                let kind = layout.number(1)?;
                layout.skip([2, 0, 1][kind.min(2)]);
                kind
            }
            _ => unsupported!("it uses a newer HDF5 layout than MATLAB writes"),
        };
        if kind == COMPACT {
            return Ok(layout.take(length)?.to_vec());
        }
        match layout.number(8)? {
            UNDEFINED => Ok(vec![0; length]),
            tree if kind == CHUNKED => {
                let chunk: Vec<_> = dims.iter().map(|_| layout.number(4)).collect::<Result<_>>()?;
                self.join_chunks(tree, &dims, &chunk)
            }
            address => Ok(self.file.at(address).take(length)?.to_vec()),
        }
    }

    fn join_chunks(&self, tree: usize, dims: &[usize], chunk: &[usize]) -> Result<Vec<u8>> {
        let filters = self.message(message::FILTERS).map_or(Ok(Vec::new()), read_filters)?;
        let mut data = vec![0; Shape::new(dims).numel()];
        for (mut key, address) in self.leaves(tree, 8 + 8 * dims.len())? {
            let [length, skipped] = key.numbers(4)?;
            let origin: Vec<_> = dims.iter().map(|_| key.number(8)).collect::<Result<_>>()?;
            let mut bytes = self.file.at(address).take(length)?.to_vec();
            for (_, &filter) in filters.iter().enumerate().rev().filter(|(index, _)| skipped >> (index % 32) & 1 == 0) {
                bytes = undo_filter(filter, bytes, dims[dims.len() - 1])?;
            }
            if bytes.len() != Shape::new(chunk).numel() || bytes.is_empty() {
                damaged!("a chunk of an array has the wrong size");
            }
            place(&bytes, chunk, &origin, &mut data, dims);
        }
        Ok(data)
    }
}

fn read_filters(mut cursor: Cursor) -> Result<Vec<usize>> {
    let [version, count] = cursor.numbers(1)?;
    cursor.skip(if version == 1 { 6 } else { 0 });
    let filter = |_| {
        let id = cursor.number(2)?;
        let name_bytes = if version == 1 || id >= 256 { cursor.number(2)? } else { 0 };
        let parameters = cursor.skip(2).number(2)?;
        cursor.skip(name_bytes + 4 * if version == 1 { parameters.next_multiple_of(2) } else { parameters });
        Ok(id)
    };
    (0..count).map(filter).collect()
}

fn undo_filter(filter: usize, mut bytes: Vec<u8>, element_bytes: usize) -> Result<Vec<u8>> {
    match filter {
        DEFLATE => return inflate(&bytes),
        SHUFFLE if element_bytes > 0 => {
            let count = bytes.len() / element_bytes;
            bytes = (0..count * element_bytes)
                .map(|index| bytes[index % element_bytes * count + index / element_bytes])
                .collect();
        }
        CHECKSUM => bytes.truncate(bytes.len().saturating_sub(4)),
        _ => unsupported!("HDF5 filter {filter} is not supported"),
    }
    Ok(bytes)
}

/// Copies the part of a chunk that lies within the array.
fn place(source: &[u8], chunk: &[usize], origin: &[usize], target: &mut [u8], dims: &[usize]) {
    if target.is_empty() || origin[0] >= dims[0] {
        return;
    }
    let (source_step, target_step) = (source.len() / chunk[0], target.len() / dims[0]);
    let target = &mut target[origin[0] * target_step..];
    if chunk[1..] == dims[1..] {
        let length = source.len().min(target.len());
        return target[..length].copy_from_slice(&source[..length]);
    }
    for (source, target) in source.chunks(source_step).zip(target.chunks_mut(target_step)) {
        place(source, &chunk[1..], &origin[1..], target, &dims[1..]);
    }
}
