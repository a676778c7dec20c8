//! Conversion between classes.

use crate::{
    Array, C32, C64, Class, Dense, Error, Real, Result, Shape, Str, Value, bail, dispatch, error, kernel, number_text,
    with_class,
};

impl Value {
    /// Converts to a plain class or to string, as `double`, `uint8`, `logical` and their kin do.
    /// Complex and sparse values stay so where the class allows it.
    pub fn cast(self, class: Class) -> Result<Self> {
        if self.class() == class {
            return Ok(self);
        }
        match (&self, class) {
            (_, Class::String) => self.to_strings().map(Self::String),
            (Self::Sparse(sparse), Class::Double | Class::Logical) => {
                Ok(sparse.with_values(sparse.values().clone().cast(class)?).into())
            }
            (Self::Sparse(sparse), _) => sparse.to_full()?.cast(class),
            (Self::ComplexDouble(z), Class::Single) => {
                Ok(kernel::map(z, |z| C32::new(z.re as f32, z.im as f32)).into())
            }
            (Self::ComplexSingle(z), Class::Double) => {
                Ok(kernel::map(z, |z| C64::new(z.re.into(), z.im.into())).into())
            }
            (Self::ComplexDouble(_) | Self::ComplexSingle(_), _) => {
                Err(cannot_convert(&self, class.name()).with_hint("take real(), imag() or abs() first"))
            }
            (Self::String(texts), Class::Char) => {
                let lines: Vec<_> = texts.iter().map(|text| text.get().unwrap_or_default()).collect();
                Ok(if let [line] = lines[..] { line.into() } else { Array::from_lines(&lines).into() })
            }
            (Self::String(texts), _) if class.is_numeric() => {
                Self::from(texts.map(|text| text.get().and_then(number_text::parse).unwrap_or(f64::NAN))).cast(class)
            }
            (Self::Graphics(handles), Class::Double) => Ok(handles.map(|handle| handle.number).into()),
            (_, Class::Logical) if self.has_nan() => {
                bail!("MATLAB:nologicalnan", "NaN cannot be converted to logical.")
            }
            _ => with_class!(class,
                real(T) => self.convert_real::<T>().map(Self::from),
                _ => Err(cannot_convert(&self, class.name())),
            ),
        }
    }

    fn convert_real<T: Real>(&self) -> Result<Array<T>> {
        crate::memory::ensure_fits::<T>(self.shape())?;
        dispatch!(self, real(array) => Ok(convert(array)), _ => Err(cannot_convert(self, T::CLASS.name())))
    }

    /// A dense real array of the given element type. Fails for complex values and for containers.
    pub fn to_real<T: Real>(&self) -> Result<Array<T>> {
        if let Some(array) = T::peek(self) {
            return Ok(array.clone());
        }
        if matches!(self, Self::String(_)) {
            return Err(cannot_convert(self, T::CLASS.name()));
        }
        T::unwrap(self.clone().full()?.cast(T::CLASS)?).map_err(|_| cannot_convert(self, &format!("real {}", T::CLASS)))
    }

    /// A dense complex array, whether or not the value is complex.
    pub fn to_complex<T: Real>(&self) -> Result<Array<num_complex::Complex<T>>>
    where
        num_complex::Complex<T>: crate::Plain,
    {
        if self.is_complex() {
            return Dense::unwrap(self.clone().full()?.cast(T::CLASS)?).map_err(|_| cannot_convert(self, "complex"));
        }
        Ok(kernel::map(&self.to_real::<T>()?, |re| num_complex::Complex::new(re, T::default())))
    }

    /// The same numbers with an imaginary part, single staying single.
    pub fn complexified(self) -> Result<Self> {
        match self.class() {
            _ if self.is_complex() => Ok(self),
            Class::Single => self.to_complex::<f32>().map(Self::from),
            class if class.is_integer() => bail!("matte:complexInteger", "Complex {class} arrays are not supported."),
            _ => self.to_complex::<f64>().map(Self::from),
        }
    }

    /// Drops an imaginary part that is all zero, as every operation on complex numbers does.
    pub fn narrowed(self) -> Self {
        dispatch!(&self,
            complex(z) => if z.iter().all(|z| z.im == 0.0) { kernel::map(z, |z| z.re).into() } else { self },
            _ => self,
        )
    }

    /// A dense copy of a sparse matrix; any other value unchanged.
    pub fn full(self) -> Result<Self> {
        match self {
            Self::Sparse(sparse) => sparse.to_full(),
            _ => Ok(self),
        }
    }

    pub fn has_nan(&self) -> bool {
        dispatch!(self,
            inexact(array) => array.iter().any(|x| x.is_nan()),
            Self::Sparse(sparse) => sparse.values().has_nan(),
            _ => false,
        )
    }

    /// What `string` gives: one string for each number, each cell or each row of characters.
    pub fn to_strings(&self) -> Result<Array<Str>> {
        Ok(dispatch!(self,
            integer(array) => array.map(|n| n.to_string().into()),
            Self::Double(_) | Self::Single(_) => {
                self.to_real::<f64>()?.map(|&x| if x.is_nan() { Str::MISSING } else { number_text::brief(x).into() })
            }
            Self::ComplexDouble(_) | Self::ComplexSingle(_) => {
                self.to_complex::<f64>()?.map(|&z| number_text::brief_complex(z).into())
            }
            Self::Logical(mask) => mask.map(|set| set.to_string().into()),
            Self::Char(chars) if *chars.shape() == Shape::EMPTY => Array::scalar("".into()),
            Self::Char(chars) => Array::column(chars.lines().into_iter().map(Str::from).collect()),
            Self::String(texts) => texts.clone(),
            Self::Cell(cells) if cells.iter().all(|cell| cell.class() != Class::Cell) => cells.try_map(|cell| match cell.to_strings()?.data() {
                [] => Ok(Str::MISSING),
                [text] => Ok(text.clone()),
                _ => Err(cannot_convert(cell, "one string")),
            })?,
            Self::Sparse(sparse) => sparse.to_full()?.to_strings()?,
            _ => return Err(cannot_convert(self, "string")),
        ))
    }
}

fn convert<A: Real, B: Real>(array: &Array<A>) -> Array<B> {
    if const { matches!(A::CLASS, Class::Int64 | Class::UInt64) } {
        array.map(|n| B::from_i128(n.to_i128()))
    } else {
        kernel::map(array, |x| B::from_f64(x.to_f64()))
    }
}

pub(crate) fn cannot_convert(value: &Value, wanted: &str) -> Error {
    let complex = if value.is_complex() { "complex " } else { "" };
    error!("MATLAB:invalidConversion", "Conversion to {wanted} from {complex}{} is not possible.", value.class_name())
}
