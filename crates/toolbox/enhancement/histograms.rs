//! Histograms, and equalising them.

use imgproc::Pixel;
use imgproc::intensity::{Bins, apply_curve, histogram, matching_curve};
use interp::prelude::*;
use value::memory::ensure_fits;

use crate::images::{INTENSITY_CLASSES, ImageArgs, first_index, is_colormap, with_pixels};

const DEFAULT_BINS: usize = 256;

/// Count an image's pixels by intensity.
///
/// [counts, centres] = imhist(I)        256 bins from black to white; 2 for a binary image
/// [counts, centres] = imhist(I, n)
/// [counts, indices] = imhist(X, map)   one bin for each colour of an indexed image; indices is a row
/// imhist(...)                          draws the counts above a ramp of the intensities
///
/// Example:
///     imhist(imread('pout.tif'))
#[builtin]
fn imhist(args: &mut Args) -> Result<Option<(Value, Value)>> {
    let image = args.image("I")?;
    let map = args.peek().is_some_and(|next| next.numel() > 1).then(|| args.colormap("map")).transpose()?;
    let bins = match &map {
        Some(map) => index_bins(&image, map),
        None => {
            let default = if image.class() == Class::Logical { 2 } else { DEFAULT_BINS };
            let Count(count) = args.optional("n")?.unwrap_or(Count(default));
            ensure_fits::<[usize; 8]>(&Shape::column(count))?;
            with_pixels!(image, |array| bins_for(array, count))
        }
    };
    args.finish()?;
    let counts = Value::column(counted(&image, bins).into_iter().map(|count| count as f64));
    let centers = if map.is_some() { Value::row(bins.centers()) } else { Value::column(bins.centers()) };
    if args.nargout > 0 {
        return Ok(Some((counts, centers)));
    }
    args.interp
        .call("matte.internal.drawhistogram", [counts, centers, map.map_or(Value::empty(), Value::from)], 0)
        .map(|_| None)
}

/// Spread an image's intensities by equalising its histogram.
///
/// [J, T] = histeq(I)                    onto 64 levels; T gives the new intensity of each of 256 old ones
/// [J, T] = histeq(I, n)                 onto n levels
/// [J, T] = histeq(I, hgram)             so that the histogram has this shape
/// [newmap, T] = histeq(X, map)          changes the map of an indexed image
/// [newmap, T] = histeq(X, map, hgram)   hgram has one count for each colour
/// histeq(...)                           shows the result
///
/// Example:
///     J = histeq(imread('pout.tif'));
#[builtin]
fn histeq(args: &mut Args) -> Result<Option<(Value, Value)>> {
    let image = args.image_of("I", INTENSITY_CLASSES)?;
    // Three counts in a row are a histogram, unless another histogram follows them.
    let is_indexed = args.len() == 2 || args.peek().is_some_and(|next| is_colormap(next) && next.shape().rows() > 1);
    let (result, curve, shown) = if is_indexed {
        let map = args.colormap("map")?;
        let target = target_histogram(args, map.rows())?;
        if target.len() != map.rows() {
            return Err(args
                .error("invalidHgram", format!("hgram must have one count for each of the {} colours.", map.rows())));
        }
        let (new_map, curve) = equalized_map(&counted(&image, index_bins(&image, &map)), &map, &target);
        (Value::from(new_map.clone()), curve, vec![image, new_map.into()])
    } else {
        let target = target_histogram(args, 64)?;
        let curve =
            matching_curve(&counted(&image, with_pixels!(image, |array| bins_for(array, DEFAULT_BINS))), &target);
        let equalized = with_pixels!(image, |array| Value::from(apply_curve(array.view(), &curve)));
        (equalized.clone(), curve, vec![equalized])
    };
    args.finish()?;
    if args.nargout > 0 {
        Ok(Some((result, Value::row(curve))))
    } else {
        args.interp.call("imshow", shown, 0).map(|_| None)
    }
}

fn bins_for<T: Pixel + Dense>(_: &Array<T>, count: usize) -> Bins {
    Bins::spanning::<T>(count)
}

fn index_bins(indices: &Value, map: &Array<f64>) -> Bins {
    let first = first_index(indices.class());
    Bins { count: map.rows(), first, last: first + (map.rows() - 1) as f64 }
}

fn counted(image: &Value, bins: Bins) -> Vec<usize> {
    with_pixels!(*image, |array| histogram(array.view(), bins))
}

/// A number of levels stands for a flat histogram.
fn target_histogram(args: &mut Args, default_levels: usize) -> Result<Vec<f64>> {
    if args.peek().is_none_or(Value::is_scalar) {
        let Count(levels) = args.optional("n")?.unwrap_or(Count(default_levels));
        return Array::filled(Shape::row(levels), 1.0).map(Array::into_vec);
    }
    let counts: Vec<f64> = args.get("hgram")?;
    if counts.iter().any(|&count| count < 0.0 || !count.is_finite()) || counts.iter().all(|&count| count == 0.0) {
        return Err(args.error("invalidHgram", "hgram must hold finite counts, none negative and not all zero."));
    }
    Ok(counts)
}

/// Matches the histogram of the colours' luminance, and keeps their hue. Also gives each colour's new luminance.
fn equalized_map(counts: &[usize], map: &Array<f64>, target: &[f64]) -> (Array<f64>, Vec<f64>) {
    const LUMINANCE: [f64; 3] = [0.299, 0.587, 0.114];
    let mut map = map.view2().to_owned();
    let old = map.dot(&ndarray::aview1(&LUMINANCE));
    let mut order: Vec<_> = (0..old.len()).collect();
    order.sort_by(|&a, &b| old[a].total_cmp(&old[b]));
    let mut new = vec![0.0; old.len()];
    for (&color, luminance) in
        order.iter().zip(matching_curve(&order.iter().map(|&color| counts[color]).collect::<Vec<_>>(), target))
    {
        let mut rgb = map.row_mut(color);
        rgb.mapv_inplace(|x| (x + luminance - old[color]).max(0.0));
        rgb /= rgb.fold(1.0, |largest, &x| x.max(largest));
        new[color] = luminance;
    }
    (map.into(), new)
}
