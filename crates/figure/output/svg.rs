//! A scene as SVG. Its text stays text.

use std::fmt::Write;

use base64::prelude::{BASE64_STANDARD, Engine};

use super::{drawable, short};
use crate::geometry::Rect;
use crate::scene::Mark;
use crate::text::Run;
use crate::{Color, Scene};

pub fn svg(scene: &Scene) -> Vec<u8> {
    let [width, height] = scene.size().map(short);
    let mut text = format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
         <svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"{} {} {width} {height}\" font-family=\"DejaVu Sans Condensed, Helvetica, Arial, sans-serif\" \
         stroke-linejoin=\"round\" fill-rule=\"evenodd\" xml:space=\"preserve\">\n<rect {}{}/>\n",
        short(scene.view.left),
        short(scene.view.top),
        place(scene.view),
        paint("fill", Some(scene.background)),
    );
    for (index, group) in scene.items.chunk_by(|a, b| a.clip == b.clip).enumerate() {
        let elements: String = group.iter().map(|item| element(&item.mark)).collect();
        _ = match group[0].clip {
            Some(clip) => write!(
                text,
                "<clipPath id=\"c{index}\"><rect {}/></clipPath>\n<g clip-path=\"url(#c{index})\">\n{elements}</g>\n",
                place(clip)
            ),
            None => write!(text, "{elements}"),
        };
    }
    (text + "</svg>\n").into_bytes()
}

fn element(mark: &Mark) -> String {
    match mark {
        Mark::Path { figures, is_closed, fill, pen } => {
            let mut steps = String::new();
            for figure in drawable(figures) {
                for (index, &[x, y]) in figure.iter().enumerate() {
                    _ = write!(steps, "{}{} {}", if index == 0 { 'M' } else { 'L' }, short(x), short(y));
                }
                steps.extend(is_closed.then_some('Z'));
            }
            let stroke = pen.map(|pen| {
                let dashes: Vec<_> = pen.dashes().into_iter().map(|length| short(length).to_string()).collect();
                let dashes = if dashes.is_empty() {
                    String::new()
                } else {
                    format!(" stroke-dasharray=\"{}\"", dashes.join(" "))
                };
                format!("{} stroke-width=\"{}\"{dashes}", paint("stroke", Some(pen.color)), short(pen.width))
            });
            format!("<path d=\"{steps}\"{}{}/>\n", paint("fill", *fill), stroke.unwrap_or_default())
        }
        Mark::Bitmap { bitmap, place: rect } => {
            let file =
                super::png([bitmap.width, bitmap.height], png::ColorType::Rgba, bitmap.pixels.as_flattened(), 96.0);
            let crisp = if (bitmap.width as f64) < rect.width() {
                " style=\"image-rendering:pixelated\" image-rendering=\"optimizeSpeed\""
            } else {
                ""
            };
            format!(
                "<image {} preserveAspectRatio=\"none\"{crisp} xlink:href=\"data:image/png;base64,{}\"/>\n",
                place(*rect),
                BASE64_STANDARD.encode(file)
            )
        }
        Mark::Text { runs, origin, angle, .. } => {
            let spans: String = runs.iter().map(span).collect();
            format!(
                "<g transform=\"translate({} {}) rotate({})\">{spans}</g>\n",
                short(origin[0]),
                short(origin[1]),
                short(-angle) + 0.0
            )
        }
    }
}

/// The length is fixed, so that the layout holds in whatever font the viewer has.
fn span(run: &Run) -> String {
    let Run { text, style, start } = run;
    let escaped =
        text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace(['\u{fffe}', '\u{ffff}'], "");
    format!(
        "<text x=\"{}\" y=\"{}\" font-size=\"{}\" textLength=\"{}\" lengthAdjust=\"spacingAndGlyphs\"{}{}{}>{escaped}</text>",
        short(start[0]),
        short(start[1]),
        short(style.size),
        short(run.width()),
        if style.is_bold { " font-weight=\"bold\"" } else { "" },
        if style.is_italic { " font-style=\"italic\"" } else { "" },
        paint("fill", Some(style.color)),
    )
}

fn place(rect: Rect) -> String {
    format!(
        "x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\"",
        short(rect.left),
        short(rect.top),
        short(rect.width()),
        short(rect.height())
    )
}

fn paint(part: &str, color: Option<Color>) -> String {
    match color.map(Color::to_bytes) {
        None => format!(" {part}=\"none\""),
        Some([red, green, blue, 255]) => format!(" {part}=\"#{red:02x}{green:02x}{blue:02x}\""),
        Some([red, green, blue, opacity]) => {
            format!(
                " {part}=\"#{red:02x}{green:02x}{blue:02x}\" {part}-opacity=\"{}\"",
                short(f64::from(opacity) / 255.0)
            )
        }
    }
}
