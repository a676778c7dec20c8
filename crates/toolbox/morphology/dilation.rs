//! Dilation and erosion, and binary images packed into words.

use imgproc::morphology::{Cover, Element, close, dilate, erode};
use interp::prelude::*;
use value::memory::ensure_fits;

use super::arguments::ShapeArgs;
use crate::images::{ImageArgs, watch_image};

const TASK: &str = "Filtering";

/// Dilate an image: take the largest value under a structuring element.
///
/// J = imdilate(I, SE)             SE is a strel, an offsetstrel, an array of them, or zeros and ones
/// J = imdilate(I, SE, 'full')     grows the image to hold the whole result; 'same' does not
/// J = imdilate(P, SE, 'ispacked') P comes from bwpack
///
/// Example:
///     J = imdilate(imread('pout.tif'), strel('disk', 3));
#[builtin]
fn imdilate(args: &mut Args) -> Result<Value> {
    slide(args, false)
}

/// Erode an image: take the smallest value under a structuring element.
///
/// J = imerode(I, SE)                  SE is a strel, an offsetstrel, an array of them, or zeros and ones
/// J = imerode(I, SE, 'full')          grows the image to hold the whole result; 'same' does not
/// J = imerode(P, SE, 'ispacked', m)   P comes from bwpack, of an image with m rows
///
/// Example:
///     J = imerode(imread('pout.tif'), ones(5));
#[builtin]
fn imerode(args: &mut Args) -> Result<Value> {
    slide(args, true)
}

/// Erode and then dilate, which removes the bright details that the element does not fit in.
///
/// J = imopen(I, SE)
///
/// Example:
///     background = imopen(imread('pout.tif'), strel('disk', 15));
#[builtin]
fn imopen(args: &mut Args) -> Result<Value> {
    let (image, element) = image_and_element(args)?;
    watch_image!(args.interp, TASK, image, |array, progress| {
        dilate(erode(array.view(), &element, Cover::Same, progress)?.view(), &element, Cover::Same, progress)
    })
}

/// Dilate and then erode, which fills the dark details that the element does not fit in.
///
/// J = imclose(I, SE)      the image lies on an endless dark background
///
/// Example:
///     J = imclose(imread('pout.tif'), strel('disk', 5));
#[builtin]
fn imclose(args: &mut Args) -> Result<Value> {
    let (image, element) = image_and_element(args)?;
    ensure_fits::<f64>(&Shape::new(&element.full_shape(image.shape())))?;
    watch_image!(args.interp, TASK, image, |array, progress| close(array.view(), &element, progress))
}

fn image_and_element(args: &mut Args) -> Result<(Value, Element)> {
    let (image, element) = (args.image("I")?, args.element()?);
    if image.class() == Class::Logical && !element.is_flat() {
        return Err(args.error("binaryWithNonflatStrel", "A binary image needs a flat structuring element."));
    }
    Ok((image, element))
}

fn slide(args: &mut Args, erodes: bool) -> Result<Value> {
    let (mut image, element) = image_and_element(args)?;
    let cover = args.flag(&[("same", Cover::Same), ("full", Cover::Full)]).unwrap_or(Cover::Same);
    let is_packed = args.keyword(&[("ispacked", true), ("notpacked", false)])?.unwrap_or(false);
    let rows = if erodes { args.optional("m")? } else { None };
    if is_packed {
        let Value::UInt32(words) = &image else { return Err(args.invalid("A packed image", "uint32", &image)) };
        if cover == Cover::Full || !element.is_flat() || (erodes && rows.is_none()) {
            let needs = "A packed image needs a flat element, the shape 'same' and, for erosion, its number of rows.";
            return Err(args.error("invalidPackedCall", needs));
        }
        image = unpacked(args, words, rows)?.into();
    }
    if cover == Cover::Full {
        ensure_fits::<f64>(&Shape::new(&element.full_shape(image.shape())))?;
    }
    let result = watch_image!(args.interp, TASK, image, |array, progress| {
        (if erodes { erode } else { dilate })(array.view(), &element, cover, progress)
    })?;
    if is_packed { packed(&result.to_real()?).map(Value::from) } else { Ok(result) }
}

const WORD: usize = 32;

/// Pack a binary image, 32 rows to a uint32, with the first row in the lowest bit.
///
/// P = bwpack(BW)
///
/// Example:
///     P = bwpack(eye(3) > 0)
#[builtin]
fn bwpack(args: &mut Args) -> Result<Array<u32>> {
    packed(&args.binary_plane("BW")?)
}

/// Unpack what bwpack made.
///
/// BW = bwunpack(P, m)     m rows; by default, 32 for each row of P
///
/// Example:
///     BW = bwunpack(uint32([1 2 4]), 3)
#[builtin]
fn bwunpack(args: &mut Args) -> Result<Array<bool>> {
    let words = args.image_of("P", &[Class::UInt32])?.to_real()?;
    let rows = args.optional("m")?;
    unpacked(args, &words, rows)
}

fn packed(image: &Array<bool>) -> Result<Array<u32>> {
    let words = image.rows().div_ceil(WORD);
    Array::from_fn(image.shape().with_dim(0, words), |index| {
        let column = &image.data()[index / words * image.rows()..][..image.rows()];
        column[index % words * WORD..].iter().take(WORD).rev().fold(0, |word, &bit| word << 1 | u32::from(bit))
    })
}

fn unpacked(args: &Args, words: &Array<u32>, rows: Option<usize>) -> Result<Array<bool>> {
    let (most, rows) = (WORD * words.rows(), rows.unwrap_or(WORD * words.rows()));
    if rows > most {
        return Err(args.error("tooManyRows", format!("m is {rows}, but the packed image holds only {most} rows.")));
    }
    Array::from_fn(words.shape().with_dim(0, rows), |index| {
        let (row, column) = (index % rows, index / rows);
        words[column * words.rows() + row / WORD] >> (row % WORD) & 1 == 1
    })
}
