function m = geomean(X, varargin)
% The geometric mean.
%
% m = geomean(X)
% m = geomean(X, dim)         or a list of dimensions, or 'all'
% m = geomean(..., nanflag)   'includenan' or 'omitnan'
%
% Example:
%     m = geomean([1 4 16])
validateattributes(X, {'numeric', 'logical'}, {'real', 'nonnegative'}, '', 'The data');
m = exp(mean(log(as_float(X)), varargin{:}));
end
