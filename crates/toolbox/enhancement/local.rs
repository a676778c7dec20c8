//! Contrast that adapts to each part of an image.

use imgproc::intensity::{Distribution, LocalEqualization, extremes};
use interp::prelude::*;
use value::memory::ensure_fits;

use crate::images::{INTENSITY_CLASSES, ImageArgs, class_range, map_image, with_common_pixels};

/// Equalise each part of a grey image by itself, with a limit to the contrast (CLAHE).
///
/// J = adapthisteq(I)
/// J = adapthisteq(I, Name, Value)
///     'NumTiles'       [8 8]; at least 2 each way
///     'ClipLimit'      0.01; from 0 to 1, where more gives more contrast
///     'NBins'          256
///     'Range'          of the result: 'full', or 'original' for that of I
///     'Distribution'   'uniform', 'rayleigh' or 'exponential'
///     'Alpha'          0.4; the parameter of the last two
///
/// Example:
///     J = adapthisteq(imread('pout.tif'), 'ClipLimit', 0.02);
#[builtin]
fn adapthisteq(args: &mut Args) -> Result<Value> {
    let image = args.image_of("I", INTENSITY_CLASSES)?;
    let options = args.options(&["NumTiles", "ClipLimit", "NBins", "Range", "Distribution", "Alpha"])?;
    let tiles: [usize; 2] = options.get("NumTiles")?.unwrap_or([8, 8]);
    if !image.shape().is_matrix() {
        return Err(args
            .invalid("I", "two-dimensional", &image)
            .with_hint("equalise the lightness from rgb2lab, or each plane"));
    }
    if (0..2).any(|axis| !(2..=image.shape().dim(axis)).contains(&tiles[axis])) {
        return Err(args.error(
            "invalidNumTiles",
            format!("'NumTiles' must be from 2 to the size of I, which is {}.", image.shape()),
        ));
    }
    let (clip_limit, Count(bins)) =
        (options.get("ClipLimit")?.unwrap_or(0.01), options.get("NBins")?.unwrap_or(Count(256)));
    if !(0.0..=1.0).contains(&clip_limit) || bins > 65536 {
        return Err(args.error("invalidArgument", "'ClipLimit' must be from 0 to 1, and 'NBins' at most 65536."));
    }
    ensure_fits::<f64>(&Shape::new(&[tiles[0] + 1, tiles[1] + 16, bins]))?;
    let Positive(alpha) = options.get("Alpha")?.unwrap_or(Positive(0.4));
    let distributions = [
        ("uniform", Distribution::Uniform),
        ("rayleigh", Distribution::Rayleigh { alpha }),
        ("exponential", Distribution::Exponential { alpha }),
    ];
    let distribution = options.keyword("Distribution", &distributions)?.unwrap_or(Distribution::Uniform);
    let range = match options.keyword("Range", &[("full", false), ("original", true)])? {
        Some(true) => with_common_pixels!(image, |array| extremes(array.view())),
        _ => class_range(image.class()),
    };
    let equalization = LocalEqualization { tiles, bins, clip_limit, distribution, range };
    map_image!(image, |array| equalization.apply(array.view2()))
}
