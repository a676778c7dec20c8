//! What a trailing class name or `'like', P` asks of a new array.

use interp::prelude::*;

use crate::elementary::lifting::sparse_if;

pub struct Prototype {
    pub class: Class,
    pub is_complex: bool,
    pub is_sparse: bool,
}

impl Prototype {
    pub fn take(args: &mut Args, default: Class, expected: &str, is_allowed: fn(Class) -> bool) -> Result<Self> {
        let mut wanted = Self { class: default, is_complex: false, is_sparse: false };
        if args.flag(&[("like", ())]).is_some() {
            let model = args.value("P")?;
            wanted = Self { class: model.class(), is_complex: model.is_complex(), is_sparse: model.is_sparse() };
        } else if args.next_is_text() {
            wanted.class = args.get("The class")?;
        }
        if is_allowed(wanted.class) {
            Ok(wanted)
        } else {
            Err(args.invalid("The class", expected, &wanted.class.name().into()))
        }
    }

    pub fn take_float(args: &mut Args) -> Result<Self> {
        Self::take(args, Class::Double, "double or single", Class::is_float)
    }

    pub fn take_plain(args: &mut Args, default: Class) -> Result<Self> {
        Self::take(args, default, "numeric or logical", Class::is_plain)
    }

    pub fn imitate(&self, value: Value) -> Result<Value> {
        let value = value.cast(self.class)?;
        match (self.is_sparse, self.is_complex) {
            (true, _) => sparse_if(true, value),
            (false, true) => value.full()?.complexified(),
            (false, false) => value.full(),
        }
    }
}
