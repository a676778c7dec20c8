//! Sorting along a dimension, and the leading elements of a sort.

use interp::prelude::*;
use value::kernel::in_parts;
use value::order::{from_key, sort_keys, with_keys};

use super::keys::{Keys, Order, comparable, level_counts, one_based, sorted_pairs, take_comparison};
use crate::reductions::lanes::{Columns, take_dim};

/// Sort numbers or text. Equal elements keep their order, and NaN counts as the largest.
///
/// B = sort(A)                  along the first dimension that is not 1 long
/// B = sort(A, dim)
/// B = sort(..., direction)     'ascend' or 'descend'
/// B = sort(..., 'MissingPlacement', place)     'auto', 'first' or 'last'
/// B = sort(..., 'ComparisonMethod', method)    'auto', 'real' or 'abs'
/// [B, I] = sort(...)           with the position that each element came from
///
/// Example:
///     [b, k] = sort([30 10 20], 'descend')
#[builtin]
fn sort(args: &mut Args) -> Result<(Value, Value)> {
    let array = args.value("A")?;
    let (method, missing_first) = (take_comparison(args)?, Order::take_placement(args)?);
    let is_descending = args.flag(Order::DIRECTIONS);
    let dim = take_dim(args, &array)?;
    let is_descending = args.keyword(Order::DIRECTIONS)?.or(is_descending).unwrap_or(false);
    let is_real = array.class().is_plain() && !array.is_complex() && !array.is_sparse();
    if is_real && args.nargout < 2 && method.is_none() && missing_first.is_none() {
        let (array, columns) = Columns::gather(array, dim)?;
        let sorted = sorted_values(array, columns.length(), is_descending);
        return Ok((columns.restore(sorted, columns.length())?, Value::empty()));
    }
    leading(array, dim, usize::MAX, Order { is_descending, missing_first }, method)
}

/// Sorts each run of `length` elements of a dense real array.
pub fn sorted_values(array: Value, length: usize, is_descending: bool) -> Value {
    fn typed<T: Real>(mut array: Array<T>, length: usize, is_descending: bool) -> Value {
        let data = array.data_mut();
        let sort_lane = |lane: &mut [T]| {
            sort_lane(lane);
            if is_descending {
                lane.reverse();
            }
        };
        if data.len() == length {
            sort_lane(data);
        } else if length > 1 {
            let share = 4096_usize.div_ceil(length) * length;
            in_parts(data, share, 32 * data.len(), &|_, part| part.chunks_mut(length).for_each(sort_lane));
        }
        array.into()
    }
    dispatch!(array, real(array) => typed(array, length, is_descending), other => other)
}

fn sort_lane<T: Real>(mut lane: &mut [T]) {
    if let Some(counts) = level_counts(lane) {
        for (level, count) in counts.into_iter().enumerate() {
            let (run, rest) = lane.split_at_mut(count);
            run.fill(T::from_f64(level as f64));
            lane = rest;
        }
        return;
    }
    let lane = std::cell::Cell::from_mut(lane).as_slice_of_cells();
    with_keys(lane.iter().map(std::cell::Cell::get), |keys| {
        sort_keys(keys);
        lane.iter().zip(keys).for_each(|(x, key)| x.set(from_key(*key)));
    });
}

/// The first `count` elements of each sorted lane, and their positions.
fn leading(array: Value, dim: usize, count: usize, order: Order, method: Option<bool>) -> Result<(Value, Value)> {
    let is_sparse = array.is_sparse();
    let (array, columns) = Columns::gather(array.full()?, dim)?;
    let (length, count) = (columns.length(), count.min(columns.length()));
    let Keys { keys, missing } = Keys::of(&comparable(&array, method)?)?;
    let (keys, mut places) = (keys.data(), vec![0; count * columns.count()]);
    in_parts(&mut places, count, 32 * keys.len(), &|lane, places| {
        let pairs = sorted_pairs(keys[lane * length..][..length].iter().map(|&key| order.key(key, missing)));
        places.iter_mut().zip(pairs).for_each(|(place, (_, index))| *place = index);
    });
    let shape = Shape::column(places.len());
    let positions = columns.restore(one_based(&places, &shape), count)?;
    places
        .chunks_mut(count.max(1))
        .enumerate()
        .for_each(|(lane, places)| places.iter_mut().for_each(|place| *place += lane * length));
    let sorted = columns.restore(array.gather(&places, shape)?.narrowed(), count)?;
    Ok((crate::elementary::lifting::sparse_if(is_sparse, sorted)?, positions))
}

fn leading_by_request(args: &mut Args, is_descending: bool) -> Result<(Value, Value)> {
    let (array, count) = (args.value("A")?, args.get("k")?);
    let method = take_comparison(args)?;
    let dim = take_dim(args, &array)?;
    leading(array, dim, count, Order { is_descending, missing_first: Some(false) }, method)
}

/// The k largest elements, in descending order.
///
/// B = maxk(A, k)
/// B = maxk(A, k, dim)
/// B = maxk(..., 'ComparisonMethod', method)    'auto', 'real' or 'abs'
/// [B, I] = maxk(...)                           with their positions
///
/// Example:
///     [b, k] = maxk([4 9 1 7], 2)
#[builtin]
fn maxk(args: &mut Args) -> Result<(Value, Value)> {
    leading_by_request(args, true)
}

/// The k smallest elements, in ascending order.
///
/// B = mink(A, k)
/// B = mink(A, k, dim)
/// B = mink(..., 'ComparisonMethod', method)    'auto', 'real' or 'abs'
/// [B, I] = mink(...)                           with their positions
///
/// Example:
///     [b, k] = mink([4 9 1 7], 2)
#[builtin]
fn mink(args: &mut Args) -> Result<(Value, Value)> {
    leading_by_request(args, false)
}

/// The directions that would do, as `is_descending`, and whether equal neighbours are ruled out.
const MONOTONIES: &[Keyword<(&[bool], bool)>] = &[
    ("ascend", (&[false], false)),
    ("descend", (&[true], false)),
    ("monotonic", (&[false, true], false)),
    ("strictascend", (&[false], true)),
    ("strictdescend", (&[true], true)),
    ("strictmonotonic", (&[false, true], true)),
];

/// Whether an array is in sorted order.
///
/// tf = issorted(A)
/// tf = issorted(A, dim)
/// tf = issorted(..., direction)    'ascend', 'descend' or 'monotonic', each also with 'strict' before it
/// tf = issorted(A, 'rows')
/// tf = issorted(..., name, value)  'MissingPlacement' and 'ComparisonMethod', as for sort
///
/// Example:
///     tf = issorted([1 2 2 5])
#[builtin]
fn issorted(args: &mut Args) -> Result<bool> {
    let array = args.value("A")?;
    let (method, missing_first) = (take_comparison(args)?, Order::take_placement(args)?);
    if args.flag(&[("rows", ())]).is_some() {
        return Ok(super::rows::row_ranks(&Keys::of(&comparable(&array, method)?)?.keys).is_sorted());
    }
    let dim = take_dim(args, &array)?;
    let (directions, is_strict) = args.keyword(MONOTONIES)?.unwrap_or(MONOTONIES[0].1);
    let (array, columns) = Columns::gather(array.full()?, dim)?;
    let Keys { keys, missing } = Keys::of(&comparable(&array, method)?)?;
    let is_in_order = |lane: &[u64], is_descending| {
        let keys = lane.iter().map(|&key| Order { is_descending, missing_first }.key(key, missing));
        keys.is_sorted_by(|a, b| a < b || (a == b && !is_strict))
    };
    let is_ruled_out = is_strict && missing.is_some_and(|missing| keys.data().contains(&missing));
    let mut lanes = keys.data().chunks(columns.length().max(1));
    Ok(!is_ruled_out && lanes.all(|lane| directions.iter().any(|&direction| is_in_order(lane, direction))))
}
