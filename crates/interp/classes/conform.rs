//! Converting an argument or a property to its declared class and size.

use value::{Class, Result, Shape, Value, bail};

use crate::Interpreter;
use crate::bytecode::Conformity;

impl Interpreter {
    pub(crate) fn conform(&mut self, value: Value, rule: &Conformity) -> Result<Value> {
        match value {
            Value::Cell(values) if rule.each => {
                Ok(values.try_map(|value| self.conform_one(value.clone(), rule))?.into())
            }
            _ => self.conform_one(value, rule),
        }
    }

    fn conform_one(&mut self, mut value: Value, rule: &Conformity) -> Result<Value> {
        if let Some(class) = rule.class.as_ref().filter(|class| !value.is_a(class)) {
            let description = value.describe();
            let converted = match Class::from_name(class) {
                Some(Class::Cell) => self.call_one("cellstr", [value]),
                Some(Class::Struct | Class::Function) => Ok(value),
                Some(_) => self.call_one(class, [value]),
                None => self.find_class(class).and_then(|class| self.construct(&class, smallvec::smallvec![value])),
            };
            match converted {
                Ok(converted) if converted.is_a(class) => value = converted,
                _ => bail!(
                    "MATLAB:validation:UnableToConvert",
                    "It must be {class} or convertible to it, not a {description}."
                ),
            }
        }
        match &rule.size {
            Some(size) => resized(value, size),
            None => Ok(value),
        }
    }
}

/// A scalar expands, a vector turns, and an empty array takes whatever empty size fits.
fn resized(value: Value, size: &[Option<usize>]) -> Result<Value> {
    let fits = |shape: &Shape| {
        shape.ndims() <= size.len().max(2)
            && size.iter().enumerate().all(|(dim, length)| length.is_none_or(|length| length == shape.dim(dim)))
    };
    let with_free_lengths =
        |free: usize| Shape::new(&size.iter().map(|length| length.unwrap_or(free)).collect::<Vec<_>>());
    let shape = value.shape().clone();
    let turned = Shape::matrix(shape.cols(), shape.rows());
    if fits(&shape) {
        Ok(value)
    } else if shape.is_scalar() {
        let expanded = with_free_lengths(1);
        value::memory::ensure_fits::<usize>(&expanded)?;
        value.gather(&vec![0; expanded.numel()], expanded)
    } else if shape.is_vector() && fits(&turned) {
        value.reshape(turned)
    } else if shape == Shape::EMPTY && with_free_lengths(0).numel() == 0 {
        value.reshape(with_free_lengths(0))
    } else {
        let lengths: Vec<_> =
            size.iter().map(|length| length.map_or("N".to_owned(), |length| length.to_string())).collect();
        bail!("MATLAB:validation:IncompatibleSize", "It must be {}, not {shape}.", lengths.join("x"))
    }
}
