//! Numbers as text, in the styles of C's `printf`.

use crate::C64;

/// `NaN`, `Inf` or `-Inf`, if `x` is one of them.
pub fn non_finite(x: f64) -> Option<&'static str> {
    if x.is_nan() { Some("NaN") } else { x.is_infinite().then_some(if x > 0.0 { "Inf" } else { "-Inf" }) }
}

/// `%.Nf`
pub fn fixed(x: f64, decimals: usize) -> String {
    non_finite(x).map_or_else(|| format!("{x:.decimals$}"), str::to_owned)
}

/// `%.Ne`
pub fn exponential(x: f64, decimals: usize) -> String {
    if let Some(word) = non_finite(x) {
        return word.to_owned();
    }
    let (mantissa, exponent) = scientific(x, decimals);
    format!("{mantissa}e{exponent:+03}")
}

/// `%.Ng`
pub fn general(x: f64, digits: usize) -> String {
    let text = general_with_zeros(x, digits);
    let (mantissa, exponent) = text.split_at(text.find('e').unwrap_or(text.len()));
    [without_trailing_zeros(mantissa), exponent].concat()
}

/// `%#.Ng`
pub fn general_with_zeros(x: f64, digits: usize) -> String {
    if let Some(word) = non_finite(x) {
        return word.to_owned();
    }
    let decimals = digits.saturating_sub(1);
    match scientific(x, decimals).1 {
        exponent if exponent < -4 || exponent > decimals as i32 => exponential(x, decimals),
        exponent => fixed(x, (decimals as i32 - exponent) as usize),
    }
}

/// What `num2str` makes of a scalar: a whole number in full, any other with about four decimals.
pub fn brief(x: f64) -> String {
    if x.fract() == 0.0 && x.abs() < 1e15 {
        return fixed(x + 0.0, 0);
    }
    general(x, (x.abs().log10().floor() + 5.0).clamp(5.0, 16.0) as usize)
}

/// Both parts in the style of [`brief`], as in `1-2i`.
pub fn brief_complex(z: C64) -> String {
    format!("{}{}{}i", brief(z.re), if z.im < 0.0 { '-' } else { '+' }, brief(z.im.abs()))
}

/// Reads a real number in any spelling that the language has for one, such as `1d3` or `-inf`.
pub fn parse(text: &str) -> Option<f64> {
    text.trim().replace(['d', 'D'], "e").parse().ok()
}

/// The rounded mantissa and its power of ten.
fn scientific(x: f64, decimals: usize) -> (String, i32) {
    let text = format!("{x:.decimals$e}");
    let (mantissa, exponent) = text.split_once('e').expect("a finite number has an exponent");
    (mantissa.to_owned(), exponent.parse().expect("an exponent is an integer"))
}

fn without_trailing_zeros(text: &str) -> &str {
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.') } else { text }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn general_switches_notation_where_c_does() {
        let texts = [100000.0, 1e6, 0.0001, 1e-5, 999999.5, 0.0].map(|x| general(x, 6));
        assert_eq!(texts, ["100000", "1e+06", "0.0001", "1e-05", "1e+06", "0"]);
    }
}
