//! `A(...) = B`. Everything is checked before anything is written.

use std::rc::Rc;

use smallvec::SmallVec;

use super::{Index, Positions, Selection, Subscript};
use crate::convert::cannot_convert;
use crate::memory::ensure_fits;
use crate::{Array, Class, Dense, Element, GraphicsHandle, Result, Shape, Value, bail, concat, dispatch, error};

pub fn assign(target: &mut Value, indices: &[Index], source: Value) -> Result<()> {
    if indices.is_empty() {
        bail!("MATLAB:badsubscript", "An indexed assignment needs at least one subscript.");
    }
    if matches!(source, Value::Function(_)) && (target.is_blank() || matches!(target, Value::Function(_))) {
        if Selection::new(&Shape::SCALAR, indices)?.single().is_none() {
            return Err(concat::no_function_arrays());
        }
        *target = source;
        return Ok(());
    }
    let replacement = retyped_target(target, &source)?;
    let source = converted_source(replacement.as_ref().unwrap_or(target), source)?;
    let mut selection = Selection::new(target.shape(), indices)?;
    if target.shape().iter().all(|&length| length == 0) && indices.len() > 1 {
        size_colons(&mut selection, source.shape());
    }
    ensure_sizes_agree(&selection, source.shape())?;
    let shape = grown_shape(target.shape(), &selection)?;
    for (place, extent) in selection.extents.iter_mut().enumerate() {
        *extent = shape.extent(place, indices.len());
    }
    match replacement {
        Some(mut replacement) => {
            write(&mut replacement, &selection, shape, source)?;
            *target = replacement;
        }
        None => write(target, &selection, shape, source)?,
    }
    if matches!(target, Value::ComplexDouble(_) | Value::ComplexSingle(_)) && wrote_only_reals(target, &selection) {
        *target = std::mem::take(target).narrowed();
    }
    Ok(())
}

/// Looks at the first element written, so that filling a complex array does not scan it each time.
fn wrote_only_reals(target: &Value, selection: &Selection) -> bool {
    let first = selection.single().unwrap_or(0);
    dispatch!(target, complex(array) => array.data().get(first).is_none_or(|z| z.im == 0.0), _ => false)
}

/// The target keeps its class, except that `[]` takes the source's and a real array can turn complex.
fn retyped_target(target: &Value, source: &Value) -> Result<Option<Value>> {
    let is_placeholder = match target {
        Value::Struct(structs) => structs.is_empty() && structs.fields.is_empty(),
        _ => target.is_blank() || (target.is_empty() && target.class().is_plain() && !source.class().is_plain()),
    };
    if is_placeholder {
        return source.zeros_like(target.shape()).map(Some);
    }
    if source.is_complex() && !target.is_complex() && !target.is_sparse() && target.class().is_plain() {
        return target.clone().complexified().map(Some);
    }
    Ok(None)
}

fn converted_source(target: &Value, source: Value) -> Result<Value> {
    match (target, source) {
        (Value::Struct(model), Value::Struct(structs)) => {
            Ok(crate::StructArray { fields: model.fields.clone(), elements: structs.aligned_to(model)? }.into())
        }
        (Value::Object(model), Value::Object(objects)) if model.class.name == objects.class.name => {
            Ok(Value::Object(objects))
        }
        (Value::Object(model), source) => Err(cannot_convert(&source, &model.class.name)),
        (Value::Graphics(_), source @ Value::Double(_)) => Ok(GraphicsHandle::from_numbers(&source)?.into()),
        (Value::Cell(_), source) if source.class() != Class::Cell => {
            Err(cannot_convert(&source, "cell").with_hint("braces, as in c{k} = value, put a value into a cell"))
        }
        (Value::Sparse(_), source) => source.cast(target.class()),
        (Value::ComplexDouble(_) | Value::ComplexSingle(_), source) => {
            source.full()?.cast(target.class())?.complexified()
        }
        (_, source) => source.full()?.cast(target.class()),
    }
}

/// In an array with no size yet, each colon takes a length from the source.
fn size_colons(selection: &mut Selection, source: &Shape) {
    let is_open = |subscript: &Subscript| subscript.is_colon || subscript.len() != 1;
    let open = selection.subscripts.iter().filter(|subscript| is_open(subscript)).count();
    let by_position = open == selection.subscripts.len();
    let keeps_singletons = by_position || open >= source.ndims();
    let mut lengths = source.iter().copied().filter(|&length| keeps_singletons || length != 1);
    for subscript in selection.subscripts.iter_mut().filter(|subscript| is_open(subscript)) {
        let length = lengths.next().unwrap_or(1);
        if subscript.is_colon {
            *subscript = Subscript::all(length);
        }
    }
}

fn ensure_sizes_agree(selection: &Selection, source: &Shape) -> Result<()> {
    let (wanted, given) = (selection.count(), source.numel());
    if given == 1 || (wanted == 0 && given == 0) {
        return Ok(());
    }
    if selection.subscripts.len() == 1 {
        if wanted == given {
            return Ok(());
        }
        bail!("MATLAB:matrix:singleSubscriptNumelMismatch", "Cannot assign {given} elements ({source}) to {wanted}.");
    }
    let is_long = |length: &usize| *length != 1;
    if selection.lengths().filter(is_long).eq(source.iter().copied().filter(is_long)) {
        return Ok(());
    }
    let left = selection.shape();
    bail!("MATLAB:subsassigndimmismatch", "Cannot assign: the left side is {left} and the right side is {source}.")
}

fn grown_shape(shape: &Shape, selection: &Selection) -> Result<Shape> {
    if selection.is_inside() {
        return Ok(shape.clone());
    }
    let ambiguous = || {
        error!(
            "MATLAB:indexed_matrix_cannot_be_resized",
            "A {shape} array cannot grow through {} subscript(s): it is not clear which dimension should.",
            selection.subscripts.len()
        )
    };
    match &selection.subscripts[..] {
        [only] if shape.is_matrix() && shape.rows() <= 1 => Ok(Shape::row(only.bound)),
        [only] if shape.is_column() => Ok(Shape::column(only.bound)),
        [only] if shape.iter().filter(|&&length| length != 1).count() == 1 => {
            Ok(shape.with_dim(shape.first_non_singleton(), only.bound))
        }
        [_] => Err(ambiguous()),
        subscripts => {
            let last = subscripts.len() - 1;
            let folded = subscripts.len() < shape.ndims();
            if folded && subscripts[last].bound > selection.extents[last] {
                return Err(ambiguous());
            }
            let length = |dim| match subscripts.get(dim) {
                Some(subscript) if !(folded && dim == last) => shape.dim(dim).max(subscript.bound),
                _ => shape.dim(dim),
            };
            let mut dims: SmallVec<[usize; 4]> = (0..shape.ndims().max(subscripts.len())).map(length).collect();
            if *shape == Shape::EMPTY {
                dims.iter_mut().zip(subscripts).for_each(|(length, subscript)| *length = subscript.bound);
            }
            Ok(Shape::new(&dims))
        }
    }
}

/// The source has the target's type by now.
fn write(target: &mut Value, selection: &Selection, shape: Shape, source: Value) -> Result<()> {
    match (target, &source) {
        (Value::Struct(structs), Value::Struct(new)) => scatter(&mut structs.elements, selection, shape, &new.elements),
        (Value::Object(objects), Value::Object(new)) => scatter(&mut objects.elements, selection, shape, &new.elements),
        (Value::Sparse(sparse), _) => Rc::make_mut(sparse).assign(selection, &shape, source),
        (target, _) => dispatch!(target,
            dense(array) => scatter(array, selection, shape, Dense::peek(&source).expect("the source was converted")),
            _ => Err(concat::no_function_arrays()),
        ),
    }
}

fn scatter<T: Element>(array: &mut Array<T>, selection: &Selection, shape: Shape, source: &Array<T>) -> Result<()> {
    if shape != *array.shape() {
        grow(array, shape)?;
    } else if array.unique_data().is_none() {
        ensure_fits::<T>(&shape)?;
    }
    let (data, first) = (array.data_mut(), &selection.subscripts[0]);
    if let [element] = source.data() {
        selection.for_each_column(&mut |offset| match first.positions {
            Positions::Run { start, step: 1, len } => data[offset + start..][..len].fill(element.clone()),
            _ => first.iter().for_each(|row| data[offset + row] = element.clone()),
        });
        return Ok(());
    }
    let mut columns = source.data().chunks(first.len().max(1));
    selection.for_each_column(&mut |offset| {
        let column = columns.next().expect("the sizes were checked");
        match first.positions {
            Positions::Run { start, step: 1, len } => data[offset + start..][..len].clone_from_slice(column),
            _ => first.iter().zip(column).for_each(|(row, element)| data[offset + row] = element.clone()),
        }
    });
    Ok(())
}

/// Every element keeps its subscripts, and the new ones have the default value.
pub fn grow<T: Element>(array: &mut Array<T>, shape: Shape) -> Result<()> {
    ensure_fits::<T>(&shape)?;
    let old = array.shape().clone();
    let last_long = old.iter().rposition(|&length| length != 1).unwrap_or(0);
    if array.is_empty() || old[..last_long] == shape[..last_long] {
        array.extend_to(shape);
        return Ok(());
    }
    if old.is_matrix() && shape.is_matrix() && shape.rows() >= old.rows() {
        add_rows(array, &old, shape);
        return Ok(());
    }
    let corner = Selection {
        subscripts: old.iter().map(|&length| Subscript::all(length)).collect(),
        extents: (0..old.ndims()).map(|dim| shape.dim(dim)).collect(),
    };
    let mut grown = Array::filled(&shape, T::default())?;
    scatter(&mut grown, &corner, shape, array)?;
    *array = grown;
    Ok(())
}

/// Moves the columns apart where they lie, since `A(end + 1, :) = row` is usually done again and again.
fn add_rows<T: Element>(array: &mut Array<T>, old: &Shape, shape: Shape) {
    let (height, added) = (old.rows(), shape.rows() - old.rows());
    array.extend_to(shape);
    let data = array.data_mut();
    for col in (1..old.cols()).rev() {
        data[col * height..][..height + col * added].rotate_right(col * added);
    }
}
