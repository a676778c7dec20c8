//! `get` and `set`.

use value::{Result, StructArray, Value, bail, error};

use super::property::{Property, Rule};
use super::{Id, Kind, Node, SCREEN, Tree, units};
use crate::{layout, shapes};

/// Older or further names of properties.
const ALIASES: &[(Kind, &str, &str)] = &[
    (Kind::Figure, "OuterPosition", "Position"),
    (Kind::Figure, "InnerPosition", "Position"),
    (Kind::Figure, "ResizeFcn", "SizeChangedFcn"),
    (Kind::Control, "TooltipString", "Tooltip"),
    (Kind::Axes, "InnerPosition", "Position"),
    (Kind::Axes, "OuterPosition", "Cell"),
    (Kind::Axes, "XRuler", "XAxis"),
    (Kind::Axes, "YRuler", "YAxis"),
    (Kind::Axes, "ZRuler", "ZAxis"),
    (Kind::Colorbar, "YTick", "Ticks"),
    (Kind::Colorbar, "XTick", "Ticks"),
    (Kind::Colorbar, "YTickLabel", "TickLabels"),
    (Kind::Colorbar, "XTickLabel", "TickLabels"),
    (Kind::Colorbar, "YLim", "Limits"),
    (Kind::Colorbar, "XLim", "Limits"),
    (Kind::Colorbar, "YDir", "Direction"),
    (Kind::Colorbar, "XDir", "Direction"),
    (Kind::Colorbar, "YColor", "Color"),
    (Kind::Colorbar, "XColor", "Color"),
    (Kind::Colorbar, "TickLabelInterpreter", "Interpreter"),
    (Kind::Colorbar, "YLabel", "Label"),
    (Kind::Colorbar, "XLabel", "Label"),
    (Kind::Contour, "Color", "LineColor"),
    (Kind::Contour, "EdgeColor", "LineColor"),
];

/// A ruler's properties that are its axes', where their names follow the letter of the dimension.
const RULER_PROPERTIES: &[(&str, &str)] = &[
    ("Color", "Color"),
    ("Direction", "Dir"),
    ("Label", "Label"),
    ("Limits", "Lim"),
    ("MinorTick", "MinorTick"),
    ("Scale", "Scale"),
    ("TickLabelRotation", "TickLabelRotation"),
    ("TickLabels", "TickLabel"),
    ("TickValues", "Tick"),
];

/// The axes and the name that a ruler's property stands for.
fn forwarded(node: Node, given: &str) -> Option<(Id, String)> {
    let (_, name) =
        RULER_PROPERTIES.iter().find(|(own, _)| node.kind() == Kind::Ruler && own.eq_ignore_ascii_case(given))?;
    Some((node.parent().id, node.word("Dimension") + name))
}

/// The candidate with exactly this name, in any case, or else the one whose name begins so and begins all others that do.
pub(super) fn abbreviated<T: Copy>(
    given: &str,
    candidates: impl Iterator<Item = T>,
    name: impl Fn(T) -> &'static str,
) -> Option<T> {
    let begins =
        |candidate: &T| name(*candidate).get(..given.len()).is_some_and(|start| start.eq_ignore_ascii_case(given));
    let matching: Vec<_> = candidates.filter(begins).collect();
    let shortest = *matching.iter().min_by_key(|&&candidate| name(candidate).len())?;
    let is_clear =
        name(shortest).len() == given.len() || matching.iter().all(|&other| name(other).starts_with(name(shortest)));
    (is_clear && !given.is_empty()).then_some(shortest)
}

fn property(kind: Kind, given: &str) -> Result<&'static Property> {
    let alias = ALIASES.iter().find(|(own, alias, _)| *own == kind && alias.eq_ignore_ascii_case(given));
    let name = alias.map_or(given, |(_, _, name)| name);
    abbreviated(name, kind.properties(), |property| property.name)
        .ok_or_else(|| error!("MATLAB:hg:InvalidProperty", "This {} has no property '{given}'.", kind.name()))
}

/// The kind and property that a name such as `DefaultAxesFontSize` stands for.
fn default_of(name: &str) -> Option<Result<(Kind, &'static Property)>> {
    let lower = name.to_lowercase();
    let rest = lower.strip_prefix("default")?;
    let kind = *Kind::ALL.iter().filter(|kind| rest.starts_with(kind.name())).max_by_key(|kind| kind.name().len())?;
    Some(property(kind, &rest[kind.name().len()..]).map(|property| (kind, property)))
}

fn conformed(kind: Kind, property: &Property, value: &Value) -> Result<Value> {
    property.rule.conform(value).ok_or_else(|| {
        let given = value.quoted();
        error!(
            "MATLAB:hg:InvalidValue",
            "The {} of this {} must be {}, not {given}.",
            property.name,
            kind.name(),
            property.rule.expectation()
        )
    })
}

impl Tree {
    /// Takes the tree to change, since a label is made when it is first asked for.
    pub fn get(&mut self, id: Id, name: &str) -> Result<Value> {
        if let Some((axes, name)) = forwarded(self.node(id), name) {
            return self.get(axes, &name);
        }
        if let Some(default) = default_of(name) {
            let (kind, property) = default?;
            let mut defaults = self.lineage(id).flat_map(|ancestor| self.objects[&ancestor].defaults.iter().rev());
            let inherited = defaults.find(|default| default.0 == kind && default.1 == property.name);
            return Ok(inherited.map_or_else(|| property.default_value(), |default| default.2.clone()));
        }
        let property = property(self.kind(id), name)?;
        if property.is_label() && self.node(id).linked(property.name).is_none() {
            self.create_label(id, property.name)?;
        }
        Ok(current(self.node(id), property))
    }

    /// The value of a property that the object may not have.
    pub fn peek(&self, id: Id, name: &str) -> Option<Value> {
        property(self.kind(id), name).ok().map(|property| current(self.node(id), property))
    }

    /// Whether a property holds this value, once that is in the form in which it would be stored.
    pub fn has_value(&self, id: Id, name: &str, wanted: &Value) -> bool {
        let Ok(property) = property(self.kind(id), name) else { return false };
        let wanted = match (property.name, wanted.as_text()) {
            ("Type", Some(text)) => text.to_lowercase().into(),
            _ => property.rule.conform(wanted).unwrap_or_else(|| wanted.clone()),
        };
        value::equal::equal(&current(self.node(id), property), &wanted, value::equal::Nans::Match)
    }

    pub fn get_all(&mut self, id: Id) -> Result<StructArray> {
        let mut names: Vec<_> = self.kind(id).properties().map(|property| property.name).collect();
        names.sort_unstable();
        Ok(StructArray::scalar(
            names.into_iter().map(|name| Ok((name, self.get(id, name)?))).collect::<Result<Vec<_>>>()?,
        ))
    }

    fn create_label(&mut self, owner: Id, role: &'static str) -> Result<()> {
        let dimension = role.strip_suffix("Axis");
        let label = self.create(dimension.map_or(Kind::Text, |_| Kind::Ruler), owner)?;
        let values = &mut self.object_mut(label).values;
        values.insert("HandleVisibility", "off".into());
        values.extend([
            dimension.map_or(("HorizontalAlignment", "center".into()), |letter| ("Dimension", letter.into()))
        ]);
        values.extend((role == "Title").then(|| ("FontWeight", "bold".into())));
        let handle = self.handle(label).into();
        self.object_mut(owner).values.insert(role, handle);
        Ok(())
    }

    pub fn set(&mut self, id: Id, name: &str, value: &Value) -> Result<()> {
        if let Some((axes, name)) = forwarded(self.node(id), name) {
            return self.set(axes, &name, value);
        }
        if let Some(default) = default_of(name) {
            let (kind, property) = default?;
            let is_removed = matches!(value.as_text().as_deref(), Some("remove" | "factory"));
            let value = (!is_removed).then(|| conformed(kind, property, value)).transpose()?;
            let defaults = &mut self.object_mut(id).defaults;
            defaults.retain(|default| default.0 != kind || default.1 != property.name);
            defaults.extend(value.map(|value| (kind, property.name, value)));
            return Ok(());
        }
        let (kind, property) = (self.kind(id), property(self.kind(id), name)?);
        let value = conformed(kind, property, value)?;
        match (kind, property.name) {
            (_, "Parent") => self.reparent(id, self.resolve_one(&value)?)?,
            (_, "Children") => self.reorder(id, &self.resolve(&value)?)?,
            (Kind::Root, "CurrentFigure") | (Kind::Figure, "CurrentAxes") => return self.make_current(id, &value),
            (Kind::Legend, "String") => {
                let entries: Vec<_> = layout::legend_entries(self.node(id)).iter().map(|entry| entry.id).collect();
                for (entry, text) in entries.into_iter().zip(value.as_texts().unwrap_or_default()) {
                    self.store(entry, "DisplayName", text.into());
                }
            }
            (Kind::Histogram, "NumBins" | "BinWidth" | "BinLimits" | "BinEdges" | "Data") => {
                for (name, value) in shapes::rebinned(self.node(id), property.name, value)? {
                    self.store(id, name, value);
                }
            }
            _ => {
                self.before_change(id, property.name, &value);
                self.store(id, property.name, value);
            }
        }
        if !matches!(property.name, "UserData" | "ApplicationData" | "Tag" | "NextPlot" | "Name") {
            self.touch(id);
        }
        Ok(())
    }

    /// Keeps other properties in step with one that is about to change.
    fn before_change(&mut self, id: Id, name: &'static str, value: &Value) {
        let node = self.node(id);
        match (node.kind(), name) {
            (Kind::Figure | Kind::Axes | Kind::Legend | Kind::Colorbar | Kind::Panel | Kind::Control, "Units") => {
                let units = value.as_text().unwrap_or_default();
                let position =
                    units::convert(node.fixed("Position"), &node.word("Units"), &units, node.container_size());
                self.object_mut(id).values.insert("Position", Value::row(position));
            }
            (Kind::Figure, "IntegerHandle") if value.as_text().as_deref() == Some("off") => {
                self.object_mut(id).values.insert("Number", (id.0 as f64 + super::NUMBER_FRACTION).into());
            }
            (Kind::Figure, "Colormap") => {
                for child in self.children(id, true) {
                    self.object_mut(child).values.remove("Colormap");
                }
            }
            (Kind::Axes, "Cell") => {
                let (cell, inner) = (
                    value.to_real::<f64>().map(|cell| cell.into_vec()).unwrap_or_default(),
                    [0.13, 0.11, 0.775, 0.815],
                );
                let position = std::array::from_fn(|index| {
                    inner[index] * cell[2 + index % 2] + if index < 2 { cell[index] } else { 0.0 }
                });
                let position = units::convert(position, "normalized", &node.word("Units"), node.container_size());
                self.object_mut(id)
                    .values
                    .extend([("Position", Value::row(position)), ("PositionMode", "auto".into())]);
            }
            (Kind::Axes, "XLim" | "YLim" | "ZLim") => {
                for linked in node.links(&format!("{name}Links")).iter().map(|linked| linked.id).collect::<Vec<_>>() {
                    self.store(linked, name, value.clone());
                    self.touch(linked);
                }
            }
            // What was automatic stays as it is when its mode becomes manual.
            (kind, _) if let Some(Ok(frozen)) = name.strip_suffix("Mode").map(|name| property(kind, name)) => {
                let value = current(node, frozen);
                self.object_mut(id).values.insert(frozen.name, value);
            }
            _ => {}
        }
    }

    fn store(&mut self, id: Id, name: &'static str, value: Value) {
        let mode = self.kind(id).properties().find(|property| property.name.strip_suffix("Mode") == Some(name));
        let values = &mut self.object_mut(id).values;
        values.insert(name, value);
        values.extend(mode.map(|mode| (mode.name, "manual".into())));
    }

    fn reparent(&mut self, id: Id, parent: Id) -> Result<()> {
        self.kind(id).ensure_fits_in(self.kind(parent))?;
        if self.lineage(parent).any(|ancestor| ancestor == id) {
            bail!("MATLAB:hg:InvalidValue", "An object cannot be put inside itself.");
        }
        self.touch(id);
        let old = std::mem::replace(&mut self.object_mut(id).parent, parent);
        self.object_mut(old).children.retain(|&child| child != id);
        self.object_mut(parent).children.push(id);
        Ok(())
    }

    fn reorder(&mut self, id: Id, newest_first: &[Id]) -> Result<()> {
        let listed = self.children(id, false);
        if listed.len() != newest_first.len() || !listed.iter().all(|child| newest_first.contains(child)) {
            bail!("MATLAB:hg:InvalidValue", "Children can only be put in another order.");
        }
        let children = &mut self.object_mut(id).children;
        children.retain(|child| !listed.contains(child));
        children.extend(newest_first.iter().rev());
        Ok(())
    }

    /// The current figure is the root's newest child; a figure remembers its current axes.
    fn make_current(&mut self, owner: Id, handle: &Value) -> Result<()> {
        let chosen = self.resolve_one(handle)?;
        let wanted = if owner == Id::ROOT { Kind::Figure } else { Kind::Axes };
        if self.kind(chosen) != wanted || self.lineage(chosen).all(|ancestor| ancestor != owner) {
            bail!("MATLAB:hg:InvalidValue", "This {} cannot be made current here.", self.kind(chosen).name());
        }
        if owner == Id::ROOT {
            let figures = &mut self.object_mut(owner).children;
            figures.retain(|&figure| figure != chosen);
            figures.push(chosen);
        } else {
            let handle = self.handle(chosen).into();
            self.object_mut(owner).values.insert("CurrentAxes", handle);
        }
        Ok(())
    }
}

/// What a property holds now, whether it is stored or worked out.
fn current(node: Node, property: &Property) -> Value {
    let (tree, name) = (node.tree, property.name);
    let handles = |nodes: Vec<Node>| tree.handles(&nodes.iter().map(|node| node.id).collect::<Vec<_>>());
    let newest = |kind| node.children().rfind(|child| child.kind() == kind && child.is("HandleVisibility", "on"));
    match (node.kind(), name) {
        (kind, "Type") => kind.name().into(),
        (Kind::Root, "Parent") => tree.handles(&[]),
        (_, "Parent") => handles(vec![node.parent()]),
        (_, "Children") => tree.handles(&tree.children(node.id, false)),
        (Kind::Root, "CurrentFigure") => handles(newest(Kind::Figure).into_iter().collect()),
        (Kind::Figure, "CurrentAxes") => {
            handles(node.linked(name).or_else(|| newest(Kind::Axes)).into_iter().collect())
        }
        (Kind::Root, "ScreenSize" | "MonitorPositions") => {
            Value::row(units::convert([1.0, 1.0, SCREEN[0], SCREEN[1]], "pixels", &node.word("Units"), SCREEN))
        }
        (Kind::Axes, "Colormap") if !node.is_set(name) => node.figure().value(name),
        (Kind::Text, "Position") => Value::row(node.fixed::<3>(name)),
        _ if matches!(property.rule, Rule::Link | Rule::Label) => handles(node.links(name)),
        _ if node.is_manual(name) && !name.ends_with("Lim") => node.value(name),
        _ => shapes::derived(node, name).or_else(|| layout::derived(node, name)).unwrap_or_else(|| node.value(name)),
    }
}
