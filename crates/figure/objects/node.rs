//! Reading an object's properties as Rust values.

use value::{Array, Value};

use super::{Id, Kind, Object, Tree};
use crate::Color;
use crate::geometry::{PIXELS_PER_POINT, Point3};
use crate::scene::Pen;

#[derive(Clone, Copy)]
pub(crate) struct Node<'a> {
    pub tree: &'a Tree,
    pub id: Id,
    object: &'a Object,
}

/// What a colour property holds.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Paint {
    None,
    Solid(Color),
    Auto,
    Flat,
    Interpolated,
    Texture,
}

impl<'a> Node<'a> {
    pub(super) fn new(tree: &'a Tree, id: Id) -> Self {
        Self { tree, id, object: &tree.objects[&id] }
    }

    pub fn kind(self) -> Kind {
        self.object.kind
    }

    pub fn parent(self) -> Self {
        self.tree.node(self.object.parent)
    }

    /// The root, for the root itself.
    pub fn figure(self) -> Self {
        self.tree.node(self.tree.figure_of(self.id).unwrap_or(Id::ROOT))
    }

    /// In the order of drawing, hidden ones included.
    pub fn children(self) -> impl DoubleEndedIterator<Item = Self> {
        self.object.children.iter().map(move |&child| self.tree.node(child))
    }

    /// The legends, colour bars and second axes that belong to an axes.
    pub fn companions(self) -> impl Iterator<Item = Self> {
        let siblings = (self.kind() == Kind::Axes).then(|| self.parent().children()).into_iter().flatten();
        siblings.filter(move |sibling| sibling.linked("Axes").is_some_and(|axes| axes.id == self.id))
    }

    /// The visible objects that an axes draws in data coordinates, with groups opened and labels left out.
    pub fn contents(self) -> Vec<Self> {
        let labels: Vec<_> = self
            .kind()
            .properties()
            .filter(|property| property.is_label())
            .filter_map(|label| self.linked(label.name))
            .collect();
        let own =
            self.children().filter(|child| child.is_on("Visible") && labels.iter().all(|label| label.id != child.id));
        own.flat_map(|child| if child.kind() == Kind::Group { child.contents() } else { vec![child] }).collect()
    }

    /// The stored value or the default; `[]` for a property that the object does not have.
    pub fn value(self, name: &str) -> Value {
        let default =
            || self.kind().properties().find(|property| property.name == name).map(|property| property.default_value());
        self.object.values.get(name).cloned().or_else(default).unwrap_or_default()
    }

    pub fn is_set(self, name: &str) -> bool {
        self.object.values.contains_key(name)
    }

    pub fn is_manual(self, name: &str) -> bool {
        self.is(&format!("{name}Mode"), "manual")
    }

    pub fn number(self, name: &str) -> f64 {
        self.value(name).as_f64().unwrap_or(f64::NAN)
    }

    pub fn numbers(self, name: &str) -> Array<f64> {
        self.value(name).to_real().unwrap_or_else(|_| Array::empty())
    }

    /// Missing numbers are 0.
    pub fn fixed<const N: usize>(self, name: &str) -> [f64; N] {
        let numbers = self.numbers(name);
        std::array::from_fn(|index| numbers.data().get(index).copied().unwrap_or(0.0))
    }

    /// As many as the first list has numbers. Missing ones are 0.
    pub fn triples(self, names: [&str; 3]) -> Vec<Point3> {
        let lists = names.map(|name| self.numbers(name));
        let triple = |index: usize| [0, 1, 2].map(|axis| lists[axis].data().get(index).copied().unwrap_or(0.0));
        (0..lists[0].len()).map(triple).collect()
    }

    pub fn word(self, name: &str) -> String {
        self.value(name).as_text().unwrap_or_default()
    }

    pub fn is(self, name: &str, word: &str) -> bool {
        self.word(name) == word
    }

    pub fn is_on(self, name: &str) -> bool {
        self.is(name, "on")
    }

    /// Where the property's word stands among three: 0 for the first, or for any other, and 1 for the last.
    pub fn fraction(self, name: &str, words: [&str; 3]) -> f64 {
        words.iter().position(|word| self.is(name, word)).unwrap_or(0) as f64 / 2.0
    }

    pub fn lines(self, name: &str) -> Vec<String> {
        self.value(name).as_texts().unwrap_or_default()
    }

    pub fn paint(self, name: &str) -> Paint {
        match self.value(name) {
            Value::Double(numbers) if numbers.len() >= 3 => Paint::Solid(Color::from_fractions(numbers.data())),
            other => match other.as_text().as_deref() {
                Some("auto") => Paint::Auto,
                Some("flat") => Paint::Flat,
                Some("interp") => Paint::Interpolated,
                Some("texturemap") => Paint::Texture,
                _ => Paint::None,
            },
        }
    }

    /// `None` unless the property holds one colour.
    pub fn color(self, name: &str) -> Option<Color> {
        if let Paint::Solid(color) = self.paint(name) { Some(color) } else { None }
    }

    pub fn line_width(self) -> f64 {
        (self.number("LineWidth") * PIXELS_PER_POINT).clamp(0.0, 1000.0)
    }

    /// `None` if the line's style is `none`.
    pub fn pen(self, style: &str, color: Color) -> Option<Pen> {
        let pattern: &[f64] = match self.word(style).as_str() {
            "-" => &[],
            "--" => &[5.0, 3.0],
            ":" => &[1.0, 2.0],
            "-." => &[5.0, 2.0, 1.0, 2.0],
            _ => return None,
        };
        Some(Pen { color, width: self.line_width(), pattern })
    }

    /// The objects that a property names and that still exist.
    pub fn links(self, name: &str) -> Vec<Self> {
        let ids = self.object.values.get(name).and_then(|handles| self.tree.find(handles));
        ids.into_iter().flatten().flatten().map(|id| self.tree.node(id)).collect()
    }

    pub fn linked(self, name: &str) -> Option<Self> {
        self.links(name).first().copied()
    }
}
