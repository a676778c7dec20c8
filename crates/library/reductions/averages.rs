//! Medians, modes and spreads.

use interp::prelude::*;
use value::kernel::{in_parts, map, zip};
use value::ops::{self, Arithmetic};
use value::order::{MISSING, from_key, middle_keys, sort_keys, with_keys};

use super::lanes::{Along, Reduction, omits_nan};
use super::sums::{nan_replaced, totals};
use crate::elementary::lifting::{numbers, sparse_if};
use crate::elementary::parts::nan_mask;
use crate::searching::keys::{Keys, level_counts};

/// The middle value. Of an even number of elements it is the mean of the middle two.
///
/// M = median(A)               along the first dimension that is not 1 long
/// M = median(A, dim)          or a list of dimensions, or 'all'
/// M = median(..., nanflag)    'includenan' or 'omitnan'
///
/// Example:
///     m = median([9 1 5 3])
#[builtin]
fn median(args: &mut Args) -> Result<Value> {
    let array = numbers(args, "A")?;
    let (omits_nan, is_sparse) = (omits_nan(args).unwrap_or(false), array.is_sparse());
    let plan = Reduction::new(array.full()?, &Along::take(args)?)?.contiguous()?;
    let medians = dispatch!(&plan.value,
        real(array) => real_medians(array.data(), &plan, omits_nan)?.into(),
        _ => complex_medians(&plan, omits_nan)?,
    );
    sparse_if(is_sparse, medians)
}

fn real_medians<T: Real>(data: &[T], plan: &Reduction, omits_nan: bool) -> Result<Array<T>> {
    let length = plan.lanes[1];
    let of_lane = |lane: usize| lane_median(&data[lane * length..][..length], omits_nan);
    if plan.shape.is_scalar() {
        return Ok(Array::scalar(of_lane(0)));
    }
    let mut medians = Array::filled(&plan.shape, T::default())?;
    let share = 4096_usize.div_ceil(length.max(1));
    in_parts(medians.data_mut(), share, 16 * data.len(), &|index, part| {
        part.iter_mut().enumerate().for_each(|(offset, median)| *median = of_lane(index * share + offset));
    });
    Ok(medians)
}

pub fn lane_median<T: Real>(lane: &[T], omits_nan: bool) -> T {
    let missing = lane.iter().filter(|x| x.is_nan()).count();
    if lane.len() == missing || (missing > 0 && !omits_nan) {
        return if T::CLASS.is_float() { T::from_f64(f64::NAN) } else { T::default() };
    }
    if let Some(mut counts) = level_counts(lane) {
        (1..counts.len()).for_each(|level| counts[level] += counts[level - 1]);
        let [low, high] = [lane.len() - 1, lane.len()].map(|twice| counts.partition_point(|&below| below <= twice / 2));
        return T::from_f64((low + high) as f64 / 2.0);
    }
    let [low, high] =
        with_keys(lane.iter().copied(), |keys| middle_keys(keys, lane.len() - missing)).map(from_key::<T>);
    match (low.to_f64(), high.to_f64()) {
        _ if T::CLASS.is_wide_integer() => {
            let total = low.to_i128() + high.to_i128();
            T::from_i128((total + total.signum()) / 2)
        }
        (low, high) => T::from_f64(low.midpoint(high)),
    }
}

fn complex_medians(plan: &Reduction, omits_nan: bool) -> Result<Value> {
    let (numbers, length) = (plan.value.to_complex::<f64>()?, plan.lanes[1]);
    let medians = Array::from_fn(&plan.shape, |lane| {
        let mut present: Vec<_> = numbers.data()[lane * length..][..length].iter().filter(|z| !z.is_nan()).collect();
        present.sort_by(|a, b| crate::searching::keys::compare_complex(**a, **b));
        match present.len() {
            count if count == 0 || (count < length && !omits_nan) => f64::NAN.into(),
            count => (present[(count - 1) / 2] + present[count / 2]) / 2.0,
        }
    })?;
    Value::from(medians).narrowed().cast(plan.value.class())
}

/// The most frequent value, and the smallest of them if several tie. NaN is passed over.
///
/// M = mode(A)               along the first dimension that is not 1 long
/// M = mode(A, dim)          or a list of dimensions, or 'all'
/// [M, F, C] = mode(...)     with its count, and cells of all the values that tie
///
/// Example:
///     [m, f] = mode([5 2 5 2 9])
#[builtin]
fn mode(args: &mut Args) -> Result<(Value, Value, Value)> {
    let array = numbers(args, "A")?;
    let is_sparse = array.is_sparse();
    let Reduction { value, lanes: [_, length, _], shape } =
        Reduction::new(array.full()?, &Along::take(args)?)?.contiguous()?;
    if length == 0 {
        let nothing = if value.class().is_float() { f64::NAN } else { 0.0 };
        let modes = Value::from(Array::filled(&shape, nothing)?).cast(value.class())?;
        return Ok((
            modes,
            Array::filled(&shape, 0.0)?.into(),
            Array::filled(shape, value.gather(&[], [0, 1])?)?.into(),
        ));
    }
    let Keys { keys, missing } = Keys::of(&value)?;
    let (mut places, mut counts, mut ties, mut sorted) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for (lane, keys) in keys.data().chunks(length).enumerate() {
        keys.clone_into(&mut sorted);
        sort_keys(&mut sorted);
        let runs = || sorted.chunk_by(|a, b| a == b && (*a != MISSING || missing.is_none()));
        let most = runs().map(<[u64]>::len).max().unwrap_or(0);
        let place_of = |run: &[u64]| lane * length + keys.iter().position(|&key| key == run[0]).unwrap_or(0);
        let mut winners = runs().filter(|run| run.len() == most).map(place_of).peekable();
        places.extend(winners.peek());
        counts.push(most as f64);
        if args.nargout > 2 {
            let winners: Vec<_> = winners.collect();
            ties.push(value.gather(&winners, Shape::column(winners.len()))?.narrowed());
        }
    }
    let ties = if args.nargout > 2 { Array::new(&shape, ties).into() } else { Value::empty() };
    Ok((sparse_if(is_sparse, value.gather(&places, &shape)?.narrowed())?, Array::new(shape, counts).into(), ties))
}

/// The variance.
///
/// V = var(A)               along the first dimension that is not 1 long, divided by n - 1
/// V = var(A, w)            w is 0, 1 to divide by n, or a weight for each element
/// V = var(A, w, dim)       or a list of dimensions, or 'all'
/// V = var(..., nanflag)    'includenan' or 'omitnan'
/// [V, M] = var(...)        with the mean
///
/// Example:
///     v = var([1 3 5 7])
#[builtin]
fn var(args: &mut Args) -> Result<(Value, Value)> {
    spread(args, |variance| variance)
}

/// The standard deviation.
///
/// S = std(A)               along the first dimension that is not 1 long, divided by n - 1
/// S = std(A, w)            w is 0, 1 to divide by n, or a weight for each element
/// S = std(A, w, dim)       or a list of dimensions, or 'all'
/// S = std(..., nanflag)    'includenan' or 'omitnan'
/// [S, M] = std(...)        with the mean
///
/// Example:
///     s = std([1 3 5 7])
#[builtin(name = "std")]
fn standard_deviation(args: &mut Args) -> Result<(Value, Value)> {
    spread(args, f64::sqrt)
}

fn spread(args: &mut Args, finish: fn(f64) -> f64) -> Result<(Value, Value)> {
    let array = args.float("A")?;
    let class = array.class();
    let omits_nan = omits_nan(args) == Some(true) && array.has_nan();
    let given = args.optional::<Vec<f64>>("w")?.filter(|weights| !weights.is_empty()).unwrap_or(vec![0.0]);
    let Reduction { value, lanes, shape } = Reduction::new(array.cast(Class::Double)?, &Along::take(args)?)?;
    let is_weighted = !matches!(given[..], [0.0 | 1.0]);
    if is_weighted && (given.len() != lanes[1] || given.iter().any(|&weight| weight < 0.0)) {
        return Err(args.error("invalidWgts", format!("w must be 0, 1, or {} weights of 0 or more.", lanes[1])));
    }
    let correction = f64::from(given == [0.0]);
    let (mut value, reduced) = (value.reshape(lanes)?, Shape::from([lanes[0], 1, lanes[2]]));
    let mut weights = is_weighted.then(|| Array::row(given));
    if omits_nan || is_weighted {
        let each = weights.unwrap_or(Array::scalar(1.0));
        weights =
            Some(zip(&nan_mask(&value)?, &each, |is_nan, weight| if is_nan && omits_nan { 0.0 } else { weight })?);
        value = if omits_nan { nan_replaced(value, 0.0) } else { value };
    }
    let weighted_totals = |terms: Value| match &weights {
        Some(weights) => {
            totals(&ops::arithmetic(Arithmetic::Multiply, terms, weights.clone().into())?, lanes, &reduced)
        }
        None => totals(&terms, lanes, &reduced),
    };
    let counts =
        weights.as_ref().map_or(Ok(lanes[1].into()), |weights| totals(&weights.clone().into(), lanes, &reduced))?;
    let means = ops::arithmetic(Arithmetic::Divide, weighted_totals(value.clone())?, counts.clone())?;
    let squares = match (&value, &means) {
        (Value::Double(x), Value::Double(means)) => zip(x, means, |x, mean| (x - mean) * (x - mean))?,
        _ => map(&ops::arithmetic(Arithmetic::Subtract, value, means.clone())?.to_complex::<f64>()?, |z| z.norm_sqr()),
    };
    let divide = |total: f64, count: f64| finish(total / if count > 1.0 { count - correction } else { count });
    let spreads = zip(&weighted_totals(squares.into())?.to_real()?, &counts.to_real()?, divide)?;
    Ok((Value::from(spreads.reshaped(&shape)).cast(class)?, means.reshape(shape)?.cast(class)?))
}
