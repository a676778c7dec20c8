//! Version 4: a plain sequence of matrices.

use value::{Class, Result, Sparse, Value};

use super::{Filter, complex, counts, parts};
use crate::Fields;
use crate::bytes::{Cursor, Endian, check_claim, text_of};

const STORAGE: [Class; 6] = [Class::Double, Class::Single, Class::Int32, Class::Int16, Class::UInt16, Class::UInt8];
const TEXT: usize = 1;
const SPARSE: usize = 2;

/// The decimal digits of a matrix's first word give its byte order, a zero, its storage and its kind.
fn byte_order(bytes: &[u8]) -> Option<Endian> {
    [(Endian::Little, 0), (Endian::Big, 10)].into_iter().find_map(|(endian, hundreds)| {
        let [code, _, _, is_complex, name_length] = Cursor::new(bytes, endian).numbers(4).ok()?;
        let is_valid = code / 100 == hundreds && code / 10 % 10 < STORAGE.len() && code % 10 <= SPARSE;
        (is_valid && is_complex < 2 && (1..4096).contains(&name_length)).then_some(endian)
    })
}

pub fn begins(bytes: &[u8]) -> bool {
    byte_order(bytes).is_some()
}

pub fn read(mut bytes: &[u8], wanted: Filter) -> Result<Fields> {
    let mut variables = Vec::new();
    while !bytes.is_empty() {
        let Some(endian) = byte_order(bytes) else { damaged!("a variable's header is invalid") };
        let mut cursor = Cursor::new(bytes, endian);
        let [code, rows, cols, is_complex, name_length] = cursor.numbers(4)?;
        let name = text_of(cursor.take(name_length)?);
        let mut part = || cursor.values(rows.saturating_mul(cols), STORAGE[code / 10 % 10])?.cast(Class::Double);
        let matrix = if is_complex == 1 { complex(&part()?, &part()?)? } else { part()? }.reshape([rows, cols])?;
        if wanted(&name) {
            let value = match code % 10 {
                TEXT => matrix.cast(Class::Char)?,
                SPARSE => from_triplets(&matrix)?,
                _ => matrix,
            };
            variables.push((name.into(), value));
        }
        bytes = cursor.rest();
    }
    Ok(variables)
}

/// Each row holds a position and a value, real or in two parts; the last row holds the size.
fn from_triplets(matrix: &Value) -> Result<Value> {
    let table = matrix.to_real::<f64>()?;
    let (Some(count), 3 | 4) = (table.rows().checked_sub(1), table.cols()) else {
        damaged!("a sparse matrix is invalid")
    };
    let column = |index: usize| Value::column(table.data()[index * table.rows()..][..count].iter().copied());
    let positions =
        |index| Ok(counts(&column(index))?.into_iter().map(|place| place.wrapping_sub(1)).collect::<Vec<_>>());
    let (rows, cols): (Result<_>, Result<_>) = (positions(0), positions(1));
    let values = if table.cols() == 4 { complex(&column(2), &column(3))? } else { column(2) };
    let size = [table[count] as usize, table[2 * count + 1] as usize];
    // Empty columns take no room in the file, but each does in memory.
    check_claim(size[1], table.len(), 1 << 10)?;
    Ok(Sparse::from_triplets(size, &rows?, &cols?, &values)?.into())
}

pub fn write(variables: &Fields) -> Result<Vec<u8>> {
    let mut file = Vec::new();
    for (name, value) in variables {
        if !matches!(value.class(), Class::Double | Class::Char) || !value.shape().is_matrix() || value.is_sparse() {
            unsupported!("version 4 holds only full matrices of double or char, but {name} is {}", value.describe());
        }
        let kind = if value.class() == Class::Char { TEXT } else { 0 };
        let header = [kind, value.shape().rows(), value.shape().cols(), value.is_complex().into(), name.len() + 1];
        Endian::Little.extend(&mut file, &header, 4);
        file.extend(name.bytes().chain([0]));
        for part in parts(value) {
            file.extend(Endian::Little.encode(&part.cast(Class::Double)?)?);
        }
    }
    Ok(file)
}
