//! Distinct elements, membership, and operations on sets.

use interp::prelude::*;
use value::concat;
use value::kernel::map;
use value::order::MISSING;

use super::keys::{Keys, one_based, sorted_pairs};
use super::rows::{row_ranks, take_rows};
use super::sorting::sorted_values;

/// The option words of the set functions.
#[derive(Clone, Copy)]
struct Flags {
    by_rows: bool,
    is_stable: bool,
    takes_last: bool,
    /// Indices are rows where the result is one, as they were before R2013a.
    is_legacy: bool,
}

impl Flags {
    fn take(args: &mut Args) -> Self {
        let by_rows = args.flag(&[("rows", ())]).is_some();
        let is_stable = args.flag(&[("sorted", false), ("stable", true)]).unwrap_or(false);
        let takes_last = args.flag(&[("first", false), ("last", true)]);
        let is_legacy = args.flag(&[("legacy", true), ("R2012a", false)]).unwrap_or(false);
        Self { by_rows, is_stable, takes_last: takes_last.unwrap_or(is_legacy), is_legacy }
    }

    /// A number for each element or row, in their order. Whatever holds NaN equals nothing else.
    fn identities(self, value: &Value) -> Result<Vec<u64>> {
        let Keys { keys, missing } = Keys::of(value)?;
        if self.by_rows && !value.shape().is_matrix() {
            bail!("MATLAB:UNIQUE:ANotAMatrix", "With 'rows' the arrays must be matrices, not {}.", value.shape());
        }
        let (shape, mut keys) = (keys.shape().clone(), keys.into_vec());
        let first_spare = MISSING - keys.len() as u64;
        keys.iter_mut()
            .zip(first_spare..)
            .filter(|(key, _)| Some(**key) == missing)
            .for_each(|(key, spare)| *key = spare);
        Ok(if self.by_rows { row_ranks(&Array::new(shape, keys)) } else { keys })
    }

    /// The chosen elements or rows.
    fn pick(self, value: &Value, indices: &[usize], is_row: bool) -> Result<Value> {
        if self.by_rows {
            return take_rows(value, indices);
        }
        Ok(value
            .gather(indices, if is_row { Shape::row(indices.len()) } else { Shape::column(indices.len()) })?
            .narrowed())
    }

    fn positions(self, indices: &[usize], is_row: bool) -> Value {
        let as_row = self.is_legacy && is_row && !self.by_rows;
        one_based(indices, if as_row { Shape::row(indices.len()) } else { Shape::column(indices.len()) })
    }

    /// The position that stands for a group of equal items.
    fn representative(self, group: &[(u64, usize)]) -> Option<usize> {
        if self.takes_last { group.last() } else { group.first() }.map(|&(_, index)| index)
    }
}

/// The distinct elements, sorted. Each NaN is distinct.
///
/// C = unique(A)
/// C = unique(A, 'rows')
/// C = unique(..., 'stable')    in the order of first appearance
/// [C, ia, ic] = unique(...)    C is A(ia) and A is C(ic); with 'last', ia holds the last occurrences
///
/// Example:
///     c = unique([3 1 3 2])
#[builtin]
fn unique(args: &mut Args) -> Result<(Value, Value, Value)> {
    let (array, flags) = (args.value("A")?, Flags::take(args));
    let is_row = array.shape().is_row();
    let is_real = array.class().is_plain() && !array.is_complex() && !array.is_sparse();
    if is_real && args.nargout < 2 && !flags.by_rows && !flags.is_stable {
        let distinct = distinct_values(array);
        return Ok((if is_row { distinct.transpose()? } else { distinct }, Value::empty(), Value::empty()));
    }
    let pairs = sorted_pairs(flags.identities(&array)?.into_iter());
    let mut groups: Vec<_> = pairs.chunk_by(|a, b| a.0 == b.0).collect();
    if flags.is_stable {
        groups.sort_by_key(|group| group[0].1);
    }
    let chosen: Vec<_> = groups.iter().filter_map(|group| flags.representative(group)).collect();
    let mut back = vec![0; pairs.len()];
    groups.iter().enumerate().for_each(|(number, group)| group.iter().for_each(|&(_, index)| back[index] = number));
    Ok((flags.pick(&array, &chosen, is_row)?, flags.positions(&chosen, is_row), flags.positions(&back, is_row)))
}

/// A sorted column, from a dense real array.
fn distinct_values(array: Value) -> Value {
    let count = array.numel();
    dispatch!(sorted_values(array, count, false),
        real(sorted) => {
            let mut elements = sorted.into_vec();
            elements.dedup();
            elements.shrink_to_fit();
            Array::column(elements).into()
        },
        _ => unreachable!("the array is dense and real"),
    )
}

/// Two arguments in one kind: beside cells of text or strings, characters are whole pieces of text.
fn take_pair(args: &mut Args) -> Result<[Value; 2]> {
    let pair = [args.value("A")?, args.value("B")?];
    let has = |class| pair.iter().any(|value| value.class() == class);
    let (has_strings, has_cells) = (has(Class::String), has(Class::Cell));
    let [a, b] =
        pair.map(|value| match &value {
            _ if !has_strings && !has_cells => value.full(),
            Value::Double(_) if value.is_empty() && has_strings => value.cast(Class::String),
            Value::Double(_) if value.is_empty() => Ok(Array::<Value>::new(value.shape(), Vec::new()).into()),
            Value::Char(_) | Value::Cell(_) | Value::String(_) if has_strings => value.cast(Class::String),
            Value::Char(_) if value.is_text() => Ok(Value::cell_row([value])),
            Value::Char(chars) => Ok(Value::cell_column(chars.lines().iter().map(|line| line.trim_end()))),
            _ if value.is_cellstr() => Ok(value),
            _ => Err(args
                .error("InputClass", format!("Text can only be compared with text, not with a {}.", value.describe()))),
        });
    Ok([a?, b?])
}

/// The items of both arrays one after the other, and how many are the first's.
fn joined([a, b]: &[Value; 2], by_rows: bool) -> Result<(Value, usize)> {
    if by_rows && a.shape().cols() != b.shape().cols() && *a.shape() != Shape::EMPTY && *b.shape() != Shape::EMPTY {
        bail!(
            "MATLAB:sets:columns",
            "With 'rows', A and B must have equally many columns, not be {} and {}.",
            a.shape(),
            b.shape()
        );
    }
    let items =
        |value: &Value| if by_rows { Ok(value.clone()) } else { value.clone().reshape(Shape::column(value.numel())) };
    let (a, b) = (items(a)?, items(b)?);
    let count = a.shape().rows();
    Ok((concat::vertical(vec![a, b])?, count))
}

/// Which elements are in a set.
///
/// tf = ismember(A, B)
/// tf = ismember(A, B, 'rows')
/// [tf, k] = ismember(...)    with the lowest position in B of each, or 0
///
/// Example:
///     [tf, k] = ismember([1 2 3], [3 1])
#[builtin]
fn ismember(args: &mut Args) -> Result<(Value, Value)> {
    let (mut pair, flags) = (take_pair(args)?, Flags::take(args));
    let is_narrow = |value: &Value| value.class().is_plain() && !value.class().is_wide_integer();
    let (wanted, known) = if !flags.by_rows && pair.iter().all(|value| is_narrow(value) && !value.is_complex()) {
        (Keys::of(&pair[0])?.keys, flags.identities(&pair[1])?)
    } else {
        if pair.iter().all(is_narrow) {
            pair = [pair[0].clone().cast(Class::Double)?, pair[1].clone().cast(Class::Double)?];
        }
        let (both, count) = joined(&pair, flags.by_rows)?;
        let mut identities = flags.identities(&both)?;
        let known = identities.split_off(count);
        (Array::new(if flags.by_rows { Shape::column(count) } else { pair[0].shape().clone() }, identities), known)
    };
    let mut known = sorted_pairs(known.into_iter());
    if flags.takes_last {
        known.chunk_by_mut(|a, b| a.0 == b.0).for_each(<[_]>::reverse);
    }
    known.dedup_by_key(|pair| pair.0);
    let position = |key| known.binary_search_by_key(&key, |pair| pair.0).map_or(0.0, |at| (known[at].1 + 1) as f64);
    let positions = if args.nargout > 1 { map(&wanted, position).into() } else { Value::empty() };
    Ok((map(&wanted, |key| position(key) > 0.0).into(), positions))
}

#[derive(Clone, Copy, PartialEq)]
enum Operation {
    Union,
    Intersection,
    Difference,
    Exclusive,
}

fn combine(args: &mut Args, operation: Operation) -> Result<(Value, Value, Value)> {
    let (pair, flags) = (take_pair(args)?, Flags::take(args));
    let (both, count) = joined(&pair, flags.by_rows)?;
    let pairs = sorted_pairs(flags.identities(&both)?.into_iter());
    let found = pairs.chunk_by(|a, b| a.0 == b.0).map(|group| {
        let (in_a, in_b) = group.split_at(group.partition_point(|&(_, index)| index < count));
        [in_a, in_b].map(|side| flags.representative(side))
    });
    let mut kept: Vec<_> = found
        .filter_map(|[a, b]| match operation {
            Operation::Union => Some([a, b.filter(|_| a.is_none())]),
            Operation::Intersection => (a.is_some() && b.is_some()).then_some([a, b]),
            Operation::Difference => b.is_none().then_some([a, b]),
            Operation::Exclusive => (a.is_some() != b.is_some()).then_some([a, b]),
        })
        .collect();
    if flags.is_stable {
        kept.sort_by_key(|[a, b]| a.or(*b));
    }
    let [a, b] = pair.each_ref().map(Value::shape);
    let is_blank = |shape: &Shape| *shape == Shape::EMPTY;
    let is_row = match operation {
        Operation::Difference => a.is_row(),
        Operation::Intersection => a.is_row() && b.is_row(),
        _ => (a.is_row() || is_blank(a)) && (b.is_row() || is_blank(b)),
    };
    let chosen: Vec<_> = kept.iter().filter_map(|[a, b]| a.or(*b)).collect();
    let stays_blank =
        chosen.is_empty() && !flags.by_rows && (is_blank(a) || (is_blank(b) && operation == Operation::Intersection));
    let result = if stays_blank { both.gather(&[], Shape::EMPTY)? } else { flags.pick(&both, &chosen, is_row)? };
    let from_a: Vec<_> = kept.iter().filter_map(|[a, _]| *a).collect();
    let from_b: Vec<_> = kept.iter().filter_map(|[_, b]| b.map(|index| index - count)).collect();
    Ok((result, flags.positions(&from_a, is_row), flags.positions(&from_b, is_row)))
}

/// The elements of either array, sorted and without repeats.
///
/// C = union(A, B)
/// C = union(..., 'rows')
/// C = union(..., 'stable')    in the order of first appearance
/// [C, ia, ib] = union(...)    C is made of A(ia) and B(ib)
///
/// Example:
///     c = union([3 1], [2 3])
#[builtin]
fn union(args: &mut Args) -> Result<(Value, Value, Value)> {
    combine(args, Operation::Union)
}

/// The elements of both arrays, sorted and without repeats.
///
/// C = intersect(A, B)
/// C = intersect(..., 'rows')
/// C = intersect(..., 'stable')    in the order of A
/// [C, ia, ib] = intersect(...)    C is A(ia) and B(ib)
///
/// Example:
///     c = intersect([5 1 3], [3 5 8])
#[builtin]
fn intersect(args: &mut Args) -> Result<(Value, Value, Value)> {
    combine(args, Operation::Intersection)
}

/// The elements of A that are not in B, sorted and without repeats.
///
/// C = setdiff(A, B)
/// C = setdiff(..., 'rows')
/// C = setdiff(..., 'stable')    in the order of A
/// [C, ia] = setdiff(...)        C is A(ia)
///
/// Example:
///     c = setdiff([5 1 3], 3)
#[builtin]
fn setdiff(args: &mut Args) -> Result<(Value, Value)> {
    combine(args, Operation::Difference).map(|(result, from_a, _)| (result, from_a))
}

/// The elements of just one of two arrays, sorted and without repeats.
///
/// C = setxor(A, B)
/// C = setxor(..., 'rows')
/// C = setxor(..., 'stable')    in the order of first appearance
/// [C, ia, ib] = setxor(...)    C is made of A(ia) and B(ib)
///
/// Example:
///     c = setxor([1 2 3], [3 4])
#[builtin]
fn setxor(args: &mut Args) -> Result<(Value, Value, Value)> {
    combine(args, Operation::Exclusive)
}
