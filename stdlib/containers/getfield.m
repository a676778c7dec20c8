function value = getfield(s, varargin)
% Read a field of a struct.
%
% value = getfield(s, name)
% value = getfield(s, {i}, name, {j}, ...)    s(i).name(j)...
%
% Example:
%     second = getfield(struct('v', [4 5 6]), 'v', {2})
narginchk(2, Inf);
value = subsref(s, field_steps(varargin));
end
