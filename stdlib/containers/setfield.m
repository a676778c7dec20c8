function s = setfield(s, varargin)
% Give a copy of a struct with a field changed.
%
% s = setfield(s, name, value)
% s = setfield(s, {i}, name, {j}, ..., value)     s(i).name(j)... = value
%
% Example:
%     s = setfield(struct('v', [4 5 6]), 'v', {2}, 0)
narginchk(3, Inf);
s = subsasgn(s, field_steps(varargin(1:end - 1)), varargin{end});
end
