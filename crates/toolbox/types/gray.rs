//! From colour to grey, and from grey to black and white.

use imgproc::color::to_gray;
use imgproc::intensity::above;
use interp::prelude::*;

use crate::images::{INTENSITY_CLASSES, ImageArgs, class_range, first_index, map_image, with_common_pixels};

/// Convert a colour image or a colormap to grey.
///
/// I = rgb2gray(RGB)      0.2989 R + 0.5870 G + 0.1140 B, in the class of RGB
/// newmap = rgb2gray(map)
///
/// Example:
///     I = rgb2gray(uint8(cat(3, 255, 128, 0)))
#[builtin]
fn rgb2gray(args: &mut Args) -> Result<Value> {
    let image = args.image_of("RGB", INTENSITY_CLASSES)?;
    match **image.shape() {
        [_, _, 3] => gray_of(&image),
        [colors, 3] if image.class() == Class::Double => {
            let gray = gray_of(&image.reshape([colors, 1, 3])?)?.to_real::<f64>()?;
            Array::from_fn([colors, 3], |index| gray[index % colors].clamp(0.0, 1.0)).map(Value::from)
        }
        _ => Err(args
            .invalid("RGB", "an m-by-n-by-3 image or a colormap", &image)
            .with_hint("im2gray also takes an image that is grey already")),
    }
}

/// Convert a colour image to grey, and leave a grey one as it is.
///
/// I = im2gray(RGB)
///
/// Example:
///     I = im2gray(imread('pout.tif'));
#[builtin]
fn im2gray(args: &mut Args) -> Result<Value> {
    let image = args.image("RGB")?;
    gray_plane(args, "RGB", image)
}

/// Make an image black and white by a threshold.
///
/// BW = im2bw(I, level)        true above the level, which is from 0 to 1 and 0.5 by default
/// BW = im2bw(RGB, level)
/// BW = im2bw(X, map, level)
///
/// Example:
///     I = imread('pout.tif');
///     BW = im2bw(I, graythresh(I));
#[builtin]
fn im2bw(args: &mut Args) -> Result<Value> {
    let mut image = args.image("I")?;
    if args.peek().is_some_and(|next| next.numel() > 1) {
        image = colors_of(&image, &args.colormap("map")?)?.into();
    }
    let level = args.optional("level")?.unwrap_or(0.5);
    if !(0.0..=1.0).contains(&level) {
        return Err(args.invalid("level", "from 0 to 1", &level.into()));
    }
    let image = gray_plane(args, "I", image)?;
    if image.class() == Class::Logical {
        args.interp.warn("images:im2bw:binaryInput", "The image is binary already.")?;
        return Ok(image);
    }
    above_level(&image, level)
}

/// The pixels above a level from 0 for black to 1 for white.
pub fn above_level(image: &Value, level: f64) -> Result<Value> {
    let [black, white] = class_range(image.class());
    let limit = black + level * (white - black);
    let limit = if image.class() == Class::Single { f64::from(limit as f32) } else { limit };
    Ok(with_common_pixels!(*image, |array| above(array.view(), limit).into()))
}

/// The colour image that an indexed one stands for. Indices beyond the map take its ends.
pub fn colors_of(indices: &Value, map: &Array<f64>) -> Result<Array<f64>> {
    let (first, colors) = (first_index(indices.class()), map.rows());
    let indices = indices.to_real::<f64>()?;
    let color = |index: usize| ((indices[index % indices.len()] - first) as usize).min(colors - 1);
    Array::from_fn([indices.rows(), indices.shape().extent(1, 2), 3], |index| {
        map[color(index) + index / indices.len() * colors]
    })
}

fn gray_plane(args: &Args, name: &str, image: Value) -> Result<Value> {
    match **image.shape() {
        [_, _] => Ok(image),
        [_, _, 3] => gray_of(&image),
        _ => Err(args.invalid(name, "a grey or an m-by-n-by-3 image", &image)),
    }
}

fn gray_of(image: &Value) -> Result<Value> {
    map_image!(*image, |array| to_gray(array.view3()))
}
