function steps = substruct(varargin)
% Make the subscripts that subsref and subsasgn take.
%
% steps = substruct(type, subs, ...)      type is '()', '{}' or '.'
%
% Example:
%     value = subsref(struct('v', [4 5 6]), substruct('.', 'v', '()', {2}))
if nargin == 0 || mod(nargin, 2) ~= 0
    error('MATLAB:substruct:nargin', 'The inputs must be pairs of a type and its subscripts.');
end
types = as_names(varargin(1:2:end));
mustBeMember(types, {'()', '{}', '.'});
steps = struct('type', types, 'subs', varargin(2:2:end));
end
