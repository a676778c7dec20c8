//! The vectorised, threaded loop behind sums, products, extremes and tests.

use interp::prelude::*;
use value::fold::fold_lane;
use value::kernel::{in_parts, vectorized};

/// A long lane is cut into pieces of this length, whatever the number of threads.
const PIECE: usize = 32 << 10;

/// Merges the lifted elements of each lane, in an order that depends on the shape alone.
#[inline]
pub fn fold<T: Plain, O: Plain>(
    input: &[T],
    lanes: [usize; 3],
    shape: &Shape,
    of_nothing: O,
    lift: impl Fn(T) -> O + Sync + Copy,
    merge: impl Fn(O, O) -> O + Sync + Copy,
) -> Result<Array<O>> {
    let along = |lane: &[T]| fold_lane(lane, of_nothing, lift, merge);
    let across = |totals: &mut [O], page: &[T]| {
        vectorized(
            #[inline(always)]
            || {
                totals.iter_mut().zip(page).for_each(|(total, &x)| *total = lift(x));
                // Two rows at a time halve the stores.
                let mut rows = page.chunks(lanes[0]).skip(1);
                while let Some(first) = rows.next() {
                    let pairs = totals.iter_mut().zip(first);
                    match rows.next() {
                        Some(second) => pairs
                            .zip(second)
                            .for_each(|((total, &x), &y)| *total = merge(merge(*total, lift(x)), lift(y))),
                        None => pairs.for_each(|(total, &x)| *total = merge(*total, lift(x))),
                    }
                }
            },
        );
    };
    run(input, lanes, shape, of_nothing, Loops { along: &along, across: &across, merge: &merge })
}

struct Loops<'a, T, O> {
    along: &'a (dyn Fn(&[T]) -> O + Sync),
    across: &'a (dyn Fn(&mut [O], &[T]) + Sync),
    merge: &'a (dyn Fn(O, O) -> O + Sync),
}

fn run<T: Plain, O: Plain>(
    input: &[T],
    [inner, length, _]: [usize; 3],
    shape: &Shape,
    of_nothing: O,
    loops: Loops<T, O>,
) -> Result<Array<O>> {
    let whole_lane = |lane: &[T]| {
        if lane.len() <= PIECE {
            return (loops.along)(lane);
        }
        let mut pieces = vec![of_nothing; lane.len().div_ceil(PIECE)];
        in_parts(&mut pieces, 1, size_of_val(lane), &|index, piece| {
            piece[0] = (loops.along)(&lane[index * PIECE..lane.len().min((index + 1) * PIECE)]);
        });
        pieces.into_iter().reduce(loops.merge).unwrap_or(of_nothing)
    };
    if shape.is_scalar() {
        return Ok(Array::scalar(whole_lane(input)));
    }
    let mut result = Array::filled(shape, of_nothing)?;
    if length == 0 {
        return Ok(result);
    }
    let share = if inner == 1 { PIECE.div_ceil(length) } else { (PIECE / length).max(1024) };
    in_parts(result.data_mut(), share, size_of_val(input), &|index, mut totals| {
        let mut first = index * share;
        if inner == 1 {
            let lanes = input[first * length..].chunks_exact(length);
            return totals.iter_mut().zip(lanes).for_each(|(total, lane)| *total = whole_lane(lane));
        }
        while !totals.is_empty() {
            let (page, offset) = (first / inner, first % inner);
            let (now, later) = totals.split_at_mut(totals.len().min(inner - offset));
            (loops.across)(now, &input[page * inner * length..][offset..inner * length]);
            (first, totals) = (first + now.len(), later);
        }
    });
    Ok(result)
}
