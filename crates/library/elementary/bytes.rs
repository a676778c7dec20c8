//! Numbers as the bytes that store them.

use interp::prelude::*;

/// Little-endian on every machine, so that scripts give the same results everywhere.
fn to_bytes(value: &Value) -> Vec<u8> {
    dispatch!(value,
        numeric(array) => array.iter().flat_map(|x| x.to_le_bytes()).collect(),
        Value::Logical(mask) => mask.iter().map(|&set| set.into()).collect(),
        Value::Char(chars) => chars.iter().flat_map(|unit| unit.0.to_le_bytes()).collect(),
        _ => unreachable!("the argument is dense and real"),
    )
}

/// A column.
fn from_bytes(bytes: &[u8], class: Class) -> Value {
    with_class!(class,
        numeric(T) => Array::column(bytes.as_chunks().0.iter().map(|&word| T::from_le_bytes(word)).collect()).into(),
        Class::Char => Array::column(bytes.as_chunks().0.iter().map(|&word| Char(u16::from_le_bytes(word))).collect()).into(),
        _ => Array::column(bytes.iter().map(|&byte| byte != 0).collect()).into(),
    )
}

/// Read the bytes of a vector as another class.
///
/// Y = typecast(X, class)
/// Y = typecast(X, 'like', P)
///
/// Example:
///     y = typecast(uint16(258), 'uint8')
#[builtin]
fn typecast(args: &mut Args) -> Result<Value> {
    let value = args.real("X")?;
    if !value.shape().is_vector() && !value.is_empty() {
        return Err(args.invalid("X", "a vector", &value));
    }
    let class = if args.flag(&[("like", ())]).is_some() { args.real("P")?.class() } else { args.get("class")? };
    let (bytes, width) = (to_bytes(&value), class.element_bytes().unwrap_or(1));
    if bytes.len() % width != 0 {
        let message = format!("X has {} bytes, which is no multiple of the {width} of one {class}.", bytes.len());
        return Err(args.error("notEnoughInputElements", message));
    }
    let column = from_bytes(&bytes, class);
    if value.is_empty() {
        column.reshape(value.shape())
    } else if value.shape().is_row() {
        column.transpose()
    } else {
        Ok(column)
    }
}

/// Reverse the order of the bytes in each element.
///
/// Y = swapbytes(X)
///
/// Example:
///     y = swapbytes(uint16(1))
#[builtin]
fn swapbytes(args: &mut Args) -> Result<Value> {
    let value = args.real("X")?;
    let mut bytes = to_bytes(&value);
    bytes.chunks_mut(value.class().element_bytes().unwrap_or(1)).for_each(<[u8]>::reverse);
    from_bytes(&bytes, value.class()).reshape(value.shape())
}
