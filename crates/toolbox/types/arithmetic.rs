//! Arithmetic on images, which rounds and saturates in their class.

use imgproc::Pixel;
use imgproc::color::mix;
use interp::prelude::*;
use ndarray::{ArrayView2, aview1};
use value::memory::ensure_fits;
use value::ops::{Arithmetic, arithmetic};

use crate::images::{in_common_class, map_image};

/// Add two images, or a constant to an image.
///
/// Z = imadd(X, Y)          in the class of X; logicals give doubles
/// Z = imadd(X, Y, class)
///
/// Example:
///     Z = imadd(uint8([100 200]), 100)
#[builtin]
fn imadd(args: &mut Args) -> Result<Value> {
    let [x, y] = operands(args)?;
    match args.optional::<Class>("class")? {
        Some(class) => arithmetic(Arithmetic::Add, x.cast(Class::Double)?, y.cast(Class::Double)?)?.cast(class),
        None => arithmetic(Arithmetic::Add, x, y),
    }
}

/// Subtract an image or a constant from an image.
///
/// Z = imsubtract(X, Y)   in the class of X; logicals give doubles
///
/// Example:
///     Z = imsubtract(uint8([100 200]), 150)
#[builtin]
fn imsubtract(args: &mut Args) -> Result<Value> {
    let [x, y] = operands(args)?;
    arithmetic(Arithmetic::Subtract, x, y)
}

/// Multiply two images, or an image by a constant.
///
/// Z = immultiply(X, Y)   either may be a logical mask
///
/// Example:
///     Z = immultiply(uint8([100 200]), 1.5)
#[builtin]
fn immultiply(args: &mut Args) -> Result<Value> {
    let [x, y] = operands(args)?;
    let class = if x.class() == Class::Logical { y.class() } else { x.class() };
    let [x, y] = [x, y].map(|factor| if factor.class() == Class::Logical { factor.cast(class) } else { Ok(factor) });
    arithmetic(Arithmetic::Multiply, x?, y?)?.cast(class)
}

/// Divide an image by another, or by a constant.
///
/// Z = imdivide(X, Y)   in the class of X; logicals give doubles
///
/// Example:
///     Z = imdivide(uint8([100 201]), 2)
#[builtin]
fn imdivide(args: &mut Args) -> Result<Value> {
    let [x, y] = operands(args)?;
    arithmetic(Arithmetic::Divide, x, y)
}

/// The absolute difference of two images.
///
/// Z = imabsdiff(X, Y)   X and Y have one size and class
///
/// Example:
///     Z = imabsdiff(uint8([10 200]), uint8([30 100]))
#[builtin]
fn imabsdiff(args: &mut Args) -> Result<Value> {
    fn difference<T: Pixel + Plain>(x: &Array<T>, y: &Value) -> Result<Array<T>> {
        value::kernel::zip(x, T::peek(y).expect("the classes agree"), |a, b| {
            T::saturate((a.as_f64() - b.as_f64()).abs())
        })
    }
    let [x, y] = operands(args)?;
    if x.class() != y.class() && !y.is_scalar() {
        return Err(args.invalid("Y", &format!("of the class of X, {}", x.class()), &y));
    }
    let y = in_common_class(&y.cast(x.class())?)?;
    map_image!(x, |array| difference(array, &y)?)
}

/// A weighted sum of images, which is rounded only once.
///
/// Z = imlincomb(K1, A1, K2, A2, ...)      K1*A1 + K2*A2 + ..., in the class of the images
/// Z = imlincomb(K1, A1, K2, A2, ..., K)   adds a constant
/// Z = imlincomb(..., class)
///
/// Example:
///     Z = imlincomb(0.5, uint8([255 1]), 0.5, uint8([255 2]))
#[builtin]
fn imlincomb(args: &mut Args) -> Result<Value> {
    let (mut weights, mut images, mut constant) = (vec![args.get::<f64>("K1")?], vec![args.image("A1")?], 0.0);
    while !args.is_empty() && !args.next_is_text() {
        let weight = args.get("each K")?;
        if args.is_empty() || args.next_is_text() {
            constant = weight;
            break;
        }
        let image = args.image("each A")?;
        if image.shape() != images[0].shape() || image.class() != images[0].class() {
            return Err(args.invalid("each A", &format!("a {} like the first", images[0].describe()), &image));
        }
        weights.push(weight);
        images.push(image);
    }
    let class = args.optional("class")?.unwrap_or(sum_class(&images[0]));
    mixed(&images, 1, aview1(&weights).insert_axis(ndarray::Axis(0)), &[constant], class)?.reshape(images[0].shape())
}

/// Mix the channels of an image.
///
/// Y = imapplymatrix(M, X)          plane k of Y is the sum of the planes of X, weighted by row k of M
/// Y = imapplymatrix(M, X, C)       adds C(k) to plane k
/// Y = imapplymatrix(..., class)
///
/// Example:
///     Y = imapplymatrix([0.3 0.6 0.1], uint8(cat(3, 200, 100, 50)))
#[builtin]
fn imapplymatrix(args: &mut Args) -> Result<Value> {
    let (matrix, image) = (args.plane("M")?.to_real::<f64>()?, args.image("X")?);
    let [rows, cols, planes] = [0, 1, 2].map(|axis| image.shape().extent(axis, 3));
    if matrix.cols() != planes || planes == 0 {
        return Err(args.invalid(
            "M",
            &format!("a matrix with a column for each of the {planes} planes"),
            &matrix.into(),
        ));
    }
    let offsets: Vec<f64> = args.optional("C")?.unwrap_or_else(|| vec![0.0; matrix.rows()]);
    if offsets.len() != matrix.rows() {
        return Err(args.invalid("C", "a vector with an element for each row of M", &Value::row(offsets)));
    }
    let (class, shape) =
        (args.optional("class")?.unwrap_or(sum_class(&image)), Shape::new(&[rows, cols, matrix.rows()]));
    ensure_fits::<f64>(&shape)?;
    mixed(&[image], planes, matrix.view2(), &offsets, class)?.reshape(shape)
}

/// One column for each row of the matrix, which weighs all the planes of images of one class.
pub fn mixed(
    images: &[Value],
    planes_each: usize,
    matrix: ArrayView2<f64>,
    offsets: &[f64],
    class: Class,
) -> Result<Value> {
    fn typed<T: Pixel + Dense>(
        images: &[Value],
        planes: usize,
        matrix: ArrayView2<f64>,
        offsets: &[f64],
        class: Class,
    ) -> Value {
        let pixels = images.iter().map(|image| T::peek(image).expect("the classes agree").data());
        let planes: Vec<_> = pixels
            .flat_map(|data| {
                (0..planes).map(move |plane| aview1(&data[plane * data.len() / planes..][..data.len() / planes]))
            })
            .collect();
        if class == T::CLASS && class != Class::Logical {
            mix::<T, T>(&planes, matrix, offsets).into()
        } else {
            mix::<T, f64>(&planes, matrix, offsets).into()
        }
    }
    let images = images.iter().map(in_common_class).collect::<Result<Vec<_>>>()?;
    with_class!(images[0].class(),
        [Double Single UInt8 UInt16 Int16 Logical](T) => typed::<T>(&images, planes_each, matrix, offsets, class).cast(class),
        _ => unreachable!("the class is a common one"),
    )
}

fn sum_class(image: &Value) -> Class {
    if image.class() == Class::Logical { Class::Double } else { image.class() }
}

fn operands(args: &mut Args) -> Result<[Value; 2]> {
    let (x, y) = (args.image("X")?, args.image("Y")?);
    if x.shape() != y.shape() && !y.is_scalar() && !x.is_scalar() {
        return Err(args.invalid("Y", &format!("a number, or {} like X", x.shape()), &y));
    }
    Ok([x, y])
}
