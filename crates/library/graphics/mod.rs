//! The figure tree as the language sees it. The functions that plot are written on these, in the stdlib.

mod contouring;
mod handles;
mod interaction;
mod picture;
mod presenting;
mod searching;

use figure::{Id, Tree};
pub use interaction::{serve_until_closed, serve_viewer};
use interp::prelude::*;
pub use presenting::{finish, present_figures};

fn tree<'a>(args: &'a mut Args) -> &'a mut Tree {
    args.interp.state()
}

/// The next argument, as graphics objects that exist.
fn objects(args: &mut Args) -> Result<Vec<Id>> {
    let handles = args.value("h")?;
    tree(args).resolve(&handles)
}

fn object(args: &mut Args) -> Result<Id> {
    let handle = args.value("h")?;
    tree(args).resolve_one(&handle)
}
