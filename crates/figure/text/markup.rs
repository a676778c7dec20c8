//! The TeX markup that titles and labels use, and the commonest LaTeX.

use super::{Run, Style, symbols};
use crate::Color;
use crate::geometry::PIXELS_PER_POINT;

const SCRIPT_SIZE: f64 = 0.72;
const MAX_DEPTH: usize = 32;

/// The runs of each line. Markup that makes no sense is shown as it was written.
pub(super) fn lines(text: &str, style: Style, interpreter: &str) -> Vec<Vec<Run>> {
    let text: String = text.replace('\t', "    ").chars().filter(|c| !c.is_control()).collect();
    let mut setter =
        Setter { rest: &text, lines: vec![Vec::new()], x: 0.0, is_latex: interpreter == "latex", depth: 0 };
    if interpreter == "none" || setter.group(style, 0.0).is_none() || !setter.rest.is_empty() {
        setter = Setter { lines: vec![Vec::new()], x: 0.0, ..setter };
        setter.write(&text, style, 0.0);
    }
    setter.lines
}

struct Setter<'a> {
    rest: &'a str,
    lines: Vec<Vec<Run>>,
    x: f64,
    is_latex: bool,
    depth: usize,
}

impl<'a> Setter<'a> {
    fn write(&mut self, text: &str, style: Style, drop: f64) {
        let run = Run { text: text.to_owned(), style, start: [self.x, drop] };
        self.x += run.width();
        let Some(line) = self.lines.last_mut().filter(|_| !text.is_empty()) else { return };
        match line.last_mut() {
            Some(last) if last.style == style && last.start[1] == drop => last.text += text,
            _ => line.push(run),
        }
    }

    /// Sets text up to a closing brace or the end. `drop` is how far its baseline lies below the line's.
    fn group(&mut self, mut style: Style, drop: f64) -> Option<()> {
        while !self.rest.is_empty() && !self.rest.starts_with('}') {
            self.item(&mut style, drop)?;
        }
        Some(())
    }

    fn item(&mut self, style: &mut Style, drop: f64) -> Option<()> {
        let c = self.take_char()?;
        self.depth = Some(self.depth + 1).filter(|&depth| depth < MAX_DEPTH)?;
        match c {
            '{' => {
                self.group(*style, drop)?;
                self.take_char()?;
            }
            '^' | '_' if !self.rest.is_empty() => self.scripts(c, *style, drop)?,
            '\\' => self.command(style, drop)?,
            '$' if self.is_latex => {}
            _ => self.write(c.encode_utf8(&mut [0; 4]), *style, drop),
        }
        self.depth -= 1;
        Some(())
    }

    /// A subscript and a superscript that follow each other stand one above the other.
    fn scripts(&mut self, first: char, style: Style, drop: f64) -> Option<()> {
        let script = |this: &mut Self, mark: char| {
            let shift = style.size * if mark == '^' { -0.38 } else { 0.2 };
            this.item(&mut Style { size: style.size * SCRIPT_SIZE, ..style }, drop + shift)
        };
        let start = self.x;
        script(self, first)?;
        let other = if first == '^' { '_' } else { '^' };
        if let Some(rest) = self.rest.strip_prefix(other) {
            let first_end = std::mem::replace(&mut self.x, start);
            self.rest = rest;
            script(self, other)?;
            self.x = self.x.max(first_end);
        }
        Some(())
    }

    fn command(&mut self, style: &mut Style, drop: f64) -> Option<()> {
        const OTHERS: [&str; 20] = [
            "bf", "it", "sl", "rm", "color", "fontsize", "fontname", "newline", "frac", "sqrt", "mathrm", "mathbf",
            "mathit", "textbf", "textit", "text", "left", "right", "hat", "bar",
        ];
        let names = OTHERS
            .into_iter()
            .map(|name| (name, None))
            .chain(symbols::all().map(|(name, symbol)| (name, Some(symbol))));
        let Some((name, symbol)) =
            names.filter(|(name, _)| self.rest.starts_with(name)).max_by_key(|(name, _)| name.len())
        else {
            let escaped = self.take_char().filter(|c| !c.is_ascii_alphanumeric())?;
            self.write(
                if matches!(escaped, ',' | ';') { " ".into() } else { escaped.to_string() }.as_str(),
                *style,
                drop,
            );
            return Some(());
        };
        self.rest = &self.rest[name.len()..];
        match name {
            "bf" => style.is_bold = true,
            "it" | "sl" => style.is_italic = true,
            "rm" => (style.is_bold, style.is_italic) = (false, false),
            "fontsize" => {
                style.size = self.argument()?.trim().parse::<f64>().ok()?.clamp(1.0, 500.0) * PIXELS_PER_POINT
            }
            "fontname" => _ = self.argument()?,
            "color" => style.color = self.color()?,
            "newline" => {
                self.lines.push(Vec::new());
                self.x = 0.0;
            }
            "mathbf" | "textbf" => self.item(&mut Style { is_bold: true, ..*style }, drop)?,
            "mathit" | "textit" => self.item(&mut Style { is_italic: true, ..*style }, drop)?,
            "frac" | "hat" | "bar" => {
                self.item(style, drop)?;
                self.write(
                    ["/", "\u{302}", "\u{305}"][["frac", "hat", "bar"].iter().position(|own| *own == name)?],
                    *style,
                    drop,
                );
            }
            "sqrt" => self.write("√", *style, drop),
            _ => self.write(symbol.unwrap_or_default(), *style, drop),
        }
        Some(())
    }

    fn color(&mut self) -> Option<Color> {
        let Some(rest) = self.rest.strip_prefix("[rgb]") else {
            let name = self.argument()?;
            let further = [
                ("gray", [0.5; 3]),
                ("orange", [1.0, 0.65, 0.0]),
                ("darkGreen", [0.0, 0.4, 0.0]),
                ("lightBlue", [0.68, 0.85, 0.9]),
            ];
            let rgb =
                further.iter().find(|(own, _)| *own == name).map(|&(_, rgb)| rgb).or_else(|| Color::named(name))?;
            return Some(Color::from_fractions(&rgb));
        };
        self.rest = rest;
        let numbers = self.argument()?.split([' ', ',']).filter(|part| !part.is_empty()).map(|part| part.parse().ok());
        Some(Color::from_fractions(&numbers.collect::<Option<Vec<_>>>()?))
    }

    fn argument(&mut self) -> Option<&'a str> {
        let argument;
        (argument, self.rest) = self.rest.strip_prefix('{')?.split_once('}')?;
        Some(argument)
    }

    fn take_char(&mut self) -> Option<char> {
        let c = self.rest.chars().next()?;
        self.rest = &self.rest[c.len_utf8()..];
        Some(c)
    }
}
