//! The order of the elements of any class.

use std::cmp::Ordering;

use interp::prelude::*;
use rayon::prelude::*;
use value::kernel::map;
use value::order::{MANY, MISSING, to_key};

/// How often each level occurs, where the class has 256 levels at most and the lane is long enough to gain by it.
#[inline]
pub fn level_counts<T: Real>(lane: &[T]) -> Option<Vec<usize>> {
    (matches!(T::CLASS, Class::UInt8 | Class::Logical) && lane.len() > 64).then(|| {
        let mut counts = vec![0; 256];
        lane.iter().for_each(|x| counts[usize::from(x.to_i128() as u8)] += 1);
        counts
    })
}

/// Each key with its position, in ascending order. Equal keys keep their order.
pub fn sorted_pairs(keys: impl Iterator<Item = u64>) -> Vec<(u64, usize)> {
    fn sort(pairs: &mut [(u64, usize)]) {
        if pairs.len() >= MANY { pairs.par_sort_unstable() } else { pairs.sort_unstable() }
    }
    let mut pairs: Vec<_> = keys.zip(0..).collect();
    sort(&mut pairs);
    pairs
}

/// By magnitude, and then by angle.
pub fn compare_complex(a: C64, b: C64) -> Ordering {
    a.norm().total_cmp(&b.norm()).then_with(|| a.arg().partial_cmp(&b.arg()).unwrap_or(Ordering::Equal))
}

/// The positions `0..count` in the order that `compare` gives. Equal ones keep their order.
pub fn stable_order(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<_> = (0..count).collect();
    order.sort_by(|&a, &b| compare(a, b));
    order
}

/// For each position, a number in the order that `compare` gives.
pub fn ranks(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<u64> {
    let mut ranks = vec![0; count];
    for (group, rank) in stable_order(count, compare).chunk_by(|&a, &b| compare(a, b).is_eq()).zip(0..) {
        group.iter().for_each(|&index| ranks[index] = rank);
    }
    ranks
}

pub struct Keys {
    /// Equal where the elements are, so 0 and -0 share one.
    pub keys: Array<u64>,
    /// [`MISSING`], if the class can have missing elements.
    pub missing: Option<u64>,
}

impl Keys {
    pub fn of(value: &Value) -> Result<Self> {
        let keys = dispatch!(value,
            real(array) => map(array, |x| to_key(if x == Default::default() { Default::default() } else { x })),
            Value::Sparse(sparse) => return Self::of(&sparse.to_full()?),
            Value::ComplexDouble(_) | Value::ComplexSingle(_) => {
                let numbers = value.to_complex::<f64>()?;
                // The parts settle what rounding hides from the magnitude and the angle.
                let polar = |z: &C64| [z.norm(), (z + C64::ZERO).arg(), z.re, z.im].map(|x| to_key(x + 0.0));
                Self::ranked(value, numbers.iter().map(|z| (!z.is_nan()).then(|| polar(z))).collect())
            }
            Value::String(texts) => Self::ranked(value, texts.iter().map(|text| text.get().map(value::encode)).collect()),
            Value::Cell(cells) if value.is_cellstr() => {
                Self::ranked(value, cells.iter().map(|cell| Char::peek(cell).map(|text| text.data().to_vec())).collect())
            }
            _ => bail!("MATLAB:sort:mustBeText", "A {} has no order: only numbers and text can be compared.", value.describe()),
        );
        Ok(Self { keys, missing: (!value.class().is_integer()).then_some(MISSING) })
    }

    fn ranked<T: Ord>(value: &Value, items: Vec<Option<T>>) -> Array<u64> {
        let ranks = ranks(items.len(), &|a, b| items[a].cmp(&items[b]));
        Array::new(
            value.shape(),
            items.iter().zip(ranks).map(|(item, rank)| item.as_ref().map_or(MISSING, |_| rank)).collect(),
        )
    }
}

/// Takes a `'ComparisonMethod'` pair from among the arguments: whether to order by magnitude, or `None` for `'auto'`.
#[inline]
pub fn take_comparison(args: &mut Args) -> Result<Option<bool>> {
    if args.len() < 2 || args.flag(&[("ComparisonMethod", ())]).is_none() {
        return Ok(None);
    }
    let method = args.flag(&[("auto", None), ("real", Some(false)), ("abs", Some(true))]);
    method.ok_or_else(|| args.error("ComparisonMethod", "'ComparisonMethod' must be 'auto', 'real' or 'abs'."))
}

/// An array whose own order is the one that the comparison method gives to the value.
pub fn comparable(value: &Value, by_magnitude: Option<bool>) -> Result<Value> {
    match (by_magnitude, value.is_complex()) {
        (None | Some(false), false) => Ok(value.clone()),
        (None | Some(true), _) => value.to_complex::<f64>().map(Value::from),
        (Some(false), true) => {
            let numbers = value.to_complex::<f64>()?;
            let parts = |index: usize| [numbers[index].re, numbers[index].im].map(|x| to_key(x + 0.0));
            let ranks = ranks(numbers.len(), &|a, b| parts(a).cmp(&parts(b)));
            Array::from_fn(value.shape(), |k| if numbers[k].is_nan() { f64::NAN } else { ranks[k] as f64 })
                .map(Value::from)
        }
    }
}

/// A direction of sorting, and the end at which missing elements go.
#[derive(Clone, Copy, Default)]
pub struct Order {
    pub is_descending: bool,
    /// By default they count as the largest.
    pub missing_first: Option<bool>,
}

impl Order {
    pub const DIRECTIONS: &[Keyword<bool>] = &[("ascend", false), ("descend", true)];

    /// Takes a `'MissingPlacement'` pair from among the arguments.
    #[inline]
    pub fn take_placement(args: &mut Args) -> Result<Option<bool>> {
        if args.len() < 2 || args.flag(&[("MissingPlacement", ())]).is_none() {
            return Ok(None);
        }
        let placement = args.flag(&[("auto", None), ("first", Some(true)), ("last", Some(false))]);
        placement.ok_or_else(|| args.error("MissingPlacement", "'MissingPlacement' must be 'auto', 'first' or 'last'."))
    }

    /// A key that ascends in this order.
    #[inline]
    pub fn key(self, key: u64, missing: Option<u64>) -> u64 {
        match self.missing_first {
            Some(true) if Some(key) == missing => 0,
            Some(false) if Some(key) == missing => MISSING,
            // Ranks begin at 0, and must leave both ends to the missing.
            _ if missing.is_some() && key != MISSING => {
                if self.is_descending {
                    !(key + 1)
                } else {
                    key + 1
                }
            }
            _ => {
                if self.is_descending {
                    !key
                } else {
                    key
                }
            }
        }
    }
}

/// Positions counted from 1, as doubles.
pub fn one_based(indices: &[usize], shape: impl Into<Shape>) -> Value {
    Array::new(shape, indices.iter().map(|&index| (index + 1) as f64).collect()).into()
}
