//! Operators, and what they do to scalars.

use cranelift_codegen::ir::condcodes::FloatCC;
use cranelift_codegen::ir::types::F64;
use cranelift_codegen::ir::{InstBuilder, Value};
use interp::native::{Meaning, meaning};
use syntax::ast::{BinaryOp, UnaryOp};
use value::Class;
use value::ops::{Arithmetic, Comparison, Logic};

use super::Translator;
use super::operands::Operand;
use super::scalar::Scalar;
use crate::types::Type;

extern "C" fn power(base: f64, exponent: f64) -> f64 {
    Arithmetic::Power.apply(base, exponent)
}

impl Translator<'_, '_> {
    pub(super) fn binary(&mut self, op: BinaryOp, operands: [Operand; 2]) -> Option<Operand> {
        match operands {
            [Operand::Scalar(left), Operand::Scalar(right)] => {
                self.binary_on_scalars(op, left, right).map(Operand::from)
            }
            _ => self.binary_on_arrays(op, operands),
        }
    }

    pub(super) fn unary(&mut self, op: UnaryOp, x: Operand) -> Option<Operand> {
        match x {
            Operand::Scalar(x) => self.unary_on_scalar(op, x).map(Operand::from),
            _ => self.unary_on_array(op, x),
        }
    }

    fn binary_on_scalars(&mut self, op: BinaryOp, mut left: Scalar, mut right: Scalar) -> Option<Scalar> {
        if matches!(op, BinaryOp::LeftDivide | BinaryOp::MatrixLeftDivide) {
            (left, right) = (right, left);
        }
        if !left.is_real() || !right.is_real() {
            return self.complex_binary(op, left, right);
        }
        let flag = match meaning(op) {
            Meaning::Arithmetic(op) => return self.in_class(left, right, |this, a, b| this.on_doubles(op, a, b)),
            Meaning::Comparison(op) => self.compare(op, left, right)?,
            Meaning::Logic(op) => {
                let (a, b) = (self.truth(left), self.truth(right));
                match op {
                    Logic::And => self.builder.ins().band(a, b),
                    Logic::Or => self.builder.ins().bor(a, b),
                    Logic::Xor => self.builder.ins().bxor(a, b),
                }
            }
        };
        Some(self.logical(flag))
    }

    fn unary_on_scalar(&mut self, op: UnaryOp, x: Scalar) -> Option<Scalar> {
        match op {
            _ if !x.is_real() => self.complex_unary(op, x),
            UnaryOp::Transpose | UnaryOp::ConjugateTranspose => Some(x),
            UnaryOp::Plus => Some(x).filter(|x| x.ty.class.is_numeric()),
            UnaryOp::Minus => self.in_class(x, x, |this, x, _| match x.constant {
                Some(x) => this.number(-x),
                None => Scalar::new(this.builder.ins().fneg(x.value), x.ty),
            }),
            UnaryOp::Not if let Some(x) = x.constant.filter(|x| !x.is_nan()) => self.literal(&(x == 0.0).into()),
            UnaryOp::Not => {
                let truth = self.truth(x);
                let opposite = self.builder.ins().bxor_imm_u(truth, 1);
                Some(self.logical(opposite))
            }
        }
    }

    /// Lets `compute` work on doubles, and gives its result the class that arithmetic on these operands has.
    pub(super) fn in_class(
        &mut self,
        a: Scalar,
        b: Scalar,
        compute: impl Fn(&mut Self, Scalar, Scalar) -> Scalar,
    ) -> Option<Scalar> {
        let class = Class::of_arithmetic(a.ty.class, b.ty.class)?;
        let work_in = |this: &mut Self, class| {
            let [a, b] = [a, b].map(|x| if class == Class::Single { this.convert(x, class) } else { Some(x) });
            let (a, b) = (this.convert(a?, Class::Double)?, this.convert(b?, Class::Double)?);
            let result = compute(this, a, b);
            this.convert(result, class)
        };
        let narrow = work_in(self, class)?;
        if class == Class::Double || a.ty.is(class) || b.ty.is(class) {
            return Some(narrow);
        }
        // Only the tags tell whether an operand has that class. Without one the result is a double, unless it is single.
        [a, b].iter().all(|x| x.ty.class != Class::Single || class == Class::Single).then_some(())?;
        let wide = work_in(self, Class::Double)?;
        let (in_a, in_b) = (self.has_class(a, class), self.has_class(b, class));
        let is_narrow = self.builder.ins().bor(in_a, in_b);
        let (narrow_tag, wide_tag) = (self.tag(narrow), self.tag(wide));
        let value = self.builder.ins().select(is_narrow, narrow.value, wide.value);
        Some(Scalar {
            tag: Some(self.builder.ins().select(is_narrow, narrow_tag, wide_tag)),
            ..Scalar::new(value, narrow.ty.join(wide.ty)?)
        })
    }

    fn on_doubles(&mut self, op: Arithmetic, a: Scalar, b: Scalar) -> Scalar {
        if let Some(x) = a.constant.zip(b.constant).map(|(a, b)| op.apply(a, b)).filter(|x| !x.is_nan()) {
            return self.number(x);
        }
        let are_whole = a.ty.is_whole && b.ty.is_whole;
        let (value, is_whole) = match (op, b.constant) {
            (Arithmetic::Add, _) => (self.builder.ins().fadd(a.value, b.value), are_whole),
            (Arithmetic::Subtract, _) => (self.builder.ins().fsub(a.value, b.value), are_whole),
            (Arithmetic::Multiply, _) => (self.builder.ins().fmul(a.value, b.value), are_whole),
            (Arithmetic::Divide, Some(divisor)) if divisor.fract() == 0.0 && (divisor as u32).is_power_of_two() => {
                let reciprocal = self.float(divisor.recip());
                (self.builder.ins().fmul(a.value, reciprocal), false)
            }
            (Arithmetic::Divide, _) => (self.builder.ins().fdiv(a.value, b.value), false),
            (Arithmetic::Power, Some(2.0)) => (self.builder.ins().fmul(a.value, a.value), are_whole),
            (Arithmetic::Power, _) => {
                // A complex result comes out as NaN.
                let value = self.call_out(power as *const (), &[a.value, b.value], &[F64])[0];
                self.guard_number(Scalar::new(value, Type::of(Class::Double)));
                (value, false)
            }
        };
        Scalar::new(value, Type::of(Class::Double).whole_if(is_whole))
    }

    pub(super) fn compare(&mut self, op: Comparison, left: Scalar, right: Scalar) -> Option<Value> {
        let condition = match op {
            Comparison::Equal => FloatCC::Equal,
            Comparison::NotEqual => FloatCC::NotEqual,
            Comparison::Less => FloatCC::LessThan,
            Comparison::LessOrEqual => FloatCC::LessThanOrEqual,
            Comparison::Greater => FloatCC::GreaterThan,
            Comparison::GreaterOrEqual => FloatCC::GreaterThanOrEqual,
        };
        let (a, b) = (self.compared_with(left, right)?, self.compared_with(right, left)?);
        Some(self.builder.ins().fcmp(condition, a, b))
    }

    /// A double is rounded before it is compared with a single.
    fn compared_with(&mut self, x: Scalar, other: Scalar) -> Option<Value> {
        let is_exact = x.constant.is_some_and(|x| f64::from(x as f32) == x);
        if other.ty.class != Class::Single || is_exact || !x.ty.may_be_double && x.ty.class != Class::Double {
            return Some(x.value);
        }
        let (is_double, meets_single) = (self.has_class(x, Class::Double), self.has_class(other, Class::Single));
        let (rounds, rounded) = (self.builder.ins().band(is_double, meets_single), self.convert(x, Class::Single)?);
        Some(self.builder.ins().select(rounds, rounded.value, x.value))
    }
}
