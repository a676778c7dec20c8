//! The largest and the smallest elements.

use interp::prelude::*;
use value::Sparse;
use value::kernel::{zip, zip_owned};
use value::ops::{self, Arithmetic};
use value::order::{larger, smaller};

use super::fold::fold;
use super::lanes::{Along, Reduction, omits_nan};
use super::sums::nan_replaced;
use crate::elementary::lifting::{combined_class, into_real, numbers, sparse_if};
use crate::searching::keys::{Keys, comparable, compare_complex};

/// Which end of the order is wanted, and what NaN counts as.
#[derive(Clone, Copy)]
pub struct Extreme {
    pub is_max: bool,
    pub omits_nan: bool,
}

impl Extreme {
    /// Whether a new element takes the place of the best so far.
    #[inline]
    pub fn prefers(self, [new_is_nan, best_is_nan]: [bool; 2], order: impl FnOnce() -> std::cmp::Ordering) -> bool {
        match (new_is_nan, best_is_nan) {
            (false, false) => {
                order() == if self.is_max { std::cmp::Ordering::Greater } else { std::cmp::Ordering::Less }
            }
            (true, true) => false,
            _ => best_is_nan == self.omits_nan,
        }
    }

    #[inline]
    pub fn prefers_key(self, keys: &[u64], missing: Option<u64>, new: usize, best: usize) -> bool {
        self.prefers([new, best].map(|index| Some(keys[index]) == missing), || keys[new].cmp(&keys[best]))
    }

    fn prefers_complex(self, new: C64, best: C64) -> bool {
        self.prefers([new.is_nan(), best.is_nan()], || compare_complex(new, best))
    }
}

/// The largest elements. Complex numbers are ordered by magnitude.
///
/// M = max(A)                          along the first dimension that is not 1 long
/// M = max(A, [], dim)                 or a list of dimensions, or 'all'
/// [M, I] = max(...)                   with the position of each; 'linear' makes it an index into A
/// C = max(A, B)                       the larger of each pair
/// ... = max(..., nanflag)             'omitnan' (the default) or 'includenan'
/// ... = max(..., 'ComparisonMethod', method)    'auto', 'real' or 'abs'
///
/// Example:
///     [m, k] = max([3 9 4])
#[builtin]
fn max(args: &mut Args) -> Result<(Value, Value)> {
    extremes(args, true)
}

/// The smallest elements. Complex numbers are ordered by magnitude.
///
/// M = min(A)                          along the first dimension that is not 1 long
/// M = min(A, [], dim)                 or a list of dimensions, or 'all'
/// [M, I] = min(...)                   with the position of each; 'linear' makes it an index into A
/// C = min(A, B)                       the smaller of each pair
/// ... = min(..., nanflag)             'omitnan' (the default) or 'includenan'
/// ... = min(..., 'ComparisonMethod', method)    'auto', 'real' or 'abs'
///
/// Example:
///     [m, k] = min([3 9 4])
#[builtin]
fn min(args: &mut Args) -> Result<(Value, Value)> {
    extremes(args, false)
}

fn extremes(args: &mut Args, is_max: bool) -> Result<(Value, Value)> {
    let array = numbers(args, "A")?;
    let array = if array.class() == Class::Char { array.cast(Class::Double)? } else { array };
    let is_pair = args.len() == 1 || args.peek().is_some_and(|next| !next.is_blank());
    let other = if args.is_empty() { None } else { Some(numbers(args, "B")?).filter(|_| is_pair) };
    let extreme = Extreme { is_max, omits_nan: omits_nan(args).unwrap_or(true) };
    let method = crate::searching::keys::take_comparison(args)?;
    if let Some(other) = other {
        if args.nargout > 1 || !args.is_empty() {
            return Err(args.error("pair", "With two arrays to compare, there is no dimension and no second output."));
        }
        return Ok((of_pairs(array, other, extreme, method)?, Value::empty()));
    }
    let is_linear = args.flag(&[("linear", ())]).is_some();
    let along = Along::take(args)?;
    if array.is_empty() {
        let shape = array.shape();
        let length = |dim| if along.includes(dim, shape) { shape[dim].min(1) } else { shape[dim] };
        let shape = Shape::new(&(0..shape.ndims()).map(length).collect::<Vec<_>>());
        return Ok((array.gather(&[], &shape)?, Array::<f64>::new(shape, Vec::new()).into()));
    }
    if args.nargout < 2 && extreme.omits_nan && method.is_none() && !array.is_complex() {
        return Ok((of_real_lanes(array, &along, is_max)?, Value::empty()));
    }
    let (is_sparse, array) = (array.is_sparse(), array.full()?);
    let Reduction { value, lanes, shape } = Reduction::new(array.clone(), &along)?;
    let places = match comparable(&value, method)? {
        Value::ComplexDouble(z) => best_places(lanes, |new, best| extreme.prefers_complex(z[new], z[best])),
        other => {
            let Keys { keys, missing } = Keys::of(&other)?;
            let keys = keys.data();
            best_places(lanes, |new, best| extreme.prefers_key(keys, missing, new, best))
        }
    };
    let positions = if matches!(along, Along::Several(_)) {
        let linear = Array::from_fn(array.shape(), |index| (index + 1) as f64)?;
        Reduction::new(linear.into(), &along)?.value.gather(&places, &shape)?
    } else {
        let position = |&place: &usize| if is_linear { place } else { place / lanes[0] % lanes[1] };
        Array::new(&shape, places.iter().map(|place| (position(place) + 1) as f64).collect()).into()
    };
    Ok((sparse_if(is_sparse, value.gather(&places, shape)?.narrowed())?, positions))
}

/// The linear index of the first best element of each lane.
fn best_places([inner, length, outer]: [usize; 3], prefers: impl Fn(usize, usize) -> bool) -> Vec<usize> {
    let mut places = Vec::with_capacity(inner * outer);
    for start in (0..outer).map(|page| page * inner * length) {
        if inner == 1 {
            places
                .push((start + 1..start + length).fold(start, |best, new| if prefers(new, best) { new } else { best }));
            continue;
        }
        let done = places.len();
        places.extend(start..start + inner);
        for row in (1..length).map(|k| start + k * inner) {
            (row..)
                .zip(&mut places[done..])
                .filter(|(new, best)| prefers(*new, **best))
                .for_each(|(new, best)| *best = new);
        }
    }
    places
}

fn of_real_lanes(array: Value, along: &Along, is_max: bool) -> Result<Value> {
    if let Value::Sparse(sparse) = &array {
        return of_sparse_lanes(sparse, along, is_max);
    }
    let Reduction { value, lanes, shape } = Reduction::new(array, along)?;
    Ok(dispatch!(&value,
        pixel(array) => match is_max {
            true => fold(array.data(), lanes, &shape, array[0], |x| x, larger)?.into(),
            false => fold(array.data(), lanes, &shape, array[0], |x| x, smaller)?.into(),
        },
        _ => unreachable!("the array is dense and real"),
    ))
}

fn of_sparse_lanes(sparse: &Sparse, along: &Along, is_max: bool) -> Result<Value> {
    let [rows, cols] = [0, 1].map(|dim| if along.includes(dim, sparse.shape()) { 1 } else { sparse.shape()[dim] });
    if [rows, cols] == **sparse.shape() {
        return Ok(sparse.clone().into());
    }
    let better = if is_max { larger } else { smaller };
    let mut lanes = vec![(f64::NAN, 0); rows * cols];
    for ((row, col), &x) in sparse.positions().zip(&sparse.values().to_real::<f64>()?) {
        let (best, count) = &mut lanes[row % rows + col % cols];
        (*best, *count) = (better(*best, x), *count + 1);
    }
    let length = sparse.shape().numel() / lanes.len();
    let bests = lanes.into_iter().map(|(best, count)| if count < length { better(best, 0.0) } else { best });
    sparse_if(true, Value::from(Array::new([rows, cols], bests.collect())).cast(sparse.values().class())?)
}

fn of_pairs(a: Value, b: Value, extreme: Extreme, by_magnitude: Option<bool>) -> Result<Value> {
    let are_logical = a.class() == Class::Logical && b.class() == Class::Logical;
    let class = if are_logical { Class::Logical } else { combined_class(&a, &b)? };
    let is_sparse = a.is_sparse() || b.is_sparse();
    let result = if a.is_complex() || b.is_complex() || by_magnitude == Some(true) {
        let prefers = |new: C64, best: C64| match by_magnitude {
            Some(false) => extreme
                .prefers([new.is_nan(), best.is_nan()], || new.re.total_cmp(&best.re).then(new.im.total_cmp(&best.im))),
            _ => extreme.prefers_complex(new, best),
        };
        let chosen = zip(&a.to_complex::<f64>()?, &b.to_complex::<f64>()?, |a, b| if prefers(b, a) { b } else { a })?;
        Value::from(chosen).narrowed().cast(class)?
    } else if !extreme.omits_nan && class.is_float() && (a.has_nan() || b.has_nan()) {
        let poison =
            zip(
                &a.to_real::<f64>()?,
                &b.to_real::<f64>()?,
                |a, b| if a.is_nan() || b.is_nan() { f64::NAN } else { 0.0 },
            )?;
        ops::arithmetic(Arithmetic::Add, of_real_pairs(a, b, class, extreme.is_max)?, poison.into())?
    } else {
        of_real_pairs(a, b, class, extreme.is_max)?
    };
    sparse_if(is_sparse, result)
}

fn of_real_pairs(a: Value, b: Value, class: Class, is_max: bool) -> Result<Value> {
    // As an integer, NaN would become 0 and take part.
    let loser = if is_max { f64::NEG_INFINITY } else { f64::INFINITY };
    let [a, b] = [a, b].map(|value| if class.is_integer() { nan_replaced(value, loser) } else { value });
    Ok(with_class!(class,
        pixel(T) => match is_max {
            true => zip_owned(into_real::<T>(a)?, into_real(b)?, larger)?.into(),
            false => zip_owned(into_real::<T>(a)?, into_real(b)?, smaller)?.into(),
        },
        _ => unreachable!("the result is numeric or logical"),
    ))
}
