//! Operators and functions on each element of a window.

use interp::native::{Binary, Unary};
use value::Class;
use value::ops::{Arithmetic, Comparison, Logic};

use super::Window;

#[inline(always)]
fn map(x: &Window, class: Class, out: &mut Window, f: impl Fn(f64) -> f64) -> Option<()> {
    out.reset(x.dims, class).map(|data| data.iter_mut().zip(x.data()).for_each(|(out, &x)| *out = f(x)))
}

#[inline(always)]
fn zip([a, b]: [&Window; 2], class: Class, out: &mut Window, f: impl Fn(f64, f64) -> f64) -> Option<()> {
    match (a.data(), b.data()) {
        (_, &[y]) => map(a, class, out, |x| f(x, y)),
        (&[x], _) => map(b, class, out, |y| f(x, y)),
        _ if a.dims == b.dims => {
            let pairs = a.data().iter().zip(b.data());
            out.reset(a.dims, class).map(|data| data.iter_mut().zip(pairs).for_each(|(out, (&x, &y))| *out = f(x, y)))
        }
        _ => zip_expanded([a, b], class, out, &f),
    }
}

fn zip_expanded([a, b]: [&Window; 2], class: Class, out: &mut Window, f: &dyn Fn(f64, f64) -> f64) -> Option<()> {
    let dims = std::array::from_fn(|dim| if a.dims[dim] == 1 { b.dims[dim] } else { a.dims[dim] });
    (0..3).all(|dim| [1, dims[dim]].contains(&b.dims[dim])).then_some(())?;
    let at = |x: &Window, [row, col, page]: [usize; 3]| {
        let [rows, cols, pages] = x.dims;
        x.buffer[row.min(rows - 1) + rows * (col.min(cols - 1) + cols * page.min(pages - 1))]
    };
    let mut results = out.reset(dims, class).filter(|data| !data.is_empty())?.iter_mut();
    for page in 0..dims[2] {
        for col in 0..dims[1] {
            for row in 0..dims[0] {
                *results.next()? = f(at(a, [row, col, page]), at(b, [row, col, page]));
            }
        }
    }
    Some(())
}

/// The class of an arithmetic result. Integers combine only with their own class, or with a scalar.
#[inline(always)]
fn combined_class([a, b]: [&Window; 2]) -> Option<Class> {
    Class::of_arithmetic(a.class, b.class)
        .filter(|class| !class.is_integer() || a.class == b.class || a.is_scalar() || b.is_scalar())
}

fn as_single(x: f64) -> f64 {
    (x as f32).into()
}

#[inline]
pub fn arithmetic(op: Arithmetic, operands: [&Window; 2], out: &mut Window) -> Option<()> {
    let class = combined_class(operands)?;
    match op {
        _ if class == Class::Single => zip(operands, class, out, |x, y| op.apply(as_single(x), as_single(y))),
        Arithmetic::Add => zip(operands, class, out, |x, y| x + y),
        Arithmetic::Subtract => zip(operands, class, out, |x, y| x - y),
        Arithmetic::Multiply => zip(operands, class, out, |x, y| x * y),
        Arithmetic::Divide => zip(operands, class, out, |x, y| x / y),
        Arithmetic::Power if operands[1].data() == [2.0] => map(operands[0], class, out, |x| x * x),
        Arithmetic::Power => zip(operands, class, out, |x, y| op.apply(x, y)),
    }?;
    if op == Arithmetic::Power { out.conform_numbers() } else { out.conform() }
}

/// A double is rounded before it is compared with a single.
pub fn compare(op: Comparison, operands: [&Window; 2], out: &mut Window) -> Option<()> {
    let holds = |x: f64, y: f64| f64::from(u8::from(op.accepts(x.partial_cmp(&y))));
    match operands.map(|operand| operand.class) {
        [Class::Single, Class::Double] | [Class::Double, Class::Single] => {
            zip(operands, Class::Logical, out, |x, y| holds(as_single(x), as_single(y)))
        }
        _ => zip(operands, Class::Logical, out, holds),
    }
}

pub fn logic(op: Logic, operands: [&Window; 2], out: &mut Window) -> Option<()> {
    operands.iter().all(|operand| operand.converts_to(Class::Logical)).then_some(())?;
    zip(operands, Class::Logical, out, |x, y| u8::from(op.apply(x != 0.0, y != 0.0)).into())
}

pub fn not(x: &Window, out: &mut Window) -> Option<()> {
    x.converts_to(Class::Logical).then_some(())?;
    map(x, Class::Logical, out, |x| u8::from(x == 0.0).into())
}

pub fn negate(x: &Window, out: &mut Window) -> Option<()> {
    map(x, Class::of_arithmetic(x.class, Class::Double)?, out, |x| -x)?;
    out.conform()
}

pub fn is_nan(x: &Window, out: &mut Window) -> Option<()> {
    map(x, Class::Logical, out, |x| u8::from(x.is_nan()).into())
}

pub fn cast(x: &Window, class: Class, out: &mut Window) -> Option<()> {
    x.converts_to(class).then_some(())?;
    out.set(x.dims, class, x.data())?;
    out.conform()
}

pub fn of_double(function: extern "C" fn(f64) -> f64, x: &Window, out: &mut Window) -> Option<()> {
    (x.class == Class::Double).then_some(())?;
    map(x, x.class, out, |x| function(x))?;
    out.conform_numbers()
}

pub fn of_one(op: Unary, x: &Window, out: &mut Window) -> Option<()> {
    (x.class.is_numeric() && (op != Unary::Sqrt || x.class.is_float())).then_some(())?;
    map(x, x.class, out, |x| op.apply(x))?;
    out.conform_numbers()
}

pub fn of_two(op: Binary, operands @ [a, b]: [&Window; 2], out: &mut Window) -> Option<()> {
    let class = combined_class(operands).filter(|_| op.accepts([a.class, b.class]))?;
    zip(operands, class, out, |x, y| op.apply(x, y, class).unwrap_or(f64::NAN))?;
    out.conform_numbers()
}
