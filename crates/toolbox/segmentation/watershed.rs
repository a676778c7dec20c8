//! The watershed transform.

use interp::prelude::*;

use crate::images::with_common_pixels;
use crate::morphology::arguments::ShapeArgs;
use crate::regions::labels::label_class;

/// Divide an image into the basins of its regional minima.
///
/// L = watershed(A)        L numbers the basins, and is 0 on the ridges between them
/// L = watershed(A, conn)  conn is 4, 8, 6, 18, 26, or an array from conndef
///
/// Example:
///     L = watershed([1 2 5 3 0 4 9 2])
#[builtin]
fn watershed(args: &mut Args) -> Result<Value> {
    let image = args.image_without_nan("A")?;
    let connectivity = args.connectivity(image.shape())?;
    if image.numel() > 1 << 30 {
        return Err(args.error("tooLarge", "A must have at most 2^30 elements."));
    }
    let (labels, count) = with_common_pixels!(image, |array| imgproc::segment::watershed(array.view(), &connectivity));
    Value::from(labels).cast(label_class(count))
}
