//! How a long computation reports its progress, and learns that it should stop.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

/// Less work than this, counted in simple operations on pixels, is over before anyone would stop it.
pub(crate) const LEAST_WATCHED_WORK: usize = 1 << 26;
const REPORT_INTERVAL: Duration = Duration::from_millis(40);

/// The caller asked for the computation to stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interrupted;

/// Wraps a callback that is told the fraction done, and answers whether to go on.
pub struct Progress<'a>(Option<&'a mut dyn FnMut(f64) -> bool>);

impl<'a> Progress<'a> {
    pub fn new(report: &'a mut dyn FnMut(f64) -> bool) -> Self {
        Self(Some(report))
    }

    /// Call it at least every tenth of a second.
    pub fn reach(&mut self, done: usize, total: usize) -> Result<(), Interrupted> {
        let goes_on = self.0.as_mut().is_none_or(|report| report(done as f64 / total.max(1) as f64));
        if goes_on { Ok(()) } else { Err(Interrupted) }
    }

    /// Runs a kernel on other threads while this one reports, so that the kernel never pauses. It counts up to `total`
    /// on the meter, in steps that each cost `cost` simple operations. What a stopped kernel gives is thrown away.
    pub(crate) fn watch<R: Send>(
        &mut self,
        total: usize,
        cost: usize,
        kernel: &mut (dyn FnMut(&Meter) -> R + Send),
    ) -> Result<R, Interrupted> {
        let mut result = None;
        self.supervise(total, cost, &mut |meter| result = Some(kernel(meter)))?;
        Ok(result.expect("the kernel has run"))
    }

    fn supervise(
        &mut self,
        total: usize,
        cost: usize,
        kernel: &mut (dyn FnMut(&Meter) + Send),
    ) -> Result<(), Interrupted> {
        // A worker that only waited could leave its pool without a thread.
        if self.0.is_none()
            || total.saturating_mul(cost) < LEAST_WATCHED_WORK
            || rayon::current_thread_index().is_some()
        {
            kernel(&Meter::default());
            return Ok(());
        }
        self.reach(0, total)?;
        let (meter, (sender, receiver)) = (&Meter { is_watched: true, ..Meter::default() }, channel::<()>());
        rayon::in_place_scope(|scope| {
            scope.spawn(move |_| {
                kernel(meter);
                drop(sender);
            });
            while receiver.recv_timeout(REPORT_INTERVAL) == Err(RecvTimeoutError::Timeout) {
                self.reach(meter.done.load(Relaxed).min(total), total)
                    .inspect_err(|_| meter.is_stopped.store(true, Relaxed))?;
            }
            Ok(())
        })
    }
}

/// Runs a computation for a caller that neither watches nor interrupts.
pub fn unwatched<R>(compute: impl FnOnce(&mut Progress) -> Result<R, Interrupted>) -> R {
    compute(&mut Progress(None)).expect("nobody can interrupt")
}

/// What the threads of a kernel share with the one that watches them. Once stopped, it stays so.
#[derive(Default)]
pub(crate) struct Meter {
    is_watched: bool,
    done: AtomicUsize,
    is_stopped: AtomicBool,
}

impl Meter {
    /// Counts steps that are about to be taken, and says whether to take them.
    #[inline]
    pub fn allows(&self, steps: usize) -> bool {
        if self.is_watched {
            self.done.fetch_add(steps, Relaxed);
        }
        !self.is_stopped()
    }

    #[inline]
    pub fn is_stopped(&self) -> bool {
        self.is_stopped.load(Relaxed)
    }
}

#[cfg(test)]
mod tests {
    use ndarray::{Array2, Axis};

    use super::*;
    use crate::Border;
    use crate::convolve::{Extent, convolve};
    use crate::edges::{Smoothing, canny};
    use crate::filter::{correlate, gaussian_blur};
    use crate::geometry::{Interpolant, Resizing, Rotation, resize};
    use crate::morphology::{Cover, Element, dilate};
    use crate::testing::noise;

    /// Whether a kernel that is told to stop at its second report does, short of its end.
    fn stops<R>(kernel: impl FnOnce(&mut Progress) -> Result<R, Interrupted>) -> bool {
        let mut fractions = Vec::new();
        let result = kernel(&mut Progress::new(&mut |fraction| {
            fractions.push(fraction);
            fractions.len() < 2
        }));
        result.is_err() && matches!(fractions[..], [0.0, ..1.0])
    }

    #[test]
    fn long_kernels_stop_half_way() {
        let (image, weights) = (noise::<f64, _>([2000, 2000], 1), noise::<f64, _>(vec![151, 151], 2));
        let (planes, whole) = (image.view().insert_axis(Axis(2)), (&weights * 9.0).round());
        assert!(stops(|progress| canny(image.view(), Smoothing::Gaussian(200.0), None, progress)));
        let image = image.view().into_dyn();
        assert!(stops(|progress| gaussian_blur(image.view(), &[(500.0, 2001); 2], Border::Replicate, progress)));
        assert!(stops(|progress| correlate::<_, f64>(
            image.view(),
            whole.view(),
            Border::ZERO,
            Extent::Same,
            progress
        )));
        assert!(stops(|progress| convolve(image.view(), weights.view(), Extent::Full, progress)));
        let element = Element::new(weights.mapv(|weight| weight > 0.5).view(), None);
        assert!(stops(|progress| dilate(image.view(), &element, Cover::Same, progress)));
        let wide = Interpolant::Table { reach: 30.0, heights: vec![1.0, 0.0] };
        assert!(stops(|progress| Rotation::new([2000; 2], 30.0, true).apply(planes, wide, progress)));
        let wider = Interpolant::Table { reach: 900.0, heights: vec![1.0, 0.0] };
        let pass = Resizing::new(0, [2000; 2], 1.0, &wider, false);
        assert!(stops(|progress| resize(image.view(), vec![pass], progress)));
    }

    #[test]
    fn watching_changes_no_result() {
        let (image, kernel) = (noise::<u8, _>(vec![900, 900], 1), Array2::eye(101).into_dyn() / 101.0);
        let filter = |progress: &mut Progress| {
            correlate::<u8, u8>(image.view(), kernel.view(), Border::Symmetric, Extent::Same, progress)
        };
        let mut reports = 0;
        let watched = filter(&mut Progress::new(&mut |_| {
            reports += 1;
            true
        }));
        assert!(reports > 0 && watched == Ok(unwatched(filter)));
    }
}
