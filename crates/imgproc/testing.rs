//! What the tests of fast kernels against their plain twins share.

use std::cell::Cell;

use ndarray::{Array, Dimension, IntoDimension, ShapeBuilder};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{Border, Pixel, Progress};

thread_local! {
    /// Whether this thread's kernels leave out the vector instructions that are chosen at run time.
    pub static KEEPS_TO_BASELINE: Cell<bool> = const { Cell::new(false) };
}

/// Whether one thread at the baseline, and three with the widest vectors, give the very same result.
pub fn is_reproducible<R: PartialEq + Send>(kernel: impl Fn(&mut Progress) -> R + Sync) -> bool {
    let [plain, quick] = [1, 3].map(|threads| {
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .start_handler(move |_| KEEPS_TO_BASELINE.set(threads == 1));
        pool.build().expect("threads can be started").install(|| kernel(&mut Progress::new(&mut |_| true)))
    });
    plain == quick
}

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() }
}

/// Pixels spread evenly from black to white, from a linear congruential generator.
pub fn noise<T: Pixel, D: Dimension>(shape: impl IntoDimension<Dim = D>, mut seed: u64) -> Array<T, D> {
    Array::from_shape_simple_fn(shape.into_dimension().f(), || {
        seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        T::from_intensity((seed >> 11) as f64 / (1_u64 << 53) as f64)
    })
}

pub fn any_border() -> impl Strategy<Value = Border> {
    prop::sample::select(vec![
        Border::ZERO,
        Border::Constant(7.0),
        Border::Replicate,
        Border::Symmetric,
        Border::Circular,
    ])
}

/// Whether a result is the exact one, allowing an integer to round either way within 0.001 of a tie.
pub fn agrees<T: Pixel, D: Dimension>(got: &Array<T, D>, exact: &Array<f64, D>) -> bool {
    let slack = if T::IS_NARROW { 1e-3 } else { 1e-7 };
    let is_near = |(&got, &exact): (&T, &f64)| T::saturate(exact - slack) <= got && got <= T::saturate(exact + slack);
    got.shape() == exact.shape() && got.iter().zip(exact).all(is_near)
}
