//! The table of builtins, and what their bodies are written with.

mod args;
mod extract;
mod options;
mod outputs;

use std::sync::LazyLock;

pub use args::Args;
pub use extract::{Count, Dim, FromArg, Function, Positive};
#[doc(hidden)]
pub use inventory::submit;
pub use options::{Keyword, Options, match_word};
pub use outputs::IntoOutputs;
use rustc_hash::FxHashMap;
use value::{Result, Value, bail};

use crate::vm::Intrinsic;
use crate::{Interpreter, Values};

/// What `#[builtin]` declares.
pub struct Builtin {
    /// The first is its own; the others are aliases.
    pub names: &'static [&'static str],
    pub help: &'static str,
    pub module: &'static str,
    pub is_private: bool,
    pub is_verbatim: bool,
    pub intrinsic: Option<Intrinsic>,
    pub max_outputs: usize,
    pub body: fn(&mut Args) -> Result<Values>,
}

inventory::collect!(Builtin);

pub fn all() -> impl Iterator<Item = &'static Builtin> {
    inventory::iter::<Builtin>.into_iter()
}

pub fn find(name: &str) -> Option<&'static Builtin> {
    static BY_NAME: LazyLock<FxHashMap<&str, &Builtin>> =
        LazyLock::new(|| all().flat_map(|builtin| builtin.names.iter().map(move |&name| (name, builtin))).collect());
    BY_NAME.get(name).copied()
}

/// Whether some builtin's name begins with this one and a dot.
pub(crate) fn is_package(name: &str) -> bool {
    let mut names = all().flat_map(|builtin| builtin.names);
    names.any(|full| full.strip_prefix(name).is_some_and(|rest| rest.starts_with('.')))
}

impl Builtin {
    #[inline]
    pub(crate) fn call(&self, interp: &mut Interpreter, arguments: Values, nargout: usize) -> Result<Values> {
        if nargout > self.max_outputs {
            bail!("MATLAB:TooManyOutputs", "Too many output arguments: it gives {} at most.", self.max_outputs);
        }
        let mut args = Args::new(interp, self.names[0], arguments, nargout);
        let mut results = (self.body)(&mut args).map_err(|mut error| {
            error.is_attributed |= self.is_verbatim && !args.interp.context().in_stdlib();
            error
        })?;
        args.finish()?;
        if results.len() < nargout {
            bail!("MATLAB:TooManyOutputs", "Too many output arguments: this form gives {}.", results.len());
        }
        results.truncate(nargout.max(1));
        Ok(results)
    }
}

/// The sizes of an array to be made, as `zeros` takes them: `n`, `m, n, ...` or `[m n ...]`.
/// A negative length counts as 0.
pub fn shape_from(sizes: &[Value]) -> Result<value::Shape> {
    let mut lengths = smallvec::SmallVec::<[usize; 4]>::new();
    for size in sizes {
        let fits = if sizes.len() == 1 { size.shape().is_vector() || size.is_empty() } else { size.numel() <= 1 };
        if !fits || !size.class().is_plain() || size.is_complex() {
            bail!(
                "MATLAB:invalidSize",
                "Sizes must be whole numbers, or one vector of them, not a {}.",
                size.describe()
            );
        }
        let numbers = size.to_real::<f64>()?;
        if let Some(bad) = numbers.iter().find(|x| x.fract() != 0.0) {
            bail!(
                "MATLAB:NonIntegerInput",
                "Sizes must be whole numbers, not {}.",
                value::number_text::general(*bad, 15)
            );
        }
        lengths.extend(numbers.iter().map(|&x| x as usize));
        lengths.extend(numbers.is_empty().then_some(0));
    }
    Ok(if let [side] = lengths[..] { value::Shape::matrix(side, side) } else { value::Shape::new(&lengths) })
}
