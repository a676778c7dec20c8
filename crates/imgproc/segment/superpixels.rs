//! Simple linear iterative clustering (Achanta and others, "SLIC superpixels compared to state-of-the-art superpixel
//! methods", 2012).

use ndarray::{Array2, ArrayView3, Ix2};

use crate::layout::{column_major, from_column_major};
use crate::parallel::in_strips;
use crate::{Interrupted, Progress};

#[derive(Clone, Copy, Debug)]
pub struct Slic {
    pub count: usize,
    /// The difference in colour that weighs as much as the distance between two centres.
    pub compactness: f32,
    /// Whether each cluster then takes the largest difference within it for its compactness.
    pub adapts: bool,
    pub iterations: usize,
}

struct Center {
    place: [f32; 2],
    color: Vec<f32>,
    squared_compactness: f32,
}

#[derive(Clone, Copy)]
struct Claim {
    cluster: usize,
    distance: f32,
    color_distance: f32,
}

impl Slic {
    /// Labels connected regions from 1, and gives their number. The planes are the channels, and must not be empty.
    pub fn label(
        &self,
        image: ArrayView3<f32>,
        progress: &mut Progress,
    ) -> Result<(Array2<usize>, usize), Interrupted> {
        let ((rows, cols, _), values) = (image.dim(), column_major(&image));
        let channels: Vec<_> = values.chunks(rows * cols).collect();
        let count = self.count.min(rows * cols);
        let down = (((count * rows) as f32 / cols as f32).sqrt().round() as usize).clamp(1, rows.min(count));
        let across = ((count as f32 / down as f32).round() as usize).clamp(1, cols);
        let cell = |index: usize| index % rows * down / rows + index / rows * across / cols * down;
        let mut claims: Vec<_> =
            (0..rows * cols).map(|at| Claim { cluster: cell(at), distance: 0.0, color_distance: 0.0 }).collect();
        let start = |_| Center { place: [0.0; 2], color: Vec::new(), squared_compactness: self.compactness.powi(2) };
        let mut centers: Vec<_> = (0..down * across).map(start).collect();
        let spacing = [rows as f32 / down as f32, cols as f32 / across as f32];
        for iteration in 0..self.iterations {
            progress.reach(iteration, self.iterations)?;
            self.recenter(&mut centers, &claims, &channels, rows);
            in_strips(&mut claims, rows, 16, &|first, claims| claim(claims, first, rows, &centers, &channels, spacing));
        }
        let (labels, count) = connected(&claims, rows, rows * cols / centers.len() / 4);
        Ok((from_column_major(Ix2(rows, cols), labels), count))
    }

    fn recenter(&self, centers: &mut [Center], claims: &[Claim], channels: &[&[f32]], rows: usize) {
        let width = 3 + channels.len();
        let mut sums = vec![0.0; width * centers.len()];
        for (index, claim) in claims.iter().enumerate() {
            let values = [1.0, (index % rows) as f32, (index / rows) as f32]
                .into_iter()
                .chain(channels.iter().map(|plane| plane[index]));
            sums[claim.cluster * width..].iter_mut().zip(values).for_each(|(sum, x)| *sum += f64::from(x));
            if self.adapts {
                let scale = &mut centers[claim.cluster].squared_compactness;
                *scale = scale.max(claim.color_distance);
            }
        }
        for (center, sums) in centers.iter_mut().zip(sums.chunks(width)).filter(|(_, sums)| sums[0] > 0.0) {
            let mean = |sum: &f64| (sum / sums[0]) as f32;
            (center.place, center.color) = ([mean(&sums[1]), mean(&sums[2])], sums[3..].iter().map(mean).collect());
        }
    }
}

/// Gives each pixel of a strip to the nearest of the centres within one spacing of it.
fn claim(claims: &mut [Claim], first: usize, rows: usize, centers: &[Center], channels: &[&[f32]], spacing: [f32; 2]) {
    claims.iter_mut().for_each(|claim| claim.distance = f32::INFINITY);
    let end = first + claims.len() / rows;
    for (cluster, Center { place, color, squared_compactness }) in centers.iter().enumerate() {
        let [top, left] = [0, 1].map(|axis| (place[axis] - spacing[axis]).ceil() as usize);
        let [bottom, right] = [0, 1].map(|axis| (place[axis] + spacing[axis]) as usize + 1);
        for col in left.max(first)..right.min(end) {
            for row in top..bottom.min(rows) {
                let color_distance =
                    channels.iter().zip(color).map(|(plane, x)| (plane[col * rows + row] - x).powi(2)).sum::<f32>();
                let apart = (row as f32 - place[0]).powi(2) + (col as f32 - place[1]).powi(2);
                let distance = color_distance / squared_compactness + apart / (spacing[0] * spacing[1]);
                let claim = &mut claims[(col - first) * rows + row];
                if distance < claim.distance {
                    *claim = Claim { cluster, distance, color_distance };
                }
            }
        }
    }
}

/// Numbers the connected pieces of the clusters. A piece of fewer than `least` pixels joins an earlier neighbour.
fn connected(claims: &[Claim], rows: usize, least: usize) -> (Vec<usize>, usize) {
    let (mut labels, mut count) = (vec![0; claims.len()], 0);
    let neighbors = |at: usize| {
        let sides = [
            (!at.is_multiple_of(rows), at.wrapping_sub(1)),
            (at >= rows, at.wrapping_sub(rows)),
            (!(at + 1).is_multiple_of(rows), at + 1),
            (at + rows < claims.len(), at + rows),
        ];
        sides.into_iter().filter(|(exists, _)| *exists).map(|(_, neighbor)| neighbor)
    };
    for start in 0..claims.len() {
        if labels[start] > 0 {
            continue;
        }
        let earlier = neighbors(start).map(|at| labels[at]).find(|&label| label > 0);
        let (mut piece, mut done) = (vec![start], 0);
        labels[start] = count + 1;
        while let Some(&at) = piece.get(done) {
            done += 1;
            for neighbor in neighbors(at) {
                if labels[neighbor] == 0 && claims[neighbor].cluster == claims[start].cluster {
                    labels[neighbor] = count + 1;
                    piece.push(neighbor);
                }
            }
        }
        match earlier.filter(|_| piece.len() < least) {
            Some(label) => piece.into_iter().for_each(|at| labels[at] = label),
            None => count += 1,
        }
    }
    (labels, count)
}
