//! The pixels inside a polygon.

use ndarray::{Array2, Ix2};

use crate::layout::from_column_major;

/// Each pixel is cut into this many parts each way.
const PARTS: f64 = 5.0;

/// Vertices are `[x, y]`, with the first pixel's centre at `[1, 1]`, and must be finite. They are moved to the nearest
/// corner of a finer grid and joined along its lines; a pixel is inside if its middle part is, by the even-odd rule.
pub fn fill_polygon(vertices: &[[f64; 2]], [rows, cols]: [usize; 2]) -> Array2<bool> {
    let nearest = |x: f64| (x + 0.5).floor();
    let corners: Vec<_> = vertices.iter().map(|vertex| vertex.map(|x| nearest(PARTS * (x - 0.5)))).collect();
    let mut inside = vec![false; rows * cols];
    for (&a, &b) in corners.iter().zip(corners.iter().cycle().skip(1)) {
        let ([left, left_y], [right, right_y]) = if a[0] < b[0] { (a, b) } else { (b, a) };
        let y_at = |x: f64| left_y + (x - left) * (right_y - left_y) / (right - left);
        // The first pixel whose middle part lies past a line of the grid.
        let first_past = |line: f64| ((line - 2.0) / PARTS).ceil() as usize;
        for col in first_past(left)..first_past(right).min(cols) {
            let x = PARTS * col as f64 + 2.0;
            let y = match right_y - left_y {
                rise if rise.abs() <= right - left => nearest(y_at(x)).min(nearest(y_at(x + 1.0))),
                rise if rise > 0.0 => y_at(x + 0.5).ceil() - 1.0,
                _ => y_at(x + 0.5).floor(),
            };
            if first_past(y) < rows {
                inside[col * rows + first_past(y)] ^= true;
            }
        }
    }
    for column in inside.chunks_mut(rows.max(1)) {
        (1..rows).for_each(|row| column[row] ^= column[row - 1]);
    }
    from_column_major(Ix2(rows, cols), inside)
}
