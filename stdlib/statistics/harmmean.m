function m = harmmean(X, varargin)
% The harmonic mean.
%
% m = harmmean(X)
% m = harmmean(X, dim)         or a list of dimensions, or 'all'
% m = harmmean(..., nanflag)   'includenan' or 'omitnan'
%
% Example:
%     m = harmmean([1 4 4])
m = 1 ./ mean(1 ./ as_float(X), varargin{:});
end
