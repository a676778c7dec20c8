function [h, args] = write_label(role, args)
% Sets the text that plays a role, such as 'Title', for the object that the arguments name or the current axes.
if numel(args) > 1 && (isobject(args{1}) || isscalar(args{1}) && isgraphics(args{1}, 'axes'))
    [owner, args] = deal(args{1}, args(2:end));
else
    [owner, args] = take_axes(args);
end
if isempty(args)
    error('MATLAB:minrhs', 'Not enough input arguments: the text is missing.');
end
h = get(owner, role);
if iscell(h)
    h = vertcat(h{:});
end
set(h, 'String', args{1}, args{2:end});
end
