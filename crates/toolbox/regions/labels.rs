//! Connected components, and the ways of writing them down.

use imgproc::morphology::Connectivity;
use imgproc::regions::{Components, Region, Regions};
use interp::prelude::*;
use value::memory::ensure_fits;

use crate::morphology::arguments::{ShapeArgs, plane_connectivity};

/// Number the objects of a binary image, in the order of their first pixels down the columns.
///
/// [L, n] = bwlabel(BW)
/// [L, n] = bwlabel(BW, conn)  conn is 4 or 8 (the default)
///
/// Example:
///     [L, n] = bwlabel([1 0 1; 1 0 0; 0 0 1])
#[builtin]
fn bwlabel(args: &mut Args) -> Result<(Value, usize)> {
    let image = args.binary_plane("BW")?;
    Ok(labeled(&Components::of(image.view(), &plane_connectivity(args.joins_diagonals()?))))
}

/// Number the objects of a binary array of any number of dimensions.
///
/// [L, n] = bwlabeln(BW)
/// [L, n] = bwlabeln(BW, conn)     conn is 4, 8, 6, 18, 26, or an array from conndef
///
/// Example:
///     [L, n] = bwlabeln(cat(3, eye(2), zeros(2), eye(2)), 6)
#[builtin]
fn bwlabeln(args: &mut Args) -> Result<(Value, usize)> {
    let image: Array<bool> = args.get("BW")?;
    Ok(labeled(&Components::of(image.view(), &args.connectivity(image.shape())?)))
}

fn labeled(objects: &Components) -> (Value, usize) {
    let labels: Vec<_> = (1..=objects.count()).map(|label| label as f64).collect();
    (objects.paint(&labels).into(), objects.count())
}

/// List the pixels of each object of a binary array.
///
/// CC = bwconncomp(BW)         a struct of Connectivity, ImageSize, NumObjects and PixelIdxList
/// CC = bwconncomp(BW, conn)
///
/// Example:
///     CC = bwconncomp([1 0 1; 1 0 0; 0 0 1])
#[builtin]
fn bwconncomp(args: &mut Args) -> Result<StructArray> {
    let image: Array<bool> = args.get("BW")?;
    let given = args.peek().cloned();
    let connectivity = args.connectivity(image.shape())?;
    let (ndim, neighbors) = (connectivity.ndim(), connectivity.neighbors());
    let is_standard = ndim <= 3 && (1..=ndim).any(|axes| Connectivity::within(ndim, axes) == connectivity);
    let conn = match given {
        _ if is_standard => neighbors.into(),
        Some(given) => given,
        None => Array::filled(&vec![3; ndim][..], 1.0)?.into(),
    };
    let regions = Components::of(image.view(), &connectivity).regions();
    Ok(StructArray::scalar([
        ("Connectivity", conn),
        ("ImageSize", Value::row(image.shape().iter().map(|&length| length as f64))),
        ("NumObjects", regions.iter().len().into()),
        ("PixelIdxList", Value::cell_row(regions.iter().map(index_list))),
    ]))
}

/// Turn the result of bwconncomp into an array of labels.
///
/// L = labelmatrix(CC)     L has the smallest unsigned class that holds them
///
/// Example:
///     L = labelmatrix(bwconncomp([1 0 1; 1 0 0]))
#[builtin]
fn labelmatrix(args: &mut Args) -> Result<Value> {
    let components = args.value("CC")?;
    let regions = listed_regions(args, &components)?;
    let mut labels = Array::filled(regions.shape(), 0_u32)?;
    let pixels = labels.data_mut();
    for (region, label) in regions.iter().zip(1..) {
        region.indices().for_each(|index| pixels[index] = label);
    }
    Value::from(labels).cast(label_class(regions.iter().len()))
}

/// List the pixels that have each label.
///
/// lists = label2idx(L)    a row of cells, each with a column of linear indices
///
/// Example:
///     lists = label2idx([1 0 2; 1 2 2])
#[builtin]
fn label2idx(args: &mut Args) -> Result<Value> {
    let labels = args.image("L")?;
    if labels.to_real::<f64>()?.iter().any(|&label| label < 0.0 || label.fract() != 0.0) {
        return Err(args.error("invalidLabels", "L must hold whole numbers, 0 or more."));
    }
    Ok(Value::cell_row(labeled_regions(args, &labels)?.iter().map(index_list)))
}

/// Remove the small objects of a binary array.
///
/// BW2 = bwareaopen(BW, P)     keeps the objects of at least P pixels
/// BW2 = bwareaopen(BW, P, conn)
///
/// Example:
///     BW2 = bwareaopen([1 1 0 1], 2)
#[builtin]
fn bwareaopen(args: &mut Args) -> Result<Value> {
    let (image, least): (Array<bool>, usize) = (args.get("BW")?, args.get("P")?);
    let objects = Components::of(image.view(), &args.connectivity(image.shape())?);
    Ok(objects.paint(&objects.areas().into_iter().map(|area| area >= least).collect::<Vec<_>>()).into())
}

pub fn label_class(count: usize) -> Class {
    match count {
        ..=0xff => Class::UInt8,
        0x100..=0xffff => Class::UInt16,
        _ => Class::UInt32,
    }
}

pub(super) fn index_list(region: Region) -> Value {
    Value::column(region.indices().map(|index| (index + 1) as f64))
}

/// Negative labels are background, and fractions are dropped.
pub(super) fn labeled_regions(args: &Args, labels: &Value) -> Result<Regions> {
    let numbers = labels.to_real::<f64>()?;
    let largest = numbers.iter().fold(0.0, |largest, &label| if label > largest { label } else { largest });
    if largest >= f64::from(u32::MAX) || labels.has_nan() {
        return Err(args.error("invalidLabels", "The labels must be finite, and less than 2^32."));
    }
    ensure_fits::<[Value; 8]>(&Shape::column(largest as usize))?;
    Ok(Regions::from_labels(labels.shape(), numbers.map(|&label| label as u32).data()))
}

/// The regions of a struct such as `bwconncomp` makes.
pub(super) fn listed_regions(args: &Args, components: &Value) -> Result<Regions> {
    let read = || {
        let fields = StructArray::from_arg(components).filter(|fields| fields.len() == 1)?;
        let shape = Vec::<usize>::from_arg(&fields.get(0, "ImageSize")?).filter(|shape| shape.len() >= 2)?;
        let count = shape.iter().try_fold(1_usize, |count, &length| count.checked_mul(length))?;
        let inside = |index: usize| index.checked_sub(1).filter(|&index| index < count);
        let indices = |list| Vec::<usize>::from_arg(list)?.into_iter().map(inside).collect();
        let lists = Array::<Value>::from_arg(&fields.get(0, "PixelIdxList")?)?;
        let lists: Vec<_> = lists.iter().map(indices).collect::<Option<_>>()?;
        Some(Regions::from_indices(&shape, &lists))
    };
    read().ok_or_else(|| {
        args.invalid("CC", "a struct whose PixelIdxList lies within its ImageSize, as from bwconncomp", components)
    })
}
