//! From values to JSON text.

use std::fmt::Write;

use value::{Class, Real, Result, Shape, Value, bail, dispatch, number_text};

use super::MAX_DEPTH;

#[derive(Clone, Copy)]
pub struct Style {
    pub is_indented: bool,
    /// Whether NaN and the infinities become `null`, or keep their names.
    pub nulls_non_finite: bool,
}

/// `expand` turns an object into plain data.
pub fn encode(value: &Value, style: Style, expand: &mut dyn FnMut(&Value) -> Result<Value>) -> Result<String> {
    let mut encoder = Encoder { out: String::new(), style, expand, depth: 0 };
    encoder.value(value)?;
    Ok(encoder.out)
}

struct Encoder<'a> {
    out: String,
    style: Style,
    expand: &'a mut dyn FnMut(&Value) -> Result<Value>,
    depth: usize,
}

impl Encoder<'_> {
    fn value(&mut self, value: &Value) -> Result<()> {
        match value {
            Value::Char(_) if value.is_empty() || value.is_text() => self.text(&value.as_text().unwrap_or_default()),
            Value::Char(lines) => return self.value(&Value::cell_column(lines.lines())),
            Value::Cell(cells) => {
                return self.list(['[', ']'], cells.len(), &mut |encoder, index| encoder.value(&cells[index]));
            }
            Value::Object(_) => {
                let plain = (self.expand)(value)?;
                return self.value(&plain);
            }
            _ if value.is_complex()
                || value.is_sparse()
                || matches!(value.class(), Class::Function | Class::Graphics) =>
            {
                bail!("MATLAB:json:UnsupportedType", "A {} array has no form in JSON.", value.describe())
            }
            _ if value.is_scalar() => return self.element(value, 0),
            _ if value.is_empty() || value.shape().is_vector() => {
                return self.nested(value, &Shape::row(value.numel())[1..], 0, 1);
            }
            _ => return self.nested(value, value.shape(), 0, 1),
        }
        Ok(())
    }

    /// The first dimension is the outermost list.
    fn nested(&mut self, value: &Value, dims: &[usize], start: usize, step: usize) -> Result<()> {
        let [length, inner @ ..] = dims else { return self.element(value, start) };
        self.list(['[', ']'], *length, &mut |encoder, index| {
            encoder.nested(value, inner, start + index * step, step * length)
        })
    }

    fn element(&mut self, value: &Value, index: usize) -> Result<()> {
        dispatch!(value,
            integer(numbers) => _ = write!(self.out, "{}", numbers[index]),
            Value::Logical(truths) => _ = write!(self.out, "{}", truths[index]),
            Value::Double(numbers) => self.number(numbers[index], 15),
            Value::Single(numbers) => self.number(numbers[index], 6),
            Value::String(texts) => match texts[index].get() {
                Some(text) => self.text(text),
                None => self.out.push_str("null"),
            },
            Value::Struct(structs) => self.list(['{', '}'], structs.fields.len(), &mut |encoder, field| {
                encoder.text(&structs.fields[field]);
                encoder.out.push_str(if encoder.style.is_indented { ": " } else { ":" });
                encoder.value(&structs.elements[index].get(field))
            })?,
            _ => unreachable!("the other classes are encoded whole"),
        );
        Ok(())
    }

    /// With `digits` digits if those give the number back, and otherwise with enough.
    fn number<T: Real>(&mut self, number: T, digits: usize) {
        let wide = number.to_f64();
        let is_exact = |text: &String| text.parse().is_ok_and(|read| T::from_f64(read) == number);
        match number_text::non_finite(wide) {
            Some(_) if self.style.nulls_non_finite => self.out.push_str("null"),
            Some(word) => self.out.push_str(&word.replace("Inf", "Infinity")),
            None => self.out.extend((digits..=17).map(|digits| number_text::general(wide, digits)).find(is_exact)),
        }
    }

    fn text(&mut self, text: &str) {
        self.out.push('"');
        for character in text.chars() {
            match "\"\\\x08\x0C\n\r\t".find(character) {
                Some(index) => self.out.extend(['\\', b"\"\\bfnrt"[index].into()]),
                None if character < ' ' => _ = write!(self.out, "\\u{:04X}", u32::from(character)),
                None => self.out.push(character),
            }
        }
        self.out.push('"');
    }

    fn list(
        &mut self,
        [open, close]: [char; 2],
        count: usize,
        item: &mut dyn FnMut(&mut Self, usize) -> Result<()>,
    ) -> Result<()> {
        if self.depth > MAX_DEPTH {
            bail!("MATLAB:json:TooDeep", "The value is nested more than {MAX_DEPTH} levels deep, or refers to itself.");
        }
        self.out.push(open);
        self.depth += 1;
        for index in 0..count {
            self.out.extend((index > 0).then_some(','));
            self.new_line();
            item(self, index)?;
        }
        self.depth -= 1;
        if count > 0 {
            self.new_line();
        }
        self.out.push(close);
        Ok(())
    }

    fn new_line(&mut self) {
        if self.style.is_indented {
            self.out.push('\n');
            self.out.extend(std::iter::repeat_n("  ", self.depth));
        }
    }
}
