//! Following the outline of an object in a plane. Pixels are `[row, column]`.

use ndarray::ArrayView2;

/// Clockwise from the north.
const COMPASS: [[isize; 2]; 8] = [[-1, 0], [-1, 1], [0, 1], [1, 1], [1, 0], [1, -1], [0, -1], [-1, -1]];

/// The neighbour in a direction, if it is set.
fn set_neighbor(image: ArrayView2<bool>, [row, col]: [usize; 2], direction: usize) -> Option<[usize; 2]> {
    let [down, right] = COMPASS[direction % 8];
    let neighbor = [row.wrapping_add_signed(down), col.wrapping_add_signed(right)];
    (image.get(neighbor) == Some(&true)).then_some(neighbor)
}

/// Moore's tracing, which ends when it is about to repeat its first step.
#[derive(Clone, Copy, Debug)]
pub struct Tracer {
    pub joins_diagonals: bool,
    pub is_clockwise: bool,
}

impl Tracer {
    /// The outline of the object that has the first set pixel, with that pixel again at the end.
    pub fn outline(self, image: ArrayView2<bool>) -> Vec<[usize; 2]> {
        first_pixel(image).and_then(|start| self.trace(image, start, 6, usize::MAX)).unwrap_or_default()
    }

    /// At most `limit` pixels of the outline through `start`. Its search for the background begins at `heading`, in
    /// eighths of a turn from the north. `None` if the pixel is not on an outline.
    pub fn trace(
        self,
        image: ArrayView2<bool>,
        start: [usize; 2],
        heading: usize,
        limit: usize,
    ) -> Option<Vec<[usize; 2]>> {
        let step = if self.joins_diagonals { 1 } else { 2 };
        let (onward, back) = if self.is_clockwise { (1, 7) } else { (7, 1) };
        let next = |pixel, from: usize| {
            let directions = (0..8).map(|turn| (from + turn * onward) % 8).filter(|direction| direction % step == 0);
            directions.filter_map(|direction| Some((set_neighbor(image, pixel, direction)?, direction))).next()
        };
        // Under 8-connectivity the background is 4-connected, so it must be met across a side.
        let is_background = |direction: &usize| {
            (step == 2 || direction.is_multiple_of(2)) && set_neighbor(image, start, *direction).is_none()
        };
        let background = (0..8).map(|turn| heading + turn * back).find(is_background).filter(|_| image[start])?;
        let Some(first) = next(start, background) else { return Some(vec![start; limit.min(2)]) };
        let (mut outline, mut at) = (vec![start], first);
        while outline.len() < limit {
            outline.push(at.0);
            at = next(at.0, at.1 + 4 + onward)?;
            if at == first {
                break;
            }
        }
        Some(outline)
    }
}

fn first_pixel(image: ArrayView2<bool>) -> Option<[usize; 2]> {
    image.t().indexed_iter().find(|(_, is_set)| **is_set).map(|((col, row), _)| [row, col])
}

/// The corners along the outer edges of the pixels of the first object, clockwise. A corner has the subscripts of the
/// pixel below it and to the right.
pub fn pixel_edges(image: ArrayView2<bool>, joins_diagonals: bool) -> Vec<[usize; 2]> {
    let Some(start) = first_pixel(image) else { return Vec::new() };
    let (mut corners, mut pixel, mut side) = (vec![start], start, 0);
    loop {
        let [down, right] = [[0, 1], [1, 1], [1, 0], [0, 0]][side / 2];
        corners.push([pixel[0] + down, pixel[1] + right]);
        (pixel, side) = match (set_neighbor(image, pixel, side + 1), set_neighbor(image, pixel, side + 2)) {
            (Some(diagonal), ahead) if joins_diagonals || ahead.is_some() => (diagonal, (side + 6) % 8),
            (_, Some(ahead)) => (ahead, side),
            _ => (pixel, (side + 2) % 8),
        };
        if (pixel, side) == (start, 0) {
            return corners;
        }
    }
}

/// The length of a closed outline, with the weights of Vossepoel and Smeulders, "Vector code probability and
/// metrication error in the representation of straight lines of finite length", 1982.
pub fn chain_length(outline: &[[usize; 2]]) -> f64 {
    let steps: Vec<_> = outline.windows(2).map(|pair| [pair[0][0] != pair[1][0], pair[0][1] != pair[1][1]]).collect();
    if steps.len() < 2 {
        return 0.0;
    }
    let diagonal = steps.iter().filter(|step| **step == [true; 2]).count();
    let corners = steps.iter().zip(steps.iter().cycle().skip(1)).filter(|(a, b)| a != b).count();
    0.980 * (steps.len() - diagonal) as f64 + 1.406 * diagonal as f64 - 0.091 * corners as f64
}
