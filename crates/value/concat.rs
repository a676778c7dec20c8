//! Joining arrays, and the rules that choose the class of the result.

use crate::convert::cannot_convert;
use crate::memory::ensure_fits;
use crate::{
    Array, Class, Dense, Element, Error, GraphicsHandle, ObjectArray, Result, Shape, Sparse, StructArray, Value, bail,
    dispatch, error,
};

/// `[a, b]`
pub fn horizontal(parts: Vec<Value>) -> Result<Value> {
    join(1, parts, Empties::Vanish)
}

/// `[a; b]`
pub fn vertical(parts: Vec<Value>) -> Result<Value> {
    join(0, parts, Empties::Vanish)
}

/// `cat(dim + 1, a, b)`
pub fn along(dim: usize, parts: Vec<Value>) -> Result<Value> {
    join(dim, parts, Empties::MustFit)
}

/// What happens to an empty part of the wrong size. A 0-by-0 part always vanishes.
#[derive(Clone, Copy, PartialEq)]
enum Empties {
    Vanish,
    MustFit,
}

pub(crate) fn no_function_arrays() -> Error {
    error!("MATLAB:err_non_scalar_function_handles", "Function handles do not form arrays. Keep them in a cell array.")
}

fn join(dim: usize, mut parts: Vec<Value>, empties: Empties) -> Result<Value> {
    if parts.len() <= 1 {
        return Ok(parts.pop().unwrap_or_default());
    }
    let class = joined_class(&parts);
    let complex = parts.iter().any(Value::is_complex);
    let sparse = parts.iter().any(Value::is_sparse) && matches!(class, Class::Double | Class::Logical);
    if !class.is_plain() {
        // `[]` joins with anything, and so does any other empty array of numbers with containers.
        parts.retain(|part| !(part.is_empty() && part.class().is_plain()) || is_string_text(part, class));
    }
    for part in &mut parts {
        if part.class() != class || part.is_complex() != complex || part.is_sparse() != sparse {
            *part = converted(std::mem::take(part), class, complex && !sparse, sparse)?;
        }
    }
    let model = parts[0].clone();
    let shape = joined_shape(dim, &mut parts, empties)?;
    dispatch!(&model,
        dense(array) => Ok(Value::from(interleave(dim, shape, &typed(array, &parts))?).narrowed()),
        Value::Sparse(_) => Sparse::concatenate(dim, &shape, &parts, &model).map(Value::from),
        Value::Struct(first) => {
            let aligned = parts.into_iter().filter_map(|part| match part {
                Value::Struct(structs) => Some(structs.aligned_to(first)),
                _ => None,
            });
            let aligned = aligned.collect::<Result<Vec<_>>>()?;
            let elements = interleave(dim, shape, &aligned.iter().collect::<Vec<_>>())?;
            Ok(StructArray { fields: first.fields.clone(), elements }.into())
        }
        Value::Object(first) => {
            let instances = parts.iter().map(|part| match part {
                Value::Object(objects) if objects.class.name == first.class.name => Ok(&objects.elements),
                _ => Err(cannot_convert(part, &first.class.name)),
            });
            let elements = interleave(dim, shape, &instances.collect::<Result<Vec<_>>>()?)?;
            Ok(Value::Object(ObjectArray { class: first.class.clone(), elements }))
        }
        Value::Function(_) if parts.len() == 1 => Ok(model),
        Value::Function(_) => Err(no_function_arrays()),
    )
}

/// `''` among strings is the string `""`, not a gap.
fn is_string_text(part: &Value, class: Class) -> bool {
    class == Class::String && part.class() == Class::Char
}

fn joined_class(parts: &[Value]) -> Class {
    let strings_fit = || parts.iter().all(|part| part.class() != Class::Cell || part.to_strings().is_ok());
    match parts.iter().map(Value::class).reduce(Class::of_concatenation) {
        Some(Class::String) if !strings_fit() => Class::Cell,
        class => class.unwrap_or(Class::Double),
    }
}

fn converted(part: Value, class: Class, complex: bool, sparse: bool) -> Result<Value> {
    match class {
        _ if part.class() == class && !class.is_plain() => Ok(part),
        Class::Cell => Ok(Array::scalar(part).into()),
        Class::Graphics => Ok(GraphicsHandle::from_numbers(&part)?.into()),
        _ if sparse => Sparse::from_value(&part.cast(class)?).map(Value::from),
        _ if complex => part.full()?.cast(class)?.complexified(),
        _ => part.full()?.cast(class),
    }
}

impl GraphicsHandle {
    /// Plain numbers among handles, which the figure tree looks up by number when they are used.
    pub(crate) fn from_numbers(numbers: &Value) -> Result<Array<Self>> {
        if numbers.class() != Class::Double {
            return Err(cannot_convert(numbers, "a graphics handle"));
        }
        Ok(numbers.to_real::<f64>()?.map(|&number| Self { number, ..Self::PLACEHOLDER }))
    }
}

/// The size of the result. Removes the parts that vanish.
fn joined_shape(dim: usize, parts: &mut Vec<Value>, empties: Empties) -> Result<Shape> {
    let agree = |a: &Shape, b: &Shape| (0..a.ndims().max(b.ndims())).all(|d| d == dim || a.dim(d) == b.dim(d));
    let is_blank = |part: &Value| *part.shape() == Shape::EMPTY;
    let model = parts.iter().find(|part| !part.is_empty()).or_else(|| parts.iter().find(|part| !is_blank(part)));
    let Some(model) = model.map(|part| part.shape().clone()) else {
        return Ok(if dim < 2 { Shape::EMPTY } else { Shape::EMPTY.with_dim(dim, parts.len()) });
    };
    let vanishes = |part: &Value| is_blank(part) || (empties == Empties::Vanish && part.is_empty());
    parts.retain(|part| agree(&model, part.shape()) || !vanishes(part));
    if let Some(misfit) = parts.iter().find(|part| !agree(&model, part.shape())) {
        let how = match dim {
            0 => "one above the other".to_owned(),
            1 => "side by side".to_owned(),
            _ => format!("along dimension {}", dim + 1),
        };
        bail!(
            "MATLAB:catenate:dimensionMismatch",
            "Dimensions of arrays being concatenated are not consistent: {model} and {} cannot be joined {how}.",
            misfit.shape()
        );
    }
    Ok(model.with_dim(dim, parts.iter().map(|part| part.shape().dim(dim)).sum()))
}

fn typed<'a, T: Dense>(_: &Array<T>, parts: &'a [Value]) -> Vec<&'a Array<T>> {
    parts.iter().filter_map(T::peek).collect()
}

fn interleave<T: Element>(dim: usize, shape: Shape, parts: &[&Array<T>]) -> Result<Array<T>> {
    ensure_fits::<T>(&shape)?;
    let mut data = Vec::with_capacity(shape.numel());
    let slabs = if shape.numel() == 0 { 0 } else { shape.around(dim)[2] };
    for slab in 0..slabs {
        for part in parts {
            let length = part.len() / slabs;
            data.extend_from_slice(&part.data()[slab * length..][..length]);
        }
    }
    Ok(Array::new(shape, data))
}
