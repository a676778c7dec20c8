//! Norms of vectors and matrices.

use interp::prelude::*;
use value::fold::length_by_squares;

use super::singular_values::singular_values;
use crate::elementary::lifting::{floats, keeping_sparsity};
use crate::elementary::parts::magnitude;
use crate::reductions::lanes::Along;
use crate::reductions::sums::summed;

/// The norm of a vector or a matrix.
///
/// n = norm(v)           the length
/// n = norm(v, p)        sum(abs(v) .^ p) ^ (1 / p); Inf and -Inf give the largest and smallest magnitude
/// n = norm(A)           the largest singular value
/// n = norm(A, p)        1 for the largest column sum, Inf for the largest row sum
/// n = norm(A, 'fro')    the length of all the elements, in any number of dimensions
///
/// Example:
///     n = norm([3 4])
#[builtin]
fn norm(args: &mut Args) -> Result<Value> {
    let array = floats(args, "A")?;
    let power = match args.keyword(&[("fro", None), ("inf", Some(f64::INFINITY)), ("-inf", Some(f64::NEG_INFINITY))])? {
        Some(word) => word,
        None => Some(args.optional("p")?.unwrap_or(2.0)),
    };
    let largest_sum = |dim| {
        let sums = summed(keeping_sparsity(array.clone(), &magnitude)?, &Along::One(dim))?;
        vector_norm(&sums, f64::INFINITY)
    };
    let norm = match power {
        None => vector_norm(&array, 2.0)?,
        Some(_) if !array.shape().is_matrix() => return Err(args.invalid("A", "two-dimensional", &array)),
        Some(power) if array.shape().is_vector() || array.is_empty() => vector_norm(&array, power)?,
        Some(1.0) => largest_sum(0)?,
        Some(f64::INFINITY) => largest_sum(1)?,
        Some(2.0) => match vector_norm(&array, f64::INFINITY)? {
            largest if largest.is_finite() => singular_values(&array)?[0],
            not_finite => not_finite,
        },
        Some(power) => return Err(args.invalid("p", "1, 2, Inf or 'fro' for a matrix", &power.into())),
    };
    Value::from(norm).cast(array.class())
}

fn vector_norm(array: &Value, power: f64) -> Result<f64> {
    let array = match array {
        Value::Sparse(sparse) if power > 0.0 => sparse.values(),
        _ => array,
    };
    let numbers =
        if array.is_complex() { magnitude(array.clone().full()?)?.to_real() } else { array.to_real::<f64>() }?;
    let sizes = || numbers.iter().map(|x| x.abs());
    if power == 2.0
        && let Some(length) = length_by_squares(numbers.data())
    {
        return Ok(length);
    }
    let largest = sizes().fold(0.0, f64::max);
    Ok(match power {
        _ if numbers.is_empty() => 0.0,
        _ if sizes().any(f64::is_nan) => f64::NAN,
        1.0 => sizes().sum(),
        f64::NEG_INFINITY => sizes().fold(f64::INFINITY, f64::min),
        _ if power == f64::INFINITY || largest == 0.0 || (largest.is_infinite() && power > 0.0) => largest,
        // Scaling keeps the powers in range.
        _ => largest * sizes().map(|size| (size / largest).powf(power)).sum::<f64>().powf(power.recip()),
    })
}
