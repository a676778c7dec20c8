//! Operations on binary images: look-up tables, thinning, distances, and polygons.

mod distance;
mod lookup;
mod operations;
mod paths;
mod pattern;
mod polygon;
mod skeleton;
#[cfg(test)]
mod tests;

use ndarray::{ArrayD, ArrayViewD};

pub use distance::{euclidean_distance, nearest_pixels};
pub use lookup::{area, euler_number, look_up};
pub use operations::{Operation, morph};
pub use paths::{Steps, chamfer_distance, path_costs};
pub use polygon::fill_polygon;
pub use skeleton::skeleton;

use crate::layout::column_major;
use crate::morphology::{Connectivity, Extremum, Frame};

/// The set pixels that have an unset neighbour. The outside is unset.
pub fn perimeter(image: ArrayViewD<bool>, connectivity: &Connectivity) -> ArrayD<bool> {
    let frame = Frame::new(image.shape(), connectivity);
    let image = frame.surround(&column_major(&image), false);
    let mut result = image.clone();
    for column in frame.columns() {
        let out = &mut result[column.clone()];
        frame.neighbors(column.start).for_each(|start| Extremum::Min.absorb(out, &image[start..]));
        out.iter_mut().zip(&image[column]).for_each(|(out, &is_set)| *out ^= is_set);
    }
    frame.interior(&result)
}
