function y = rms(x, varargin)
% The root mean square.
%
% y = rms(x)
% y = rms(x, dim)         dim may be a list, or 'all'
% y = rms(..., nanflag)   'includenan' or 'omitnan'
%
% Example:
%     y = rms([3 4; 1 7], 'all')
y = sqrt(mean(abs(as_float(x)) .^ 2, varargin{:}));
end
