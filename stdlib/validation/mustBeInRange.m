function mustBeInRange(value, low, high, varargin)
% Raise an error unless every element lies between two bounds.
%
% mustBeInRange(value, low, high)
% mustBeInRange(value, low, high, ends)   'inclusive', 'exclusive', 'exclude-lower' or 'exclude-upper'
%
% Example:
%     mustBeInRange(0.5, 0, 1, 'exclude-lower')
mustBeNumericOrLogical(value);
mustBeReal(value);
ends = cellfun(@(word) validatestring(word, {'inclusive', 'exclusive', 'exclude-lower', 'exclude-upper'}), ...
    varargin, 'UniformOutput', false);
is_open = any(strcmp(ends, 'exclusive')) | [any(strcmp(ends, 'exclude-lower')), any(strcmp(ends, 'exclude-upper'))];
if ~all((value > low | (value == low & ~is_open(1))) & (value < high | (value == high & ~is_open(2))), 'all')
    signs = {'<=', '<'};
    error('MATLAB:validators:mustBeInRange', 'It must satisfy %g %s value %s %g.', low, signs{is_open + 1}, high);
end
end
