function out = dwtmode(mode, quiet)
% How wavelet transforms extend an image past its border.
%
% dwtmode(mode)              'sym' or 'symh' (mirror; the default), 'symw' (mirror about the edge pixel),
%                            'asym' or 'asymh', 'asymw' (the same, turned over), 'zpd' (zeros),
%                            'sp0' (constant), 'spd' or 'sp1' (straight line), 'ppd' (periodic),
%                            'per' (periodic, with the fewest coefficients)
% mode = dwtmode('status')
% dwtmode(..., 'nodisp')     without printing the mode
%
% Example:
%     dwtmode('per')
persistent current
if isempty(current)
    current = 'sym';
end
if nargin > 0 && ~strcmpi(mode, 'status')
    current = extension_mode(mode);
end
if nargin < 2
    fprintf('DWT extension mode: %s\n', current);
else
    validatestring(quiet, {'nodisp'});
end
if nargout > 0
    out = current;
end
end
