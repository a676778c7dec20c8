//! What a builtin may return.

use smallvec::smallvec;
use value::{Array, Dense, Result, StructArray, Value};

use crate::Values;

/// Nothing, a value, a tuple of values, or a list. Results beyond those that the caller takes are dropped.
pub trait IntoOutputs {
    const MAX: usize;

    fn into_outputs(self) -> Result<Values>;
}

impl<T: IntoOutputs> IntoOutputs for Result<T> {
    const MAX: usize = T::MAX;

    #[inline]
    fn into_outputs(self) -> Result<Values> {
        self?.into_outputs()
    }
}

/// `None` for a form that only prints or draws.
impl<T: IntoOutputs> IntoOutputs for Option<T> {
    const MAX: usize = T::MAX;

    fn into_outputs(self) -> Result<Values> {
        self.map_or(Ok(Values::new()), T::into_outputs)
    }
}

impl IntoOutputs for () {
    const MAX: usize = 0;

    fn into_outputs(self) -> Result<Values> {
        Ok(Values::new())
    }
}

impl IntoOutputs for Values {
    const MAX: usize = usize::MAX;

    fn into_outputs(self) -> Result<Values> {
        Ok(self)
    }
}

impl IntoOutputs for Vec<Value> {
    const MAX: usize = usize::MAX;

    fn into_outputs(self) -> Result<Values> {
        Ok(self.into())
    }
}

impl<T: Dense> IntoOutputs for Array<T> {
    const MAX: usize = 1;

    #[inline]
    fn into_outputs(self) -> Result<Values> {
        Value::from(self).into_outputs()
    }
}

macro_rules! single_outputs {
    ($($type:ty),*) => {$(
        impl IntoOutputs for $type {
            const MAX: usize = 1;

            #[inline]
            fn into_outputs(self) -> Result<Values> {
                let mut outputs = Values::new();
                outputs.push(self.into());
                Ok(outputs)
            }
        }
    )*};
}

macro_rules! tuple_outputs {
    ($($count:literal: $($item:ident $index:tt)*;)*) => {$(
        impl<$($item: Into<Value>),*> IntoOutputs for ($($item,)*) {
            const MAX: usize = $count;

            fn into_outputs(self) -> Result<Values> {
                Ok(smallvec![$(self.$index.into()),*])
            }
        }
    )*};
}

single_outputs!(Value, f64, usize, bool, String, &'static str, StructArray);
tuple_outputs! {
    2: A 0 B 1;
    3: A 0 B 1 C 2;
    4: A 0 B 1 C 2 D 3;
    5: A 0 B 1 C 2 D 3 E 4;
}
