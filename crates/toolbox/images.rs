//! What the image builtins share: dispatch over pixel classes, and the checks of common arguments.

use interp::prelude::*;

/// `with_pixels!(image, |array| ...)` binds the typed array of a value that `Args::image` has accepted.
macro_rules! with_pixels {
    ($image:expr, |$array:ident| $body:expr) => {
        value::dispatch!(&$image, pixel($array) => $body, _ => unreachable!("an image is real, and numeric or logical"))
    };
}

pub(crate) use with_pixels;

/// The classes that have a black and a white.
pub const INTENSITY_CLASSES: &[Class] = &[Class::UInt8, Class::UInt16, Class::Int16, Class::Single, Class::Double];

pub trait ImageArgs {
    /// An image of one of these classes.
    fn image_of(&mut self, name: &str, classes: &[Class]) -> Result<Value>;

    /// Three columns of numbers from 0 to 1.
    fn colormap(&mut self, name: &str) -> Result<Array<f64>>;
}

impl ImageArgs for Args<'_> {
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
