//! Machine code, and the memory that it works on.

#![expect(unsafe_code)]

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::LazyLock;
use std::sync::atomic::AtomicBool;

use cranelift_codegen::Context;
use cranelift_codegen::ir::Function;
use cranelift_codegen::isa::OwnedTargetIsa;
use cranelift_codegen::settings::{self, Configurable};
use cranelift_jit::{JITBuilder, JITModule};
use cranelift_module::Module;
use interp::native::Iteration;
use value::{C64, Shape};

use crate::runtime::{Memory, Window, Workspace};
use crate::types::COMPLEX_TAG;

pub const MAX_SUBSCRIPTS: usize = 4;

/// Where a scalar lives between blocks of code.
#[derive(Clone, Copy, Default)]
pub struct Cell {
    pub number: f64,
    /// Counts only with the tag of a complex number.
    pub imaginary: f64,
    /// Its class; 0 until it has been assigned.
    pub tag: u8,
}

impl Cell {
    pub fn complex(z: C64) -> Self {
        Self { number: z.re, imaginary: z.im, tag: COMPLEX_TAG }
    }
}

#[derive(Clone, Copy, Default)]
pub struct View {
    pub data: *mut u8,
    /// How many positions each subscript has.
    pub extents: [usize; MAX_SUBSCRIPTS],
    /// The distance between its columns.
    pub stride: usize,
}

impl View {
    #[inline]
    pub fn new(data: *mut u8, shape: &Shape, spare_rows: usize, subscripts: usize) -> Self {
        let mut extents = [1; MAX_SUBSCRIPTS];
        for (dim, &length) in shape.iter().enumerate() {
            extents[dim.min(subscripts - 1)] *= length;
        }
        if spare_rows > 0 {
            // One subscript then reaches only the first column.
            extents[0] = shape.rows() - spare_rows;
        }
        Self { data, extents, stride: shape.rows() }
    }
}

/// This processor, if Cranelift can compile for it.
pub fn target() -> Option<&'static OwnedTargetIsa> {
    static TARGET: LazyLock<Option<OwnedTargetIsa>> = LazyLock::new(|| {
        let mut flags = settings::builder();
        let verifies = if cfg!(debug_assertions) { "true" } else { "false" };
        for (name, value) in [("opt_level", "speed"), ("enable_verifier", verifies), ("unwind_info", "false")] {
            flags.set(name, value).ok()?;
        }
        cranelift_native::builder()
            .ok()?
            .finish(settings::Flags::new(flags))
            .ok()
            .filter(|target| target.pointer_bits() == 64)
    });
    TARGET.as_ref()
}

/// What machine code calls for each job. A panic must not unwind through that code.
pub extern "C" fn perform(workspace: &mut Workspace, job: usize) -> bool {
    catch_unwind(AssertUnwindSafe(|| workspace.jobs[job](workspace).is_some())).unwrap_or(false)
}

type Entry = unsafe extern "C" fn(
    *mut Cell,
    *const View,
    *mut Window,
    *mut Workspace,
    *mut Iteration,
    *const AtomicBool,
) -> usize;

pub struct MachineCode {
    entry: Entry,
    /// Owns the code's pages.
    module: Option<JITModule>,
}

impl MachineCode {
    /// The function must have the signature of [`Entry`].
    pub fn compile(function: Function) -> Option<Self> {
        let mut module =
            JITModule::new(JITBuilder::with_isa(target()?.clone(), cranelift_module::default_libcall_names()));
        let id = module.declare_anonymous_function(&function.signature).ok()?;
        let outcome = module.define_function(id, &mut Context::for_function(function));
        debug_assert!(outcome.is_ok(), "{outcome:?}");
        outcome.ok()?;
        module.finalize_definitions().ok()?;
        // SAFETY: the address is that of a finished function with this signature.
        let entry = unsafe { std::mem::transmute::<*const u8, Entry>(module.get_finalized_function(id)) };
        Some(Self { entry, module: Some(module) })
    }

    /// # Safety
    /// There must be as many cells, views, windows and loops as the code uses, and each view must describe live elements
    /// of the class that the code expects, which no other variable shares if the code writes them.
    pub unsafe fn run(&self, workspace: &mut Workspace, loops: &mut [Iteration], interrupt: &AtomicBool) -> usize {
        let Memory { cells, views, windows, .. } = workspace.memory;
        let (cells, views, windows) = (cells.as_mut_ptr(), views.as_ptr(), windows.as_mut_ptr());
        // SAFETY: the code checks each subscript against its view or window, and the caller vouches for the rest.
        unsafe { (self.entry)(cells, views, windows, workspace, loops.as_mut_ptr(), interrupt) }
    }
}

impl Drop for MachineCode {
    fn drop(&mut self) {
        if let Some(module) = self.module.take() {
            // SAFETY: the code calls nothing that could drop it, so it is not running, and `entry` goes with it.
            unsafe { module.free_memory() }
        }
    }
}
