//! Refusing an array that cannot fit, before the allocator aborts the program or the system kills it.

mod linux;

use std::sync::atomic::{AtomicUsize, Ordering};

use crate::{Result, Shape, bail};

/// Requests below this size are granted without a look at the machine, so as much again is kept free for them.
const MODEST_BYTES: usize = 64 << 20;
/// Smaller blocks are not worth counting.
const COUNTED_BYTES: usize = 1 << 20;

/// The bytes in large blocks. The system's own count leaves out those not yet written to, and includes those that the
/// allocator keeps for reuse.
static HELD: AtomicUsize = AtomicUsize::new(0);

/// The program's allocator calls this for each block that it makes, resizes or frees. No block has 0 bytes.
#[inline]
pub fn note_block(old_bytes: usize, new_bytes: usize) {
    if old_bytes >= COUNTED_BYTES {
        HELD.fetch_sub(old_bytes, Ordering::Relaxed);
    }
    if new_bytes >= COUNTED_BYTES {
        HELD.fetch_add(new_bytes, Ordering::Relaxed);
    }
}

/// Fails if an array of this size and element type is beyond the memory that is left.
#[inline]
pub fn ensure_fits<T>(shape: &Shape) -> Result<()> {
    match shape.numel().saturating_mul(size_of::<T>()) {
        1..MODEST_BYTES => Ok(()),
        bytes => ensure_unusual_fits(shape, bytes),
    }
}

fn ensure_unusual_fits(shape: &Shape, bytes: usize) -> Result<()> {
    if bytes == 0 && !shape.is_possible() {
        bail!(Shortage::IDENTIFIER, "No array can be {shape}, not even an empty one.");
    }
    if bytes > 0 && !has_room(bytes.saturating_add(MODEST_BYTES)) {
        let gigabytes = bytes as f64 / f64::from(1 << 30);
        bail!(Shortage::IDENTIFIER, "A {shape} array needs {gigabytes:.1} GB, which is more memory than is available.");
    }
    Ok(())
}

fn has_room(bytes: usize) -> bool {
    // Without `black_box`, the compiler may take the success of an unused allocation for granted.
    let is_granted = || {
        let mut block = Vec::<u8>::new();
        let outcome = block.try_reserve_exact(bytes);
        std::hint::black_box(&block);
        outcome.is_ok()
    };
    // Linux grants address space that it cannot back, so there the allocator's word is not enough.
    match linux::can_hold(bytes.saturating_add(HELD.load(Ordering::Relaxed))) {
        Some(can_hold) => can_hold && (!linux::rations_addresses() || is_granted()),
        None => is_granted(),
    }
}

/// What code that has no way to return an error unwinds with when memory runs out. It holds the message.
pub struct Shortage(pub String);

impl Shortage {
    pub const IDENTIFIER: &str = "MATLAB:array:SizeLimitExceeded";
}

/// Like [`ensure_fits`], but unwinds with a [`Shortage`], which the interpreter turns into the same error.
#[inline]
pub fn insist_fits<T>(shape: &Shape) {
    if let Err(refusal) = ensure_fits::<T>(shape) {
        std::panic::resume_unwind(Box::new(Shortage(refusal.message.clone())));
    }
}
