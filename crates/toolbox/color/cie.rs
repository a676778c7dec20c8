//! XYZ, L*a*b* and linear light.

use imgproc::Pixel;
use imgproc::color::Color;
use imgproc::color::cie::{D65, RgbSpace, lab_to_xyz, xyz_to_lab};
use imgproc::intensity::map_values;
use interp::prelude::*;

use super::spaces::converted;
use crate::images::{INTENSITY_CLASSES, ImageArgs, float_class, with_common_pixels};
use crate::types::classes::rescaled;

const SPACES: &[Keyword<RgbSpace>] = &[
    ("srgb", RgbSpace::Srgb),
    ("adobe-rgb-1998", RgbSpace::Adobe1998),
    ("prophoto-rgb", RgbSpace::ProPhoto),
    ("linear-rgb", RgbSpace::Linear),
];
const OUTPUT_TYPES: &[Keyword<Class>] =
    &[("double", Class::Double), ("single", Class::Single), ("uint8", Class::UInt8), ("uint16", Class::UInt16)];
const OPTIONS: &[&str] = &["WhitePoint", "ColorSpace", "OutputType"];

/// Convert colours from RGB to CIE L*a*b*.
///
/// lab = rgb2lab(RGB)                an image, a stack of images, or three columns of colours
/// lab = rgb2lab(RGB, Name, Value)   'ColorSpace': 'srgb', 'adobe-rgb-1998', 'prophoto-rgb' or 'linear-rgb'
///                                   'WhitePoint': XYZ, or a name that whitepoint knows; 'd65' by default
///
/// Example:
///     lab = rgb2lab([1 0 0])
#[builtin]
fn rgb2lab(args: &mut Args) -> Result<Value> {
    from_rgb(args, &OPTIONS[..2], xyz_to_lab)
}

/// Convert colours from RGB to CIE XYZ.
///
/// XYZ = rgb2xyz(RGB)
/// XYZ = rgb2xyz(RGB, Name, Value)   'ColorSpace' and 'WhitePoint' as for rgb2lab, and 'OutputType'
///
/// Example:
///     xyz = rgb2xyz([1 1 1])
#[builtin]
fn rgb2xyz(args: &mut Args) -> Result<Value> {
    from_rgb(args, OPTIONS, |xyz, _| xyz)
}

/// Convert colours from CIE L*a*b* to RGB. Those that the space lacks lie outside 0 to 1.
///
/// RGB = lab2rgb(lab)
/// RGB = lab2rgb(lab, Name, Value)   'ColorSpace' and 'WhitePoint' as for rgb2lab, and
///                                   'OutputType': 'double', 'single', 'uint8' or 'uint16'
///
/// Example:
///     rgb = lab2rgb([70 5 10])
#[builtin]
fn lab2rgb(args: &mut Args) -> Result<Value> {
    to_rgb(args, "lab", lab_to_xyz)
}

/// Convert colours from CIE XYZ to RGB.
///
/// RGB = xyz2rgb(XYZ)
/// RGB = xyz2rgb(XYZ, Name, Value)   as for lab2rgb
///
/// Example:
///     rgb = xyz2rgb([0.25 0.4 0.1])
#[builtin]
fn xyz2rgb(args: &mut Args) -> Result<Value> {
    to_rgb(args, "XYZ", |xyz, _| xyz)
}

/// Convert colours from CIE XYZ to L*a*b*.
///
/// lab = xyz2lab(XYZ)
/// lab = xyz2lab(XYZ, 'WhitePoint', white)
///
/// Example:
///     lab = xyz2lab([0.25 0.4 0.1])
#[builtin]
fn xyz2lab(args: &mut Args) -> Result<Value> {
    between_cie(args, "XYZ", xyz_to_lab)
}

/// Convert colours from CIE L*a*b* to XYZ.
///
/// XYZ = lab2xyz(lab)
/// XYZ = lab2xyz(lab, 'WhitePoint', white)
///
/// Example:
///     xyz = lab2xyz([50 10 -5])
#[builtin]
fn lab2xyz(args: &mut Args) -> Result<Value> {
    between_cie(args, "lab", lab_to_xyz)
}

/// Undo the tone curve of RGB values, to give amounts of light.
///
/// B = rgb2lin(A)
/// B = rgb2lin(A, Name, Value)   'ColorSpace': 'srgb', 'adobe-rgb-1998' or 'prophoto-rgb'; 'OutputType'
///
/// Example:
///     light = rgb2lin([0 0.5 1])
#[builtin]
fn rgb2lin(args: &mut Args) -> Result<Value> {
    curved(args, RgbSpace::decode)
}

/// Apply a tone curve to amounts of light.
///
/// B = lin2rgb(A)
/// B = lin2rgb(A, Name, Value)   as for rgb2lin
///
/// Example:
///     stored = lin2rgb([0 0.18 1])
#[builtin]
fn lin2rgb(args: &mut Args) -> Result<Value> {
    curved(args, RgbSpace::encode)
}

/// Between XYZ and another space, given the white.
type Conversion = fn(Color, Color) -> Color;

fn from_rgb(args: &mut Args, names: &'static [&'static str], from_xyz: Conversion) -> Result<Value> {
    let image = args.image_of("RGB", INTENSITY_CLASSES)?;
    let options = args.options(names)?;
    let (space, white) = (space(&options)?, white(args, &options)?);
    let class = if names.len() > 2 { options.keyword("OutputType", &OUTPUT_TYPES[..2])? } else { None };
    let (matrix, light) = (space.to_xyz(white), through_curve(&image, &|x| space.decode(x))?);
    each_color(args, "RGB", light, &|rgb| from_xyz(matrix.apply(rgb), white))?
        .cast(class.unwrap_or(float_class(image.class())))
}

fn to_rgb(args: &mut Args, name: &str, to_xyz: Conversion) -> Result<Value> {
    let image = args.image_of(name, &[Class::Double, Class::Single])?;
    let options = args.options(OPTIONS)?;
    let (space, white) = (space(&options)?, white(args, &options)?);
    let (matrix, class) =
        (space.to_xyz(white).inverse(), options.keyword("OutputType", OUTPUT_TYPES)?.unwrap_or(image.class()));
    rescaled(
        each_color(args, name, image, &|color| matrix.apply(to_xyz(color, white)).map(|x| space.encode(x)))?,
        class,
    )
}

fn between_cie(args: &mut Args, name: &str, convert: Conversion) -> Result<Value> {
    let image = args.image_of(name, &[Class::Double, Class::Single])?;
    let (class, options) = (image.class(), args.options(&OPTIONS[..1])?);
    let white = white(args, &options)?;
    each_color(args, name, image, &|color| convert(color, white))?.cast(class)
}

fn curved(args: &mut Args, curve: fn(RgbSpace, f64) -> f64) -> Result<Value> {
    let image = args.image_of("A", INTENSITY_CLASSES)?;
    let options = args.options(&OPTIONS[1..])?;
    let (space, class) = (space(&options)?, options.keyword("OutputType", OUTPUT_TYPES)?.unwrap_or(image.class()));
    rescaled(through_curve(&image, &|x| curve(space, x))?, class)
}

fn through_curve(image: &Value, curve: &(dyn Fn(f64) -> f64 + Sync)) -> Result<Value> {
    Ok(with_common_pixels!(*image, |array| map_values(array.view(), &|pixel| curve(pixel.intensity())).into()))
}

fn each_color(args: &mut Args, name: &str, image: Value, convert: &(dyn Fn(Color) -> Color + Sync)) -> Result<Value> {
    let mut swap_last =
        |stack| args.interp.call_builtin("permute", [stack, Value::row([1.0, 2.0, 4.0, 3.0])].into_iter().collect(), 1);
    match **image.shape() {
        [_, 3] | [_, _, 3] => converted(&image, convert),
        [_, _, 3, _] => {
            let colors = converted(&swap_last(image)?[0], convert)?;
            Ok(swap_last(colors)?.remove(0))
        }
        _ => Err(args.invalid(name, "an m-by-n-by-3 image, a stack of them, or three columns of colours", &image)),
    }
}

fn space(options: &Options) -> Result<RgbSpace> {
    Ok(options.keyword("ColorSpace", SPACES)?.unwrap_or(RgbSpace::Srgb))
}

fn white(args: &mut Args, options: &Options) -> Result<Color> {
    let white = match options.value("WhitePoint") {
        None => return Ok(D65),
        Some(name) if name.is_text() => args.interp.call_one("whitepoint", [name.clone()])?,
        Some(white) => white.clone(),
    };
    let xyz =
        Vec::<f64>::from_arg(&white).filter(|xyz| xyz.iter().all(|&x| x > 0.0)).and_then(|xyz| xyz.try_into().ok());
    xyz.ok_or_else(|| args.invalid("'WhitePoint'", "a name or three positive numbers", &white))
}
