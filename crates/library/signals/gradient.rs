//! Numerical derivatives of sampled data.

use interp::prelude::*;
use value::kernel::in_parts;

use crate::elementary::lifting::{by_parts, into_real};

/// Central differences, one-sided at the edges.
///
/// FX = gradient(F)                    of a vector; of a matrix, along its rows
/// [FX, FY, FZ, ...] = gradient(F)     along dimensions 2, 1, 3 and so on
/// ... = gradient(F, h)                the spacing of the samples
/// ... = gradient(F, hx, hy, ...)      a spacing or a vector of coordinates for each
///
/// Example:
///     [FX, FY] = gradient([1 2 4; 3 7 9])
#[builtin]
fn gradient(args: &mut Args) -> Result<Values> {
    let samples = args.float("F")?;
    let shape = samples.shape();
    let dims: Vec<_> = match shape.is_vector() {
        true => vec![usize::from(shape.is_row())],
        false => [1, 0].into_iter().chain(2..shape.ndims()).collect(),
    };
    let spacings = args.rest().iter().map(|h| args.convert::<Vec<f64>>("h", h)).collect::<Result<Vec<_>>>()?;
    if spacings.len() > 1 && spacings.len() != dims.len() {
        return Err(args.error(
            "InvalidInputs",
            format!("There must be one spacing, or one for each of {} dimensions.", dims.len()),
        ));
    }
    let along = |(output, &dim): (usize, &usize)| {
        let length = shape[dim];
        let ends = |k: usize| [k.saturating_sub(1), (k + 1).min(length - 1)];
        let spans: Vec<_> = match spacings.get(output).or(spacings.first()).map_or(&[1.0][..], |h| h) {
            &[step] => (0..length).map(ends).map(|[from, to]| (to - from) as f64 * step).collect(),
            points if points.len() == length => {
                (0..length).map(ends).map(|[from, to]| points[to] - points[from]).collect()
            }
            _ => {
                return Err(args.error(
                    "InvalidInputs",
                    format!("Dimension {} needs one spacing, or {length} coordinates.", dim + 1),
                ));
            }
        };
        by_parts(samples.clone(), &|part| differences(&into_real(part)?, dim, &spans).map(Value::from))?
            .cast(samples.class())
    };
    dims.iter().enumerate().take(args.nargout.max(1)).map(along).collect()
}

/// `spans` holds, for each position, the distance between the two samples that are subtracted.
fn differences(samples: &Array<f64>, dim: usize, spans: &[f64]) -> Result<Array<f64>> {
    let ([inner, length, _], data) = (samples.shape().around(dim), samples.data());
    let mut slopes = Array::filled(samples.shape(), 0.0)?;
    if length < 2 {
        return Ok(slopes);
    }
    let run = if inner == 1 { length } else { inner };
    in_parts(slopes.data_mut(), run, 2 * size_of_val(data), &|index, out| {
        let (start, position) = (index * run, index % length);
        if inner == 1 {
            let lane = &data[start..][..length];
            out[1..]
                .iter_mut()
                .zip(lane.windows(3))
                .zip(&spans[1..])
                .for_each(|((out, near), span)| *out = (near[2] - near[0]) / span);
            out[0] = (lane[1] - lane[0]) / spans[0];
            out[length - 1] = (lane[length - 1] - lane[length - 2]) / spans[length - 1];
        } else {
            let from = &data[if position > 0 { start - inner } else { start }..];
            let to = &data[if position + 1 < length { start + inner } else { start }..];
            out.iter_mut().zip(to).zip(from).for_each(|((out, to), from)| *out = (to - from) / spans[position]);
        }
    });
    Ok(slopes)
}
