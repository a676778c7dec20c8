//! Builtins on scalars. Those that the virtual machine's inner loop knows have the same cases declined.

use cranelift_codegen::ir::InstBuilder;
use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::types::F64;
use interp::builtin::Builtin;
use interp::native::{Binary, Intrinsic, Unary};
use syntax::ast::BinaryOp;
use value::{Array, C64, Class};

use super::Translator;
use super::operands::Operand;
use super::scalar::Scalar;
use crate::inputs::Measure;
use crate::types::Type;

impl Translator<'_, '_> {
    pub(super) fn builtin(&mut self, builtin: &Builtin, arguments: &[Operand]) -> Option<Operand> {
        if let ("power", [base, exponent]) = (builtin.names[0], arguments) {
            return self.binary(BinaryOp::Power, [base.clone(), exponent.clone()]);
        }
        if let Some(size) = Intrinsic::of(builtin).and_then(|intrinsic| self.size(intrinsic, arguments)) {
            return Some(size.into());
        }
        let scalars = arguments.iter().map(Operand::as_scalar).collect::<Option<Vec<_>>>();
        let of_scalars = scalars.and_then(|scalars| self.scalar_function(builtin, &scalars));
        of_scalars.map(Operand::from).or_else(|| self.array_function(builtin, arguments))
    }

    fn scalar_function(&mut self, builtin: &Builtin, arguments: &[Scalar]) -> Option<Scalar> {
        let intrinsic = match (builtin.names[0], arguments) {
            ("i" | "j", []) => return self.literal(&Array::scalar(C64::I).into()),
            (name, &[z]) if !z.is_real() => return self.complex_builtin(name, z),
            _ if !arguments.iter().all(Scalar::is_real) => return None,
            (name @ ("bitshift" | "bitget" | "bitset"), _) => return self.bit_function(name, arguments),
            _ => Intrinsic::of(builtin)?,
        };
        let are_doubles = arguments.iter().all(|x| x.ty.is(Class::Double));
        let are_numeric = arguments.iter().all(|x| x.ty.class.is_numeric());
        match (intrinsic, arguments) {
            (Intrinsic::Number(x), []) => Some(self.number(x)),
            (Intrinsic::Truth(truth), []) => self.literal(&truth.into()),
            (Intrinsic::Cast(class), &[x]) if class != Class::Logical || x.ty.class != Class::Char => {
                self.convert(x, class)
            }
            (Intrinsic::IsNan, &[x]) => {
                let is_nan = self.builder.ins().fcmp(FloatCC::Unordered, x.value, x.value);
                Some(self.logical(is_nan))
            }
            (Intrinsic::OfDouble(function), &[x]) if are_doubles => match x.constant.map(|x| function(x)) {
                Some(result) => (!result.is_nan()).then(|| self.number(result)),
                None => Some(self.library_call(function as *const (), arguments)),
            },
            (Intrinsic::OfDoubles(function), [_, _]) if are_doubles => {
                Some(self.library_call(function as *const (), arguments))
            }
            (Intrinsic::Unary(op), &[x]) if are_numeric && (op != Unary::Sqrt || !x.ty.class.is_integer()) => {
                self.in_class(x, x, |this, x, _| this.of_one(op, x))
            }
            (Intrinsic::Binary(op), &[a, b]) if op.accepts([a.ty.class, b.ty.class]) => {
                let class = Class::of_arithmetic(a.ty.class, b.ty.class)?;
                self.in_class(a, b, |this, a, b| this.of_two(op, a, b, class))
            }
            _ => None,
        }
    }

    fn size(&mut self, intrinsic: Intrinsic, arguments: &[Operand]) -> Option<Scalar> {
        let (array, rest) = arguments.split_first()?;
        let measure = match (intrinsic, rest) {
            (Intrinsic::Numel | Intrinsic::IsEmpty, []) => Measure::NUMEL,
            (Intrinsic::Length, []) => Measure::Length,
            (Intrinsic::Size, [Operand::Scalar(dim)]) if dim.ty == Type::WHOLE => {
                Measure::Dim(dim.constant.filter(|&dim| dim >= 1.0)? as usize - 1)
            }
            _ => return None,
        };
        let length = self.measure(array.clone(), measure)?;
        if !matches!(intrinsic, Intrinsic::IsEmpty) {
            return Some(length);
        }
        let is_empty = self.test(length.value, FloatCC::Equal, 0.0);
        Some(self.logical(is_empty))
    }

    fn library_call(&mut self, function: *const (), arguments: &[Scalar]) -> Scalar {
        let values: Vec<_> = arguments.iter().map(|argument| argument.value).collect();
        let result = Scalar::new(self.call_out(function, &values, &[F64])[0], Type::of(Class::Double));
        self.guard_number(result);
        result
    }

    fn of_one(&mut self, op: Unary, x: Scalar) -> Scalar {
        let value = match op {
            Unary::Abs => return Scalar::new(self.builder.ins().fabs(x.value), x.ty),
            Unary::Sqrt => {
                let root = Scalar::new(self.builder.ins().sqrt(x.value), Type::of(Class::Double));
                self.guard_number(root);
                return root;
            }
            _ if x.ty.is_whole => x.value,
            Unary::Floor => self.builder.ins().floor(x.value),
            Unary::Ceil => self.builder.ins().ceil(x.value),
            Unary::Fix => self.builder.ins().trunc(x.value),
            Unary::Round => self.rounded(x.value),
        };
        Scalar::new(value, Type::WHOLE)
    }

    fn of_two(&mut self, op: Binary, a: Scalar, b: Scalar, class: Class) -> Scalar {
        let value = match op {
            Binary::Min | Binary::Max => {
                self.guard_number(a);
                let value =
                    if op == Binary::Min { self.lesser(b.value, a.value) } else { self.greater(b.value, a.value) };
                return Scalar::new(value, Type::of(Class::Double).whole_if(a.ty.is_whole && b.ty.is_whole));
            }
            Binary::Mod | Binary::Rem => {
                for x in [a, b] {
                    self.guard_whole(x);
                    self.guard_small(x.value);
                }
                let is_positive = self.test(b.value, FloatCC::GreaterThan, 0.0);
                self.guard(is_positive);
                let quotient = self.builder.ins().fdiv(a.value, b.value);
                let quotient = if op == Binary::Mod {
                    self.builder.ins().floor(quotient)
                } else {
                    self.builder.ins().trunc(quotient)
                };
                let multiple = self.builder.ins().fmul(quotient, b.value);
                self.builder.ins().fsub(a.value, multiple)
            }
            Binary::BitAnd | Binary::BitOr | Binary::BitXor => {
                let largest = i64::from(Binary::largest_word(class));
                let [a, b] = [a, b].map(|x| {
                    self.guard_whole(x);
                    let bits = self.as_integer(x.value);
                    let fits = self.builder.ins().icmp_imm_u(IntCC::UnsignedLessThanOrEqual, bits, largest);
                    self.guard(fits);
                    bits
                });
                let bits = match op {
                    Binary::BitAnd => self.builder.ins().band(a, b),
                    Binary::BitOr => self.builder.ins().bor(a, b),
                    _ => self.builder.ins().bxor(a, b),
                };
                self.builder.ins().fcvt_from_sint(F64, bits)
            }
        };
        Scalar::new(value, Type::WHOLE)
    }
}
