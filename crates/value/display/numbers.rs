//! Numeric and logical matrices.

use std::sync::atomic::{AtomicBool, Ordering};

use super::{Format, Layout, Notation, grid, size};
use crate::number_text::{exponential, fixed, general};
use crate::{C64, Class, Sparse, Value, dispatch};

pub(super) fn matrix(value: &Value, layout: Layout) -> String {
    let (factor, entries) = entries(value, layout.format, layout.interrupt);
    let rows = value.shape().rows();
    let widths = vec![entries.first().map_or(0, String::len); value.shape().cols()];
    factor_line(factor, layout) + &grid::wrapped(rows, &widths, layout, |row, col| entries[row + col * rows].clone())
}

pub(super) fn sparse(matrix: &Sparse, layout: Layout) -> String {
    if matrix.nnz() == 0 {
        return format!("   All zero sparse: {}\n", size(matrix.shape()));
    }
    let (factor, entries) = entries(matrix.values(), layout.format, layout.interrupt);
    let digits = |length: usize| length.to_string().len();
    let (before, after) = (digits(matrix.shape().rows()) + 4, digits(matrix.shape().cols()) + 4);
    let lines = matrix.positions().zip(entries).map(|((row, col), entry)| {
        format!("{:>before$},{:<after$}{entry}\n", format!("({}", row + 1), format!("{})", col + 1))
    });
    factor_line(factor, layout) + &lines.collect::<String>()
}

/// The elements without padding, each in its own best form, as they appear inside structs and cells.
pub(super) fn separate(value: &Value, format: Format) -> Vec<String> {
    let alone = |index| entries(&value.element(index), format, &AtomicBool::new(false)).1.concat().trim().to_owned();
    (0..value.numel()).map(alone).collect()
}

fn factor_line(exponent: i32, layout: Layout) -> String {
    if exponent == 0 { String::new() } else { format!("   1.0e{exponent:+03} *\n{}", layout.gap()) }
}

/// The power of ten that is taken out, and every element padded to one width; fewer after an interrupt.
fn entries(value: &Value, format: Format, interrupt: &AtomicBool) -> (i32, Vec<String>) {
    let goes_on = || !interrupt.load(Ordering::Relaxed);
    let (exponent, least_width, padding, texts): (_, _, _, Vec<String>) = dispatch!(value,
        integer(array) => (0, 0, 3, array.iter().take_while(|_| goes_on()).map(ToString::to_string).collect()),
        Value::Logical(mask) => (0, 0, 3, mask.iter().take_while(|_| goes_on()).map(|&set| u8::from(set).to_string()).collect()),
        _ => {
            let numbers = value.to_complex::<f64>().map(crate::Array::into_vec).unwrap_or_default();
            let style = Style::choose(&numbers, value, format);
            let texts = if value.is_complex() { style.complexes(&numbers) } else { numbers.iter().take_while(|_| goes_on()).map(|z| style.real(z.re)).collect() };
            (style.exponent, style.width, if value.is_complex() { 2 } else { 1 }, texts)
        }
    );
    let width = texts.iter().map(|text| text.len() + padding).fold(least_width, usize::max);
    (exponent, texts.iter().take_while(|_| goes_on()).map(|text| format!("{text:>width$}")).collect())
}

/// How all the floating-point numbers of one matrix are written.
struct Style {
    write: fn(f64, usize) -> String,
    digits: usize,
    width: usize,
    /// Of the common factor.
    exponent: i32,
    /// Whether an exact zero is just `0`.
    has_bare_zero: bool,
}

impl Style {
    fn choose(numbers: &[C64], value: &Value, format: Format) -> Self {
        let finite = || numbers.iter().flat_map(|z| [z.re, z.im]).filter(|x| x.is_finite());
        let largest = finite().map(f64::abs).fold(0.0, f64::max);
        let is_whole = !value.is_complex() && finite().all(|x| x.fract() == 0.0);
        let decimals = match (format.is_long, value.class()) {
            (false, _) => 4,
            (true, Class::Single) => 7,
            (true, _) => 15,
        };
        let style = |write, digits, width| Self { write, digits, width, exponent: 0, has_bare_zero: true };
        let in_exponent_form = style(exponential, decimals, decimals + 9 + 2 * usize::from(decimals == 15));
        let in_fixed_form = style(fixed, decimals, if format.is_long { decimals + 5 } else { 10 });
        let fixed_limit = if format.is_long || numbers.len() > 1 && value.is_complex() { 100.0 } else { 1000.0 };
        match format.notation {
            Notation::Bank => Self { has_bare_zero: false, ..style(fixed, 2, 14) },
            _ if is_whole && largest < 1e9 => style(fixed, 0, if largest < 1000.0 { 6 } else { 12 }),
            Notation::Exponential => in_exponent_form,
            Notation::General if format.is_long => style(general, decimals, decimals + 11),
            Notation::General => style(general, 5, 13),
            Notation::Scaled if largest == 0.0 || largest > 0.001 && largest < fixed_limit => in_fixed_form,
            Notation::Scaled if numbers.len() == 1 => in_exponent_form,
            Notation::Scaled => {
                let magnitude = largest.log10().floor() as i32;
                Self { exponent: if largest < 0.001 { magnitude + 1 } else { magnitude }, ..in_fixed_form }
            }
        }
    }

    fn text(&self, x: f64) -> String {
        (self.write)(x / 10_f64.powi(self.exponent), self.digits)
    }

    fn real(&self, x: f64) -> String {
        if x == 0.0 && self.has_bare_zero { "0".to_owned() } else { self.text(x) }
    }

    /// A space is kept for the sign, and the imaginary parts line up.
    fn complexes(&self, numbers: &[C64]) -> Vec<String> {
        let imaginary: Vec<_> = numbers.iter().map(|z| self.text(z.im.abs())).collect();
        let width = imaginary.iter().map(String::len).max().unwrap_or(0);
        let joined = numbers.iter().zip(imaginary).map(|(z, imaginary)| {
            let (space, sign) = (if z.re.is_sign_negative() { "" } else { " " }, if z.im < 0.0 { '-' } else { '+' });
            format!("{space}{} {sign} {imaginary:>width$}i", self.text(z.re))
        });
        joined.collect()
    }
}
