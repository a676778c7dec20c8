//! Single elements of arrays, and their sizes.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::types::{F32, F64, I64};
use cranelift_codegen::ir::{self, InstBuilder, MemFlagsData, Value};
use value::{C64, Class, Shape};

use super::Translator;
use super::operands::{Operand, Small};
use super::scalar::Scalar;
use crate::inputs::{Input, Measure, Need};
use crate::machine::{MAX_SUBSCRIPTS, View};
use crate::runtime::Window;
use crate::types::{Guess, Type, tag_of};

const IMAGINARY: i32 = offset_of!(C64, im) as i32;

/// An array whose elements machine code reaches by itself.
#[derive(Clone, Copy)]
pub(super) enum Reach {
    View { view: usize, ty: Type },
    Window(Small),
}

impl Reach {
    pub fn ty(self) -> Type {
        match self {
            Self::View { ty, .. } => ty,
            Self::Window(small) => Type::of(small.guess.class),
        }
    }

    /// The class in which an element lies in memory.
    fn stored_class(self) -> Class {
        if let Self::View { ty, .. } = self { ty.class } else { Class::Double }
    }
}

fn storage(class: Class) -> ir::Type {
    match class {
        Class::Double => F64,
        Class::Single => F32,
        _ => class.element_bytes().and_then(|bytes| ir::Type::int_with_byte_size(bytes as u16)).unwrap_or(I64),
    }
}

impl Translator<'_, '_> {
    /// For reading or writing with so many subscripts.
    pub(super) fn reach(&mut self, array: &Operand, count: usize, writes: bool) -> Option<Reach> {
        let path = match array {
            Operand::Outside(path) => path,
            &Operand::Small(small) => return (1..=3).contains(&count).then_some(Reach::Window(small)),
            Operand::Scalar(_) => return None,
        };
        let is_same = |need: &Need| matches!(*need, Need::Elements { subscripts, is_written, .. } if (subscripts, is_written) == (count, writes));
        if let Some(Need::Elements { ty, view, .. }) = self.need(path, is_same) {
            return Some(Reach::View { view, ty });
        }
        let array = path
            .find(self.spot.slots())
            .filter(|array| !array.is_sparse() && (!array.is_complex() || array.class() == Class::Double))?;
        let (ty, view) = (if array.is_complex() { Type::COMPLEX } else { Type::of(array.class()) }, self.view_count);
        tag_of(ty.class).filter(|_| (1..=MAX_SUBSCRIPTS).contains(&count))?;
        self.view_count += 1;
        let need = Need::Elements { ty, subscripts: count, is_written: writes, view };
        self.inputs.push(Input { path: path.clone(), need });
        Some(Reach::View { view, ty })
    }

    pub(super) fn read_element(&mut self, array: Reach, subscripts: &[Scalar]) -> Scalar {
        let (address, ty, class) = (self.address(array, subscripts), array.ty(), array.stored_class());
        let stored = self.builder.ins().load(storage(class), MemFlagsData::trusted(), address, 0);
        let value = match class {
            Class::Double if ty.may_be_complex => {
                let imaginary = self.builder.ins().load(F64, MemFlagsData::trusted(), address, IMAGINARY);
                return self.complex(stored, imaginary);
            }
            Class::Double => stored,
            Class::Single => self.builder.ins().fpromote(F64, stored),
            Class::Logical => return self.logical(stored),
            _ if class.is_signed_integer() => {
                let wide = self.builder.ins().sextend(I64, stored);
                self.builder.ins().fcvt_from_sint(F64, wide)
            }
            _ => {
                let wide = self.builder.ins().uextend(I64, stored);
                self.builder.ins().fcvt_from_sint(F64, wide)
            }
        };
        Scalar::new(value, ty)
    }

    /// The element has the array's class.
    pub(super) fn write_element(&mut self, array: Reach, subscripts: &[Scalar], element: Scalar) {
        let address = self.address(array, subscripts);
        if let Some(imaginary) = element.imaginary {
            // A real element might make the whole array real.
            let stays_complex = self.test(imaginary, FloatCC::NotEqual, 0.0);
            self.guard(stays_complex);
            self.builder.ins().store(MemFlagsData::trusted(), imaginary, address, IMAGINARY);
        }
        let stored = match array.stored_class() {
            Class::Double => element.value,
            Class::Single => self.builder.ins().fdemote(F32, element.value),
            Class::Logical => self.truth(element),
            class => {
                let integer = self.as_integer(element.value);
                self.builder.ins().ireduce(storage(class), integer)
            }
        };
        self.builder.ins().store(MemFlagsData::trusted(), stored, address, 0);
    }

    /// Checks the subscripts, of which there is at least one.
    fn address(&mut self, array: Reach, subscripts: &[Scalar]) -> Value {
        let mut index = self.builder.ins().iconst(I64, 0);
        for (dim, &subscript) in subscripts.iter().enumerate().rev() {
            self.guard_whole(subscript);
            let counted_from_one = self.as_integer(subscript.value);
            let position = self.builder.ins().iadd_imm_s(counted_from_one, -1);
            let extent = self.extent(array, dim, subscripts.len());
            let is_inside = self.builder.ins().icmp(IntCC::UnsignedLessThan, position, extent);
            self.guard(is_inside);
            let skipped = match array {
                _ if dim + 1 == subscripts.len() => index,
                Reach::View { view, .. } if dim == 0 => {
                    let stride = self.view_field(view, offset_of!(View, stride));
                    self.builder.ins().imul(index, stride)
                }
                _ => self.builder.ins().imul(index, extent),
            };
            index = self.builder.ins().iadd(skipped, position);
        }
        let data = match array {
            Reach::View { view, .. } => self.view_field(view, offset_of!(View, data)),
            Reach::Window(small) => {
                self.guard_class(small);
                self.builder.ins().iadd_imm_s(self.first_window, i64::from(small.offset_of(offset_of!(Window, buffer))))
            }
        };
        let width = storage(array.stored_class()).bytes() << u32::from(array.ty().may_be_complex);
        let bytes = self.builder.ins().ishl_imm_u(index, i64::from(width.ilog2()));
        self.builder.ins().iadd(data, bytes)
    }

    /// How many positions one of so many subscripts has. With two, a window shows only its first page.
    fn extent(&mut self, array: Reach, dim: usize, count: usize) -> Value {
        match array {
            Reach::View { view, .. } => self.view_field(view, offset_of!(View, extents) + dim * size_of::<usize>()),
            Reach::Window(small) if count == 1 => self.window_field(small, I64, offset_of!(Window, len)),
            Reach::Window(small) => {
                if dim == 0 && count == 2 {
                    let len = self.window_field(small, I64, offset_of!(Window, len));
                    let has_a_page = self.builder.ins().icmp_imm_u(IntCC::NotEqual, len, 0);
                    self.guard(has_a_page);
                }
                self.window_field(small, I64, offset_of!(Window, dims) + dim * size_of::<usize>())
            }
        }
    }

    fn view_field(&mut self, view: usize, field: usize) -> Value {
        self.builder.ins().load(I64, MemFlagsData::trusted(), self.views, (view * size_of::<View>() + field) as i32)
    }

    pub(super) fn measure(&mut self, array: Operand, wanted: Measure) -> Option<Scalar> {
        let path = match array {
            Operand::Scalar(_) => return Some(self.number(1.0)),
            Operand::Outside(path) => path,
            Operand::Small(Small { window, .. }) => {
                let length = self.fill(Guess::scalar(Class::Double), move |operands, _, result| {
                    let shape = Shape::from(operands[window].dims);
                    result.set_scalar(Class::Double, wanted.of_shape(&shape) as f64)
                });
                return Some(Scalar { ty: Type::WHOLE, ..self.only_element(length) });
            }
        };
        if let Some(Need::Measure { cell, .. }) =
            self.need(&path, |need| matches!(*need, Need::Measure { measure, .. } if measure == wanted))
        {
            return Some(self.load_scalar(cell, Type::WHOLE));
        }
        wanted.of(path.find(self.spot.slots())?)?;
        let cell = self.new_cells(1);
        self.inputs.push(Input { path, need: Need::Measure { measure: wanted, cell } });
        Some(self.load_scalar(cell, Type::WHOLE))
    }
}
