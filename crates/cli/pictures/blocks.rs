//! A picture as coloured half blocks: two pixels to a character, in any terminal with true colour.

use std::fmt::Write;

use interp::picture::Raster;

pub fn encode(raster: &Raster, [columns, rows]: [usize; 2]) -> String {
    let shrink = (raster.width as f64 / columns as f64).max(raster.height as f64 / (2 * rows) as f64).max(1.0);
    let (width, lines) =
        ((raster.width as f64 / shrink) as usize, (raster.height as f64 / shrink / 2.0).ceil() as usize);
    let mut text = String::new();
    for line in 0..lines {
        for x in 0..width {
            let [upper, lower] = [2 * line, 2 * line + 1].map(|y| {
                let [red, green, blue] = mean_color(raster, [x, y], [width, 2 * lines]);
                format!("{red};{green};{blue}")
            });
            _ = write!(text, "\x1b[38;2;{upper};48;2;{lower}m▀");
        }
        text.push_str("\x1b[0m\n");
    }
    text
}

/// The mean of the pixels that fall in one cell of a coarser grid.
fn mean_color(raster: &Raster, [x, y]: [usize; 2], [width, height]: [usize; 2]) -> [usize; 3] {
    let span = |cell: usize, cells: usize, pixels: usize| {
        let first = cell * pixels / cells;
        first..((cell + 1) * pixels / cells).max(first + 1)
    };
    let (across, down) = (span(x, width, raster.width), span(y, height, raster.height));
    let count = across.len() * down.len();
    [0, 1, 2].map(|channel| {
        let offsets =
            down.clone().flat_map(|row| across.clone().map(move |col| 3 * (row * raster.width + col) + channel));
        (offsets.map(|offset| usize::from(raster.rgb[offset])).sum::<usize>() + count / 2) / count
    })
}
