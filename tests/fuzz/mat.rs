//! MAT-files of every version: loading, and appending what was loaded.

#![no_main]

use formats::Fields;
use formats::mat::{self, Linker, Version};
use value::{Callable, ObjectArray, Result, Value, bail};

/// Knows no class and no function.
struct Unlinked;

impl Linker for Unlinked {
    fn captures(&mut self, _: &dyn Callable) -> Option<Fields> {
        None
    }

    fn function(&mut self, text: &str, _: Fields) -> Result<Value> {
        Ok(text.into())
    }

    fn blank_object(&mut self, class: &str) -> Result<ObjectArray> {
        bail!("matte:fuzz", "There is no class '{class}'.")
    }

    fn call(&mut self, _: &str, arguments: Vec<Value>) -> Result<Value> {
        Ok(Value::cell_row(arguments))
    }

    fn warn(&mut self, _: String) {}
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(variables) = mat::read(bytes, &|_| true, &mut Unlinked) else { return };
    if variables.iter().map(|(_, value)| value.bytes()).sum::<usize>() < 1 << 20 {
        _ = mat::append(bytes, &variables, Version::Six, &mut Unlinked);
    }
});
