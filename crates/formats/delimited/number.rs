//! Numbers as different countries write them.

use value::{C64, number_text};

/// The decimal mark. The other of the two may group thousands.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Decimal {
    Point,
    Comma,
}

impl Decimal {
    pub fn parse(self, text: &str) -> Option<f64> {
        let (mark, grouper) = if self == Self::Point { ('.', ',') } else { (',', '.') };
        let text = text.trim();
        if !text.contains(grouper)
            && let Ok(number) = text.parse()
        {
            return Some(number);
        }
        let digits = text.strip_prefix(['-', '+', '\u{2212}']).unwrap_or(text);
        if !digits.starts_with(|first: char| first.is_ascii_digit() || first == mark) {
            return None;
        }
        let (whole, fraction) = digits.split_at(digits.find(mark).unwrap_or(digits.len()));
        let groups: Vec<_> = whole.split([grouper, ' ', '\u{A0}', '\u{202F}', '\'', '\u{2019}']).collect();
        let is_grouped = (1..=3).contains(&groups[0].len())
            && !whole.starts_with('0')
            && groups[1..].iter().all(|group| group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit()));
        if groups.len() > 1 && !is_grouped || fraction.contains(grouper) {
            return None;
        }
        let magnitude = number_text::parse(&(groups.concat() + &fraction.replace(mark, ".")))?;
        Some(if text.starts_with(['-', '\u{2212}']) { -magnitude } else { magnitude })
    }
}

/// Whether a field is one of the usual ways to leave a number out.
pub fn is_missing(text: &str) -> bool {
    ["", "NA", "N/A", "#N/A", "null", "none", "-", "?"].iter().any(|marker| marker.eq_ignore_ascii_case(text))
}

/// A number with an imaginary part, such as `1.5-2i`.
pub fn parse_complex(text: &str) -> Option<C64> {
    let parts = text.strip_suffix(['i', 'j'])?;
    let is_second_sign = |&(index, _): &(usize, &str)| index > 0 && !parts[..index].ends_with(['e', 'E']);
    let (real, imaginary) =
        parts.rmatch_indices(['+', '-']).find(is_second_sign).map_or(("0", parts), |(index, _)| parts.split_at(index));
    Some(C64::new(real.parse().ok()?, imaginary.parse().ok()?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_grouping_mark_needs_groups_of_three() {
        let read = |text| [Decimal::Point, Decimal::Comma].map(|decimal| decimal.parse(text));
        assert_eq!(read("1,5"), [None, Some(1.5)]);
        assert_eq!(read("0,125"), [None, Some(0.125)]);
        assert_eq!(read("1,234"), [Some(1234.0), Some(1.234)]);
        assert_eq!(read("\u{2212}1.234,5"), [None, Some(-1234.5)]);
        assert_eq!(read("1 234.5"), [Some(1234.5), None]);
        assert_eq!(read("01.02.2024"), [None, None]);
    }
}
