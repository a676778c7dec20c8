function found = ancestor(h, types, toplevel)
% The nearest object of a type among a graphics object and those above it.
%
% found = ancestor(h, type)                [] if there is none; type may be a list
% found = ancestor(h, type, 'toplevel')    the furthest one
%
% Example:
%     f = ancestor(plot(1:3), 'figure');
if nargin > 2
    validatestring(toplevel, {'toplevel'});
end
if numel(h) > 1
    found = arrayfun(@(one) ancestor(one, types), h(:), 'UniformOutput', false);
    return
end
found = [];
while ~isempty(h) && (isempty(found) || nargin > 2)
    if any(strcmpi(get(h, 'Type'), types))
        found = handle(h);
    end
    h = get(h, 'Parent');
end
end
