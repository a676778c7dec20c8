function difference = deltaE(A, B, varargin)
% The distance between colours in L*a*b* (CIE76).
%
% d = deltaE(A, B)                        of sRGB images or colour maps; one may be a single colour
% d = deltaE(A, B, 'isInputLab', true)
%
% Example:
%     d = deltaE(uint8([255 0 0]), uint8([255 10 50]))
options = named_options(varargin, 'isInputLab', false);
dim = min(max(ndims(A), ndims(B)), 3);
colors = {A, B};
for k = 1:2
    if numel(colors{k}) == 3
        colors{k} = reshape(colors{k}, [ones(1, dim - 1), 3]);
    end
    validateattributes(size(colors{k}, dim), {'numeric'}, {'>=', 3, '<=', 3}, '', 'The number of channels');
    if options.isInputLab
        validateattributes(colors{k}, {'single', 'double'}, {'real'}, '', 'L*a*b* values');
    else
        colors{k} = rgb2lab(colors{k});
    end
end
difference = sqrt(sum((double(colors{1}) - double(colors{2})) .^ 2, dim));
if ~isa(A, 'double') && ~isa(B, 'double')
    difference = single(difference);
end
end
