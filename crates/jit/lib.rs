//! Hot loops, compiled to machine code.
//!
//! From a place that has become hot, all that can be reached within the loops around it is compiled, for the classes
//! that the variables have at that moment. The result is a [`Region`], which computes with scalars and single elements,
//! and calls the [`runtime`] for small arrays and for growth. It never calls the interpreter, and never fails. At
//! anything else, and at a failed guard, it returns the beginning of the statement, which the virtual machine then
//! runs, with its own results and errors. Wherever the machine goes on from there becomes hot in its turn, so one
//! `fprintf` costs a loop only that statement.

mod inputs;
mod machine;
mod region;
mod runtime;
mod translate;
mod types;

use interp::native::{Accelerator, HotSpot};
use region::Region;
use rustc_hash::FxHashSet;

/// The virtual machine runs a small loop about this often in the time that compiling it takes.
pub const THRESHOLD: i64 = 2000;

/// Beyond this many sets of classes at one place, the virtual machine keeps the rest.
const MAX_VERSIONS: usize = 6;

pub fn accelerator(threshold: i64) -> Accelerator {
    Accelerator { threshold, run }
}

/// What has been compiled for one place.
#[derive(Default)]
struct Versions {
    regions: Vec<Region>,
    /// Inputs that were taken for whole numbers, and have since had a fraction.
    fractional: FxHashSet<inputs::Path>,
}

fn run(mut spot: HotSpot) -> usize {
    let place = &spot.code.spots[spot.pc];
    let mut compiled = place.compiled.borrow_mut();
    let versions = compiled.get_or_insert_with(|| Box::new(Versions::default()));
    let Versions { regions, fractional } = versions.downcast_mut().expect("only this crate stores anything there");
    if let Some(next) = regions.iter_mut().rev().find_map(|region| region.run(&mut spot)) {
        return next;
    }
    fractional.extend(regions.iter().flat_map(|region| region.fractional_inputs(spot.slots())));
    match (regions.len() < MAX_VERSIONS).then(|| Region::compile(&mut spot, fractional)).flatten() {
        Some(region) => regions.push_mut(region).run(&mut spot).unwrap_or(spot.pc),
        None => {
            // The classes may be better later, but asking takes time.
            place.heat.set(-50 * THRESHOLD);
            spot.pc
        }
    }
}
