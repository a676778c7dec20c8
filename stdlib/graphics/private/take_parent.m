function [parent, args] = take_parent(args, type)
% Takes an object of this type off the front of the arguments, or from a 'Parent' pair. It is [] if there is none.
parent = [];
if ~isempty(args) && isscalar(args{1})
    % A figure's number is data to all but those functions that take nothing else first.
    if isgraphics(args{1}, type) && (isobject(args{1}) || args{1} ~= fix(args{1}) || strcmp(type, 'figure'))
        parent = handle(args{1});
        args(1) = [];
    elseif isa(args{1}, 'matlab.graphics.Graphics') && ~isgraphics(args{1})
        error('MATLAB:class:InvalidHandle', 'The graphics object has been deleted.');
    end
end
for k = numel(args) - 1:-1:1
    if is_text_scalar(args{k}) && strcmpi(args{k}, 'Parent')
        parent = handle(args{k + 1});
        args(k:k + 1) = [];
        return
    end
end
end
