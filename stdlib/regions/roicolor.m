function mask = roicolor(I, low, high)
% Make a mask of the pixels that have certain values.
%
% BW = roicolor(I, low, high)     from low to high, both included
% BW = roicolor(I, values)
% roicolor(...)                   shows the mask
%
% Example:
%     BW = roicolor(magic(4), 5, 12)
narginchk(2, 3);
validateattributes(I, {'numeric', 'logical'}, {'real'}, '', 'I');
validateattributes(low, {'numeric', 'logical'}, {'real'}, '', 'The values');
if nargin == 2
    BW = ismember(double(I), double(low));
else
    BW = I >= low & I <= high;
end
if nargout > 0
    mask = BW;
else
    imshow(BW);
end
end
