//! Builtins that are told the size of their result.

use value::Class;

use super::Translator;
use super::operands::{Operand, Small};
use crate::runtime::shapes;
use crate::types::{Guess, tag_of};

impl Translator<'_, '_> {
    pub(super) fn filled(&mut self, x: f64, default: Class, arguments: &[Operand]) -> Option<Operand> {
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

    pub(super) fn reshape(&mut self, x: Operand, size: &[Operand]) -> Option<Operand> {
        let x = self.small(x)?;
        let (guess, size) = self.size_arguments(x.guess.class, size)?;
        let reshaped = self.fill(guess, move |operands, _, result| {
            let x = &operands[x.window];
            let dims = shapes::size_from(size.iter().map(|length| &operands[length.window]), Some(x.len))?;
            result.set(dims, x.class, x.data())
        });
        Some(self.unwrapped(reshaped))
    }

    pub(super) fn repeat(&mut self, x: Operand, copies: &[Operand]) -> Option<Operand> {
        let x = self.small(x)?;
        let (guess, copies) = self.size_arguments(x.guess.class, copies)?;
        let repeated = self.fill(guess.join(x.guess), move |operands, _, result| {
            let copies = shapes::size_from(copies.iter().map(|count| &operands[count.window]), None)?;
            shapes::repeat(&operands[x.window], copies, result)
        });
        Some(self.unwrapped(repeated))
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
