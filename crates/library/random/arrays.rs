//! Arrays of random numbers.

use std::collections::HashMap;

use interp::prelude::*;
use value::order::to_key;

use super::Generator;
use super::seeding::legacy_call;
use crate::arrays::prototype::Prototype;
use crate::searching::keys::sorted_pairs;

/// Each part of a complex number is a draw times `complex_scale`.
#[inline]
fn drawn(args: &mut Args, draw: impl Fn(&mut Generator, Class) -> f64, complex_scale: f64) -> Result<Option<Value>> {
    let shape = args.shape()?;
    let prototype = Prototype::take_float(args)?;
    args.finish()?;
    let (generator, class) = (args.interp.state::<Generator>(), prototype.class);
    let numbers = match prototype.is_complex {
        true => {
            Array::from_fn(shape, |_| C64::new(draw(generator, class), draw(generator, class)) * complex_scale)?.into()
        }
        false if shape.is_scalar() => draw(generator, class).into(),
        false => Array::from_fn(shape, |_| draw(generator, class))?.into(),
    };
    prototype.imitate(numbers).map(Some)
}

/// Random numbers spread evenly between 0 and 1, from the Mersenne Twister.
///
/// X = rand
/// X = rand(m, n, ...)     the sizes are as for zeros
/// X = rand(..., class)    'double' or 'single', or 'like', P
/// rand('seed', n)         an old way to seed, as are 'state' and 'twister'; rng replaces them
///
/// Example:
///     X = rand(2, 3)
#[builtin]
fn rand(args: &mut Args) -> Result<Option<Value>> {
    if let Some(answer) = legacy_call(args, false) {
        return answer;
    }
    let largest = |class| if class == Class::Single { 1_f32.next_down().into() } else { 1.0 };
    drawn(args, |generator, class| generator.uniform().min(largest(class)), 1.0)
}

/// Normally distributed random numbers, of mean 0 and variance 1.
///
/// X = randn
/// X = randn(m, n, ...)     the sizes are as for zeros
/// X = randn(..., class)    'double' or 'single', or 'like', P
/// randn('seed', n)         an old way to seed, as is 'state'; rng replaces them
///
/// Example:
///     X = randn(2, 3)
#[builtin]
fn randn(args: &mut Args) -> Result<Option<Value>> {
    if let Some(answer) = legacy_call(args, true) {
        return answer;
    }
    drawn(args, |generator, _| generator.normal(), std::f64::consts::FRAC_1_SQRT_2)
}

/// Random whole numbers, each equally likely.
///
/// X = randi(high)               from 1 to high
/// X = randi([low high])
/// X = randi(range, m, n, ...)   the sizes are as for zeros
/// X = randi(..., class)         or 'like', P
///
/// Example:
///     X = randi(6, 2, 3)
#[builtin]
fn randi(args: &mut Args) -> Result<Value> {
    let range = args.value("range")?;
    let [low, high] =
        if range.is_scalar() { [1.0, args.convert("range", &range)?] } else { args.convert("range", &range)? };
    if low.fract() != 0.0 || high.fract() != 0.0 || !(0.0..2.0 / f64::EPSILON).contains(&(high - low)) {
        return Err(args.invalid("range", "a whole number from 1 up, or two with the lower first", &range));
    }
    let shape = args.shape()?;
    let prototype =
        Prototype::take(args, Class::Double, "numeric or logical", |class| class.is_plain() && class != Class::Char)?;
    for end in [low, high] {
        if Value::from(end).cast(prototype.class)?.as_f64() != Some(end) {
            return Err(args.error("rangeOutsideClass", format!("{} cannot hold {end}.", prototype.class)));
        }
    }
    args.finish()?;
    let generator = args.interp.state::<Generator>();
    prototype.imitate(Array::from_fn(shape, |_| low + generator.index((high - low) as usize + 1) as f64)?.into())
}

/// The numbers 1 to n in a random order.
///
/// p = randperm(n)
/// p = randperm(n, k)    k of them
///
/// Example:
///     p = randperm(6)
#[builtin]
fn randperm(args: &mut Args) -> Result<Array<f64>> {
    let (count, chosen) = (args.get::<usize>("n")?, args.optional::<usize>("k")?);
    if let Some(too_many) = chosen.filter(|&chosen| chosen > count) {
        return Err(args.invalid("k", "no more than n", &too_many.into()));
    }
    value::memory::ensure_fits::<[usize; 3]>(&Shape::row(chosen.unwrap_or(count)))?;
    args.finish()?;
    let generator = args.interp.state::<Generator>();
    let Some(chosen) = chosen else {
        let order = sorted_pairs((0..count).map(|_| to_key(generator.uniform())));
        return Ok(Array::row(order.into_iter().map(|(_, index)| (index + 1) as f64).collect()));
    };
    // A Fisher-Yates shuffle that stores only the places it has touched, since n may be huge.
    let mut moved = HashMap::new();
    Array::from_fn(Shape::row(chosen), |place| {
        let other = place + generator.index(count - place);
        let displaced = moved.get(&place).copied().unwrap_or(place);
        (moved.insert(other, displaced).unwrap_or(other) + 1) as f64
    })
}
