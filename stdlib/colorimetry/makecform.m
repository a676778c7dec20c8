function C = makecform(type, varargin)
% A conversion between colour spaces, for applycform.
%
% C = makecform(type)    'srgb2lab', 'srgb2xyz', 'xyz2lab', 'lab2lch', 'xyz2xyl', 'xyz2uvl', 'xyz2upvpl', or the reverse
% C = makecform(type, 'WhitePoint', xyz)           between XYZ and Lab; whitepoint('icc')
% C = makecform(type, 'AdaptedWhitePoint', xyz)    to or from sRGB; whitepoint('icc')
% C = makecform('adapt', 'WhiteStart', xyz, 'WhiteEnd', xyz, 'AdaptModel', m)    'Bradford' or 'vonKries'
%
% Example:
%     lab = applycform([1 0 0], makecform('srgb2lab'))
PAIRS = {'srgb', 'lab'; 'srgb', 'xyz'; 'xyz', 'lab'; 'lab', 'lch'; 'xyz', 'xyl'; 'xyz', 'uvl'; 'xyz', 'upvpl'};
if any(strcmpi(type, {'srgb2cmyk', 'cmyk2srgb', 'icc', 'mattrc', 'graytrc', 'clut', 'named'}))
    error('images:makecform:needsProfile', 'The type ''%s'' needs ICC profiles, which are not supported.', type);
end
type = validatestring(type, [strcat(PAIRS(:, 1), '2', PAIRS(:, 2)); strcat(PAIRS(:, 2), '2', PAIRS(:, 1)); {'adapt'}], '', 'The type');
if strcmp(type, 'adapt')
    options = named_options(varargin, 'WhiteStart', [], 'WhiteEnd', [], 'AdaptModel', 'Bradford');
    M = adaptation(checked(options.WhiteStart), checked(options.WhiteEnd), options.AdaptModel);
    [spaces, convert] = deal({'xyz', 'xyz'}, @(xyz) xyz * M');
else
    options = named_options(varargin, 'WhitePoint', whitepoint, 'AdaptedWhitePoint', []);
    white = checked(with_defaults({options.AdaptedWhitePoint}, options.WhitePoint));
    spaces = strsplit(type, '2');
    convert = @(colors) from_xyz(to_xyz(colors, spaces{1}, white), spaces{2}, white);
end
switch type
    case 'lab2lch'
        convert = @(lab) [lab(:, 1), hypot(lab(:, 2), lab(:, 3)), mod(atan2d(lab(:, 3), lab(:, 2)), 360)];
    case 'lch2lab'
        convert = @(lch) [lch(:, 1), lch(:, 2) .* [cosd(lch(:, 3)), sind(lch(:, 3))]];
end
spaces = strrep(spaces, 'srgb', 'rgb');
C = struct('c_func', convert, 'ColorSpace_in', spaces{1}, 'ColorSpace_out', spaces{2}, 'encoding', 'double', 'cdata', options);
end

function white = checked(white)
validateattributes(white, {'double'}, {'size', [1 3], 'positive', 'finite'}, '', 'A white point');
end

function M = srgb_matrix(white)
[M, own_white] = primaries_matrix('srgb');
M = adaptation(own_white, white, 'bradford') * M;
end

function M = chromaticity_matrix(space)
% Takes XYZ to the two numerators of a chromaticity and their denominator.
matrices = struct('xyl', [1 0 0; 0 1 0; 1 1 1], 'uvl', [4 0 0; 0 6 0; 1 15 3], 'upvpl', [4 0 0; 0 9 0; 1 15 3]);
M = matrices.(space);
end

function xyz = to_xyz(colors, space, white)
switch space
    case 'xyz'
        xyz = colors;
    case 'srgb'
        xyz = rgb2lin(min(max(colors, 0), 1)) * srgb_matrix(white)';
    case 'lab'
        xyz = lab2xyz(colors, 'WhitePoint', white);
    otherwise
        xyz = [colors(:, 1:2), ones(size(colors, 1), 1)] / chromaticity_matrix(space)';
        xyz = xyz .* (colors(:, 3) ./ max(xyz(:, 2), realmin));
end
end

function colors = from_xyz(xyz, space, white)
switch space
    case 'xyz'
        colors = xyz;
    case 'srgb'
        colors = lin2rgb(min(max(xyz / srgb_matrix(white)', 0), 1));
    case 'lab'
        colors = xyz2lab(xyz, 'WhitePoint', white);
    otherwise
        % Black has no chromaticity of its own, and takes that of the white.
        terms = (xyz + all(xyz == 0, 2) .* white) * chromaticity_matrix(space)';
        colors = [terms(:, 1:2) ./ terms(:, 3), xyz(:, 2)];
end
end
