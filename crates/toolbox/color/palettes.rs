//! Turning colour images into indexed ones.

use imgproc::color::{Color, Dithering, index_colors, minimum_variance_palette};
use interp::prelude::*;

use crate::images::{INTENSITY_CLASSES, ImageArgs};
use crate::types::classes::rescaled;

const MOST_COLORS: usize = 65536;
/// The most levels of each channel whose combinations fit in a map.
const MOST_LEVELS: f64 = 40.0;
const FULL_BITS: usize = 8;

/// Convert a colour image to an indexed one.
///
/// [X, map] = rgb2ind(RGB, n)     at most n colours, chosen for the least variance
/// [X, map] = rgb2ind(RGB, tol)   the colours that are used out of a grid with floor(1/tol) + 1 levels
/// X = rgb2ind(RGB, map)          the nearest colours of a map
/// [X, map] = rgb2ind(RGB)        every colour of the image
/// ... = rgb2ind(..., 'nodither')
///
/// X is uint8 for at most 256 colours, and otherwise uint16.
///
/// Example:
///     [X, map] = rgb2ind(rand(32, 32, 3), 16);
#[builtin]
fn rgb2ind(args: &mut Args) -> Result<Values> {
    let image = args.image_of("RGB", INTENSITY_CLASSES)?;
    if !matches!(**image.shape(), [_, _, 3]) {
        return Err(args.invalid("RGB", "an m-by-n-by-3 image", &image));
    }
    let dithers = args.flag(&[("dither", true), ("nodither", false)]).unwrap_or(true);
    if args.is_empty() {
        return args.interp.call("cmunique", [image], 2);
    }
    let pixels = bytes_of(image)?;
    let dithering = dithers.then_some(Dithering { error_bits: FULL_BITS as i32 });
    let (mut map, mut is_grid) = (Vec::new(), false);
    if args.peek().is_some_and(Value::is_scalar) {
        let Positive(number) = args.get("n")?;
        is_grid = number < 1.0;
        if is_grid {
            map = grid(args, number)?;
        } else if number.fract() == 0.0 && number <= MOST_COLORS as f64 {
            let list = pixels.clone().reshaped([pixels.len() / 3, 3]);
            map.extend(
                minimum_variance_palette(list.view2(), number as usize)
                    .iter()
                    .map(|color| color.map(|x| x.round() / 255.0)),
            );
        } else {
            return Err(args.invalid("n", "a whole number of colours, up to 65536", &number.into()));
        }
    } else {
        map = palette(args)?;
    }
    let mut indices = indexed(&pixels, &map, FULL_BITS, dithering);
    if is_grid {
        drop_unused(indices.data_mut(), &mut map);
    }
    let table = Array::from_fn([map.len(), 3], |index| map[index % map.len()][index / map.len()])?;
    Ok([narrowest(indices, map.len())?, table.into()].into_iter().collect())
}

/// Render an image in few colours by spreading each pixel's error to its neighbours.
///
/// BW = dither(I)                 in black and white
/// X = dither(RGB, map)           in the colours of a map
/// X = dither(RGB, map, Qm, Qe)   colours are matched to Qm bits and errors kept to Qe; with Qe < Qm none is spread
///
/// Example:
///     BW = dither(imread('pout.tif'));
#[builtin]
fn dither(args: &mut Args) -> Result<Value> {
    let image = args.image("I")?;
    let is_gray = args.is_empty();
    if !matches!((&**image.shape(), is_gray), ([_, _], true) | ([_, _, 3], false)) {
        return Err(args.invalid("I", "a grey image, or an m-by-n-by-3 image with a map", &image));
    }
    let map = if is_gray { vec![[0.0; 3], [1.0; 3]] } else { palette(args)? };
    let Count(color_bits) = args.optional("Qm")?.unwrap_or(Count(FULL_BITS));
    let Count(error_bits) = args.optional("Qe")?.unwrap_or(Count(FULL_BITS));
    let dithering = (error_bits >= color_bits).then_some(Dithering { error_bits: error_bits.min(32) as i32 });
    let indices = indexed(&bytes_of(image)?, &map, color_bits, dithering);
    if is_gray { Value::from(indices).cast(Class::Logical) } else { narrowest(indices, map.len()) }
}

fn bytes_of(image: Value) -> Result<Array<u8>> {
    rescaled(image, Class::UInt8)?.to_real()
}

fn palette(args: &mut Args) -> Result<Vec<Color>> {
    let map = args.colormap("map")?;
    if map.rows() > MOST_COLORS {
        return Err(args.invalid("map", "a colormap of at most 65536 colours", &map.into()));
    }
    Ok(map.view2().rows().into_iter().map(|color| [color[0], color[1], color[2]]).collect())
}

fn grid(args: &mut Args, tolerance: f64) -> Result<Vec<Color>> {
    let wanted = tolerance.recip().floor() + 1.0;
    if wanted > MOST_LEVELS {
        args.interp
            .warn("MATLAB:rgb2ind:tooManyColors", "The tolerance asks for too many colours; 40 levels are used.")?;
    }
    let levels = wanted.min(MOST_LEVELS) as usize;
    Ok((0..levels.pow(3))
        .map(|index| [1, levels, levels * levels].map(|step| (index / step % levels) as f64 / (levels - 1) as f64))
        .collect())
}

fn indexed(pixels: &Array<u8>, map: &[Color], bits: usize, dithering: Option<Dithering>) -> Array<u16> {
    let palette: Vec<_> = map.iter().map(|color| color.map(|x| x * 255.0)).collect();
    index_colors(pixels.view3(), &palette, bits.min(FULL_BITS) as i32, dithering).into()
}

fn drop_unused(indices: &mut [u16], map: &mut Vec<Color>) {
    let mut is_used = vec![false; map.len()];
    indices.iter().for_each(|&index| is_used[index as usize] = true);
    let kept: Vec<_> = (0..map.len()).filter(|&index| is_used[index]).collect();
    indices.iter_mut().for_each(|index| *index = kept.partition_point(|&kept| kept < *index as usize) as u16);
    *map = kept.iter().map(|&index| map[index]).collect();
}

fn narrowest(indices: Array<u16>, colors: usize) -> Result<Value> {
    Value::from(indices).cast(if colors <= 256 { Class::UInt8 } else { Class::UInt16 })
}
