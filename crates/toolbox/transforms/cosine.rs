//! The cosine transform.

use imgproc::transforms::{cosine_transform, inverse_cosine_transform};
use interp::prelude::*;
use ndarray::{Array2, ArrayView2};

use crate::images::by_parts;

/// The two-dimensional discrete cosine transform, scaled to be orthonormal.
///
/// B = dct2(A)
/// B = dct2(A, m, n)    pads A with zeros, or cuts it, to m-by-n first
/// B = dct2(A, [m n])
///
/// Example:
///     B = dct2(magic(4))
#[builtin]
fn dct2(args: &mut Args) -> Result<Value> {
    transformed(args, cosine_transform)
}

/// The inverse of dct2.
///
/// A = idct2(B)
/// A = idct2(B, m, n)    pads B with zeros, or cuts it, to m-by-n first
/// A = idct2(B, [m n])
///
/// Example:
///     A = idct2(dct2(magic(4)))
#[builtin]
fn idct2(args: &mut Args) -> Result<Value> {
    transformed(args, inverse_cosine_transform)
}

fn transformed(args: &mut Args, transform: fn(ArrayView2<f64>) -> Array2<f64>) -> Result<Value> {
    let matrix = args.plain("A")?.cast(Class::Double)?;
    if !matrix.shape().is_matrix() {
        return Err(args.invalid("A", "two-dimensional", &matrix).with_hint("transform one plane at a time"));
    }
    let size: Option<[usize; 2]> = match args.len() {
        2 => Some([args.get::<Count>("m")?.0, args.get::<Count>("n")?.0]),
        _ => args.optional("[m n]")?,
    };
    by_parts(&matrix, |part, _| {
        let mut part = part.to_real::<f64>()?;
        if let Some([rows, cols]) = size {
            let old = part.view2();
            part = Array::from_fn([rows, cols], |index| old.get([index % rows, index / rows]).copied().unwrap_or(0.0))?;
        }
        Ok(transform(part.view2()).into())
    })
}
