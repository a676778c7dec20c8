//! Every property, with its rule and its default.
//!
//! A property `X` that has an `XMode` is worked out while that is `auto`, and setting it makes that `manual`.
//! Those after a `Stored only` comment style a window or wait for a mouse, and change no picture.

use super::property::Property;
use super::property::Rule::{self, *};

macro_rules! properties {
    ($($name:expr => $rule:expr $(, $default:literal)?;)*) => {
        &[$(Property { name: $name, rule: $rule, default: concat!($($default)?) }),*]
    };
}

const MODE: Rule = Word("auto manual");
const UNITS: Rule = Word("normalized pixels points inches centimeters characters");
const INTERPRETER: Rule = Word("tex latex none");
const LINE_STYLE: Rule = Word("- -- : -. none");
const NEXT_PLOT: Rule = Word("replace add replacechildren replaceall new");
const SOLID: Rule = Paint("none");

pub(super) const COMMON: &[Property] = properties! {
    "Type" => Derived;
    "Parent" => Link;
    "Children" => Link;
    "Visible" => Switch, "on";
    "HandleVisibility" => Word("on off callback"), "on";
    "Clipping" => Switch, "on";
    "DisplayName" => Lines;
    "Tag" => Lines;
    "UserData" => Any;
    "ApplicationData" => Any;
    // Stored only
    "ButtonDownFcn" => Any;
    "ContextMenu" => Any;
    "Selected" => Switch, "off";
    "SelectionHighlight" => Switch, "on";
    "HitTest" => Switch, "on";
    "PickableParts" => Word("visible all none"), "visible";
    "Interruptible" => Switch, "on";
    "BusyAction" => Word("queue cancel"), "queue";
    "EraseMode" => Word("normal none xor background"), "normal";
};

pub(super) const ROOT: &[Property] = properties! {
    "CurrentFigure" => Link;
    "ScreenSize" => Derived;
    "MonitorPositions" => Derived;
    "ScreenDepth" => Number, "24";
    "ScreenPixelsPerInch" => Number, "96";
    "Units" => UNITS, "pixels";
    "ShowHiddenHandles" => Switch, "off";
    "RecursionLimit" => Count, "500";
};

pub(super) const FIGURE: &[Property] = properties! {
    "Number" => Number;
    "IntegerHandle" => Switch, "on";
    "Position" => Fixed(4), "680 458 560 420";
    "Units" => UNITS, "pixels";
    "WindowState" => Word("normal maximized minimized fullscreen"), "normal";
    "Color" => SOLID, "0.94 0.94 0.94";
    "Colormap" => Colormap;
    "CurrentAxes" => Link;
    "CurrentObject" => Link;
    "NextPlot" => NEXT_PLOT, "add";
    "InvertHardcopy" => Switch, "on";
    "CloseRequestFcn" => Any;
    "CurrentCharacter" => Lines;
    // Stored only
    "Name" => Lines;
    "NumberTitle" => Switch, "on";
    "MenuBar" => Word("figure none"), "figure";
    "ToolBar" => Word("auto figure none"), "auto";
    "WindowStyle" => Word("normal modal docked alwaysontop"), "normal";
    "Resize" => Switch, "on";
    "DockControls" => Switch, "on";
    "DoubleBuffer" => Switch, "on";
    "BackingStore" => Switch, "on";
    "GraphicsSmoothing" => Switch, "on";
    "Renderer" => Word("opengl painters zbuffer"), "opengl";
    "Pointer" => Lines, "arrow";
    "PaperUnits" => UNITS, "inches";
    "PaperPosition" => Fixed(4), "1.3333 3.3125 5.8333 4.375";
    "PaperPositionMode" => MODE, "auto";
    "PaperSize" => Fixed(2), "8.5 11";
    "PaperType" => Lines, "usletter";
    "PaperOrientation" => Word("portrait landscape"), "portrait";
    "KeyPressFcn" => Any;
    "KeyReleaseFcn" => Any;
    "SizeChangedFcn" => Any;
    "WindowButtonDownFcn" => Any;
    "WindowButtonMotionFcn" => Any;
    "WindowButtonUpFcn" => Any;
    "WindowKeyPressFcn" => Any;
    "WindowKeyReleaseFcn" => Any;
    "WindowScrollWheelFcn" => Any;
};

pub(super) const WIDGET: &[Property] = properties! {
    "BackgroundColor" => SOLID, "0.94 0.94 0.94";
    "ForegroundColor" => SOLID, "0 0 0";
    "Enable" => Word("on off inactive"), "on";
    // Stored only
    "Tooltip" => Lines;
};

pub(super) const PANEL: &[Property] = properties! {
    "Position" => Fixed(4), "0 0 1 1";
    "Units" => UNITS, "normalized";
    "Title" => Lines;
    "BorderType" => Word("line none etchedin etchedout beveledin beveledout"), "line";
    // Stored only
    "TitlePosition" => Word("lefttop centertop righttop"), "lefttop";
};

pub(super) const CONTROL: &[Property] = properties! {
    "Style" => Word("pushbutton togglebutton checkbox radiobutton edit text slider listbox popupmenu frame"), "pushbutton";
    "Position" => Fixed(4), "20 20 60 20";
    "Units" => UNITS, "pixels";
    "String" => Lines;
    "Value" => Row, "0";
    "Min" => Number, "0";
    "Max" => Number, "1";
    "HorizontalAlignment" => Word("left center right"), "center";
    "Callback" => Any;
    // Stored only
    "SliderStep" => Fixed(2), "0.01 0.1";
    "ListboxTop" => Number, "1";
};

pub(super) const TILED_LAYOUT: &[Property] = properties! {
    "GridSize" => Fixed(2), "1 1";
    "TileArrangement" => Word("fixed flow vertical horizontal"), "fixed";
    "TileSpacing" => Word("loose normal compact tight none"), "loose";
    "Padding" => Word("loose normal compact tight none"), "loose";
    "Title" => Label;
    "XLabel" => Label;
    "YLabel" => Label;
};

pub(super) const AXES: &[Property] = properties! {
    "Position" => Fixed(4), "0.13 0.11 0.775 0.815";
    "PositionMode" => MODE, "auto";
    "Units" => UNITS, "normalized";
    // While `PositionMode` is auto, the box shrinks until its labels fit in this part of the figure.
    "Cell" => Fixed(4), "0 0 1 1";
    "TightInset" => Derived;
    "CurrentPoint" => Matrix, "0 0 1; 0 0 0";
    // The first tile, and the rows and columns spanned, in the figure's tiled layout.
    "Tile" => Row;
    // The pixels to a unit of data at which an image is shown if there is room.
    "Magnification" => Number, "Inf";
    // A second axes lies over this one, and shares its box and its x limits.
    "Axes" => Link;
    "Color" => SOLID, "1 1 1";
    "Box" => Switch, "off";
    "Layer" => Word("bottom top"), "bottom";
    "LineWidth" => Number, "0.5";
    "NextPlot" => NEXT_PLOT, "replace";
    "View" => Fixed(2), "0 90";
    "DataAspectRatio" => Fixed(3), "1 1 1";
    "DataAspectRatioMode" => MODE, "auto";
    "PlotBoxAspectRatio" => Fixed(3), "1 1 1";
    "PlotBoxAspectRatioMode" => MODE, "auto";
    "CLim" => Limits, "0 1";
    "CLimMode" => MODE, "auto";
    "Colormap" => Colormap;
    "ColorScale" => Word("linear log"), "linear";
    "ColorOrder" => Colormap, "0 0.447 0.741; 0.85 0.325 0.098; 0.929 0.694 0.125; 0.494 0.184 0.556; 0.466 0.674 0.188; 0.301 0.745 0.933; 0.635 0.078 0.184";
    "ColorOrderIndex" => Number, "1";
    "XAxisLocation" => Word("bottom top origin"), "bottom";
    "YAxisLocation" => Word("left right origin"), "left";
    "TickDir" => Word("in out both none"), "in";
    "TickDirMode" => MODE, "auto";
    "TickLength" => Fixed(2), "0.01 0.025";
    "TickLabelInterpreter" => INTERPRETER, "tex";
    "GridColor" => SOLID, "0.15 0.15 0.15";
    "GridAlpha" => Number, "0.15";
    "GridLineStyle" => LINE_STYLE, "-";
    "FontSizeMode" => MODE, "auto";
    "Title" => Label;
    "Subtitle" => Label;
    // Stored only
    "LineStyleOrder" => Any, "-";
    "TitleFontSizeMultiplier" => Number, "1.1";
    "TitleFontWeight" => Word("bold normal"), "bold";
    "TitleHorizontalAlignment" => Word("center left right"), "center";
    "LabelFontSizeMultiplier" => Number, "1.1";
    "MinorGridLineStyle" => LINE_STYLE, ":";
    "MinorGridColor" => SOLID, "0.1 0.1 0.1";
    "MinorGridAlpha" => Number, "0.25";
    "BoxStyle" => Word("back full"), "back";
    "PositionConstraint" => Word("outerposition innerposition"), "outerposition";
    "ActivePositionProperty" => Word("outerposition position"), "outerposition";
    "Toolbar" => Any;
    "Interactions" => Any;
    "DrawMode" => Word("normal fast"), "normal";
    "LooseInset" => Fixed(4), "0.13 0.11 0.095 0.075";
    "Projection" => Word("orthographic perspective"), "orthographic";
    "SortMethod" => Word("childorder depth"), "childorder";
};

/// Its other properties are those of its axes under further names.
pub(super) const RULER: &[Property] = properties! {
    "Dimension" => Word("X Y Z"), "X";
    // Stored only
    "Exponent" => Number, "0";
    "LineWidth" => Number, "0.5";
    "TickLength" => Fixed(2), "0.01 0.025";
    "TickDirection" => Word("in out both none"), "in";
};

macro_rules! ruler {
    ($axis:literal) => {
        properties! {
            concat!($axis, "Lim") => Limits, "0 1";
            concat!($axis, "LimMode") => MODE, "auto";
            concat!($axis, "LimitMethod") => Word("tickaligned tight padded"), "tickaligned";
            // The axes whose limits follow this one's.
            concat!($axis, "LimLinks") => Link;
            concat!($axis, "Scale") => Word("linear log"), "linear";
            concat!($axis, "Dir") => Word("normal reverse"), "normal";
            concat!($axis, "Color") => SOLID, "0.15 0.15 0.15";
            concat!($axis, "Tick") => Row;
            concat!($axis, "TickMode") => MODE, "auto";
            concat!($axis, "TickLabel") => Lines;
            concat!($axis, "TickLabelMode") => MODE, "auto";
            concat!($axis, "TickLabelRotation") => Number, "0";
            concat!($axis, "TickLabelRotationMode") => MODE, "auto";
            concat!($axis, "MinorTick") => Switch, "off";
            concat!($axis, "Grid") => Switch, "off";
            concat!($axis, "MinorGrid") => Switch, "off";
            concat!($axis, "Label") => Label;
            concat!($axis, "Axis") => Label;
        }
    };
}

pub(super) const X_RULER: &[Property] = ruler!("X");
pub(super) const Y_RULER: &[Property] = ruler!("Y");
pub(super) const Z_RULER: &[Property] = ruler!("Z");

pub(super) const FONT: &[Property] = properties! {
    "FontSize" => Number, "10";
    "FontWeight" => Word("normal bold light demi"), "normal";
    "FontAngle" => Word("normal italic oblique"), "normal";
    "Interpreter" => INTERPRETER, "tex";
    // Stored only
    "FontName" => Lines, "Helvetica";
    "FontUnits" => Word("points pixels"), "points";
    "FontSmoothing" => Switch, "on";
};

pub(super) const TEXT: &[Property] = properties! {
    "String" => Lines;
    "Position" => Row, "0 0 0";
    "PositionMode" => MODE, "auto";
    "Units" => Word("data normalized pixels points inches centimeters characters"), "data";
    "Extent" => Derived;
    "Color" => SOLID, "0 0 0";
    "BackgroundColor" => SOLID, "none";
    "EdgeColor" => SOLID, "none";
    "LineWidth" => Number, "0.5";
    "LineStyle" => LINE_STYLE, "-";
    "Margin" => Number, "3";
    "Rotation" => Number, "0";
    "RotationMode" => MODE, "auto";
    "HorizontalAlignment" => Word("left center right"), "left";
    "VerticalAlignment" => Word("middle top bottom baseline cap"), "middle";
    "FontSizeMode" => MODE, "auto";
    "Clipping" => Switch, "off";
};

pub(super) const LEGEND: &[Property] = properties! {
    "Axes" => Link;
    "PlotChildren" => Link;
    "String" => Lines;
    "AutoUpdate" => Switch, "on";
    "Location" => Word("northeast northwest southeast southwest north south east west best northeastoutside northwestoutside southeastoutside southwestoutside northoutside southoutside eastoutside westoutside bestoutside none"), "northeast";
    "Position" => Fixed(4), "0 0 0 0";
    "PositionMode" => MODE, "auto";
    "Units" => UNITS, "normalized";
    "Orientation" => Word("vertical horizontal"), "vertical";
    "NumColumns" => Number, "1";
    "Box" => Switch, "on";
    "Color" => SOLID, "1 1 1";
    "EdgeColor" => SOLID, "0.15 0.15 0.15";
    "TextColor" => SOLID, "0 0 0";
    "LineWidth" => Number, "0.5";
    "FontSizeMode" => MODE, "auto";
    "Title" => Label;
    // Stored only
    "ItemTokenSize" => Row, "30 18";
};

pub(super) const COLORBAR: &[Property] = properties! {
    "Axes" => Link;
    "Location" => Word("eastoutside westoutside northoutside southoutside east west north south manual"), "eastoutside";
    "Position" => Fixed(4), "0 0 0 0";
    "PositionMode" => MODE, "auto";
    "Units" => UNITS, "normalized";
    "Limits" => Limits, "0 1";
    "LimitsMode" => MODE, "auto";
    "Ticks" => Row;
    "TicksMode" => MODE, "auto";
    "TickLabels" => Lines;
    "TickLabelsMode" => MODE, "auto";
    "Direction" => Word("normal reverse"), "normal";
    // Whether it touches the axes and takes the place of their ruler, as the ramp under a histogram does.
    "Attached" => Switch, "off";
    "Box" => Switch, "on";
    "Color" => SOLID, "0.15 0.15 0.15";
    "LineWidth" => Number, "0.5";
    "FontSizeMode" => MODE, "auto";
    "Label" => Label;
    "Title" => Label;
    // Stored only
    "TickDirection" => Word("in out both"), "in";
    "TickLength" => Row, "0.01";
    "AxisLocation" => Word("out in"), "out";
};

pub(super) const IMAGE: &[Property] = properties! {
    "CData" => Pixels;
    "CDataMapping" => Word("direct scaled"), "direct";
    "AlphaData" => Pixels, "1";
    "AlphaDataMapping" => Word("none scaled"), "none";
    "XData" => Row;
    "XDataMode" => MODE, "auto";
    "YData" => Row;
    "YDataMode" => MODE, "auto";
    // Stored only
    "Interpolation" => Word("nearest bilinear"), "nearest";
};

pub(super) const SERIES: &[Property] = properties! {
    "XData" => Row;
    "XDataMode" => MODE, "auto";
    "YData" => Row;
    "ZData" => Row;
    "Color" => SOLID, "0 0.447 0.741";
};

pub(super) const STROKE: &[Property] = properties! {
    "LineStyle" => LINE_STYLE, "-";
    "LineWidth" => Number, "0.5";
    // Stored only
    "LineJoin" => Word("round miter chamfer"), "round";
    "LineSmoothing" => Switch, "on";
};

const MARKERS: Rule = Word("none o + * . x _ | square diamond ^ v > < pentagram hexagram");

pub(super) const MARKER: &[Property] = properties! {
    "Marker" => MARKERS, "none";
    "MarkerSize" => Number, "6";
    "MarkerEdgeColor" => Paint("auto none flat"), "auto";
    "MarkerFaceColor" => Paint("auto none flat"), "none";
    "MarkerIndices" => Row;
};

pub(super) const BASELINE: &[Property] = properties! {
    "BaseValue" => Number, "0";
    // Where each value starts, in a stack.
    "BaseData" => Row;
    // Stored only
    "ShowBaseLine" => Switch, "on";
};

pub(super) const ERROR_BAR: &[Property] = properties! {
    "YNegativeDelta" => Row;
    "YPositiveDelta" => Row;
    "XNegativeDelta" => Row;
    "XPositiveDelta" => Row;
    "CapSize" => Number, "6";
};

pub(super) const QUIVER: &[Property] = properties! {
    "XData" => Matrix;
    "YData" => Matrix;
    "ZData" => Matrix;
    "UData" => Matrix;
    "VData" => Matrix;
    "WData" => Matrix;
    "AutoScale" => Switch, "on";
    "AutoScaleFactor" => Number, "0.9";
    "ShowArrowHead" => Switch, "on";
    "MaxHeadSize" => Number, "0.2";
};

pub(super) const SCATTER: &[Property] = properties! {
    "SizeData" => Row, "36";
    "CData" => Matrix, "0 0.447 0.741";
    "Marker" => MARKERS, "o";
    "MarkerEdgeColor" => Paint("flat none"), "flat";
    "MarkerFaceAlpha" => Number, "1";
    "MarkerEdgeAlpha" => Number, "1";
    "LineStyle" => Word("none"), "none";
};

pub(super) const CONSTANT_LINE: &[Property] = properties! {
    "Value" => Number, "0";
    "InterceptAxis" => Word("x y"), "x";
    "Color" => SOLID, "0.15 0.15 0.15";
    "Alpha" => Number, "0.7";
    "Label" => Lines;
    "LabelHorizontalAlignment" => Word("right center left"), "right";
    "LabelVerticalAlignment" => Word("top middle bottom"), "top";
    "LabelOrientation" => Word("aligned horizontal"), "aligned";
};

pub(super) const FACES: &[Property] = properties! {
    "FaceColor" => Paint("none flat interp auto"), "0 0.447 0.741";
    "EdgeColor" => Paint("none flat interp auto"), "0 0 0";
    "FaceAlpha" => Number, "1";
    "EdgeAlpha" => Number, "1";
    "CDataMapping" => Word("scaled direct"), "scaled";
};

pub(super) const BAR: &[Property] = properties! {
    "BarWidth" => Number, "0.8";
    "BarLayout" => Word("grouped stacked"), "grouped";
    // Which series of how many this is, in a group of bars.
    "GroupPlace" => Fixed(2), "1 1";
    "Horizontal" => Switch, "off";
    "CData" => Matrix;
    "XEndPoints" => Derived;
    "YEndPoints" => Derived;
};

pub(super) const HISTOGRAM: &[Property] = properties! {
    "Data" => Any;
    "BinEdges" => Row;
    "BinCounts" => Row;
    "NumBins" => Number;
    "BinWidth" => Number;
    "BinLimits" => Limits;
    "Values" => Derived;
    "Normalization" => Word("count probability percentage countdensity pdf cumcount cdf"), "count";
    "DisplayStyle" => Word("bar stairs"), "bar";
    "Orientation" => Word("vertical horizontal"), "vertical";
    "FaceAlpha" => Number, "0.6";
};

pub(super) const RECTANGLE: &[Property] = properties! {
    "Position" => Fixed(4), "0 0 1 1";
    "Curvature" => Row, "0 0";
    "FaceColor" => SOLID, "none";
};

pub(super) const LIGHTING: &[Property] = properties! {
    "FaceLighting" => Word("flat gouraud phong none"), "flat";
    "AmbientStrength" => Number, "0.3";
    "DiffuseStrength" => Number, "0.6";
    "SpecularStrength" => Number, "0.9";
    "SpecularExponent" => Number, "10";
    // Stored only
    "SpecularColorReflectance" => Number, "1";
    "EdgeLighting" => Word("none flat gouraud phong"), "none";
    "BackFaceLighting" => Word("reverselit unlit lit"), "reverselit";
};

pub(super) const PATCH: &[Property] = properties! {
    "XData" => Matrix;
    "YData" => Matrix;
    "ZData" => Matrix;
    "CData" => Pixels;
    "Faces" => Matrix;
    "Vertices" => Matrix;
    "FaceVertexCData" => Matrix;
    "FaceColor" => Paint("none flat interp"), "0 0 0";
};

pub(super) const SURFACE: &[Property] = properties! {
    "XData" => Matrix;
    "YData" => Matrix;
    "ZData" => Matrix;
    "CData" => Pixels;
    "CDataMode" => MODE, "auto";
    "FaceColor" => Paint("none flat interp texturemap"), "flat";
    "MeshStyle" => Word("both row column"), "both";
};

pub(super) const CONTOUR: &[Property] = properties! {
    "XData" => Matrix;
    "YData" => Matrix;
    "ZData" => Matrix;
    "LevelList" => Row;
    "ContourMatrix" => Derived;
    "Fill" => Switch, "off";
    "LineColor" => Paint("flat none"), "flat";
    "ShowText" => Switch, "off";
    // The height at which the lines are drawn in a 3-D view, or each at its own level.
    "ZLocation" => NumberOr("level"), "0";
    // Stored only
    "LabelSpacing" => Number, "144";
};

pub(super) const LIGHT: &[Property] = properties! {
    "Position" => Fixed(3), "1 0 1";
    "Color" => SOLID, "1 1 1";
    "Style" => Word("infinite local"), "infinite";
};

pub(super) const GROUP: &[Property] = properties! {};
