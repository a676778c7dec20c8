//! The element-wise operators, with the rules for mixing classes.

mod arithmetic;
mod comparison;
mod integer;
mod logic;
mod unary;

pub use arithmetic::{
    Arithmetic, arithmetic, complex_power, complex_product, complex_quotient, real_power, result_class,
};
pub use comparison::{Comparison, compare};
pub use logic::{Logic, logic, not};
pub use unary::{complex_length, conjugate, imaginary_part, negate, real_part, unary_plus};

use crate::{Error, Value, error};

fn unsupported_operands(symbol: &str, operands: &[&Value]) -> Error {
    let classes: Vec<_> = operands.iter().map(|operand| operand.class_name()).collect();
    let error =
        error!("MATLAB:UndefinedFunction", "Operator '{symbol}' is not supported for {}.", classes.join(" and "));
    if classes.contains(&"cell") {
        error.with_hint("braces, as in c{k}, take the content out of a cell")
    } else {
        error
    }
}
