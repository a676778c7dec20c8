//! The kinds of graphics object.

use value::{Result, bail};

use super::property::Property;
use super::schema::*;

macro_rules! kinds {
    ($($kind:ident $type:literal $class:literal $($groups:ident)*;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Kind {
            $($kind,)*
        }

        impl Kind {
            pub(super) const ALL: &[Self] = &[$(Self::$kind,)*];

            /// The value of its `Type` property.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$kind => $type,)*
                }
            }

            pub(super) fn class(self) -> &'static str {
                match self {
                    $(Self::$kind => concat!("matlab.", $class),)*
                }
            }

            /// Of two properties with one name, the first counts.
            pub(super) fn properties(self) -> impl Iterator<Item = &'static Property> {
                let groups: &[&[Property]] = match self {
                    $(Self::$kind => &[$($groups,)* COMMON],)*
                };
                groups.iter().copied().flatten()
            }
        }
    };
}

kinds! {
    Root "root" "ui.Root" ROOT;
    Figure "figure" "ui.Figure" FIGURE;
    Panel "uipanel" "ui.container.Panel" PANEL WIDGET FONT;
    Control "uicontrol" "ui.control.UIControl" CONTROL WIDGET FONT;
    TiledLayout "tiledlayout" "graphics.layout.TiledChartLayout" TILED_LAYOUT;
    Axes "axes" "graphics.axis.Axes" AXES X_RULER Y_RULER Z_RULER FONT;
    Ruler "numericruler" "graphics.axis.decorator.NumericRuler" RULER FONT;
    Legend "legend" "graphics.illustration.Legend" LEGEND FONT;
    Colorbar "colorbar" "graphics.illustration.ColorBar" COLORBAR FONT;
    FigureTitle "subplottext" "graphics.illustration.subplot.Text" TEXT FONT;
    Text "text" "graphics.primitive.Text" TEXT FONT;
    Image "image" "graphics.primitive.Image" IMAGE;
    Line "line" "graphics.chart.primitive.Line" SERIES STROKE MARKER;
    Stair "stair" "graphics.chart.primitive.Stair" SERIES STROKE MARKER;
    Stem "stem" "graphics.chart.primitive.Stem" BASELINE SERIES STROKE MARKER;
    ErrorBar "errorbar" "graphics.chart.primitive.ErrorBar" ERROR_BAR SERIES STROKE MARKER;
    Quiver "quiver" "graphics.chart.primitive.Quiver" QUIVER SERIES STROKE MARKER;
    Scatter "scatter" "graphics.chart.primitive.Scatter" SCATTER SERIES STROKE MARKER;
    ConstantLine "constantline" "graphics.chart.decoration.ConstantLine" CONSTANT_LINE SERIES STROKE FONT;
    Bar "bar" "graphics.chart.primitive.Bar" BAR BASELINE SERIES FACES STROKE;
    Area "area" "graphics.chart.primitive.Area" BASELINE SERIES FACES STROKE;
    Histogram "histogram" "graphics.chart.primitive.Histogram" HISTOGRAM FACES STROKE;
    Rectangle "rectangle" "graphics.primitive.Rectangle" RECTANGLE FACES STROKE;
    Patch "patch" "graphics.primitive.Patch" PATCH FACES LIGHTING STROKE MARKER;
    Surface "surface" "graphics.chart.primitive.Surface" SURFACE FACES LIGHTING STROKE MARKER;
    Contour "contour" "graphics.chart.primitive.Contour" CONTOUR STROKE;
    Light "light" "graphics.primitive.Light" LIGHT;
    Group "hggroup" "graphics.primitive.Group" GROUP;
}

impl Kind {
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|kind| kind.name().eq_ignore_ascii_case(name))
    }

    pub(super) fn ensure_fits_in(self, parent: Self) -> Result<()> {
        let fits = match self {
            Self::Root => false,
            Self::Figure => parent == Self::Root,
            Self::TiledLayout
            | Self::Axes
            | Self::Legend
            | Self::Colorbar
            | Self::FigureTitle
            | Self::Panel
            | Self::Control => {
                matches!(parent, Self::Figure | Self::Panel)
            }
            Self::Text => {
                matches!(parent, Self::Axes | Self::Group | Self::Colorbar | Self::Legend | Self::TiledLayout)
            }
            _ => matches!(parent, Self::Axes | Self::Group),
        };
        if !fits {
            bail!(
                "MATLAB:handle_graphics:exceptions:HandleGraphicsException",
                "This {} cannot be the child of that {}.",
                self.name(),
                parent.name()
            );
        }
        Ok(())
    }
}
