//! The numbers that TIFF and Exif give to fields and their values.

pub mod tag {
    pub const NEW_SUBFILE_TYPE: u16 = 254;
    pub const WIDTH: u16 = 256;
    pub const HEIGHT: u16 = 257;
    pub const BITS_PER_SAMPLE: u16 = 258;
    pub const COMPRESSION: u16 = 259;
    pub const PHOTOMETRIC: u16 = 262;
    pub const THRESHOLDING: u16 = 263;
    pub const FILL_ORDER: u16 = 266;

    pub const STRIP_OFFSETS: u16 = 273;
    pub const ORIENTATION: u16 = 274;
    pub const SAMPLES_PER_PIXEL: u16 = 277;
    pub const ROWS_PER_STRIP: u16 = 278;
    pub const STRIP_BYTE_COUNTS: u16 = 279;
    pub const MIN_SAMPLE_VALUE: u16 = 280;
    pub const MAX_SAMPLE_VALUE: u16 = 281;
    pub const X_RESOLUTION: u16 = 282;
    pub const Y_RESOLUTION: u16 = 283;
    pub const PLANAR_CONFIGURATION: u16 = 284;
    pub const GRAY_RESPONSE_UNIT: u16 = 290;
    pub const GROUP3_OPTIONS: u16 = 292;
    pub const RESOLUTION_UNIT: u16 = 296;
    pub const PREDICTOR: u16 = 317;
    pub const COLORMAP: u16 = 320;
    pub const TILE_WIDTH: u16 = 322;
    pub const TILE_LENGTH: u16 = 323;
    pub const TILE_OFFSETS: u16 = 324;
    pub const TILE_BYTE_COUNTS: u16 = 325;
    pub const EXTRA_SAMPLES: u16 = 338;
    pub const SAMPLE_FORMAT: u16 = 339;
    pub const JPEG_TABLES: u16 = 347;
    pub const CHROMA_SUBSAMPLING: u16 = 530;
    pub const EXIF: u16 = 34665;
    pub const GPS: u16 = 34853;
}

pub mod photometric {
    pub const WHITE_IS_ZERO: usize = 0;
    pub const BLACK_IS_ZERO: usize = 1;
    pub const RGB: usize = 2;
    pub const PALETTE: usize = 3;
    pub const CMYK: usize = 5;
    pub const LUMA_CHROMA: usize = 6;
    pub const CIE_LAB: usize = 8;
    pub const ICC_LAB: usize = 9;
}

/// The fields of a page that are reported only when present.
#[rustfmt::skip]
pub const OPTIONAL_NAMES: &[(u16, &str)] = &[
    (269, "DocumentName"), (270, "ImageDescription"), (271, "Make"), (272, "Model"), (274, "Orientation"),
    (282, "XResolution"), (283, "YResolution"), (285, "PageName"), (286, "XPosition"), (287, "YPosition"),
    (292, "Group3Options"), (293, "Group4Options"), (297, "PageNumber"), (305, "Software"), (306, "DateTime"),
    (315, "Artist"), (316, "HostComputer"), (318, "WhitePoint"), (319, "PrimaryChromaticities"), (330, "SubIFDs"),
    (338, "ExtraSamples"), (340, "SMinSampleValue"), (341, "SMaxSampleValue"), (529, "YCbCrCoefficients"),
    (530, "YCbCrSubSampling"), (531, "YCbCrPositioning"), (532, "ReferenceBlackWhite"), (33432, "Copyright"),
    (33550, "ModelPixelScaleTag"), (33922, "ModelTiepointTag"), (34264, "ModelTransformationTag"),
    (34735, "GeoKeyDirectoryTag"), (34736, "GeoDoubleParamsTag"), (34737, "GeoAsciiParamsTag"),
    (42112, "GDAL_METADATA"), (42113, "GDAL_NODATA"),
];

#[rustfmt::skip]
pub const CAMERA_NAMES: &[(u16, &str)] = &[
    (33434, "ExposureTime"), (33437, "FNumber"), (34850, "ExposureProgram"), (34855, "ISOSpeedRatings"),
    (36864, "ExifVersion"), (36867, "DateTimeOriginal"), (36868, "DateTimeDigitized"), (37377, "ShutterSpeedValue"),
    (37378, "ApertureValue"), (37379, "BrightnessValue"), (37380, "ExposureBiasValue"), (37381, "MaxApertureValue"),
    (37382, "SubjectDistance"), (37383, "MeteringMode"), (37384, "LightSource"), (37385, "Flash"),
    (37386, "FocalLength"), (37510, "UserComment"), (40961, "ColorSpace"), (40962, "CPixelXDimension"),
    (40963, "CPixelYDimension"), (41486, "FocalPlaneXResolution"), (41487, "FocalPlaneYResolution"),
    (41488, "FocalPlaneResolutionUnit"), (41986, "ExposureMode"), (41987, "WhiteBalance"),
    (41988, "DigitalZoomRatio"), (41989, "FocalLengthIn35mmFilm"), (42035, "LensMake"), (42036, "LensModel"),
];

#[rustfmt::skip]
pub const GPS_NAMES: &[(u16, &str)] = &[
    (0, "GPSVersionID"), (1, "GPSLatitudeRef"), (2, "GPSLatitude"), (3, "GPSLongitudeRef"), (4, "GPSLongitude"),
    (5, "GPSAltitudeRef"), (6, "GPSAltitude"), (7, "GPSTimeStamp"), (12, "GPSSpeedRef"), (13, "GPSSpeed"),
    (16, "GPSImgDirectionRef"), (17, "GPSImgDirection"), (18, "GPSMapDatum"), (29, "GPSDateStamp"),
];
