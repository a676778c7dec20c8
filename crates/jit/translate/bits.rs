//! Single bits, and shifts, of numbers that have no sign.

use cranelift_codegen::ir::types::F64;
use value::Class;

use super::Translator;
use super::scalar::Scalar;
use crate::types::Type;

/// A double holds every whole number of so many bits.
const DOUBLE_BITS: f64 = f64::MANTISSA_DIGITS as f64;

fn word(x: f64, bits: f64) -> Option<u64> {
    Some(x as u64).filter(|&word| word as f64 == x && word >> bits as u32 == 0)
}

fn mask(bit: f64, bits: f64) -> Option<u64> {
    (bit.fract() == 0.0 && (1.0..=bits).contains(&bit)).then(|| 1 << (bit as u32 - 1))
}

/// NaN leaves the case to the builtin.
fn number(word: Option<u64>) -> f64 {
    word.map_or(f64::NAN, |word| word as f64)
}

extern "C" fn shift(bits: f64, x: f64, places: f64) -> f64 {
    let shifted = word(x, bits).filter(|_| places.fract() == 0.0 && places.abs() < 64.0).and_then(|word| {
        let shifted = if places < 0.0 { word >> -places as u32 } else { word << places as u32 };
        let kept = shifted & ((1 << bits as u32) - 1);
        (bits < DOUBLE_BITS || kept == shifted).then_some(kept)
    });
    number(shifted)
}

extern "C" fn get(bits: f64, x: f64, bit: f64) -> f64 {
    number(word(x, bits).zip(mask(bit, bits)).map(|(word, mask)| u64::from(word & mask != 0)))
}

extern "C" fn set(bits: f64, x: f64, bit: f64, is_set: f64) -> f64 {
    number(
        word(x, bits).zip(mask(bit, bits)).map(|(word, mask)| if is_set == 0.0 { word & !mask } else { word | mask }),
    )
}

impl Translator<'_, '_> {
    pub(super) fn bit_function(&mut self, name: &str, arguments: &[Scalar]) -> Option<Scalar> {
        let ty = arguments.first().map(|x| x.ty).filter(|ty| !ty.may_be_double)?;
        let bits = match ty.class {
            Class::Double => DOUBLE_BITS,
            Class::UInt8 | Class::UInt16 | Class::UInt32 => 8.0 * ty.class.element_bytes()? as f64,
            _ => return None,
        };
        let mut values = vec![self.float(bits)];
        for argument in arguments {
            (argument.ty.class != Class::Char).then(|| values.push(argument.value))?;
        }
        let function = match (name, arguments.len()) {
            ("bitshift", 2) => shift as *const (),
            ("bitget", 2) => get as *const (),
            ("bitset", 3) => set as *const (),
            ("bitset", 2) => {
                values.push(self.float(1.0));
                set as *const ()
            }
            _ => return None,
        };
        let result = Scalar::new(self.call_out(function, &values, &[F64])[0], Type::of(Class::Double));
        self.guard_number(result);
        Some(Scalar { ty: Type::of(ty.class).whole_if(true), ..result })
    }
}
