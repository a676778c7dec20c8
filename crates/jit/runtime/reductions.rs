//! Sums, extremes and sorting along a dimension of a window.

use value::Class;
use value::fold::{LONG_LANE, fold_lane, length_by_squares};
use value::order::{from_key, larger, middle_keys, smaller, sort_keys, with_keys};

use super::{Dims, Window};

#[derive(Clone, Copy)]
pub enum Along {
    /// The first dimension that is not 1 long.
    Default,
    Dim(usize),
    All,
}

/// An array, seen as runs of elements along one dimension.
#[derive(Clone, Copy)]
struct Lanes<'a> {
    data: &'a [f64],
    /// With 1 for that dimension.
    reduced: Dims,
    step: usize,
    len: usize,
}

impl<'a> Lanes<'a> {
    /// Empty arrays and text have rules of their own.
    #[inline(always)]
    fn new(x: &'a Window, along: Along) -> Option<Self> {
        let [rows, cols, pages] = x.dims;
        let (reduced, step, len) = match (along, rows, cols) {
            (Along::All, ..) => ([1; 3], 1, x.len),
            (Along::Dim(0), ..) | (Along::Default, 2.., _) => ([1, cols, pages], 1, rows),
            (Along::Dim(1), ..) | (Along::Default, _, 2..) => ([rows, 1, pages], rows, cols),
            _ => ([rows, cols, 1], rows * cols, pages),
        };
        (x.len > 0 && x.class != Class::Char).then(|| Self { data: x.data(), reduced, step, len })
    }

    /// Visits each lane, with the index of its first element.
    #[inline(always)]
    fn for_each(self, mut visit: impl FnMut(usize, Lane)) {
        let Self { data, step, len, .. } = self;
        let mut page = 0;
        while page < data.len() {
            for first in page..page + step {
                visit(first, Lane { data: &data[first..first + (len - 1) * step + 1], step, len });
            }
            page += step * len;
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Reduction {
    Sum,
    Product,
    Mean,
    Variance,
    Deviation,
    Min,
    Max,
    PlaceOfMin,
    PlaceOfMax,
    Median,
    Mode,
    Any,
    All,
    NonzeroCount,
}

/// The elements that one result is made from: every `step`-th, from the first to the last.
#[derive(Clone, Copy)]
struct Lane<'a> {
    data: &'a [f64],
    step: usize,
    len: usize,
}

impl Lane<'_> {
    #[inline(always)]
    fn iter(self) -> impl ExactSizeIterator<Item = f64> {
        (0..self.len).map(move |index| self.data[index * self.step])
    }

    /// In the builtins' order.
    #[inline(always)]
    fn fold(self, lift: impl Fn(f64) -> f64 + Copy, merge: impl Fn(f64, f64) -> f64 + Copy) -> f64 {
        match self.step {
            1 if self.len >= LONG_LANE => fold_lane(self.data, 0.0, lift, merge),
            _ => self.iter().map(lift).reduce(merge).unwrap_or(0.0),
        }
    }

    #[inline(always)]
    fn sum(self) -> f64 {
        self.fold(|x| x, |a, b| a + b)
    }

    fn variance(self) -> f64 {
        let mean = self.sum() / self.len as f64;
        self.fold(|x| (x - mean) * (x - mean), |a, b| a + b) / (self.len - 1).max(1) as f64
    }

    /// That of the first best element, counted from 1.
    fn place(self, is_better: fn(&f64, &f64) -> bool) -> f64 {
        let best = self.iter().zip(1..).reduce(|best, new| if is_better(&new.0, &best.0) { new } else { best });
        best.map_or(0, |best| best.1).into()
    }

    /// The smallest of the most frequent elements. Of 0 and -0, it is the one that comes first.
    fn mode(self) -> f64 {
        let mode = with_keys(self.iter().map(|x| x + 0.0), |keys| {
            sort_keys(keys);
            keys.chunk_by(u64::eq).rev().max_by_key(|run| run.len()).map_or(0.0, |run| from_key(run[0]))
        });
        self.iter().find(|&x| x == mode).unwrap_or(mode)
    }

    fn median(self) -> f64 {
        let [low, high] = with_keys(self.iter(), |keys| middle_keys(keys, self.len)).map(from_key::<f64>);
        low.midpoint(high)
    }
}

#[inline(always)]
fn each(lanes: Lanes, class: Class, out: &mut Window, of: impl Fn(Lane) -> f64) -> Option<()> {
    let (results, mut count) = (out.reset(lanes.reduced, class)?, 0);
    lanes.for_each(|_, lane| {
        results[count] = of(lane);
        count += 1;
    });
    out.conform()
}

fn float_class(x: &Window) -> Class {
    if x.class == Class::Single { x.class } else { Class::Double }
}

/// The commonest reduction stands alone, so that a job can inline it.
#[inline(always)]
pub fn sum(along: Along, x: &Window, out: &mut Window) -> Option<()> {
    each(Lanes::new(x, along)?, float_class(x), out, |lane| lane.sum())
}

#[inline]
pub fn reduce(reduction: Reduction, along: Along, x: &Window, out: &mut Window) -> Option<()> {
    use Reduction::*;
    let (lanes, float) = (Lanes::new(x, along)?, float_class(x));
    let truth = |holds: bool| f64::from(u8::from(holds));
    match reduction {
        Sum => sum(along, x, out),
        Product => each(lanes, float, out, |lane| lane.fold(|x| x, |a, b| a * b)),
        Mean => each(lanes, float, out, |lane| lane.sum() / lane.len as f64),
        Variance | Deviation if !x.class.is_float() => None,
        Variance => each(lanes, float, out, |lane| lane.variance()),
        Deviation => each(lanes, float, out, |lane| lane.variance().sqrt()),
        Min => each(lanes, x.class, out, |lane| lane.fold(|x| x, smaller)),
        Max => each(lanes, x.class, out, |lane| lane.fold(|x| x, larger)),
        PlaceOfMin | PlaceOfMax | Median | Mode | Any if x.has_nan() => None,
        PlaceOfMin => each(lanes, Class::Double, out, |lane| lane.place(f64::lt)),
        PlaceOfMax => each(lanes, Class::Double, out, |lane| lane.place(f64::gt)),
        Median => each(lanes, x.class, out, |lane| lane.median()),
        Mode => each(lanes, x.class, out, |lane| lane.mode()),
        Any => each(lanes, Class::Logical, out, |lane| truth(lane.iter().any(|x| x != 0.0))),
        All => each(lanes, Class::Logical, out, |lane| truth(lane.iter().all(|x| x != 0.0))),
        NonzeroCount => each(lanes, Class::Double, out, |lane| lane.iter().filter(|&x| x != 0.0).count() as f64),
    }
}

pub fn sort(along: Along, is_descending: bool, x: &Window, out: &mut Window) -> Option<()> {
    let lanes = Lanes::new(x, along)?;
    let sorted = out.reset(x.dims, x.class)?;
    lanes.for_each(|first, lane| {
        with_keys(lane.iter(), |keys| {
            sort_keys(keys);
            if is_descending {
                keys.reverse();
            }
            keys.iter().enumerate().for_each(|(index, &key)| sorted[first + index * lane.step] = from_key(key));
        });
    });
    Some(())
}

pub fn norm(x: &Window, out: &mut Window) -> Option<()> {
    (x.class == Class::Double && matches!(x.dims, [1, _, 1] | [_, 1, 1])).then_some(())?;
    out.set_scalar(x.class, length_by_squares(x.data())?)
}

pub fn is_equal([a, b]: [&Window; 2], out: &mut Window) -> Option<()> {
    ((a.class == Class::Single) == (b.class == Class::Single)).then_some(())?;
    out.set_scalar(Class::Logical, u8::from(a.dims == b.dims && a.data() == b.data()).into())
}
