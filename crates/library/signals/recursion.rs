//! Filtering by a difference equation.

use interp::prelude::*;

use super::convolution::take_vector;
use crate::algebra::operands::{Number, by_field};
use crate::elementary::lifting::float_class;
use crate::reductions::lanes::{Columns, take_dim};

/// Run the difference equation a(1) y(n) + a(2) y(n - 1) + ... = b(1) x(n) + b(2) x(n - 1) + ...
///
/// y = filter(b, a, x)             along the first dimension that is not 1 long
/// y = filter(b, a, x, zi)         from this state of the delays
/// y = filter(b, a, x, zi, dim)
/// [y, zf] = filter(...)           with their final state
///
/// Example:
///     y = filter(1, [1 -0.5], [1 0 0 0])
#[builtin]
fn filter(args: &mut Args) -> Result<(Value, Value)> {
    let (b, a, x) = (take_vector(args, "b")?, take_vector(args, "a")?, args.plain("x")?);
    let initial = if args.is_empty() { Value::empty() } else { args.plain("zi")? };
    if b.is_empty() || a.is_empty() || a.element(0).narrowed().as_f64() == Some(0.0) {
        return Err(args.error("invalidCoefficients", "a and b must not be empty, and a(1) must not be zero."));
    }
    let (dim, delays) = (take_dim(args, &x)?, a.numel().max(b.numel()) - 1);
    let others = x.shape().iter().enumerate().filter(|&(other, _)| other != dim).map(|(_, &length)| length);
    let state_shape = Shape::new(&[delays].into_iter().chain(others).collect::<Vec<_>>());
    let fits = initial.numel() == delays
        || (initial.numel() == state_shape.numel() && (delays == 1 || initial.shape().rows() == delays));
    if !initial.is_empty() && !fits {
        return Err(args.invalid("zi", &format!("{delays} numbers, or {state_shape}"), &initial));
    }
    let (x, columns) = Columns::gather(x, dim)?;
    let inputs = [&b, &a, &x, &initial];
    let (y, state) =
        by_field!(inputs.iter().any(|value| value.is_complex()), run(inputs, columns.length(), &state_shape))?;
    let class = float_class(inputs);
    Ok((columns.restore(y.narrowed().cast(class)?, columns.length())?, state.narrowed().cast(class)?))
}

/// The transposed direct form II, on each run of `length` elements.
fn run<T: Number>([b, a, x, initial]: [&Value; 4], length: usize, state_shape: &Shape) -> Result<(Value, Value)> {
    let (b, a, mut signal, initial) = (T::array(b)?, T::array(a)?, T::array(x)?, T::array(initial)?);
    let (delays, is_recursive) = (state_shape.rows(), a.len() > 1);
    let [b, a] = [&b, &a]
        .map(|taps| (0..=delays).map(|k| taps.data().get(k).map_or(T::zero(), |&tap| tap / a[0])).collect::<Vec<_>>());
    let mut states =
        Array::from_fn(
            state_shape,
            |index| if initial.is_empty() { T::zero() } else { initial[index % initial.len()] },
        )?;
    // One more delay, always zero, spares the last a case of its own.
    let mut state = vec![T::zero(); delays + 1];
    for (index, lane) in signal.data_mut().chunks_mut(length.max(1)).enumerate() {
        let saved = &mut states.data_mut()[index * delays..][..delays];
        state[..delays].copy_from_slice(saved);
        for sample in lane {
            let (x, y) = (*sample, state[0] + b[0] * *sample);
            let feedback = if is_recursive { y } else { T::zero() };
            (0..delays).for_each(|k| state[k] = state[k + 1] + b[k + 1] * x - a[k + 1] * feedback);
            *sample = y;
        }
        saved.copy_from_slice(&state[..delays]);
    }
    Ok((signal.into(), states.into()))
}
