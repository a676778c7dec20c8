//! Scalars in registers, and their conversion from class to class.

use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::types::{F32, F64, I8, I32, I64};
use cranelift_codegen::ir::{self, AbiParam, InstBuilder, MemFlagsData, Signature, Value};
use value::{Class, Real, with_class};

use super::Translator;
use crate::types::{Type, complex_in, number_in, tag_of};

/// Adding this to a whole number below 2^51 leaves that number in the low bits of the sum.
const SHIFT: f64 = (3_u64 << 51) as f64;

#[derive(Clone, Copy)]
pub(super) struct Scalar {
    /// Always a double.
    pub value: Value,
    pub imaginary: Option<Value>,
    pub ty: Type,
    /// The tag of its class, if the type leaves that open.
    pub tag: Option<Value>,
    /// Its truth, if it came from a comparison.
    pub flag: Option<Value>,
    pub constant: Option<f64>,
}

impl Scalar {
    pub fn new(value: Value, ty: Type) -> Self {
        Self { value, imaginary: None, ty, tag: None, flag: None, constant: None }
    }

    pub fn is_real(&self) -> bool {
        self.imaginary.is_none()
    }
}

impl Translator<'_, '_> {
    pub(super) fn number(&mut self, x: f64) -> Scalar {
        Scalar { constant: Some(x), ..Scalar::new(self.float(x), Type::of(Class::Double).whole_if(x.fract() == 0.0)) }
    }

    pub(super) fn float(&mut self, x: f64) -> Value {
        self.builder.ins().f64const(x)
    }

    pub(super) fn literal(&mut self, literal: &value::Value) -> Option<Scalar> {
        if let Some(z) = complex_in(literal) {
            let (re, im) = (self.float(z.re), self.float(z.im));
            return Some(self.complex(re, im));
        }
        Some(Scalar { ty: Type::of_value(literal)?, ..self.number(number_in(literal)?) })
    }

    pub(super) fn logical(&mut self, flag: Value) -> Scalar {
        let integer = self.builder.ins().uextend(I32, flag);
        Scalar {
            flag: Some(flag),
            ..Scalar::new(self.builder.ins().fcvt_from_sint(F64, integer), Type::of(Class::Logical))
        }
    }

    /// NaN has none.
    pub(super) fn truth(&mut self, x: Scalar) -> Value {
        x.flag.unwrap_or_else(|| {
            self.guard_number(x);
            self.test(x.value, FloatCC::NotEqual, 0.0)
        })
    }

    pub(super) fn test(&mut self, x: Value, condition: FloatCC, limit: f64) -> Value {
        let limit = self.float(limit);
        self.builder.ins().fcmp(condition, x, limit)
    }

    pub(super) fn guard_number(&mut self, x: Scalar) {
        if x.ty.can_be_nan() && x.constant.is_none_or(f64::is_nan) {
            let is_number = self.builder.ins().fcmp(FloatCC::Ordered, x.value, x.value);
            self.guard(is_number);
        }
    }

    /// For a number that is to become an integer; one that is too large for that may pass.
    pub(super) fn guard_whole(&mut self, x: Scalar) {
        if !x.ty.is_whole {
            let shift = self.float(SHIFT);
            let shifted = self.builder.ins().fadd(x.value, shift);
            let rounded = self.builder.ins().fsub(shifted, shift);
            let is_whole = self.builder.ins().fcmp(FloatCC::Equal, rounded, x.value);
            self.guard(is_whole);
        }
    }

    /// Within what [`Self::as_integer`] converts.
    pub(super) fn guard_small(&mut self, x: Value) {
        let magnitude = self.builder.ins().fabs(x);
        let is_small = self.test(magnitude, FloatCC::LessThan, SHIFT / 3.0);
        self.guard(is_small);
    }

    /// Exact for a whole number below 2^51. Anything larger, and NaN, gives an integer that is at least as far from 0.
    pub(super) fn as_integer(&mut self, x: Value) -> Value {
        let shift = self.float(SHIFT);
        let shifted = self.builder.ins().fadd(x, shift);
        let bits = self.builder.ins().bitcast(I64, MemFlagsData::new(), shifted);
        self.builder.ins().iadd_imm_s(bits, -(SHIFT.to_bits() as i64))
    }

    pub(super) fn tag(&mut self, x: Scalar) -> Value {
        x.tag.unwrap_or_else(|| self.tag_constant(x.ty.class))
    }

    pub(super) fn tag_constant(&mut self, class: Class) -> Value {
        self.builder.ins().iconst(I8, tag_of(class).map_or(0, i64::from))
    }

    pub(super) fn has_class(&mut self, x: Scalar, class: Class) -> Value {
        let (own, wanted) = (self.tag(x), self.tag_constant(class));
        self.builder.ins().icmp(IntCC::Equal, own, wanted)
    }

    /// `a` if it is less than `b`, and otherwise `b`.
    pub(super) fn lesser(&mut self, a: Value, b: Value) -> Value {
        let is_less = self.builder.ins().fcmp(FloatCC::LessThan, a, b);
        self.builder.ins().select(is_less, a, b)
    }

    pub(super) fn greater(&mut self, a: Value, b: Value) -> Value {
        let is_greater = self.builder.ins().fcmp(FloatCC::LessThan, b, a);
        self.builder.ins().select(is_greater, a, b)
    }

    /// Halves go away from zero.
    pub(super) fn rounded(&mut self, x: Value) -> Value {
        let nudge = self.float(0.5_f64.next_down());
        let nudge = self.builder.ins().fcopysign(nudge, x);
        let nudged = self.builder.ins().fadd(x, nudge);
        self.builder.ins().trunc(nudged)
    }

    pub(super) fn convert(&mut self, x: Scalar, class: Class) -> Option<Scalar> {
        let value = match class {
            _ if x.ty.is(class) => return Some(x),
            Class::Double => {
                return Some(Scalar {
                    constant: x.constant,
                    ..Scalar::new(x.value, Type::of(class).whole_if(x.ty.is_whole))
                });
            }
            Class::Logical => {
                let truth = self.truth(x);
                return Some(self.logical(truth));
            }
            Class::Single => {
                let narrow = self.builder.ins().fdemote(F32, x.value);
                self.builder.ins().fpromote(F64, narrow)
            }
            _ => self.saturated(x, tag_of(class).and(Some(class)).filter(|class| class.is_integer())?),
        };
        Some(Scalar::new(value, Type::of(class).whole_if(x.ty.is_whole)))
    }

    fn saturated(&mut self, x: Scalar, class: Class) -> Value {
        let ends = [f64::MIN, f64::MAX].map(|end| with_class!(class, real(T) => T::from_f64(end).to_f64(), _ => end));
        let [least, most, zero] = [ends[0], ends[1], 0.0].map(|x| self.float(x));
        let mut value = if x.ty.is_whole { x.value } else { self.rounded(x.value) };
        // An integer has neither NaN nor a negative zero. With 0 as the least value, the clamp sees to both.
        if ends[0] < 0.0 {
            let is_number = self.builder.ins().fcmp(FloatCC::Ordered, value, value);
            let unsigned_zero = self.builder.ins().fadd(value, zero);
            value = self.builder.ins().select(is_number, unsigned_zero, zero);
        }
        let raised = self.greater(value, least);
        self.lesser(raised, most)
    }

    /// Calls an `extern "C"` function of this crate.
    pub(super) fn call_out(&mut self, function: *const (), arguments: &[Value], results: &[ir::Type]) -> &[Value] {
        let mut signature = Signature::new(self.builder.func.signature.call_conv);
        signature
            .params
            .extend(arguments.iter().map(|&argument| AbiParam::new(self.builder.func.dfg.value_type(argument))));
        signature.returns.extend(results.iter().copied().map(AbiParam::new));
        let (signature, address) =
            (self.builder.import_signature(signature), self.builder.ins().iconst(I64, function as i64));
        let call = self.builder.ins().call_indirect(signature, address, arguments);
        self.builder.inst_results(call)
    }
}
