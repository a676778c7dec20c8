function children = allchild(h)
% The children of graphics objects, hidden ones included.
%
% children = allchild(h)    a cell for each object if there are several
%
% Example:
%     plot(1:3), delete(allchild(gca))
if isscalar(h)
    children = findall(h, '-depth', 1);
    children = children(2:end, 1);
else
    children = arrayfun(@allchild, h(:), 'UniformOutput', false);
end
end
