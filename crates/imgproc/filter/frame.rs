//! How a kernel lies over an image, and reading the image with its border.

use crate::Border;
use crate::border::locate_column;
use crate::convolve::{Extent, Sample};
use crate::layout::with_axes;
use crate::stream::Source;

/// The lengths along each of at least two axes. Places in the padded image count from the first that the kernel covers.
///
/// Beyond the second axis, a *sheet* is a plane of the result and a *layer* is a plane of the kernel.
pub(crate) struct Frame {
    image: Vec<usize>,
    pub kernel: Vec<usize>,
    pub result: Vec<usize>,
    before: Vec<usize>,
    border: Border,
}

impl Frame {
    pub fn new(image: &[usize], kernel: &[usize], border: Border, extent: Extent) -> Self {
        let axes = 0..image.len().max(kernel.len()).max(2);
        let [image, kernel] = [image, kernel].map(|shape| with_axes(shape, axes.end));
        let along = |axis: usize| {
            let (start, length) = extent.window(image[axis], kernel[axis]);
            (kernel[axis].saturating_sub(start + 1), length)
        };
        let (before, result) = axes.map(along).unzip();
        Self { image, kernel, result, before, border }
    }

    pub fn same(image: &[usize], kernel: &[usize], border: Border) -> Self {
        Self::new(image, kernel, border, Extent::Same)
    }

    /// The result's rows, and its columns in all sheets together.
    pub fn result_columns(&self) -> [usize; 2] {
        [self.result[0], self.result[1..].iter().product()]
    }

    pub fn layers(&self) -> usize {
        self.kernel[2..].iter().product()
    }

    pub fn padded_rows(&self) -> usize {
        self.result[0] + self.kernel[0].saturating_sub(1)
    }

    /// Reads from the top of the padded column that a layer meets in a sheet.
    pub fn read<F: Sample>(&self, source: &dyn Source<F>, column: usize, sheet: usize, layer: usize, out: &mut [F]) {
        let further = (2..self.image.len()).scan((sheet, layer), |(sheet, layer), axis| {
            let place = *sheet % self.result[axis] + *layer % self.kernel[axis];
            (*sheet, *layer) = (*sheet / self.result[axis], *layer / self.kernel[axis]);
            Some(place)
        });
        let places = [column]
            .into_iter()
            .chain(further)
            .zip(&self.before[1..])
            .map(|(place, &before)| place as isize - before as isize);
        let constant = F::saturate(self.border.constant());
        let Some(column) = locate_column(self.border, places, &self.image[1..]) else { return out.fill(constant) };
        let (rows, above) = (self.image[0], self.before[0]);
        source.read(column * rows, &mut out[above..above + rows]);
        for row in (0..above).chain(above + rows..out.len()) {
            out[row] =
                self.border.locate(row as isize - above as isize, rows).map_or(constant, |inside| out[above + inside]);
        }
    }
}
