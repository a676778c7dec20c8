function varargout = deal(varargin)
% Hand inputs on to outputs.
%
% [a, b, ...] = deal(x, y, ...)   one input for each output
% [a, b, ...] = deal(x)           the same value for all
%
% Example:
%     [low, high] = deal(0, 255)
if nargin == 1
    varargout = varargin(ones(1, max(nargout, 1)));
elseif nargin == max(nargout, 1)
    varargout = varargin;
else
    error('MATLAB:deal:narginNargoutMismatch', 'There are %d inputs for %d outputs.', nargin, nargout);
end
end
