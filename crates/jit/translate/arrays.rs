//! Single elements of arrays, and their sizes.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::types::{F32, F64, I64};
use cranelift_codegen::ir::{self, InstBuilder, MemFlagsData, Value};
use interp::native::{Argument, List, Place, Reg, Step};
use value::{C64, Class};

use super::Translator;
use super::frame::Frame;
use super::scalar::Scalar;
use crate::inputs::{Input, Inside, Measure, Need, Path};
use crate::machine::{MAX_SUBSCRIPTS, View};
use crate::types::{Type, tag_of};

const IMAGINARY: i32 = offset_of!(C64, im) as i32;

pub(super) fn is_list(argument: &Argument) -> bool {
    matches!(argument, Argument::List(_))
}

/// The slots of arguments that are one value each. That of a list is empty unless the list has just one.
fn slots_of(arguments: &[Argument]) -> Option<Vec<Reg>> {
    let slot = |argument: &Argument| match *argument {
        Argument::One { value, .. } | Argument::List(List { single: value, .. }) => Some(value),
        Argument::Range(_) | Argument::Colon => None,
    };
    arguments.iter().map(slot).collect()
}

/// How an element lies in memory.
fn storage(class: Class) -> Option<ir::Type> {
    match class {
        Class::Double => Some(F64),
        Class::Single => Some(F32),
        _ => ir::Type::int_with_byte_size(tag_of(class).and(class.element_bytes())? as u16),
    }
}

impl Translator<'_, '_> {
    /// The variable or field with which a place begins, and the steps after that.
    pub(super) fn subject<'p>(&mut self, frame: &Frame, place: &'p Place) -> Option<(Path, &'p [Step])> {
        let (mut path, mut rest) = (frame.untouched(place.base)?, &place.steps[..]);
        while let [Step::Field(name), after @ ..] = rest {
            (path, rest) = (path.then(Inside::Field(name.clone())), after);
        }
        Some((path, rest))
    }

    /// Indexes a variable or calls a function.
    pub(super) fn access(&mut self, frame: &mut Frame, place: &Place) -> Option<Scalar> {
        let is_function = (frame.is_never_set(place.base) || frame.untouched(place.base).is_some())
            && self.is_function(frame, place.base);
        match &place.steps[..] {
            [] => return self.take_any(frame, place.base),
            [Step::Paren(arguments)] if is_function => {
                return self.call_named(frame, place.base, &slots_of(arguments)?);
            }
            _ => {}
        }
        let (path, subscripts) = match self.subject(frame, place)? {
            (path, []) => return self.outside_scalar(path),
            (path, [Step::Paren(arguments)]) => (path, slots_of(arguments)?),
            _ => return None,
        };
        if matches!(path.find(self.spot.slots())?, value::Value::Function(_)) {
            return self.call_handle(frame, path, &subscripts);
        }
        let (ty, address) = self.element(frame, path, &subscripts, false)?;
        let stored = self.builder.ins().load(storage(ty.class)?, MemFlagsData::trusted(), address, 0);
        let value = match ty.class {
            Class::Double if ty.may_be_complex => {
                let imaginary = self.builder.ins().load(F64, MemFlagsData::trusted(), address, IMAGINARY);
                return Some(self.complex(stored, imaginary));
            }
            Class::Double => stored,
            Class::Single => self.builder.ins().fpromote(F64, stored),
            Class::Logical => return Some(self.logical(stored)),
            _ => {
                let is_signed = matches!(ty.class, Class::Int8 | Class::Int16 | Class::Int32);
                let wide = if is_signed {
                    self.builder.ins().sextend(I64, stored)
                } else {
                    self.builder.ins().uextend(I64, stored)
                };
                self.builder.ins().fcvt_from_sint(F64, wide)
            }
        };
        Some(Scalar::new(value, ty))
    }

    /// The array keeps its class.
    pub(super) fn assign_element(&mut self, frame: &mut Frame, place: &Place, from: Reg) -> Option<()> {
        let [Step::Paren(arguments)] = &place.steps[..] else { return None };
        let (array, given) =
            (frame.untouched(place.base).filter(|_| !frame.is_inlined())?, self.take_any(frame, from)?);
        // A scalar is read from its cell, which a write to its slot would not reach.
        array.find(self.spot.slots()).filter(|array| !array.is_scalar())?;
        let (Type { class, may_be_complex, .. }, address) = self.element(frame, array, &slots_of(arguments)?, true)?;
        (may_be_complex != given.is_real()).then_some(())?;
        if let Some(imaginary) = given.imaginary {
            // A real element might make the whole array real.
            let stays_complex = self.test(imaginary, FloatCC::NotEqual, 0.0);
            self.guard(stays_complex);
            self.builder.ins().store(MemFlagsData::trusted(), imaginary, address, IMAGINARY);
        }
        let element = self.convert(given, class)?;
        let stored = match class {
            Class::Double => element.value,
            Class::Single => self.builder.ins().fdemote(F32, element.value),
            Class::Logical => self.truth(element),
            _ => {
                let integer = self.as_integer(element.value);
                self.builder.ins().ireduce(storage(class)?, integer)
            }
        };
        self.builder.ins().store(MemFlagsData::trusted(), stored, address, 0);
        self.translated += 1;
        self.commit(frame);
        Some(())
    }

    /// The type and the address of an element, whose subscripts are checked.
    fn element(
        &mut self,
        frame: &mut Frame,
        array: Path,
        subscripts: &[Reg],
        is_written: bool,
    ) -> Option<(Type, Value)> {
        let (ty, view) = self.view(array, subscripts.len(), is_written)?;
        let field = |this: &mut Self, offset: usize| {
            let unchanging = MemFlagsData::trusted().with_readonly();
            this.builder.ins().load(I64, unchanging, this.views, (view * size_of::<View>() + offset) as i32)
        };
        let mut index = None;
        for (dim, &reg) in subscripts.iter().enumerate().rev() {
            let subscript = self.take(frame, reg).filter(|subscript| subscript.ty.class.is_numeric())?;
            self.guard_whole(subscript);
            let counted_from_one = self.as_integer(subscript.value);
            let position = self.builder.ins().iadd_imm_s(counted_from_one, -1);
            let extent = field(self, offset_of!(View, extents) + dim * size_of::<usize>());
            let is_inside = self.builder.ins().icmp(IntCC::UnsignedLessThan, position, extent);
            self.guard(is_inside);
            index = Some(index.map_or(position, |outer| {
                let skipped = self.builder.ins().imul(outer, extent);
                self.builder.ins().iadd(skipped, position)
            }));
        }
        let width = storage(ty.class)?.bytes() << u32::from(ty.may_be_complex);
        let (data, bytes) =
            (field(self, offset_of!(View, data)), self.builder.ins().ishl_imm_u(index?, i64::from(width.ilog2())));
        Some((ty, self.builder.ins().iadd(data, bytes)))
    }

    fn view(&mut self, path: Path, count: usize, writes: bool) -> Option<(Type, usize)> {
        let is_same = |need: &Need| matches!(*need, Need::Elements { subscripts, is_written, .. } if (subscripts, is_written) == (count, writes));
        if let Some(Need::Elements { ty, view, .. }) = self.need(&path, is_same) {
            return Some((ty, view));
        }
        let array = path
            .find(self.spot.slots())
            .filter(|array| !array.is_sparse() && (!array.is_complex() || array.class() == Class::Double))?;
        let (ty, view) = (if array.is_complex() { Type::COMPLEX } else { Type::of(array.class()) }, self.view_count);
        storage(ty.class).filter(|_| (1..=MAX_SUBSCRIPTS).contains(&count))?;
        self.view_count += 1;
        self.inputs.push(Input { path, need: Need::Elements { ty, subscripts: count, is_written: writes, view } });
        Some((ty, view))
    }

    pub(super) fn measure(&mut self, path: Path, wanted: Measure) -> Option<Scalar> {
        if let Some(Need::Measure { cell, .. }) =
            self.need(&path, |need| matches!(*need, Need::Measure { measure, .. } if measure == wanted))
        {
            return Some(self.load(cell, Type::WHOLE));
        }
        wanted.of(path.find(self.spot.slots())?)?;
        let cell = self.new_cells(1);
        self.inputs.push(Input { path, need: Need::Measure { measure: wanted, cell } });
        Some(self.load(cell, Type::WHOLE))
    }
}
