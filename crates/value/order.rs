//! Real numbers as whole numbers in the same order, so that sorting is compiled once.

use rayon::prelude::*;

use crate::{Class, Real};

/// The key of NaN and of the missing string.
pub const MISSING: u64 = u64::MAX;
const SIGN: u64 = 1 << 63;
/// The most keys that are sorted on the stack and without branches.
const FEW: usize = 16;
/// The fewest keys that are sorted on several threads.
pub const MANY: usize = 32 << 10;

/// The keys of all real classes but the 64-bit integers can be compared with each other.
#[inline(always)]
pub fn to_key<T: Real>(x: T) -> u64 {
    match T::CLASS {
        Class::Int64 => x.to_i128() as u64 ^ SIGN,
        Class::UInt64 => x.to_i128() as u64,
        _ if x.is_nan() => MISSING,
        _ => {
            let bits = x.to_f64().to_bits();
            bits ^ ((bits as i64 >> 63) as u64 | SIGN)
        }
    }
}

#[inline(always)]
pub fn from_key<T: Real>(key: u64) -> T {
    match T::CLASS {
        Class::Int64 => T::from_i128(((key ^ SIGN) as i64).into()),
        Class::UInt64 => T::from_i128(key.into()),
        _ => T::from_f64(f64::from_bits(key ^ ((!key as i64 >> 63) as u64 | SIGN))),
    }
}

/// Lends the keys of a lane, which stay on the stack if they are few.
#[inline]
pub fn with_keys<T: Real, R>(lane: impl ExactSizeIterator<Item = T>, work: impl FnOnce(&mut [u64]) -> R) -> R {
    let (mut few, mut many) = ([0; 2 * FEW], Vec::new());
    let keys = few.get_mut(..lane.len()).unwrap_or_else(|| {
        many.resize(lane.len(), 0);
        &mut many
    });
    keys.iter_mut().zip(lane).for_each(|(key, x)| *key = to_key(x));
    work(keys)
}

pub fn sort_keys(keys: &mut [u64]) {
    match keys.len() {
        MANY.. => keys.par_sort_unstable(),
        // Pixels come in no order that a branch predictor could learn.
        ..=FEW => (1..keys.len()).for_each(|count| {
            let mut sinking = keys[count];
            for place in (0..count).rev() {
                (keys[place + 1], sinking) = (keys[place].max(sinking), keys[place].min(sinking));
            }
            keys[0] = sinking;
        }),
        _ => keys.sort_unstable(),
    }
}

/// The middle two of the `count` smallest keys, which are the same one if the count is odd.
pub fn middle_keys(keys: &mut [u64], count: usize) -> [u64; 2] {
    if keys.len() <= 16 {
        sort_keys(keys);
        return [keys[(count - 1) / 2], keys[count / 2]];
    }
    let (below, &mut high, _) = keys.select_nth_unstable(count / 2);
    [below.iter().copied().max().filter(|_| count.is_multiple_of(2)).unwrap_or(high), high]
}

/// NaN is passed over.
#[inline(always)]
pub fn larger<T: Real>(a: T, b: T) -> T {
    if (b > a) | a.is_nan() { b } else { a }
}

/// NaN is passed over.
#[inline(always)]
pub fn smaller<T: Real>(a: T, b: T) -> T {
    if (b < a) | a.is_nan() { b } else { a }
}
