//! How a long computation reports its progress, and learns that it should stop.

/// The caller asked for the computation to stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interrupted;

/// Wraps a callback that is told the fraction done, and answers whether to go on.
pub struct Progress<'a>(Option<&'a mut dyn FnMut(f64) -> bool>);

impl<'a> Progress<'a> {
    pub fn new(report: &'a mut dyn FnMut(f64) -> bool) -> Self {
        Self(Some(report))
    }

    /// For a caller that neither watches nor interrupts.
    pub fn unwatched() -> Self {
        Self(None)
    }

    /// Call it at least every tenth of a second.
    pub fn reach(&mut self, done: usize, total: usize) -> Result<(), Interrupted> {
        let goes_on = self.0.as_mut().is_none_or(|report| report(done as f64 / total.max(1) as f64));
        if goes_on { Ok(()) } else { Err(Interrupted) }
    }
}
