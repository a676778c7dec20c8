//! Concatenation as functions.

use interp::prelude::*;
use value::concat;

/// Join arrays along a dimension.
///
/// C = cat(dim, A, B, ...)
///
/// Example:
///     rgb = cat(3, ones(2), zeros(2), zeros(2))
#[builtin]
fn cat(args: &mut Args) -> Result<Value> {
    let Dim(dim) = args.get("dim")?;
    concat::along(dim, args.rest().into_vec())
}

/// Join arrays side by side.
///
/// C = horzcat(A, B, ...)    the same as [A, B, ...]
///
/// Example:
///     C = horzcat([1; 2], [3; 4])
#[builtin]
fn horzcat(args: &mut Args) -> Result<Value> {
    concat::horizontal(args.rest().into_vec())
}

/// Join arrays one above the other.
///
/// C = vertcat(A, B, ...)    the same as [A; B; ...]
///
/// Example:
///     C = vertcat([1 2], [3 4])
#[builtin]
fn vertcat(args: &mut Args) -> Result<Value> {
    concat::vertical(args.rest().into_vec())
}
