//! A scene as a PDF of one page. Letters are drawn as outlines, so that no font has to be embedded.

use std::collections::BTreeSet;
use std::io::Write;

use flate2::Compression;
use flate2::write::ZlibEncoder;
use pdf_writer::types::LineJoinStyle;
use pdf_writer::{Content, Filter, Finish, Name, Pdf, Ref};

use super::{drawable, short};
use crate::geometry::{PIXELS_PER_POINT, Rect};
use crate::scene::{Bitmap, Mark};
use crate::text::Outline;
use crate::{Color, Scene};

pub fn pdf(scene: &Scene) -> Vec<u8> {
    let mut page = Page { content: Content::new(), opacities: BTreeSet::new(), bitmaps: Vec::new() };
    let (view, unit) = (scene.view, 1.0 / PIXELS_PER_POINT);
    page.content.transform([unit, 0.0, 0.0, -unit, -view.left * unit, view.bottom * unit].map(|x| x as f32));
    page.content.set_line_join(LineJoinStyle::RoundJoin);
    page.trace(&[view.corners()], true, scene.background).fill_nonzero();
    scene.items.iter().for_each(|item| page.draw(&item.mark, item.clip));

    let (mut pdf, mut next) = (Pdf::new(), Ref::new(1));
    let [catalog, pages, own, content] = [(); 4].map(|()| next.bump());
    pdf.catalog(catalog).pages(pages);
    pdf.pages(pages).kids([own]).count(1);
    pdf.stream(content, &deflated(&page.content.finish())).filter(Filter::FlateDecode);
    let images: Vec<_> =
        page.bitmaps.iter().map(|bitmap| embed(&mut pdf, bitmap, [next.bump(), next.bump()])).collect();
    let mut writer = pdf.page(own);
    writer.parent(pages).contents(content).media_box(pdf_writer::Rect::new(
        0.0,
        0.0,
        short(view.width() * unit),
        short(view.height() * unit),
    ));
    let mut resources = writer.resources();
    let mut objects = resources.x_objects();
    for (index, &image) in images.iter().enumerate() {
        objects.pair(Name(format!("I{index}").as_bytes()), image);
    }
    objects.finish();
    let mut states = resources.ext_g_states();
    for opacity in page.opacities {
        let (name, fraction) = (format!("A{opacity}"), f32::from(opacity) / 255.0);
        states
            .insert(Name(name.as_bytes()))
            .start::<pdf_writer::writers::ExtGraphicsState>()
            .stroking_alpha(fraction)
            .non_stroking_alpha(fraction);
    }
    states.finish();
    resources.finish();
    writer.finish();
    pdf.finish()
}

struct Page<'a> {
    content: Content,
    opacities: BTreeSet<u8>,
    bitmaps: Vec<&'a Bitmap>,
}

impl<'a> Page<'a> {
    fn draw(&mut self, mark: &'a Mark, clip: Option<Rect>) {
        self.content.save_state();
        if let Some(clip) = clip {
            self.content
                .rect(short(clip.left), short(clip.top), short(clip.width()), short(clip.height()))
                .clip_nonzero()
                .end_path();
        }
        match mark {
            Mark::Path { figures, is_closed, fill, pen } => {
                if let Some(color) = fill {
                    self.trace(figures, *is_closed, *color).fill_even_odd();
                }
                if let Some(pen) = pen {
                    self.content
                        .set_line_width(short(pen.width))
                        .set_dash_pattern(pen.dashes().into_iter().map(short), 0.0);
                    self.trace(figures, *is_closed, pen.color).stroke();
                }
            }
            Mark::Bitmap { bitmap, place } => {
                self.content.transform([place.width(), 0.0, 0.0, -place.height(), place.left, place.bottom].map(short));
                self.content.x_object(Name(format!("I{}", self.bitmaps.len()).as_bytes()));
                self.bitmaps.push(bitmap);
            }
            Mark::Text { runs, origin, angle, .. } => {
                let (sin, cos) = angle.to_radians().sin_cos();
                self.content.transform([cos, -sin, sin, cos, origin[0], origin[1]].map(|x| x as f32));
                for run in runs {
                    self.use_color(run.style.color);
                    for step in run.outline() {
                        match step {
                            Outline::Move([x, y]) => self.content.move_to(short(x), short(y)),
                            Outline::Line([x, y]) => self.content.line_to(short(x), short(y)),
                            Outline::Curve(points) => {
                                let [[a, b], [c, d], [x, y]] = points.map(|point| point.map(short));
                                self.content.cubic_to(a, b, c, d, x, y)
                            }
                        };
                    }
                    self.content.fill_nonzero();
                }
            }
        }
        self.content.restore_state();
    }

    fn trace(&mut self, figures: &[Vec<[f64; 2]>], is_closed: bool, color: Color) -> &mut Content {
        self.use_color(color);
        for figure in drawable(figures) {
            self.content.move_to(short(figure[0][0]), short(figure[0][1]));
            figure[1..].iter().for_each(|&[x, y]| _ = self.content.line_to(short(x), short(y)));
            if is_closed {
                self.content.close_path();
            }
        }
        &mut self.content
    }

    fn use_color(&mut self, color: Color) {
        let ([red, green, blue, _], opacity) = (color.0, color.to_bytes()[3]);
        self.opacities.insert(opacity);
        self.content
            .set_fill_rgb(red, green, blue)
            .set_stroke_rgb(red, green, blue)
            .set_parameters(Name(format!("A{opacity}").as_bytes()));
    }
}

/// Writes the colours, with the opacities as their mask, and gives the colours' reference.
fn embed(pdf: &mut Pdf, bitmap: &Bitmap, [colors, mask]: [Ref; 2]) -> Ref {
    for (id, channels) in [(colors, 0..3), (mask, 3..4)] {
        let samples =
            deflated(&bitmap.pixels.iter().flat_map(|pixel| &pixel[channels.clone()]).copied().collect::<Vec<_>>());
        let mut image = pdf.image_xobject(id, &samples);
        image.filter(Filter::FlateDecode);
        image.width(bitmap.width as i32).height(bitmap.height as i32).bits_per_component(8);
        if id == colors {
            image.s_mask(mask).color_space().device_rgb();
        } else {
            image.color_space().device_gray();
        }
    }
    colors
}

fn deflated(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(bytes).and_then(|()| encoder.finish()).expect("memory takes any write")
}
