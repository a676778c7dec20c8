//! Changing an image's class while keeping its black and white.

use imgproc::intensity::{self, convert, extremes, normalize};
use interp::prelude::*;
use value::ops::{Arithmetic, arithmetic};

use crate::images::{INTENSITY_CLASSES, ImageArgs, class_range, first_index, with_common_pixels, with_pixels};

/// Convert an image to double, from 0 for black to 1 for white.
///
/// J = im2double(I)
/// Y = im2double(X, 'indexed')   integer indices, which count from 0, then count from 1
///
/// Example:
///     J = im2double(uint8([0 51 255]))
#[builtin]
fn im2double(args: &mut Args) -> Result<Value> {
    conversion(args, Class::Double)
}

/// Convert an image to single, from 0 for black to 1 for white.
///
/// J = im2single(I)
/// Y = im2single(X, 'indexed')   integer indices, which count from 0, then count from 1
///
/// Example:
///     J = im2single(uint8([0 51 255]))
#[builtin]
fn im2single(args: &mut Args) -> Result<Value> {
    conversion(args, Class::Single)
}

/// Convert an image to uint8, from 0 for black to 255 for white.
///
/// J = im2uint8(I)
/// Y = im2uint8(X, 'indexed')   floating-point indices, which count from 1, then count from 0
///
/// Example:
///     J = im2uint8([0 0.5 1])
#[builtin]
fn im2uint8(args: &mut Args) -> Result<Value> {
    conversion(args, Class::UInt8)
}

/// Convert an image to uint16, from 0 for black to 65535 for white.
///
/// J = im2uint16(I)
/// Y = im2uint16(X, 'indexed')   floating-point indices, which count from 1, then count from 0
///
/// Example:
///     J = im2uint16([0 0.5 1])
#[builtin]
fn im2uint16(args: &mut Args) -> Result<Value> {
    conversion(args, Class::UInt16)
}

/// Convert an image to int16, from -32768 for black to 32767 for white.
///
/// J = im2int16(I)
///
/// Example:
///     J = im2int16([0 0.5 1])
#[builtin]
fn im2int16(args: &mut Args) -> Result<Value> {
    let image = convertible(args)?;
    rescaled(image, Class::Int16)
}

/// Stretch an array's values to the range from 0 to 1.
///
/// I = mat2gray(A)                 from its smallest to its largest value
/// I = mat2gray(A, [black white])  values beyond these are clipped
///
/// Example:
///     I = mat2gray(magic(3))
#[builtin]
fn mat2gray(args: &mut Args) -> Result<Value> {
    let image = args.plain("A")?;
    if image.is_complex() || image.class() == Class::Char {
        return Err(args
            .invalid("A", "a real numeric or logical array", &image)
            .with_hint("take abs() or real() first"));
    }
    let limits = args.optional("the limits")?;
    Ok(with_common_pixels!(image, |array| normalize(array.view(), limits.unwrap_or_else(|| extremes(array.view())))
        .into()))
}

/// Exchange an image's dark and light.
///
/// J = imcomplement(I)
///
/// Example:
///     J = imcomplement(uint8([0 100 255]))
#[builtin]
fn imcomplement(args: &mut Args) -> Result<Value> {
    let image = args.complex_image("I")?;
    let class = image.class();
    match class {
        Class::Logical | Class::UInt8 | Class::UInt16 | Class::Int16 => {
            Ok(with_common_pixels!(image, |array| intensity::complement(array.view()).into()))
        }
        _ => {
            let sum = if class.is_signed_integer() { -1.0 } else { class_range(class)[1] };
            arithmetic(Arithmetic::Subtract, Value::from(sum).cast(class)?, image)
        }
    }
}

/// The values of black and white in an image's class.
///
/// range = getrangefromclass(I)
///
/// Example:
///     range = getrangefromclass(uint16(5))
#[builtin]
fn getrangefromclass(args: &mut Args) -> Result<Value> {
    let image = args.complex_image("I")?;
    Ok(Value::row(class_range(image.class())))
}

fn convertible(args: &mut Args) -> Result<Value> {
    let has_white = |image: &Value| INTENSITY_CLASSES.contains(&image.class()) || image.class() == Class::Logical;
    args.checked("I", "of class double, single, uint8, uint16, int16 or logical", has_white)
}

fn conversion(args: &mut Args, class: Class) -> Result<Value> {
    let image = convertible(args)?;
    if args.keyword(&[("indexed", ())])?.is_none() {
        return rescaled(image, class);
    }
    if image.class() == Class::Int16 || image.is_complex() {
        return Err(args.invalid("X", "an indexed image of class double, single, uint8, uint16 or logical", &image));
    }
    let (image, shift) = (image.clone().full()?, first_index(class) - first_index(image.class()));
    let [low, high] = with_pixels!(image, |array| extremes(array.view()));
    let largest = class_range(class)[1];
    if !class.is_float() && (low + shift < 0.0 || high + shift > largest) {
        return Err(args.error("tooManyColors", format!("{class} can index only the first {} colours.", largest + 1.0)));
    }
    arithmetic(Arithmetic::Add, image.cast(Class::Double)?, shift.into())?.cast(class)
}

/// The same intensities in another of the classes that have a black and a white.
pub fn rescaled(image: Value, class: Class) -> Result<Value> {
    if image.class() == class || (class.is_float() && !image.class().is_integer()) {
        return image.cast(class);
    }
    let image = value::ops::real_part(image.full()?)?;
    with_class!(class,
        [Double Single UInt8 UInt16 Int16](T) => Ok(with_common_pixels!(image, |array| convert::<_, T, _>(array.view()).into())),
        _ => rescaled(image, Class::Double)?.cast(class),
    )
}
