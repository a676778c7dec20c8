//! Rows and columns of text, wrapped to the width of the window.

use std::sync::atomic::Ordering;

use super::Layout;

/// Lays out a matrix whose entries, with their padding, `entry(row, col)` gives and `widths` measures.
pub(super) fn wrapped(rows: usize, widths: &[usize], layout: Layout, entry: impl Fn(usize, usize) -> String) -> String {
    let (mut text, mut first, gap) = (String::new(), 0, layout.gap());
    while first < widths.len() {
        let mut used = 0;
        let fitting = widths[first..].iter().take_while(|&&width| {
            used += width;
            used <= layout.columns
        });
        let end = first + fitting.count().max(1);
        if first > 0 {
            text += gap;
        }
        match end - first {
            count if count == widths.len() => {}
            1 => text += &format!("  Column {end}\n{gap}"),
            _ => text += &format!("  Columns {} through {end}\n{gap}", first + 1),
        }
        for row in 0..rows {
            if layout.interrupt.load(Ordering::Relaxed) {
                return text;
            }
            text.extend((first..end).map(|col| entry(row, col)));
            text.push('\n');
        }
        first = end;
    }
    text
}
