//! Plans, made once for each length. rustfft is instantiated here and nowhere else.

use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use realfft::{ComplexToReal, RealFftPlanner, RealToComplex};
use rustfft::{Fft, FftDirection, FftNum, FftPlanner};

/// `f32` or `f64`.
pub trait FftFloat: FftNum + PartialEq {
    #[doc(hidden)]
    fn plans() -> &'static dyn Plans<Self>;
}

pub trait Plans<T> {
    fn complex(&self, length: usize, direction: FftDirection) -> Arc<dyn Fft<T>>;
    fn real_forward(&self, length: usize) -> Arc<dyn RealToComplex<T>>;
    fn real_inverse(&self, length: usize) -> Arc<dyn ComplexToReal<T>>;
}

struct Planners<T: FftNum> {
    complex: Mutex<FftPlanner<T>>,
    real: Mutex<RealFftPlanner<T>>,
}

impl<T: FftNum> Plans<T> for Planners<T> {
    fn complex(&self, length: usize, direction: FftDirection) -> Arc<dyn Fft<T>> {
        self.complex.lock().unwrap_or_else(PoisonError::into_inner).plan_fft(length, direction)
    }

    fn real_forward(&self, length: usize) -> Arc<dyn RealToComplex<T>> {
        self.real.lock().unwrap_or_else(PoisonError::into_inner).plan_fft_forward(length)
    }

    fn real_inverse(&self, length: usize) -> Arc<dyn ComplexToReal<T>> {
        self.real.lock().unwrap_or_else(PoisonError::into_inner).plan_fft_inverse(length)
    }
}

macro_rules! fft_floats {
    ($($float:ty),*) => {$(
        impl FftFloat for $float {
            #[inline(never)]
            fn plans() -> &'static dyn Plans<Self> {
                static PLANNERS: LazyLock<Planners<$float>> =
                    LazyLock::new(|| Planners { complex: FftPlanner::new().into(), real: RealFftPlanner::new().into() });
                &*PLANNERS
            }
        }
    )*};
}

fft_floats!(f32, f64);
