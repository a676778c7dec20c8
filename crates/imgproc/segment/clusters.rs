//! Lloyd's k-means, from the starts of Arthur and Vassilvitskii, "k-means++: the advantages of careful seeding", 2007.

use ndarray::ArrayView2;

use crate::layout::column_major;
use crate::parallel::{in_strips, vectorized};
use crate::{Interrupted, Progress};

#[derive(Clone, Copy, Debug)]
pub struct KMeans {
    pub clusters: usize,
    pub attempts: usize,
    pub iterations: usize,
    /// An attempt ends when no centre moves further than this.
    pub tolerance: f64,
}

/// A point's nearest centre, and the squared distance to it.
type Nearest = (u32, f32);

impl KMeans {
    /// The cluster of each row, from 0, in the tightest attempt. There must be a row and a column.
    /// The same points always give the same result.
    pub fn assign(&self, points: ArrayView2<f32>, progress: &mut Progress) -> Result<Vec<u32>, Interrupted> {
        let values = column_major(&points);
        let features: Vec<_> = values.chunks(points.nrows()).collect();
        // Multiples of the golden ratio cover the unit interval as evenly as random draws would.
        let mut draws = (1..).map(|step| (f64::from(step) * std::f64::consts::GOLDEN_RATIO).fract());
        let mut best = (f64::INFINITY, Vec::new());
        for attempt in 0..self.attempts {
            let (mut centers, mut nearest) = self.start(&features, &mut draws, progress)?;
            for iteration in 0..self.iterations {
                progress.reach(attempt * self.iterations + iteration, self.attempts.saturating_mul(self.iterations))?;
                let moved = recenter(&mut centers, &features, &nearest);
                nearest.fill((0, f32::INFINITY));
                offer(&mut nearest, &features, &centers, 0);
                if moved <= self.tolerance {
                    break;
                }
            }
            let spread = spread(&nearest);
            if attempt == 0 || spread < best.0 {
                best = (spread, nearest);
            }
        }
        Ok(best.1.into_iter().map(|(cluster, _)| cluster).collect())
    }

    /// Each centre is a point, drawn in proportion to its squared distance from those so far.
    fn start(
        &self,
        features: &[&[f32]],
        draws: &mut dyn Iterator<Item = f64>,
        progress: &mut Progress,
    ) -> Result<(Vec<Vec<f32>>, Vec<Nearest>), Interrupted> {
        let (mut centers, mut nearest) = (Vec::new(), vec![(0, f32::MAX); features[0].len()]);
        for (cluster, draw) in draws.take(self.clusters).enumerate() {
            progress.reach(0, 1)?;
            let mut rest = draw * spread(&nearest);
            let is_drawn = |&(_, square): &Nearest| {
                rest -= f64::from(square);
                rest < 0.0
            };
            let point = nearest.iter().position(is_drawn).unwrap_or(0);
            centers.push(features.iter().map(|feature| feature[point]).collect());
            offer(&mut nearest, features, &centers, cluster);
        }
        Ok((centers, nearest))
    }
}

fn spread(nearest: &[Nearest]) -> f64 {
    nearest.iter().map(|&(_, square)| f64::from(square)).sum()
}

/// Lets each point go over to one of the centres from `first` on, if that is nearer.
fn offer(nearest: &mut [Nearest], features: &[&[f32]], centers: &[Vec<f32>], first: usize) {
    const BLOCK: usize = 256;
    in_strips(nearest, 1, features.len() * (centers.len() - first), &|start, nearest| {
        vectorized(
            #[inline(always)]
            || {
                for (block, nearest) in nearest.chunks_mut(BLOCK).enumerate() {
                    for (center, cluster) in centers.iter().zip(0..).skip(first) {
                        let mut squares = [0.0; BLOCK];
                        for (feature, center) in features.iter().zip(center) {
                            let values = &feature[start + block * BLOCK..];
                            squares
                                .iter_mut()
                                .zip(values)
                                .for_each(|(square, x)| *square += (x - center) * (x - center));
                        }
                        for (nearest, &square) in nearest.iter_mut().zip(&squares) {
                            *nearest = if square < nearest.1 { (cluster, square) } else { *nearest };
                        }
                    }
                }
            },
        );
    });
}

/// Moves each centre that has points to their mean, and gives the longest move.
fn recenter(centers: &mut [Vec<f32>], features: &[&[f32]], nearest: &[Nearest]) -> f64 {
    let (mut counts, mut moves) = (vec![0_usize; centers.len()], vec![0.0; centers.len()]);
    nearest.iter().for_each(|&(cluster, _)| counts[cluster as usize] += 1);
    for (axis, feature) in features.iter().enumerate() {
        let mut sums = vec![0.0; centers.len()];
        nearest.iter().zip(*feature).for_each(|(&(cluster, _), &x)| sums[cluster as usize] += f64::from(x));
        for cluster in (0..centers.len()).filter(|&cluster| counts[cluster] > 0) {
            let mean = (sums[cluster] / counts[cluster] as f64) as f32;
            moves[cluster] += f64::from(mean - std::mem::replace(&mut centers[cluster][axis], mean)).powi(2);
        }
    }
    moves.into_iter().fold(0.0, f64::max).sqrt()
}
