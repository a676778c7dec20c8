//! From data to the page, in two dimensions or three.

use super::scale::Scale;
use crate::geometry::{Point, Point3, Rect, dot};
use crate::objects::Node;

/// Far enough off the page to stand for infinity, and near enough to draw towards.
const FAR: f64 = 1e4;

pub(super) struct Projection {
    pub scales: [Scale; 3],
    /// The rectangle that the box covers on the page.
    pub frame: Rect,
    /// Whether the view is from straight above, so that z does not count.
    pub is_flat: bool,
    /// The relative lengths of the box's sides.
    pub sides: Point3,
    /// The directions to the right, upward and toward the viewer.
    pub camera: [Point3; 3],
    /// The pixels to a unit of `sides`, across and up.
    zoom: [f64; 2],
}

impl Projection {
    pub fn new(axes: Node, scales: &[Scale; 3], room: Rect) -> Self {
        let [azimuth, elevation] = axes.fixed("View");
        let [(sin_a, cos_a), (sin_e, cos_e)] = [azimuth, elevation].map(|angle| angle.to_radians().sin_cos());
        let camera =
            [[cos_a, sin_a, 0.0], [-sin_e * sin_a, sin_e * cos_a, cos_e], [cos_e * sin_a, -cos_e * cos_a, sin_e]];
        let camera = camera.map(|direction| direction.map(|x| if x.abs() < 1e-12 { 0.0 } else { x }));
        let ranges = [0, 1, 2].map(|axis| scales[axis].limits[1] - scales[axis].limits[0]);
        let fixed_sides = if axes.is_manual("DataAspectRatio") {
            let ratio = axes.fixed::<3>("DataAspectRatio");
            Some([0, 1, 2].map(|axis| ranges[axis] / ratio[axis]))
        } else {
            axes.is_manual("PlotBoxAspectRatio").then(|| axes.fixed("PlotBoxAspectRatio"))
        };
        let fixed_sides = fixed_sides.filter(|sides| sides.iter().all(|&side| side > 0.0 && side.is_finite()));
        let sides = fixed_sides.unwrap_or([1.0; 3]);
        let extent = [0, 1].map(|direction| dot(camera[direction].map(f64::abs), sides));
        let mut zoom = [0, 1].map(|direction| room.size()[direction] / extent[direction]);
        if fixed_sides.is_some() {
            zoom = [zoom[0].min(zoom[1]).min(axes.number("Magnification")); 2];
        }
        let size = [0, 1].map(|direction| zoom[direction] * extent[direction]);
        let is_flat = camera[2] == [0.0, 0.0, 1.0] && camera[0] == [1.0, 0.0, 0.0];
        let mut frame = Rect::centered(room.center(), size);
        if fixed_sides.is_some() {
            // An image that starts on a whole pixel can be shown pixel for pixel.
            frame = Rect::sized([frame.left.round(), frame.top.round()], size);
        }
        Self { scales: scales.clone(), frame, is_flat, sides, camera, zoom }
    }

    /// Where a data point lies in the unit cube.
    #[inline]
    pub fn in_cube(&self, point: Point3) -> Point3 {
        let fraction = |axis: usize| self.scales[axis].fraction(point[axis]);
        [fraction(0), fraction(1), if self.is_flat && point[2].is_nan() { 0.5 } else { fraction(2) }]
    }

    /// A point of the unit cube relative to the middle of the box, in which lengths and angles are true.
    #[inline]
    pub fn in_space(&self, cube: Point3) -> Point3 {
        [0, 1, 2].map(|axis| (cube[axis] - 0.5) * self.sides[axis])
    }

    /// The place on the page of a point of the unit cube, and how near the viewer it is.
    #[inline]
    pub fn on_page(&self, mut cube: Point3) -> Point3 {
        if self.is_flat {
            cube[2] = if cube[2].is_finite() { cube[2] } else { 0.5 };
        }
        let (space, [x, y]) = (self.in_space(cube), self.frame.center());
        [
            x + self.zoom[0] * dot(space, self.camera[0]),
            y - self.zoom[1] * dot(space, self.camera[1]),
            dot(space, self.camera[2]),
        ]
    }

    pub fn cube_point(&self, cube: Point3) -> Point {
        let [x, y, _] = self.on_page(cube);
        [x, y]
    }

    pub fn point(&self, data: Point3) -> Point {
        self.cube_point(self.in_cube(data))
    }

    /// Like [`Self::point`], but the foot of a bar on a logarithmic axis stays finite.
    pub fn corner(&self, data: Point3) -> Point {
        self.cube_point(self.in_cube(data).map(|fraction| fraction.clamp(-FAR, FAR)))
    }
}
