//! The allocator, which keeps count of the large blocks so that an array can be refused before memory runs out.

#![expect(unsafe_code, reason = "an allocator's interface is unsafe; this one only forwards")]

#[cfg(feature = "system-allocator")]
use std::alloc::System as Inner;
use std::alloc::{GlobalAlloc, Layout};

// It reuses large blocks, where the system's allocator would return them and fault them in again.
#[cfg(not(feature = "system-allocator"))]
use mimalloc::MiMalloc as Inner;
use value::memory::note_block;

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[inline]
fn noted(block: *mut u8, old_bytes: usize, new_bytes: usize) -> *mut u8 {
    if !block.is_null() {
        note_block(old_bytes, new_bytes);
    }
    block
}

// SAFETY: each method hands its arguments to the same method of one sound allocator, and returns what that gives.
unsafe impl GlobalAlloc for Counting {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps this method's contract, which is the inner one's too.
        noted(unsafe { Inner.alloc(layout) }, 0, layout.size())
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: as for `alloc`.
        noted(unsafe { Inner.alloc_zeroed(layout) }, 0, layout.size())
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, new_bytes: usize) -> *mut u8 {
        // SAFETY: as for `dealloc`.
        noted(unsafe { Inner.realloc(block, layout, new_bytes) }, layout.size(), new_bytes)
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        note_block(layout.size(), 0);
        // SAFETY: the block came from this allocator with this layout, and so from the inner one.
        unsafe { Inner.dealloc(block, layout) }
    }
}
