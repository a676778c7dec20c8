//! Small arrays. Like scalars, they hold every class as doubles.

use value::{Array, Class, Real, Shape, Value, with_class};

/// Beyond this many elements, the builtins' vector instructions make up for the cost of calling them.
pub const CAPACITY: usize = 256;

/// Rows, columns and pages.
pub type Dims = [usize; 3];

#[inline]
pub fn dims_of(shape: &Shape) -> Option<Dims> {
    match **shape {
        [rows, cols] => Some([rows, cols, 1]),
        [rows, cols, pages] => Some([rows, cols, pages]),
        _ => None,
    }
}

/// Machine code reads the fields, and reads and writes single elements.
#[repr(C)]
pub struct Window {
    pub dims: Dims,
    pub len: usize,
    pub class: Class,
    /// What it holds is right until the region is left, so the job that fills it need not run again.
    pub is_kept: bool,
    pub buffer: [f64; CAPACITY],
}

impl Default for Window {
    fn default() -> Self {
        Self { dims: [1; 3], len: 1, class: Class::Double, is_kept: false, buffer: [1.0; CAPACITY] }
    }
}

impl Window {
    #[inline(always)]
    pub fn data(&self) -> &[f64] {
        &self.buffer[..self.len]
    }

    #[inline]
    pub fn is_scalar(&self) -> bool {
        self.len == 1
    }

    /// Whether it is 0 by 0.
    #[inline]
    pub fn is_blank(&self) -> bool {
        self.dims == [0, 0, 1]
    }

    #[inline]
    pub fn has_nan(&self) -> bool {
        self.data().iter().fold(false, |found, x| found | x.is_nan())
    }

    /// Whether it can be stored in an array of that class by mere rounding.
    #[inline]
    pub fn converts_to(&self, class: Class) -> bool {
        self.class == class
            || class.is_numeric()
            || class == Class::Logical && self.class.is_numeric() && !self.has_nan()
    }

    /// Lends the elements of an array of another size and class, if that fits.
    #[inline(always)]
    pub fn reset(&mut self, [rows, cols, pages]: Dims, class: Class) -> Option<&mut [f64]> {
        let data = self.buffer.get_mut(..rows.checked_mul(cols)?.checked_mul(pages)?)?;
        (self.dims, self.len, self.class) = ([rows, cols, pages], data.len(), class);
        Some(data)
    }

    /// There are as many elements as the size has.
    #[inline(always)]
    pub fn set(&mut self, dims: Dims, class: Class, elements: &[f64]) -> Option<()> {
        self.reset(dims, class).map(|data| data.copy_from_slice(elements))
    }

    #[inline(always)]
    pub fn copy(&mut self, from: &Self) -> Option<()> {
        self.set(from.dims, from.class, from.data())
    }

    #[inline]
    pub fn set_scalar(&mut self, class: Class, x: f64) -> Option<()> {
        self.set([1; 3], class, &[x])
    }

    /// Rounds and saturates the elements, as the class demands.
    #[inline(always)]
    pub fn conform(&mut self) -> Option<()> {
        if self.class == Class::Double { Some(()) } else { conform(&mut self.buffer[..self.len], self.class) }
    }

    /// NaN stands for a result that the builtin has to work out, such as a complex one.
    #[inline]
    pub fn conform_numbers(&mut self) -> Option<()> {
        (!self.has_nan()).then_some(())?;
        self.conform()
    }

    pub fn to_value(&self) -> Value {
        with_class!(self.class,
            real(T) => Array::new(self.dims, self.data().iter().map(|&x| T::from_f64(x)).collect()).into(),
            _ => unreachable!("a window holds real numbers"),
        )
    }
}

fn conform(data: &mut [f64], class: Class) -> Option<()> {
    with_class!(class, real(T) => data.iter_mut().for_each(|x| *x = T::from_f64(*x).to_f64()), _ => return None);
    Some(())
}
