//! Functions of one floating-point number, declared a line each.

use interp::prelude::*;

use super::lifting::{floats, keeping_sparsity, map_complex, map_real, real_floats};

#[derive(Clone, Copy)]
pub struct Analytic {
    real: fn(f64) -> f64,
    complex: Option<fn(C64) -> C64>,
    /// The real arguments whose result is complex.
    leaves_reals: Option<fn(f64) -> bool>,
}

impl Analytic {
    pub fn real(real: fn(f64) -> f64) -> Self {
        Self { real, complex: None, leaves_reals: None }
    }

    pub fn new(real: fn(f64) -> f64, complex: fn(C64) -> C64) -> Self {
        Self { real, complex: Some(complex), leaves_reals: None }
    }

    pub fn complex_where(self, leaves_reals: fn(f64) -> bool) -> Self {
        Self { leaves_reals: Some(leaves_reals), ..self }
    }

    /// NaN where the result is complex.
    #[inline]
    pub fn of_real(self, x: f64) -> f64 {
        if self.leaves_reals.is_some_and(|leaves| leaves(x)) { f64::NAN } else { (self.real)(x) }
    }

    pub fn call(self, args: &mut Args) -> Result<Value> {
        let value = if self.complex.is_some() { floats(args, "X")? } else { real_floats(args, "X")? };
        keeping_sparsity(value, &|dense| self.apply(dense))
    }

    pub fn apply(self, value: Value) -> Result<Value> {
        let Self { real, complex, leaves_reals } = self;
        let stays_real = dispatch!(&value,
            float(array) => leaves_reals.is_none_or(|leaves| !array.iter().any(|x| leaves(x.to_f64()))),
            _ => false,
        );
        match complex.filter(|_| !stays_real) {
            None => map_real(value, &real),
            Some(complex) => map_complex(&value, &|z| {
                let is_real = z.im == 0.0 && leaves_reals.is_none_or(|leaves| !leaves(z.re));
                if is_real { real(z.re).into() } else { complex(z) }
            }),
        }
    }
}

/// Declares builtins as `name(example argument) "summary" => Analytic;`.
macro_rules! analytic_functions {
    ($($name:ident($example:literal) $summary:literal => $definition:expr;)*) => {$(
        interp::builtin::submit! {
            interp::builtin::Builtin {
                names: &[stringify!($name)],
                help: concat!(
                    $summary, "\n\nY = ", stringify!($name), "(X)\n\nExample:\n    y = ",
                    stringify!($name), "(", $example, ")\n"
                ),
                module: module_path!(),
                is_private: false,
                is_verbatim: false,
                intrinsic: Some(on_doubles!(|x| $definition.of_real(x))),
                max_outputs: 1,
                body: |args| interp::builtin::IntoOutputs::into_outputs($definition.call(args)),
            }
        }
    )*};
}

pub(super) use analytic_functions;
