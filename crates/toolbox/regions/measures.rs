//! The measures of `regionprops`, in the order of its fields. Coordinates are `x, y, ...` and count from 1.

use std::cell::OnceCell;
use std::f64::consts::PI;

use imgproc::Pixel;
use imgproc::binary::{euler_number, fill_polygon};
use imgproc::morphology::Connectivity;
use imgproc::regions::{Diameter, Ellipse, Region, Tracer, chain_length, holes};
use interp::prelude::*;

use super::labels::index_list;
use super::point_matrix;
use crate::images::with_pixels;

pub struct Measure {
    pub name: &'static str,
    pub needs: Needs,
    pub form: Form,
    pub of: fn(&Measured) -> Value,
}

#[derive(Clone, Copy)]
pub enum Needs {
    Nothing,
    Plane,
    Intensities,
}

/// Whether the values of all regions can be the rows of one matrix.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Row,
    Any,
}

impl Measure {
    /// The word that asks for it.
    pub fn request(&self) -> &'static str {
        let mut groups = [("MaxFeret", "MaxFeretProperties"), ("MinFeret", "MinFeretProperties")].into_iter();
        groups.find(|(start, _)| self.name.starts_with(start)).map_or(self.name, |(_, group)| group)
    }
}

macro_rules! measures {
    ($($name:ident: $needs:ident $form:ident |$region:ident| $value:expr;)*) => {
        &[$(Measure { name: stringify!($name), needs: Needs::$needs, form: Form::$form, of: |$region| Value::from($value) }),*]
    };
}

pub static MEASURES: &[Measure] = measures! {
    Area: Nothing Row |m| m.area();
    Centroid: Nothing Row |m| Value::row(m.axes().map(|axis| m.region.center(axis) + 1.0));
    BoundingBox: Nothing Row |m| m.bounding_box();
    SubarrayIdx: Nothing Row |m| m.subarray();
    MajorAxisLength: Plane Row |m| m.ellipse().major_axis;
    MinorAxisLength: Plane Row |m| m.ellipse().minor_axis;
    Eccentricity: Plane Row |m| m.ellipse().eccentricity;
    Orientation: Plane Row |m| m.ellipse().orientation;
    ConvexHull: Plane Any |m| m.closed_hull();
    ConvexImage: Plane Any |m| m.convex_image().clone();
    ConvexArea: Plane Row |m| count(m.convex_image());
    Circularity: Plane Row |m| m.circularity();
    Image: Nothing Any |m| m.image().clone();
    FilledImage: Nothing Any |m| m.filled_image();
    FilledArea: Nothing Row |m| count(&m.filled_image());
    EulerNumber: Plane Row |m| euler_number(m.image().view2(), true) as f64;
    Extrema: Plane Any |m| numbered(&m.region.extrema());
    EquivDiameter: Plane Row |m| (4.0 * m.area() / PI).sqrt();
    Solidity: Plane Row |m| m.area() / count(m.convex_image());
    Extent: Plane Row |m| m.area() / m.image().len() as f64;
    PixelIdxList: Nothing Any |m| index_list(m.region);
    PixelList: Nothing Any |m| m.pixel_list();
    Perimeter: Plane Row |m| chain_length(m.outline());
    PerimeterOld: Plane Row |m| m.polygon_length();
    PixelValues: Intensities Any |m| m.pixel_values();
    WeightedCentroid: Intensities Row |m| m.weighted_centroid();
    MeanIntensity: Intensities Row |m| m.mean_intensity();
    MinIntensity: Intensities Row |m| m.extreme_intensity(f64::min);
    MaxIntensity: Intensities Row |m| m.extreme_intensity(f64::max);
    MaxFeretDiameter: Plane Row |m| m.diameters()[0].length;
    MaxFeretAngle: Plane Row |m| m.diameters()[0].angle();
    MaxFeretCoordinates: Plane Any |m| numbered(&m.diameters()[0].ends);
    MinFeretDiameter: Plane Row |m| m.diameters()[1].length;
    MinFeretAngle: Plane Row |m| m.diameters()[1].angle();
    MinFeretCoordinates: Plane Any |m| numbered(&m.diameters()[1].ends);
};

/// A region, with what several measures share.
pub struct Measured<'a> {
    region: Region<'a>,
    intensities: Option<&'a Value>,
    image: OnceCell<Array<bool>>,
    convex_image: OnceCell<Array<bool>>,
    ellipse: OnceCell<Ellipse>,
    outline: OnceCell<Vec<[usize; 2]>>,
    diameters: OnceCell<[Diameter; 2]>,
    values: OnceCell<Vec<f64>>,
}

impl<'a> Measured<'a> {
    pub fn new(region: Region<'a>, intensities: Option<&'a Value>) -> Self {
        let (image, convex_image, ellipse, outline, diameters, values) = Default::default();
        Self { region, intensities, image, convex_image, ellipse, outline, diameters, values }
    }

    fn axes(&self) -> impl Iterator<Item = usize> + use<> {
        [1, 0].into_iter().chain(2..self.region.ndim())
    }

    fn area(&self) -> f64 {
        self.region.area() as f64
    }

    fn bounding_box(&self) -> Value {
        let ndim = self.region.ndim();
        let mut numbers = vec![0.0; 2 * ndim];
        for (place, bounds) in self.axes().map(|axis| self.region.bounds(axis)).enumerate() {
            (numbers[place], numbers[ndim + place]) = (bounds.start as f64 + 0.5, bounds.len() as f64);
        }
        Array::row(numbers).into()
    }

    fn subarray(&self) -> Value {
        Value::cell_row(
            (0..self.region.ndim()).map(|axis| Value::row(self.region.bounds(axis).map(|at| (at + 1) as f64))),
        )
    }

    fn pixel_list(&self) -> Array<f64> {
        let coordinates = self.axes().flat_map(|axis| self.region.subscripts(axis)).map(|at| (at + 1) as f64);
        Array::new([self.region.area(), self.region.ndim()], coordinates.collect())
    }

    fn image(&self) -> &Array<bool> {
        self.image.get_or_init(|| self.region.image().into())
    }

    fn filled_image(&self) -> Array<bool> {
        let image = self.image().view();
        (holes(image.view(), &Connectivity::minimal(image.ndim())) | image).into()
    }

    fn ellipse(&self) -> &Ellipse {
        self.ellipse.get_or_init(|| self.region.ellipse())
    }

    fn closed_hull(&self) -> Value {
        let mut corners = self.region.hull_of_sides().0;
        corners.extend(corners.first().copied());
        corners.reverse();
        numbered(&corners)
    }

    fn convex_image(&self) -> &Array<bool> {
        self.convex_image.get_or_init(|| {
            let (rows, cols) = (self.region.bounds(0), self.region.bounds(1));
            let within_bounds = |[x, y]: [f64; 2]| [x + 1.0 - cols.start as f64, y + 1.0 - rows.start as f64];
            let corners: Vec<_> = self.region.hull_of_sides().0.into_iter().map(within_bounds).collect();
            fill_polygon(&corners, [rows.len(), cols.len()]).into()
        })
    }

    fn diameters(&self) -> &[Diameter; 2] {
        self.diameters.get_or_init(|| {
            let hull = self.region.hull_of_corners();
            [hull.longest(), hull.shortest()]
        })
    }

    fn outline(&self) -> &[[usize; 2]] {
        self.outline.get_or_init(|| Tracer { joins_diagonals: true, is_clockwise: true }.outline(self.image().view2()))
    }

    fn polygon_length(&self) -> f64 {
        let length =
            |step: &[[usize; 2]]| ((step[0][0].abs_diff(step[1][0]) + step[0][1].abs_diff(step[1][1])) as f64).sqrt();
        self.outline().windows(2).fold(0.0, |total, step| total + length(step))
    }

    /// The outline runs through the pixels' centres, half a pixel inside the edge; the radius makes up for that.
    fn circularity(&self) -> f64 {
        let radius = chain_length(self.outline()) / (2.0 * PI) + 0.5;
        if self.region.area() == 0 { f64::NAN } else { (self.area() / (PI * radius * radius)).min(1.0) }
    }

    fn intensities(&self) -> &Value {
        self.intensities.expect("only measures that have what they need are taken")
    }

    fn pixel_values(&self) -> Value {
        with_pixels!(*self.intensities(), |array| Array::column(
            self.region.indices().map(|index| array[index]).collect()
        )
        .into())
    }

    fn values(&self) -> &[f64] {
        self.values
            .get_or_init(|| with_pixels!(self.pixel_values(), |array| array.iter().map(|x| x.as_f64()).collect()))
    }

    fn weighted_centroid(&self) -> Value {
        let moment = |axis| {
            self.region.subscripts(axis).zip(self.values()).map(|(at, value)| (at + 1) as f64 * value).sum::<f64>()
        };
        Value::row(self.axes().map(|axis| moment(axis) / self.values().iter().sum::<f64>()))
    }

    fn mean_intensity(&self) -> Value {
        let mean = self.values().iter().sum::<f64>() / self.area();
        if self.intensities().class() == Class::Single { (mean as f32).into() } else { mean.into() }
    }

    fn extreme_intensity(&self, pick: fn(f64, f64) -> f64) -> Value {
        let extreme = self.values().iter().copied().reduce(pick).map_or(Value::empty(), Value::from);
        extreme.cast(self.intensities().class()).unwrap_or_default()
    }
}

fn count(image: &Array<bool>) -> f64 {
    image.iter().filter(|&&is_set| is_set).count() as f64
}

fn numbered(points: &[[f64; 2]]) -> Value {
    point_matrix(&points.iter().map(|point| point.map(|x| x + 1.0)).collect::<Vec<_>>())
}
