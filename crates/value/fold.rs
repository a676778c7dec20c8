//! Merging a run of elements. The builtins and compiled loops share the order, and so round alike.

use crate::Plain;
use crate::kernel::vectorized;

/// The partial results that are kept side by side along a lane.
const WIDTH: usize = 32;
/// A shorter lane is merged from its first element to its last.
pub const LONG_LANE: usize = 2 * WIDTH;

/// Merges the lifted elements in an order that depends on their number alone.
#[inline]
pub fn fold_lane<T: Plain, O: Plain>(
    lane: &[T],
    of_nothing: O,
    lift: impl Fn(T) -> O + Copy,
    merge: impl Fn(O, O) -> O + Copy,
) -> O {
    if lane.len() < LONG_LANE {
        return lane.iter().map(|&x| lift(x)).reduce(merge).unwrap_or(of_nothing);
    }
    vectorized(
        #[inline(always)]
        || {
            if !O::CLASS.is_float() {
                // Without rounding, the compiler is free to choose the best order.
                return lane[1..].iter().fold(lift(lane[0]), |total, &x| merge(total, lift(x)));
            }
            let (blocks, rest) = lane.as_chunks::<WIDTH>();
            let mut partial = [of_nothing; WIDTH];
            partial.iter_mut().zip(&blocks[0]).for_each(|(total, &x)| *total = lift(x));
            for block in &blocks[1..] {
                partial.iter_mut().zip(block).for_each(|(total, &x)| *total = merge(*total, lift(x)));
            }
            let total = partial[1..].iter().fold(partial[0], |total, &x| merge(total, x));
            rest.iter().fold(total, |total, &x| merge(total, lift(x)))
        },
    )
}

/// The length of a vector, unless its squares overflow or underflow.
pub fn length_by_squares(vector: &[f64]) -> Option<f64> {
    let total = fold_lane(vector, 0.0, |x| x * x, |a, b| a + b);
    ((1e-290..1e290).contains(&total) || vector.iter().all(|&x| x == 0.0)).then(|| total.sqrt())
}
