//! Refusing an array that cannot fit, before the allocator aborts the program.

use std::sync::OnceLock;

use crate::{Result, Shape, bail};

/// Requests below this size are granted without a look at the machine.
const MODEST_BYTES: usize = 256 << 20;

/// Fails if an array of this size and element type is beyond the machine's memory.
#[inline]
pub fn ensure_fits<T>(shape: &Shape) -> Result<()> {
    let bytes = shape.numel().saturating_mul(size_of::<T>());
    if bytes < MODEST_BYTES { Ok(()) } else { ensure_large_fits(shape, bytes) }
}

fn ensure_large_fits(shape: &Shape, bytes: usize) -> Result<()> {
    let installed = installed_bytes().unwrap_or(usize::MAX);
    if bytes > installed || Vec::<u8>::new().try_reserve_exact(bytes).is_err() {
        let gigabytes = bytes as f64 / f64::from(1 << 30);
        bail!(
            "MATLAB:array:SizeLimitExceeded",
            "A {shape} array needs {gigabytes:.1} GB, which is more memory than is available."
        );
    }
    Ok(())
}

/// Linux grants address space that it cannot back, so there the allocator's word is not enough.
fn installed_bytes() -> Option<usize> {
    static BYTES: OnceLock<Option<usize>> = OnceLock::new();
    *BYTES.get_or_init(|| {
        let report = std::fs::read_to_string("/proc/meminfo").ok()?;
        let kilobytes = report.strip_prefix("MemTotal:")?.split_whitespace().next()?;
        kilobytes.parse::<usize>().ok()?.checked_mul(1024)
    })
}
