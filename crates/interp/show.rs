//! Displaying a value. Objects may run their own code for it; `value::display` does the rest.

use value::{Name, ObjectArray, Result, Value, display};

use crate::Interpreter;

impl Interpreter {
    /// What a statement without a semicolon prints.
    pub fn show(&mut self, name: &str, value: &Value) -> Result<()> {
        if self.has_method(value, "display") {
            let frame = self.frames.len() - 1;
            self.frames[frame].shown_name = Some(name.into());
            let result = self.call("display", [value.clone()], 0);
            self.frames[frame].shown_name = None;
            return result.map(drop);
        }
        self.show_builtin(name, value)
    }

    /// Like [`Self::show`], but passes over a class's own `display`.
    pub fn show_builtin(&mut self, name: &str, value: &Value) -> Result<()> {
        let layout = self.layout();
        if !matches!(value, Value::Object(_) | Value::Graphics(_)) {
            return self.print(&display::named(name, value, layout));
        }
        let gap = layout.gap();
        self.print(&format!("{gap}{name} = \n{gap}"))?;
        if self.has_method(value, "disp") {
            self.call("disp", [value.clone()], 0)?;
            return self.print(gap);
        }
        self.disp(value)
    }

    /// What `disp` prints when a class has none of its own.
    pub fn disp(&mut self, value: &Value) -> Result<()> {
        let text = match value {
            Value::Object(objects) => display::object(objects, &self.visible_properties(objects)?, self.layout()),
            Value::Graphics(_) => return self.call("matte.internal.showgraphics", [value.clone()], 0).map(drop),
            _ => display::bare(value, self.layout()),
        };
        self.print(&text)
    }

    /// The values are there only for a scalar object.
    fn visible_properties(&mut self, objects: &ObjectArray) -> Result<Vec<(Name, Value)>> {
        let is_readable = objects.elements.as_scalar().is_some_and(|object| object.is_valid());
        let mut properties = Vec::new();
        for name in Self::property_names(&objects.class) {
            let value =
                if is_readable { self.get_field(&Value::Object(objects.clone()), &name)? } else { Value::empty() };
            properties.push((name, value));
        }
        Ok(properties)
    }

    fn layout(&self) -> display::Layout<'_> {
        display::Layout { format: self.format, columns: self.host.columns(), interrupt: &self.interrupt }
    }
}
