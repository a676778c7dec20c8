//! Choosing thresholds, and applying them.

use imgproc::Pixel;
use imgproc::intensity::{Bins, histogram, map_values, otsu};
use interp::prelude::*;
use value::kernel::{map, zip};

use crate::images::{ImageArgs, class_range, with_common_pixels, with_pixels};
use crate::types::gray::above_level;

/// The threshold that best splits an image's histogram in two, by Otsu's method.
///
/// [level, effectiveness] = graythresh(I)   both from 0 to 1; the histogram has 256 bins
///
/// Example:
///     level = graythresh(imread('pout.tif'))
#[builtin]
fn graythresh(args: &mut Args) -> Result<(f64, f64)> {
    Ok(otsu_level(&args.image("I")?))
}

/// The threshold that best splits a histogram in two, by Otsu's method.
///
/// [level, effectiveness] = otsuthresh(counts)   both from 0 to 1
///
/// Example:
///     level = otsuthresh(imhist(imread('pout.tif'), 16))
#[builtin]
fn otsuthresh(args: &mut Args) -> Result<(f64, f64)> {
    let counts: Vec<f64> = args.get("counts")?;
    if !counts.iter().all(|count| (0.0..f64::INFINITY).contains(count)) {
        return Err(args.error("invalidCounts", "The counts must be finite, and none negative."));
    }
    Ok(otsu(&counts))
}

/// Make a grey image or volume black and white.
///
/// BW = imbinarize(I)               true above Otsu's threshold; also imbinarize(I, 'global')
/// BW = imbinarize(I, T)            above a level from 0 to 1, or an array of them the size of I
/// BW = imbinarize(I, 'adaptive')   above the local threshold of adaptthresh
/// BW = imbinarize(I, 'adaptive', 'Sensitivity', s, 'ForegroundPolarity', polarity)
///
/// Example:
///     BW = imbinarize(imread('pout.tif'));
#[builtin]
fn imbinarize(args: &mut Args) -> Result<Value> {
    let image = args.image("I")?;
    if image.class() == Class::Logical {
        return Err(args.invalid("I", "numeric", &image).with_hint("it is binary already"));
    }
    let levels = match args.keyword(&[("global", false), ("adaptive", true)])? {
        Some(true) => {
            let options = args.options(&["Sensitivity", "ForegroundPolarity"])?;
            let sensitivity = options.value("Sensitivity").cloned().unwrap_or(0.5.into());
            let polarity = options.value("ForegroundPolarity").cloned().unwrap_or("bright".into());
            args.interp.call_one("adaptthresh", [image.clone(), sensitivity, "ForegroundPolarity".into(), polarity])?
        }
        None if !args.is_empty() => args.image("T")?,
        _ => otsu_level(&image).0.into(),
    };
    if let Some(level) = levels.as_f64() {
        return above_level(&image, level);
    }
    if levels.shape() != image.shape() {
        return Err(args.invalid("T", &format!("a number, or {} like I", image.shape()), &levels));
    }
    let [black, white] = class_range(image.class());
    zip(&image.to_real::<f64>()?, &levels.to_real::<f64>()?, |x, level| x > black + level * (white - black))
        .map(Value::from)
}

/// Sort an image's values into the classes between rising levels.
///
/// index = imquantize(A, levels)                1 up to and at the first level, 2 up to the second, and so on
/// [Q, index] = imquantize(A, levels, values)   Q is values(index)
///
/// Example:
///     index = imquantize(magic(3), [3 6])
#[builtin]
fn imquantize(args: &mut Args) -> Result<(Value, Value)> {
    let (image, levels): (_, Vec<f64>) = (args.image("A")?, args.get("levels")?);
    if levels.is_empty() || !levels.is_sorted_by(|a, b| a < b) {
        return Err(args.invalid("levels", "strictly rising", &Value::row(levels)));
    }
    let class_of = |x: f64| (levels.partition_point(|&level| level < x) + 1) as f64;
    let index =
        Value::from(with_common_pixels!(image, |array| map_values(array.view(), &|pixel| class_of(pixel.as_f64()))));
    if args.is_empty() {
        return Ok((index.clone(), index));
    }
    let values = args
        .checked("values", "a vector with one element more than levels", |values| values.numel() == levels.len() + 1)?;
    let places: Vec<_> = index.to_real::<f64>()?.iter().map(|&index| index as usize - 1).collect();
    Ok((values.gather(&places, image.shape())?, index))
}

/// Replace integers by their entries in a table.
///
/// B = intlut(A, table)   A is uint8, uint16 or int16; the table has its class, and an entry for each value
///
/// Example:
///     B = intlut(uint8([0 1 2]), uint8(255:-1:0))
#[builtin]
fn intlut(args: &mut Args) -> Result<Value> {
    fn looked_up<T: Pixel + Plain>(image: &Array<T>, table: &Value) -> Option<Value> {
        let table = T::peek(table).filter(|table| Some(table.len()) == T::LEVELS)?.data();
        Some(map(image, |pixel| table[pixel.level()]).into())
    }
    let (image, table) = (args.image_of("A", &[Class::UInt8, Class::UInt16, Class::Int16])?, args.value("table")?);
    dispatch!(&image, [UInt8 UInt16 Int16](array) => looked_up(array, &table), _ => None).ok_or_else(|| {
        args.invalid("table", &format!("a vector with a {0} for each value of {0}", image.class()), &table)
    })
}

fn otsu_level(image: &Value) -> (f64, f64) {
    let [first, last] = class_range(image.class());
    let counts = with_pixels!(*image, |array| histogram(array.view(), Bins { count: 256, first, last }));
    otsu(&counts.into_iter().map(|count| count as f64).collect::<Vec<_>>())
}
