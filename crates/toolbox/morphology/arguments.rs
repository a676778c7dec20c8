//! The arguments that morphology, regions and segmentation share.

use imgproc::morphology::{Connectivity, Element};
use interp::prelude::*;

pub trait ShapeArgs {
    /// A plane whose nonzero pixels count as set.
    fn binary_plane(&mut self, name: &str) -> Result<Array<bool>>;

    /// An image whose values can be put in order.
    fn image_without_nan(&mut self, name: &str) -> Result<Value>;

    /// The next argument if it is not text, or else all the neighbours in an array of this shape.
    fn connectivity(&mut self, shape: &Shape) -> Result<Connectivity>;

    /// An optional 4 or 8, and whether it is 8, as by default.
    fn joins_diagonals(&mut self) -> Result<bool>;

    /// A structuring element, an array of them that are applied in turn, or a neighbourhood of zeros and ones.
    fn element(&mut self) -> Result<Element>;

    fn require_same_size(&self, first: (&str, &Shape), second: (&str, &Shape)) -> Result<()>;
}

impl ShapeArgs for Args<'_> {
    fn binary_plane(&mut self, name: &str) -> Result<Array<bool>> {
        let plane = self.plane(name)?;
        self.convert(name, &plane)
    }

    fn image_without_nan(&mut self, name: &str) -> Result<Value> {
        let image = self.image(name)?;
        if image.has_nan() {
            Err(self.error("expectedNonNaN", format!("{name} must not contain NaN.")))
        } else {
            Ok(image)
        }
    }

    fn connectivity(&mut self, shape: &Shape) -> Result<Connectivity> {
        if shape.ndims() > MOST_AXES {
            return Err(self.error("tooManyDimensions", format!("The image must have at most {MOST_AXES} dimensions.")));
        }
        Ok(self.optional("conn")?.map_or_else(|| Connectivity::maximal(shape.ndims()), |Neighbors(given)| given))
    }

    fn joins_diagonals(&mut self) -> Result<bool> {
        let Some(conn) = self.next_if(|next| !next.is_text()) else { return Ok(true) };
        match conn.as_f64() {
            Some(4.0) => Ok(false),
            Some(8.0) => Ok(true),
            _ => Err(self.invalid("conn", "4 or 8", &conn)),
        }
    }

    fn element(&mut self) -> Result<Element> {
        let mut given = self.value("SE")?;
        if !given.is_a("matte.internal.StructuringElement") {
            let is_binary = given.to_real::<f64>().is_ok_and(|members| members.iter().all(|&x| x == 0.0 || x == 1.0));
            if !is_binary || given.is_text() {
                return Err(self.invalid("SE", "a strel, an offsetstrel, or an array of zeros and ones", &given));
            }
            return Ok(Element::new(self.convert::<Array<bool>>("SE", &given)?.view(), None));
        }
        if !given.is_scalar() {
            given = self.interp.call_one("combined", [given])?;
        }
        let property =
            |name| if let Value::Object(element) = &given { element.property(name) } else { None }.unwrap_or_default();
        let (members, heights) = (property("Members").to_real::<bool>()?, property("Heights").to_real::<f64>()?);
        Ok(Element::new(members.view(), (heights.shape() == members.shape()).then(|| heights.view())))
    }

    fn require_same_size(&self, (name, shape): (&str, &Shape), (other, other_shape): (&str, &Shape)) -> Result<()> {
        if shape == other_shape {
            return Ok(());
        }
        Err(self.error(
            "sizeMismatch",
            format!("{name} and {other} must have the same size, not {shape} and {other_shape}."),
        ))
    }
}

/// Beyond this, a pixel has millions of neighbours.
const MOST_AXES: usize = 12;

pub struct Neighbors(pub Connectivity);

impl FromArg for Neighbors {
    const EXPECTED: &'static str =
        "1, 4, 6, 8, 18, 26, or a 3-by-3-by-... array of zeros and ones, symmetric about a 1";

    fn from_arg(value: &Value) -> Option<Self> {
        let mask = Array::<f64>::from_arg(value)?;
        let (ndim, axes) = match mask.data() {
            [1.0] => (2, 0),
            [4.0] => (2, 1),
            [8.0] => (2, 2),
            [6.0] => (3, 1),
            [18.0] => (3, 2),
            [26.0] => (3, 3),
            members if members.iter().any(|&x| x != 0.0 && x != 1.0) || members.is_empty() => return None,
            _ => return Connectivity::from_mask(mask.map(|&x| x == 1.0).view()).map(Self),
        };
        Some(Self(Connectivity::within(ndim, axes)))
    }
}

pub fn plane_connectivity(joins_diagonals: bool) -> Connectivity {
    Connectivity::within(2, 1 + usize::from(joins_diagonals))
}
