function [f1, f2] = freqspace(n, form)
% Evenly spaced frequencies, with 1 at half the sampling rate.
%
% [f1, f2] = freqspace(n)               for an n-by-n response, with 0 in the middle
% [f1, f2] = freqspace([m n])           f1 along the n columns, f2 along the m rows
% [x, y] = freqspace(..., 'meshgrid')   as full grids
% f = freqspace(n)                      for one dimension: the upper half of n points round the circle
% f = freqspace(n, 'whole')             all n
%
% Example:
%     [f1, f2] = freqspace(5)
sides = size_pair(n, 'The size');
if nargin > 1
    validatestring(form, {'meshgrid', 'whole'}, '', 'The second argument');
end
if nargout > 1
    centred = @(count) ((0:count - 1) - floor(count / 2)) * 2 / count;
    [f1, f2] = deal(centred(sides(2)), centred(sides(1)));
    if nargin > 1
        [f1, f2] = meshgrid(f1, f2);
    end
elseif nargin > 1
    f1 = (0:sides(1) - 1) * 2 / sides(1);
else
    f1 = (0:floor(sides(1) / 2)) * 2 / sides(1);
end
end
