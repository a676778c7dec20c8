//! What the image builtins share: dispatch over pixel classes, and the checks of common arguments.

use imgproc::Border;
use interp::prelude::*;

/// `with_pixels!(image, |array| ...)` binds the typed array of a value that `Args::image` has accepted.
macro_rules! with_pixels {
    ($image:expr, |$array:ident| $body:expr) => {
        value::dispatch!(&$image, pixel($array) => $body, _ => unreachable!("an image is real, and numeric or logical"))
    };
}

/// As [`with_pixels`] for the six common classes, which keeps the build short. The others are bound as doubles.
macro_rules! with_common_pixels {
    ($image:expr, |$array:ident| $body:expr) => {
        value::dispatch!(&$crate::images::in_common_class(&$image)?,
            [Double Single UInt8 UInt16 Int16 Logical]($array) => $body,
            _ => unreachable!("an image is real, and numeric or logical"),
        )
    };
}

/// As [`with_common_pixels`] for a body that gives an array, which comes back as a value of the image's class.
macro_rules! map_image {
    ($image:expr, |$array:ident| $body:expr) => {
        $crate::images::with_common_pixels!($image, |$array| Value::from($body)).cast(($image).class())
    };
}

/// `watch_image!(interp, task, image, |array, progress| ...)` is [`map_image`] for a kernel that can be interrupted.
macro_rules! watch_image {
    ($interp:expr, $task:expr, $image:expr, |$array:ident, $progress:ident| $body:expr) => {
        $crate::images::map_image!($image, |$array| $crate::progress::with_progress($interp, $task, |$progress| $body)?)
    };
}

pub(crate) use {map_image, watch_image, with_common_pixels, with_pixels};

pub const BORDERS: &[Keyword<Border>] =
    &[("replicate", Border::Replicate), ("symmetric", Border::Symmetric), ("circular", Border::Circular)];

/// The classes that have a black and a white.
pub const INTENSITY_CLASSES: &[Class] = &[Class::UInt8, Class::UInt16, Class::Int16, Class::Single, Class::Double];

pub trait ImageArgs {
    /// A dense numeric or logical array, which may be complex.
    fn complex_image(&mut self, name: &str) -> Result<Value>;

    /// An image of one of these classes.
    fn image_of(&mut self, name: &str, classes: &[Class]) -> Result<Value>;

    /// Three columns of numbers from 0 to 1.
    fn colormap(&mut self, name: &str) -> Result<Array<f64>>;
}

impl ImageArgs for Args<'_> {
    fn complex_image(&mut self, name: &str) -> Result<Value> {
        self.checked(name, "numeric or logical", |image| image.class().is_numeric() || image.class() == Class::Logical)?
            .full()
    }

    fn image_of(&mut self, name: &str, classes: &[Class]) -> Result<Value> {
        let image = self.image(name)?;
        if classes.contains(&image.class()) {
            return Ok(image);
        }
        let names: Vec<_> = classes.iter().map(|class| class.name()).collect();
        Err(self.invalid(name, &format!("of one of the classes {}", names.join(", ")), &image))
    }

    fn colormap(&mut self, name: &str) -> Result<Array<f64>> {
        self.checked(name, "a colormap: three columns of numbers from 0 to 1", is_colormap)?.to_real()
    }
}

pub fn is_colormap(value: &Value) -> bool {
    let is_table = matches!(**value.shape(), [(1..), 3]) && value.class().is_float();
    is_table && value.to_real::<f64>().is_ok_and(|map| map.iter().all(|x| (0.0..=1.0).contains(x)))
}

/// The value of an indexed image that stands for the first colour of its map.
pub fn first_index(class: Class) -> f64 {
    if class.is_float() { 1.0 } else { 0.0 }
}

pub fn in_common_class(image: &Value) -> Result<Value> {
    let is_common = INTENSITY_CLASSES.contains(&image.class()) || image.class() == Class::Logical;
    if is_common { Ok(image.clone()) } else { image.clone().cast(Class::Double) }
}

/// The values of black and white in a numeric or logical class.
pub fn class_range(class: Class) -> [f64; 2] {
    use imgproc::Pixel;
    with_class!(class, pixel(T) => [T::BLACK, T::WHITE], _ => [0.0, 1.0])
}

/// An option whose value is a number or one of [`BORDERS`].
pub fn border_of(options: &Options, name: &str) -> Result<Option<Border>> {
    if options.value(name).is_some_and(Value::is_text) {
        options.keyword(name, BORDERS)
    } else {
        Ok(options.get(name)?.map(Border::Constant))
    }
}

/// The class of an unrounded result.
pub fn float_class(class: Class) -> Class {
    if class == Class::Single { class } else { Class::Double }
}

/// Applies a linear function to a real array, or to each part of a complex one. It is told if the part is imaginary.
pub fn by_parts(array: &Value, mut linear: impl FnMut(Value, bool) -> Result<Value>) -> Result<Value> {
    use value::ops::{Arithmetic, arithmetic, imaginary_part, real_part};
    if !array.is_complex() {
        return linear(array.clone(), false);
    }
    let (real, imaginary) = (linear(real_part(array.clone())?, false)?, linear(imaginary_part(array.clone())?, true)?);
    arithmetic(Arithmetic::Add, real, arithmetic(Arithmetic::Multiply, imaginary, Array::scalar(C64::i()).into())?)
}

/// Fails if the padded columns that lie under a window would not fit in memory.
pub fn ensure_window_fits(image: &Value, window: &[usize]) -> Result<()> {
    value::memory::ensure_fits::<[f64; 8]>(
        &Shape::new(window).with_dim(0, image.shape().rows().saturating_add(window[0])),
    )
}
