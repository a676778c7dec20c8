function [low, high] = bounds(A, varargin)
% The smallest and largest elements.
%
% [low, high] = bounds(A)
% [low, high] = bounds(A, dim)            dim may be a list, or 'all'
% [low, high] = bounds(..., nanflag)      'omitnan' or 'includenan'
%
% Example:
%     [low, high] = bounds(magic(4), 'all')
if nargin == 1
    varargin = {'omitnan'};
end
low = min(A, [], varargin{:});
high = max(A, [], varargin{:});
end
