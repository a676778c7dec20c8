//! Making, joining and rearranging windows.

use value::{Class, Range};

use super::{Dims, Window};

/// Up to this many multiplications, `*` adds them up in the same plain order.
const MAX_PRODUCTS: usize = 256;

pub fn range(range: Range, out: &mut Window) -> Option<()> {
    let data = out.reset([1, range.len, 1], Class::Double)?;
    data.iter_mut().enumerate().for_each(|(index, x)| *x = range.get(index));
    Some(())
}

#[inline]
fn as_length(x: f64) -> Option<usize> {
    Some(x as u32).filter(|&length| f64::from(length) == x).map(|length| length as usize)
}

/// The size that arguments give: one vector, or a scalar for each dimension. `[]` gets what is left of `count`.
pub fn size_from<'a>(arguments: impl Iterator<Item = &'a Window>, count: Option<usize>) -> Option<Dims> {
    let (mut dims, mut given, mut open, mut has_vector) = ([1; 3], 0, None, false);
    for argument in arguments {
        (argument.class == Class::Double && !has_vector).then_some(())?;
        has_vector = argument.len > 1;
        (!has_vector || given == 0 && matches!(argument.dims, [1, _, 1])).then_some(())?;
        if argument.data().is_empty() {
            open.replace(given).is_none().then_some(())?;
            given += 1;
        }
        for &length in argument.data() {
            *dims.get_mut(given)? = as_length(length)?;
            given += 1;
        }
    }
    match (open, count) {
        (Some(open), _) => *dims.get_mut(open)? = count?.checked_div(numel(dims)?)?,
        (None, None) if given == 1 => dims[1] = dims[0],
        _ => {}
    }
    count.is_none_or(|count| given > 1 && numel(dims) == Some(count)).then_some(dims)
}

fn numel([rows, cols, pages]: Dims) -> Option<usize> {
    rows.checked_mul(cols)?.checked_mul(pages)
}

pub fn squeeze(x: &Window, out: &mut Window) -> Option<()> {
    let dims = match x.dims {
        [_, _, 1] => x.dims,
        [1, 1, length] => [length, 1, 1],
        [1, rows, cols] | [rows, 1, cols] => [rows, cols, 1],
        _ => x.dims,
    };
    out.set(dims, x.class, x.data())
}

pub fn repeat(x: &Window, copies: Dims, out: &mut Window) -> Option<()> {
    let [rows, cols, pages] = x.dims;
    let dims = [rows.checked_mul(copies[0])?, cols.checked_mul(copies[1])?, pages.checked_mul(copies[2])?];
    let mut results = out.reset(dims, x.class).filter(|data| !data.is_empty())?.chunks_exact_mut(rows);
    for page in x.data().chunks_exact(rows * cols).cycle().take(dims[2]) {
        for column in page.chunks_exact(rows).cycle().take(dims[1]) {
            results.by_ref().take(copies[0]).for_each(|result| result.copy_from_slice(column));
        }
    }
    Some(())
}

pub fn transpose(x: &Window, out: &mut Window) -> Option<()> {
    let [rows, cols, 1] = x.dims else { return None };
    let data = out.reset([cols, rows, 1], x.class).filter(|data| !data.is_empty())?;
    for col in 0..cols {
        for row in 0..rows {
            data[col + row * cols] = x.data()[row + col * rows];
        }
    }
    Some(())
}

/// The positions of the elements that are not zero, counted from 1.
pub fn find(x: &Window, out: &mut Window) -> Option<()> {
    let count = x.data().iter().filter(|&&x| x != 0.0).count();
    let dims = match x.dims {
        [1, (2..), 1] => [1, count, 1],
        [(2..), (1..), 1] | [(2..), (2..), (2..)] => [count, 1, 1],
        _ => return None,
    };
    let places = (1..).zip(x.data()).filter(|(_, x)| **x != 0.0);
    out.reset(dims, Class::Double)?.iter_mut().zip(places).for_each(|(out, (place, _))| *out = f64::from(place));
    Some(())
}

/// Matrices one above the other along dimension 0, and side by side along 1.
#[inline(always)]
pub fn join<'a>(dim: usize, parts: impl Iterator<Item = &'a Window> + Clone, out: &mut Window) -> Option<()> {
    let (mut dims, mut class, mut is_mixed) = ([0, 0, 1], None, false);
    for part in parts.clone() {
        is_mixed |= class.is_some_and(|class| class != part.class);
        class = Some(class.map_or(part.class, |class| Class::of_concatenation(class, part.class)));
        if !part.is_blank() {
            let agrees = dims[dim] == 0 || dims[1 - dim] == part.dims[1 - dim];
            (agrees && part.dims[2] == 1 && !part.data().is_empty()).then_some(())?;
            (dims[dim], dims[1 - dim]) = (dims[dim] + part.dims[dim], part.dims[1 - dim]);
        }
    }
    let (data, mut start) = (out.reset(dims, class.filter(|&class| !is_mixed || class.is_numeric())?)?, 0);
    for part in parts {
        let ([rows, cols, _], part) = (part.dims, part.data());
        for col in 0..cols {
            for row in 0..rows {
                data[start + row + col * dims[0]] = part[row + col * rows];
            }
        }
        start += if dim == 0 { rows } else { part.len() };
    }
    if is_mixed { out.conform() } else { Some(()) }
}

pub fn matrix_product([a, b]: [&Window; 2], out: &mut Window) -> Option<()> {
    let ([rows @ (1..), inner @ (1..), 1], [height, cols, 1]) = (a.dims, b.dims) else { return None };
    let are_doubles = a.class == Class::Double && b.class == Class::Double;
    (are_doubles && inner == height && a.len * cols <= MAX_PRODUCTS).then_some(())?;
    let data = out.reset([rows, cols, 1], Class::Double)?;
    for col in 0..cols {
        for row in 0..rows {
            let terms = (0..inner).map(|k| a.data()[row + k * rows] * b.data()[k + col * inner]);
            data[row + col * rows] = terms.fold(0.0, |total, term| total + term);
        }
    }
    Some(())
}

/// A matrix without some neighbouring rows along dimension 0, or columns along 1.
pub fn without(x: &Window, dim: usize, span: std::ops::Range<usize>, out: &mut Window) -> Option<()> {
    let (mut dims, rows) = (x.dims, x.dims[0]);
    dims[dim] -= span.len();
    let kept = x.data().iter().enumerate().filter(|(index, _)| !span.contains(&[index % rows, index / rows][dim]));
    out.reset(dims, x.class).map(|data| data.iter_mut().zip(kept).for_each(|(out, (_, &x))| *out = x))
}

pub fn size(x: &Window, out: &mut Window) -> Option<()> {
    let lengths = x.dims.map(|length| length as f64);
    let data = &lengths[..if x.dims[2] == 1 { 2 } else { 3 }];
    out.set([1, data.len(), 1], Class::Double, data)
}
