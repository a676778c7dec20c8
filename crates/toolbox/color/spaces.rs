//! The colour spaces of television and of painting programs.

use imgproc::color::spaces::{Matrix, RGB_TO_YCBCR, YCBCR_OFFSETS, hsv_to_rgb, rgb_to_hsv, rgb_to_yiq, yiq_to_rgb};
use imgproc::color::{Color, convert_colors};
use interp::prelude::*;
use ndarray::aview2;

use crate::images::{class_range, float_class, with_common_pixels};
use crate::types::arithmetic::mixed;

/// Convert colours from RGB to hue, saturation and value, each from 0 to 1.
///
/// HSV = rgb2hsv(RGB)             an image or a colormap
/// [H, S, V] = rgb2hsv(RGB)
/// [H, S, V] = rgb2hsv(R, G, B)
///
/// Example:
///     hsv = rgb2hsv([1 0.5 0])
#[builtin]
fn rgb2hsv(args: &mut Args) -> Result<Values> {
    by_channels(args, "RGB", &rgb_to_hsv)
}

/// Convert colours from hue, saturation and value to RGB.
///
/// RGB = hsv2rgb(HSV)             an image or a colormap
/// [R, G, B] = hsv2rgb(HSV)
/// [R, G, B] = hsv2rgb(H, S, V)
///
/// Example:
///     rgb = hsv2rgb([1/12 1 1])
#[builtin]
fn hsv2rgb(args: &mut Args) -> Result<Values> {
    by_channels(args, "HSV", &hsv_to_rgb)
}

/// Convert colours from RGB to NTSC's luminance and two chrominances.
///
/// YIQ = rgb2ntsc(RGB)   an image or a colormap
///
/// Example:
///     yiq = rgb2ntsc([1 0.5 0])
#[builtin]
fn rgb2ntsc(args: &mut Args) -> Result<Values> {
    by_channels(args, "RGB", &rgb_to_yiq)
}

/// Convert colours from NTSC's YIQ to RGB.
///
/// RGB = ntsc2rgb(YIQ)   an image or a colormap
///
/// Example:
///     rgb = ntsc2rgb([0.5 0.1 0])
#[builtin]
fn ntsc2rgb(args: &mut Args) -> Result<Values> {
    by_channels(args, "YIQ", &yiq_to_rgb)
}

/// Convert colours from RGB to luma and chroma, as in ITU-R BT.601.
///
/// YCbCr = rgb2ycbcr(RGB)   an image or a colormap; for uint8, Y is from 16 to 235, and Cb and Cr from 16 to 240
///
/// Example:
///     ycbcr = rgb2ycbcr(uint8(cat(3, 255, 128, 0)))
#[builtin]
fn rgb2ycbcr(args: &mut Args) -> Result<Value> {
    let image = video_colors(args, "RGB")?;
    let (matrix, offsets) = ycbcr_coding(image.class());
    mixed(std::slice::from_ref(&image), 3, aview2(&matrix.0), &offsets, image.class())?.reshape(image.shape())
}

/// Convert colours from luma and chroma to RGB.
///
/// RGB = ycbcr2rgb(YCbCr)   an image or a colormap
///
/// Example:
///     rgb = ycbcr2rgb(uint8(cat(3, 146, 53, 193)))
#[builtin]
fn ycbcr2rgb(args: &mut Args) -> Result<Value> {
    let image = video_colors(args, "YCbCr")?;
    let (matrix, offsets) = ycbcr_coding(image.class());
    let (inverse, class) = (matrix.inverse(), image.class());
    let rgb = mixed(std::slice::from_ref(&image), 3, aview2(&inverse.0), &inverse.apply(offsets).map(|x| -x), class)?;
    let rgb = dispatch!(rgb, float(array) => value::kernel::map_owned(array, |x| x.clamp(0.0, 1.0)).into(), rgb => rgb);
    rgb.reshape(image.shape())
}

fn ycbcr_coding(class: Class) -> (Matrix, Color) {
    (
        Matrix(RGB_TO_YCBCR.0.map(|row| row.map(|weight| weight / 255.0))),
        YCBCR_OFFSETS.map(|offset| offset * class_range(class)[1] / 255.0),
    )
}

fn video_colors(args: &mut Args, name: &str) -> Result<Value> {
    let image = colors(args, name)?;
    if !matches!(image.class(), Class::UInt8 | Class::UInt16 | Class::Single | Class::Double) {
        return Err(args.invalid(name, "of class uint8, uint16, single or double", &image));
    }
    Ok(image)
}

/// A colour image, or a list of colours.
fn colors(args: &mut Args, name: &str) -> Result<Value> {
    let image = args.image(name)?;
    if !matches!(**image.shape(), [_, 3] | [_, _, 3]) {
        return Err(args.invalid(name, "an m-by-n-by-3 image or three columns of colours", &image));
    }
    Ok(image)
}

/// Applies a function of intensities to an array whose last dimension holds three channels, and gives doubles.
pub fn converted(image: &Value, convert: &(dyn Fn(Color) -> Color + Sync)) -> Result<Value> {
    let list = image.clone().reshape([image.numel() / 3, 3])?;
    Value::from(with_common_pixels!(list, |array| convert_colors(array.view2(), convert))).reshape(image.shape())
}

/// Takes and gives the channels either together or apart.
fn by_channels(args: &mut Args, name: &str, convert: &(dyn Fn(Color) -> Color + Sync)) -> Result<Values> {
    let image = if args.len() == 3 {
        let planes = [3.0.into(), args.plane(name)?, args.plane(name)?, args.plane(name)?];
        args.interp.call_builtin("cat", planes.into_iter().collect(), 1)?.remove(0)
    } else {
        colors(args, name)?
    };
    let result = converted(&image, convert)?;
    if args.nargout <= 1 {
        return Ok([result.cast(float_class(image.class()))?].into_iter().collect());
    }
    let (result, shape) = (result.to_real::<f64>()?, Shape::new(&image.shape()[..image.shape().ndims() - 1]));
    let channel = |k: usize| Array::new(&shape, result.data()[k * shape.numel()..][..shape.numel()].to_vec());
    (0..3).map(|k| Value::from(channel(k)).cast(float_class(image.class()))).collect()
}
