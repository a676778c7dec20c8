//! Drawing a scene with tiny-skia.

use tiny_skia::{FillRule, LineJoin, Mask, Paint, PathBuilder, Pixmap, Stroke, StrokeDash, Transform};
use value::{Result, error};

use super::resample;
use crate::geometry::{Point, Rect};
use crate::scene::{Mark, Pen};
use crate::text::{Outline, Run};
use crate::{Color, Scene};

const MAX_SIDE: f64 = 20_000.0;

/// Opaque pixels, row by row, three bytes each.
pub struct Pixels {
    pub width: usize,
    pub height: usize,
    pub rgb: Vec<u8>,
    scale: f64,
}

impl Pixels {
    pub fn to_png(&self) -> Vec<u8> {
        super::png([self.width, self.height], png::ColorType::Rgb, &self.rgb, 96.0 * self.scale)
    }
}

pub fn pixels(scene: &Scene, scale: f64) -> Result<Pixels> {
    let [width, height] = scene.size().map(|side| (side * scale).round().max(1.0));
    let pixmap = Pixmap::new(width as u32, height as u32).filter(|_| width.max(height) <= MAX_SIDE);
    let pixmap = pixmap.ok_or_else(|| {
        error!(
            "MATLAB:print:tooLarge",
            "A picture of {width} by {height} pixels is too large; the limit is {MAX_SIDE}."
        )
    })?;
    let mut canvas =
        Canvas { pixmap, origin: [scene.view.left, scene.view.top].map(|x| (x * scale).round()), scale, clip: None };
    canvas.pixmap.fill(skia_color(Color([scene.background.0[0], scene.background.0[1], scene.background.0[2], 1.0])));
    for item in &scene.items {
        let clip =
            item.clip.filter(|&clip| item.mark.bounds().is_some_and(|bounds| bounds.intersection(clip) != bounds));
        canvas.draw(&item.mark, clip.map(|clip| canvas.snapped(clip)));
    }
    let rgb = canvas.pixmap.data().chunks_exact(4).flat_map(|pixel| [pixel[0], pixel[1], pixel[2]]).collect();
    Ok(Pixels { width: width as usize, height: height as usize, rgb, scale })
}

struct Canvas {
    pixmap: Pixmap,
    origin: Point,
    scale: f64,
    /// The last mask, which the next item is likely to need too.
    clip: Option<(Rect, Mask)>,
}

impl Canvas {
    fn device(&self, point: Point) -> Point {
        [0, 1].map(|axis| point[axis] * self.scale - self.origin[axis])
    }

    /// On whole pixels of the device.
    fn snapped(&self, place: Rect) -> Rect {
        let [[left, top], [right, bottom]] =
            [[place.left, place.top], [place.right, place.bottom]].map(|corner| self.device(corner).map(f64::round));
        Rect { left, top, right, bottom }
    }

    fn draw(&mut self, mark: &Mark, clip: Option<Rect>) {
        let whole = Rect::sized([0.0; 2], [self.pixmap.width().into(), self.pixmap.height().into()]);
        if let Mark::Bitmap { bitmap, place } = mark {
            let (place, width) = (self.snapped(*place), self.pixmap.width() as usize);
            return resample::lay(
                bitmap,
                place,
                place.intersection(clip.unwrap_or(whole)).intersection(whole),
                self.pixmap.data_mut(),
                width,
            );
        }
        if let Some(clip) = clip.filter(|&clip| self.clip.as_ref().is_none_or(|(last, _)| *last != clip)) {
            self.clip = self.mask(clip.intersection(whole)).map(|mask| (clip, mask));
        }
        let mask = self.clip.take_if(|_| clip.is_some());
        match mark {
            Mark::Path { figures, is_closed, fill, pen } => {
                self.path(figures, *is_closed, *fill, *pen, mask.as_ref().map(|(_, mask)| mask))
            }
            Mark::Text { runs, origin, angle, .. } => {
                runs.iter().for_each(|run| self.text(run, *origin, *angle, mask.as_ref().map(|(_, mask)| mask)))
            }
            Mark::Bitmap { .. } => {}
        }
        self.clip = mask.or(self.clip.take());
    }

    fn mask(&self, clip: Rect) -> Option<Mask> {
        let mut mask = Mask::new(self.pixmap.width(), self.pixmap.height())?;
        for row in mask
            .data_mut()
            .chunks_exact_mut(self.pixmap.width() as usize)
            .take(clip.bottom as usize)
            .skip(clip.top as usize)
        {
            row.iter_mut().take(clip.right as usize).skip(clip.left as usize).for_each(|cover| *cover = u8::MAX);
        }
        Some(mask)
    }

    fn path(
        &mut self,
        figures: &[Vec<Point>],
        is_closed: bool,
        fill: Option<Color>,
        pen: Option<Pen>,
        mask: Option<&Mask>,
    ) {
        // Level and upright lines are put on whole pixels, where they are crisp and leave no seams.
        let is_square = |a: &Point, b: &Point| (a[0] - b[0]).abs() < 1e-6 || (a[1] - b[1]).abs() < 1e-6;
        let is_crisp = figures.iter().all(|figure| figure.windows(2).all(|pair| is_square(&pair[0], &pair[1])));
        let width = pen.map_or(0.0, |pen| pen.width * self.scale);
        let width = if is_crisp && pen.is_some() { width.round().max(1.0) } else { width.max(1.0) };
        let middle = if pen.is_some() { width % 2.0 / 2.0 } else { 0.0 };
        let mut builder = PathBuilder::new();
        for figure in figures {
            for (index, point) in figure.iter().enumerate() {
                let [x, y] =
                    self.device(*point).map(|x| if is_crisp { (x - middle - 1e-3).round() + middle } else { x } as f32);
                if index == 0 { builder.move_to(x, y) } else { builder.line_to(x, y) }
            }
            if is_closed && !figure.is_empty() {
                builder.close();
            }
        }
        let Some(path) = builder.finish() else { return };
        if let Some(color) = fill.filter(|_| path.bounds().width() > 0.0 && path.bounds().height() > 0.0) {
            self.pixmap.fill_path(&path, &paint(color), FillRule::EvenOdd, Transform::identity(), mask);
        }
        if let Some(pen) = pen {
            let dash = StrokeDash::new(pen.dashes().iter().map(|length| (length * self.scale) as f32).collect(), 0.0);
            let stroke = Stroke {
                width: width as f32,
                line_join: if is_crisp { LineJoin::Miter } else { LineJoin::Round },
                dash,
                ..Stroke::default()
            };
            self.pixmap.stroke_path(&path, &paint(pen.color), &stroke, Transform::identity(), mask);
        }
    }

    fn text(&mut self, run: &Run, origin: Point, angle: f64, mask: Option<&Mask>) {
        let mut builder = PathBuilder::new();
        for step in run.outline() {
            match step {
                Outline::Move([x, y]) => builder.move_to(x as f32, y as f32),
                Outline::Line([x, y]) => builder.line_to(x as f32, y as f32),
                Outline::Curve(points) => {
                    let [[a, b], [c, d], [x, y]] = points.map(|point| point.map(|x| x as f32));
                    builder.cubic_to(a, b, c, d, x, y);
                }
            }
        }
        let Some(path) = builder.finish() else { return };
        let [x, mut y] = self.device(origin);
        if angle == 0.0 {
            // A baseline on a whole pixel keeps the letters sharp.
            let drop = run.start[1] * self.scale;
            y = (y + drop).round() - drop;
        }
        let transform = Transform::from_scale(self.scale as f32, self.scale as f32)
            .post_rotate(-angle as f32)
            .post_translate(x as f32, y as f32);
        self.pixmap.fill_path(&path, &paint(run.style.color), FillRule::Winding, transform, mask);
    }
}

fn skia_color(Color([red, green, blue, opacity]): Color) -> tiny_skia::Color {
    tiny_skia::Color::from_rgba(red, green, blue, opacity.clamp(0.0, 1.0)).unwrap_or(tiny_skia::Color::TRANSPARENT)
}

fn paint(color: Color) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color(skia_color(color));
    paint
}
