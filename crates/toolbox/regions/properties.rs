//! `regionprops`: which measures are wanted, of what, and in which form.

use imgproc::morphology::Connectivity;
use imgproc::regions::{Components, Regions};
use interp::builtin::match_word;
use interp::prelude::*;
use value::Record;

use super::labels::{labeled_regions, listed_regions};
use super::measures::{Form, MEASURES, Measure, Measured, Needs};
use crate::morphology::arguments::ShapeArgs;

/// Measure the regions of an image.
///
/// stats = regionprops(BW, properties...)      the objects of a logical array, one struct each
/// stats = regionprops(L, properties...)       the regions of an array of labels
/// stats = regionprops(CC, properties...)      the result of bwconncomp
/// stats = regionprops(..., I, properties...)  also measures the values of I
/// stats = regionprops('table', ...)
///
/// The properties are names, a cell of names, 'all', or 'basic' (the default: Area, Centroid and BoundingBox).
///
/// In any number of dimensions: Area, BoundingBox, Centroid, FilledArea, FilledImage, Image, PixelIdxList, PixelList,
/// SubarrayIdx. In two: Circularity, ConvexArea, ConvexHull, ConvexImage, Eccentricity, EquivDiameter, EulerNumber,
/// Extent, Extrema, MajorAxisLength, MaxFeretProperties, MinFeretProperties, MinorAxisLength, Orientation, Perimeter,
/// PerimeterOld, Solidity. With I: MaxIntensity, MeanIntensity, MinIntensity, PixelValues, WeightedCentroid.
///
/// Example:
///     stats = regionprops(logical([1 1 0 1; 1 0 0 1]), 'Area', 'Centroid');
///     areas = [stats.Area]
#[builtin]
fn regionprops(args: &mut Args) -> Result<Value> {
    let is_table = args.keyword(&[("struct", false), ("table", true)])?.unwrap_or(false);
    let regions = regions(args)?;
    let shape = Shape::new(regions.shape());
    let mut intensities = None;
    if args.peek().is_some_and(|next| next.class().is_plain() && !next.is_text()) {
        let image = args.image("I")?;
        args.require_same_size(("I", image.shape()), ("the image of the regions", &shape))?;
        intensities = Some(image);
    }
    let measures = wanted_measures(args, shape.is_matrix(), intensities.is_some())?;
    let records: Vec<_> = (regions.iter().map(|region| Measured::new(region, intensities.as_ref())))
        .map(|region| Record(measures.iter().map(|measure| (measure.of)(&region)).collect()))
        .collect();
    let names = measures.iter().map(|measure| measure.name);
    if !is_table {
        return Ok(StructArray::new(names, Array::column(records)).into());
    }
    let mut arguments = Vec::new();
    for (field, measure) in measures.iter().enumerate() {
        let values = records.iter().map(|record| record.get(field));
        let stacks = measure.form == Form::Row && values.clone().all(|value| !value.is_empty());
        arguments.push(if stacks {
            args.interp.call_builtin("vertcat", values.collect(), 1)?.remove(0)
        } else {
            Value::cell_column(values)
        });
    }
    args.interp.call_one("table", arguments.into_iter().chain(["VariableNames".into(), Value::cell_row(names)]))
}

fn regions(args: &mut Args) -> Result<Regions> {
    if let Some(components) = args.next_if(|next| matches!(next, Value::Struct(_))) {
        return listed_regions(args, &components);
    }
    match args.image("The image")? {
        Value::Logical(image) => {
            Ok(Components::of(image.view(), &Connectivity::maximal(image.shape().ndims())).regions())
        }
        labels => labeled_regions(args, &labels),
    }
}

fn wanted_measures(args: &mut Args, is_plane: bool, has_intensities: bool) -> Result<Vec<&'static Measure>> {
    let mut choices: Vec<_> = MEASURES.iter().map(Measure::request).chain(["all", "basic"]).collect();
    choices.dedup();
    let mut requests = Vec::new();
    while !args.is_empty() {
        for word in args.get::<Vec<String>>("A property")? {
            requests.push(choices[match_word(&word, &choices, "A property")?]);
        }
    }
    if requests.is_empty() || requests.contains(&"basic") {
        requests.extend(["Area", "Centroid", "BoundingBox"]);
    }
    let mut measures = Vec::new();
    for measure in MEASURES {
        let (name, is_named) = (measure.name, requests.contains(&measure.request()));
        match measure.needs {
            Needs::Intensities if !has_intensities && is_named => {
                return Err(
                    args.error("needsGrayscaleImage", format!("{name} needs the image I, given after the regions."))
                );
            }
            Needs::Plane if !is_plane && is_named => {
                let message =
                    format!("{name} is left out, since it is defined in two dimensions only. See regionprops3.");
                args.interp.warn("images:regionprops:measurementNotForN", &message)?;
            }
            Needs::Intensities if !has_intensities => {}
            Needs::Plane if !is_plane => {}
            _ if is_named || requests.contains(&"all") => measures.push(measure),
            _ => {}
        }
    }
    Ok(measures)
}
