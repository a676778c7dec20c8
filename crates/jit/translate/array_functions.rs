//! Operators and builtins on small arrays.

use interp::native::{Intrinsic, Meaning, meaning};
use syntax::ast::{BinaryOp, UnaryOp};
use value::Class;

use super::Translator;
use super::operands::{Operand, Small};
use crate::inputs::Measure;
use crate::runtime::reductions::{self, Along, Reduction};
use crate::runtime::{elementwise, shapes};
use crate::types::{Guess, tag_of};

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

    pub(super) fn array_function(&mut self, name: &str, arguments: &[Operand]) -> Option<Operand> {
        let one = |x: &Operand| [x.clone()];
        let two = |a: &Operand, b: &Operand| [a.clone(), b.clone()];
        match (name, arguments) {
            ("zeros", _) => self.filled(0.0, Class::Double, arguments),
            ("ones", _) => self.filled(1.0, Class::Double, arguments),
            ("false", _) => self.filled(0.0, Class::Logical, arguments),
            ("true", _) => self.filled(1.0, Class::Logical, arguments),
            ("reshape", [x, size @ ..]) => self.reshape(x.clone(), size),
            ("sort", [x, options @ ..]) => self.sort(x.clone(), options),
            ("squeeze", [x]) => self.apply(one(x), |[x], result| shapes::squeeze(x, result)),
            ("find", [x]) => self.apply(one(x), |[x], result| shapes::find(x, result)),
            ("size", [x]) => self.apply(one(x), |[x], result| shapes::size(x, result)),
            ("norm", [x]) => self.apply(one(x), |[x], result| reductions::norm(x, result)),
            ("nnz", [x]) => self.reduce(Reduction::NonzeroCount, Along::All, x.clone()),
            ("isequal", [a, b]) => self.apply(two(a, b), reductions::is_equal),
            ("logical", [x]) => self.apply(one(x), |[x], result| elementwise::cast(x, Class::Logical, result)),
            ("isfloat", [x]) => {
                self.apply(one(x), |[x], result| result.set_scalar(Class::Logical, u8::from(x.class.is_float()).into()))
            }
            _ if let Some(reduction) = self.reduction(name, arguments) => {
                self.reduce(reduction.0, reduction.1, reduction.2)
            }
            _ => match (Intrinsic::named(name)?, arguments) {
                (Intrinsic::Cast(class), [x]) => {
                    tag_of(class)?;
                    self.apply(one(x), move |[x], result| elementwise::cast(x, class, result))
                }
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

    /// The calls with several outputs that are compiled. None of them can fail once it has given its results.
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
                return Some((reduction, self.along(rest)?, self.array_function("double", std::slice::from_ref(x))?));
            }
            _ => {}
        }
        Some((reduction, self.along(options)?, x.clone()))
    }

    fn reduce(&mut self, reduction: Reduction, along: Along, x: Operand) -> Option<Operand> {
        self.apply([x], move |[x], result| reductions::reduce(reduction, along, x, result))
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

    fn word(&self, operand: &Operand) -> Option<String> {
        let text = self.written_out(operand).filter(|text| text.class == Class::Char)?;
        text.data().iter().map(|&unit| char::from_u32(unit as u32)).collect()
    }

    fn filled(&mut self, x: f64, default: Class, arguments: &[Operand]) -> Option<Operand> {
        let (size, class) = match arguments {
            [size @ .., last] if let Some(name) = self.word(last).filter(|_| default == Class::Double) => {
                (size, Class::from_name(&name).filter(|&class| class.is_numeric() && tag_of(class).is_some())?)
            }
            _ => (arguments, default),
        };
        let (guess, size) = self.size_arguments(class, size)?;
        let filled = self.fill(guess, move |operands, _, result| {
            let dims = shapes::size_from(size.iter().map(|length| &operands[length.window]), None)?;
            result.reset(dims, class).map(|data| data.fill(x))
        });
        Some(self.unwrapped(filled))
    }

    fn reshape(&mut self, x: Operand, size: &[Operand]) -> Option<Operand> {
        let x = self.small(x)?;
        let (guess, size) = self.size_arguments(x.guess.class, size)?;
        let reshaped = self.fill(guess, move |operands, _, result| {
            let x = &operands[x.window];
            let dims = shapes::size_from(size.iter().map(|length| &operands[length.window]), Some(x.len))?;
            result.set(dims, x.class, x.data())
        });
        Some(self.unwrapped(reshaped))
    }

    fn size_arguments(&mut self, class: Class, size: &[Operand]) -> Option<(Guess, Vec<Small>)> {
        let length = |operand: &Operand| operand.as_scalar().and_then(|scalar| scalar.constant).unwrap_or(2.0);
        let lengths = match size {
            [vector] if let Some(vector) = self.written_out(vector) => vector.data().to_vec(),
            [only] => vec![length(only); 2],
            _ => size.iter().map(length).collect(),
        };
        let dims = std::array::from_fn(|dim| lengths.get(dim).map_or(1, |&length| if length == 1.0 { 1 } else { 2 }));
        Some((Guess::of(class, dims), self.smalls(size.to_vec())?))
    }
}
