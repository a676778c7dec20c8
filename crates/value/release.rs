//! Freeing values that are nested deeper than the stack could follow, such as a linked list.

use std::any::Any;
use std::cell::{Cell, RefCell};

const MAX_DEPTH: usize = 200;

thread_local! {
    static DEPTH: Cell<usize> = const { Cell::new(0) };
    static POSTPONED: RefCell<Vec<Box<dyn Any>>> = const { RefCell::new(Vec::new()) };
}

/// Drops what a container holds. Whatever lies too deep waits until the outermost container is done.
pub fn release<T: 'static>(contents: T) {
    let depth = DEPTH.replace(DEPTH.get() + 1);
    if depth < MAX_DEPTH {
        drop(contents);
    } else {
        // The list is gone only while the thread ends, and then the contents are dropped here.
        _ = POSTPONED.try_with(|postponed| postponed.borrow_mut().push(Box::new(contents)));
    }
    while depth == 0
        && let Ok(Some(next)) = POSTPONED.try_with(|postponed| postponed.borrow_mut().pop())
    {
        drop(next);
    }
    DEPTH.set(depth);
}

#[cfg(test)]
mod tests {
    use crate::Value;
    use crate::equal::{Nans, equal};

    #[test]
    fn a_million_nested_cells_are_compared_and_freed_on_a_small_stack() {
        let nested = || (0..1_000_000).fold(Value::empty(), |inner, _| Value::cell_row([inner]));
        assert!(equal(&nested(), &nested(), Nans::Differ));
    }
}
