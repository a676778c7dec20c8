//! The stream that all random numbers come from.

use super::twister::Twister;
use super::ziggurat;

pub struct Generator {
    pub(super) seed: u32,
    pub(super) twister: Twister,
    /// The old ways of seeding give `randn` a stream of its own.
    pub(super) legacy_normals: Option<Twister>,
}

impl Generator {
    pub fn new(seed: u32) -> Self {
        Self { seed, twister: Twister::new(seed), legacy_normals: None }
    }

    /// What `rand` gives: strictly between 0 and 1.
    #[inline]
    pub fn uniform(&mut self) -> f64 {
        self.twister.uniform()
    }

    /// What `randn` gives.
    #[inline]
    pub fn normal(&mut self) -> f64 {
        ziggurat::normal(self.legacy_normals.as_mut().unwrap_or(&mut self.twister))
    }

    /// One of `0..count`.
    #[inline]
    pub fn index(&mut self, count: usize) -> usize {
        (self.uniform() * count as f64) as usize
    }
}

impl Default for Generator {
    fn default() -> Self {
        Self::new(0)
    }
}
