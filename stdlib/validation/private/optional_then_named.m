function [value, options] = optional_then_named(args, default, varargin)
% One optional argument, and then the struct that named_options makes of the pairs after it.
count = mod(numel(args), 2);
value = with_defaults(args(1:count), default);
options = named_options(args(count + 1:end), varargin{:});
end
