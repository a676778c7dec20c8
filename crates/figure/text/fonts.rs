//! The embedded font, and the system's fonts for the scripts that it lacks.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::{LazyLock, Mutex, PoisonError};

use ab_glyph::{Font, FontArc, FontVec, GlyphId, OutlineCurve};

use super::Style;
use crate::geometry::{Point, between};

/// How far italic letters lean.
const SLANT: f64 = 0.2;

/// The condensed face is about as wide as Helvetica, for which scripts lay out their text.
static EMBEDDED: LazyLock<[FontArc; 2]> = LazyLock::new(|| {
    [dejavu::sans_condensed::regular(), dejavu::sans_condensed::bold()]
        .map(|bytes| FontArc::try_from_slice(bytes).expect("the embedded font is sound"))
});

/// One step along a glyph's outline.
pub enum Outline {
    Move(Point),
    Line(Point),
    Curve([Point; 3]),
}

pub fn is_missing(c: char) -> bool {
    glyph(c, false).1 == GlyphId(0)
}

pub fn width(text: &str, style: Style) -> f64 {
    text.chars()
        .map(|c| glyph(c, style.is_bold))
        .map(|(font, id)| f64::from(font.h_advance_unscaled(id)) * scale(&font, style))
        .sum()
}

pub fn outline(text: &str, style: Style, [mut x, y]: Point) -> Vec<Outline> {
    let mut steps = Vec::new();
    for (font, id) in text.chars().map(|c| glyph(c, style.is_bold)) {
        let (scale, slant) = (scale(&font, style), if style.is_italic { SLANT } else { 0.0 });
        let placed = |point: ab_glyph::Point| {
            [x + scale * (f64::from(point.x) + slant * f64::from(point.y)), y - scale * f64::from(point.y)]
        };
        let mut pen = None;
        for curve in font.outline(id).map(|outline| outline.curves).unwrap_or_default() {
            let (from, to, step) = match curve {
                OutlineCurve::Line(from, to) => (from, to, Outline::Line(placed(to))),
                OutlineCurve::Cubic(from, a, b, to) => (from, to, Outline::Curve([a, b, to].map(placed))),
                OutlineCurve::Quad(from, control, to) => {
                    let [a, b] = [from, to].map(|end| between(placed(end), placed(control), 2.0 / 3.0));
                    (from, to, Outline::Curve([a, b, placed(to)]))
                }
            };
            if pen.replace(to) != Some(from) {
                steps.push(Outline::Move(placed(from)));
            }
            steps.push(step);
        }
        x += scale * f64::from(font.h_advance_unscaled(id));
    }
    steps
}

fn scale(font: &FontArc, style: Style) -> f64 {
    style.size / f64::from(font.units_per_em().unwrap_or(1000.0))
}

fn glyph(c: char, is_bold: bool) -> (FontArc, GlyphId) {
    static SYSTEM: LazyLock<Mutex<SystemFonts>> = LazyLock::new(Mutex::default);
    let own = &EMBEDDED[usize::from(is_bold)];
    let fallback = (own.glyph_id(c) == GlyphId(0))
        .then(|| SYSTEM.lock().unwrap_or_else(PoisonError::into_inner).having(c))
        .flatten();
    let font = fallback.unwrap_or_else(|| own.clone());
    let id = font.glyph_id(c);
    (font, id)
}

/// Fonts are read from disk only when a character needs them.
#[derive(Default)]
struct SystemFonts {
    kept: Vec<FontArc>,
    /// By block of 256 code points, so that one fruitless search serves a whole script.
    has_been_sought: HashSet<u32>,
}

impl SystemFonts {
    fn having(&mut self, c: char) -> Option<FontArc> {
        let has_it = |font: &FontArc| font.glyph_id(c) != GlyphId(0);
        if let Some(font) = self.kept.iter().find(|font| has_it(font)) {
            return Some(font.clone());
        }
        if !self.has_been_sought.insert(u32::from(c) >> 8) {
            return None;
        }
        let read =
            |path: PathBuf| FontVec::try_from_vec_and_index(std::fs::read(path).ok()?, 0).ok().map(FontArc::from);
        let font = font_files().into_iter().filter_map(read).find(has_it)?;
        self.kept.push(font.clone());
        Some(font)
    }
}

/// Those that are known to cover many scripts come first.
fn font_files() -> Vec<PathBuf> {
    const WIDE: [&str; 9] =
        ["cjk", "wqy", "sourcehan", "msyh", "pingfang", "arial unicode", "malgun", "fallback", "noto"];
    fn below(folder: &Path, depth: usize) -> Vec<PathBuf> {
        let paths = std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
        paths.flat_map(|path| if path.is_dir() && depth > 0 { below(&path, depth - 1) } else { vec![path] }).collect()
    }
    let home = std::env::home_dir().unwrap_or_default();
    let system =
        ["/usr/share/fonts", "/usr/local/share/fonts", "/System/Library/Fonts", "/Library/Fonts", r"C:\Windows\Fonts"];
    let folders = system
        .map(PathBuf::from)
        .into_iter()
        .chain([".fonts", ".local/share/fonts", "Library/Fonts"].map(|own| home.join(own)));
    let name = |path: &PathBuf| path.to_string_lossy().to_lowercase();
    let mut files: Vec<_> = folders.flat_map(|folder| below(&folder, 4)).collect();
    files.retain(|path| [".ttf", ".ttc", ".otf"].iter().any(|extension| name(path).ends_with(extension)));
    files.sort_by_cached_key(|path| {
        (WIDE.iter().position(|hint| name(path).contains(hint)).unwrap_or(WIDE.len()), name(path))
    });
    files
}
