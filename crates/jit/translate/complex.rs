//! Complex doubles. One whose imaginary part is zero stands for a real number, as the result of any operation does.

use cranelift_codegen::ir::InstBuilder;
use cranelift_codegen::ir::Value;
use interp::native::{Meaning, meaning};
use syntax::ast::{BinaryOp, UnaryOp};
use value::ops::{Arithmetic, complex_length, complex_power, complex_product, complex_quotient, real_power};
use value::{C64, Class};

use super::Translator;
use super::scalar::Scalar;
use crate::machine::Cell;
use crate::types::Type;

type Operation = extern "C" fn(&mut Cell, f64, f64, f64, f64);

macro_rules! operation {
    (|$a:ident, $b:pat_param| $result:expr) => {{
        extern "C" fn operation(result: &mut Cell, a_re: f64, a_im: f64, b_re: f64, b_im: f64) {
            let ($a, $b) = (C64::new(a_re, a_im), C64::new(b_re, b_im));
            *result = Cell::complex($result);
        }
        operation as Operation
    }};
}

impl Translator<'_, '_> {
    pub(super) fn complex(&mut self, re: Value, im: Value) -> Scalar {
        Scalar { imaginary: Some(im), ..Scalar::new(re, Type::COMPLEX) }
    }

    pub(super) fn imaginary_part(&mut self, z: Scalar) -> Value {
        z.imaginary.unwrap_or_else(|| self.float(0.0))
    }

    pub(super) fn complex_binary(&mut self, op: BinaryOp, a: Scalar, b: Scalar) -> Option<Scalar> {
        let Meaning::Arithmetic(op) = meaning(op) else { return None };
        (a.ty.class == Class::Double && b.ty.class == Class::Double).then_some(())?;
        let (a_im, b_im) = (self.imaginary_part(a), self.imaginary_part(b));
        let (re, im) = match op {
            Arithmetic::Add => (self.builder.ins().fadd(a.value, b.value), self.builder.ins().fadd(a_im, b_im)),
            Arithmetic::Subtract => (self.builder.ins().fsub(a.value, b.value), self.builder.ins().fsub(a_im, b_im)),
            Arithmetic::Multiply => return Some(self.operate(operation!(|a, b| complex_product(a, b)), a, b)),
            Arithmetic::Divide => return Some(self.operate(operation!(|a, b| complex_quotient(a, b)), a, b)),
            Arithmetic::Power => {
                let power = operation!(|a, b| if a.im == 0.0 && b.im == 0.0 {
                    real_power(a.re, b.re).into()
                } else {
                    complex_power(a, b)
                });
                let result = self.operate(power, a, b);
                self.guard_number(result);
                return Some(result);
            }
        };
        Some(self.complex(re, im))
    }

    pub(super) fn complex_unary(&mut self, op: UnaryOp, z: Scalar) -> Option<Scalar> {
        let opposite = self.builder.ins().fneg(z.imaginary?);
        let re = match op {
            UnaryOp::Minus => self.builder.ins().fneg(z.value),
            UnaryOp::ConjugateTranspose => z.value,
            UnaryOp::Plus | UnaryOp::Transpose => return Some(z),
            UnaryOp::Not => return None,
        };
        Some(self.complex(re, opposite))
    }

    pub(super) fn complex_builtin(&mut self, name: &str, z: Scalar) -> Option<Scalar> {
        let real = match name {
            "conj" => return self.complex_unary(UnaryOp::ConjugateTranspose, z),
            "exp" => {
                return Some(self.operate(
                    operation!(|z, _| if z.im == 0.0 { z.re.exp().into() } else { z.exp() }),
                    z,
                    z,
                ));
            }
            "abs" => {
                self.operate(
                    operation!(|z, _| if z.im == 0.0 { z.re.abs() } else { complex_length(z.re, z.im) }.into()),
                    z,
                    z,
                )
                .value
            }
            "real" => z.value,
            "imag" => {
                // That of a real number is never a negative zero.
                let zero = self.float(0.0);
                self.builder.ins().fadd(z.imaginary?, zero)
            }
            _ => return None,
        };
        Some(Scalar::new(real, Type::of(Class::Double)))
    }

    fn operate(&mut self, operation: Operation, a: Scalar, b: Scalar) -> Scalar {
        let cell = self.new_cells(1);
        let result = self.builder.ins().iadd_imm_s(self.cells, (cell * size_of::<Cell>()) as i64);
        let arguments = [result, a.value, self.imaginary_part(a), b.value, self.imaginary_part(b)];
        self.call_out(operation as *const (), &arguments, &[]);
        self.load_scalar(cell, Type::COMPLEX)
    }
}
