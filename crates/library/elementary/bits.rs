//! Operations on the bits of whole numbers.

use interp::prelude::*;
use value::kernel::zip_owned;
use value::ops::{self, Comparison, Logic};

use super::lifting::{combined_class, into_real, tabulated, zip_exact};

/// The bits that numbers are taken to have.
#[derive(Clone, Copy)]
struct Word {
    bits: u32,
    is_signed: bool,
}

impl Word {
    /// That of an integer class. Doubles count as uint64, unless a last argument names another class.
    fn take(args: &mut Args, class: Class) -> Result<Self> {
        let assumed = args.optional::<Class>("assumedtype")?;
        if assumed.is_some_and(|assumed| !assumed.is_integer() || (class.is_integer() && assumed != class)) {
            return Err(args.error("invalidAssumedType", "assumedtype must name the integer class of the operands."));
        }
        let class = assumed.unwrap_or(if class.is_integer() { class } else { Class::UInt64 });
        Ok(Self { bits: 8 * class.element_bytes().unwrap_or(8) as u32, is_signed: class.is_signed_integer() })
    }

    /// Drops the bits that do not fit.
    #[inline]
    fn wrap(self, n: i128) -> i128 {
        let spare = 128 - self.bits;
        if self.is_signed { n << spare >> spare } else { ((n << spare) as u128 >> spare) as i128 }
    }

    fn ensure_holds(self, name: &str, value: &Value) -> Result<()> {
        let low = if self.is_signed { -(1 << (self.bits - 1)) } else { 0 };
        if value.class().is_integer() { Ok(()) } else { ensure_within(name, value, low, low + (1 << self.bits) - 1) }
    }

    /// Applies `f` to each pair of elements, and gives the result the class `class`.
    fn combine(self, a: Value, b: Value, class: Class, f: &(dyn Fn(i128, i128) -> i128 + Sync)) -> Result<Value> {
        let exact = |a, b| self.wrap(f(a, b));
        if let (Some(x), Some(y)) = (a.as_f64(), b.as_f64())
            && !class.is_wide_integer()
        {
            return Value::from(exact(x as i128, y as i128) as f64).cast(class);
        }
        let carrier = if self.is_signed { Class::Int64 } else { Class::UInt64 };
        tabulated(a, b, &|a, b| {
            zip_exact(&a, &b, if class.is_integer() { class } else { carrier }, &exact)?.cast(class)
        })
    }
}

fn ensure_within(name: &str, value: &Value, low: i128, high: i128) -> Result<()> {
    let is_outside = |x: &&f64| x.fract() != 0.0 || !(low..=high).contains(&(**x as i128));
    match value.to_real::<f64>()?.iter().find(is_outside) {
        None => Ok(()),
        Some(&bad) => {
            let bad = value::number_text::general(bad, 15);
            bail!("MATLAB:bits:outOfRange", "{name} must hold whole numbers from {low} to {high}, not {bad}.")
        }
    }
}

fn bitwise(
    args: &mut Args,
    on_words: fn(i128, i128) -> i128,
    on_bytes: fn(Array<u8>, Array<u8>) -> Result<Array<u8>>,
    on_truths: fn(Value, Value) -> Result<Value>,
) -> Result<Value> {
    let (a, b) = (args.real("A")?, args.real("B")?);
    let class = combined_class(&a, &b)?;
    let word = Word::take(args, class)?;
    if a.class() == Class::Logical && b.class() == Class::Logical {
        return on_truths(a, b);
    }
    word.ensure_holds("A", &a)?;
    word.ensure_holds("B", &b)?;
    if class == Class::UInt8 && !(a.is_scalar() && b.is_scalar()) {
        return on_bytes(into_real(a)?, into_real(b)?).map(Value::from);
    }
    word.combine(a, b, class, &on_words)
}

/// The bits that are set in both numbers.
///
/// C = bitand(A, B)
/// C = bitand(A, B, assumedtype)    doubles count as this integer class, not as uint64
///
/// Example:
///     c = bitand(uint8(12), 10)
#[builtin]
fn bitand(args: &mut Args) -> Result<Value> {
    bitwise(args, |a, b| a & b, |a, b| zip_owned(a, b, |a, b| a & b), |a, b| ops::logic(Logic::And, a, b))
}

/// The bits that are set in either number.
///
/// C = bitor(A, B)
/// C = bitor(A, B, assumedtype)    doubles count as this integer class, not as uint64
///
/// Example:
///     c = bitor(uint8(12), 10)
#[builtin]
fn bitor(args: &mut Args) -> Result<Value> {
    bitwise(args, |a, b| a | b, |a, b| zip_owned(a, b, |a, b| a | b), |a, b| ops::logic(Logic::Or, a, b))
}

/// The bits that are set in just one of two numbers.
///
/// C = bitxor(A, B)
/// C = bitxor(A, B, assumedtype)    doubles count as this integer class, not as uint64
///
/// Example:
///     c = bitxor(uint8(12), 10)
#[builtin]
fn bitxor(args: &mut Args) -> Result<Value> {
    let differ = |a, b| ops::compare(Comparison::NotEqual, &a, &b);
    bitwise(args, |a, b| a ^ b, |a, b| zip_owned(a, b, |a, b| a ^ b), differ)
}

/// Applies `f` to the elements of `a` and `b`, in the class of `a`.
fn in_class_of(a: Value, b: Value, word: Word, f: &(dyn Fn(i128, i128) -> i128 + Sync)) -> Result<Value> {
    word.ensure_holds("A", &a)?;
    let class = if a.class().is_numeric() { a.class() } else { Class::Double };
    word.combine(a, b, class, f)
}

/// Flip every bit.
///
/// C = bitcmp(A)
/// C = bitcmp(A, assumedtype)    doubles count as this integer class, not as uint64
/// C = bitcmp(A, n)              only the lowest n bits
///
/// Example:
///     c = bitcmp(uint8(5))
#[builtin]
fn bitcmp(args: &mut Args) -> Result<Value> {
    let a = args.real("A")?;
    let mask = args.optional::<Count>("n")?.map_or(-1, |Count(bits)| (1 << bits.min(64)) - 1);
    let word = Word::take(args, a.class())?;
    in_class_of(a, 0.0.into(), word, &|a, _| !a & mask)
}

/// Shift bits left, or right for a negative K. Bits that leave the class are lost.
///
/// C = bitshift(A, K)
/// C = bitshift(A, K, assumedtype)    doubles count as this integer class, not as uint64
/// C = bitshift(A, K, n)              keeps the lowest n bits
///
/// Example:
///     c = bitshift(uint8(255), -4)
#[builtin]
fn bitshift(args: &mut Args) -> Result<Value> {
    let (a, places) = (args.real("A")?, args.real("K")?);
    ensure_within("K", &places, i32::MIN.into(), i32::MAX.into())?;
    let mask = args.optional::<Count>("n")?.map_or(-1, |Count(bits)| (1 << bits.min(64)) - 1);
    let word = Word::take(args, a.class())?;
    in_class_of(a, places, word, &|a, k| mask & if k < 0 { a >> (-k).min(64) } else { a << k.min(64) })
}

/// Read one bit, counted from 1 at the lowest.
///
/// b = bitget(A, bit)
/// b = bitget(A, bit, assumedtype)    doubles count as this integer class, not as uint64
///
/// Example:
///     b = bitget(uint8(6), 3:-1:1)
#[builtin]
fn bitget(args: &mut Args) -> Result<Value> {
    let (a, bit) = (args.real("A")?, args.real("bit")?);
    let word = Word::take(args, a.class())?;
    ensure_within("bit", &bit, 1, word.bits.into())?;
    in_class_of(a, bit, word, &|a, bit| (a >> (bit - 1)) & 1)
}

/// Set or clear one bit, counted from 1 at the lowest.
///
/// C = bitset(A, bit)
/// C = bitset(A, bit, V)           clears it where V is 0
/// C = bitset(..., assumedtype)    doubles count as this integer class, not as uint64
///
/// Example:
///     c = bitset(uint8(6), 1)
#[builtin]
fn bitset(args: &mut Args) -> Result<Value> {
    let (a, bit) = (args.real("A")?, args.real("bit")?);
    let is_set = args.optional::<Array<bool>>("V")?.unwrap_or(Array::scalar(true));
    let word = Word::take(args, a.class())?;
    ensure_within("bit", &bit, 1, word.bits.into())?;
    // A negative position stands for a bit to clear.
    let signed_bit = value::kernel::zip(&bit.to_real::<i8>()?, &is_set, |bit, set| if set { bit } else { -bit })?;
    in_class_of(a, signed_bit.into(), word, &|a, bit| {
        if bit > 0 { a | (1 << (bit - 1)) } else { a & !(1 << (-bit - 1)) }
    })
}
