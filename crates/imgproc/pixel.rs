//! The types that a pixel can have.

#![allow(unsafe_code, reason = "a checked conversion to an integer does not vectorise")]

use std::fmt::Debug;

pub trait Pixel: Copy + Default + PartialOrd + Debug + Send + Sync + 'static {
    /// The values that stand for no light and for full light.
    const BLACK: f64;
    const WHITE: f64;
    /// No value is below or above these.
    const LOWEST: Self;
    const HIGHEST: Self;
    /// How many values there are, if they are few enough for a table with one entry each.
    const LEVELS: Option<usize>;
    /// Whether `f32` computes a weighted mean of such pixels closely enough.
    const IS_NARROW: bool = size_of::<Self>() == 1;

    fn as_f64(self) -> f64;

    /// An integer is rounded, halves away from zero, and saturated; NaN becomes 0.
    fn saturate(x: f64) -> Self;

    /// As `saturate`, in the narrower lanes.
    #[inline]
    fn saturate_f32(x: f32) -> Self {
        Self::saturate(x.into())
    }

    /// The value's place in a table, from the lowest up. It has a meaning only if there are `LEVELS`.
    fn level(self) -> usize;

    /// The smaller of two values. NaN loses.
    #[inline]
    fn lesser(self, other: Self) -> Self {
        if other < self { other } else { self }
    }

    /// The larger of two values. NaN loses.
    #[inline]
    fn greater(self, other: Self) -> Self {
        if other > self { other } else { self }
    }

    /// From 0 for black to 1 for white.
    #[inline]
    fn intensity(self) -> f64 {
        (self.as_f64() - Self::BLACK) / (Self::WHITE - Self::BLACK)
    }

    #[inline]
    fn from_intensity(intensity: f64) -> Self {
        Self::saturate(intensity * (Self::WHITE - Self::BLACK) + Self::BLACK)
    }
}

/// Rounds a float to an integer type of at most 16 bits. A full half would carry 0.49999999999999994 up to 1.
macro_rules! round_to_short {
    ($x:expr, $float:ty, $integer:ty) => {{
        let (low, high, half) = (<$integer>::MIN as $float, <$integer>::MAX as $float, <$float>::next_down(0.5));
        let x = if low == 0.0 {
            $x + half
        } else if $x.is_nan() {
            0.0
        } else {
            $x + half.copysign($x)
        };
        let x = if x > low { x } else { low };
        let x = if x < high { x } else { high };
        // SAFETY: the lines above leave a number within the range of a 16-bit integer.
        let whole = unsafe { x.to_int_unchecked::<i32>() };
        // Clamping again changes nothing, but leads the compiler to instructions that narrow whole vectors.
        whole.clamp(low as i32, high as i32) as $integer
    }};
}

macro_rules! integer_pixels {
    ($($integer:ty),*) => {$(
        impl Pixel for $integer {
            const BLACK: f64 = Self::MIN as f64;
            const WHITE: f64 = Self::MAX as f64;
            const LOWEST: Self = Self::MIN;
            const HIGHEST: Self = Self::MAX;
            const LEVELS: Option<usize> = if Self::BITS <= 16 { 1_usize.checked_shl(Self::BITS) } else { None };

            #[inline]
            fn as_f64(self) -> f64 {
                self as f64
            }

            #[inline]
            fn saturate(x: f64) -> Self {
                if Self::BITS <= 16 { round_to_short!(x, f64, Self) } else { x.round() as Self }
            }

            #[inline]
            fn saturate_f32(x: f32) -> Self {
                if Self::BITS <= 16 { round_to_short!(x, f32, Self) } else { x.round() as Self }
            }

            #[inline]
            fn from_intensity(intensity: f64) -> Self {
                // Rounding before the shift sends halves upward on both sides of zero.
                let above_black = intensity * (Self::WHITE - Self::BLACK);
                Self::saturate(if Self::MIN == 0 { above_black } else { above_black.max(0.0).round() + Self::BLACK })
            }

            #[inline]
            fn level(self) -> usize {
                self.abs_diff(Self::MIN) as usize
            }
        }
    )*};
}

macro_rules! float_pixels {
    ($($float:ty),*) => {$(
        impl Pixel for $float {
            const BLACK: f64 = 0.0;
            const WHITE: f64 = 1.0;
            const LOWEST: Self = Self::NEG_INFINITY;
            const HIGHEST: Self = Self::INFINITY;
            const LEVELS: Option<usize> = None;
            const IS_NARROW: bool = size_of::<Self>() == 4;

            #[inline]
            fn as_f64(self) -> f64 {
                self.into()
            }

            #[inline]
            fn saturate(x: f64) -> Self {
                x as Self
            }

            #[inline]
            fn lesser(self, other: Self) -> Self {
                self.min(other)
            }

            #[inline]
            fn greater(self, other: Self) -> Self {
                self.max(other)
            }

            #[inline]
            fn level(self) -> usize {
                0
            }
        }
    )*};
}

integer_pixels!(u8, u16, u32, u64, i8, i16, i32, i64);
float_pixels!(f32, f64);

impl Pixel for bool {
    const BLACK: f64 = 0.0;
    const WHITE: f64 = 1.0;
    const LOWEST: Self = false;
    const HIGHEST: Self = true;
    const LEVELS: Option<usize> = Some(2);

    #[inline]
    fn as_f64(self) -> f64 {
        u8::from(self).into()
    }

    #[inline]
    fn saturate(x: f64) -> Self {
        x >= 0.5
    }

    #[inline]
    fn lesser(self, other: Self) -> Self {
        self & other
    }

    #[inline]
    fn greater(self, other: Self) -> Self {
        self | other
    }

    #[inline]
    fn level(self) -> usize {
        self.into()
    }
}
