//! Operators and builtins on small arrays.

use interp::builtin::Builtin;
use interp::native::{Intrinsic, Meaning, meaning};
use syntax::ast::{BinaryOp, UnaryOp};
use value::Class;
use value::ops::Logic;

use super::Translator;
use super::operands::Operand;
use crate::inputs::Measure;
use crate::runtime::reductions::{self, Along, Reduction};
use crate::runtime::{elementwise, shapes};
use crate::types::tag_of;

impl Translator<'_, '_> {
    pub(super) fn binary_on_arrays(&mut self, op: BinaryOp, operands: [Operand; 2]) -> Option<Operand> {
        match (op, meaning(op)) {
            (BinaryOp::MatrixPower | BinaryOp::MatrixLeftDivide | BinaryOp::LeftDivide, _) => None,
            (BinaryOp::MatrixMultiply, Meaning::Arithmetic(op)) => self.apply(operands, move |operands, result| {
                if operands.iter().any(|operand| operand.is_scalar()) {
                    elementwise::arithmetic(op, operands, result)
                } else {
                    shapes::matrix_product(operands, result)
                }
            }),
            (written, Meaning::Arithmetic(op)) => self.apply(operands, move |operands, result| {
                (written != BinaryOp::MatrixDivide || operands[1].is_scalar()).then_some(())?;
                elementwise::arithmetic(op, operands, result)
            }),
            (_, Meaning::Comparison(op)) => {
                self.apply(operands, move |operands, result| elementwise::compare(op, operands, result))
            }
            (_, Meaning::Logic(op)) => {
                self.apply(operands, move |operands, result| elementwise::logic(op, operands, result))
            }
        }
    }

    pub(super) fn unary_on_array(&mut self, op: UnaryOp, x: Operand) -> Option<Operand> {
        self.apply([x], move |[x], result| match op {
            UnaryOp::Plus => result.copy(Some(x).filter(|x| x.class.is_numeric())?),
            UnaryOp::Minus => elementwise::negate(x, result),
            UnaryOp::Not => elementwise::not(x, result),
            UnaryOp::Transpose | UnaryOp::ConjugateTranspose => shapes::transpose(x, result),
        })
    }

    /// What `if` makes of an array.
    pub(super) fn all_true(&mut self, x: Operand) -> Option<Operand> {
        self.apply([x], |[x], result| {
            (!x.has_nan()).then(|| reductions::reduce(Reduction::All, Along::All, x, result))?
        })
    }

    pub(super) fn array_function(&mut self, builtin: &Builtin, arguments: &[Operand]) -> Option<Operand> {
        let name = builtin.names[0];
        let one = |x: &Operand| [x.clone()];
        let two = |a: &Operand, b: &Operand| [a.clone(), b.clone()];
        match (name, arguments) {
            ("zeros", _) => self.filled(0.0, Class::Double, arguments),
            ("ones", _) => self.filled(1.0, Class::Double, arguments),
            ("false", _) => self.filled(0.0, Class::Logical, arguments),
            ("true", _) => self.filled(1.0, Class::Logical, arguments),
            ("reshape", [x, size @ ..]) => self.reshape(x.clone(), size),
            ("repmat", [x, copies @ ..]) if !copies.is_empty() => self.repeat(x.clone(), copies),
            ("sort", [x, options @ ..]) => self.sort(x.clone(), options),
            ("squeeze", [x]) => self.apply(one(x), |[x], result| shapes::squeeze(x, result)),
            ("find", [x]) => self.apply(one(x), |[x], result| shapes::find(x, result)),
            ("size", [x]) => self.apply(one(x), |[x], result| shapes::size(x, result)),
            ("norm", [x]) => self.apply(one(x), |[x], result| reductions::norm(x, result)),
            ("nnz", [x]) => self.reduce(Reduction::NonzeroCount, Along::All, x.clone()),
            ("isequal", [a, b]) => self.apply(two(a, b), reductions::is_equal),
            ("xor", [a, b]) => {
                self.apply(two(a, b), |operands, result| elementwise::logic(Logic::Xor, operands, result))
            }
            ("logical", [x]) => self.cast(x.clone(), Class::Logical),
            ("isfloat", [x]) => self.test_class(x.clone(), Class::is_float),
            ("isinteger", [x]) => self.test_class(x.clone(), Class::is_integer),
            ("isnumeric", [x]) => self.test_class(x.clone(), Class::is_numeric),
            ("islogical", [x]) => self.test_class(x.clone(), |class| class == Class::Logical),
            _ if let Some(reduction) = self.reduction(name, arguments) => {
                self.reduce(reduction.0, reduction.1, reduction.2)
            }
            _ => match (Intrinsic::of(builtin)?, arguments) {
                (Intrinsic::Cast(class), [x]) => self.cast(x.clone(), class),
                (Intrinsic::IsNan, [x]) => self.apply(one(x), |[x], result| elementwise::is_nan(x, result)),
                (Intrinsic::OfDouble(function), [x]) => {
                    self.apply(one(x), move |[x], result| elementwise::of_double(function, x, result))
                }
                (Intrinsic::Unary(op), [x]) => {
                    self.apply(one(x), move |[x], result| elementwise::of_one(op, x, result))
                }
                (Intrinsic::Binary(op), [a, b]) => {
                    self.apply(two(a, b), move |operands, result| elementwise::of_two(op, operands, result))
                }
                _ => None,
            },
        }
    }

    fn cast(&mut self, x: Operand, class: Class) -> Option<Operand> {
        tag_of(class)?;
        self.apply([x], move |[x], result| elementwise::cast(x, class, result))
    }

    /// The answer is a constant, so that only the branch for this class is compiled.
    fn test_class(&mut self, x: Operand, holds: fn(Class) -> bool) -> Option<Operand> {
        let x = self.small(x)?;
        self.guard_class(x);
        self.constant(&holds(x.guess.class).into())
    }

    /// The calls with several outputs that are compiled.
    pub(super) fn several_results(&mut self, name: &str, arguments: &[Operand], count: usize) -> Option<Vec<Operand>> {
        if let ("size", [array]) = (name, arguments) {
            let extent = |position| self.measure(array.clone(), Measure::End { position, count }).map(Operand::from);
            return (0..count).map(extent).collect();
        }
        let (reduction, along, x) = self.reduction(name, arguments).filter(|_| count == 2)?;
        let place = match reduction {
            Reduction::Min => Reduction::PlaceOfMin,
            Reduction::Max => Reduction::PlaceOfMax,
            _ => return None,
        };
        let x = Operand::from(self.small(x)?);
        [reduction, place].into_iter().map(|reduction| self.reduce(reduction, along, x.clone())).collect()
    }

    fn reduction(&mut self, name: &str, arguments: &[Operand]) -> Option<(Reduction, Along, Operand)> {
        let (x, mut options) = arguments.split_first()?;
        let reduction = match name {
            "sum" => Reduction::Sum,
            "prod" => Reduction::Product,
            "mean" => Reduction::Mean,
            "var" if options.is_empty() => Reduction::Variance,
            "std" if options.is_empty() => Reduction::Deviation,
            "min" => Reduction::Min,
            "max" => Reduction::Max,
            "median" => Reduction::Median,
            "mode" => Reduction::Mode,
            "any" => Reduction::Any,
            "all" => Reduction::All,
            _ => return None,
        };
        match (reduction, options) {
            (Reduction::Min | Reduction::Max, [gap, rest @ ..]) => {
                let is_gap = self.written_out(gap).is_some_and(|gap| gap.is_blank() && gap.class == Class::Double);
                options = Some(rest).filter(|rest| is_gap && !rest.is_empty())?;
            }
            (Reduction::Sum | Reduction::Mean, [rest @ .., class]) if self.word(class).as_deref() == Some("double") => {
                return Some((reduction, self.along(rest)?, self.cast(x.clone(), Class::Double)?));
            }
            _ => {}
        }
        Some((reduction, self.along(options)?, x.clone()))
    }

    fn reduce(&mut self, reduction: Reduction, along: Along, x: Operand) -> Option<Operand> {
        match (reduction, along) {
            (Reduction::Sum, Along::Default) => {
                self.apply([x], |[x], result| reductions::sum(Along::Default, x, result))
            }
            _ => self.apply([x], move |[x], result| reductions::reduce(reduction, along, x, result)),
        }
    }

    fn sort(&mut self, x: Operand, options: &[Operand]) -> Option<Operand> {
        let direction = options.last().and_then(|last| self.word(last));
        let is_descending = direction.as_deref() == Some("descend");
        let has_direction = is_descending || direction.as_deref() == Some("ascend");
        let along = self
            .along(&options[..options.len() - usize::from(has_direction)])
            .filter(|along| !matches!(along, Along::All))?;
        self.apply([x], move |[x], result| reductions::sort(along, is_descending, x, result))
    }

    fn along(&self, options: &[Operand]) -> Option<Along> {
        match options {
            [] => Some(Along::Default),
            [Operand::Scalar(dim)] if dim.ty.is(Class::Double) => {
                [1.0, 2.0, 3.0].iter().position(|&known| dim.constant == Some(known)).map(Along::Dim)
            }
            [word] => self.word(word).filter(|word| word == "all").map(|_| Along::All),
            _ => None,
        }
    }

    pub(super) fn word(&self, operand: &Operand) -> Option<String> {
        let text = self.written_out(operand).filter(|text| text.class == Class::Char)?;
        text.data().iter().map(|&unit| char::from_u32(unit as u32)).collect()
    }
}
