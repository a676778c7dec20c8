use interp::prelude::*;

/// Count the elements above a limit.
///
/// n = countabove(A)           the limit is 0
/// n = countabove(A, limit)
///
/// Example:
///     n = countabove([1 5 9], 4)
#[builtin]
fn countabove(args: &mut Args) -> Result<usize> {
    let array = args.real("A")?;
    let limit = args.optional("limit")?.unwrap_or(0.0);
    Ok(dispatch!(&array, real(array) => array.iter().filter(|x| x.to_f64() > limit).count(), _ => 0))
}
